// Entries with their lines on the terminal.

import { type BrowsedEntry, fieldsOf } from '@get-logs/core/browsing';
import type { Zone } from '@get-logs/core/internal';
import { clipped, fitted } from '../output/cells';
import { Pretty } from '../output/pretty';
import { harmlessLine } from '../output/safe-text';
import type { Style } from '../output/style';

export interface Item extends BrowsedEntry {
  /** Safe for a terminal. */
  lines: string[];
}

/** A field that stands before the message. */
export interface Column {
  path: string;
  width: number;
}

const LONGEST_LINE = 4000;

export function itemsOf(
  entries: BrowsedEntry[],
  series: string[],
  columns: Column[],
  zone: Zone,
  style: Style,
): Item[] {
  const pretty = new Pretty({ style, zone, columns: Infinity, series, fields: [], highlight: [] });
  return entries.map((entry) => ({ ...entry, lines: pretty.linesOf(entry, cellsOf(entry, columns)).map(drawable) }));
}

function cellsOf(entry: BrowsedEntry, columns: Column[]): string {
  const fields = columns.length > 0 ? fieldsOf(entry) : [];
  const cellOf = ({ path, width }: Column): string => {
    const value = fields.find((field) => field.path === path)?.value ?? '-';
    return `${fitted(harmlessLine(value.slice(0, 4 * width)), width)} `;
  };
  return columns.map(cellOf).join('');
}

function drawable(line: string): string {
  if (line.length <= LONGEST_LINE) return line.replaceAll('\t', '    ');
  const start = line.slice(0, 2 * LONGEST_LINE).replace(/\x1b[^m]*$/, '');
  return clipped(start.replaceAll('\t', '    '), LONGEST_LINE);
}
