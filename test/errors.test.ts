// `errors`, on what real servers log.
import { MOST_CAUSES } from '../packages/core/src/summary/causes/cause-counter';
import { onTerminal, run, withoutColours } from './support/command';
import { WRAPPERS } from './support/deployments';
import { outputOf } from './support/failures';
import { folder, ndjson, range, START } from './support/files';
import { logsOf } from './support/library';

const BUGS = `
  function total(order) { return order.total; }
  function charge(id) { throw new RangeError('card ' + id + ' was declined'); }
  function parseCart() { return require('zod').number().parse('x'); }
  function refund() { return undefined.amount; }
  const routes = {
    total: function showTotal() { return total(null); },
    charge: function pay() { return charge(Math.floor(Math.random() * 1e9)); },
    cart: function showCart() { return parseCart(); },
    refund: function giveBack() { return refund(); },
  };
  async function visit(port, paths) {
    for (const path of paths) await (await fetch('http://127.0.0.1:' + port + '/' + path)).text();
    setTimeout(function nightly() { return null.jobs; }, 50);
  }`;
const winston = (format) => `(() => {
  const { createLogger, format: f, transports } = require('winston');
  const log = createLogger({ format: f.combine(f.errors({ stack: true }), f.timestamp(), ${format}), transports: [new transports.Console()] });
  return (error) => log.error('request failed', error);
})()`;
const LOGGERS = {
  pino: `((log) => (err) => log.error({ err }, 'request failed'))(require('pino')(process.stdout))`,
  'winston as JSON': winston('f.json()'),
  'winston as text': winston(`f.printf((i) => i.timestamp + ' ' + i.level + ': ' + i.message + '\\n' + i.stack)`),
  'winston simple': winston('f.simple()'),
  console: `(error) => console.error('request failed:', error)`,
};
const SERVERS = {
  Express: (paths) => `const app = require('express')();
    for (const [path, handler] of Object.entries(routes)) app.get('/' + path, handler);
    app.use((error, request, response, next) => { report(error); response.status(500).end(); });
    const server = app.listen(0, '127.0.0.1', () => visit(server.address().port, ${JSON.stringify(paths)}));`,
  Fastify: (paths) => `const app = require('fastify')();
    for (const [path, handler] of Object.entries(routes)) app.get('/' + path, handler);
    app.setErrorHandler((error, request, reply) => { report(error); reply.code(500).send(); });
    app.listen({ port: 0, host: '127.0.0.1' }).then(() => visit(app.server.address().port, ${JSON.stringify(paths)}));`,
};

/** Each run has a folder of its own. */
const deploy = async (server, logger, shift, paths) =>
  `${(await outputOf(`${'\n'.repeat(shift)}${BUGS}\nconst report = ${logger};\n${server(paths)}`)).join('\n')}\n`;
const briefOf = ({ type, count, crashes, frame }) => [type, count, crashes, frame?.split(' ')[0]];

test.each(Object.entries(SERVERS))(
  'each bug of a %s app is one group, after a deploy and in every logger',
  async (_, server) => {
    const files = {};
    for (const [name, logger] of Object.entries(LOGGERS)) {
      const runs = [
        deploy(server, logger, 0, ['total', 'charge', 'total', 'cart']),
        deploy(server, logger, 17, ['total', 'charge', 'total']),
      ];
      files[`${name.replaceAll(' ', '-')}.log`] = (await Promise.all(runs)).join('');
    }
    const { logs, entries } = logsOf(files);
    const groups = await logs.errors();
    expect(groups.map(briefOf).sort((a, b) => b[1] - a[1] || a[2] - b[2])).toEqual([
      ['TypeError', 20, 0, 'total'],
      ['RangeError', 10, 0, 'charge'],
      ['TypeError', 10, 10, 'Timeout.nightly'],
      ['ZodError', 5, 0, 'parseCart'],
    ]);
    expect(groups.find(({ type }) => type === 'RangeError').message).toBe('card <*> was declined');
    for (const { filter, count, series, example, type } of groups) {
      expect(await entries({ filter })).toHaveLength(count);
      expect(series).toHaveLength(5);
      expect(example).toMatch(new RegExp(`${type}.*at `, 's'));
    }
  },
);

test('--new-since says what a deploy broke', async () => {
  const before = await deploy(SERVERS.Express, LOGGERS.pino, 0, ['total']);
  const deployed = new Date().toISOString();
  const dir = folder({ 'app.log': before + (await deploy(SERVERS.Express, LOGGERS.pino, 5, ['total', 'refund'])) });
  const [group, ...others] = run(['errors', dir, '--new-since', deployed, '-o', 'json']).stdout.trim().split('\n');
  expect(others).toEqual([]);
  expect(JSON.parse(group)).toEqual({
    type: 'TypeError',
    message: "Cannot read properties of undefined (reading 'amount')",
    frame: expect.stringMatching(/^refund \(\/.*app\.cjs:10:\d+\)$/),
    count: 1,
    crashes: 0,
    first: expect.stringMatching(/Z$/),
    last: expect.stringMatching(/Z$/),
    series: ['app'],
    example: expect.stringMatching(/^request failed\nTypeError.*at refund/s),
    filter: expect.any(String),
  });
  const screen = withoutColours(onTerminal(`errors ${dir} --no-pager`));
  expect(screen).toMatch(/3 causes of 5 errors/);
  expect(screen).toMatch(
    /2 {2}TypeError: Cannot read properties of null \(reading 'jobs'\)\s+at Timeout.nightly.*\s+[ ▁-█]+ 2 crashes/,
  );
});

const error = (seq, msg, more) => ({ level: 50, time: START + seq, msg, ...more });
const countsIn = async (files, query) =>
  (await logsOf(files).logs.errors(query)).map(({ message, count, series }) => [message, count, String(series)]);

test('without a stack, the cause is the shape of the message; and only errors count', async () => {
  const records = [error(1, 'order 7 failed'), error(2, 'order 8 failed'), error(3, 'no db', { level: 60 })];
  const files = { 'a.log': ndjson(...records, error(4, 'order 9 failed', { level: 40 })) };
  const all = [
    ['order <*> failed', 2, 'a'],
    ['no db', 1, 'a'],
  ];
  expect(await countsIn(files)).toEqual(all);
  expect(await countsIn(files, { level: 'info' })).toEqual(all);
  expect(await countsIn(files, { level: 'fatal' })).toEqual([all[1]]);
  expect(await countsIn(files, { top: 1 })).toEqual([all[0]]);
});

test('an error in error.log and combined.log counts once, but repeats within one series stay', async () => {
  const twice = ndjson(error(1, 'no db'), error(1, 'no db'));
  expect(await countsIn({ 'error.log': twice, 'combined.log': twice + ndjson(error(2, 'no db')) })).toEqual([
    ['no db', 3, 'combined,error'],
  ]);
});

test('a crash that another writer interrupts counts once', async () => {
  const crash = await outputOf('function save() { return null.total; }\nsave();');
  const { wrap } = WRAPPERS.docker;
  const lines = crash.flatMap((line) => [...wrap(line, { time: START }, 1), ...wrap('tick', { time: START }, 0)]);
  const groups = await logsOf({ 'a.log': `${lines.join('\n')}\n` }).logs.errors();
  expect(groups.map(briefOf)).toEqual([['TypeError', 1, 1, 'save']]);
});

test('causes past the limit are counted and warned of, alike with any number of threads', async () => {
  const wordOf = (seq) => [...String(seq)].map((digit) => 'abcdefghij'[digit]).join('');
  const records = range(1, MOST_CAUSES + 10).map((seq) => error(seq, `no ${wordOf(seq)}`));
  const { logs, warnings } = logsOf({ 'a.log': ndjson(...records) });
  const groups = await logs.errors({ jobs: 1 });
  expect(groups).toHaveLength(MOST_CAUSES);
  expect(warnings).toMatchObject([{ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('so 10 with') }]);
  expect(await logs.errors({ jobs: 2 })).toEqual(groups);
});
