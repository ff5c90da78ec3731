import { widthOf } from './cells';

export function columnWidths(rows: string[][]): number[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, widthOf(cell));
  return widths;
}

/** `alignments` has an `l` or an `r` for each column. */
export function formatTable(rows: string[][], alignments: string): string {
  const widths = columnWidths(rows);
  const align = (cell: string, index: number): string => {
    const padding = ' '.repeat(widths[index] - widthOf(cell));
    return alignments[index] === 'r' ? padding + cell : cell + padding;
  };
  return rows.map((row) => `${row.map(align).join('  ').trimEnd()}\n`).join('');
}

/** Without Intl, which is slow to load. */
export function formatNumber(value: number): string {
  const rounded = Number.isInteger(value) || Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
  return String(rounded).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','));
}

export function formatSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? `${bytes} B ` : `${(bytes / 1000 ** power).toFixed(1)} ${' kMGT'[power]}B`;
}

export function percent(count: number, total: number): string {
  return `${((100 * count) / total).toFixed(1)}%`;
}
