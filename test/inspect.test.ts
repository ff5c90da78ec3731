import { appendFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, run, start } from './support/command';
import { folder, ndjson, numbered, range, START, until } from './support/files';
import { logsOf } from './support/library';

const lines = (count, line) =>
  range(1, count)
    .map((index) => `${line(index)}\n`)
    .join('');
const BARE = lines(5, (index) => `2026-03-10 10:00:0${index} served page`);
const inspect = (args, options) => JSON.parse(run(['inspect', '-o', 'json', ...args], options).stdout);
const reasons = ({ leftOut }) => Object.fromEntries(leftOut.map(({ file, reason }) => [basename(file), reason]));

describe('inspect', () => {
  test('samples both ends, and says why files are left out', async () => {
    const cwd = folder({
      'a.log': numbered(10, 9000) + numbered(9001, 9001, { req: { id: 7 } }),
      'a.log.1': numbered(1, 9),
      'a.log.1.gz': gzipSync(numbered(1, 9)),
      'b.log': Buffer.from('\x01\x02a\x03'.repeat(99)),
      'notes.txt': 'words\n',
      'old/c.log': BARE,
    });
    const result = inspect([], { cwd });
    const [first, last] = [1, 9001].map((seq) => new Date(START + seq * 1000));
    expect(result.series).toMatchObject([
      { files: 2, first: first.toISOString(), last: last.toISOString(), envelopes: [], withTime: 1, withLevel: 1 },
    ]);
    expect(result.series[0].fields).toMatchObject([
      { path: 'seq', type: 'number', share: 1, examples: [1, 2, 3] },
      { path: 'req.id', examples: [7] },
    ]);
    expect(reasons(result)).toEqual({
      'a.log.1.gz': 'a copy or twin of another file',
      'b.log': 'binary data',
      'notes.txt': 'not named like a log, and without times',
      old: 'a subfolder, and reading is not recursive',
    });
    expect(reasons(inspect(['--limit', '1'], { cwd }))['a.log.1']).toMatch('limit');
    expect(reasons(inspect(['--name', 'b.log'], { cwd }))['a.log']).toMatch('names');
    expect(reasons(inspect(['--since', '2026-03-10T01:00'], { cwd }))['a.log.1']).toMatch('window');
    expect(reasons(inspect(['gone.log'], { cwd }))['gone.log']).toMatch('unreadable');
    expect((await logsOf(cwd).logs.inspect()).series).toMatchObject([{ first, last }]);
  });

  test('reads a pipe, and draws safely within 80 columns', () => {
    const input = ndjson({ time: START, sev: 'warn', msg: 'm', ['\x1b]0;'.repeat(30)]: '\x07'.repeat(200) });
    expect(inspect(['-', '--level-key', 'sev'], { input }).series).toMatchObject([{ series: 'stdin', withLevel: 1 }]);
    const { stdout } = run(['inspect', '-'], { input, env: { COLUMNS: '80' } });
    expect(stdout).toContain('100% with a time');
    expect(stdout).not.toMatch(/[\x07\x1b]|.{81}/);
  });
});

describe('notes about series', () => {
  test.each(['cat', 'grep e', 'tail', 'stats', 'cat -c', 'cat -C 1'])('%s names one without levels', (words) => {
    const cwd = folder({ 'a.log': numbered(1, 3), 'web.log': BARE });
    const { status, stderr } = run([...words.split(' '), '-l', 'info'], { cwd });
    expect(status).toBe(0);
    expect(stderr).toMatch(/^get-logs: Passed over series web\b.*a level.*get-logs inspect.*--line-format.\n$/);
  });

  test('one entry with the field is enough, though it does not match', () => {
    const deep = numbered(1, 20_000) + numbered(1, 1, { status: 200 }) + numbered(1, 20_000);
    const cwd = folder({
      'a.log': numbered(1, 1, { status: 500 }),
      'deep.log': deep,
      'none.log': numbered(1, 20_000, { msg: 'other' }),
    });
    const { stderr } = run(['cat', '-w', 'status=500', '-g', 'status'], { cwd });
    expect(stderr).toMatch(/^get-logs: Passed over series none[^,]*: no entry read there has a field "status".*\n$/);
    expect(run(['cat', '-w', 'status!=500'], { cwd }).stderr).toBe('');
  });

  test('hundreds of series share a line', () => {
    const files = Object.fromEntries(range(1, 200).map((index) => [`s${index}x.log`, 'words\n']));
    const cwd = folder({ ...files, 'a.log': numbered(1, 3) });
    for (const flag of ['--level=info', '--since=2001-01-01'])
      expect(run(['cat', flag], { cwd }).stderr).toMatch(/^.* and 197 more.*\n$/);
  });

  test('unrecognised starts are noted, and stacks and long messages are not', () => {
    const head = '2026-03-10 10:00:00 ERROR failed';
    const cwd = folder({
      'odd.log': lines(20, () => `${head}\n${lines(3, (index) => `#${index} worker INFO done`)}`),
      'sql.log': lines(60, () => `${head}\nSELECT a\nFROM b\nWHERE c`),
      'stack.log': lines(60, () => `${head}\nTypeError: no\n    at a (b.js:1:2)\nCaused by: x`),
    });
    expect(run(['cat'], { cwd }).stderr).toMatch(/^get-logs: Many unindented lines in series odd[^,]* were.*\n$/);
  });

  test('following names a series that appears later', async () => {
    const cwd = folder({ 'a.log': numbered(1, 3) });
    const running = start([CLI, 'tail', '-f', '-l', 'info'], { cwd });
    await until(() => running.stdout !== '');
    appendFileSync(join(cwd, 'web.log'), BARE);
    await until(() => running.stderr.endsWith('\n'));
    expect(running.stderr).toContain('Passed over series web');
  });

  test('the library advises a handler, which cannot fail the call', async () => {
    const onWarning = vi.fn(() => {
      throw new Error('strict');
    });
    const { seqs } = logsOf({ 'a.log': numbered(1, 2), 'web.log': BARE }, { onWarning });
    expect(await seqs({ level: 'info' })).toEqual([1, 2]);
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'NO_LEVELS' }]]);
  });
});

test('a series that the filter leaves out on purpose is not said to be passed over', () => {
  const dir = folder({ 'a.log': '{"time":1773100800000,"status":500}\n', 'b.log': '{"time":1773100800000}\n' });
  const notes = (filter) => run(['cat', dir, '-W', `status=500 and ${filter}`]).stderr;
  expect([notes('series=a'), notes('not series in (b, c)')]).toEqual(['', '']);
  expect(notes('(series=a or level>=warn)')).toContain('Passed over series b');
});
