import { type Pattern, toPattern } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { EXIT } from '../failure';
import { formatWall } from '../output/clock';
import { explainUnseen, requireFiles } from '../output/explain';
import { drawPatterns } from '../output/patterns-view';
import { csvRow, harmless, harmlessJson, wellFormedJson } from '../output/safe-text';
import type { Terminal } from '../output/terminal';

const CSV_COLUMNS = ['pattern', 'count', 'level', 'first', 'last', 'example'] as const;

const LINES: Record<string, (pattern: Pattern) => string> = {
  json: (pattern) => `${harmlessJson(wellFormedJson(pattern))}\n`,
  csv: (pattern) => csvRow(CSV_COLUMNS.map((name) => cellOf(pattern[name]))),
  raw: ({ count, level, pattern }) => `${count}\t${level ?? '-'}\t${pattern}\n`,
};

export async function patterns(args: Arguments, terminal: Terminal): Promise<number> {
  const query = createQuery(args, terminal.onWarning, { onProgress: terminal.onProgress });
  requireFiles(query, terminal);
  const report = await query.patterns();
  const { format, style, columns, isTerminal } = terminal;
  const { zone } = query.reading;
  if (format === 'pretty') {
    await terminal.write(drawPatterns(report, { style, columns, zone }));
  } else {
    const header = format === 'csv' ? csvRow([...CSV_COLUMNS]) : '';
    const text = header + report.patterns.map(toPattern).map(LINES[format]).join('');
    await terminal.write(isTerminal ? harmless(text) : text);
  }

  const { count, first } = report.all;
  explainUnseen(query, terminal, count === 0);
  if (query.newSince !== undefined && first < Infinity) {
    const time = formatWall(zone.toWall(query.newSince));
    if (report.patterns.length === 0) terminal.note(`No pattern is new since ${time}.`);
    else if (first >= query.newSince)
      terminal.note(`No matching entry is older than ${time}, so every pattern is new.`);
  }
  return EXIT.success;
}

function cellOf(value: Pattern[keyof Pattern]): string {
  return value instanceof Date ? value.toISOString() : String(value ?? '');
}
