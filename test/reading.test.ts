// Small logs of many kinds, through the built command. With `pick`, those values of each entry are compared.
import { gzipSync } from 'node:zlib';
import { run } from './support/command';
import { folder } from './support/files';

const t = (clock) => `2026-03-10T${clock}${clock.length === 8 ? '.000' : ''}Z`;
const one = (name, lines, pick, right, more = [], modified = undefined) => ({
  name,
  files: { 'app.log': lines },
  args: ['cat', '.', ...more],
  pick,
  right,
  modified,
});
const TLM = 'time,level,message';
const COMPOSE = [
  'db-1   | 2026-03-10 10:00:00 ERROR disk full',
  'api-1  | {"level":30,"time":1773136801000,"msg":"up"}',
  'db-1   |     at flush (wal.js:4:1)',
  `api-1  | {"level":"error","message":"no db","timestamp":"${t('10:00:02')}"}`,
];

// biome-ignore format: a table, one case to a row
const CASES = [
  // Names
  {
    name: 'pm2-logrotate names',
    files: { 'shop-out__2026-03-10_00-00-00.log.gz': gzipSync('2026-03-09T10:00:00: a\n'), 'shop-out__2026-03-11_00-00-00.log': ['2026-03-10T10:00:00: b'], 'shop-out.log': ['2026-03-11T10:00:00: c'] },
    args: ['cat', '.', '--name', 'shop-out.log', '--fields', 'series,message'],
    right: ['shop-out\ta', 'shop-out\tb', 'shop-out\tc'],
  },
  {
    name: 'a real log with audit in its name',
    files: { 'prod_audit.json': [`{"timestamp":"${t('10:00:00')}","action":"denied"}`], 'app.log': [`${t('10:00:01')} INFO up`], '.0a1b-audit.json': '{\n  "keep": {},\n  "files": [],\n  "note": "denied"\n}' },
    args: ['grep', '-c', 'denied', '.'],
    right: ['1'],
  },

  // Envelopes
  one('services interleaved by compose', COMPOSE, 'origin,message', [['api-1', 'up'], ['api-1', 'no db']], ['-w', 'origin=api-1']),
  { name: 'a stack with another service in between', files: { 'app.log': COMPOSE }, args: ['cat', '.', '-l', 'error', '-w', 'origin=db-1'], right: [COMPOSE[0], COMPOSE[2]] },
  one('another stream between the parts of a line', [
    `${t('10:00:00')} stdout P {"level":"error","msg":"cart `, `${t('10:00:00')} stderr F plain note`, `${t('10:00:00')} stdout F lost"}`,
  ], 'message', [['cart lost']], ['-l', 'error']),
  {
    name: 'grep for text that Docker escapes',
    files: { 'c-json.log': [`{"log":"GET /a?x=1\\u0026y=2 \\"ok\\"\\n","stream":"stdout","time":"${t('10:00:00')}"}`] },
    args: ['grep', '-c', '-F', 'x=1&y=2 "ok"', '.'],
    right: ['1'],
  },

  // The logger's own keys against the user's
  one('pino with a timestamp in the payload', ['{"level":30,"time":1773136800000,"pid":7,"hostname":"h","timestamp":"2020-01-01T00:00:00Z","msg":"hook"}'], TLM, [[t('10:00:00'), 'info', 'hook']]),
  one('pino with its keys repeated by the payload', ['{"level":50,"time":1773136800000,"pid":7,"hostname":"h","level":20,"time":250000000,"msg":"battery"}'], TLM, [[t('10:00:00'), 'error', 'battery']], ['-l', 'error']),
  one('Serilog with a property named Level', [`{"@t":"${t('10:00:00')}","@mt":"Disk failed","@l":"Error","Level":7}`, `{"@t":"${t('10:00:01')}","@mt":"Queued","Priority":1}`], TLM, [[t('10:00:00'), 'error', 'Disk failed'], [t('10:00:01'), 'info', 'Queued']]),

  // Records
  one('NaN, as Python writes it', [`{"time":"${t('10:00:00')}","level":"error","msg":"bad ratio","ratio":NaN,"top":-Infinity}`], TLM, [[t('10:00:00'), 'error', 'bad ratio']], ['-l', 'error']),
  one('a nested message', [`{"timestamp":"${t('10:00:00')}","level":"WARN","fields":{"message":"slow peer"},"target":"net"}`], TLM, [[t('10:00:00'), 'warn', 'slow peer']]),
  one("winston's logstash format", [`{"@fields":{"level":"error"},"@message":"lost","@timestamp":"${t('10:00:00')}"}`], TLM, [[t('10:00:00'), 'error', 'lost']]),
  one("winston's prettyPrint format", ['{', "  level: 'error',", "  message: 'lost',", `  timestamp: '${t('10:00:00')}'`, '}', '{', "  level: 'info',", "  message: 'up',", `  timestamp: '${t('10:00:01')}'`, '}'], TLM, [[t('10:00:00'), 'error', 'lost'], [t('10:00:01'), 'info', 'up']]),
  one('an OpenTelemetry record', ['{"timeUnixNano":"1773136800000000000","severityNumber":17,"body":{"stringValue":"lost"}}'], TLM, [[t('10:00:00'), 'error', 'lost']]),

  // Where an entry starts
  one('a syslog app named like a level', [`<14>1 ${t('10:00:00')} h app 1 - - up`, `<11>1 ${t('10:00:01')} h HTTP 1 - - upstream down`, '<11>1 - h app 1 - - no clock'], 'level,message', [['error', 'upstream down'], ['error', 'no clock']], ['-l', 'error']),
  one('a short level word', [`INFO[${t('10:00:00')}] up`, `PANI[${t('10:00:01')}] down`], 'time,level', [[t('10:00:00'), 'info'], [t('10:00:01'), 'fatal']]),
  one('a prefix that outgrows 80 columns', [
    '[pid: 7|app: 0|req: 1/1] 192.0.2.1 () {40 vars in 900 bytes} [Tue Mar 10 10:00:00 2026] GET /a',
    '[pid: 71234|app: 0|req: 123456/1234567] 198.151.100.140 () {40 vars in 1900 bytes} [Tue Mar 10 10:00:01 2026] GET /b',
  ], 'time', [[t('10:00:00')], [t('10:00:01')]]),
  one('an indented body with no times', ['info: Shop.Boot[0]', '      Listening', 'fail: Shop.Cart[13]', '      Cart lost'], 'message', [[/Shop\.Cart\[13\]\n +Cart lost$/]], ['-l', 'error']),
  one("MySQL's slow log", [0, 1].flatMap((m) => [`# Time: 2026-03-10T10:0${m}:00.000000Z`, '# User@Host: app[app] @  [192.0.2.4]  Id:  5', '# Query_time: 3.5  Lock_time: 0.0 Rows_sent: 1', 'use shop;', 'SET timestamp=1773136800;', 'select 1 from carts;']), 'time', [[t('10:00:00')], [t('10:01:00')]]),

  // Times
  one('German months', ['28-Feb-2026 23:00:00.000 INFO [main] up', '10-Mär-2026 10:00:00.000 SEVERE [main] pool empty'], 'time,level', [[t('10:00:00'), 'error']], ['-l', 'warn']),
  one('parts without leading zeros', ['2026-3-10 10:16:5 INFO a'], 'time', [[t('10:16:05')]]),
  {
    name: 'a time of day alone, over midnight',
    files: { 'app-2026-03-10.log': ['[23:59:00.100] ERROR (7): lost', '    err: EIO', '[00:01:00.200] INFO (7): up'] },
    args: ['cat', '.'],
    pick: 'time,level',
    right: [[t('23:59:00.100'), 'error'], ['2026-03-11T00:01:00.200Z', 'info']],
    modified: '2026-03-11T00:01:01Z',
  },
  one('the hour that comes twice', ['2026-10-25 02:50:00 INFO a', '2026-10-25 02:10:00 INFO b', '2026-10-25 03:05:00 INFO c'], 'time', [['2026-10-25T00:50:00.000Z'], ['2026-10-25T01:10:00.000Z'], ['2026-10-25T02:05:00.000Z']], ['--tz', 'Europe/Berlin'], '2026-10-25T03:00:00Z'),
  one("an abbreviation that is the given zone's own", ['2026-03-10 18:00:00.000 PST [1] ERROR:  x'], 'time', [[t('10:00:00')]], ['--tz', 'Asia/Manila']),
  one("PHP's date object", ['{"message":"x","level":400,"level_name":"ERROR","datetime":{"date":"2026-03-10 19:00:00.000000","timezone_type":3,"timezone":"Asia/Tokyo"}}'], 'time', [[t('10:00:00')]]),

  // Levels
  one('facility.level', ['Mar 10 10:00:00 box daemon.info app[7]: up', 'Mar 10 10:00:01 box daemon.err app[7]: down'], 'level', [['info'], ['error']]),
  one('Redis', ['71:M 10 Mar 2026 10:00:00.100 * Ready', '71:M 10 Mar 2026 10:01:00.200 # Snapshot failed'], TLM, [[t('10:01:00.200'), 'warn', 'Snapshot failed']], ['-l', 'warn']),
  one('a level among words in brackets', [`${t('10:00:00')} [main ERROR com.shop.Cart] lost`], 'level', [['error']]),

  // Columns
  one('access lines with a host or a spaced user', [
    'shop.example 192.0.2.1 - - [10/Mar/2026:10:00:00 +0000] "GET /a HTTP/1.1" 500 5 "-" "curl/8"',
    'shop.example 192.0.2.1 - Test User [10/Mar/2026:10:00:01 +0000] "GET /b HTTP/1.1" 502 5 "-" "curl/8"',
  ], 'time,status', [[t('10:00:00'), 500], [t('10:00:01'), 502]]),
  one('W3C columns, which are in UTC', ['#Version: 1.0', '#Fields: date time cs-method cs-uri-stem sc-status', '2026-03-10 10:00:00 GET /a 200', '2026-03-10 10:01:00 GET /b 500'], 'time,cs-uri-stem', [[t('10:01:00'), '/b']], ['-w', 'sc-status>=500', '--tz', 'Europe/Berlin']),
  one('an AWS load balancer', ['h2 2026-03-10T10:01:00.000000Z app/shop/1a2b 192.0.2.1:5000 198.51.100.2:80 0.001 0.002 0.000 502 502 10 20 "GET https://shop.example:443/b HTTP/2.0" "curl/8" - -'], 'time,status', [[t('10:01:00'), 502]]),
  {
    name: 'a CSV export with a header',
    files: { 'export.csv': ['Timestamp,Level,Message,Status', `${t('10:00:00')},info,up,200`, `${t('10:01:00')},error,"lost, for ""good""",500`] },
    args: ['cat', 'export.csv', '-l', 'error'],
    pick: 'time,message,Status',
    right: [[t('10:01:00'), 'lost, for "good"', 500]],
  },
  one('a format given by the user', ['E~cart~10.03.2026 10h00~lost'], 'time,level,module,message', [[t('10:00:00'), 'error', 'cart', 'lost']], ['--line-format', '^(?<level>\\w)~(?<module>\\w+)~(?<time>[^~]+)~', '--time-format', 'DD.MM.YYYY HH[h]mm']),

  // Bytes
  one('one stray byte in a UTF-8 line', Buffer.concat([Buffer.from(`${t('10:00:00')} INFO Renée in Zürich `), Buffer.from([0xff, 10])]), 'message', [[/^Renée in Zürich/]]),
  one('half an emoji stays loadable', [`{"time":"${t('10:00:00')}","msg":"hi \\ud83d"}`], 'message', [['hi \ufffd']]),
  { name: 'piped gzip with junk after it', input: Buffer.concat([gzipSync('a\nb\n'), Buffer.from('junk')]), args: ['cat', '-'], right: ['a', 'b'] },
];

test.each(CASES)('$name', ({ files = {}, args, right, pick, input, modified = '2026-03-11T12:00:00Z' }) => {
  const stored = Object.entries(files).map(([name, content]) => [
    name,
    [Array.isArray(content) ? `${content.join('\n')}\n` : content, modified],
  ]);
  const { stdout } = run(pick ? [...args, '-o', 'json'] : args, { cwd: folder(Object.fromEntries(stored)), input });
  const lines = stdout.split('\n').slice(0, -1);
  const valuesOf = (entry) => pick.split(',').map((key) => (key in entry ? entry[key] : entry.fields[key]));
  const matcherOf = (value) => (value instanceof RegExp ? expect.stringMatching(value) : value);
  expect(pick ? lines.map((line) => valuesOf(JSON.parse(line))) : lines).toEqual(
    pick ? right.map((row) => row.map(matcherOf)) : right,
  );
});
