import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ClickHouse, freePorts, hasClickHouse } from '../../scripts/clickhouse-server.mjs';
import { recipeWith } from '../../scripts/recipes.mjs';
import * as corpora from '../corpora.mjs';
import { getLogs, job, once, prints, quote, race } from '../measure.mjs';
import { comparisons, count, seconds, table, within } from '../report.mjs';

export async function run() {
  const work = corpora.freshFolder('hand-over');
  try {
    const rows = [toDuckDb(work)];
    if (hasClickHouse()) rows.push(await toClickHouse(work));
    else console.error('ClickHouse is not installed, so its rows are left out.');
    table('Recipes on the whole corpus', ['Recipe', 'Entries that arrived', 'Time'], rows);
  } finally {
    rmSync(work, { recursive: true });
  }
}

function toDuckDb(work) {
  const { dir, levels, lines } = corpora.main();
  symlinkSync(dir, join(work, 'logs'));
  const deliver = recipeWith('gzip').replace('get-logs', () => getLogs());
  const expected = Object.entries(levels)
    .sort()
    .map((pair) => pair.join(' '))
    .join('\n');
  const time = once(
    `set -e; cd ${quote(work)}\n${deliver}\n${job('duckdb', 'out', recipeWith('read_json'))}`,
    prints(expected),
  );
  return ['Files of gzip, counted by DuckDB', count(lines), seconds(time)];
}

async function toClickHouse(work) {
  const server = new ClickHouse(join(work, 'server'), ...(await freePorts(1)));
  server.configureClient(work);
  try {
    await server.start();
    server.query(recipeWith('Nullable(DateTime('));
    raceWithPipe(work, server);
    return feedFromMany(work, server);
  } finally {
    await server.kill();
  }
}

/** Each side has the same table and client. The table only adds rows, so that every run can be counted. */
function raceWithPipe(work, server) {
  const { dir, lines } = corpora.main();
  server.query(
    'create table timed (id String, time Nullable(DateTime), level Nullable(String), message String, file String, offset UInt64) engine = MergeTree order by offset',
  );
  const client = `clickhouse-client --date_time_input_format=best_effort --input_format_skip_unknown_fields=1 --query 'insert into timed format JSONEachRow'`;
  const cat = (...more) => `cd ${quote(work)} && ${getLogs('cat', '-o', 'json', dir, ...more)}`;
  const delivery = ['--cursor-file', 'timed.cursor', '--pipe-to', client];
  const times = race(
    { pipe: `${cat()} | ${client}`, batches: cat(...delivery), withIds: cat(...delivery, '--with-id') },
    () => {
      const isWhole = server.query('select count() from timed') === String(lines);
      server.query('truncate table timed');
      rmSync(join(work, 'timed.cursor'), { force: true });
      return isWhole;
    },
  );
  const peer = '`cat -o json | clickhouse-client`';
  comparisons('Delivering to ClickHouse', [
    within('`--pipe-to clickhouse-client`', times.batches, peer, times.pipe),
    within('The same, `--with-id`', times.withIds, peer, times.pipe),
  ]);
}

/** Each series of the interleaved corpus stands for a machine. */
function feedFromMany(work, server) {
  const { dir, files, lines } = corpora.interleaved();
  const hosts = [...new Set(files.map((file) => file.match(/svc[a-z](?=[^/]*$)/)[0]))];
  writeFileSync(join(work, 'load.sh'), recipeWith('clickhouse-client').replace('$(hostname)', '$1'));
  const flags = ['-o', 'json', '--with-id', '--fields', 'time,level,message,raw'];
  const feeds = hosts.map((host) =>
    getLogs('cat', dir, '--name', `${host}-*`, ...flags, '--cursor-file', host, '--pipe-to', `sh load.sh ${host}`),
  );
  const time = once(
    `cd ${quote(work)}; ${feeds.join(' & ')} & wait`,
    () => server.query('select count(), uniqExact(host) from logs final') === `${lines}\t${hosts.length}`,
  );
  return [`\`load.sh\`, from ${hosts.length} processes at once to one ClickHouse`, count(lines), seconds(time)];
}
