import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, hasProgram, onTerminal, run, shell, start } from './support/command';
import { folder, numbered, seqsIn } from './support/files';

test.each([
  [['-e', '-x'], 'a -x\n'],
  [['-e', '--help', '-e', '^c'], 'b --help\nc\n'],
  [['-e', '--', 'a.log'], 'b --help\n'],
  [['-ie-X'], 'a -x\n'],
])('grep %j', (args, expected) => {
  expect(run(['grep', ...args], { cwd: folder({ 'a.log': 'a -x\nb --help\nc\n' }) }).stdout).toBe(expected);
});

const FILES = {
  'a.log': numbered(1, 1),
  'b.log': numbered(2, 2),
  '[ab].log': numbered(3, 3),
  'x/y/c.log': numbered(4, 4),
};

test.each([
  ['?.log', [1, 2]],
  ['[ab].log', [3]],
  ['{a,b}.l*', [1, 2]],
  ['*/*/c.log', [4]],
  ['**/?.log', [1, 2, 4]],
  ['x/**', [4]],
])('the path %s is a glob unless a file has that name', (glob, expected) => {
  expect(seqsIn(run(['cat', glob], { cwd: folder(FILES) }).stdout)).toEqual(expected);
});

test.each([['cat'], ['tail', '-f']])('%s names a glob that matches nothing', (...args) => {
  expect(run([...args, '*.txt'], { cwd: folder(FILES) })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('*.txt'),
  });
});

test('a glob can be resumed, and followed with -F', async () => {
  const cwd = folder(FILES);
  const resume = () => seqsIn(run(['cat', '?.log', '--cursor-file', 'at.cursor'], { cwd }).stdout);
  expect(resume()).toEqual([1, 2]);
  const running = start([CLI, 'tail', '-F', '?.log'], { cwd });
  await expect.poll(() => seqsIn(running.stdout), { timeout: 20_000 }).toEqual([1, 2]);
  appendFileSync(join(cwd, 'a.log'), numbered(5, 5));
  await expect.poll(() => seqsIn(running.stdout), { timeout: 20_000 }).toEqual([1, 2, 5]);
  expect(resume()).toEqual([5]);
});

const GROUPED = {
  'a.log': numbered(1, 3, { a: 'x', b: 1 }) + numbered(4, 5, { a: 'x' }) + numbered(6, 6, { a: 'y', b: 1 }),
};

test('stats groups by several fields, and keeps the largest', () => {
  const stats = (args) => run(['stats', ...args.split(' ')], { cwd: folder(GROUPED) }).stdout;
  expect(JSON.parse(stats('--by a --by b --top 2 -o json')).groups).toEqual([
    { key: 'x, 1', keys: ['x', '1'], count: 3 },
    { key: 'x, (none)', keys: ['x', null], count: 2 },
  ]);
  expect(JSON.parse(stats('--by a --top 1 -o json')).groups).toEqual([{ key: 'x', count: 5 }]);
  expect(stats('--by a --by b -o csv')).toBe('a,b,count\nx,1,3\nx,,2\ny,1,1\n');
});

describe.skipIf(process.platform !== 'linux' || !hasProgram('script'))('on a terminal', () => {
  test('groups come first', () => {
    expect(onTerminal('stats --by a --by b', { cwd: folder(GROUPED), env: { NO_COLOR: '1' } })).toMatch(
      /^a +b +count\nx +1 +3/,
    );
  });

  test.each([
    ['cat', 1],
    ['grep absent', 1],
    ['stats', 1],
    ['cat -', 0],
    ['cat | cat', 0],
  ])('a pipe into %s gets %i notes', (args, notes) => {
    const env = { COMMAND: `echo piped | "$NODE" "$CLI" ${args}` };
    const { stdout } = shell('script -qec "$COMMAND" /dev/null', { cwd: folder(GROUPED), env });
    expect(stdout.split('give - as a path').length - 1).toBe(notes);
  });
});
