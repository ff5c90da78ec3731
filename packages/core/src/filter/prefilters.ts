// The planner. A prefilter passes every line that may match, and as few others as it cheaply can.

import { isBuiltInPath } from '../entries/row';
import type { Format } from '../formats/format';
import { parseJson } from '../formats/json';
import { rankOf } from '../formats/levels';
import type { ProgramFormat } from '../formats/program-format';
import { levelUnder, rivalFirstKeys } from '../formats/record-keys';
import { FirstKeys } from '../kernel/first-keys';
import { Finding, type Needle, type Scanner } from '../kernel/scanner';
import { ValueCache, viewOf } from '../kernel/value-cache';
import { pieceEnd } from '../lines/blocks';
import { hasNonAscii } from '../text';
import { ANY_LEVEL } from './census';
import type { Filter } from './filter';
import { needlesFor } from './needles';

/** Gives the starts and ends of the runs of lines that pass, in order. */
type FindRuns = (scanner: Scanner, bytes: Buffer) => number[];

export interface Prefilter {
  find: FindRuns;
  /** The census key whose values it judges. */
  key?: string;
  /** Passes every line that may have that key at all. What it holds back cannot match either. */
  findKey?: FindRuns;
}

/** JSON can spell these characters in no other way than `\u`, which the scanner reports. */
const PLAIN_KEY = /^[\w@$-]{1,60}$/;

/** Files of one format share their prefilters, and with them what those have learned. */
export class PrefilterPlanner {
  readonly #filter: Filter;
  readonly #planned = new Map<string, Prefilter[]>();

  constructor(filter: Filter) {
    this.#filter = filter;
  }

  /** The most promising first. */
  for({ bare, jsonKeys, spec }: Format): Prefilter[] {
    // A prefilter judges single stored lines.
    if (!bare || bare.usual?.spansLines) return [];
    const rivals = spec.given.levelKey === undefined ? rivalFirstKeys(bare.spec.usualKeys) : [];
    const key = jsonKeys ? `JSON ${jsonKeys.levelKey} ${rivals}` : 'text';
    const prefilters = this.#planned.get(key) ?? plan(this.#filter, jsonKeys !== undefined, jsonKeys?.levelKey, rivals);
    this.#planned.set(key, prefilters);
    const { level } = this.#filter.spec;
    return level && bare.usual?.quickLevelOf
      ? [...prefilters, { key: ANY_LEVEL, find: textLevelPrefilter(bare, rankOf(level)) }]
      : prefilters;
  }
}

function plan(
  { spec, conditions }: Filter,
  isJson: boolean,
  levelKey: string | undefined,
  rivals: string[],
): Prefilter[] {
  const needles = spec.grep && !spec.invertsGrep ? needlesFor(spec.grep) : undefined;
  const prefilters: Prefilter[] = needles ? [{ find: needlePrefilter(needles) }] : [];
  if (!isJson) return prefilters;

  if (spec.level && levelKey !== undefined && PLAIN_KEY.test(levelKey)) {
    const leastRank = rankOf(spec.level);
    // Where the usual key is absent, nested or meaningless, another key may hold the level.
    const mayPass = (value: unknown): boolean => rankOf(levelUnder(levelKey, value) ?? 'fatal') >= leastRank;
    prefilters.push({ key: ANY_LEVEL, find: keyPrefilter(levelKey, Finding.topLevel, mayPass, new FirstKeys(rivals)) });
  }
  for (const { path, holdsForValue } of conditions) {
    const key = path.slice(path.lastIndexOf('.') + 1);
    // A last part made of digits may be an index, which is not in the text.
    if (holdsForValue && !isBuiltInPath(path) && PLAIN_KEY.test(key) && /\D/.test(key)) {
      prefilters.push({
        key: path,
        find: keyPrefilter(key, Finding.absent, holdsForValue),
        findKey: presencePrefilter(key),
      });
    }
  }
  return prefilters;
}

function needlePrefilter(needles: Needle[]): FindRuns {
  if (needles.length === 1) return (scanner) => joinLines(scanner.findLines(needles[0]));
  return (scanner) => {
    const lines = new Map<number, number>();
    for (const needle of needles) {
      const found = scanner.findLines(needle);
      for (let index = 0; index < found.length; index += 2) lines.set(found[index], found[index + 1]);
    }
    return joinLines([...lines].sort(([a], [b]) => a - b).flat());
  };
}

function joinLines(startsAndEnds: ArrayLike<number>): number[] {
  const runs: number[] = [];
  for (let index = 0; index < startsAndEnds.length; index += 2)
    addLine(runs, startsAndEnds[index], startsAndEnds[index + 1]);
  return runs;
}

/** A line is held back only on a finding of `trusted` or better, and not if it starts with one of `exempt`. */
function keyPrefilter(
  key: string,
  trusted: number,
  mayPass: (value: unknown) => boolean,
  exempt?: FirstKeys,
): FindRuns {
  // Other bytes may be read in another encoding, depending on the rest of the line.
  const verdicts = new ValueCache((text) => hasNonAscii(text) || mayPass(parseJson(text)));
  return (scanner, bytes) => {
    const found = scanner.peekKey(key);
    const view = viewOf(bytes);
    const runs: number[] = [];
    for (let index = 0, start = 0; index < found.length; start = found[index], index += 4) {
      const finding = found[index + 1];
      const passes =
        finding < trusted ||
        (finding !== Finding.absent && verdicts.get(bytes, view, found[index + 2], found[index + 3])) ||
        exempt?.mayStart(bytes, view, start, found[index]);
      if (passes) addLine(runs, start, found[index]);
    }
    return runs;
  };
}

function presencePrefilter(key: string): FindRuns {
  return (scanner) => {
    const found = scanner.peekKey(key);
    const runs: number[] = [];
    for (let index = 0, start = 0; index < found.length; start = found[index], index += 4)
      if (found[index + 1] !== Finding.absent) addLine(runs, start, found[index]);
    return runs;
  };
}

/** Holds back the lines that plainly state a milder level. */
function textLevelPrefilter(program: ProgramFormat, leastRank: number): FindRuns {
  return (_scanner, bytes) => {
    const runs: number[] = [];
    for (let from = 0; from < bytes.length; ) {
      const text = bytes.toString('latin1', from, pieceEnd(bytes, from, bytes.length));
      for (let start = 0, end = 0; start < text.length; start = end) {
        end = text.indexOf('\n', start) + 1 || text.length;
        const level = program.quickLevelOf(text, start, end);
        if (level === undefined || rankOf(level) >= leastRank) addLine(runs, from + start, from + end);
      }
      from += text.length;
    }
    return runs;
  };
}

function addLine(runs: number[], start: number, end: number): void {
  if (runs.length > 0 && runs[runs.length - 1] === start) runs[runs.length - 1] = end;
  else runs.push(start, end);
}
