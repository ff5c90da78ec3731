import { run } from './support/command';
import { folder, ndjson, START } from './support/files';
import { logsOf } from './support/library';

const holding = (key, values) =>
  ndjson(...values.map((value, seq) => ({ time: START + seq, msg: `${value}`, [key]: value })));
const on = (content, ...args) => run([...args, 'a.log'], { cwd: folder({ 'a.log': content }) });

describe('values with a unit', () => {
  const DURATIONS = ['900ns', '85µs', '9ms', '1001 ms', '2.4s', '1m30s', '2h'];
  const SIZES = ['512B', '1kB', '1KiB', '1.5 MB', '2GiB', '1TiB'];

  test.each([
    ['v>500ms', ['1001 ms', '2.4s', '1m30s', '2h']],
    ['v<0.1ms', ['900ns', '85µs']],
    ['v=1.001s', ['1001 ms']],
    ['v>=90s', ['1m30s', '2h']],
    ['v>1000B', ['1KiB', '1.5 MB', '2GiB', '1TiB']],
    ['v=1024B', ['1KiB']],
    ['v>2GB', ['2GiB', '1TiB']],
  ])('%s', async (where, expected) => {
    const { messages } = logsOf({ 'a.log': holding('v', [...DURATIONS, ...SIZES, 700, 'slow']) });
    expect(await messages({ where })).toEqual(expected);
    expect(await messages({ filter: where })).toEqual(expected);
  });

  test.each([
    [['500us', '9ms', '2.4s'], { count: 3, min: 0.5, max: 2400 }, 'v (ms)'],
    [['1kB', '1KiB'], { count: 2, min: 1000, max: 1024 }, 'v (bytes)'],
  ])('stats summarises %j', (values, summary, heading) => {
    const content = holding('v', values);
    expect(JSON.parse(on(content, 'stats', '--field', 'v', '-o', 'json').stdout).field).toMatchObject(summary);
    expect(on(content, 'stats', '--field', 'v', '-o', 'pretty').stdout).toContain(heading);
  });

  test('a unit may be spelled out', async () => {
    const { messages } = logsOf({ 'a.log': holding('v', ['3 seconds', '2 minutes', '1 hour', '9 mice']) });
    expect(await messages({ where: 'v>5s' })).toEqual(['2 minutes', '1 hour']);
  });

  test('stats warns of a field that mixes kinds', async () => {
    const { logs, codes } = logsOf({ 'a.log': holding('v', ['9ms', '1kB']) });
    await logs.stats({ field: 'v' });
    expect(codes()).toEqual(['MIXED_UNITS']);
  });

  test.each([
    [DURATIONS, 'v>500', "'v>500ms'"],
    [SIZES, 'v>500', "'v>500B'"],
    [[700, '2.4s'], 'v>500', "'v>500ms'"],
    [[700], 'v>0.5s', "'v>500'"],
  ])('a note names the fix where only one side has a unit: %j, %s', (values, where, fix) => {
    expect(on(holding('v', values), 'cat', '-w', where)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(fix),
    });
  });
});

describe('a level in a condition', () => {
  const content = holding('level', ['info', 'audit', 'trade', 'error']);

  test.each(['level>=errors', 'level<wran', 'level=erorr', 'level!=erorr', 'level in (warn, erorr)'])(
    '%s is an error',
    (filter) => {
      for (const command of [['cat'], ['cat', '-c'], ['stats'], ['tail'], ['tail', '-f']])
        expect(
          run([...command, '-W', filter, '.'], { cwd: folder({ 'a.log': content }), timeout: 20_000 }),
          `${command}`,
        ).toMatchObject({
          status: 2,
          stdout: '',
          stderr: expect.stringContaining('warn, error, fatal'),
        });
    },
  );

  test('a slip is an error on a pipe too', () => {
    expect(run(['cat', '-', '-w', 'level=erorr'], { input: content }).status).toBe(2);
    expect(run(['cat', '-', '-w', 'level=trade'], { input: content }).status).toBe(0);
  });

  test.each(['audit', 'trade'])("the logs' own level %s is no slip, also outside the window", async (word) => {
    const { messages } = logsOf({ 'a.log': content });
    expect(await messages({ where: `level=${word}` })).toEqual([word]);
    expect(await messages({ where: `level=${word}`, since: START + 3 })).toEqual([]);
  });

  test.each(['eror', 'ERR', 'Error'])("a logger's spelling such as %s means the level", async (word) => {
    expect(await logsOf({ 'a.log': content }).messages({ where: `level=${word}` })).toEqual(['error']);
  });

  test('a word that is like no level gets a note', () => {
    expect(on(content, 'cat', '-w', 'level=billing')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('No entry has the level "billing"'),
    });
  });
});

test.each(['1e30', '-1e18', '{"epochSecond":1773136800,"nanoOfSecond":1e30}', '"9999-12-31T23:59:59-19:00"'])(
  'the time %s ends no run',
  (time) => {
    const content = `${holding('v', ['a'])}{"time":${time},"msg":"b"}\n${holding('v', ['c'])}`;
    expect(on(content, 'cat', '-o', 'csv', '--fields', 'time,message').stdout).toMatch(/,a\r?\n.*,b\r?\n.*,c\r?\n$/);
    for (const command of ['cat', 'stats', 'patterns'])
      expect(on(content, command, '-o', 'pretty').status, command).toBe(0);
  },
);
