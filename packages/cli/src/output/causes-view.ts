import { type CauseReport, type CauseRow, VARIABLE, type Zone } from '@get-logs/core/internal';
import { clipped } from './cells';
import { formatWall } from './clock';
import { harmlessLine } from './safe-text';
import { sparkline, sparklineWidth } from './sparkline';
import type { Style } from './style';
import { formatNumber } from './table';

interface Layout {
  style: Style;
  columns: number;
  zone: Zone;
}

const MOST_DRAWN = 200;
const NARROWEST_TEXT = 20;

const counted = (count: number, one: string, many: string): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

export function drawCauses({ causes, all }: CauseReport, layout: Layout): string {
  if (causes.length === 0) return '';
  const covered = causes.reduce((sum, { count }) => sum + count, 0);
  const errors = `${covered < all.count ? `${formatNumber(covered)} of ` : ''}${counted(all.count, 'error', 'errors')}`;
  const blocks = causeRows({ causes: causes.slice(0, MOST_DRAWN), all }, layout).map((rows) => rows.join('\n'));
  if (causes.length > MOST_DRAWN)
    blocks.push(`and ${formatNumber(causes.length - MOST_DRAWN)} more; -o json and -o csv list them all`);
  return `${[layout.style.bold(`${counted(causes.length, 'cause', 'causes')} of ${errors}`), ...blocks].join('\n\n')}\n`;
}

/** For each cause: what it is, where it is in the program, and when it happened. */
export function causeRows(
  { causes, all }: Omit<CauseReport, 'ungrouped'>,
  { style, columns, zone }: Layout,
): string[][] {
  const countWidth = formatNumber(causes.reduce((most, { count }) => Math.max(most, count), 0)).length;
  const indent = ' '.repeat(countWidth + 2);
  const room = Math.max(NARROWEST_TEXT, columns - indent.length);
  const sparkWidth = sparklineWidth(all, columns);
  const frames = causes.map(({ frame }) => frame);
  return causes.map((row) => {
    const isShared = frames.indexOf(row.frame) !== frames.lastIndexOf(row.frame);
    const stack = [row.frame, isShared ? row.caller : null].filter((frame) => frame !== null);
    const type = row.type === null ? '' : `${style.level.error(harmlessLine(row.type))}${row.message ? ': ' : ''}`;
    const message = harmlessLine(row.message).split(VARIABLE).join(style.dim(VARIABLE));
    const facts = [
      sparkWidth > 0 && style.level.error(sparkline(row, all, sparkWidth)),
      row.crashes > 0 && style.level.fatal(counted(row.crashes, 'crash', 'crashes')),
      style.dim(spanOf(row, zone)),
    ];
    return [
      `${style.bold(formatNumber(row.count).padStart(countWidth))}  ${clipped(type + message || style.dim('(no message)'), room)}`,
      ...stack.map((frame) => `${indent}at ${endOf(harmlessLine(frame), room - 3)}`),
      indent + clipped(facts.filter(Boolean).join('  '), room),
    ];
  });
}

/** When it was first and last seen. */
function spanOf({ first, last }: CauseRow, zone: Zone): string {
  if (first === Infinity) return 'no time';
  const [from, to] = [first, last].map((time) => formatWall(zone.toWall(time)));
  if (from === to) return from;
  const [day] = from.split(' ');
  return `${from} to ${to.replace(`${day} `, '')}`;
}

/** Of a long frame, the folders matter least. */
function endOf(frame: string, room: number): string {
  const shorter = frame.length > room ? frame.replace(/(^|\()[^()]*([/\\][^/\\]+[/\\][^/\\]+)$/, '$1…$2') : frame;
  return clipped(shorter, room);
}
