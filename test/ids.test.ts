// --with-id, through the built command.
import { appendFileSync, cpSync, readFileSync, renameSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, run, shell, start } from './support/command';
import { folder, ndjson, numbered, range, until } from './support/files';

const WITH_ID = ['-o', 'json', '--with-id'];
const parse = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const idsIn = (text) => parse(text).map(({ id }) => id);
const idsOf = (cwd, ...args) => idsIn(run([...args, ...WITH_ID], { cwd }).stdout);

/** Each writes entries `from` to `to`. 2,000 of them reach past the part of a file that goes into an id. */
const WRITERS = {
  JSON: numbered,
  'text with stacks': (from, to) =>
    range(from, to)
      .map((seq) => `2026-03-10 00:00:00 ERROR é seq=${seq}\r\n    at a (a.js:1:1)\r\n`)
      .join(''),
  'equal lines': (from, to) => `${'seq again '.repeat(5)}\n`.repeat(to - from + 1),
};

describe.each(Object.entries(WRITERS))('the id of %s', (_name, write) => {
  test('is the same whichever way it is read', () => {
    const cwd = folder({ 'logs/app.log': write(1, 2000) });
    const ids = idsOf(cwd, 'cat');
    expect(new Set(ids).size).toBe(2000);
    expect(idsOf(cwd, 'cat', '-r').reverse()).toEqual(ids);
    expect(idsOf(cwd, 'tail', '-n', '3')).toEqual(ids.slice(-3));
    expect(idsOf(cwd, 'grep', 'seq', '--fields', 'level', 'logs/app.log')).toEqual(ids);
    expect(idsOf(cwd, 'cat', '-w', `offset>=${Buffer.byteLength(write(1, 700))}`)).toEqual(ids.slice(700));
    const resumed = [['-m', '1'], ['-m', '500'], []].flatMap((most) =>
      idsOf(cwd, 'cat', '--cursor-file', 'c', ...most),
    );
    expect(resumed).toEqual(ids);
    const csv = run(['cat', '-o', 'csv', '--with-id', '--fields', 'offset'], { cwd }).stdout;
    expect([csv.split('\n')[0], csv.match(/(?<=^\d+,).*/gm)]).toEqual(['offset,id', ids]);
  });

  test('lasts while its file grows, and is renamed, packed and copied elsewhere', () => {
    const cwd = folder({ 'logs/app.log': '' });
    const at = (name) => join(cwd, name);
    let ids = [];
    for (const count of [1, 3, 40, 2000]) {
      appendFileSync(at('logs/app.log'), write(ids.length + 1, count));
      const grown = idsOf(cwd, 'cat');
      expect([grown.length, grown.slice(0, ids.length)]).toEqual([count, ids]);
      ids = grown;
    }
    renameSync(at('logs/app.log'), at('logs/other.log.1'));
    expect(idsOf(cwd, 'cat')).toEqual(ids);
    shell('gzip logs/other.log.1', { cwd });
    expect([idsOf(cwd, 'cat'), idsOf(cwd, 'cat', '-r').reverse()]).toEqual([ids, ids]);
    cpSync(at('logs'), at('far/away'), { recursive: true });
    expect(idsOf(cwd, 'cat', 'far', '--recursive')).toEqual(ids);
  });
});

test.each([[[]], [['-g', 'se+q']]])('an id is the same when following through rotation: %j', async (more) => {
  const cwd = folder({ 'logs/app.log': numbered(1, 1) });
  const at = (name) => join(cwd, 'logs', name);
  const running = start([CLI, 'tail', '-f', ...WITH_ID, ...more], { cwd });
  const seen = (count) => until(() => running.stdout.split('\n').length > count);
  await seen(1);
  appendFileSync(at('app.log'), numbered(2, 20));
  await seen(20);
  // These lines are read from a file that has been deleted.
  running.child.kill('SIGSTOP');
  appendFileSync(at('app.log'), numbered(21, 1000));
  writeFileSync(at('app.log.2.gz'), gzipSync(readFileSync(at('app.log'))));
  rmSync(at('app.log'));
  writeFileSync(at('app.log'), numbered(1001, 1020));
  running.child.kill('SIGCONT');
  await seen(1020);
  // And these from a copy.
  running.child.kill('SIGSTOP');
  appendFileSync(at('app.log'), numbered(1021, 1100));
  cpSync(at('app.log'), at('app.log.1'));
  truncateSync(at('app.log'));
  appendFileSync(at('app.log'), numbered(1101, 1120));
  running.child.kill('SIGCONT');
  await seen(1120);
  expect(idsIn(running.stdout)).toEqual(idsOf(cwd, 'cat'));
});

test('an id is the same where workers scan', () => {
  const block = numbered(1, 2000, { padding: 'x'.repeat(400) }) + numbered(2001, 2001, { level: 'error' });
  const cwd = folder({ 'logs/app.log.gz': Buffer.concat(Array(60).fill(gzipSync(block))) });
  for (const name of ['a', 'b', 'c'])
    writeFileSync(
      join(cwd, `logs/${name}.log.gz`),
      Buffer.concat([gzipSync(ndjson({ name })), readFileSync(join(cwd, 'logs/app.log.gz'))]),
    );
  const alone = idsOf(cwd, 'cat', '-l', 'error', '-j', '1');
  expect([new Set(alone).size, idsOf(cwd, 'cat', '-l', 'error', '-j', '3')]).toEqual([240, alone]);
});

test('an id is the same after NUL padding, in both directions', () => {
  const cwd = folder({ 'logs/app.log': '\0'.repeat(5000) + numbered(1, 2) });
  const early = idsOf(cwd, 'cat');
  appendFileSync(join(cwd, 'logs/app.log'), numbered(3, 50));
  const ids = idsOf(cwd, 'cat');
  expect([new Set(ids).size, ids.slice(0, 2), idsOf(cwd, 'cat', '-r').reverse()]).toEqual([50, early, ids]);
});

test.each([1, 100, 5000])('equal lines at one offset differ, after a banner of %i lines and a difference', (count) => {
  const text = (run) => `${'welcome\n'.repeat(count)}run ${run}\n${'work\n'.repeat(20_000)}`;
  const cwd = folder({ 'logs/job.log.1': text(1), 'logs/job.log': text(2) });
  expect(new Set(idsOf(cwd, 'grep', 'work')).size).toBe(40_000);
});

test('ids never change, since other systems store them', () => {
  const cwd = folder({ 'logs/app.log': numbered(1, 2000) });
  const ids = idsOf(cwd, 'cat');
  expect([ids[0], ids[10], ids[1999]]).toEqual([
    'eecc7e743577fec10000000000000000',
    'b3beab8aa97c531d00000000000002b3',
    'd25a4c809135692c0000000000022de5',
  ]);
});

test("an entry's own id stays among its fields", () => {
  const cwd = folder({ 'logs/app.log': numbered(1, 500, { id: 'mine' }) });
  const entries = parse(run(['cat', ...WITH_ID], { cwd }).stdout);
  expect(entries.map(({ id, ...rest }) => rest)).toEqual(parse(run(['cat', '-o', 'json'], { cwd }).stdout));
  expect(entries[499]).toMatchObject({ id: expect.stringMatching(/^[\da-f]{32}$/), fields: { id: 'mine' } });
  expect(idsOf(cwd, 'cat', '-w', 'id=mine')).toHaveLength(500);
});

test.each([
  ['cat --with-id', 'needs -o json or -o csv'],
  ['tail --with-id -o pretty', 'needs -o json or -o csv'],
  ['cat --with-id -o json -c', 'cannot be used with --count'],
  ['cat --with-id -o json -', 'needs files'],
  ['cat --with-id -o csv --fields time,id', 'would both be called "id"'],
])('%s is wrong usage', (words, message) => {
  const { status, stdout, stderr } = shell(`echo a | get-logs ${words}`, { cwd: folder({ 'logs/a.log': 'a\n' }) });
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
});
