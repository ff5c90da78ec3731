import { logsOf } from '../../../../../test/support/library';

const logOf = (lines) => logsOf({ 'a.log': [`${lines.join('\n')}\n`, '2026-03-11'] });
const brief = (entries) => entries.map(({ level, message }) => [level, message]);

test("the space that rsyslog keeps in RFC 5424's form is no indentation", async () => {
  const lines = ['INFO one', 'ERROR two', 'INFO three'].map(
    (text) => `<14>1 2026-03-10T10:00:00.000000+00:00 web app 7 - -  2026-03-10 10:00:00 ${text}`,
  );
  expect(brief(await logOf(lines).entries())).toEqual([
    ['info', 'one'],
    ['error', 'two'],
    ['info', 'three'],
  ]);
});

test('RFC 5424 without a message is an entry', async () => {
  const lines = [
    '<14>1 2026-03-10T10:00:00Z fw app - - - hello',
    '<11>1 2026-03-10T10:00:01Z fw flow - DENY [x@32473 source="10.0.0.9"]',
  ];
  expect(await logOf(lines).entries({ grep: 'source=' })).toMatchObject([{ level: 'error', raw: lines[1] }]);
});

test.each(['Mar 10 14:30:05', '2026-03-10T14:30:05+00:00', '1773153005.000000'])(
  'journalctl --no-hostname, with the time %s',
  async (time) => {
    expect(await logOf([`${time} api[7]: {"level":50,"msg":"lost"}`]).entries()).toMatchObject([
      { time: new Date('2026-03-10T14:30:05Z'), level: 'error', message: 'lost', fields: { app: 'api', pid: 7 } },
    ]);
  },
);

test('a message that journalctl left out keeps its entry, and the warning names --all', async () => {
  const line = (MESSAGE) => JSON.stringify({ __REALTIME_TIMESTAMP: '1773153005000000', PRIORITY: '3', MESSAGE });
  const { entries, warnings } = logOf([line('small'), line(null)]);
  expect(brief(await entries())).toEqual([
    ['error', 'small'],
    ['error', '[left out by journalctl]'],
  ]);
  expect(warnings).toMatchObject([{ code: 'MESSAGE_LEFT_OUT', message: expect.stringContaining('--all') }]);
});
