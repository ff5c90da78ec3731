import { parseJson } from '../../formats/json';
import { fromEpoch, type TimestampReader } from '../../time/timestamps';

/** The quote and `2026-03-10T14:30:`. */
const MINUTE_LENGTH = 18;
const ISO_VALUE = /^"\d{4}-\d\d-\d\d[T ]\d\d:\d\d:([0-5]\d)(?:[.,](\d{1,9}))?(?:Z|[+-]\d\d:?\d\d)?"$/;
const LONGEST_EXACT_INTEGER = 15;

/** Reads times straight from the bytes of JSON values. TimestampReader is its reference, and reads all the rest. */
export class TimeColumn {
  readonly #times: TimestampReader;
  readonly #hasShortcuts: boolean;
  /** The last ISO value. The next one usually differs only in its seconds. */
  readonly #last = Buffer.alloc(64);
  readonly #lastView = new DataView(this.#last.buffer, this.#last.byteOffset);
  #lastLength = -1;
  #lastMinute = NaN;
  #fractionDigits = 0;

  constructor(times: TimestampReader, hasOwnFormat: boolean) {
    this.#times = times;
    this.#hasShortcuts = !hasOwnFormat;
  }

  /** `view` is over the same bytes. */
  read(bytes: Buffer, view: DataView, start: number, end: number): number {
    if (this.#hasShortcuts) {
      const time =
        bytes[start] === 34 ? this.#readSameMinute(bytes, view, start, end) : fromEpoch(readInteger(bytes, start, end));
      if (!Number.isNaN(time)) return time;
    }
    const text = bytes.toString('latin1', start, end);
    const iso = this.#hasShortcuts ? ISO_VALUE.exec(text) : null;
    const stamp = this.#times.readStamp(iso ? text.slice(1, -1) : parseJson(text));
    // The day of a time of day may be under another key, which takes a parse, as does settling a repeated hour.
    const time = stamp && !this.#times.isOpen(stamp) ? stamp.time : NaN;
    if (iso) {
      this.#lastLength = this.#last.write(text, 'latin1');
      this.#fractionDigits = iso[2]?.length ?? 0;
      this.#lastMinute = 0;
      this.#lastMinute = time - this.#readSameMinute(bytes, view, start, end);
    }
    return time;
  }

  #readSameMinute(bytes: Buffer, view: DataView, start: number, end: number): number {
    const last = this.#lastView;
    if (
      end - start !== this.#lastLength ||
      view.getInt32(start + 14, true) !== last.getInt32(14, true) ||
      view.getInt32(start + 10, true) !== last.getInt32(10, true) ||
      view.getInt32(start + 6, true) !== last.getInt32(6, true) ||
      view.getInt32(start + 2, true) !== last.getInt32(2, true) ||
      bytes[start + 1] !== last.getUint8(1)
    ) {
      return NaN;
    }
    let at = MINUTE_LENGTH;
    const seconds = readInteger(bytes, start + at, start + at + 2);
    if (!(seconds >= 0 && seconds < 60)) return NaN;
    let milliseconds = seconds * 1000;
    at += 2;
    if (this.#fractionDigits > 0) {
      if (bytes[start + at] !== last.getUint8(at)) return NaN;
      at++;
      for (let place = 0, weight = 100; place < this.#fractionDigits; place++, weight = (weight / 10) | 0) {
        const digit = bytes[start + at++] - 48;
        if (digit < 0 || digit > 9) return NaN;
        milliseconds += digit * weight;
      }
    }
    for (; at < end - start; at++) if (bytes[start + at] !== last.getUint8(at)) return NaN;
    return this.#lastMinute + milliseconds;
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
