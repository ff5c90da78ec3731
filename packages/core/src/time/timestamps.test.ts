import { logsOf } from '../../../../test/support/library';
import { ABBREVIATIONS } from './abbreviations';
import { readIso } from './iso';
import { TimestampReader } from './timestamps';
import { Zone } from './zone';

const HINTS = { latest: Date.UTC(2026, 11, 31), day: Date.UTC(2026, 2, 10) };
const readerIn = (zone = 'UTC', onAmbiguous = undefined) => new TimestampReader(new Zone(zone), HINTS, onAmbiguous);
const utc = readerIn();
const iso = (time) => new Date(time).toISOString().replace('.000', '');

afterEach(() => vi.restoreAllMocks());

test.each([
  '10-Mär-2026 14:05:07',
  '10-MRZ-26 14:05:07',
  '10/mars/2026:14:05:07 +0000',
  'Di Mär 10 14:05:07 2026',
  'Di 10. Mär 15:05:07 CET 2026',
  'mar. 10 mars 2026 14:05:07',
  'März 10, 2026 2:05:07 NACHM.',
  'mar 10, 2026 2:05:07 p. m.',
  'mars 10, 2026 2:05:07 PM',
  'мар 10 14:05:07',
  'maaliskuuta 10, 2026 2:05:07 IP.',
  '3月 10, 2026 2:05:07 下午',
  '2026. 3. 10. 오후 2:05:07',
  '2026/3/10 下午2:05:07',
  '10 Mar 14:05:07',
  '2026-3-10 14:5:7',
  '10.3.2026 14:5:07',
  'Mar 10 14:5:7',
  '14:05:07 2026-03-10',
  'Tue 10 Mar 14:05:07 GMT 2026',
  '2026-03-10T15:05:07[Europe/Paris]',
  '2026-03-10T15:05:07+01:00[Europe/Paris]',
  '2026-03-10T14:05:07Z[UTC]',
  '10-Mar-2026 15:05:07 Europe/Berlin',
  '2026-03-10 11:05:07 America/Argentina/Buenos_Aires',
])('%s', (text) => {
  const stamp = utc.readAt(`${text} x`, 0);
  expect([iso(stamp.time), stamp.end, stamp.lacksDay]).toEqual(['2026-03-10T14:05:07Z', text.length, false]);
});

test('a month that no language has loads the languages once, however many files have it', () => {
  expect(readerIn().readAt('10/Odd/2026:14:05:07 +0000', 0)).toBeUndefined();
  const made = vi.spyOn(Intl, 'DateTimeFormat');
  for (const month of ['Odd', 'Zzz']) expect(readerIn().readAt(`10/${month}/2026:14:05:07 +0000`, 0)).toBeUndefined();
  expect(made).not.toHaveBeenCalled();
});

test.each('de fr es pt it nl ru pl tr sv da nb cs ro uk id'.split(' '))(
  'every month as Intl writes it in %s',
  (locale) => {
    for (const dateStyle of ['medium', 'long', 'full']) {
      // Danish and Turkish put other words between the parts of a full date.
      if (dateStyle === 'full' && ['da', 'tr'].includes(locale)) continue;
      const format = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: 'medium', timeZone: 'UTC' });
      for (let month = 0; month < 12; month++) {
        const time = Date.UTC(2026, month, 17, 14, 5, 7);
        expect(utc.readValue(format.format(time)), format.format(time)).toBe(time);
      }
    }
  },
);

test('English logs and their stacks do not load Intl', async () => {
  const spy = vi.spyOn(Intl, 'DateTimeFormat');
  const lines = [
    '2026-03-10 10:00:00 PST ERROR a',
    'Error: row 5 of 10',
    '    at run (a.js:10:15)',
    'INFO Mar 10 10:00:01 b',
    'since Mar 10 10:00:00',
    'Tue Mar 10 10:00:02 2026 c',
  ];
  expect(await logsOf({ 'a.log': `${lines.join('\n')}\n` }).entries()).toHaveLength(3);
  expect(spy).not.toHaveBeenCalled();
});

test.each(['14:05:07', '14:05:07.000', '2:05:07 PM'])('the time of day %s is on the day of the file', (text) => {
  expect(utc.readStamp(text)).toMatchObject({ time: Date.UTC(2026, 2, 10, 14, 5, 7), lacksDay: true, hasZone: false });
});

test.each([
  '00:11:22:33:44:55',
  '10:20:30:ab:cd:ef',
  '25:00:00',
  '14:05',
  'Worker 3 10:00:00',
  '10 items 2026 10:00:00',
  '14:05:07 10/03/2026',
])('%s is no time', (text) => expect(utc.readAt(text, 0)).toBeUndefined());

test.each([
  ['Europe/Dublin', '2026-10-25 01:30:00 IST', '2026-10-25T00:30:00Z'],
  ['Europe/Dublin', '2026-10-25 01:30:00 GMT', '2026-10-25T01:30:00Z'],
  ['America/Chicago', '2026-11-01 01:30:00 CDT', '2026-11-01T06:30:00Z'],
  ['America/Chicago', '2026-11-01 01:30:00 CST', '2026-11-01T07:30:00Z'],
  ['America/Havana', '2026-11-01 00:30:00 CST', '2026-11-01T05:30:00Z'],
  ['America/Halifax', '2026-11-01 01:30:00 AST', '2026-11-01T05:30:00Z'],
  ['Asia/Jerusalem', '2026-10-25 01:30:00 IST', '2026-10-24T23:30:00Z'],
  ['Asia/Kolkata', 'Tue Mar 10 15:30:00 IST 2026', '2026-03-10T10:00:00Z'],
  ['Asia/Shanghai', '2026-03-10 18:00:00 CST', '2026-03-10T10:00:00Z'],
  ['Asia/Manila', '2026-03-10 18:00:00 PST', '2026-03-10T10:00:00Z'],
  ['Asia/Shanghai', '2026-03-10 02:00:00 PST', '2026-03-10T10:00:00Z'],
  ['America/New_York', '2026-07-10 05:00:00 CDT', '2026-07-10T10:00:00Z'],
  ['UTC', { date: '2026-03-10 19:00:00.000000', timezone: 'Asia/Tokyo' }, '2026-03-10T10:00:00Z'],
  ['UTC', { date: '2026-03-10 05:00:00.000000', timezone: 'EST' }, '2026-03-10T10:00:00Z'],
])('in %s, %j', (zone, value, expected) => {
  const stamp = readerIn(zone, expect.unreachable).readStamp(value);
  expect([iso(stamp.time), stamp.hasZone]).toEqual([expected, true]);
});

test('the fast routine leaves every abbreviation to the table', () => {
  expect(ABBREVIATIONS.filter((name) => readIso(`2026-03-10 10:00:00 ${name} x`, 0, new Zone('UTC')))).toEqual([]);
});

test.each(['west wing', 'cat food', 'CAT scan', 'Europe/Nowhere is down'])('%s stays in the message', (words) => {
  expect(utc.readAt(`2026-03-10 10:00:00 ${words}`, 0)).toEqual({
    time: Date.UTC(2026, 2, 10, 10),
    end: 19,
    hasZone: false,
    lacksDay: false,
  });
});

test('an abbreviation that stays ambiguous gets a warning', async () => {
  const { entries, warnings } = logsOf({ 'a.log': '2026-03-10 10:00:00 IST ERROR a\n' }, { timeZone: 'Europe/Berlin' });
  expect((await entries()).map(({ time }) => iso(time))).toEqual(['2026-03-10T09:00:00Z']);
  expect(warnings).toMatchObject([{ code: 'AMBIGUOUS_DATE', message: expect.stringMatching(/IST.*`logTimeZone`/) }]);
});

describe('timeFormat', () => {
  test.each([
    ['%Y-%m-%d %H:%M:%S', '%Y'],
    ['yyyy-MM-dd HH:mm:ss', 'yyyy'],
    ['YYYY-MM-ddTHH:mm:ss', 'dd'],
    ["YYYY-MM-DD'T'HH:mm", "'T'"],
    ['YYYY-MM-DD HH:mm:ssXXX', 'XXX'],
    ['YYYY-MM-DD HH:mm:ss.fff', 'fff'],
    ['Y-m-d H:i:s', 'Y'],
    ['YYYY-MM-DD HH:mm z', 'z'],
    ['YYYY-MM-DD HH:MM', 'MM'],
  ])('%s is refused for %s', async (timeFormat, token) => {
    const read = async () => logsOf({ 'a.log': 'a\n' }).entries({ timeFormat });
    await expect(read()).rejects.toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringContaining(`but ${token} is`),
    });
  });

  test.each([
    ['YYYY-MM-DDTHH:mm:ss', '2026-03-10T10:00:00'],
    ['DD.MM.YYYY HH[h]mm UTC', '10.03.2026 10h00 UTC'],
    ['ddd Do MMMM YYYY HH:mm [yy]', 'Tue 10th March 2026 10:00 yy'],
  ])('%s works', async (timeFormat, text) => {
    expect(iso((await logsOf({ 'a.log': `${text} a\n` }).entries({ timeFormat }))[0].time)).toBe(
      '2026-03-10T10:00:00Z',
    );
  });
});
