import { parseJson } from '../../formats/fields/json';
import { fromEpoch, type TimestampReader } from '../../time/timestamps';
import { RepeatedTimes } from '../repeated-times';

const LONGEST_EXACT_INTEGER = 15;

/** Reads times straight from the bytes of values. TimestampReader is its reference, and reads all the rest. */
export class TimeColumn {
  /** Of the time that was last read. */
  hasZone = false;
  #textHasZone = false;
  readonly #readsEpochs: boolean;
  readonly #times: TimestampReader;
  readonly #decode: (text: string) => unknown;
  readonly #texts: RepeatedTimes = new RepeatedTimes(this);

  constructor(times: TimestampReader, hasOwnFormat: boolean, decode = parseJson) {
    this.#readsEpochs = !hasOwnFormat;
    this.#times = times;
    this.#decode = decode;
  }

  timeOf(text: string): number {
    const stamp = this.#times.readStamp(this.#decode(text));
    this.#textHasZone = stamp?.hasZone ?? false;
    // The day of a time of day may be under another key, which takes a parse, as does settling a repeated hour.
    return stamp && !this.#times.isOpen(stamp) ? stamp.time : NaN;
  }

  /** `view` is over the same bytes. */
  read(bytes: Buffer, view: DataView, start: number, end: number): number {
    const integer = this.#readsEpochs ? readInteger(bytes, start, end) : -1;
    const time = integer >= 0 ? fromEpoch(integer) : this.#texts.get(bytes, view, start, end);
    this.hasZone = integer >= 0 || this.#textHasZone;
    return time;
  }
}

/** -1 for anything but digits. */
function readInteger(bytes: Buffer, start: number, end: number): number {
  if (end - start > LONGEST_EXACT_INTEGER) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}
