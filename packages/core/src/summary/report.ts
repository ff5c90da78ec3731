import { invalidOption } from '../errors';
import { LEVELS, type Level } from '../formats/fields/levels';
import { compareText } from '../text';
import { type Duration, SECOND, UNIT_LENGTH, type Unit } from '../time/calendar';
import { parseDuration } from '../time/duration';
import type { LevelCounts } from './histogram';
import { type FieldSummary, summarise } from './sketch';
import type { Group, Tally, TallySpec } from './tally';

/** The levels that occur. `none` counts the entries without one. */
export type LevelTotals = Partial<Record<Level | 'none', number>>;

export interface Stats {
  total: number;
  levels: LevelTotals;
  /**
   * With `by`: the largest first. `key` is the value as text, or `null` for entries without it. With a list of
   * fields, `keys` has such a value for each, and `key` joins them for display.
   */
  groups: { key: string | null; keys?: (string | null)[]; count: number; field?: FieldSummary }[];
  /** The length of a bucket, such as `15min`. */
  interval: string;
  /** The buckets that hold entries, the oldest first. */
  buckets: { start: Date; count: number; levels: LevelTotals }[];
  /** With `field`. */
  field?: FieldSummary & { path: string };
}

export const OVERFLOW_KEY = '(other)';
const UNIT_NAMES: Record<Unit, string> = {
  second: 's',
  minute: 'min',
  hour: 'h',
  day: 'd',
  week: 'w',
  month: 'mo',
  year: 'y',
};

export function parseInterval(text: string): Duration {
  const interval = parseDuration(text);
  const length = interval ? interval.amount * UNIT_LENGTH[interval.unit] : NaN;
  if (interval && length >= SECOND && length <= 1000 * UNIT_LENGTH.year) return interval;
  throw invalidOption('interval', text, 'a number and a unit, of a second or more, such as 15min or 1h');
}

export function report(tally: Tally, { by, field }: TallySpec, top?: number): Stats {
  const { total, levels, groups, overflow, sketch } = tally.state;
  const { step, buckets } = tally.histogram.finish();
  const ranked = [...groups].sort(
    ([keyA, a], [keyB, b]) => b.count - a.count || compareText(keyA ?? '\uffff', keyB ?? '\uffff'),
  );
  const listed = ranked
    .slice(0, top)
    .map(([key, group]) => reportGroup(Array.isArray(by) ? JSON.parse(key as string) : key, group));
  if (overflow.count > 0 && listed.length < (top ?? Infinity))
    listed.push({ ...reportGroup(Array.isArray(by) ? by.map(() => OVERFLOW_KEY) : null, overflow), key: OVERFLOW_KEY });
  return {
    total,
    levels: levelTotals(levels),
    groups: listed,
    interval: `${step.amount}${UNIT_NAMES[step.unit]}`,
    buckets: [...buckets]
      .sort(([a], [b]) => a - b)
      .map(([start, counts]) => ({
        start: new Date(start),
        count: counts.reduce((a, b) => a + b),
        levels: levelTotals(counts),
      })),
    ...(field === undefined ? {} : { field: { path: field, ...summarise(sketch) } }),
  };
}

function reportGroup(key: string | null | (string | null)[], { count, sketch }: Group): Stats['groups'][number] {
  const names = Array.isArray(key) ? { key: key.map((one) => one ?? '(none)').join(', '), keys: key } : { key };
  return sketch ? { ...names, count, field: summarise(sketch) } : { ...names, count };
}

function levelTotals([none, ...counts]: LevelCounts): LevelTotals {
  const totals = [...LEVELS.map((level, index) => [level, counts[index]] as const), ['none', none] as const];
  return Object.fromEntries(totals.filter(([, count]) => count > 0));
}
