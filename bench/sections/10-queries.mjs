import * as corpora from '../corpora.mjs';
import { getLogs, here, ifInstalled, job, node, prints, printsLines, quote, race } from '../measure.mjs';
import { comparisons, faster } from '../report.mjs';

export function run() {
  const main = corpora.main();
  const { dir } = corpora.gzipped();
  const zipped = race(
    { ours: getLogs('grep', main.needle, dir), zcat: `zcat ${quote(dir)}/* | grep ${main.needle}` },
    printsLines(1),
  );
  comparisons('Queries on NDJSON', [
    ...errors(main, '"error"'),
    ...summaries(main),
    faster('`grep` for one id, gzipped', zipped.ours, '`zcat | grep`', zipped.zcat),
    pretty(main, '-m message -a timestamp'),
  ]);

  const pino = corpora.inFormat('pino');
  comparisons('The same events as pino writes them', [...errors(pino, 50), ...summaries(pino), pretty(pino, '')]);
}

function errors({ dir, levels }, level) {
  const where = `level = ${String(level).replaceAll('"', "'")}`;
  const times = race(
    {
      ours: getLogs('cat', '-l', 'error', dir),
      duckdb: job('duckdb', dir, `select to_json(line) from LOGS line where ${where}`),
      ...ifInstalled('jq', `jq -c 'select(.level == ${level})' ${quote(dir)}/*`),
    },
    printsLines(levels.error),
  );
  return [
    faster('`cat -l error`', times.ours, 'jq', times.jq),
    faster('`cat -l error`', times.ours, 'DuckDB', times.duckdb),
  ];
}

function summaries({ dir, lines }) {
  const jobs = {
    'stats --by service': [
      getLogs('stats', '--by', 'service', '-o', 'json', dir),
      'select service, count(*) from LOGS group by 1 order by 2 desc',
      (stdout) =>
        JSON.parse(stdout)
          .groups.map(({ key, count }) => `${key} ${count}`)
          .join('\n'),
    ],
    "cat -c -w 'durationMs>1900'": [
      getLogs('cat', '-c', '-w', 'durationMs>1900', dir),
      'select count(*) from LOGS where durationMs > 1900',
      String,
    ],
  };
  return Object.entries(jobs).flatMap(([label, [ours, sql, asRows]]) => {
    const answers = new Set();
    const isRight = (stdout, name) =>
      name === 'loop'
        ? prints(lines)(stdout)
        : answers.add((name === 'ours' ? asRows(stdout) : stdout).trim().split('\n').sort().join()).size === 1;
    const times = race({ duckdb: job('duckdb', dir, sql), ours, loop: job('parseLoop', dir) }, isRight);
    return [
      faster(`\`${label}\``, times.ours, 'DuckDB', times.duckdb),
      faster(`\`${label}\``, times.ours, 'bare parse loop', times.loop),
    ];
  });
}

function pretty({ dir, lines }, peerOptions) {
  const countEntries = `grep -ac '^[[0-9]'`;
  const peer = `cat ${quote(dir)}/* | ${node(here('node_modules/pino-pretty/bin.js'))} --no-colorize ${peerOptions}`;
  const times = race(
    { ours: `${getLogs('cat', '-o', 'pretty', dir)} | ${countEntries}`, peer: `${peer} | ${countEntries}` },
    prints(lines),
  );
  return faster('`cat -o pretty`', times.ours, 'pino-pretty', times.peer);
}
