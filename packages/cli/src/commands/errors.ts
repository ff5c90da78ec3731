import { countCauses, type ErrorGroup, onlyErrors, toErrorGroup } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { EXIT } from '../failure';
import { drawCauses } from '../output/causes-view';
import { explainNewSince, explainUnseen, requireFiles } from '../output/explain';
import { type RowForms, writeRows } from '../output/rows';
import type { Terminal } from '../output/terminal';

const FORMS: RowForms<ErrorGroup> = {
  columns: ['type', 'message', 'frame', 'count', 'crashes', 'first', 'last', 'series', 'example', 'filter'],
  raw: ({ count, crashes, type, message, frame }) => [count, crashes, type ?? '-', message, frame ?? '-'],
};

export async function errors(args: Arguments, terminal: Terminal): Promise<number> {
  const request = {
    ...onlyErrors({ level: args.text('level'), filter: args.list('filter') }),
    onProgress: terminal.onProgress,
  };
  const query = createQuery(args, terminal.onWarning, request, { merges: true });
  requireFiles(query, terminal);
  const report = await countCauses(query);
  const { format, style, columns } = terminal;
  if (format === 'pretty') await terminal.write(drawCauses(report, { style, columns, zone: query.settings.zone }));
  else await writeRows(report.causes.map(toErrorGroup), FORMS, terminal);

  explainUnseen(query, terminal, report.all.count === 0);
  explainNewSince(query, terminal, 'cause', report.causes.length, report.all.first);
  return EXIT.success;
}
