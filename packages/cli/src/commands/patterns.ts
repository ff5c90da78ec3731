import { type Pattern, toPattern } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { EXIT } from '../failure';
import { explainNewSince, explainUnseen, requireFiles } from '../output/explain';
import { drawPatterns } from '../output/patterns-view';
import { type RowForms, writeRows } from '../output/rows';
import type { Terminal } from '../output/terminal';

const FORMS: RowForms<Pattern> = {
  columns: ['pattern', 'count', 'level', 'first', 'last', 'example'],
  raw: ({ count, level, pattern }) => [count, level ?? '-', pattern],
};

export async function patterns(args: Arguments, terminal: Terminal): Promise<number> {
  const query = createQuery(args, terminal.onWarning, { onProgress: terminal.onProgress });
  requireFiles(query, terminal);
  const report = await query.patterns();
  const { format, style, columns } = terminal;
  if (format === 'pretty') await terminal.write(drawPatterns(report, { style, columns, zone: query.settings.zone }));
  else await writeRows(report.patterns.map(toPattern), FORMS, terminal);

  explainUnseen(query, terminal, report.all.count === 0);
  explainNewSince(query, terminal, 'pattern', report.patterns.length, report.all.first);
  return EXIT.success;
}
