import { parseJson } from '../../formats/json';
import { fromEpoch, type TimestampReader } from '../../time/timestamps';

/** Of `2026-03-10T14:30:`. */
const MINUTE_LENGTH = 17;
const ISO_VALUE = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:([0-5]\d)(?:[.,](\d{1,9}))?(?:Z|[+-]\d\d:?\d\d)?$/;
const LONGEST_EXACT_INTEGER = 15;

/** Reads times straight from the bytes of values. TimestampReader is its reference, and reads all the rest. */
export class TimeColumn {
  /** Of the time that was last read. */
  hasZone = false;
  readonly #decode: (text: string) => unknown;
  #lastHasZone = false;
  readonly #times: TimestampReader;
  readonly #hasShortcuts: boolean;
  /** The last ISO value. The next one usually differs only in its seconds. */
  readonly #last = Buffer.alloc(64);
  readonly #lastView = new DataView(this.#last.buffer, this.#last.byteOffset);
  #lastLength = -1;
  #lastMinute = NaN;
  #fractionDigits = 0;

  constructor(times: TimestampReader, hasOwnFormat: boolean, decode = parseJson) {
    this.#decode = decode;
    this.#times = times;
    this.#hasShortcuts = !hasOwnFormat;
  }

  /** `view` is over the same bytes. */
  read(bytes: Buffer, view: DataView, start: number, end: number): number {
    const quotes = Number(bytes[start] === 34);
    const from = start + quotes;
    const to = end - quotes;
    if (this.#hasShortcuts) {
      const isNumber = quotes === 0 && to - from <= LONGEST_EXACT_INTEGER;
      const time = isNumber ? fromEpoch(readInteger(bytes, from, to)) : this.#readSameMinute(bytes, view, from, to);
      this.hasZone = isNumber || this.#lastHasZone;
      if (!Number.isNaN(time)) return time;
    }
    const text = bytes.toString('latin1', from, to);
    const iso = this.#hasShortcuts ? ISO_VALUE.exec(text) : null;
    const stamp = this.#times.readStamp(iso ? text : this.#decode(quotes ? `"${text}"` : text));
    this.hasZone = stamp?.hasZone ?? false;
    // The day of a time of day may be under another key, which takes a parse, as does settling a repeated hour.
    const time = stamp && !this.#times.isOpen(stamp) ? stamp.time : NaN;
    if (iso) {
      this.#lastLength = this.#last.write(text, 'latin1');
      this.#fractionDigits = iso[2]?.length ?? 0;
      this.#lastHasZone = this.hasZone;
      this.#lastMinute = 0;
      this.#lastMinute = time - this.#readSameMinute(bytes, view, from, to);
    }
    return time;
  }

  #readSameMinute(bytes: Buffer, view: DataView, start: number, end: number): number {
    const last = this.#lastView;
    if (
      end - start !== this.#lastLength ||
      view.getInt32(start + 13, true) !== last.getInt32(13, true) ||
      view.getInt32(start + 9, true) !== last.getInt32(9, true) ||
      view.getInt32(start + 5, true) !== last.getInt32(5, true) ||
      view.getInt32(start + 1, true) !== last.getInt32(1, true) ||
      bytes[start] !== last.getUint8(0)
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
