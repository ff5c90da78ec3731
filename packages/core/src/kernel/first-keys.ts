/** Enough to tell most keys apart, and few enough that the lines of a log mostly share them. */
const BYTES_SEEN = 8;
const MOST_VERDICTS = 4096;

/** Tells from the first bytes of a JSON line whether it may start with one of some keys. */
export class FirstKeys {
  readonly #starts: string[];
  /** By those bytes, as one number. */
  readonly #verdicts = new Map<number, boolean>();
  #lastSeen = NaN;
  #lastVerdict = true;

  constructor(keys: string[]) {
    this.#starts = keys.map((key) => `"${key}"`.slice(0, BYTES_SEEN));
  }

  mayStart(bytes: Buffer, view: DataView, start: number, end: number): boolean {
    if (end - start <= BYTES_SEEN) return true;
    const seen = view.getFloat64(start + 1, true);
    return seen === this.#lastSeen ? this.#lastVerdict : this.#judge(seen, bytes, start + 1);
  }

  #judge(seen: number, bytes: Buffer, at: number): boolean {
    // Many runs of bytes are NaN.
    let verdict = Number.isNaN(seen) ? undefined : this.#verdicts.get(seen);
    if (verdict === undefined) {
      const text = bytes.toString('utf8', at, at + BYTES_SEEN);
      // A key that starts with a digit does not count as the first.
      verdict = !/^"\D/.test(text) || this.#starts.some((start) => text.startsWith(start));
      if (this.#verdicts.size >= MOST_VERDICTS) this.#verdicts.clear();
      this.#verdicts.set(seen, verdict);
    }
    this.#lastSeen = seen;
    this.#lastVerdict = verdict;
    return verdict;
  }
}
