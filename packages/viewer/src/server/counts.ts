import type { Source, Summary } from '@get-logs/core/browsing';
import type { Bar, Counts } from '../protocol';

const MOST_BARS = 150;
/** Round lengths for a bar, in seconds. Beyond these, it is whole days. */
const STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];
const DAY_MS = 86_400_000;

/** The bars reach from the start of the window, or else the first entry, to its end or the last entry. */
export function countsOf({ isWhole, total, first, last, step, buckets }: Summary, window: Source['window']): Counts {
  const known = [first, last, buckets[0]?.start, buckets.at(-1)?.start].filter(Number.isFinite) as number[];
  if (known.length === 0) return { isWhole, total, step, bars: [] };
  const from = Number.isFinite(window.since) ? window.since : Math.min(...known);
  const to = Math.max(from, Number.isFinite(window.until) ? window.until - 1 : Math.max(...known));
  const least = (to - from + 1) / MOST_BARS;
  const length =
    STEPS.map((seconds) => seconds * 1000).find((ms) => ms >= least && ms % step === 0) ??
    Math.max(step, DAY_MS) * Math.ceil(least / Math.max(step, DAY_MS));
  // Each bucket must lie in one bar, and a zone may shift the buckets off round times.
  const shift = buckets.length > 0 ? buckets[0].start % step : 0;
  const origin = Math.floor((from - shift) / length) * length + shift;
  const bars = Array.from(
    { length: Math.floor((to - origin) / length) + 1 },
    (_, index): Bar => ({ start: origin + index * length, levels: {} }),
  );
  for (const { start, levels } of buckets) {
    const bar = bars[Math.max(0, Math.min(bars.length - 1, Math.floor((start - origin) / length)))];
    for (const [level, count] of Object.entries(levels) as [keyof Bar['levels'], number][])
      bar.levels[level] = (bar.levels[level] ?? 0) + count;
  }
  return { isWhole, total, step: length, bars };
}
