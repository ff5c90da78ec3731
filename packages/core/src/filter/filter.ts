import { type Entry, toEntry } from '../entries/entry';
import { isBuiltInPath, type Row, valueReader } from '../entries/row';
import { GetLogsError, invalidOption } from '../errors';
import { LEVELS, type Level, levelOfValue, rankOf } from '../formats/levels';
import { escapeRegExp } from '../text';
import { isBounded, type Window } from '../time/window';
import { ANY_LEVEL, ASKED_LEVEL, Census, type Sought } from './census';
import { type Condition, parseCondition } from './condition';
import type { Filters } from './types';

/** A filter as plain data, so that it can be sent to a worker. */
export interface FilterSpec {
  window: Window;
  level?: Level;
  where: string[];
  grep?: RegExp;
  invertsGrep: boolean;
  /** Further fields that the job will read. */
  otherPaths: string[];
}

export function createFilter(
  options: Filters & { invertsGrep?: boolean },
  window: Window,
  otherPaths: string[] = [],
): Filter {
  const { level: levelText, grep, invertsGrep = false } = options;
  const level = levelText === undefined ? undefined : levelOfValue(levelText);
  if (level === null) throw invalidOption('level', levelText, `one of ${LEVELS.join(', ')}`);
  const conditions = [options.where ?? []].flat();
  // With `g` or `y`, a RegExp would remember where its last match ended.
  const pattern =
    typeof grep === 'string'
      ? new RegExp(escapeRegExp(grep))
      : grep && new RegExp(grep.source, grep.flags.replace(/[gy]/g, ''));
  return new Filter(
    {
      window,
      level,
      where: conditions.filter((item) => typeof item === 'string'),
      grep: pattern,
      invertsGrep,
      otherPaths,
    },
    conditions.filter((item) => typeof item === 'function'),
  );
}

/** The one test of whether an entry is wanted. Prefilters only choose which entries it gets to see. */
export class Filter {
  readonly spec: FilterSpec;
  readonly conditions: Condition[];
  readonly census: Census;
  readonly #predicates: ((entry: Entry) => boolean)[];
  readonly #leastRank: number;

  constructor(spec: FilterSpec, predicates: ((entry: Entry) => boolean)[] = []) {
    this.spec = spec;
    this.conditions = spec.where.map(parseCondition);
    this.#predicates = predicates;
    this.#leastRank = rankOf(spec.level ?? null);
    const sought = [...new Set(this.paths)].map((key): Sought => {
      const read = valueReader(key);
      const isRequired = this.conditions.some(({ path, isNegated }) => path === key && !isNegated);
      return { key, isIn: (row) => read(row) !== undefined, isRequired };
    });
    if (spec.level) {
      sought.push(
        { key: ANY_LEVEL, isIn: (row) => row.level !== null, isRequired: true },
        { key: ASKED_LEVEL, isIn: (row) => rankOf(row.level) >= this.#leastRank, isRequired: false },
      );
    }
    this.census = new Census(sought);
  }

  get paths(): string[] {
    return [...this.conditions.map(({ path }) => path), ...this.spec.otherPaths];
  }

  get storedPaths(): string[] {
    return this.paths.filter((path) => path === 'level' || !isBuiltInPath(path));
  }

  /** Whether anything but the time can turn an entry down. */
  get isSelective(): boolean {
    const { level, grep } = this.spec;
    return level !== undefined || grep !== undefined || this.conditions.length + this.#predicates.length > 0;
  }

  /** Whether `matches` has nothing left to test. */
  get passesAll(): boolean {
    return !this.isSelective && !isBounded(this.spec.window);
  }

  get hasPredicates(): boolean {
    return this.#predicates.length > 0;
  }

  /** An entry with no time at all passes: its file has been placed by name. */
  isInWindow(row: Row): boolean {
    const { since, until } = this.spec.window;
    return !(row.time < since || row.time >= until);
  }

  matches(row: Row): boolean {
    if (row.whole) return this.matches(row.whole);
    if (!this.isInWindow(row)) return false;
    if (this.#leastRank >= 0 && rankOf(row.level) < this.#leastRank) return false;
    const { grep, invertsGrep } = this.spec;
    if (grep && isFoundIn(row, grep) === invertsGrep) return false;
    for (const condition of this.conditions) if (!condition.holds(row)) return false;
    if (this.#predicates.length === 0) return true;
    const entry = toEntry(row.keep(), noCursor, 0);
    return this.#predicates.every((predicate) => {
      const verdict: unknown = predicate(entry);
      if (verdict instanceof Promise)
        throw invalidOption('where', predicate, 'synchronous, since a promise always counts as true');
      return verdict;
    });
  }
}

function isFoundIn(row: Row, pattern: RegExp): boolean {
  if (pattern.test(row.raw)) return true;
  const { unwrapped } = row;
  return unwrapped !== undefined && pattern.test(unwrapped);
}

function noCursor(): never {
  throw new GetLogsError('INVALID_CURSOR', 'An entry has no cursor until it has passed `where`.');
}
