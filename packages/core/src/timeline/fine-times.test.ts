import { ndjson, START } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';

const SECONDS = START / 1000;
const SPELLINGS = {
  ISO: (micros, msg) => `2026-03-10T00:00:00.418${micros}Z INFO ${msg}\n`,
  'nanoseconds and an offset': (micros, msg) => ndjson({ time: `2026-03-10T05:30:00.418${micros}000+05:30`, msg }),
  'seconds since 1970': (micros, msg) => `{"ts":${SECONDS}.418${micros},"level":"info","msg":"${msg}"}\n`,
  'microseconds since 1970': (micros, MESSAGE) => ndjson({ __REALTIME_TIMESTAMP: `${SECONDS}418${micros}`, MESSAGE }),
  Log4j: (micros, message) =>
    ndjson({ instant: { epochSecond: SECONDS, nanoOfSecond: Number(`418${micros}000`) }, level: 'INFO', message }),
};

test.each(Object.keys(SPELLINGS))('a merge goes by microseconds, in %s', async (name) => {
  const line = SPELLINGS[name];
  const { messages, entries } = logsOf({
    'api.log': line('100', 'sent') + line('900', 'answered'),
    'db.log': SPELLINGS.ISO('050', 'ready') + SPELLINGS.ISO('400', 'queried'),
  });
  const order = ['ready', 'sent', 'queried', 'answered'];
  expect(await messages()).toEqual(order);
  expect(await messages({ reverse: true })).toEqual(order.toReversed());
  for (const [index, { cursor }] of (await entries()).entries())
    expect(await messages({ after: cursor })).toEqual(order.slice(index + 1));
});

test('a fine number in the data breaks no tie', async () => {
  const { messages } = logsOf({
    'a.log': '2026-03-10T00:00:00.418Z INFO took 00:07.123900\n',
    'b.log': '2026-03-10T00:00:00.418Z INFO took 00:07.123100\n',
  });
  expect(await messages()).toEqual(['took 00:07.123900', 'took 00:07.123100']);
});

test.each([
  SECONDS + 5,
  `${SECONDS + 5}`,
  `${SECONDS + 4}.5`,
  START + 5000,
  `${SECONDS + 5}000000`,
  `${SECONDS + 5}000000000`,
])('%j is a bound', async (bound) => {
  const { messages } = logsOf({ 'a.log': ndjson({ time: START, msg: 'a' }, { time: START + 5000, msg: 'b' }) });
  expect(await messages({ since: bound })).toEqual(['b']);
  expect(await messages({ until: bound })).toEqual(['a']);
});

test.each([2026, '20260310', '202603101430', -1, 1e30])('%j is no bound', async (since) => {
  await expect(async () => logsOf({ 'a.log': 'a\n' }).messages({ since })).rejects.toMatchObject({
    code: 'INVALID_OPTION',
  });
});
