import { rmSync } from 'node:fs';
import { join } from 'node:path';
import * as corpora from '../corpora.mjs';
import { getLogs, job, once, prints, quote } from '../measure.mjs';
import { count, table } from '../report.mjs';

/** Two runs with one cursor file, loaded by DuckDB: the counts must be those of the corpus. */
export function run() {
  const { dir, levels, lines } = corpora.main();
  const out = corpora.freshFolder('export');
  const exportTo = (name, ...more) =>
    `${getLogs('cat', '-o', 'json', '--cursor-file', join(out, '.cursor'), ...more, dir)} >> ${quote(join(out, name))}`;
  const load = job('duckdb', out, 'select level, count(*) from LOGS group by 1 order by 1');
  const expected = Object.entries(levels)
    .sort()
    .map((pair) => pair.join(' '))
    .join('\n');
  once(
    `${exportTo('first.json', '-m', lines >> 1)} && ${exportTo('second.json')} && rm ${quote(join(out, '.cursor'))} && ${load}`,
    prints(expected),
  );
  rmSync(out, { recursive: true });
  table(
    'Handing over to DuckDB',
    ['Export', 'Rows loaded', 'Counts by level'],
    [['`cat -o json --cursor-file`, in two runs', count(lines), 'equal to the corpus']],
  );
}
