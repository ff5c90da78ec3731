import { GetLogs } from '../packages/core/src/index';
import { hasProgram, onTerminal, run, withoutColours } from './support/command';
import { folder } from './support/files';

const at = (minute) => new Date(Date.UTC(2026, 2, 10, 14, minute));
const line = (minute, level, message) => `${JSON.stringify({ level, message, timestamp: at(minute) })}\n`;
const LOG = [
  line(0, 'info', 'served order 1'),
  line(20, 'warn', 'served order 22'),
  line(30, 'error', 'pool exhausted after 5 tries\n  at connect'),
  line(40, 'info', 'served order 3'),
].join('');
const SERVED = {
  pattern: 'served order <*>',
  count: 3,
  level: 'warn',
  first: at(0),
  last: at(40),
  example: 'served order 1',
};
const POOL = {
  pattern: 'pool exhausted after <*> tries',
  count: 1,
  level: 'error',
  first: at(30),
  last: at(30),
  example: 'pool exhausted after 5 tries',
};

test('the library gives every pattern, the largest, or the new ones', async () => {
  const logs = new GetLogs({ logsDir: folder({ 'a.log': LOG }), timeZone: 'UTC', now: () => at(50) });
  expect(await logs.patterns()).toEqual([SERVED, POOL]);
  expect(await logs.patterns({ top: 1 })).toEqual([SERVED]);
  expect(await logs.patterns({ newSince: '14:30', top: 1 })).toEqual([POOL]);
  expect(await logs.patterns({ newSince: '19min' })).toEqual([]);
  await expect(logs.patterns({ newSince: 'soon' })).rejects.toThrow(/newSince/);
});

test.each([
  ['json', `${JSON.stringify(SERVED)}\n${JSON.stringify(POOL)}\n`],
  ['raw', `3\twarn\t${SERVED.pattern}\n1\terror\t${POOL.pattern}\n`],
])('-o %s, from a file or a pipe', (format, expected) => {
  expect(run(['patterns', '-o', format, folder({ 'a.log': LOG })]).stdout).toBe(expected);
  expect(run(['patterns', '-o', format, '-'], { input: LOG }).stdout).toBe(expected);
});

test('entries without times have empty cells, and are never called new', () => {
  const input = 'job 2 done\njob 1 done\n';
  expect(run(['patterns', '-', '-o', 'csv'], { input }).stdout).toBe(
    'pattern,count,level,first,last,example\njob <*> done,2,,,,job 1 done\n',
  );
  expect(run(['patterns', '-', '--new-since', '1h'], { input })).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('without a time'),
  });
});

test.skipIf(process.platform !== 'linux' || !hasProgram('script')).each([80, 160])(
  'rows fit %i columns, harmlessly',
  (columns) => {
    const cwd = folder({ 'a.log': LOG + line(40, 'info', `bell \x07 ${'and so on '.repeat(30)}`) });
    const screen = onTerminal('patterns', { cwd, columns });
    expect(screen).toContain('served order \x1b[2m<*>');
    expect(screen).not.toContain('\x07');
    const rows = withoutColours(screen).split('\n');
    expect(rows).toContainEqual(expect.stringMatching(/^1 +20\.0% ERROR {9,}█ +pool/));
    expect(Math.max(...rows.map((row) => row.length))).toBeLessThanOrEqual(columns);
  },
);
