// The planner. A prefilter passes every line that may match, and as few others as it cheaply can.

import { isBuiltInPath } from '../entries/row';
import { parseJson } from '../formats/fields/json';
import { rankOf } from '../formats/fields/levels';
import { levelUnder, type RecordKeys } from '../formats/fields/record-keys';
import type { Format } from '../formats/format';
import { FirstKeys } from '../kernel/first-keys';
import { placesIn } from '../kernel/needle-places';
import { Finding, type Needle, type Scanner } from '../kernel/scanner';
import { ValueCache, viewOf } from '../kernel/value-cache';
import { hasNonAscii } from '../text';
import { ANY_LEVEL } from './census';
import { createCondition } from './condition';
import { type Expression, isAmong } from './expression';
import type { Filter } from './filter';
import { needlesFor } from './needles';
import { StringHashes } from './string-hashes';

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
/** More passes over a block take longer than looking at each line. */
const MOST_UNITED = 4;

/** Files of one format share their prefilters, and with them what those have learned. */
export class PrefilterPlanner {
  readonly #filter: Filter;
  readonly #planned = new Map<string, Prefilter[]>();

  constructor(filter: Filter) {
    this.#filter = filter;
  }

  /** The most promising first. */
  for(format: Format): Prefilter[] {
    // A prefilter judges single stored lines.
    if (format.recordsSpanLines) return [];
    const jsonKeys = format.storedJson?.keys;
    const rivals = format.rivalFirstKeys;
    const key = jsonKeys ? `JSON ${jsonKeys.levelKey} ${rivals}` : 'text';
    const prefilters = this.#planned.get(key) ?? prefiltersFor(this.#filter.spec.expression, { jsonKeys, rivals });
    this.#planned.set(key, prefilters);
    return prefilters;
  }
}

interface Target {
  jsonKeys: RecordKeys | undefined;
  rivals: string[];
}

/** Each of them passes every line that the expression may match. */
function prefiltersFor(expression: Expression, target: Target): Prefilter[] {
  const onValue = target.jsonKeys && valueTestOf(expression);
  if (onValue) return valuePrefilters(onValue);
  switch (expression.kind) {
    case 'and':
      return expression.parts
        .toSorted((a, b) => Number(b.kind === 'text') - Number(a.kind === 'text'))
        .flatMap((part) => prefiltersFor(part, target));
    case 'or': {
      const each = expression.parts.map((part) => prefiltersFor(part, target)[0]?.find);
      return each.length <= MOST_UNITED && each.every(Boolean) ? [{ find: unionOf(each) }] : [];
    }
    case 'text': {
      const needles = needlesFor(expression.pattern);
      return needles ? [{ find: textPrefilter(needles) }] : [];
    }
    case 'level':
      return levelPrefilters(rankOf(expression.least), target);
    default:
      return [];
  }
}

/** Passes the lines that hold a needle as they are stored, and those that may as they are shown. */
function textPrefilter(needles: Needle[]): FindRuns {
  const places = placesIn(needles);
  return (scanner) => unite(joinLines(scanner.findLinesWithAny(needles)), joinLines(scanner.findDisguises(places)));
}

interface ValueTest {
  path: string;
  holds(value: unknown): boolean;
  /** Set if no other string passes. Such strings are often ids, whose verdicts are of no use a second time. */
  strings?: Set<string>;
}

/** Set if one field's stored value decides, as in `service in (api, auth)`. */
function valueTestOf(expression: Expression): ValueTest | undefined {
  if (expression.kind === 'field') {
    const holds = createCondition(expression.comparison).holdsForValue;
    return holds && { path: expression.comparison.path, holds };
  }
  if (expression.kind === 'among')
    return { path: expression.path, holds: (value) => isAmong(value, expression.values), strings: expression.values };
  const tests = expression.kind === 'or' ? expression.parts.map(valueTestOf) : [];
  const path = tests[0]?.path;
  if (path === undefined || tests.some((test) => test?.path !== path)) return undefined;
  return { path, holds: (value) => tests.some((test) => test?.holds(value)) };
}

function valuePrefilters({ path, holds, strings }: ValueTest): Prefilter[] {
  const key = path.slice(path.lastIndexOf('.') + 1);
  // A last part made of digits may be an index, which is not in the text.
  if (isBuiltInPath(path) || !PLAIN_KEY.test(key) || !/\D/.test(key)) return [];
  const find = keyPrefilter(key, Finding.absent, holds, { only: strings && new StringHashes(strings) });
  return [{ key: path, find, findKey: presencePrefilter(key) }];
}

function levelPrefilters(leastRank: number, { jsonKeys, rivals }: Target): Prefilter[] {
  const levelKey = jsonKeys?.levelKey;
  if (levelKey === undefined || !PLAIN_KEY.test(levelKey)) return [];
  // Where the usual key is absent, nested or meaningless, another key may hold the level.
  const mayPass = (value: unknown): boolean => rankOf(levelUnder(levelKey, value) ?? 'fatal') >= leastRank;
  return [
    { key: ANY_LEVEL, find: keyPrefilter(levelKey, Finding.topLevel, mayPass, { exempt: new FirstKeys(rivals) }) },
  ];
}

function unionOf(finders: FindRuns[]): FindRuns {
  return (scanner, bytes) => finders.map((find) => find(scanner, bytes)).reduce(unite);
}

function unite(a: number[], b: number[]): number[] {
  const runs: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const isFromA = j === b.length || (i < a.length && a[i] <= b[j]);
    const [start, end] = isFromA ? [a[i++], a[i++]] : [b[j++], b[j++]];
    if (runs.length === 0 || runs[runs.length - 1] < start) runs.push(start, end);
    else runs[runs.length - 1] = Math.max(runs[runs.length - 1], end);
  }
  return runs;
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
  { exempt, only }: { exempt?: FirstKeys; only?: StringHashes },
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
        (finding !== Finding.absent &&
          !only?.rulesOut(bytes, found[index + 2], found[index + 3]) &&
          verdicts.get(bytes, view, found[index + 2], found[index + 3])) ||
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

function addLine(runs: number[], start: number, end: number): void {
  if (runs.length > 0 && runs[runs.length - 1] === start) runs[runs.length - 1] = end;
  else runs.push(start, end);
}
