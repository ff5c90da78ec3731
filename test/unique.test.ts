// `unique`, on what real winston writes to error.log and combined.log.
import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './support/command';
import { folder, ndjson, ROOT, range, START, seqsIn } from './support/files';
import { logsOf } from './support/library';

function logWithWinston(dir, from, to) {
  const script = `const { createLogger, format, transports: { File } } = require('winston');
    const log = createLogger({
      format: format.combine(format.timestamp(), format.json()),
      transports: [new File({ filename: process.argv[1] + '/error.log', level: 'error' }), new File({ filename: process.argv[1] + '/combined.log' })],
    });
    for (let seq = ${from}; seq <= ${to}; seq++) log.log(seq % 3 ? 'info' : 'error', 'step', { seq });`;
  expect(spawnSync(process.execPath, ['-e', script, dir], { cwd: join(ROOT, 'test') }).status).toBe(0);
  return dir;
}
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
const seqsOf = (entries) => sorted(entries.map(({ fields }) => fields.seq));
const line = (seq) => ndjson({ time: START + seq * 1000, level: 'error', msg: 'failed', seq });

test('each entry comes once, in every call and direction', async () => {
  const dir = logWithWinston(folder(), 1, 30);
  const { logs, entries } = logsOf(dir);
  const unique = true;
  expect(await entries()).toHaveLength(40);
  expect(seqsOf(await entries({ unique }))).toEqual(range(1, 30));
  expect(seqsOf(await entries({ unique, reverse: true }))).toEqual(range(1, 30));
  expect(seqsOf(await entries({ unique, level: 'error', context: 2 }))).toEqual(range(1, 30));
  expect(seqsOf(await logs.tail(4, { unique, level: 'error' }))).toEqual([21, 24, 27, 30]);
  expect(await logs.stats({ unique })).toMatchObject({ total: 30, levels: { error: 10 } });
  expect(await logs.patterns({ unique })).toMatchObject([{ count: 30 }]);
  expect(run(['cat', '-c', '--unique', 'error.log', 'combined.log'], { cwd: dir }).stdout).toBe('30\n');
  expect(seqsIn(run(['cat', dir, '--unique', '-l', 'error', '-m', '3']).stdout)).toEqual([3, 6, 9]);
});

test('a match is not lost to a copy that does not match', async () => {
  const { entries } = logsOf({ 'combined.log': line(1), 'error.log': line(1) });
  const found = await entries({ unique: true, where: 'series=error', context: 1 });
  expect(found.at(-1).file).toMatch(/error\.log$/);
});

test('repeats within a series stay, and so do entries without a time', async () => {
  const { entries } = logsOf({ 'a.log': line(1) + line(1), 'b.log': line(1), 'c.log': 'up\n', 'd.log': 'up\n' });
  expect((await entries({ unique: true })).map(({ message }) => message).sort()).toEqual([
    'failed',
    'failed',
    'up',
    'up',
  ]);
});

test.each([false, true])('the cursor of any entry gives exactly the rest (reverse: %s)', async (reverse) => {
  const { entries } = logsOf(logWithWinston(folder(), 1, 12));
  const all = await entries({ unique: true, reverse });
  for (const [index, { cursor }] of all.entries())
    expect(seqsOf(await entries({ unique: true, reverse, after: cursor }))).toEqual(seqsOf(all.slice(index + 1)));
});

test('a cursor file neither loses nor repeats, even between the two writes of one entry', () => {
  const dir = logWithWinston(folder(), 1, 9);
  const cursor = join(folder(), 'cursor');
  const next = () => sorted(seqsIn(run(['cat', dir, '--unique', '--cursor-file', cursor]).stdout));
  expect(next()).toEqual(range(1, 9));
  logWithWinston(dir, 10, 18);
  expect(next()).toEqual(range(10, 18));
  const late = readFileSync(join(dir, 'error.log'), 'utf8').match(/.*\n$/)[0].replace('"seq":18', '"seq":19');
  appendFileSync(join(dir, 'error.log'), late);
  expect(next()).toEqual([19]);
  appendFileSync(join(dir, 'combined.log'), late);
  expect(next()).toEqual([]);
});

test('following gives each entry once', async () => {
  const dir = logWithWinston(folder(), 1, 6);
  const seen = [];
  for await (const entry of logsOf(dir).logs.follow({ unique: true, last: 6 })) {
    if (seen.push(entry) === 6) logWithWinston(dir, 7, 12);
    if (seen.length === 12) logWithWinston(dir, 13, 13);
    if (entry.fields.seq === 13) break;
  }
  expect(seqsOf(seen)).toEqual(range(1, 13));
});

test.each(['cat', 'cat -o json', 'cat -r', 'tail'])('%s notes repeats in its output', (command) => {
  const words = command.split(' ');
  const lines = range(1, 2000).map(line).join('');
  const dir = folder({ 'combined.log': lines, 'error.log': line(1999) });
  expect(run([...words, dir]).stderr).toMatch(/combined and error hold some of the same entries. With --unique/);
  expect(run([...words, dir, '--unique']).stderr).toBe('');
  expect(run([...words, folder({ 'a.log': lines, 'b.log': line(1999).replace('failed', 'foiled') })]).stderr).toBe('');
});
