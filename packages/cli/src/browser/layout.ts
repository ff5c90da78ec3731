// How the screen is divided, and how many rows each entry takes.

import { clipped, rowsOfText } from '../output/cells';
import type { Item } from './items';
import type { BrowserState, Panel } from './state';

export const GUTTER = 2;
const MOST_LISTED_LINES = 12;
/** The status line and the hints. */
const FOOTER_ROWS = 2;

/** The rows of the bars, without their axis. */
export function barRows({ height }: BrowserState): number {
  return height < 14 ? 0 : height < 40 ? 2 : 4;
}

export function headerRows(state: BrowserState): number {
  return barRows(state) + Number(state.height >= 6);
}

export function listRows(state: BrowserState): number {
  return Math.max(1, state.height - headerRows(state) - FOOTER_ROWS);
}

/** Never more than fit on the screen. */
export function rowsOfItem(state: BrowserState, { lines }: Item): string[] {
  const { wraps, left, style } = state;
  const width = Math.max(2, state.width - GUTTER);
  const most = listRows(state);
  const shown = lines.slice(0, Math.min(most, MOST_LISTED_LINES));
  const rows = shown.flatMap((line) => (wraps ? rowsOfText(line, width, most + 1).rows : clipped(line, width, left)));
  if (shown.length === lines.length && rows.length <= most) return rows;
  return most === 1 ? [rows[0]] : [...rows.slice(0, most - 1), clipped(style.dim('    … Enter shows more'), width)];
}

export function heightOf(state: BrowserState, item: Item): number {
  if (state.wraps) return rowsOfItem(state, item).length;
  return Math.min(listRows(state), item.lines.length, MOST_LISTED_LINES + 1);
}

/** The furthest entry from `index`, in one direction, such that those between take at most so many rows. */
export function itemWithin(state: BrowserState, index: number, step: 1 | -1, rows: number): number {
  let reached = index;
  for (let used = 0; state.items[reached + step]; reached += step) {
    used += heightOf(state, state.items[reached + step]);
    if (used > rows) break;
  }
  return reached;
}

/** As `itemWithin`, for the rows of a panel. */
export function panelRowWithin({ rows }: Panel, index: number, step: 1 | -1, lines: number): number {
  let reached = index;
  for (let used = 0; rows[reached + step]; reached += step) {
    used += 1 + (rows[reached + step].details?.length ?? 0);
    if (used > lines) break;
  }
  return reached;
}
