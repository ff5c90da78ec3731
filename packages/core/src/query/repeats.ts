import type { LogRecord } from '../entries/row';
import { detach } from '../text';

/** The copies of an entry have one time, so the merge gives them close together. It is remembered for this many entries at least. */
const LEAST_REMEMBERED = 10_000;
/** Or for this many characters, if those come first. */
const LEAST_TEXT = 8_000_000;

/** How often each series has given one text. */
type Counts = Map<string, number>;

/** Finds the entries with a time that several series hold word for word, as winston's `error.log` and `combined.log` do. */
export class Repeats {
  #recent = new Map<string, Counts>();
  #older = new Map<string, Counts>();
  #textLength = 0;

  /** Whether another series has given this entry already. Repeats within one series are entries of their own. */
  has(record: LogRecord): boolean {
    const { raw } = record;
    const { series } = record.file;
    const counts = this.#recent.get(raw) ?? this.#older.get(raw) ?? this.#remember(raw);
    const count = (counts.get(series) ?? 0) + 1;
    counts.set(series, count);
    if (counts.size === 1) return false;
    // The time comes last, since it takes a parse.
    return (
      [...counts].some(([other, given]) => other !== series && given >= count) && !Number.isNaN(record.parsed.time)
    );
  }

  #remember(raw: string): Counts {
    if (this.#recent.size >= LEAST_REMEMBERED || this.#textLength > LEAST_TEXT) {
      this.#older = this.#recent;
      this.#recent = new Map();
      this.#textLength = 0;
    }
    const counts: Counts = new Map();
    this.#recent.set(detach(raw), counts);
    this.#textLength += raw.length;
    return counts;
  }
}
