import { logsOf } from '../../../../test/support/library';

const T = '2026-03-10T14:30:05.000Z';
const MS = '2026-03-10T14:30:05.123Z';
const EPOCH = Date.parse(MS);

async function read(content, query, options) {
  const { entries, codes } = logsOf({ 'a.log': [content, '2026-03-11'] }, options);
  const all = await entries(query);
  return Object.assign(
    all.map((entry) => ({ ...entry, time: entry.time?.toISOString() ?? null })),
    { codes: codes() },
  );
}

// biome-ignore format: a table, one line of each format to a row
const FORMATS = [
  ['winston', `{"level":"warn","message":"hi","timestamp":"${MS}","a":1}`, MS, 'warn', 'hi', { a: 1 }],
  ['winston, colourised', `{"level":"\\u001b[31merror\\u001b[39m","message":"hi","timestamp":"2026-03-10 14:30:05"}`, T, 'error', 'hi'],
  ['pino', `{"level":35,"time":${EPOCH},"msg":"hi"}`, MS, 'info', 'hi'],
  ['bunyan', `{"name":"a","level":60,"msg":"hi","time":"${MS}","v":0}`, MS, 'fatal', 'hi', { name: 'a' }],
  ['zap', `{"level":"dpanic","ts":${EPOCH / 1000},"msg":"hi"}`, MS, 'error', 'hi'],
  ['slog', `{"time":"2026-03-10T23:30:05.123456789+09:00","level":"WARN+2","msg":"hi"}`, MS, 'warn', 'hi'],
  ['logrus', `{"level":"warning","msg":"hi","time":"2026-03-10T09:30:05-05:00"}`, T, 'warn', 'hi'],
  ['Serilog compact', `{"@t":"2026-03-10T14:30:05.1230000Z","@mt":"hi {User}","User":"u"}`, MS, 'info', 'hi {User}', { User: 'u' }],
  ['Serilog', `{"Timestamp":"${MS}","Level":"Information","MessageTemplate":"t","RenderedMessage":"hi"}`, MS, 'info', 'hi'],
  ['ECS', `{"@timestamp":"${MS}","log.level":"error","message":"hi"}`, MS, 'error', 'hi'],
  ['ECS, nested', `{"@timestamp":"${MS}","log":{"level":"error"},"message":"hi"}`, MS, 'error', 'hi'],
  ['Monolog', `{"message":"hi","level":250,"level_name":"NOTICE","datetime":"2026-03-10T14:30:05.123456+00:00"}`, MS, 'info', 'hi'],
  ['Monolog 1', `{"message":"hi","level":400,"datetime":{"date":"2026-03-10 14:30:05.123000","timezone":"UTC"}}`, MS, 'error', 'hi'],
  ['Docker', `{"log":"ERROR hi\\n","stream":"stderr","time":"${MS}"}`, MS, 'error', 'hi', { stream: 'stderr' }],
  ['Docker around pino', `{"log":"{\\"level\\":40,\\"msg\\":\\"hi\\",\\"a\\":1}\\n","stream":"stdout","time":"${MS}"}`, MS, 'warn', 'hi', { a: 1 }],
  ['journald', `{"__REALTIME_TIMESTAMP":"${EPOCH}456","PRIORITY":"3","MESSAGE":[104,105]}`, MS, 'error', 'hi'],
  ['other cases and types', `{"TIME":"${EPOCH}","Level":"50","MSG":"hi"}`, MS, 'error', 'hi'],
  ['a duration called time', `{"time":12,"level":"http","msg":"hi"}`, null, 'info', 'hi', { time: 12 }],
  ['logfmt', `time=${MS} level=warn msg="hi \\"you\\"" n=5 id=007`, MS, 'warn', 'hi "you"', { n: 5, id: '007' }],
  ['CRI', `2026-03-10T14:30:05.123456789Z stderr F {"level":"error","msg":"hi"}`, MS, 'error', 'hi', { stream: 'stderr' }],
  ['syslog 3164', `<11>Mar 10 14:30:05 web sshd[42]: hi`, T, 'error', 'hi', { host: 'web', app: 'sshd', pid: 42 }],
  ['syslog file', `Mar 10 14:30:05 web cron: hi`, T, null, 'hi', { app: 'cron' }],
  ['rsyslog', `2026-03-10T15:30:05.123456+01:00 web kernel: hi`, MS, null, 'hi', { host: 'web' }],
  ['syslog 5424', `<164>1 ${MS} web app 7 ID1 [x@1 a="b\\]"] hi`, MS, 'warn', 'hi', { msgid: 'ID1' }],
  ['access', `10.0.0.1 - al [10/Mar/2026:07:30:05 -0700] "GET /a HTTP/1.1" 502 17 "-" "curl/8"`, T, null, 'GET /a HTTP/1.1', { status: 502, method: 'GET', url: '/a', userAgent: 'curl/8' }],
  ['Apache error', `[Tue Mar 10 14:30:05.123456 2026] [core:error] [pid 7] hi`, MS, 'error', '[pid 7] hi'],
  ['nginx error', `2026/03/10 14:30:05 [crit] 7#7: hi`, T, 'fatal', '7#7: hi'],
  ['log4js', `[2026-03-10T14:30:05.123] [WARN] db - hi`, MS, 'warn', 'hi', { logger: 'db' }],
  ['log4js, coloured', `\x1b[33m[2026-03-10T14:30:05.123] [WARN] db - \x1b[39mhi`, MS, 'warn', 'hi'],
  ['Python', `2026-03-10 14:30:05,123 - app.db - CRITICAL - hi`, MS, 'fatal', 'hi', { context: 'app.db' }],
  ['log4j', `2026-03-10 14:30:05,123 [pool 1] DEBUG com.x.Error - hi`, MS, 'debug', 'hi'],
  ['Go', `2026/03/10 14:30:05 hi`, T, null, 'hi'],
  ['glog', `E0310 14:30:05.123456    7 main.go:9] hi`, MS, 'error', 'hi', { source: 'main.go:9' }],
  ['Rails', `W, [2026-03-10T14:30:05.123456 #7]  WARN -- : hi`, MS, 'warn', 'hi'],
  ['Laravel', `[2026-03-10 14:30:05] production.ERROR: hi`, T, 'error', 'hi'],
  ['PostgreSQL', `2026-03-10 15:30:05.123 CET [7] LOG:  hi`, MS, 'info', 'hi'],
  ['PostgreSQL with a user', `2026-03-10 14:30:05.123 UTC [7] al@db FATAL:  hi`, MS, 'fatal', 'hi'],
  ['Serilog text', `2026-03-10 16:30:05.123 +02:00 [ERR] hi`, MS, 'error', 'hi'],
  ['winston printf', `${MS} info: hi`, MS, 'info', 'hi'],
  ['winston simple', `error: hi {"status":500,"timestamp":"${MS}"}`, MS, 'error', 'hi', { status: 500 }],
  ['a logger named like a level', `2026-03-10 14:30:05 - trace - ERROR - hi`, T, 'error', 'hi', { context: 'trace' }],
  ['a thread named like a level', `2026-03-10 14:30:05 [http] ERROR Foo - hi`, T, 'error', 'hi', { context: '[http]' }],
  ['two names before the level', `2026-03-10 14:30:05 [Config] [main] [WARN] hi`, T, 'warn', 'hi'],
  ['a level that could be a name', `2026-03-10 14:30:05 [http] GET / ERROR`, T, 'info', 'GET / ERROR'],
  ['a message that starts like a level', `2026-03-10 14:30:05 [info] ERROR count is 0`, T, 'info', 'ERROR count is 0'],
  ['Celery', `[2026-03-10 14:30:05,123: ERROR/MainProcess] hi`, MS, 'error', 'hi', { context: 'MainProcess' }],
  ['Python with colons', `2026-03-10 14:30:05,123:root:WARNING:hi you`, MS, 'warn', 'hi you', { context: 'root' }],
  ['Python with many columns', `2026-03-10 14:30:05 - app - views.py - handle - 123 - ERROR - hi`, T, 'error', 'hi'],
  ['Python with a thread', `2026-03-10 14:30:05 app views.py:123 MainThread ERROR hi`, T, 'error', 'hi'],
  ['PostgreSQL with colons', `2026-03-10 14:30:05 UTC:10.0.0.1(5432):al@db:[7]:LOG:  hi`, T, 'info', 'hi'],
  ['nested brackets', `2026-03-10 14:30:05 [[ACTIVE] thread '0' for queue 'a (b)'] ERROR hi`, T, 'error', 'hi'],
  ['a protocol', `2026-03-10 14:30:05 [GET / HTTP/1.1] done`, T, null, '[GET / HTTP/1.1] done'],
  ['access behind proxies', `1.1.1.1, 10.0.0.1 - - [10/Mar/2026:14:30:05 +0000] "GET / HTTP/2" 503 0`, T, null, 'GET / HTTP/2', { status: 503 }],
  ['nanoseconds', `2026-03-10T14:30:05.123456789Z [WARN] low disk`, MS, 'warn', 'low disk'],
  ['a level word in the message', `${MS} INFO retrying after error`, MS, 'info', 'retrying after error'],
  ['prose', `${MS} HTTP server had an error`, MS, null, 'HTTP server had an error'],
  ['the level first', `ERROR 2026-03-10 14:30:05 hi`, T, 'error', 'hi'],
  ['a prefix', `web_1  | 2026-03-10 14:30:05 WARN hi`, T, 'warn', 'hi'],
  ['no time', `WARNING:root:hi`, null, 'warn', 'root:hi'],
  ['no format', `just words`, null, null, 'just words'],
];

test.each(FORMATS)('%s', async (_, line, time, level, message, fields = {}) => {
  expect([...(await read(`${line}\n`))]).toMatchObject([{ time, level, message, fields, raw: line, offset: 0 }]);
});

test.each([
  '10.03.2026 14:30:05',
  '3/10/2026 2:30:05 PM',
  '10/03/2026 14:30:05',
  '26/03/10 14:30:05',
  '10-Mar-2026 14:30:05',
  'Tue, 10 Mar 2026 14:30:05 GMT',
  'Mar 10, 2026 2:30:05 PM',
  'Tue Mar 10 2026 23:30:05 GMT+0900',
  'Tue Mar 10 14:30:05 UTC 2026',
  '20260310T143005Z',
  '2026-03-10_14:30:05',
  '2026年3月10日 14:30:05',
  String(Date.parse(T) / 1000),
])('the spelling %s', async (stamp) => {
  expect([...(await read(`${stamp} WARN hi\n`))]).toMatchObject([{ time: T, level: 'warn', message: 'hi' }]);
  expect([...(await read(`{"time":"${stamp}"}\n`))]).toMatchObject([{ time: T }]);
});

test('a date that could be either way round is settled by another line, or gets a warning', async () => {
  expect((await read('01/02/2020 10:00:00 a\n13/02/2020 10:00:00 b\n'))[0].time).toBe('2020-02-01T10:00:00.000Z');
  expect((await read('01/02/2020 10:00:00 a\n')).codes).toEqual(['AMBIGUOUS_DATE']);
  const given = await read('01/02/2020 10:00:00 a\n', { timeFormat: 'DD/MM/YYYY HH:mm:ss' });
  expect([given[0].time, given.codes]).toEqual(['2020-02-01T10:00:00.000Z', []]);
});

test('a missing year comes from the name or the modification time, across New Year', async () => {
  const lines = 'Dec 31 23:59:59 h a: x\nJan  1 00:00:01 h a: y\n';
  for (const files of [{ 'syslog-20210101': lines }, { syslog: [lines, '2021-01-01T00:00:02Z'] }]) {
    expect((await logsOf(files).entries()).map(({ time }) => time.getUTCFullYear())).toEqual([2020, 2021]);
  }
});

test('times without an offset are in the zone given, daylight saving included', async () => {
  const entries = await read('2026-03-08 01:59:00 a\n2026-03-08 03:00:00 b\n', {}, { timeZone: 'America/New_York' });
  expect(entries.map(({ time }) => time)).toEqual(['2026-03-08T06:59:00.000Z', '2026-03-08T07:00:00.000Z']);
});

test('keys can be given', async () => {
  const line = `{"at":{"when":"${T}"},"how":"E","what":"hi","time":"2001-01-01T00:00:00Z","level":"info"}\n`;
  expect([...(await read(line, { timeKey: 'at.when', levelKey: 'how', messageKey: 'what' }))]).toMatchObject([
    { time: T, level: 'error', message: 'hi' },
  ]);
});

test('long integers stay exact, and odd keys stay keys', async () => {
  const [{ fields }] = await read(
    '{"id":12345678901234567890,"note":"x:12345678901234567890","n":1.5,"__proto__":{"a":1}}\n',
  );
  expect(JSON.stringify(fields)).toBe(
    '{"id":"12345678901234567890","note":"x:12345678901234567890","n":1.5,"__proto__":{"a":1}}',
  );
});

describe('continuation lines', () => {
  const error = '2026-03-10 10:00:00 ERROR failed\n    at one\n\n    at two';
  const log = `${error}\n\n2026-03-10 10:00:01 INFO fine\n`;

  test.each([{ level: 'error' }, { grep: 'at two' }, { level: 'error', reverse: true }])(
    'stay with their entry under %j',
    async (query) => {
      expect([...(await read(log, query))]).toMatchObject([
        { raw: error, message: 'failed\n    at one\n\n    at two' },
      ]);
    },
  );

  test.each([
    ['2026-03-10 10:00:00 INFO a', 'worker-1  | 2026-03-10 10:00:01 ERROR b'],
    ['2026-03-10 10:00:00 INFO a', '[worker 1] 2026-03-10 10:00:01 ERROR b'],
    [`info: a {"timestamp":"${T}"}`, `error: ${'long '.repeat(40)}{"timestamp":"${T}"}`],
    ['1.1.1.1 - - [10/Mar/2026:14:30:05 +0000] "GET / HTTP/2" 200 0', 'a request in another format'],
  ])('after %j, do not swallow %j', async (...lines) => {
    expect((await read(lines.join('\n'))).map(({ raw }) => raw)).toEqual(lines);
  });

  test('do not exist in a file without times, nor among JSON lines', async () => {
    expect(await read('one\n  two\n')).toHaveLength(2);
    expect((await read(`{"time":"${T}"}\nError: crash\n  at x\n{"broken\n`)).map(({ raw }) => raw)).toEqual([
      `{"time":"${T}"}`,
      'Error: crash',
      '  at x',
      '{"broken',
    ]);
  });
});

describe('a log as people save it gives the same entries', () => {
  const records = [
    { time: T, level: 'info', msg: 'café', req: { n: [{ a: 1 }] } },
    { time: MS, level: 'error', msg: 'b' },
  ];
  const clean = records.map((record) => `${JSON.stringify(record)}\n`).join('');
  const essence = (entries) =>
    entries.filter(({ time }) => time).map(({ time, level, message, fields }) => ({ time, level, message, fields }));

  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${clean}`,
      'a mark on every line': clean.replace(/^(?=.)/gm, '\ufeff'),
      'UTF-16 and CRLF': Buffer.from(`\ufeff${clean.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'windows-1252': Buffer.from(clean, 'latin1'),
      'CR alone': clean.replaceAll('\n', '\r'),
      'blank lines': `\n \n${clean.replaceAll('\n', '\n\n')}`,
      'a banner': `> app@1.0.0 start\n> node server.js\n\n${clean}`,
      colours: clean.replace(/^.+$/gm, '\x1b[32m$&\x1b[0m'),
      'indented records': records.map((record) => JSON.stringify(record, null, 2)).join('\n'),
      'an indented array': JSON.stringify(records, null, 4),
      'an array, a record to a line': `[\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n]\n`,
    }),
  )('%s', async (_, content) => {
    const expected = essence(await read(clean));
    expect(essence(await read(content))).toEqual(expected);
    expect(essence(await read(content, { reverse: true })).reverse()).toEqual(expected);
  });

  test('offsets count the byte-order mark', async () => {
    expect((await read(`\ufeff${clean}`))[0].offset).toBe(3);
  });
});

describe('limits', () => {
  test('a record nested too deep stays as text, with a warning', async () => {
    const entries = await read(`{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}\n`);
    expect([entries.length, entries[0].fields, entries.codes]).toEqual([1, {}, ['LIMIT_EXCEEDED']]);
  });

  test('an entry that is too long is split, and no line is lost', async () => {
    const content = `2026-03-10 10:00:00 ERROR failed\n${`  ${'x'.repeat(997)}\n`.repeat(20_000)}`;
    for (const reverse of [false, true]) {
      const entries = await read(content, { reverse });
      expect(entries.length).toBeGreaterThan(1);
      expect(entries.reduce((length, { raw }) => length + raw.length + 1, 0)).toBe(content.length);
    }
    expect((await read(content)).codes).toEqual(['LIMIT_EXCEEDED']);
  });

  test('a line that is too long is named, and the rest is read', async () => {
    const { messages, warnings } = logsOf({ 'a.log': `one\n${'x'.repeat(5000)}\nthree\n` });
    expect(await messages({ maxLineLength: 100 })).toEqual(['one', 'three']);
    expect(warnings).toMatchObject([{ code: 'LINE_TOO_LONG', message: expect.stringContaining('line 2') }]);
  });
});
