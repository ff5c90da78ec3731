import { type Fields, isObject, textOf } from '../formats/fields/json';
import { compareText } from '../text';

export interface FieldReport {
  path: string;
  /** As in JSON, with `array` and `null`. Several are joined by `|`, the commonest first. */
  type: string;
  /** Of the sampled entries, from 0 to 1. */
  share: number;
  /** Up to three values. Long text is cut, and so is a long array, which then comes as text. */
  examples: unknown[];
}

interface Seen {
  count: number;
  lastEntry: number;
  types: Map<string, number>;
  examples: Map<string, unknown>;
}

const MOST_PATHS = 1000;
const DEEPEST = 6;
const MOST_EXAMPLES = 3;
const LONGEST_EXAMPLE = 100;

/** The paths that entries have, and what is under them. */
export class FieldSurvey {
  readonly #paths = new Map<string, Seen>();
  #entries = 0;

  add(fields: Fields): void {
    this.#entries++;
    this.#addObject(fields, '', 1);
  }

  report(): FieldReport[] {
    return [...this.#paths]
      .map(([path, { count, types, examples }]) => ({
        path,
        type: commonestFirst(types).join('|'),
        share: count / this.#entries,
        examples: [...examples.values()],
      }))
      .sort((a, b) => b.share - a.share || compareText(a.path, b.path));
  }

  #addObject(fields: Fields, prefix: string, depth: number): void {
    for (const [key, value] of Object.entries(fields)) {
      if (isObject(value) && depth < DEEPEST && Object.keys(value).length > 0)
        this.#addObject(value, `${prefix}${key}.`, depth + 1);
      else if (value !== undefined) this.#addValue(prefix + key, value);
    }
  }

  #addValue(path: string, value: unknown): void {
    if (!this.#paths.has(path) && this.#paths.size >= MOST_PATHS) return;
    const seen: Seen = this.#paths.get(path) ?? { count: 0, lastEntry: 0, types: new Map(), examples: new Map() };
    this.#paths.set(path, seen);
    // A dotted key and a nested one can spell the same path.
    if (seen.lastEntry !== this.#entries) seen.count++;
    seen.lastEntry = this.#entries;
    countIn(seen.types, value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
    if (seen.examples.size === MOST_EXAMPLES) return;
    const text = textOf(value);
    const start = text.slice(0, LONGEST_EXAMPLE);
    seen.examples.set(start, start === text ? value : `${start}…`);
  }
}

export function countIn(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

export function commonestFirst(counts: Map<string, number>): string[] {
  return [...counts].sort((a, b) => b[1] - a[1]).map(([key]) => key);
}
