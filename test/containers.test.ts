// A container's last line may have no line end. It is then stored as a part of a longer line is.
import { appendFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, run, start } from './support/command';
import { folder, until } from './support/files';

const time = (second) => `2026-03-10T10:00:0${second}.000000000Z`;
const RUNTIMES = {
  Docker: (second, log, stream = 'stdout') => `${JSON.stringify({ log, stream, time: time(second) })}\n`,
  CRI: (second, log, stream = 'stdout') =>
    `${time(second)} ${stream} ${log.endsWith('\n') ? 'F' : 'P'} ${log.trimEnd()}\n`,
};
const AS_JSON = ['-o', 'json', '--fields', 'message'];
const messagesIn = (output) =>
  output
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line).message);

describe.each(Object.entries(RUNTIMES))('%s', (_, stored) => {
  const ended = stored(0, 'up\n') + stored(1, 'no config');
  const restarted = stored(2, 'up again\n');

  test.each([
    ['at once', '', ['up', 'no config', 'up again']],
    ['after another stream', stored(1, 'bye\n', 'stderr'), ['up', 'no config', 'bye', 'up again']],
  ])('a restart that follows %s starts a new line', (_, between, right) => {
    const input = ended + between + restarted;
    const read = (...args) => messagesIn(run([...args, ...AS_JSON], { cwd: folder({ 'a.log': input }), input }).stdout);
    expect(read('cat')).toEqual(right);
    expect(read('cat', '--reverse')).toEqual(right.toReversed());
    expect(read('tail', '-n', '1')).toEqual(['up again']);
    expect(read('grep', 'again')).toEqual(['up again']);
    expect(read('cat', '-').sort()).toEqual(right.toSorted());
  });

  test('a full part is joined to its rest, however late that comes', () => {
    const part = 'é'.repeat(8192);
    const cwd = folder({ 'a.log': stored(0, part) + stored(5, 'rest\n') });
    expect(messagesIn(run(['cat', ...AS_JSON], { cwd }).stdout)).toEqual([`${part}rest`]);
  });

  test('runs with a cursor deliver the last line once', () => {
    const cwd = folder({ 'a.log': ended });
    const cursor = join(folder(), 'cursor');
    const read = () => messagesIn(run(['cat', '--cursor-file', cursor, ...AS_JSON], { cwd }).stdout);
    utimesSync(join(cwd, 'a.log'), new Date(time(1)), new Date(time(1)));
    expect([read(), read()]).toEqual([['up', 'no config'], []]);
    appendFileSync(join(cwd, 'a.log'), restarted);
    expect(read()).toEqual(['up again']);
  });

  test.each(['a.log', '-'])('a follower of %s delivers the last line once', async (path) => {
    const cwd = folder({ 'a.log': '' });
    const tail = start([CLI, 'tail', '-f', path, ...AS_JSON], { cwd });
    const write = (text) => (path === '-' ? tail.child.stdin.write(text) : appendFileSync(join(cwd, path), text));
    write(stored(0, 'up\n'));
    await until(() => tail.stdout.includes('up'));
    write(stored(1, 'no config'));
    await until(() => tail.stdout.includes('config'));
    write(restarted);
    await until(() => tail.stdout.includes('again'));
    expect(messagesIn(tail.stdout)).toEqual(['up', 'no config', 'up again']);
  });
});

test('half a record that CRI-O has stored is joined to its rest, however late that comes', () => {
  const cwd = folder({ 'a.log': RUNTIMES.CRI(0, '{"level":30,"msg":"ca') + RUNTIMES.CRI(5, 'rt"}\n') });
  expect(messagesIn(run(['cat', ...AS_JSON], { cwd }).stdout)).toEqual(['cart']);
});
