import { ValueCache } from './value-cache';

/** Enough to tell most keys apart, and few enough that the lines of a log mostly share them. */
const BYTES_SEEN = 8;

/** Tells from the first bytes of a JSON line whether it may start with one of some keys. */
export class FirstKeys {
  readonly #verdicts: ValueCache<boolean>;
  /** The bytes of the line before, as one number. */
  #lastSeen = NaN;
  #lastVerdict = true;

  constructor(keys: string[]) {
    const starts = keys.map((key) => `"${key}"`.slice(0, BYTES_SEEN));
    // A key that starts with a digit does not count as the first.
    this.#verdicts = new ValueCache((text) => !/^"\D/.test(text) || starts.some((start) => text.startsWith(start)));
  }

  mayStart(bytes: Buffer, view: DataView, start: number, end: number): boolean {
    if (end - start <= BYTES_SEEN) return true;
    const seen = view.getFloat64(start + 1);
    if (seen !== this.#lastSeen) this.#lastVerdict = this.#verdicts.get(bytes, view, start + 1, start + 1 + BYTES_SEEN);
    this.#lastSeen = seen;
    return this.#lastVerdict;
  }
}
