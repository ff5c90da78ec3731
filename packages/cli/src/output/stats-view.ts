import {
  addWall,
  type FieldSummary,
  LEVELS,
  type LevelTotals,
  parseDuration,
  type Stats,
  UNIT_LENGTH,
  type Zone,
} from '@get-logs/core/internal';
import { clipped, widthOf } from './cells';
import { formatWall } from './clock';
import { harmlessLine } from './safe-text';
import type { Style } from './style';
import { columnWidths, formatNumber, formatTable, percent } from './table';

export interface ViewSettings {
  /** What the field's values were turned into, if they had units. */
  unit?: string;
  style: Style;
  zone: Zone;
  columns: number;
  by: string[];
  putsGroupsFirst: boolean;
}

type Band = keyof LevelTotals;

/** The worst comes first, so that it lines up at the left of every bar. */
const BANDS: Band[] = [...LEVELS.toReversed(), 'none'];
const SHADES: Record<Band, string> = {
  fatal: '█',
  error: '█',
  warn: '▓',
  info: '▒',
  debug: '░',
  trace: '░',
  none: '░',
};
export const SUMMARY_COLUMNS = ['min', 'mean', 'p50', 'p95', 'p99', 'max'] as const;
const LONGEST_DRAWN_GAP = 12;
const MOST_DRAWN_GROUPS = 1000;
const NARROWEST_BAR = 8;

export function drawStats(stats: Stats, settings: ViewSettings): string {
  const overall = [drawLevels(stats, settings), drawHistogram(stats, settings)];
  const groups = drawGroups(stats, settings);
  const sections = [
    ...(settings.putsGroupsFirst ? [groups, ...overall] : [...overall, groups]),
    drawField(stats, settings),
  ];
  return sections.filter((section) => section !== '').join('\n');
}

function glyph(band: Band, count: number, style: Style): string {
  return count === 0 ? '' : style.level[band]((style.hasColour ? '■' : SHADES[band]).repeat(count));
}

function drawLevels({ total, levels }: Stats, { style }: ViewSettings): string {
  const rows = BANDS.flatMap((band) => {
    const count = levels[band];
    return count ? [[`${glyph(band, 1, style)} ${band}`, formatNumber(count), style.dim(percent(count, total))]] : [];
  });
  return `${style.bold(`${formatNumber(total)} ${total === 1 ? 'entry' : 'entries'}`)}\n${formatTable(rows, 'lrr')}`;
}

function drawHistogram({ buckets, interval }: Stats, { style, zone, columns }: ViewSettings): string {
  const step = parseDuration(interval);
  if (buckets.length === 0 || !step) return '';
  const length = step.amount * UNIT_LENGTH[step.unit];
  const labelEnd =
    { year: 4, month: 7 }[step.unit as string] ??
    (length % UNIT_LENGTH.day === 0 ? 10 : length % UNIT_LENGTH.minute === 0 ? 16 : 19);
  const label = (wall: number): string =>
    style.dim(formatWall(wall).slice(columns < 60 && labelEnd > 10 ? 5 : 0, labelEnd));
  const largest = buckets.reduce((most, { count }) => Math.max(most, count), 0);
  const room = Math.max(NARROWEST_BAR, columns - widthOf(label(0)) - formatNumber(largest).length - 5);

  const rows: string[][] = [];
  buckets.forEach(({ start, count, levels }, index) => {
    const previous = buckets[index - 1]?.start.getTime() ?? start.getTime();
    const missing = Math.round((start.getTime() - previous) / length) - 1;
    if (missing > LONGEST_DRAWN_GAP) rows.push([style.dim('⋮'), '', style.dim(`${formatNumber(missing)} empty`)]);
    for (let gap = 1; gap <= missing && missing <= LONGEST_DRAWN_GAP; gap++) {
      rows.push([label(addWall(zone.toWall(previous), { ...step, amount: step.amount * gap })), style.dim('0')]);
    }
    rows.push([
      label(zone.toWall(start.getTime())),
      formatNumber(count),
      drawBar(levels, count, Math.round((count / largest) * room), style),
    ]);
  });
  return `${style.bold(`per ${interval}`)}\n${formatTable(rows, 'lrl')}`;
}

/** Every level that occurs gets a cell, so that one error among thousands of entries shows. */
function drawBar(levels: LevelTotals, total: number, width: number, style: Style): string {
  const bands = BANDS.filter((band) => levels[band]);
  const cells = bands.map((band) => Math.max(1, Math.round(((levels[band] ?? 0) / total) * width)));
  const excess = cells.reduce((sum, count) => sum + count) - Math.max(width, 1);
  const widest = cells.indexOf(Math.max(...cells));
  cells[widest] = Math.max(1, cells[widest] - excess);
  return bands.map((band, index) => glyph(band, cells[index], style)).join('');
}

function drawGroups({ groups: all, total, field }: Stats, { style, columns, by }: ViewSettings): string {
  if (all.length === 0) return '';
  const groups = all.slice(0, MOST_DRAWN_GROUPS);
  const more =
    all.length > groups.length
      ? `and ${formatNumber(all.length - groups.length)} more; -o json and -o csv list them all\n`
      : '';
  const figures = groups.map(({ count, field: summary }) => [
    formatNumber(count),
    ...(summary ? summaryCells(summary) : [style.dim(percent(count, total))]),
  ]);
  const heading = ['count', ...(field ? SUMMARY_COLUMNS : [''])];
  const keyRoom = columns - columnWidths([heading, ...figures]).reduce((sum, width) => sum + width + 2, 0);
  const cellRoom = Math.max(NARROWEST_BAR, Math.floor((keyRoom + 2) / by.length) - 2);
  const keyCell = (key: string | null): string =>
    key === null ? style.dim('(none)') : clipped(harmlessLine(key), cellRoom);
  const rows = groups.map(({ key, keys = [key] }, index) => [...keys.map(keyCell), ...figures[index]]);
  return (
    formatTable([[...by.map(keyCell), ...heading].map(style.bold), ...rows], `${'l'.repeat(by.length)}rrrrrrr`) + more
  );
}

function drawField({ field }: Stats, { style, unit }: ViewSettings): string {
  if (!field) return '';
  const rows = [['count', ...SUMMARY_COLUMNS].map(style.dim), [formatNumber(field.count), ...summaryCells(field)]];
  return `${style.bold(harmlessLine(field.path))}${unit ? ` (${unit})` : ''}\n${formatTable(rows, 'rrrrrrr')}`;
}

function summaryCells(summary: FieldSummary): string[] {
  return SUMMARY_COLUMNS.map((name) => (summary[name] === null ? '-' : formatNumber(summary[name])));
}
