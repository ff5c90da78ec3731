import type { Stats } from '@get-logs/core/internal';
import { csvRow, wellFormedJson } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { EXIT } from '../failure';
import { explainUnseen, requireFiles } from '../output/explain';
import { harmless, harmlessJson } from '../output/safe-text';
import { drawStats, SUMMARY_COLUMNS } from '../output/stats-view';
import type { Terminal } from '../output/terminal';

export async function stats(args: Arguments, terminal: Terminal): Promise<number> {
  const by = args.list('by');
  const query = createQuery(args, terminal.onWarning, {
    by: by.length > 1 ? by : by[0],
    onProgress: terminal.onProgress,
  });
  requireFiles(query, terminal);
  const result = await query.stats();
  const { format, style, columns, isTerminal } = terminal;
  if (format === 'json') await terminal.write(`${harmlessJson(toJson(result))}\n`);
  else if (format === 'csv') await terminal.write(isTerminal ? harmless(toCsv(result, by)) : toCsv(result, by));
  else
    await terminal.write(
      drawStats(result, {
        style,
        columns,
        zone: query.settings.zone,
        by,
        unit: query.fieldUnit,
        putsGroupsFirst: format === 'pretty',
      }),
    );

  explainUnseen(query, terminal, result.total === 0);
  const { field } = result;
  if (field?.count === 0 && result.total > 0 && !query.filter.census.unseen.has(field.path))
    terminal.note(`No entry has a number in "${field.path}".`);
  return EXIT.success;
}

function toJson({ total, levels, groups, buckets, field }: Stats): string {
  return wellFormedJson({
    total,
    levels,
    groups,
    buckets: buckets.map(({ start, count }) => ({ start, count })),
    field,
  });
}

/** One table: the groups if there are any, else the field's summary, else the buckets. */
function toCsv({ groups, buckets, field }: Stats, by: string[]): string {
  const summaryOf = (summary: Stats['groups'][number]['field']): unknown[] =>
    summary ? SUMMARY_COLUMNS.map((name) => summary[name]) : [];
  let rows: unknown[][] = [['start', 'count'], ...buckets.map(({ start, count }) => [start.toISOString(), count])];
  if (by.length > 0)
    rows = [
      [...(by.length > 1 ? by : ['key']), 'count', ...(field ? SUMMARY_COLUMNS : [])],
      ...groups.map((group) => [...(group.keys ?? [group.key]), group.count, ...summaryOf(group.field)]),
    ];
  else if (field)
    rows = [
      ['path', 'count', ...SUMMARY_COLUMNS],
      [field.path, field.count, ...summaryOf(field)],
    ];
  return rows.map((row) => csvRow(row.map((cell) => String(cell ?? '')))).join('');
}
