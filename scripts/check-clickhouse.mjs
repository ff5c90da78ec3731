// Checks the table and the query of docs/feeding.md on a current ClickHouse. Run `npm run build` first.
// chdb embeds one, but is too large for the default install, so it is fetched into the temporary folder.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { recipeWith } from './recipes.mjs';

const CHDB = 'chdb@3.4.0';
const AWKWARD_LOGS = {
  'untimed.log': 'again\nagain\n"quoted" \\ back\tslash é 😀\n',
  'odd.log': '{"time":"2026-03-10T00:00:00.123Z","msg":"half \\ud83d","id":7,"host":"own","list":[1,"a",{"b":null}]}\n',
};
const root = fileURLToPath(new URL('..', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'get-logs-chdb-'));
process.on('exit', () => rmSync(cwd, { recursive: true, force: true }));

execFileSync('npm', ['install', '--prefix', cwd, '--ignore-scripts', '--no-audit', '--no-fund', CHDB], {
  stdio: ['ignore', 2, 2],
});
const { Session } = createRequire(join(cwd, 'index.js'))('chdb');
const session = new Session(join(cwd, 'data'));
const rowsOf = (sql) => JSON.parse(session.query(sql, 'JSONCompact')).data;
const getLogs = (...words) =>
  execFileSync(process.execPath, [join(root, 'dist/cli.cjs'), ...words], { cwd, encoding: 'utf8', maxBuffer: 1 << 30 });

cpSync(join(root, 'fixtures/logs'), join(cwd, 'logs'), { recursive: true });
for (const [name, text] of Object.entries(AWKWARD_LOGS)) writeFileSync(join(cwd, 'logs', name), text);
mkdirSync(join(cwd, 'batches'));
// chdb has no client, so load.sh runs up to there, and its settings and statement are given to the session.
const [addHost, client] = recipeWith('clickhouse-client').split(' | ');
for (const [cursor, size] of [
  ['first', '300'],
  ['again', '700'],
])
  getLogs(
    'cat',
    'logs',
    '-o',
    'json',
    '--with-id',
    '--cursor-file',
    cursor,
    '--batch',
    size,
    '--pipe-to',
    `${addHost} > batches/$$`,
  );

session.query(recipeWith('DateTime64'));
session.query('system stop merges logs');
for (const [, name, value] of client.matchAll(/--(\w+)=(\w+)/g)) session.query(`set ${name} = '${value}'`);
for (const name of readdirSync(join(cwd, 'batches')))
  session.query(`${client.match(/--query '(.*)'/)[1]}\n${readFileSync(join(cwd, 'batches', name), 'utf8')}`);

const entries = getLogs('cat', 'logs', '-o', 'json', '--with-id').trim().split('\n').map(JSON.parse);
assert.equal(Number(rowsOf('select count() from logs')[0][0]), 2 * entries.length);
const stored = rowsOf(
  'select id, toUnixTimestamp64Milli(time), level, message, fields, offset from logs final order by id',
);
assert.deepEqual(
  stored.map(([id, time, level, message, fields, offset]) => [
    id,
    Number(time),
    level,
    message,
    JSON.parse(fields),
    Number(offset),
  ]),
  entries
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .map(({ id, time, level, message, fields, offset }) => [
      id,
      time ? Date.parse(time) : 0,
      level ?? '',
      message,
      fields,
      offset,
    ]),
);
const errors = {};
for (const { level, fields } of entries)
  if (level === 'error') errors[fields.service ?? ''] = (errors[fields.service ?? ''] ?? 0) + 1;
assert.deepEqual(
  Object.fromEntries(rowsOf(recipeWith('JSONExtractString')).map(([key, count]) => [key, Number(count)])),
  errors,
);
console.log(
  `ClickHouse ${rowsOf('select version()')[0][0]}: ${entries.length} entries, loaded twice, are each there once.`,
);
session.close();
