import { type Occurrences, spreadOver } from '@get-logs/core/browsing/plain';

const BARS = ' ▁▂▃▄▅▆▇█';

/** 0 where there are no times, or there is no room. */
export function sparklineWidth(all: Occurrences, columns: number): number {
  return all.bins.length > 0 && columns >= 50 ? Math.min(24, Math.floor(columns / 6.5)) : 0;
}

export function sparkline(row: Occurrences, all: Occurrences, width: number): string {
  const cells = spreadOver(row, all, width);
  const highest = Math.max(...cells);
  return cells
    .map((cell) => BARS[cell > 0 ? Math.max(1, Math.round((cell / highest) * (BARS.length - 1))) : 0])
    .join('');
}
