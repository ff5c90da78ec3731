import { randomFrom, seeds } from '../../../../../test/support/random';
import { shapeOf } from '../../entries/message-shape';
import { minePatterns } from './miner';

const NAMES = ['alice', 'bob', 'carol', 'dave', 'erin'];

/** The pattern that counts each message. */
function patternsOf(messages: string[]): string[] {
  const shapes = [...new Set(messages.map(shapeOf))];
  const mined = minePatterns(shapes.map((shape) => ({ shape, count: 1 })));
  expect(mined.flatMap((each) => each.shapes).sort((a, b) => a - b)).toEqual(shapes.map((_, index) => index));
  const byShape = new Map(mined.flatMap((each) => each.shapes.map((index) => [shapes[index], each.pattern] as const)));
  return messages.map((message) => byShape.get(shapeOf(message)) as string);
}

/** What a pattern means, stated plainly. */
function matches(pattern: string, message: string): boolean {
  const parts = pattern.split('<*>').map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*?')}$`, 's').test(message.trim().replace(/\s+/g, ' '));
}

const distinctPatterns = (messages: string[]): string[] => [...new Set(patternsOf(messages))];

test.each([
  ['took 12.5 ms, p95=40ms', 'took <*>, p95=<*>'],
  ['  connect\tECONNREFUSED   10.0.0.7:5432 ', 'connect ECONNREFUSED <*>'],
  ["cannot open '/srv/app/config.json'", "cannot open '<*>'"],
  ['fetching https://example.com/a?b=c failed', 'fetching <*> failed'],
  ['mail to ann@example.com bounced', 'mail to <*> bounced'],
  ['GET /api/users/42/orders?page=last done', 'GET /api/users/<*>/orders<*> done'],
  ['expires Tue Mar 10 10:00:00 2026', 'expires <*>'],
  ['dropped 1, 2, 3 from read/write queue', 'dropped <*> from read/write queue'],
  ['用户42登录', '用户<*>登录'],
  ['', ''],
])('the shape of %j is %j', (line, shape) => {
  expect(shapeOf(line)).toBe(shape);
});

test('a very long line has a short shape that ends in a variable', () => {
  expect(shapeOf('word '.repeat(10_000))).toMatch(/^[word ]{400,500}<\*>$/);
});

test('a position where several words stand is variable', () => {
  const messages = NAMES.flatMap((name) => [`user ${name} logged in`, `user ${name} logged out`]);
  expect(distinctPatterns(messages)).toEqual(['user <*> logged in', 'user <*> logged out']);
});

test('a word that stands where others have a variable is a value', () => {
  expect(distinctPatterns(['lock held by w7 now', 'lock held by main now'])).toEqual(['lock held by <*> now']);
});

test('outcomes stay apart', () => {
  const messages = ['started', 'stopped', 'failed', 'retrying', 'done'].map(
    (outcome) => `nightly backup job ${outcome}`,
  );
  expect(patternsOf(messages)).toEqual(messages);
});

test('values keep their keys', () => {
  const messages = NAMES.map((name) => `login user=${name} team="${name}s"`);
  expect(distinctPatterns(messages)).toEqual(['login user=<*> team="<*>"']);
});

test('an optional variable makes no second pattern', () => {
  expect(distinctPatterns(['wrote 9 rows today', 'wrote 9000 rows (2 MB) today'])).toEqual(['wrote <*> rows <*>today']);
});

test('words that vary together are variables', () => {
  const { list, pick } = randomFrom(1);
  const name = (): string => list(6, 8, () => pick([...'bcdfghaeiou'])).join('');
  expect(distinctPatterns(list(40, 40, () => `${name()} invited ${name()} to a team`))).toEqual([
    '<*> invited <*> to a team',
  ]);
});

function fuzzedMessages(seed: number): string[] {
  const { list, pick, mutate, chance } = randomFrom(seed);
  const pieces = [...NAMES, ...'GET /a/b 7 x9 ms KB Mar <*> < * > k= " ( ) , : . ? http:// é 用 😀 \0'.split(' ')];
  const piece = (): string => pick(pieces) + pick([' ', ' ', ' ', '', '  ', '\t', '\u00a0']);
  const bases: string[][] = list(1, 5, () => list(0, chance(0.05) ? 300 : 9, piece));
  return list(20, 150, () => {
    const message = pick(bases)
      .map((each: string) => (chance(0.15) ? piece() : each))
      .join('');
    return chance(0.2) ? mutate(message, '<*> 1/=a') : message;
  });
}

test.each(seeds(40))('every message matches its pattern, seed %i', (seed) => {
  const messages = fuzzedMessages(seed);
  const pairs = patternsOf(messages).map((pattern, index) => [pattern, messages[index] as string] as const);
  expect(pairs.filter(([pattern, message]) => !matches(pattern, message))).toEqual([]);
});

test.each(seeds(40))('the order of messages does not matter, seed %i', (seed) => {
  const messages = fuzzedMessages(seed);
  const { int } = randomFrom(seed);
  const order = messages.map((_, index) => ({ index, rank: int(0, 1e9) })).sort((a, b) => a.rank - b.rank);
  const patterns = patternsOf(messages);
  expect(patternsOf(order.map(({ index }) => messages[index] as string))).toEqual(
    order.map(({ index }) => patterns[index]),
  );
});
