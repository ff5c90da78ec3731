import { wellFormedJson } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { EXIT, Failure } from '../failure';
import { hintAtPipe, noFiles } from '../output/explain';
import { drawInspection } from '../output/inspection-view';
import { harmlessJson } from '../output/safe-text';
import type { Terminal } from '../output/terminal';

export async function inspect(args: Arguments, terminal: Terminal): Promise<number> {
  const { format, style, columns } = terminal;
  const { files, origins } = args.settings;
  const isFormatFromSettings = [...origins.keys()].some(({ name }) => name === 'output');
  if (format === 'csv' && !isFormatFromSettings) throw new Failure('inspect has no CSV form; use -o json.');
  const query = createQuery(args, terminal.onWarning);
  const result = { ...(await query.inspect()), ...(files.length > 0 && { settings: files }) };
  const { directories } = query.catalog;
  const base = directories.length === 1 ? directories[0].path : process.cwd();
  await terminal.write(
    format === 'json'
      ? `${harmlessJson(wellFormedJson(result))}\n`
      : drawInspection(result, { style, columns, zone: query.settings.zone, base }),
  );
  if (result.series.length > 0) return EXIT.success;
  hintAtPipe(query, terminal);
  throw noFiles(query, terminal);
}
