// --pipe-to, through the built command.
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, onTerminal, run, shell, start } from './support/command';
import { folder, numbered, openFilesIn, range, seqsIn, until } from './support/files';

/** Keeps each batch as a file in got/. */
const KEEP = 'cat > part && mv part "got/$(ls got | wc -l)"';
const KEEP_IF_UP = `echo >> tries; test ! -e down && ${KEEP}`;
/** Says that it has started, and reads only once it is told to. */
const KEEP_LATER = `echo $$ > pid; touch started; until test -e go; do sleep 0.02; done; ${KEEP}`;
/** A pattern that may backtrack moves the work to a worker thread. */
const THREADS = [
  ['the main thread', []],
  ['a worker', ['-g', 'se+q']],
];

function setUp(files = { 'logs/app.log': numbered(1, 5) }) {
  const cwd = folder({ ...files, 'got/.keep': '' });
  const at = (name) => join(cwd, name);
  const words = (command, more) => ['--cursor-file', 'cursor', '--pipe-to', command, ...more];
  const batches = () =>
    range(0, readdirSync(at('got')).length - 2).map((name) => readFileSync(at(`got/${name}`), 'utf8'));
  return {
    cwd,
    at,
    batches,
    seqs: () => seqsIn(batches().join('')),
    has: (name) => existsSync(at(name)),
    cat: (command, ...more) => run(['cat', ...words(command, more)], { cwd }),
    begin: (verb, command, ...more) =>
      start([CLI, ...verb.split(' '), ...words(command, more)], { cwd, detached: true }),
    /** What a run from the cursor would get. */
    rest: () => seqsIn(shell('cp cursor copy 2>/dev/null; get-logs cat --cursor-file copy; rm copy', { cwd }).stdout),
  };
}

const isAlive = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

describe('the cursor', () => {
  const FAULTS = [
    ['true', /exited 0 without reading its standard input/],
    ['head -1 > /dev/null', /exited 0, but read only \d+ of the batch's \d+ bytes/],
    ['head -1 | wc -c', /read only/],
    ['read line', /read only/],
    ['true /dev/stdin', /exited 0 without reading/],
    ['cat > /dev/null; exit 3', /exited with status 3\./],
    ['cat /dev/stdin > /dev/null; exit 3', /exited with status 3\./],
    ['cat > /dev/null; kill -KILL $$', /was killed by SIGKILL/],
    ['cat | sh -c "cat > /dev/null; kill \\$\\$"', /status 143, as after SIGTERM/],
    ['no-such-command', /was not found/],
    ['./logs/app.log', /could not be executed/],
  ];
  test.each(FAULTS)('stays where %s fails, with a batch small or large', (command, cause) => {
    for (const count of [2, 3000]) {
      const { cat, has, seqs } = setUp({ 'logs/app.log': numbered(1, count) });
      const { status, stderr } = cat(command);
      expect([status, stderr, has('cursor')]).toEqual([2, expect.stringMatching(cause), false]);
      expect([cat(KEEP).status, seqs()]).toEqual([0, range(1, count)]);
    }
  });

  test('stops at the first batch that fails, and no later one is tried', () => {
    const { cat, seqs, rest, at } = setUp({
      'logs/app.log.1.gz': gzipSync(numbered(1, 5)),
      'logs/app.log': numbered(6, 9),
    });
    expect(cat(`echo >> tries; test ! -e got/1 && ${KEEP}`, '--batch', '2').status).toBe(2);
    expect([seqs(), rest(), readFileSync(at('tries'), 'utf8')]).toEqual([range(1, 4), range(5, 9), '\n\n\n']);
  });

  test.each(['cat /dev/stdin', 'cat /dev/fd/0', 'gzip | gunzip', '"$NODE" -e "process.stdin.pipe(process.stdout)"'])(
    'moves past what %s reads',
    (command) => {
      const { cat, rest } = setUp({ 'logs/app.log': numbered(1, 3000) });
      const { status, stdout, stderr } = cat(command);
      expect([status, stderr, seqsIn(stdout), rest()]).toEqual([0, '', range(1, 3000), []]);
    },
  );

  test('passes entries that a filter dropped, though nothing runs', () => {
    const { cat, at, has, rest, cwd } = setUp();
    expect([cat('touch ran', '-l', 'error', '-o', 'csv').status, rest()]).toEqual([0, []]);
    expect(cat('touch ran', '-o', 'csv').status).toBe(0);
    appendFileSync(at('logs/app.log'), numbered(6, 7));
    expect(run(['grep', 'nothing', '--cursor-file', 'cursor', '--pipe-to', 'touch ran'], { cwd }).status).toBe(1);
    expect([has('ran'), rest()]).toEqual([false, []]);
  });

  test('does not pass them while a match before them is undelivered', () => {
    const { cat, rest } = setUp({ 'logs/app.log': numbered(1, 1, { level: 'error' }) + numbered(2, 3) });
    expect([cat('false', '-l', 'error').status, rest()]).toEqual([2, [1, 2, 3]]);
    expect([cat(KEEP, '-l', 'error', '--batch', '1').status, rest()]).toEqual([0, []]);
  });

  test('stops at --max-count, and before a half-written line', () => {
    const { cat, seqs, batches } = setUp({ 'logs/app.log': `${numbered(1, 5)}{"seq":6` });
    cat(KEEP, '-m', '2');
    cat(KEEP);
    expect([seqs(), batches().length]).toEqual([range(1, 5), 2]);
  });

  test('serves one run at a time, and a killed run frees it', async () => {
    const { begin, cat, has, at, cwd, seqs } = setUp();
    const first = begin('tail -f', 'touch started; false');
    await until(() => has('started'));
    const second = run(['cat', at('logs'), '--cursor-file', at('got/../cursor'), '--pipe-to', KEEP], { cwd });
    expect([second.status, second.stderr]).toEqual([2, expect.stringMatching(/Another get-logs is delivering/)]);
    expect(cat('cat', '--cursor-file', 'other').status).toBe(0);
    first.child.kill('SIGKILL');
    await first.exited;
    expect([cat(KEEP).status, seqs()]).toEqual([0, range(1, 5)]);
  });
});

describe('a batch', () => {
  test('is whole entries, and leaves no file behind', () => {
    const entry = (seq) => `2026-03-10 00:00:0${seq} ERROR seq=${seq}\n    at a (a.js:1:1)\n    at b (b.js:2:2)\n`;
    const { cat, batches, cwd } = setUp({ 'logs/app.log': range(1, 5).map(entry).join('') });
    cat(KEEP, '--batch', '2');
    expect(batches()).toEqual([entry(1) + entry(2), entry(3) + entry(4), entry(5)]);
    expect(readdirSync(cwd).sort()).toEqual(['cursor', 'got', 'logs']);
  });

  test('has at most 100,000 entries', () => {
    expect(setUp({ 'logs/app.log': 'a\n'.repeat(100_001) }).cat('wc -l').stdout).toBe('100000\n1\n');
  });

  test('has at most 32 MiB, unless it is one entry', () => {
    const MIB = 1024 * 1024;
    const line = (size) => `${'é'.repeat(size / 2 - 1)}x\n`;
    const { cat } = setUp({
      'logs/app.log': `${line(MIB).repeat(31)}${line(MIB / 64).repeat(66)}${line(33 * MIB)}a\n`,
    });
    const { stdout, stderr } = cat('wc -c', '--max-line-length', String(40 * MIB));
    expect([stderr, stdout.trim().split('\n').map(Number)]).toEqual(['', [32 * MIB, MIB / 32, 33 * MIB, 2]]);
  });

  test('of CSV has its own header', () => {
    const { cat, batches } = setUp();
    cat(KEEP, '-o', 'csv', '--fields', 'seq', '--batch', '3');
    expect(batches()).toEqual(['seq\n1\n2\n3\n', 'seq\n4\n5\n']);
  });

  test('reaches only standard input, and what the command prints passes through', () => {
    const text = '$(touch run) `touch run`; touch run\n';
    const { cat, has } = setUp({ 'logs/app.log': text });
    const { stdout, stderr } = cat('cat; echo $# >&2; env | grep -c "touch ru[n]" >&2; true');
    expect([stdout, stderr, has('run')]).toEqual([text, '0\n0\n', false]);
  });

  test.each(['', '-o pretty', '-o json'])('is the same on a terminal as in a pipe: %s', (format) => {
    const { cwd, batches } = setUp({ 'logs/app.log': `${numbered(1, 80)}\x1b[31m\x7f\n` });
    const env = { KEEP, PAGER: 'echo paged' };
    expect(onTerminal(`cat ${format} --cursor-file cursor --pipe-to "$KEEP"`, { cwd, env })).toBe('');
    expect(batches()).toEqual([shell(`get-logs cat ${format}`, { cwd }).stdout]);
  });
});

test.each([
  ['cat --pipe-to cat', '--pipe-to needs --cursor-file'],
  ['cat --batch 5 --cursor-file c', '--batch needs --pipe-to'],
  ['cat --batch 0 --cursor-file c --pipe-to cat', '--batch must be at least 1'],
  ['cat --batch -1 --cursor-file c --pipe-to cat', '--batch must be a whole number'],
  ['cat --cursor-file c --pipe-to " "', '--pipe-to needs a command'],
  ['cat -c --cursor-file c --pipe-to cat', 'cannot be used with --count'],
  ['cat -r --cursor-file c --pipe-to cat', 'cannot be used with --reverse'],
  ['cat -n --cursor-file c --pipe-to cat', 'cannot be used with --number'],
  ['tail --cursor-file c --pipe-to cat', 'only with -f'],
  ['cat - --cursor-file c --pipe-to cat', 'a pipe cannot be resumed'],
  ['tail -f - --cursor-file c --pipe-to cat', 'a pipe cannot be resumed'],
  ['cat --cursor-file none/c --pipe-to cat', 'Cannot use --cursor-file none/c'],
  ['stats --pipe-to cat', '--pipe-to is only for'],
])('%s is wrong usage', (words, message) => {
  const { cwd, has } = setUp();
  const { status, stdout, stderr } = shell(`echo a | get-logs ${words}`, { cwd });
  expect([status, stdout, stderr, has('c')]).toEqual([2, '', expect.stringContaining(message), false]);
});

describe('following', () => {
  test('tries the same batch with growing pauses, and rotation meanwhile loses nothing', async () => {
    const { begin, at, seqs, batches } = setUp({ 'logs/app.log': numbered(1, 5), down: '' });
    const running = begin('tail -f', KEEP_IF_UP);
    await until(() => running.stderr.includes('again in 0.5 s'));
    appendFileSync(at('logs/app.log'), numbered(6, 10));
    renameSync(at('logs/app.log'), at('logs/app.log.1'));
    writeFileSync(at('logs/app.log'), numbered(11, 15));
    await until(() => running.stderr.includes('again in 2 s'));
    appendFileSync(at('logs/app.log'), numbered(16, 20));
    writeFileSync(at('logs/app.log.2.gz'), gzipSync(readFileSync(at('logs/app.log.1'))));
    rmSync(at('logs/app.log.1'));
    copyFileSync(at('logs/app.log'), at('logs/app.log.1'));
    truncateSync(at('logs/app.log'));
    appendFileSync(at('logs/app.log'), numbered(21, 25));
    rmSync(at('down'));
    await until(() => seqs().includes(25));
    expect([seqs(), batches()[0]]).toEqual([range(1, 25), numbered(1, 5)]);
    expect(running.stderr).toMatch(/status 1\. Trying the same batch again in 1 s\.\n.*\n.*has now taken the batch/);
  });

  test('reads no further than the next batch while the command fails', async () => {
    const { begin, cwd } = setUp({ 'logs/app.log': numbered(1, 20_000) });
    const running = begin('tail -f', 'false', '-n', '20000', '--batch', '100');
    await until(() => running.stderr.includes('again in 1 s'));
    const batchFiles = new Set(openFilesIn(join(cwd, '.get-logs-'), running.child.pid));
    expect([...batchFiles].length).toBeGreaterThan(0);
    expect([...batchFiles].length).toBeLessThanOrEqual(3);
  });

  test('sends batches while a writer never pauses', async () => {
    const { begin, at, seqs, batches, has } = setUp({ 'logs/app.log': '' });
    begin('tail -f', KEEP);
    await until(() => has('cursor'));
    let count = 0;
    await until(() => {
      count++;
      appendFileSync(at('logs/app.log'), numbered(count, count));
      return batches().length >= 2;
    });
    await until(() => seqs().includes(count));
    expect(seqs()).toEqual(range(1, count));
    expect(batches().length).toBeLessThan(count / 4);
  });

  test('passes entries that a filter dropped', async () => {
    const { begin, at, rest, has } = setUp();
    begin('tail -f', 'touch ran', '-l', 'error');
    await until(() => has('cursor'));
    appendFileSync(at('logs/app.log'), numbered(6, 9));
    await until(() => rest().length === 0);
    expect(has('ran')).toBe(false);
  });

  test.each([
    ['-n 2', { 'logs/app.log': numbered(1, 5) }, 4],
    ['-n 0', { 'logs/app.log': numbered(1, 5) }, 6],
    ['-n 4', { 'logs/app.log.1': numbered(1, 3), 'logs/app.log': numbered(4, 5) }, 2],
    ['-n 2', { 'logs/.keep': '' }, 6],
  ])('loses nothing if its first run is killed before any success: %s', async (last, files, first) => {
    const { begin, at, has, seqs } = setUp(files);
    const killed = begin(`tail -f ${last}`, 'touch started; false');
    await until(() => has('cursor'));
    appendFileSync(at('logs/app.log'), numbered(6, 20));
    await until(() => has('started'));
    killed.child.kill('SIGKILL');
    await killed.exited;
    appendFileSync(at('logs/app.log'), numbered(21, 40));
    begin(`tail -f ${last}`, KEEP);
    await until(() => seqs().includes(40));
    expect(seqs()).toEqual(range(first, 40));
  });
});

describe.each(THREADS)('a signal, on %s', (_thread, more) => {
  const FILES = { 'logs/app.log': numbered(1, 6000) };
  const VERBS = [
    ['cat', 2],
    ['tail -f -n 6000', 0],
  ];

  test.each(VERBS)('lets the command of %s finish, and starts no other', async (verb, status) => {
    const { begin, at, has, seqs, rest } = setUp(FILES);
    const running = begin(verb, KEEP_LATER, '--batch', '2000', ...more);
    await until(() => has('started'));
    // As Ctrl-C does, to the whole process group.
    process.kill(-running.child.pid, 'SIGINT');
    await until(() => running.stderr.includes('Waiting for the command'));
    writeFileSync(at('go'), '');
    expect([(await running.exited)[0], seqs(), rest()]).toEqual([status, range(1, 2000), range(2001, 6000)]);
  });

  test.each(VERBS)('ends a command of %s that does not finish', async (verb, status) => {
    const { begin, at, has, rest } = setUp(FILES);
    const running = begin(verb, `trap '' TERM; ${KEEP_LATER}`, ...more);
    await until(() => has('started'));
    running.child.kill('SIGTERM');
    expect([(await running.exited)[0], rest()]).toEqual([status, range(1, 6000)]);
    await until(() => !isAlive(readFileSync(at('pid'), 'utf8').trim()));
  });

  test('that kills get-logs leaves the command its whole batch', async () => {
    const { begin, at, has, batches, rest } = setUp(FILES);
    const running = begin('cat', KEEP_LATER, '--batch', '4000', ...more);
    await until(() => has('started'));
    running.child.kill('SIGKILL');
    await until(() => running.child.signalCode);
    writeFileSync(at('go'), '');
    await running.exited;
    expect([batches(), rest()]).toEqual([[numbered(1, 4000)], range(1, 6000)]);
  });
});

test('a signal ends grep while its pattern keeps a thread busy', async () => {
  const { begin, at, has } = setUp({ 'logs/a.log': 'aa\n', 'logs/b.log': `${'a'.repeat(60)}b\n` });
  const running = begin('grep ^(a+)+$ logs/a.log logs/b.log', KEEP, '--batch', '1');
  await until(() => has('got/0') || openFilesIn(at('.get-logs-'), running.child.pid).length > 0);
  running.child.kill('SIGTERM');
  expect((await running.exited)[0]).toBe(2);
});
