import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, hasProgram, onTerminal, run, start } from './support/command';
import { folder, numbered, range, seqsIn, until } from './support/files';

const LINE = '2026-03-10T12:00:00Z ERROR last words\n';

describe.each(['SIGINT', 'SIGTERM'] as const)('%s', (signal) => {
  test.each(['words', 'w.*s'])('keeps what a pipe has given, with the pattern %s', async (pattern) => {
    const tail = start([CLI, 'tail', '-f', '-', '-g', pattern]);
    const unfinished = '{\n  "msg": "more words",\n';
    tail.child.stdin.write(`${LINE}{"msg":"words"}\n${unfinished}`);
    await until(() => tail.stdout.includes('"words"'));
    tail.child.kill(signal);
    expect(await tail.exited).toEqual([0, null]);
    expect(tail.stdout).toBe(`${LINE}{"msg":"words"}\n${unfinished}`);
  });

  test('ends a pattern that would run for ever', async () => {
    const tail = start([CLI, 'tail', '-f', '-', '-g', '(a+)+$|words']);
    tail.child.stdin.write(`${LINE}${LINE.slice(0, 27)}${'a'.repeat(60)}!\n`);
    await until(() => tail.stdout === LINE);
    tail.child.kill(signal);
    expect(await tail.exited).toEqual([0, null]);
  });

  test('saves the cursor of a command that has a pattern', async () => {
    const cwd = folder({ 'a.log': numbered(1, 3) });
    const cursor = join(folder(), 'cursor');
    const tail = start([CLI, 'tail', '-f', '-g', 's.+q', '--cursor-file', cursor], { cwd });
    await until(() => seqsIn(tail.stdout).length === 3);
    tail.child.kill(signal);
    expect(await tail.exited).toEqual([0, null]);
    expect(existsSync(cursor)).toBe(true);
    expect(run(['cat', '--cursor-file', cursor], { cwd }).stdout).toBe('');
  });
});

describe.each([
  ['cat -', [null, 'SIGINT']],
  ['grep words -', [null, 'SIGINT']],
  ['tail -f -', [0, null]],
  ['tail -f - -g w.*s', [0, null]],
])('Ctrl-C on a pipe into %s', (words, ending) => {
  const interrupted = async () => {
    const reader = start([CLI, ...words.split(' ')]);
    const relay = async (text) => {
      reader.child.stdin.write(`2026-03-10T12:00:00Z INFO ${text} words\n`);
      await until(() => reader.stdout.includes(text));
    };
    await relay('first');
    reader.child.kill('SIGINT');
    await relay('closing');
    await relay('draining');
    return reader;
  };

  test('shows what the writer logs as it shuts down', async () => {
    const reader = await interrupted();
    reader.child.stdin.end(LINE);
    expect(await reader.exited).toEqual(ending);
    expect(reader.stdout).toContain(LINE);
  });

  test('ends though the writer lives on', async () => {
    const reader = await interrupted();
    expect(await reader.exited).toEqual(ending);
    expect(reader.stderr).toBe('');
  });

  test('ends by the signal when it is pressed again', async () => {
    const reader = await interrupted();
    reader.child.kill('SIGINT');
    expect(await reader.exited).toEqual([null, 'SIGINT']);
  });
});

test.runIf(hasProgram('script')).each(['false', 'A=1 no-such-pager', 'cat >/dev/null; exit 3'])(
  'the output is printed when the pager is %s',
  (PAGER) => {
    const screen = onTerminal('cat', { cwd: folder({ 'a.log': numbered(1, 3000) }), env: { PAGER } });
    expect(screen).toContain('failed (exit code');
    expect(seqsIn(screen)).toEqual(range(1, 3000));
  },
);

test('gzip is read and checked without the functions that Node 21 lacks', () => {
  const preload = join(
    folder({ 'old.cjs': "delete process.getBuiltinModule; delete require('zlib').crc32;" }),
    'old.cjs',
  );
  const env = { NODE_OPTIONS: `--require "${preload}"` };
  const archive = gzipSync(numbered(1, 5000));
  expect(run(['cat'], { cwd: folder({ 'a.log.gz': archive }), env })).toMatchObject({
    stdout: numbered(1, 5000),
    stderr: '',
  });
  archive[archive.length - 6] ^= 1;
  expect(run(['cat'], { cwd: folder({ 'a.log.gz': archive }), env }).stderr).toContain('wrong checksum');
});
