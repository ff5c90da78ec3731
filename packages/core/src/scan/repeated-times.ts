/** Its groups are the minutes and seconds, and the fraction. */
const CLOCK = /(?<!\d)\d\d?:([0-5]\d:[0-5]\d)(?:[.,](\d{1,9}))?/d;
const LONGEST_TIME = 64;
const HOUR = 3_600_000;

/** The reference. It is an object, since V8 drops compiled code when it meets another file's closure. */
export interface TimeTexts {
  /** NaN for a time that the text alone does not settle. */
  timeOf(text: string): number;
}

/** Reads times in any spelling from ASCII bytes. One that differs from the last only within the hour needs no string. */
export class RepeatedTimes {
  readonly #texts: TimeTexts;
  readonly #last = Buffer.alloc(LONGEST_TIME);
  readonly #lastView = new DataView(this.#last.buffer, this.#last.byteOffset);
  #length = -1;
  #minutesAt = 0;
  #fractionDigits = 0;
  /** When the last time's hour starts: NaN if it does not run evenly, and undefined until a second time falls in it. */
  #hour: number | undefined;

  constructor(texts: TimeTexts) {
    this.#texts = texts;
  }

  /** `view` is over the same bytes. */
  get(bytes: Buffer, view: DataView, start: number, end: number): number {
    const sinceHour = end - start === this.#length ? this.#sinceHour(bytes, view, start) : -1;
    if (sinceHour >= 0) {
      this.#hour ??= this.#findHour();
      if (!Number.isNaN(this.#hour)) return this.#hour + sinceHour;
    }
    const text = bytes.toString('latin1', start, end);
    if (sinceHour < 0) this.#remember(text);
    return this.#texts.timeOf(text);
  }

  #remember(text: string): void {
    const clock = text.length <= LONGEST_TIME ? CLOCK.exec(text) : null;
    this.#length = -1;
    if (!clock?.indices) return;
    this.#length = this.#last.write(text, 'latin1');
    this.#minutesAt = clock.indices[1][0];
    this.#fractionDigits = clock[2]?.length ?? 0;
    this.#hour = undefined;
  }

  /** To read both ends of the hour shows that the digits mean what they seem to, and that no clock was changed. */
  #findHour(): number {
    const text = this.#last.toString('latin1', 0, this.#length);
    const at = this.#minutesAt;
    const digits = this.#fractionDigits;
    const readWith = (clock: string, digit: string): number =>
      this.#texts.timeOf(
        text.slice(0, at) + clock + text.slice(at + 5, at + 6) + digit.repeat(digits) + text.slice(at + 6 + digits),
      );
    const first = readWith('00:00', '0');
    return readWith('59:59', '9') - first === HOUR - 10 ** Math.max(0, 3 - digits) ? first : NaN;
  }

  /** Milliseconds, or -1 if the time differs from the last in anything else. */
  #sinceHour(bytes: Buffer, view: DataView, start: number): number {
    const clock = start + this.#minutesAt;
    const minutes = sixtieths(bytes, clock);
    const seconds = sixtieths(bytes, clock + 3);
    if (minutes < 0 || seconds < 0 || bytes[clock + 2] !== 58 || !this.#isSame(view, start, 0, this.#minutesAt))
      return -1;
    let milliseconds = (minutes * 60 + seconds) * 1000;
    let at = this.#minutesAt + 5;
    if (this.#fractionDigits > 0) {
      if (bytes[start + at] !== this.#last[at]) return -1;
      at++;
      for (let place = 0, weight = 100; place < this.#fractionDigits; place++, weight = (weight / 10) | 0) {
        const digit = bytes[start + at++] - 48;
        if (digit < 0 || digit > 9) return -1;
        milliseconds += digit * weight;
      }
    }
    return this.#isSame(view, start, at, this.#length) ? milliseconds : -1;
  }

  #isSame(view: DataView, start: number, from: number, to: number): boolean {
    const last = this.#lastView;
    if (to - from < 4) {
      for (let at = from; at < to; at++) if (view.getUint8(start + at) !== last.getUint8(at)) return false;
      return true;
    }
    for (let at = from; at + 4 < to; at += 4)
      if (view.getInt32(start + at, true) !== last.getInt32(at, true)) return false;
    return view.getInt32(start + to - 4, true) === last.getInt32(to - 4, true);
  }
}

/** Two digits from 00 to 59, or -1. */
function sixtieths(bytes: Buffer, at: number): number {
  const tens = bytes[at] - 48;
  const ones = bytes[at + 1] - 48;
  return tens >= 0 && tens < 6 && ones >= 0 && ones < 10 ? tens * 10 + ones : -1;
}
