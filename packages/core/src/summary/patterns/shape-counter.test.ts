import { randomFrom } from '../../../../../test/support/random';
import { reportPatterns } from './report';
import { MOST_SHAPES_IN_SHARD, ShapeCounter } from './shape-counter';

const wordFor = (number) => String(number).replace(/\d/g, (digit) => 'ghijklmnop'[digit]);

function count(rows) {
  const counter = new ShapeCounter();
  for (const row of rows) counter.add(row);
  return counter;
}

test('past the limit, every row is counted, and neither order nor parts change the result', () => {
  const random = randomFrom(1);
  const rows = Array.from({ length: 3 * MOST_SHAPES_IN_SHARD }, (_, index) => ({
    message: index % 3 === 0 ? 'the cache is now warm' : `unknown user name ${wordFor(index)} refused`,
    time: random.chance(0.1) ? NaN : random.int(0, 1000) * 977 - 5000,
    level: random.pick(['info', 'warn', null]),
  }));
  const reportOf = (counter) => reportPatterns(counter.snapshot(), undefined, undefined);
  const whole = reportOf(count(rows));
  expect(whole.patterns.map(({ pattern, count }) => [pattern, count])).toEqual([
    ['unknown user name <*>', 2 * MOST_SHAPES_IN_SHARD],
    ['the cache is now warm', MOST_SHAPES_IN_SHARD],
  ]);
  expect(whole.all.bins.reduce((a, b) => a + b)).toBe(rows.filter(({ time }) => !Number.isNaN(time)).length);
  expect(reportOf(count(rows.toReversed()))).toEqual(whole);
  for (const split of [100, 7000, 14_000]) {
    const merged = count(rows.slice(split));
    merged.merge(structuredClone(count(rows.slice(0, split)).snapshot()));
    expect(reportOf(merged)).toEqual(whole);
  }
});
