import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as corpora from '../corpora.mjs';
import {
  faster,
  getLogs,
  hasProgram,
  heading,
  here,
  job,
  node,
  once,
  peakMemory,
  prints,
  printsLines,
  quote,
  RACE_COLUMNS,
  race,
  row,
  verdict,
  within,
} from '../measure.mjs';

const ifInstalled = (program, command) => (hasProgram(program) ? { [program]: command } : {});

export function search() {
  const main = corpora.main();
  const loop = race({ loop: job('parseLoop', main.dir) }, prints(main.lines)).loop;
  heading('Queries on the corpus', RACE_COLUMNS);
  grepForId(main, 2);
  errors(main, `"error"`, { jq: 25, duckdb: 4 });
  summaries(main, loop, { duckdb: 2, loop: 3 });

  const { dir } = corpora.gzipped();
  const zipped = race(
    { ours: getLogs('grep', main.needle, dir), zcat: `zcat ${quote(dir)}/* | grep ${main.needle}` },
    printsLines(1),
  );
  faster('`grep` for one id, gzipped', zipped.ours, '`zcat | grep`', zipped.zcat, 2);
  pretty(main, '-m message -a timestamp', 5);
  const copy = race(
    { ours: `${getLogs('cat', main.dir)} | wc -l`, cat: `cat ${quote(main.dir)}/* | wc -l` },
    prints(main.lines),
  );
  faster('`cat`, everything', copy.ours, '`cat`', copy.cat);
}

export function formats() {
  const pino = corpora.pino();
  heading('The same events as pino writes them', RACE_COLUMNS);
  grepForId(pino);
  errors(pino, 50, {});
  summaries(pino, race({ loop: job('parseLoop', pino.dir) }, prints(pino.lines)).loop, {});
  pretty(pino, '');

  const text = corpora.text();
  heading('The same events as text, with stack traces', RACE_COLUMNS);
  grepForId(text);
  const files = `${quote(text.dir)}/*`;
  const withStacks = `awk '/^\\[/ { keep = $2 == "[ERROR]" } keep' ${files}`;
  const found = race(
    { ours: getLogs('cat', '-l', 'error', text.dir), awk: withStacks },
    printsLines(4 * text.levels.error),
  );
  faster('`cat -l error`', found.ours, 'awk', found.awk);
  const counts = `awk '/^\\[/ { count[$2]++ } END { print "\\"error\\":" count["[ERROR]"] }' ${files}`;
  const counted = race({ ours: getLogs('stats', '-o', 'json', text.dir), awk: counts }, (stdout) =>
    stdout.includes(`"error":${text.levels.error}`),
  );
  faster('`stats`', counted.ours, 'awk, levels only', counted.awk);
}

function grepForId({ dir, needle }, target) {
  const commands = {
    ours: getLogs('grep', needle, dir),
    start: getLogs('--version'),
    ...ifInstalled('rg', `rg -j1 ${needle} ${quote(dir)}`),
  };
  const times = race(commands, printsLines(1));
  if (times.rg) within('`grep` for one id, less start-up', times.ours - times.start, '`rg -j1`', times.rg, target);
}

function errors({ dir, levels }, level, targets) {
  const where = `level = ${String(level).replaceAll('"', "'")}`;
  const times = race(
    {
      ours: getLogs('cat', '-l', 'error', dir),
      duckdb: job('duckdb', dir, `select to_json(line) from LOGS line where ${where}`),
      ...ifInstalled('jq', `jq -c 'select(.level == ${level})' ${quote(dir)}/*`),
    },
    printsLines(levels.error),
  );
  if (times.jq) faster('`cat -l error`', times.ours, 'jq', times.jq, targets.jq);
  faster('`cat -l error`', times.ours, 'DuckDB', times.duckdb, targets.duckdb);
}

function summaries({ dir }, loop, targets) {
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
  for (const [label, [ours, sql, asRows]] of Object.entries(jobs)) {
    const answers = new Set();
    const agrees = (stdout, name) => answers.add((name === 'ours' ? asRows(stdout) : stdout).trim()).size === 1;
    const times = race({ duckdb: job('duckdb', dir, sql), ours }, agrees);
    faster(`\`${label}\``, times.ours, 'DuckDB', times.duckdb, targets.duckdb);
    faster(`\`${label}\``, times.ours, 'bare parse loop', loop, targets.loop);
  }
}

function pretty({ dir, lines }, peerOptions, target) {
  const count = `grep -ac '^[[0-9]'`;
  const peer = `cat ${quote(dir)}/* | ${node(here('node_modules/pino-pretty/bin.js'))} --no-colorize ${peerOptions}`;
  const times = race(
    { ours: `${getLogs('cat', '-o', 'pretty', dir)} | ${count}`, peer: `${peer} | ${count}` },
    prints(lines),
  );
  faster('`cat -o pretty`', times.ours, 'pino-pretty', times.peer, target);
}

export function startUp() {
  heading('Start-up, and ten times the data', RACE_COLUMNS);
  const [main, large] = [corpora.main(), corpora.tenTimes()];
  const minuteOf = ({ dir, files }) => {
    const day = /\d{4}-\d\d-\d\d/.exec(files[15].slice(dir.length))[0];
    return getLogs('cat', '--since', `${day}T12:00:00Z`, '--until', `${day}T12:01:00Z`, dir);
  };
  const commands = {
    node: node('-e', '0'),
    version: getLogs('--version'),
    tail: getLogs('tail', main.dir),
    largeTail: getLogs('tail', large.dir),
    minute: minuteOf(main),
    largeMinute: minuteOf(large),
  };
  const expected = { node: 0, version: 1, tail: 10, largeTail: 10, minute: 56, largeMinute: 556 };
  const times = race(commands, (stdout, name) => printsLines(expected[name])(stdout));
  within('`--version`', times.version, '`node -e 0`', times.node, 2);
  within('`tail`', times.tail, '`node -e 0`', times.node, 2);
  within('`tail`, 5.1 GB', times.largeTail, 'on 511 MB', times.tail, 1.2);
  within('A one-minute window, 5.1 GB', times.largeMinute, 'on 511 MB', times.minute, 1.2);
}

export function memory() {
  heading('Peak memory', ['Job', '511 MB', '5.1 GB', 'Target']);
  const command = (...words) => [
    `\`${words.join(' ')}\``,
    (dir) => getLogs(...words, dir),
    words.includes('-j1') || words.length < 3 ? 150 : 250,
  ];
  const jobs = [
    ...['get', 'getJson', 'openLines', 'readLines', 'splitLines'].map((name) => [
      name === 'getJson' ? '`get` with `JSON.parse`' : `\`${name}\``,
      (dir) => job(name, dir),
      100,
    ]),
    command('tail'),
    command('cat'),
    command('cat', '-r'),
    command('cat', '-opretty'),
    command('cat', '-l', 'error', '-j1'),
    command('cat', '-l', 'error'),
    command('stats', '--by', 'requestId', '-j1'),
    command('stats', '--by', 'service', '--field', 'durationMs'),
  ];
  for (const [label, commandFor, limit] of jobs) {
    const peaks = [corpora.main(), corpora.tenTimes()].map(({ dir }) => peakMemory(commandFor(dir)));
    row(
      label,
      ...peaks.map((peak) => `${Math.round(peak)} MB`),
      verdict(`under ${limit} MB`, Math.max(...peaks) < limit),
    );
  }
}

/** Two runs with one cursor file, loaded by DuckDB: the counts must be those of the corpus. */
export function handOver() {
  heading('Handing over to DuckDB', ['Export', 'Rows loaded', 'Counts by level']);
  const { dir, levels, lines } = corpora.main();
  const out = join(corpora.DATA, 'export');
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out);
  const exportTo = (name, ...more) =>
    `${getLogs('cat', '-o', 'json', '--cursor-file', join(out, '.cursor'), ...more, dir)} >> ${quote(join(out, name))}`;
  const load = job('duckdb', out, 'select level, count(*) from LOGS group by 1 order by 1');
  const expected = Object.entries(levels)
    .sort()
    .map((pair) => pair.join(' '))
    .join('\n');
  once(
    `${exportTo('first.json', '-m', 1_000_000)} && ${exportTo('second.json')} && rm ${quote(join(out, '.cursor'))} && ${load}`,
    prints(expected),
  );
  rmSync(out, { recursive: true });
  row('`cat -o json --cursor-file`, in two runs', lines.toLocaleString('en'), 'equal to the corpus');
}
