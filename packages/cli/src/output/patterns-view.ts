import { LEVELS, type PatternReport, VARIABLE, type Zone } from '@get-logs/core/internal';
import { clipped } from './cells';
import { formatWall } from './clock';
import { harmlessLine } from './safe-text';
import { sparkline, sparklineWidth } from './sparkline';
import type { Style } from './style';
import { formatNumber, percent } from './table';

interface Layout {
  style: Style;
  columns: number;
}

const MOST_DRAWN = 1000;
const NARROWEST_PATTERN = 10;

export function drawPatterns({ patterns, all }: PatternReport, { zone, ...layout }: Layout & { zone: Zone }): string {
  if (patterns.length === 0) return '';
  const { style, columns } = layout;
  const covered = patterns.reduce((sum, { count }) => sum + count, 0);
  const entries = `${covered < all.count ? `${formatNumber(covered)} of ` : ''}${formatNumber(all.count)} ${all.count === 1 ? 'entry' : 'entries'}`;
  const title = `${formatNumber(patterns.length)} ${patterns.length === 1 ? 'pattern' : 'patterns'} in ${entries}`;
  const span =
    all.bins.length > 0 ? [all.first, all.last].map((time) => formatWall(zone.toWall(time))).join(' to ') : '';
  const heading =
    style.bold(title) + (span && (title.length + span.length + 2 > columns ? '\n' : '  ') + style.dim(span));
  const rows = patternRows({ patterns: patterns.slice(0, MOST_DRAWN), all }, layout);
  if (patterns.length > MOST_DRAWN)
    rows.push(`and ${formatNumber(patterns.length - MOST_DRAWN)} more; -o json and -o csv list them all`);
  return `${[heading, ...rows].join('\n')}\n`;
}

/** A line for each pattern. Every sparkline spans the whole selection, and has a scale of its own. */
export function patternRows({ patterns, all }: PatternReport, { style, columns }: Layout): string[] {
  const countWidth = formatNumber(patterns.reduce((most, { count }) => Math.max(most, count), 0)).length;
  const sparkWidth = sparklineWidth(all, columns);
  const room = Math.max(NARROWEST_PATTERN, columns - countWidth - 15 - (sparkWidth && sparkWidth + 1));
  return patterns.map((row) => {
    const level = LEVELS[row.rank];
    const paint = style.level[level ?? 'none'];
    const text = clipped(harmlessLine(row.pattern), room).split(VARIABLE).join(style.dim(VARIABLE));
    return [
      formatNumber(row.count).padStart(countWidth),
      style.dim((row.count * 1000 < all.count ? '<0.1%' : percent(row.count, all.count)).padStart(6)),
      paint((level?.toUpperCase() ?? '-').padEnd(5)),
      ...(sparkWidth > 0 ? [paint(sparkline(row, all, sparkWidth))] : []),
      text || style.dim('(no message)'),
    ].join(' ');
  });
}
