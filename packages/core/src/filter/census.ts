// What the entries of each series have shown so far, to be able to say what a filter could not see.

import type { Row } from '../entries/row';
import { BUILT_IN_PATHS } from '../entries/row';
import { shapeOf } from '../formats/grouping/line-shapes';
import type { ProgramLine } from '../formats/program-line';
import { nearestName, pathsIn } from './field-names';

/** Stand among the paths for an entry with any level, and for one with the level asked for. */
export const ANY_LEVEL = '\0any';
export const ASKED_LEVEL = '\0asked';

/** A path or a level that a job relies on. */
export interface Sought {
  key: string;
  /** Undefined if the entry lacks it. */
  read(row: Row): unknown;
  /** Whether an entry cannot match without it. Any other is sought only until some series has it. */
  isRequired: boolean;
}

/** One thread's findings about a series, as plain data. */
export interface CensusPart {
  unseen: string[];
  unproven: string[];
  hasEntries: boolean;
  mayHaveEntries: boolean;
  counts: LineCounts;
}

interface LineCounts {
  entries: number;
  /** Unindented lines, outside stacks, that were taken to continue an entry. */
  continuations: number;
  /** Those of them that begin much as entries do. */
  likelyStarts: number;
}

const LIKELY_START =
  /^.{0,40}?(?:\d[:h.]\d\d[:m.]\d\d|\d\d:\d\d)|^\W{0,2}(?:\d+[-/.|_]\w+[-/.|_]\d|\d{6})|^.{0,40}?\b(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)\b/;
const ROWS_NAMED = 200;
const noCounts = (): LineCounts => ({ entries: 0, continuations: 0, likelyStarts: 0 });

export class SeriesCensus {
  /** What no entry has had. */
  unseen: Sought[];
  /** The keys that an entry may have had which a prefilter held back for another reason. */
  readonly unproven = new Set<string>();
  /** Whether an entry was in the window, and whether one that a prefilter held back may have been. */
  hasEntries = false;
  mayHaveEntries = false;
  /** Whether its first lines have been looked at without a prefilter. */
  isSampled = false;
  counts = noCounts();
  readonly #all: Census;

  constructor(all: Census, sought: Sought[]) {
    this.#all = all;
    this.unseen = sought;
  }

  get isComplete(): boolean {
    return this.hasEntries && this.unseen.length === 0;
  }

  /** Long messages are common, so lines that do not look like starts must be nearly all that there is. */
  get missesStarts(): boolean {
    const { entries, continuations, likelyStarts } = this.counts;
    return (likelyStarts >= 10 && likelyStarts * 2 >= entries) || (continuations >= 50 && continuations > entries * 8);
  }

  lacks(key: string): boolean {
    return this.unseen.some((sought) => sought.key === key);
  }

  note(row: Row, isInWindow: boolean): void {
    if (isInWindow && !this.hasEntries) this.#noteEntries();
    for (const { key, read, isRequired } of this.unseen) {
      const value =
        isRequired || this.#all.unseen.has(key) ? read(row.whole ?? row) : (this.#all.examples.get(key) ?? null);
      if (value === undefined) {
        if (!key.startsWith('\0')) this.#all.noteNames(row);
        continue;
      }
      if (this.#all.unseen.has(key)) this.#all.examples.set(key, value);
      this.#noteSeen(key);
    }
  }

  noteContinuation(line: ProgramLine): void {
    const { text, isIndented, lacksMark, program, role } = line;
    // Neither a runtime's mark nor a format's own brackets are a guess.
    if (isIndented || lacksMark || program.usual?.spansLines || /^[}\])]/.test(text)) return;
    // Nor is a report, or a line with a prefix that says what it continues.
    if (role !== undefined || shapeOf(line) !== 'other' || line.standsAlone) return;
    this.counts.continuations++;
    if (LIKELY_START.test(text)) this.counts.likelyStarts++;
  }

  /** A prefilter has held lines back. They lack `provenKey`, and may have had anything else. */
  noteHeldBack(provenKey: string | undefined): void {
    this.mayHaveEntries = true;
    for (const { key } of this.unseen) if (key !== provenKey) this.unproven.add(key);
  }

  /** The counts go with the part, so that merging it counts nothing twice. */
  takePart(): CensusPart {
    const { counts, hasEntries, mayHaveEntries } = this;
    this.counts = noCounts();
    return {
      unseen: this.unseen.map(({ key }) => key),
      unproven: [...this.unproven],
      hasEntries,
      mayHaveEntries,
      counts,
    };
  }

  merge({ unseen, unproven, hasEntries, mayHaveEntries, counts }: CensusPart): void {
    for (const { key } of this.unseen) if (!unseen.includes(key)) this.#noteSeen(key);
    for (const key of unproven) this.unproven.add(key);
    if (hasEntries) this.#noteEntries();
    this.mayHaveEntries ||= mayHaveEntries;
    this.counts.entries += counts.entries;
    this.counts.continuations += counts.continuations;
    this.counts.likelyStarts += counts.likelyStarts;
  }

  #noteEntries(): void {
    this.hasEntries = true;
    this.#all.hasEntries = true;
  }

  #noteSeen(key: string): void {
    this.unseen = this.unseen.filter((sought) => sought.key !== key);
    this.#all.unseen.delete(key);
  }
}

export class Census {
  readonly series = new Map<string, SeriesCensus>();
  /** The keys that no series has had. */
  readonly unseen: Set<string>;
  /** Whether any entry was in the window. */
  hasEntries = false;
  /** The first value that was met under each key. */
  readonly examples = new Map<string, unknown>();
  readonly #sought: Sought[];
  /** The paths in the first entries that lacked one that was sought. */
  readonly #names = new Set(BUILT_IN_PATHS);
  #rowsNamed = 0;

  constructor(sought: Sought[]) {
    this.#sought = sought;
    this.unseen = new Set(sought.map(({ key }) => key));
  }

  noteNames(row: Row): void {
    if (this.#rowsNamed++ < ROWS_NAMED) for (const path of pathsIn(row.keep())) this.#names.add(path);
  }

  /** The real path that a wrong one was most likely meant to be. */
  nearestTo(path: string): string | undefined {
    return nearestName(path, [...this.#names]);
  }

  of(name: string): SeriesCensus {
    const series = this.series.get(name) ?? new SeriesCensus(this, this.#sought);
    this.series.set(name, series);
    return series;
  }

  /** Whether every entry that was read is known to lack it, rather than only those that met the other filters. */
  isProven(key: string): boolean {
    return ![...this.series.values()].some(({ unproven }) => unproven.has(key));
  }
}
