// The rows of a summary, such as patterns or causes, for programs to read.

import { csvRow, wellFormedJson } from '@get-logs/core/internal';
import { harmless, harmlessJson } from './safe-text';
import type { Terminal } from './terminal';

export interface RowForms<Row> {
  /** Those of `-o csv`. */
  columns: (keyof Row & string)[];
  /** The cells of `-o raw`, which have tabs between. */
  raw(row: Row): (string | number)[];
}

export async function writeRows<Row>(rows: Row[], { columns, raw }: RowForms<Row>, terminal: Terminal): Promise<void> {
  const { format, isTerminal } = terminal;
  const lineOf = (row: Row): string => {
    if (format === 'json') return `${harmlessJson(wellFormedJson(row))}\n`;
    return format === 'csv' ? csvRow(columns.map((name) => cellOf(row[name]))) : `${raw(row).join('\t')}\n`;
  };
  const text = (format === 'csv' ? csvRow(columns) : '') + rows.map(lineOf).join('');
  await terminal.write(isTerminal ? harmless(text) : text);
}

function cellOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value ?? '');
}
