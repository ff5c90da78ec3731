// An entry as JSON and CSV have it, in the command and in downloads.

import { textOf } from '../formats/fields/json';
import type { LogRecord } from './row';

export const ENTRY_COLUMNS = ['time', 'level', 'message', 'fields', 'file', 'offset'];

/** The keys are those of ENTRY_COLUMNS, in that order. */
export function plainEntryOf({ parsed, fields, file, offset }: LogRecord, isoOf: (time: number) => string): object {
  const { time, level, message } = parsed;
  return { time: Number.isNaN(time) ? null : isoOf(time), level, message, fields, file: file.path, offset };
}

/** JSON.stringify writes half a surrogate pair as an escape, for which databases refuse a whole file. */
export function wellFormedJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!json.includes('\\ud')) return json;
  return json.replace(/\\(?:\\|ud[89a-f]..)/g, (found) => (found === '\\\\' ? found : '\ufffd'));
}

export function cellOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? wellFormedJson(value) : textOf(value);
}

export function csvRow(cells: string[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

/** Log text must not become a formula in a spreadsheet. */
function csvCell(text: string): string {
  const isFormula = /^(?:\s*[=+\-@]|[\t\r])/.test(text) && !/^-\d+(?:\.\d+)?(?:e[-+]?\d+)?$/.test(text);
  const cell = isFormula ? `'${text}` : text;
  return /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
