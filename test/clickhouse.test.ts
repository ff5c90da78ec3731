// The recipes of docs/feeding.md, on real ClickHouse servers.
import { appendFileSync, chmodSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ClickHouse, freePorts, hasClickHouse } from '../scripts/clickhouse-server.mjs';
import { recipeWith } from '../scripts/recipes.mjs';
import { CLI, ENV, start } from './support/command';
import { folder, numbered, ROOT, range, seqsIn, until } from './support/files';

const TABLE = recipeWith('Nullable(DateTime(');
const FOLLOW = [
  ...recipeWith('tail -f')
    .match(/'[^']*'|\S+/g)
    .slice(1)
    .map((word) => word.replaceAll("'", '')),
  ...['--fields', 'time,level,message,raw'],
];
const CAT = ['cat', ...FOLLOW.slice(2)];

beforeEach(({ skip }) => skip(!hasClickHouse(), 'clickhouse-server and clickhouse-client are not installed'));

async function startServers(count) {
  const ports = await freePorts(count);
  const servers = ports.map((port) => new ClickHouse(folder(), port, ports));
  onTestFinished(() => Promise.all(servers.map((server) => server.kill())));
  await Promise.all(servers.map((server) => server.start()));
  return servers;
}

/** Returns the options with which a command runs on this machine. */
function machine(name, server, files = {}) {
  const cwd = folder({
    ...files,
    'load.sh': recipeWith('clickhouse-client'),
    'bin/hostname': `#!/bin/sh\necho ${name}\n`,
  });
  chmodSync(join(cwd, 'bin/hostname'), 0o755);
  mkdirSync(join(cwd, 'logs'), { recursive: true });
  server.configureClient(cwd);
  return { cwd, env: { PATH: `${join(cwd, 'bin')}:${ENV.PATH}` } };
}

test('every entry arrives while a logger rotates, and the server and get-logs are killed in turn', async () => {
  const COUNT = 6000;
  const [server] = await startServers(1);
  server.query(TABLE);
  const options = machine('web', server);
  const at = (name) => join(options.cwd, name);
  // The worst moment to be killed is between an insert and the saving of the cursor.
  const load = 'sh load.sh && if test -e doomed; then rm doomed; kill -KILL $PPID; fi';
  const follow = () => start([CLI, ...FOLLOW, '--batch', '400', '--pipe-to', load], options);
  const count = () => Number(server.query('select count() from logs final'));
  const untilMore = (least) => vi.waitUntil(() => count() >= least, { timeout: 60_000, interval: 200 });

  // A second series keeps entries coming, even if the logger is done before the kills are.
  let total = COUNT;
  const writeOneMore = () => appendFileSync(at('logs/other.log'), numbered(++total, total));

  let follower = follow();
  await until(() => existsSync(at('clickhouse.cursor')));
  const logger = start([join(ROOT, 'test/support/logger.mjs'), 'rotating-file-stream', at('logs'), COUNT]);
  for (const isAfterInsert of [true, false]) {
    const before = count();
    writeOneMore();
    await untilMore(before + 1);
    await server.kill();
    writeOneMore();
    await until(() => follower.stderr.includes('Trying the same batch again'));
    if (isAfterInsert) writeFileSync(at('doomed'), '');
    await server.start();
    if (!isAfterInsert) follower.child.kill('SIGKILL');
    expect(await follower.exited).toEqual([null, 'SIGKILL']);
    follower = follow();
  }
  expect(await logger.exited).toEqual([0, null]);
  await untilMore(total);
  expect(seqsIn(server.query('select raw from logs final')).sort((a, b) => a - b)).toEqual(range(1, total));
  expect(server.query("select host, message from logs final where level = 'error'")).toBe('web\tfailed');
});

test('three machines with the same lines feed two shards, twice', async () => {
  const [front, other] = await startServers(2);
  for (const server of [front, other]) {
    server.query(TABLE.replace('logs', 'logs_shard'));
    server.query('system stop merges');
  }
  front.query(recipeWith('Distributed('));
  const files = { 'logs/app.log': numbered(1, 98), 'logs/job.log': 'no "time" \\ é\nno "time" \\ é\n' };
  const machines = ['a', 'b', 'c'].map((name) => machine(name, front, files));
  const feed = async (options) => {
    rmSync(join(options.cwd, 'clickhouse.cursor'), { force: true });
    return (await start([CLI, ...CAT], options).exited)[0];
  };
  for (const _round of [1, 2]) expect(await Promise.all(machines.map(feed))).toEqual([0, 0, 0]);
  expect(front.query('select count() from logs')).toBe('600');
  expect(front.query('select host, count() from logs final group by host order by host')).toBe(
    'a\t100\nb\t100\nc\t100',
  );
  expect(Number(other.query('select count() from logs_shard'))).toBeGreaterThan(100);

  await other.kill();
  expect([await feed(machines[0]), existsSync(join(machines[0].cwd, 'clickhouse.cursor'))]).toEqual([2, false]);
});
