import { logsOf } from '../../../../../test/support/library';
import { TimestampReader } from '../../time/timestamps';
import { Zone } from '../../time/zone';
import { findStamp, parseFreeText } from './free-text';

const TIME = Date.UTC(2026, 2, 10, 10);
const T = '2026-03-10 10:00:00';
const times = new TimestampReader(new Zone('UTC'), { latest: Date.UTC(2026, 3), day: Date.UTC(2026, 2, 10) });
const parse = (line, anyPrefix = false) => parseFreeText(line, findStamp(line, times, anyPrefix));

test.each([
  ['71:M 10 Mar 2026 10:00:00.000 # hi', 'warn'],
  ['71:C 10 Mar 2026 10:00:00.000 - hi', 'debug'],
  ['[71] 10 Mar 10:00:00.000 * hi', 'info'],
  ['# Time: 2026-03-10T10:00:00.000000Z hi', null],
  [`time=[${T}] ERROR hi`, 'error'],
  ['Date: Tue, 10 Mar 2026 10:00:00 GMT hi', null],
  ['type=LOGIN msg=audit(1773136800.000:45): hi', null],
  ['[10:00:00 WRN] hi', 'warn'],
  ['10:00:00.000 [main] ERROR hi', 'error'],
  ['10:00AM INF hi', 'info'],
  ['[10:00:00] [Server thread/WARN]: hi', 'warn'],
  [`${T} [E] hi`, 'error'],
  [`${T} W hi`, 'warn'],
  [`${T} I hi`, 'info'],
  [`${T} [main] E hi`, 'error'],
  [`${T} | E | hi`, 'error'],
  [`E ${T} hi`, 'error'],
  [`[W] ${T} hi`, 'warn'],
  [`${T} D INFO hi`, 'info'],
  [`${T} ⚠️ hi`, 'warn'],
  [`${T} box daemon.err hi`, 'error'],
  [`${T} <local0.warning> hi`, 'warn'],
  [`PANI[${T}] hi`, 'fatal'],
  [`${T} [WAR] hi`, 'warn'],
  [`${T} [main ERROR com.shop.Cart] hi`, 'error'],
  [`${T} [core:error] hi`, 'error'],
  [`${T} [ERROR queue] INFO hi`, 'info'],
])('%s', (line, level) => {
  expect(parse(line)).toMatchObject({ time: TIME, level, message: 'hi' });
});

test.each([
  ['03-10 10:00:00.000  123  456 E Cart: hi', 'error', 'Cart: hi'],
  ['03-10 10:00:00.000 W/Cart( 123): hi', 'warn', 'Cart( 123): hi'],
  ['I/Cart: hi', 'info', 'Cart: hi'],
  ['[C 260310 10:00:00 web:1] hi', 'fatal', 'web:1] hi'],
  ['[E] hi', 'error', 'hi'],
  ['E: hi', 'error', 'hi'],
  ['✖ hi', 'error', 'hi'],
  ['ℹ hi', 'info', 'hi'],
  ['✖  fatal     hi', 'fatal', 'hi'],
  ['✖ error while saving', 'error', 'error while saving'],
  ['[db] › ⚠  warning   hi', 'warn', '[db] › ⚠  warning   hi'],
])('%s', (line, level, message) => {
  expect(parse(line)).toMatchObject({ level, message });
});

test.each([
  'I think so',
  'I/O error on disk',
  'I/O: slow',
  'W/O a cache',
  'A new user',
  'T minus 10',
  'V 1.2.3',
  '230 W used',
  '72 F outside: hot',
  'Plan E failed',
  'Drive E: is full',
  'D:\\data is full',
  'E-mail sent',
  'option [E] chosen',
  '3 × 4',
  'tests ✖ 0',
  '# of users: 4',
  '* item',
  '- item',
  'WAR file deployed',
  'FAT volume mounted',
  'called console.error twice',
  'logger.info is slow',
  '[no error found]',
  '[GET /ERROR]',
  'got [an ERROR page]',
])('prose has no level: %s', (words) => {
  expect([parse(`${T} ${words}`).level, parse(words).level]).toEqual([null, null]);
});

test('a long prefix', () => {
  const line = `[pid: 71234|app: 0|req: 123456/1234567] 198.51.100.140 () {40 vars in 1900 bytes} [Tue Mar 10 10:00:00 2026] GET /b`;
  expect(parse(line, true)).toMatchObject({ time: TIME, message: 'GET /b' });
});

test.each(['Time: 00:00:05', 'the job took 00:00:05', 'x 10-Xyz-2026 10:00:00 INFO a'])('%s has no time', (line) => {
  expect(parse(line, true).time).toBeNaN();
});

test('among dated entries, a time of day or a Date header continues the entry above', async () => {
  const lines = [
    `${T} INFO got`,
    'Date: Mon, 09 Mar 2026 08:00:00 GMT',
    `${T} INFO plan`,
    '08:00:00 backup',
    `${T} INFO done`,
  ];
  expect(await logsOf({ 'a.log': `${lines.join('\n')}\n` }).entries()).toHaveLength(3);
});

test.each([
  '{"time":"00:00:05","date":"2026-03-10T10:00:00Z"}',
  '{"date":"2026-03-10","time":"10:00:00"}',
  'date=2026-03-10 time=10:00:00 msg=hi',
])('a time of day does not hide the date in %s', async (line) => {
  expect((await logsOf({ 'a.log': `${line}\n` }).entries())[0].time.getTime()).toBe(TIME);
});

test('a count in a window sees the day that is beside a time of day', async () => {
  const { logs } = logsOf({ 'a.log': '{"time":"10:00:00","level":"info","date":"2026-03-10"}\n'.repeat(20) });
  expect((await logs.stats({ since: '2026-03-10', until: '2026-03-10' })).total).toBe(20);
});
