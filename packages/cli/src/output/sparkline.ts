import type { Occurrences } from '@get-logs/core/internal';

const BARS = ' ▁▂▃▄▅▆▇█';

/** 0 where there are no times, or there is no room. */
export function sparklineWidth(all: Occurrences, columns: number): number {
  return all.bins.length > 0 && columns >= 50 ? Math.min(24, Math.floor(columns / 6.5)) : 0;
}

/** The count of a bin is shared among the cells that it overlaps, so that a steady rate draws a level line. */
export function sparkline({ first, last, step, bins }: Occurrences, all: Occurrences, width: number): string {
  const cells = new Array<number>(width).fill(0);
  const position = (time: number): number => ((time - all.first) * width) / (all.last + 1 - all.first);
  for (const [index, count] of bins.entries()) {
    const start = (Math.floor(first / step) + index) * step;
    const from = position(Math.max(start, first));
    const to = position(Math.min(start + step, last));
    for (let cell = Math.floor(from); cell <= Math.min(to, width - 1); cell++)
      cells[cell] += count * (to > from ? (Math.min(to, cell + 1) - Math.max(from, cell)) / (to - from) : 1);
  }
  const highest = Math.max(...cells);
  return cells
    .map((cell) => BARS[cell > 0 ? Math.max(1, Math.round((cell / highest) * (BARS.length - 1))) : 0])
    .join('');
}
