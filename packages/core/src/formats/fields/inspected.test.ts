import { inspect } from 'node:util';
import { randomFrom, seeds } from '../../../../../test/support/random';
import { parseInspected } from './inspected';

function valueFrom(random, depth) {
  const text = () => random.list(0, 40, () => random.pick([...'ab \'"`\\\n\t\x1b{}[],:+é😀'])).join('');
  const nested = () => valueFrom(random, depth + 1);
  const object = () =>
    Object.fromEntries(random.list(0, 4, () => [random.pick(['a', 'b_1', 'é', '7', text()]), nested()]));
  if (depth === 0) return object();
  const scalars = [text, text, () => random.int(-999, 999) / 4, () => random.pick([true, false, null])];
  return random.pick(depth > 3 ? scalars : [...scalars, object, () => random.list(0, 8, nested)])();
}

test('what util.inspect prints is read back, and damage to it is survived', () => {
  for (const seed of seeds(1500)) {
    const random = randomFrom(seed);
    const value = valueFrom(random, 0);
    const text = inspect(value, {
      depth: null,
      breakLength: random.pick([20, 80, Infinity]),
      compact: random.pick([3, true, false]),
    });
    expect(parseInspected(text), text).toEqual(value);
    expect(
      () => parseInspected(random.mutate(text, ['Error: ', '\n    at ', '=>', ..."{}[]()',:\\ \n"])),
      `seed ${seed}`,
    ).not.toThrow();
  }
});

test.each([80, Infinity])('values that JSON lacks, in lines of %d columns', (breakLength) => {
  class User {
    id = 1;
  }
  const value = {
    at: new Date(0),
    deep: { a: { b: { c: 1 }, list: [1] } },
    user: new User(),
    map: new Map([[1, 'b']]),
    set: new Set([1]),
    bytes: Buffer.from('ab'),
    big: 12n,
    none: undefined,
    bare: Object.create(null),
    run() {},
    [Symbol('level')]: 'info',
  };
  value.deep.self = value.deep;
  expect(parseInspected(inspect(value, { breakLength }))).toEqual({
    at: '1970-01-01T00:00:00.000Z',
    deep: { a: { b: '[Object]', list: '[Array]' }, self: '[Circular *1]' },
    user: { id: 1 },
    map: [[1, 'b']],
    set: [1],
    bytes: '<Buffer 61 62>',
    big: 12,
    none: null,
    bare: {},
    run: '[Function: run]',
  });
});

test.each(['lost', "it's { lost, (for good", 'two\nlines'])('errors with their stacks: %j', (message) => {
  const coded = Object.assign(new TypeError(message, { cause: new Error('why') }), { code: 'EIO' });
  const stack = expect.stringMatching(/Error: (?:lost|it's|two).*\n +at .*[^,{\s]$/s);
  expect(
    parseInspected(
      inspect(
        { first: new Error(message), coded, level: 'error', list: [new Error(message)], last: new Error(message) },
        { depth: null },
      ),
    ),
  ).toEqual({
    first: stack,
    coded: { stack, code: 'EIO', cause: expect.stringContaining('Error: why') },
    level: 'error',
    list: [stack],
    last: stack,
  });
});

test('an object that refers to itself', () => {
  const value = { a: 1 };
  value.self = value;
  expect(parseInspected(inspect(value))).toEqual({ a: 1, self: '[Circular *1]' });
});

test.each([
  '',
  '{',
  '{ a: 1 } more',
  '{ some words }',
  "{ a: 'b }",
  '[ 1 ]',
  '{ a: '.repeat(50_000),
  `{ a: ${'[ '.repeat(50_000)}`,
])('case %# is no object', (text) => {
  expect(parseInspected(text)).toBeUndefined();
});
