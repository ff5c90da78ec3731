import { run } from '../../../../test/support/command';
import { collect, folder, ndjson, START } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';
import { randomFrom, seeds } from '../../../../test/support/random';
import { LEVELS } from '../formats/fields/levels';
import { sharedScanner } from '../kernel/shared-scanner';
import { resolveSettings } from '../options/settings';
import { LogQuery } from '../query/log-query';
import { likeTest } from './like';
import { parseFilter, quoteValue } from './parse-filter';

/** Each test as it is typed, and as plain code. */
const TESTS = [
  ['status>=500', (r) => r.status >= 500],
  ['status != 200', (r) => r.status !== 200],
  ['service=api', (r) => r.service === 'api'],
  ['service IN (api, "auth")', (r) => ['api', 'auth'].includes(r.service)],
  ['service not in (worker)', (r) => r.service !== 'worker'],
  ['req.url~^/health', (r) => r.req.url.startsWith('/health')],
  ['has(stack)', (r) => 'stack' in r],
  ['level>=error', (r) => LEVELS.indexOf(r.level) >= 4],
  ['level=warn', (r) => r.level === 'warn'],
  ['"Timed Out"', (r) => r.msg.includes('timed out')],
  ['rare', (r) => r.msg.includes('Rare')],
  ['message contains "for good"', (r) => r.msg.includes('for good')],
  ['message like "user <*> signed in"', (r) => /^user .* signed in$/.test(r.msg)],
];

/** Returns the text, its plain test, and how tightly it binds. */
function expressionFrom(random, depth) {
  const kind = depth === 0 ? 'test' : random.pick(['test', 'not', 'and', 'and', 'or', 'or']);
  if (kind === 'test') return [...random.pick(TESTS), 3];
  const operand = (least) => {
    const [text, holds, binding] = expressionFrom(random, depth - 1);
    return [binding < least || random.chance(0.1) ? `(${text})` : text, holds];
  };
  const binding = { or: 1, and: 2, not: 3 }[kind];
  const [[a, holdsA], [b, holdsB]] = [operand(binding), operand(binding)];
  if (kind === 'not') return [`${random.pick(['not ', 'NOT ', '!'])}${a}`, (r) => !holdsA(r), binding];
  if (kind === 'or') return [`${a}${random.pick([' or ', ' OR ', '||'])}${b}`, (r) => holdsA(r) || holdsB(r), binding];
  return [`${a}${random.pick([' and ', ' ', ' && '])}${b}`, (r) => holdsA(r) && holdsB(r), binding];
}

test('expressions agree with a plain evaluator, with prefilters and without', async () => {
  const random = randomFrom(1);
  const rarely = (usual, others) => (random.chance(0.9) ? usual : random.pick(others));
  const records = random.list(600, 600, (seq) => ({
    time: START + seq,
    level: rarely('info', ['warn', 'error', 'fatal']),
    msg: rarely('ok', ['query timed out', 'a Rare bird', 'lost for good', 'user al b signed in']),
    service: rarely('worker', ['api', 'auth', undefined]),
    status: rarely(200, [500, 503, undefined]),
    req: { url: rarely('/a', ['/health']) },
    ...rarely({}, [{ stack: 'x' }]),
    seq,
  }));
  const places = { paths: [folder({ 'a.log': ndjson(...records) })], merges: true, widensFiles: false };
  const settings = resolveSettings({ onWarning: () => {} });
  for (const seed of seeds(150)) {
    const [filter, holds] = expressionFrom(randomFrom(seed), 1 + (seed % 3));
    const tuning = { scannerFor: () => (seed % 4 === 0 ? undefined : sharedScanner()), chunkSize: 8000 };
    const batches = await collect(new LogQuery(places, settings, { filter }, tuning).entries());
    const found = batches.flatMap((batch) => batch.records.map(({ fields }) => fields.seq));
    expect(found, filter).toEqual(records.filter(holds).map(({ seq }) => seq));
  }
});

test.each([
  ['status>=', 9, 'a value'],
  ['a and', 6, 'a comparison'],
  ['a= and b', 4, 'a value'],
  ['(a or b', 8, '")"'],
  ['a) b', 2, '"and", "or" or the end'],
  ['a in (b c)', 9, '"," or ")"'],
  ['msg="x', 7, 'a closing "'],
  ['url~/(a|b)', 6, 'a space, or quotes'],
  ['url~"["', 5, 'a valid pattern'],
  ['a=>1', 3, 'a value'],
  ['('.repeat(200), 101, 'at most 100 levels'],
])('%s is an error at its column', async (filter, column, expected) => {
  const message = expect.stringContaining(`column ${column}: expected ${expected}`);
  await expect(logsOf({}).entries({ filter })).rejects.toMatchObject({ code: 'INVALID_OPTION', message });
});

test('any text parses or is a syntax error, and any value can be quoted', () => {
  for (const seed of seeds(3000)) {
    const random = randomFrom(seed);
    const text = random.mutate(expressionFrom(random, 2)[0], '()"\'\\!=<>~&|, a\n');
    try {
      parseFilter(text);
    } catch (error) {
      expect(error.code, text).toBe('INVALID_OPTION');
    }
    expect(parseFilter(`${quoteValue(text)}=${quoteValue(text)}`).comparison).toEqual({
      path: text,
      operator: '=',
      operand: text,
    });
  }
});

test.each([
  ['user <*> in', 'user  a b\tin\nmore', true],
  ['user <*> in', 'user in', true],
  ['user <*> in', 'user a in x', false],
  ['<*> ms <*>', 'ms', true],
  ['a<*>a', 'a', false],
  ['a.b', 'axb', false],
])('%j against %j', (pattern, text, fits) => expect(likeTest(pattern)(text)).toBe(fits));

test.each([
  [['-w', 'status>=500 and service=api'], "-W 'status>=500 and service=api'"],
  [['-w', 'service=a*'], `-W 'service like "a<*>"'`],
  [['-w', 'status=5xx'], '"status" holds numbers'],
  [['-W', 'stauts=500 or service=api'], 'Did you mean "status"?'],
  [['-w', 'url=/'], 'Did you mean "req.url"?'],
  [['--fields', 'Service'], 'Did you mean "service"?'],
])('%j gets a hint', (flags, hint) => {
  const dir = folder({ 'a.log': ndjson({ time: START, status: 500, service: 'api', req: { url: '/' } }) });
  expect(run(['cat', dir, ...flags]).stderr).toContain(hint);
});
