import { ndjson, numbered, range, START } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';

const HOUR = 3_600_000;

test('counts by level, group and time, and summarises a field', async () => {
  const { logs } = logsOf({
    'a.log': ndjson(
      { time: START, level: 'info', s: 'api', ms: 10 },
      { time: START + 1, level: 50, s: 'api', ms: '30' },
      { time: START + 2 * HOUR, ms: 'n/a' },
    ),
  });
  const summary = { count: 2, min: 10, mean: 20, p50: 10, p95: 30, p99: 30, max: 30 };
  expect(await logs.stats({ by: 's', field: 'ms', interval: '1h' })).toEqual({
    total: 3,
    levels: { info: 1, error: 1, none: 1 },
    groups: [
      { key: 'api', count: 2, field: summary },
      { key: null, count: 1, field: expect.objectContaining({ count: 0, p50: null }) },
    ],
    interval: '1h',
    buckets: [
      { start: new Date(START), count: 2, levels: { info: 1, error: 1 } },
      { start: new Date(START + 2 * HOUR), count: 1, levels: { none: 1 } },
    ],
    field: { path: 'ms', ...summary },
  });
});

test('percentiles of many values are within 1%', async () => {
  const values = range(1, 20_000).map((index) => (index - 12_000) ** 3 / 7);
  const { field } = await logsOf({ 'a.log': ndjson(...values.map((ms) => ({ ms }))) }).logs.stats({ field: 'ms' });
  expect([field.min, field.max]).toEqual([values[0], values.at(-1)]);
  for (const percent of [50, 95, 99])
    expect(Math.abs(field[`p${percent}`] / values[200 * percent - 1] - 1)).toBeLessThan(0.01);
});

test("days are the zone's own, and the hour that comes twice is two buckets", async () => {
  const times = range(0, 25).map((hour) => ({ time: Date.parse('2026-10-24T22:00Z') + hour * HOUR }));
  const { logs } = logsOf({ 'a.log': ndjson(...times) }, { timeZone: 'Europe/Berlin' });
  expect(
    (await logs.stats({ interval: '1d' })).buckets.map(({ start, count }) => [start.toISOString(), count]),
  ).toEqual([
    ['2026-10-24T22:00:00.000Z', 25],
    ['2026-10-25T23:00:00.000Z', 1],
  ]);
  expect((await logs.stats({ interval: '1h' })).buckets).toHaveLength(26);
});

test.each([
  [20, '1s'],
  [10_000, '5min'],
])('%i seconds get an interval of %s', async (count, interval) => {
  const stats = await logsOf({ 'a.log': numbered(1, count) }).logs.stats();
  expect([stats.interval, stats.buckets.reduce((sum, bucket) => sum + bucket.count, 0)]).toEqual([interval, count]);
});

test('past the limit of groups, the rest are counted together, with a warning', async () => {
  const { logs, codes } = logsOf({ 'a.log': numbered(1, 10_500) });
  const { groups } = await logs.stats({ by: 'seq', field: 'seq' });
  expect([groups.length, groups.at(-1).key, groups.at(-1).count, codes()]).toEqual([
    10_001,
    '(other)',
    500,
    ['LIMIT_EXCEEDED'],
  ]);
});

test('past the limit of buckets, the call fails and names the interval', async () => {
  await expect(logsOf({ 'a.log': numbered(1, 100_001) }).logs.stats({ interval: '1s' })).rejects.toThrow('`interval`');
});
