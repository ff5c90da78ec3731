import { logsOf } from '../../../../../test/support/library';
import { LEVELS, rankOf } from './levels';

const AT = '2026-03-10T10:00:00.000Z';
const open = (lines, options) => logsOf({ 'a.log': [`${lines.join('\n')}\n`, '2026-03-20'] }, options);
const brief = ({ time, level, message }) => [time?.toISOString() ?? null, level, message];
const read = async (...lines) => (await open(lines).entries()).map(brief);

const SENTENCES = [
  ['Error rate: 0%', null],
  ['Error Rate: 0%', null],
  ['Error handler registered', null],
  ["{ error: 'timeout' }", null],
  ['counts { INFO: 3, ERROR: 0 }', null],
  ['Error handling is on', null],
  ['Error 404 page built', null],
  ['Warning emails sent', null],
  ['Debug mode is off', null],
  ['Trace id abc', null],
  ['Alert sent to user 7', null],
  ['Critical CSS generated', null],
  ['Errors: 0', null],
  ['error: null', null],
  ['npm install finished', null],
  ['Error: boom', 'error'],
  ['TypeError: no cart', 'error'],
  ['Error [ERR_X]: boom', 'error'],
  ['Error fetching user 7', 'error'],
  ['Error handling request: timeout', 'error'],
  ['Error in worker 2', 'error'],
  ['Fatal error in worker 2', 'fatal'],
  ['(node:7) [DEP0005] DeprecationWarning: Buffer() is deprecated', 'warn'],
  ['(node:7) MaxListenersExceededWarning: Possible leak', 'warn'],
  ['(node:7) Warning: careful', 'warn'],
];

test.each(SENTENCES)('%j keeps its words, and has the level %s', async (words, level) => {
  expect(await read(words)).toEqual([[null, level, words]]);
  expect(await read(`${AT} ${words}`)).toEqual([[AT, level, words]]);
});

test.each([
  ['error: boom', null, 'error', 'boom'],
  ['ERROR: boom', null, 'error', 'boom'],
  ['Trace: who calls', null, 'trace', 'who calls'],
  ['{"status":"error","message":"no cart"}', null, null, 'no cart'],
  ['{"alarm":{"level":"error"},"message":"set"}', null, null, 'set'],
  [`{ message: 'Disk full', severity: 'critical', time: '${AT}' }`, AT, 'fatal', 'Disk full'],
  ['2026-03-10 10:00:00.000 UTC [7] LOG:  ready', AT, 'info', 'ready'],
  ['2026-03-10 10:00:00.000 UTC [7] ann@shop ERROR:  no table', AT, 'error', 'no table'],
  ['2026-03-10 10:00:00.000 UTC [7] PANIC:  no disk', AT, 'fatal', 'no disk'],
  [`${AT} error: null is no cart`, AT, 'error', 'null is no cart'],
  [`${AT} Error   disk full`, AT, 'error', 'disk full'],
  [`${AT} app:db:error lost`, AT, 'error', 'lost'],
  [`${AT} app:warn slow`, AT, 'warn', 'slow'],
  [`${AT} app:errors none`, AT, null, 'app:errors none'],
  ['npm error code E404', null, 'error', 'npm error code E404'],
  ['npm ERR! code E404', null, 'error', 'npm ERR! code E404'],
  ['npm warn deprecated a@1', null, 'warn', 'npm warn deprecated a@1'],
  ['[3/10/2026] [10:00:00 AM] › ✖  error     lost', AT, 'error', 'lost'],
  ['[2026-3-10] [10:00:00] › ✖  error     lost', AT, 'error', 'lost'],
])('%j', async (line, ...right) => {
  expect(await read(line)).toEqual([right]);
});

test.each(['10:11:22:1122', '10:05:07:57'])('the end of %s is no part of the header', async (clock) => {
  const [{ time, level, message, fields }] = await open([`2026-03-10 ${clock} info: up`]).entries();
  expect([time, level, message, fields]).toEqual([new Date(`2026-03-10T${clock.slice(0, 8)}Z`), 'info', 'up', {}]);
});

test("the space before Next.js's marks is no indentation", async () => {
  const entries = await read(' ✓ Ready', ' ⚠ slow', ' ○ Compiling', ' ⨯ lost', ' GET /cart 500 in 20ms');
  expect(entries.map(([, level]) => level)).toEqual(['info', 'warn', null, 'error', null]);
});

test.each([
  `token expires ${AT}`,
  `Server started at ${AT} with 4 workers`,
  `user 7 joined ${AT} as admin`,
  `user { id: 7, createdAt: ${AT} }`,
  `{ message: 'Disk full', severity: 'critical', time: '${AT}' }`,
  JSON.stringify({ message: 'Disk full', severity: 'critical', time: AT }, null, 2),
])('data among printed lines gives no time or level: %j', async (data) => {
  const entries = await read('listening', data, 'loading', data, 'done');
  expect(entries.filter(([time, level]) => time || level)).toEqual([]);
});

const RECORDS = [
  ['"level":"log"', 'info'],
  ['"error_severity":"LOG"', 'info'],
  ['"error_severity":"PANIC"', 'fatal'],
  ['"type":"info","level":3', 'info'],
  ['"type":"ready","level":3', 'info'],
  ['"type":"warn","level":1', 'warn'],
  ['"type":"login","level":3', 'error'],
  ['"metadata":{"level":"error"}', 'error'],
  ['"ctx":{"app":{"logLevel":"WARN"}}', 'warn'],
  ['"player":{"level":50}', null],
  ['"ticket":{"severity":"critical"}', null],
  ['"status":"error"', 'error'],
  ['"status":"error","level":"info"', 'info'],
  ['"status":500', null],
  ['"status":"500"', null],
  ['"status":"ok"', null],
  ['"status":"success"', null],
].map(([members, level]) => [`{"time":"${AT}","message":"hi",${members}}`, level]);

test.each(RECORDS)('%s has the level %s', async (line, level) => {
  expect(await read(line)).toEqual([[AT, level, 'hi']]);
});

test.each([
  ['{"instant":{"epochSecond":1773136800,"nanoOfSecond":1e30},"message":"hi"}', {}],
  ['{"instant":{"epochSecond":1773136800,"nanoOfSecond":-1e30},"message":"hi"}', {}],
  ['{"time":1e30,"message":"hi"}', {}],
  ['{"time":9999999999999999,"message":"hi"}', { timeFormat: 'x' }],
  ['{"time":99999999999999,"message":"hi"}', { timeFormat: 'X' }],
])('a time that no Date can hold is none: %s', async (line, options) => {
  expect((await open([line]).entries(options)).map(brief)).toEqual([[null, null, 'hi']]);
});

// Enough lines for the kernel, its prefilters and templates to be used.
describe('shortcuts agree with the plain reading', () => {
  const consola = (type, level) => `{"date":"${AT}","args":["hi"],"type":"${type}","level":${level},"tag":""}`;
  const records = [...RECORDS.map(([line]) => line), consola('info', 3), consola('box', 3), consola('error', 0)];
  const texts = [...SENTENCES.map(([words]) => words), 'error: lost', 'error: no', 'error: timeout', 'Error Disk full'];

  test.each([
    ...[0, 1, 3, 7, 11].map((index) => [RECORDS[index][0], records]),
    [consola('info', 3), records],
    ...['error: lost', 'error: timeout', 'Error Disk full', 'Info up'].map((usual) => [
      `${AT} ${usual}`,
      texts.map((words) => `${AT} ${words}`),
    ]),
  ])('among lines like %s', async (usual, others) => {
    const { entries, logs } = open(others.flatMap((line) => [...Array(150).fill(usual), line]));
    const all = await entries();
    for (const level of LEVELS.slice(2)) {
      const right = all.filter((entry) => rankOf(entry.level) >= rankOf(level)).map(({ offset }) => offset);
      expect((await entries({ level })).map(({ offset }) => offset)).toEqual(right);
      expect((await logs.stats({ level })).total).toBe(right.length);
    }
  });
});
