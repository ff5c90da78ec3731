import { type EntryFile, isBuiltInPath, type LogRecord, type Row, valueReader } from '../entries/row';
import { combine, type Expression } from '../filter/expression';
import { Filter } from '../filter/filter';
import { textOf } from '../formats/fields/json';
import { MOST_NEEDLES } from '../kernel/scanner';
import { detach } from '../text';
import { MINUTE } from '../time/calendar';
import type { Window } from '../time/window';

/** How far from a match its value is looked for. Ids such as Fastify's `req-1` are used again after a restart. */
const REACH = 10 * MINUTE;
/** A value counts once for each ten minutes in which a match has it. */
export const MOST_VALUES = 100_000;
const MOST_CHARACTERS = 8_000_000;
/** A value that no format has another way to spell, as it may a number. */
const PLAIN_ID = /^(?=.*[a-z])[\w-]{4,}$/i;

interface Range {
  first: number;
  last: number;
}

/** Gives a row's value at a path as text, or undefined if it has none that could tie it to another. */
export function sameValueReader(path: string): (row: Row) => string | undefined {
  const read = valueReader(path);
  return (row) => {
    const value = read(row.whole ?? row);
    return value === undefined || value === null || value === '' ? undefined : textOf(value);
  };
}

/** What `same` learns from the matches in a first pass, to pick them and the entries that share their values in a second. */
export class SameValue {
  /** The matches whose values came after the limit. */
  unfollowed = 0;
  readonly #path: string;
  readonly #filter: Filter;
  readonly #read: (row: Row) => string | undefined;
  readonly #values = new Set<string>();
  /** The times of the matches, by `keyOf`. */
  readonly #times = new Map<string, Range>();
  /** Where the matches lie in each file. */
  readonly #offsets = new Map<EntryFile, Range>();
  readonly #allTimes: Range = { first: Infinity, last: -Infinity };
  #characters = 0;

  constructor(path: string, filter: Filter) {
    this.#path = path;
    this.#filter = filter;
    this.#read = sameValueReader(path);
  }

  get hasMatches(): boolean {
    return this.#offsets.size > 0;
  }

  addMatch(record: LogRecord): void {
    const { file, offset, time } = record;
    this.#offsets.set(file, widen(this.#offsets.get(file), offset));
    widen(this.#allTimes, time);
    const value = this.#read(record);
    if (value === undefined) return;
    const key = keyOf(value, time);
    const known = this.#times.get(key);
    if (known) widen(known, time);
    else if (this.#times.size >= MOST_VALUES || this.#characters > MOST_CHARACTERS) this.unfollowed++;
    else {
      this.#times.set(detach(key), widen(undefined, time));
      this.#values.add(detach(value));
      this.#characters += value.length;
    }
  }

  /** Passes all that `keeps` may, and lets the prefilters drop the rest. With `areFew`, it looks only around the matches. */
  secondFilter(areFew: boolean): Filter {
    const { window: asked, expression, otherPaths } = this.#filter.spec;
    const { first, last } = this.#allTimes;
    const around = areFew && !Number.isNaN(first) ? { since: first, until: last + 1 } : asked;
    const window: Window = { ...asked, since: around.since - REACH, until: around.until + REACH };
    const parts = this.#values.size > 0 ? [expression, this.#hasValue()] : [expression];
    return new Filter({ window, expression: combine('or', parts), otherPaths });
  }

  keeps(record: LogRecord): boolean {
    return this.#isNearMatch(record) || this.#isMatch(record);
  }

  #hasValue(): Expression {
    const among: Expression = { kind: 'among', path: this.#path, values: this.#values };
    const values = [...this.#values];
    const isSearchable = values.length <= MOST_NEEDLES && values.every((value) => PLAIN_ID.test(value));
    // A search for the text also has a prefilter in logs that are not JSON.
    return isSearchable && !isBuiltInPath(this.#path)
      ? combine('and', [{ kind: 'text', pattern: new RegExp(values.join('|')) }, among])
      : among;
  }

  /** Where either has no time, nothing says that they are far apart. */
  #isNearMatch(record: LogRecord): boolean {
    const value = this.#read(record);
    if (value === undefined || !this.#values.has(value)) return false;
    const { time } = record;
    if (Number.isNaN(time)) return true;
    const timesAt = (near: number): Range | undefined => this.#times.get(keyOf(value, near));
    return (
      timesAt(time) !== undefined ||
      (timesAt(time - REACH)?.last ?? -Infinity) >= time - REACH ||
      (timesAt(time + REACH)?.first ?? Infinity) <= time + REACH ||
      timesAt(NaN) !== undefined
    );
  }

  /** Only one that the first pass took, which may have stopped at a number of them. */
  #isMatch(record: LogRecord): boolean {
    const { first = Infinity, last = -Infinity } = this.#offsets.get(record.file) ?? {};
    const { offset } = record;
    return offset === first || offset === last || (offset > first && offset < last && this.#filter.matches(record));
  }
}

function keyOf(value: string, time: number): string {
  return `${Math.floor(time / REACH)} ${value}`;
}

function widen(range: Range | undefined, point: number): Range {
  if (!range) return { first: point, last: point };
  range.first = Math.min(range.first, point);
  range.last = Math.max(range.last, point);
  return range;
}
