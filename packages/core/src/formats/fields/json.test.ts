import { randomFrom, seeds } from '../../../../../test/support/random';
import { firstValuesOf, parseJson, TOO_DEEP } from './json';

const VALUES = [
  '0',
  '1e9',
  '-2.5',
  '5e-1',
  '1773136800000',
  'false',
  '""',
  '"a\\":,}"',
  '"\\\\"',
  '{}',
  '[]',
  '{"t":1,"t":2}',
  '[1,{"m":"]"}]',
];

test('every repeated key is found, with its first value', () => {
  for (const seed of seeds(3000)) {
    const random = randomFrom(seed);
    const space = random.pick(['', '', ' ']);
    const members = random.list(1, 5, () => [
      random.pick(['t', 'm', 'level', 'a:b', '__proto__']),
      random.pick(VALUES),
    ]);
    const text = `{${members.map(([key, value]) => `"${key}"${space}:${space}${value}`).join(',')}}`;
    const repeated = members.filter(([key], index) => members.findLastIndex(([other]) => other === key) > index);
    const first = new Map(repeated.reverse().map(([key, value]) => [key, JSON.parse(value)]));
    const record = parseJson(text);
    expect(JSON.stringify(record), text).toBe(JSON.stringify(JSON.parse(text)));
    expect(new Map(Object.entries(firstValuesOf(record) ?? {})), text).toEqual(first);
    expect(() => parseJson(random.mutate(text, ['NaN', '-Infinity', ...'{}[]":,\\'])), `seed ${seed}`).not.toThrow();
  }
});

test('numbers that JSON lacks become text', () => {
  expect(parseJson('{"a":NaN,"b":[Infinity,-Infinity],"c":"NaN"}')).toEqual({
    a: 'NaN',
    b: ['Infinity', '-Infinity'],
    c: 'NaN',
  });
  expect(parseJson('{"a":NaNa}')).toBeUndefined();
  expect(parseJson(`{"a":NaN,"b":${'['.repeat(600)}${']'.repeat(600)}}`)).toBe(TOO_DEEP);
});
