import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ndjson, numbered, range } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';

const seriesOf = async (names, selection) => {
  const files = await logsOf(Object.fromEntries(names.map((name, index) => [name, numbered(index, index)]))).logs.files(
    selection,
  );
  return [...new Set(files.map(({ series }) => series))];
};

test.each([
  [
    'a',
    [
      'a-2024-03-01.log.gz',
      'a-2024-03-01.log.2.gz',
      'a-2024-03-01.log.10',
      'a-2024-03-01.1.log',
      'a.2024-03-01.1',
      'a.log',
    ],
  ],
  [
    'app',
    [
      'app-2026-03-10T18-30-00.000.log',
      'app-2026-03-10-1.log',
      'app-2026-03-10-12.log',
      'app_20260310.log',
      'app.log-20260310-1773151200',
      'app.log.1773151200',
    ],
  ],
  ['0', ['0.log.20260310-050000.gz', '0.log']],
  ['app', ['app.log', 'app1.log', 'app-2.log', 'app.3.log', 'app.LOG.4.GZ', 'app.log.old']],
  ['app', ['app-10-Mar-2026.log', 'app-2026-W11.log', 'app-2026-03.log', 'app-25.03.2026.log', 'app-2026-02-30.log']],
  ['shop-out', ['shop-out__2026-03-10_00-00-00.log.gz', 'shop-out__2026-03-11_12-00-03.log', 'shop-out.log']],
  ['app-out-0', ['app-out-0__2026-03-10_12-00-03.log', 'app-out-0.log']],
  ['app', ['app--2026-03-10.log', 'app - 2026-03-11.log', '2026-03-12__app.log', 'app.log']],
  ['log', ['2026-03-10.log', '2026-03-11.log']],
])('one series, %s: %j', async (series, names) => {
  expect(await seriesOf(names)).toEqual([series]);
});

test('numbers that are no counters keep series apart', async () => {
  expect(await seriesOf(['worker1.log', 'worker2.log', '10.0.0.1.log', '10.0.0.2.log'])).toEqual([
    'worker1',
    'worker2',
    '10.0.0.1',
    '10.0.0.2',
  ]);
});

test('nor do ports join them', async () => {
  expect(await seriesOf(['app-3000.log', 'app-3001.log'])).toEqual(['app-3000', 'app-3001']);
});

test('files tells the date, the size and, by content, the compression', async () => {
  const archive = gzipSync(numbered(1, 1));
  const { logs, dir } = logsOf({ 'a-2026-03-10.log': archive, 'a-2023-02-30.log': numbered(2, 2) });
  expect(await logs.files()).toEqual([
    {
      path: join(dir, 'a-2026-03-10.log'),
      series: 'a',
      date: new Date('2026-03-10'),
      size: archive.length,
      compressed: true,
    },
    { path: join(dir, 'a-2023-02-30.log'), series: 'a', date: null, size: numbered(2, 2).length, compressed: false },
  ]);
});

test("each of a cluster's processes has its own series, before and after a rotation", async () => {
  const live = ['app-out-2.log', 'app-out-3.log'];
  expect(await seriesOf(live)).toEqual(['app-out-2', 'app-out-3']);
  expect(await seriesOf(['app-out-2__2026-03-10_12-00-03.log', ...live, 'app-out.log'])).toEqual([
    'app-out-2',
    'app-out-3',
    'app-out',
  ]);
});

test("a rotator's audit file is known by its content, and an audit log is read", async () => {
  const audit = { keep: { days: true, amount: 14 }, auditLog: 'x', files: [{ date: 1773136800000, name: 'a.log' }] };
  const { seqs, listed, warnings } = logsOf({
    'prod_audit.json': numbered(1, 1),
    '2026-03-10-audit.json': numbered(2, 2),
    'a-2026-03-10-audit.json': JSON.stringify(audit, null, 4),
    'audit.json': JSON.stringify(audit),
    'rotation.log': JSON.stringify(audit, null, 4),
    'status.log': 'logrotate state -- version 2\n"/var/log/a.log" 2026-3-10-0:0:0\n',
  });
  expect([await seqs(), await listed({ since: '2026-01-01' }), warnings]).toEqual([
    [1, 2],
    ['2026-03-10-audit.json'],
    [],
  ]);
});

test('side files are left out, and a link and its target count once', async () => {
  const { dir, names, warnings } = logsOf({
    'a-2024-03-01.log': numbered(1, 1),
    '.ab20240301cd-audit.json': '{"keep":{}}',
    'a.log.txt': '/var/log/a-2024-03-01.log\n',
    'log20240301.txt': numbered(2, 2),
    'package.json': '{\n  "name": "x"\n}\n',
    'notes.txt': 'remember the milk\n',
    'README.md': '2026-03-10 10:00:00 a changelog\n',
    wtmp: Buffer.alloc(400, '\x01\0\0'),
    blob: Buffer.alloc(400, '\x01\0\0'),
    events: numbered(3, 3),
  });
  symlinkSync('a-2024-03-01.log', join(dir, 'current.log'));
  expect([await names(), warnings]).toEqual([['a-2024-03-01.log', 'log20240301.txt', 'events'], []]);
});

test('what only looks like a log gets a warning, and the rest is read', async () => {
  const { dir, seqs, warnings } = logsOf({ 'a.log': numbered(1, 1), 'binary.log': Buffer.alloc(400, '\x01\0\0') });
  mkdirSync(join(dir, 'folder.log'));
  execFileSync('mkfifo', [join(dir, 'pipe.log')]);
  symlinkSync('nowhere', join(dir, 'dangling.log'));
  symlinkSync('loop.log', join(dir, 'loop.log'));
  expect(await seqs()).toEqual([1]);
  expect(warnings.map(({ message }) => message.replace(/.*: /, '')).sort()).toEqual([
    'it holds binary data, not text.',
    'it is a folder, not a regular file.',
    'it is a named pipe, not a regular file.',
    'it is a symbolic link to nothing.',
    'its symbolic links form a loop.',
  ]);
});

test('recursive finds dated folders and an olddir, and survives a loop', async () => {
  const names = ['2026/03/10/api.log', '2026/03/11/api.log', 'old/app.log.1.gz', 'app.log', 'nginx/access.log'];
  expect(await seriesOf(names)).toEqual(['app']);
  expect(await seriesOf(names, { recursive: true })).toEqual(['api', 'app', 'nginx/access']);
  expect(await seriesOf(names, { nameFormat: '{date}/api.log' })).toEqual(['api']);
  const { dir, seqs } = logsOf({ 'in/a.log': numbered(1, 1) });
  symlinkSync(dir, join(dir, 'in/back'));
  expect(await seqs({ recursive: true })).toEqual([1]);
});

test('day and month are settled by a sibling or the content, or else get a message', async () => {
  const dates = async (files, options) => {
    const { logs, warnings } = logsOf(files, options);
    return [
      (await logs.files()).map(({ date }) => date?.toISOString().slice(0, 10)),
      warnings.map(({ message }) => message.includes('`dateFormat`')),
    ];
  };
  expect(await dates({ 'a-01-02-2020.log': 'x', 'a-13-02-2020.log': 'y' })).toEqual([['2020-02-01', '2020-02-13'], []]);
  expect(await dates({ 'a-01-02-2020.log': '2020-01-02 10:00:00 x' })).toEqual([['2020-01-02'], []]);
  expect(await dates({ 'a-01-02-2020.log': 'x' })).toEqual([[undefined], [true]]);
  expect(await dates({ 'a-01-02-2020.log': 'x' }, { dateFormat: 'DD-MM-YYYY' })).toEqual([['2020-02-01'], []]);
});

test('true twins are read once, and different ones both', async () => {
  const text = numbered(1, 400);
  for (const archive of [gzipSync(text), gzipSync(text).subarray(0, 700), gzipSync(text).subarray(0, 1), '']) {
    const { seqs, warnings } = logsOf({ 'a.log.1': text, 'a.log.1.gz': archive });
    expect([await seqs(), warnings]).toEqual([range(1, 400), []]);
  }
  expect(await logsOf({ 'a.log': numbered(3, 4), 'a.log.gz': gzipSync(numbered(1, 2)) }).seqs()).toEqual([1, 2, 3, 4]);
});

describe.each([0, 150])("a name's date is only a hint, beside %i other files", (others) => {
  const filler = Object.fromEntries(
    range(1, others).map((day) => [
      `z-${new Date(Date.UTC(2020, 0, day)).toISOString().slice(0, 10)}.log`,
      ndjson({ time: Date.UTC(2020, 0, day) }),
    ]),
  );
  const at = (time) => ndjson({ time, msg: time });
  const found = (files, day) => logsOf({ ...filler, ...files }).messages({ since: day, until: day });

  test('a writer in another zone', async () => {
    const files = {
      'a-2024-03-01.log': at('2024-02-29T16:00:00Z'),
      'a-2024-03-02.log': at('2024-03-01T16:00:00Z'),
      'a-2024-03-03.log': at('2024-03-02T16:00:00Z'),
    };
    expect(await found(files, '2024-03-01')).toEqual(['2024-03-01T16:00:00Z']);
  });

  test('a weekly file named after its rotation', async () => {
    const files = {
      'a.log-20240224': at('2024-02-20T00:00:00Z'),
      'a.log-20240302': at('2024-02-25T10:00:00Z'),
      'a.log': at('2024-03-02T10:00:00Z'),
    };
    expect(await found(files, '2024-02-25')).toEqual(['2024-02-25T10:00:00Z']);
  });

  test('tail and limit take the newest', async () => {
    const { logs, names } = logsOf({
      ...filler,
      'a-2024-03-01.log.gz': gzipSync(at('2024-03-01T10:00:00Z')),
      'a.log': at('2024-03-02T10:00:00Z'),
    });
    expect((await logs.tail(2)).map(({ message }) => message)).toEqual([
      '2024-03-01T10:00:00Z',
      '2024-03-02T10:00:00Z',
    ]);
    expect(await names({ limit: 2 })).toEqual(['a-2024-03-01.log.gz', 'a.log']);
    expect((await logs.files({ since: '2024-01-01' })).map(({ compressed }) => compressed)).toEqual([true, false]);
  });
});

test('a file without times is placed by its name, with a warning', async () => {
  const { messages, codes } = logsOf({ 'a-2026-03-10.log': 'old\n', 'a-2026-03-11.log': 'new\n' });
  expect(await messages({ since: '2026-03-11T12:00:00Z' })).toEqual(['new']);
  expect(codes()).toContain('NO_TIMES');
});
