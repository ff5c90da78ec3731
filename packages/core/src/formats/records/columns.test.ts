import { logsOf } from '../../../../../test/support/library';

const timeOf = (seq) => new Date(Date.UTC(2026, 2, 10) + seq * 1000).toISOString();
const PIECES = ['a', ',', ';', '\t', '"', '\n', '\n\n', '\n  at b', `\n${timeOf(0)} INFO c`, '\n{"d":1}', '",', ' e'];
const quote = (text) => `"${text.replaceAll('"', '""')}"`;

describe.each([',', ';', '\t'])('rows separated by %j', (separator) => {
  test.each(['time level message seq', 'message seq level time'])('as %s agree in every direction', async (order) => {
    let state = 7;
    const piece = () => {
      state = (state * 48271) % 2147483647;
      return PIECES[state % PIECES.length];
    };
    const messages = Array.from({ length: 3000 }, (_, seq) =>
      `${seq % 9 ? 'm' : ''}${piece()}${piece()}${piece()}`.replace(/^ /, ''),
    );
    const names = order.split(' ');
    const rows = messages.map((message, seq) =>
      names.map((name) => ({ time: timeOf(seq), level: 'info', message: quote(message), seq })[name]),
    );
    const logs = logsOf({ 'a.csv': `${[names, ...rows].map((row) => row.join(separator)).join('\n')}\n` });
    expect(await logs.messages()).toEqual(messages);
    expect(await logs.messages({ reverse: true })).toEqual(messages.toReversed());
    expect(await logs.messages({ since: timeOf(1700) })).toEqual(messages.slice(1700));
    expect(logs.warnings).toEqual([]);
  });
});

test('a row with other columns is kept, with a warning', async () => {
  const logs = logsOf({ 'a.csv': `time,msg\n${timeOf(0)},a\n${timeOf(1)},b,c\n` });
  expect(await logs.messages()).toEqual(['a', expect.stringContaining('b,c')]);
  expect(logs.codes()).toEqual(['COLUMNS_DIFFER']);
});

test('a sentence above times with commas is no header', async () => {
  const logs = logsOf({ 'a.log': 'Pool created, starting\n2026-03-10 10:00:00,123 WARN low\n' });
  expect((await logs.entries()).at(-1)).toMatchObject({ level: 'warn', message: 'low' });
});

describe('W3C columns', () => {
  const part = (fields, row) =>
    `#Version: 1.0\n#Fields: date time ${fields}\n${`2026-03-10 10:00:00 ${row}\n`.repeat(500)}`;
  const first = part('cs-uri-stem sc-status', '/a 200');

  test('are in UTC, and a repeated directive is no entry', async () => {
    const logs = logsOf({ 'a.log': first + first }, { timeZone: 'Asia/Tokyo' });
    const times = (await logs.entries()).map(({ time }) => time.toISOString());
    expect([times, logs.warnings]).toEqual([Array(1000).fill('2026-03-10T10:00:00.000Z'), []]);
  });

  test.each([false, true])('that change get a warning and no wrong fields (reverse: %s)', async (reverse) => {
    const logs = logsOf({ 'a.log': first + part('sc-status cs-uri-stem', '500 /b') });
    const entries = await logs.entries({ reverse });
    expect(entries.filter(({ fields }) => fields.url).map(({ message }) => message)).toEqual(Array(500).fill('/a'));
    expect([entries.length, logs.codes()]).toEqual([1000, ['COLUMNS_DIFFER']]);
  });
});
