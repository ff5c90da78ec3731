import { relative } from 'node:path';
import { csvRow, describeFile, type LogQuery, wellFormedJson } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { EXIT } from '../failure';
import { formatWall } from '../output/clock';
import { noFiles } from '../output/explain';
import { harmless, harmlessJson, harmlessLine } from '../output/safe-text';
import { formatSize, formatTable } from '../output/table';
import type { Terminal } from '../output/terminal';

type Files = ReturnType<LogQuery['files']>;

export async function list(args: Arguments, terminal: Terminal): Promise<number> {
  const query = createQuery(args, terminal.onWarning);
  const files = query.files();
  if (files.length === 0) throw noFiles(query, terminal);
  if (args.text('sort')?.toLowerCase() !== 'asc') files.reverse();
  await terminal.write(render(files, query, terminal));
  return EXIT.success;
}

function render(files: Files, query: LogQuery, terminal: Terminal): string {
  const { format, isTerminal } = terminal;
  if (format === 'pretty') return renderTable(files, query, terminal);
  const infos = format === 'raw' ? [] : files.map((file) => describeFile(file, query.reading));
  if (format === 'json') return harmlessJson(infos.map((info) => `${wellFormedJson(info)}\n`).join(''));
  const rows = infos.map(({ path, series, date, size, compressed }) => [
    path,
    series,
    date?.toISOString() ?? '',
    `${size}`,
    `${compressed}`,
  ]);
  const text =
    format === 'raw'
      ? files.map(({ path }) => `${path}\n`).join('')
      : [['path', 'series', 'date', 'size', 'compressed'], ...rows].map(csvRow).join('');
  return isTerminal ? harmless(text) : text;
}

function renderTable(files: Files, { catalog }: LogQuery, { style }: Terminal): string {
  const base = catalog.directories.length === 1 ? catalog.directories[0].path : process.cwd();
  const rows = files.map(({ path, series, name: { date }, size }) => [
    style.series[0](harmlessLine(series)),
    date ? formatWall(date.wall).replace(/(?: 00:00)?:00$/, '') : style.dim('-'),
    formatSize(size),
    harmlessLine(relative(base, path)),
  ]);
  return formatTable([['series', 'date', 'size', 'file'].map(style.bold), ...rows], 'llrl');
}
