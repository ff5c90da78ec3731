import { logsOf } from '../../../../test/support/library';
import { randomFrom, seeds } from '../../../../test/support/random';

const AT = '2026-03-10T14:30:05.000Z';
const ID = '11111111-2222-4333-8444-555555555555';
const STACK = ['TypeError: no cart', '    at save (/app/cart.js:9:1)', '    at run (/app/app.js:3:1)'];
const pino = (level, msg) => JSON.stringify({ level, time: Date.parse(AT), pid: 7, hostname: 'web', n: 7, msg });
const logfmt = (level, msg) => `time=${AT} level=${level} msg="${msg}" n=7`;
const logOf = (lines) => logsOf({ 'a.log': [`${lines.join('\n')}\n`, '2026-03-11'] });
/** More than detection looks at, and enough for templates to be learned. */
const many = (line) => Array(3000).fill(line);

const BEFORE_EVERY_LINE = {
  turbo: 'shop:dev: ',
  'turbo, scoped and coloured': '\x1b[35m@acme/shop:test:unit: \x1b[0m',
  'lerna and nx': 'shop: ',
  'lerna, scoped': '@acme/shop: ',
  pnpm: 'packages/shop dev: ',
  'pnpm at the root': '. dev: ',
  concurrently: '[shop] ',
  moon: 'shop:dev | ',
  yarn: '[@acme/shop]: ',
  foreman: '14:30:05 web.1  | ',
  Heroku: '2026-03-10T14:30:05.000120+00:00 app[web.1]: ',
  Fly: '2026-03-10T14:30:05Z app[5683606c41098e] lhr [info] ',
  'Fly, without a space': '2026-03-10T14:30:05Z app[5683606c41098e] lhr [info]',
  Render: 'Mar 10 02:30:05 PM  ',
  'Render, with an instance': `${AT} [x7k2p] `,
  DigitalOcean: 'shop 2026-03-10T14:30:05.000000000Z ',
  'Cloud Foundry': '2026-03-10T14:30:05.00+0000 [APP/PROC/WEB/0] OUT ',
  'aws logs tail': '2026-03-10T14:30:05.000000+00:00 2026/03/10/[$LATEST]0a1b2c3d ',
  'journalctl --no-hostname': 'Mar 10 14:30:05 shop[7]: ',
};

const PREFIXES = {
  ...BEFORE_EVERY_LINE,
  Lambda: `${AT}\t${ID}\tINFO\t`,
  "Python's Lambda": `[INFO]\t${AT}\t${ID}\t`,
  log4js: `[${AT}] [INFO] default - `,
  'a level and labels': `${AT} INFO [pool 1] app.db: `,
  'pm2 --time': '2026-03-10T14:30:05: ',
};

describe.each(Object.entries(PREFIXES))('behind the prefix of %s', (_, prefix) => {
  const LOST = { time: new Date(AT), level: 'error', message: 'lost it', fields: { n: 7 } };

  test.each([
    ['JSON', pino(30, 'up'), pino(50, 'lost it')],
    ['logfmt', logfmt('info', 'up'), logfmt('error', 'lost it')],
  ])('a record in %s is read as one', async (_, up, lost) => {
    expect(await logOf([prefix + up, prefix + lost]).entries({ level: 'error' })).toMatchObject([LOST]);
    for (const usual of [pino(30, 'up'), `${AT} INFO up`, `[${AT}] [INFO] default - up`, 'up']) {
      const lines = [...many(usual), prefix + lost, usual, usual];
      expect(await logOf(lines).entries({ level: 'error' }), usual).toMatchObject([LOST]);
    }
  });
});

test.each(Object.entries(BEFORE_EVERY_LINE))('a stack comes out of the prefix of %s', async (_, prefix) => {
  for (const usual of [pino(30, 'up'), 'listening']) {
    const entries = await logOf([usual, ...STACK, usual].map((line) => prefix + line)).entries();
    expect(entries, usual).toHaveLength(3);
    expect(entries[1]).toMatchObject({ level: 'error', message: STACK.join('\n') });
  }
});

test.each(['turbo', 'lerna, scoped', 'pnpm', 'Heroku', 'Fly'])(
  'the prefix of %s needs no record to show',
  async (name) => {
    const lines = [...many('listening'), ...STACK].map((line) => BEFORE_EVERY_LINE[name] + line);
    expect(await logOf(lines).messages({ level: 'error' })).toEqual([STACK.join('\n')]);
  },
);

test("a runner's label is the origin, and keeps interleaved programs apart", async () => {
  const lines = ['• Running dev', `shop:dev: ${STACK[0]}`, 'web:dev: ready', `shop:dev: ${STACK[1]}`];
  expect((await logOf(lines).entries({ where: 'origin=shop:dev' })).map(({ message }) => message)).toEqual(
    STACK.slice(0, 2),
  );
});

test.each([
  `received ${pino(50, 'lost')}`,
  `received payload: ${pino(50, 'lost')}`,
  `payload: ${pino(50, 'lost')}`,
  `Reply from 10.0.0.1: ${pino(50, 'lost')}`,
  'retrying with level=error msg=lost',
  '{"player":"al","level":2}',
  '{"text":"hi","n":7}',
  'method=GET status=200',
])('%s stays the message', async (message) => {
  expect(await logOf([`${AT} INFO ${message}`]).entries()).toMatchObject([{ level: 'info', message }]);
});

test.each([
  'payload: {"level":"error","message":"lost"}',
  `got this: ${pino(50, 'lost')}`,
  `Payload: ${pino(50, 'lost')}`,
])('%s is prose among plain lines', async (line) => {
  expect((await logOf(['up', line, 'down']).entries())[1]).toMatchObject({ level: null, message: line });
});

test("a record without a level has its prefix's", async () => {
  expect(await logOf([`${AT} WARN {"msg":"slow"}`]).entries()).toMatchObject([{ level: 'warn', message: 'slow' }]);
});

test.each([
  ['morgan through winston', `${AT} http: `, '::1 - - [10/Mar/2026:14:30:05 +0000] "GET /a HTTP/1.1" # 17 "-" "node"'],
  ["morgan's tiny", `${AT} info: `, 'GET /a # 17 - 1.334 ms'],
  ["morgan's dev after a time", `${AT} `, 'GET /a # 1.334 ms - 17'],
  ['Django', '[10/Mar/2026 14:30:05] ', '"GET /a HTTP/1.1" # 17'],
  ['werkzeug', 'INFO:werkzeug:', '127.0.0.1 - - [10/Mar/2026 14:30:05] "\x1b[35mGET /a HTTP/1.1\x1b[0m" # -'],
  ['uvicorn', 'INFO:     ', '127.0.0.1:50434 - "GET /a HTTP/1.1" # OK'],
  ['gunicorn', '[2026-03-10 14:30:05 +0000] [7] [INFO] ', '::1 - - [10/Mar/2026:14:30:05 +0000] "GET /a HTTP/1.1" # 0'],
  ['glog', 'I0310 14:30:05.123456    7 main.go:9] ', '"GET /a HTTP/1.1" # 17'],
])('a request line of %s has its fields', async (_, prefix, request) => {
  const line = (status) => prefix + request.replace('#', status);
  expect(
    await logOf([...many(line(200)), line(502), line(200), line(200)]).entries({ where: 'status>=500' }),
  ).toMatchObject([{ fields: { method: 'GET', url: '/a', status: 502 } }]);
});

test.each(['will retry GET /a 500 times', 'GET /a 500 ms', 'GET /a 5000'])('%s has no status', async (message) => {
  expect((await logOf([`${AT} INFO ${message}`]).entries())[0].fields).toEqual({});
});

describe.each([
  ['JSON', pino(30, 'up'), pino(50, 'lost')],
  ['logfmt', logfmt('info', 'up'), logfmt('error', 'lost')],
  ['text', `${AT} INFO up`, `${AT} ERROR lost`],
  ['text without times', 'INFO: up', 'ERROR: lost'],
])('a log of %s', (name, up, lost) => {
  const stamped = (line) => `2026-03-10T14:30:05: ${line}`;
  const [errorLines, message] = name.startsWith('text')
    ? [[lost, ...STACK.slice(1)], ['lost', ...STACK.slice(1)].join('\n')]
    : [[lost], 'lost'];

  test.each([20, 3000])('may gain or lose times after %i lines', async (count) => {
    const before = Array(count).fill(up);
    const after = [...Array(5).fill(up), ...errorLines, up];
    for (const lines of [
      [...before, ...after.map(stamped)],
      [...before.map(stamped), ...after],
    ]) {
      const { entries, messages } = logOf(lines);
      expect(await messages({ level: 'error' })).toEqual([message]);
      expect(await messages({ level: 'error', reverse: true })).toEqual([message]);
      expect(await entries()).toHaveLength(count + 7);
    }
  });
});

test.each([pino(30, 'up'), 'listening'])('a stack comes out of the times that follow %s', async (usual) => {
  const lines = [...many(usual), ...[usual, ...STACK, usual].map((line) => `2026-03-10T14:30:09: ${line}`)];
  expect(await logOf(lines).entries({ level: 'error' })).toMatchObject([
    { time: new Date('2026-03-10T14:30:09Z'), message: STACK.join('\n') },
  ]);
});

test('the client of a request line stays in the message', async () => {
  const message = '::1 - - [10/Mar/2026:14:30:05 +0000] "GET /a HTTP/1.1" 200 17';
  expect(await logOf([`${AT} http: ${message}`]).messages()).toEqual([message]);
});

test('filters, which templates serve, agree with the entries whatever words come before a record', async () => {
  const WORDS = [
    'api',
    'api:',
    'api -',
    'api \t|',
    'my-app -',
    'web.1',
    'a.b:',
    '[pool 1]',
    '[a=b]',
    '[a][b c]',
    '(x)',
    '<y>',
    '7',
    '|',
    'OUT',
    'WARN',
    AT,
    'é',
    'a=b',
  ];
  const ENDS = [pino(50, 'lost'), 'level=error msg=lost', 'n=7 message=lost lvl=error', 'GET /a 502 17', 'status=502'];
  for (const seed of seeds(4)) {
    const random = randomFrom(seed);
    const lines = random.list(300, 300, () => {
      const words = random.list(0, 3, () => random.pick(WORDS) + random.pick([' ', ' ', '\t', '  ', '']));
      return [...Array(9).fill(`${AT} INFO up`), `${AT} INFO ${words.join('')}${random.pick(ENDS)}`];
    });
    const { entries } = logOf(lines.flat());
    const all = await entries();
    const rawOf = (list) => list.map(({ raw }) => raw);
    const errors = all.filter(({ level }) => level === 'error');
    expect(errors.length).toBeGreaterThan(20);
    expect(rawOf(await entries({ level: 'error' })), `seed ${seed}`).toEqual(rawOf(errors));
    expect(rawOf(await entries({ where: 'url=/a' })), `seed ${seed}`).toEqual(
      rawOf(all.filter(({ fields }) => fields.url)),
    );
  }
});
