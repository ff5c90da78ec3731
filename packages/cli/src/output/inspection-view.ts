import { relative } from 'node:path';
import { type Inspection, textOf, type Zone } from '@get-logs/core/internal';
import { clipped } from './cells';
import { formatWall } from './clock';
import { harmlessLine } from './safe-text';
import type { Style } from './style';
import { columnWidths, formatNumber, formatSize, formatTable } from './table';

interface View {
  style: Style;
  columns: number;
  zone: Zone;
  /** Files are named relative to this folder. */
  base: string;
}

type Series = Inspection['series'][number];

const FIELDS_SHOWN = 40;

export function drawInspection(
  { series, leftOut, settings }: Inspection & { settings?: string[] },
  view: View,
): string {
  const sections = series.map((one) => drawSeries(one, view));
  if (leftOut.length > 0) sections.push(drawLeftOut(leftOut, view));
  if (settings) sections.push(drawSettings(settings, view));
  return sections.join('\n');
}

function drawSeries(series: Series, view: View): string {
  const { style, zone } = view;
  const { files, first, last, envelopes, fields } = series;
  const time = (date: Date | null): string => (date ? formatWall(zone.toWall(date.getTime())) : 'unknown');
  const facts = [
    ['files', `${formatNumber(files)}, ${formatSize(series.bytes).trim()}`],
    ['times', first ? `${time(first)} to ${time(last)}` : 'none'],
    ['envelopes', envelopes.join(' > ') || 'none'],
    ['format', series.format],
    ['entries', `${percent(series.withTime)} with a time, ${percent(series.withLevel)} with a level`],
  ];
  const table = formatTable(
    facts.map(([name, text]) => ['', style.dim(name), text]),
    'lll',
  );
  return `${style.bold(harmlessLine(series.series))}\n${table}${fields.length > 0 ? drawFields(fields, view) : ''}`;
}

function drawFields(fields: Series['fields'], { style, columns }: View): string {
  const heads = ['', 'field', 'type', 'share'];
  const shown = fields.slice(0, FIELDS_SHOWN);
  const rows = shown.map(({ path, type, share }) => [
    '',
    clipped(harmlessLine(path), Math.floor(columns * 0.4)),
    clipped(type, 14),
    percent(share),
  ]);
  const room = Math.max(
    8,
    columnWidths([heads, ...rows]).reduce((left, width) => left - width - 2, columns),
  );
  for (const [index, { examples }] of shown.entries())
    rows[index].push(clipped(harmlessLine(examples.map(textOf).join(', ')), room));
  const more = fields.length > shown.length ? `  and ${fields.length - shown.length} more; -o json has them\n` : '';
  return `\n${formatTable([[...heads, 'examples'].map(style.dim), ...rows], 'lllrl')}${more}`;
}

function drawLeftOut(leftOut: Inspection['leftOut'], { style, base }: View): string {
  const lines = [...new Set(leftOut.map(({ reason }) => reason))].flatMap((reason) => [
    `  ${style.dim(`${reason}:`)}\n`,
    ...leftOut
      .filter((item) => item.reason === reason)
      .map(({ file }) => `    ${harmlessLine(relative(base, file))}\n`),
  ]);
  return `${style.bold('Left out')}\n${lines.join('')}`;
}

function drawSettings(files: string[], { style }: View): string {
  return `${style.bold('Settings')}\n${files.map((file) => `  ${harmlessLine(file)}\n`).join('')}`;
}

/** Only none and all are 0% and 100%. */
function percent(share: number): string {
  if (share > 0 && share < 0.01) return '<1%';
  return `${share < 1 ? Math.min(99, Math.round(share * 100)) : 100}%`;
}
