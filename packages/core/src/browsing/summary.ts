// The counts behind the histogram and the status line.

import type { LogRecord } from '../entries/row';
import type { LevelTotals, Stats } from '../summary/report';

export interface Summary {
  /** False while the files are still being counted. */
  isWhole: boolean;
  total: number;
  /** The times of the selection's first and last entries, whatever the filters, and the length of a bucket. */
  first: number;
  last: number;
  step: number;
  buckets: { start: number; levels: LevelTotals }[];
}

const MOST_BUCKETS = 2000;
const STEPS_IN_SECONDS = [1, 5, 15, 60, 300, 900, 3600, 21_600, 86_400];

export function emptySummary(first: number, last: number): Summary {
  const span = Math.abs(last - first) / 1000 || 0;
  const seconds =
    STEPS_IN_SECONDS.find((step) => span / step <= MOST_BUCKETS) ?? 86_400 * Math.ceil(span / 86_400 / MOST_BUCKETS);
  return { isWhole: false, total: 0, first, last, step: seconds * 1000, buckets: [] };
}

export function withStats(summary: Summary, { total, buckets }: Stats): Summary {
  return { ...summary, total, buckets: buckets.map(({ start, levels }) => ({ start: start.getTime(), levels })) };
}

/** An entry that comes late is drawn in the newest bucket. */
export function addEntry(summary: Summary, { time, level }: LogRecord): void {
  const { buckets, step, first, last } = summary;
  summary.total++;
  if (Number.isNaN(time)) return;
  if (buckets.length === 0 || time >= buckets[buckets.length - 1].start + step)
    buckets.push({ start: time - ((time - (buckets[0]?.start ?? 0)) % step), levels: {} });
  const { levels } = buckets[buckets.length - 1];
  levels[level ?? 'none'] = (levels[level ?? 'none'] ?? 0) + 1;
  summary.first = Math.min(first || time, time);
  summary.last = Math.max(last || time, time);
}

export function needsLongerBuckets({ buckets }: Summary): boolean {
  return buckets.length > 2 * MOST_BUCKETS;
}
