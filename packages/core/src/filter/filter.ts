import { type Entry, toEntry } from '../entries/entry';
import { isBuiltInPath, type Row, valueReader } from '../entries/row';
import { GetLogsError, invalidOption } from '../errors';
import { LEVELS, type Level, levelOfValue, rankOf } from '../formats/fields/levels';
import { escapeRegExp } from '../text';
import { isBounded, type Window } from '../time/window';
import { ANY_LEVEL, ASKED_LEVEL, Census, type Sought } from './census';
import { type Comparison, createCondition, parseWhere } from './condition';
import { combine, compile, type Expression, expressionOf, leavesOf, type RowTest } from './expression';
import { levelWordKey, ownLevelWord } from './level-words';
import { parseFilter } from './parse-filter';
import type { Filters } from './types';

/** A filter as plain data, so that it can be sent to a worker. */
export interface FilterSpec {
  window: Window;
  expression: Expression;
  /** Further fields that the job will read. */
  otherPaths: string[];
}

export function createFilter(
  options: Filters & { invertsGrep?: boolean; search?: Expression },
  window: Window,
  otherPaths: string[] = [],
): Filter {
  const { level: levelText, grep, invertsGrep = false } = options;
  const level = levelText === undefined ? undefined : levelOfValue(levelText);
  if (level === null) throw invalidOption('level', levelText, `one of ${LEVELS.join(', ')}`);
  const conditions = [options.where ?? []].flat();
  const parts = [
    ...conditions.filter((item) => typeof item === 'string').map((text) => expressionOf(parseWhere(text))),
    ...[options.filter ?? []].flat().map(parseFilter),
  ];
  if (level) parts.unshift({ kind: 'level', least: level });
  if (grep !== undefined) {
    // With `g` or `y`, a RegExp would remember where its last match ended.
    const pattern =
      typeof grep === 'string'
        ? new RegExp(escapeRegExp(grep))
        : new RegExp(grep.source, grep.flags.replace(/[gy]/g, ''));
    parts.push(invertsGrep ? { kind: 'not', part: { kind: 'text', pattern } } : { kind: 'text', pattern });
  }
  if (options.search) parts.push(options.search);
  const predicates = conditions.filter((item) => typeof item === 'function');
  return new Filter({ window, expression: combine('and', parts), otherPaths }, predicates);
}

/** The one test of whether an entry is wanted. Prefilters only choose which entries it gets to see. */
export class Filter {
  readonly spec: FilterSpec;
  readonly census: Census;
  readonly comparisons: Comparison[];
  /** Whether anything but the time can turn an entry down. */
  readonly isSelective: boolean;
  /** The level that every match has at least. */
  readonly level: Level | undefined;
  /** The words other than the levels' names that `level` is asked to equal. */
  readonly levelWords: string[];
  /** For each comparison with a bare number, a value with a unit that it has met. */
  readonly unitsMet = new Map<Comparison, string>();
  readonly #test: RowTest;
  readonly #predicates: ((entry: Entry) => boolean)[];

  constructor(spec: FilterSpec, predicates: ((entry: Entry) => boolean)[] = []) {
    const leaves = leavesOf(spec.expression);
    const required = leaves.flatMap(({ leaf, isRequired }) => (isRequired ? leaf : []));
    this.spec = spec;
    this.comparisons = leaves.flatMap(({ leaf }) => (leaf.kind === 'field' ? leaf.comparison : []));
    this.isSelective = leaves.length + predicates.length > 0;
    this.level = required.find((leaf) => leaf.kind === 'level')?.least;
    this.#test = compile(spec.expression, (comparison, value) => this.unitsMet.set(comparison, value));
    this.#predicates = predicates;
    const sought = [...new Set(this.paths)].map((key): Sought => {
      const isRequired = required.some((leaf) => leaf.kind === 'field' && leaf.comparison.path === key);
      return { key, read: valueReader(key), isRequired };
    });
    if (this.level) {
      const leastRank = rankOf(this.level);
      sought.push(
        { key: ANY_LEVEL, read: (row) => row.level ?? undefined, isRequired: true },
        { key: ASKED_LEVEL, read: (row) => rankOf(row.level) >= leastRank || undefined, isRequired: false },
      );
    }
    this.levelWords = [...new Set(this.comparisons.flatMap((comparison) => ownLevelWord(comparison) ?? []))];
    for (const word of this.levelWords) {
      const { holds } = createCondition({ path: 'level', operator: '=', operand: word });
      sought.push({ key: levelWordKey(word), read: (row) => holds(row) || undefined, isRequired: false });
    }
    this.census = new Census(sought);
  }

  get paths(): string[] {
    const listed = leavesOf(this.spec.expression).flatMap(({ leaf }) => (leaf.kind === 'among' ? leaf.path : []));
    return [...this.comparisons.map(({ path }) => path), ...listed, ...this.spec.otherPaths];
  }

  get storedPaths(): string[] {
    return [...new Set(this.paths)].filter((path) => path === 'level' || !isBuiltInPath(path));
  }

  /** The patterns whose matches in the text are worth marking. */
  get soughtTexts(): RegExp[] {
    const find = (expression: Expression): RegExp[] =>
      expression.kind === 'text' ? [expression.pattern] : 'parts' in expression ? expression.parts.flatMap(find) : [];
    return find(this.spec.expression);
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
    if (!this.isInWindow(row) || !this.#test(row)) return false;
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

function noCursor(): never {
  throw new GetLogsError('INVALID_CURSOR', 'An entry has no cursor until it has passed `where`.');
}
