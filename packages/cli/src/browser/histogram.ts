// The bars at the top: the whole selection by level, over time.

import type { LevelTotals } from '@get-logs/core/internal';
import { formatWall } from '../output/clock';
import { barRows, headerRows } from './layout';
import type { BrowserState } from './state';

const EIGHTHS = ' ▁▂▃▄▅▆▇█';
/** From the bottom of a bar up. */
const STACK: (keyof LevelTotals)[] = ['fatal', 'error', 'warn', 'info', 'none', 'debug', 'trace'];

export interface Bars {
  first: number;
  /** The time that each bar stands for. */
  length: number;
  /** The screen column at which each bar starts, and then the width of all. */
  edges: number[];
  counts: LevelTotals[];
}

/** A bar is a whole number of buckets, or a steady rate would draw a pattern. */
export function barsOf({ summary, width }: BrowserState): Bars | undefined {
  if (!summary || Number.isNaN(summary.first + summary.last)) return undefined;
  const { step, buckets } = summary;
  const earliest = Math.min(summary.first, summary.last);
  const phase = buckets[0]?.start ?? 0;
  const first = phase + Math.floor((earliest - phase) / step) * step;
  const bucketCount = Math.floor((Math.max(summary.first, summary.last) - first) / step) + 1;
  const perBar = Math.ceil(bucketCount / width);
  const counts = Array.from({ length: Math.ceil(bucketCount / perBar) }, (): LevelTotals => ({}));
  const edges = Array.from({ length: counts.length + 1 }, (_, index) => Math.round((index * width) / counts.length));
  const bars = { first, length: perBar * step, edges, counts };
  for (const { start, levels } of buckets) {
    const totals = counts[barAt(bars, start)];
    for (const level of STACK) totals[level] = (totals[level] ?? 0) + (levels[level] ?? 0);
  }
  return bars;
}

export function barAt({ first, length, counts }: Bars, time: number): number {
  return Math.max(0, Math.min(counts.length - 1, Math.floor((time - first) / length)));
}

export function totalOf(levels: LevelTotals): number {
  return STACK.reduce((sum, level) => sum + (levels[level] ?? 0), 0);
}

export function drawHistogram(state: BrowserState): string[] {
  const bars = barsOf(state);
  const height = barRows(state);
  const highest = Math.max(1, ...(bars?.counts.map(totalOf) ?? []));
  const rows = Array.from({ length: height }, (_, index) =>
    bars ? drawBarRow(state, bars, height - 1 - index, highest / height) : '',
  );
  return [...rows, drawAxis(state, bars)].slice(0, headerRows(state));
}

function drawBarRow({ style }: BrowserState, { counts, edges }: Bars, row: number, perRow: number): string {
  const cells = counts.map((levels, index) => {
    const total = totalOf(levels);
    const filled = Math.max(0, Math.min(1, total / perRow - row));
    const glyph = EIGHTHS[total > 0 && row === 0 ? Math.max(1, Math.round(filled * 8)) : Math.round(filled * 8)];
    // A cell has the colour of the worst level that fills a fair part of it.
    let rest = (row + filled / 5) * perRow;
    const level = STACK.find((name) => (rest -= levels[name] ?? 0) < 0) ?? 'none';
    const text = glyph.repeat(edges[index + 1] - edges[index]);
    return glyph === ' ' ? text : style.level[level](text);
  });
  return cells.join('');
}

/** The first and last times, a mark under each burst of errors, and the reader's position. */
function drawAxis({ style, width, zone, items, selected, summary }: BrowserState, bars: Bars | undefined): string {
  const cells = new Array<string>(width).fill('─');
  if (!bars || !summary) return style.dim(cells.join(''));
  const columnOf = (index: number): number => (bars.edges[index] + bars.edges[index + 1] - 1) >> 1;
  const label = (time: number): string => formatWall(zone.toWall(time)).slice(0, bars.length < 60_000 ? 19 : 16);
  const [from, to] = [`${label(summary.first)} `, ` ${label(summary.last)}`];
  if (width >= 60) {
    cells.splice(0, from.length, ...from);
    cells.splice(-to.length, to.length, ...to);
  }
  const marks = new Map<number, string>();
  if (items[selected]) {
    const bar = barAt(bars, items[selected].placeTime);
    const column = bar === 0 ? 0 : bar === bars.counts.length - 1 ? width - 1 : columnOf(bar);
    // A time gives way to the position. Beside it, it would be read as the position's own.
    if (width >= 60 && column < from.length)
      cells.splice(0, from.length + 2, ...(column === 0 ? `─ ${from}` : '─'.repeat(from.length + 2)));
    if (width >= 60 && column >= width - to.length)
      cells.splice(-to.length - 2, width, ...(column === width - 1 ? `${to} ─` : '─'.repeat(to.length + 2)));
    marks.set(column, style.bold('▲'));
  }
  const errors = bars.counts.map(({ error = 0, fatal = 0 }) => error + fatal);
  const burst = Math.max(Math.max(...errors) / 3, (3 * errors.reduce((a, b) => a + b)) / errors.length);
  for (const [index, count] of errors.entries())
    if (summary.isWhole && count > burst && cells[columnOf(index)] === '─' && !marks.has(columnOf(index)))
      marks.set(columnOf(index), style.level.error('!'));
  let axis = '';
  let done = 0;
  for (const column of [...marks.keys(), width].sort((a, b) => a - b)) {
    axis += style.dim(cells.slice(done, column).join('')) + (marks.get(column) ?? '');
    done = column + 1;
  }
  return axis;
}
