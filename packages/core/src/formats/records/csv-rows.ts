// Where the cells and rows of separated values start and end.

import type { Above, Grouping } from '../grouping/grouped-line';

export interface Table {
  separator: string;
  names: string[];
  /** One column, or that of the day and that of the time of day. */
  timeColumns: number[];
  /** A row may lack the columns after this many. */
  fewestColumns: number;
}

interface Cells {
  values: string[];
  /** Whether the text ends inside the quotes of its last cell. */
  isOpen: boolean;
}

/** A quote counts only around a whole cell: many writers leave the others as they are. */
export function splitCells(text: string, separator: string): Cells {
  const values: string[] = [];
  for (let at = 0; at <= text.length; ) {
    let end = text[at] === '"' ? closingQuote(text, at) + 1 : -1;
    if (end === 0) return { values: [...values, text.slice(at + 1)], isOpen: true };
    if (end === text.length || text[end] === separator) values.push(text.slice(at + 1, end - 1).replaceAll('""', '"'));
    else {
      end = text.indexOf(separator, at);
      if (end < 0) end = text.length;
      values.push(text.slice(at, end));
    }
    at = end + 1;
  }
  return { values, isOpen: false };
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

export function timeIn(values: string[], timeColumns: number[]): string {
  return timeColumns.map((column) => values[column].trim()).join(' ');
}

/** A row goes on while a quote is open. Reading can begin at a line that could hardly be the inside of a cell. */
export function byRows({ separator, names, timeColumns, fewestColumns }: Table): Grouping {
  const opensCell = (text: string): boolean => text.includes('"') && splitCells(text, separator).isOpen;
  // Every line of a row but its first starts inside a cell.
  const isUnfinished = ({ head, last }: Above): boolean => opensCell(last === head ? head.text : `"${last.text}`);
  const mayClose = new RegExp(`^(?:"")*(?:${separator}|$)`);
  return {
    starts({ text, program }) {
      const { values, isOpen } = splitCells(text, separator);
      const hasTime = (): boolean => program.times.readStamp(timeIn(values, timeColumns)) !== undefined;
      if (isOpen !== hasOddQuotes(text) || values.length > names.length) return false;
      if (!isOpen) return values.length >= fewestColumns && hasTime();
      const last = values.length - 1;
      if (mayClose.test(values[last])) return false;
      return Math.max(...timeColumns) < last ? hasTime() : !values.slice(0, last).some((value) => value.includes('"'));
    },
    continues: (_, above) => isUnfinished(above),
    isComplete: (head) => !opensCell(head.text),
    isUnbounded: true,
    quotesLineEnds: true,
    isUnfinished,
  };
}
