// What real programs print when they fail, among the lines of real loggers, in each envelope.
import { readReport } from '../packages/core/src/formats/grouping/report';
import { hasProgram, run } from './support/command';
import { WRAPPERS } from './support/deployments';
import { LOGGER_STYLES, NODE_FAILURES, outputOf, PYTHON_FAILURES } from './support/failures';
import { folder } from './support/files';
import { logsOf } from './support/library';

const once = (make) => {
  let made = null;
  return () => (made ??= make());
};
const outputsOf = async (table, runOne) =>
  Object.fromEntries(await Promise.all(Object.entries(table).map(async ([name, row]) => [name, await runOne(row)])));
const FAILURES = { ...NODE_FAILURES };
if (hasProgram('python3')) for (const [name, row] of Object.entries(PYTHON_FAILURES)) FAILURES[`Python: ${name}`] = row;
const failures = once(() => outputsOf(FAILURES, ({ source, options }) => outputOf(source, options)));
const styles = once(() => outputsOf(LOGGER_STYLES, outputOf));

const fileOf = (lines) => lines.map((line) => `${line}\n`).join('');
const wordsOf = (text) => text.trim().split(/\s+/).join(' ');
const errorsIn = (lines) => logsOf({ 'app.log': fileOf(lines) }).entries({ level: 'error' });

test.each(Object.entries(FAILURES))('the report of %s is read', async (name, { type, message, isCrash }) => {
  const report = readReport((await failures())[name].join('\n').trim());
  expect(report).toMatchObject({
    type,
    message: typeof message === 'string' ? message : expect.stringMatching(message),
    isCrash,
  });
});

test('frames come innermost first', async () => {
  const framesOf = async (name) => readReport((await failures())[name].join('\n')).frames;
  expect((await framesOf('console.error'))[0]).toEqual({
    name: 'save',
    stack: 0,
    file: expect.stringMatching(/app\.cjs$/),
    text: expect.stringMatching(/^save \(\/.*app\.cjs:1:31\)$/),
  });
  if (hasProgram('python3'))
    expect((await framesOf('Python: a KeyError')).map(({ name }) => name)).toEqual(['load', '<module>']);
});

describe.each(Object.keys(LOGGER_STYLES))('among the lines of %s', (style) => {
  test.each(['no envelope', ...Object.keys(WRAPPERS)])('in %s, each failure is one whole error', async (envelope) => {
    const lines = (await styles())[style];
    const reports = Object.entries(await failures());
    const time = Date.now();
    const wrap = (written) =>
      WRAPPERS[envelope]
        ? written.flatMap((line, index) => WRAPPERS[envelope].wrap(line, { time }, 0, index))
        : written;
    const logged = style.endsWith('prettyPrint') ? wrap(lines) : lines.flatMap((line) => wrap([line]));
    const errors = await errorsIn([...logged, ...reports.flatMap(([, report]) => [...wrap(report), ...logged])]);
    expect(errors.map(({ message }) => wordsOf(message))).toEqual(
      reports.map(([, report]) => wordsOf(report.join('\n'))),
    );
  });
});

test('a crash is found at the very start and the very end of a file, and twice in a row', async () => {
  for (const [name, report] of Object.entries(await failures())) {
    const errors = await errorsIn([...report, ...report]);
    expect(
      errors.map(({ raw }) => raw.trim()),
      name,
    ).toEqual(Array(2).fill(report.join('\n').trim()));
  }
});

test('a report joins a warning, but a crash does not', async () => {
  const all = await failures();
  const levelsUnder = async (level, name) => {
    const lines = [`2026-03-10T14:30:05Z ${level} no luck`, ...all[name], '2026-03-10T14:30:06Z INFO up'];
    return (await logsOf({ 'app.log': fileOf(lines) }).entries()).map((entry) => entry.level);
  };
  expect(await levelsUnder('WARN', 'console.error')).toEqual(['warn', 'info']);
  expect(await levelsUnder('ERROR', 'console.error')).toEqual(['error', 'info']);
  expect(await levelsUnder('WARN', 'console.error with a label')).toEqual(['warn', 'error', 'info']);
  expect(await levelsUnder('WARN', 'a TypeError')).toEqual(['warn', 'error', 'info']);
  expect(await levelsUnder('ERROR', 'a TypeError')).toEqual(['error', 'error', 'info']);
  if (hasProgram('python3')) expect(await levelsUnder('WARN', 'Python: a KeyError')).toEqual(['warn', 'error', 'info']);
});

test('what is no error stays none, and each call is one entry', async () => {
  const lines = await outputOf(`
    console.log('Error rate: 0%');
    console.log('config', { error: null, level: 'error', started: new Date(0), hosts: Array(9).fill('db.internal') });
    console.log(Array(30).fill({ error: false }));
    console.log('see you');
    console.trace('here');
    console.log('handles TypeError: and RangeError: alike');
    console.log('at 10:30');
    console.log('/srv/app/index.js:12');
    console.log('listening on http://localhost:3000');
    process.emitWarning('slow');`);
  const entries = await logsOf({ 'app.log': fileOf(lines) }).entries();
  expect(entries.map(({ level, time }) => [level, time])).toEqual(
    [null, null, null, null, 'trace', null, null, null, null, 'warn'].map((level) => [level, null]),
  );
});

const REQUESTS = `async (port) => { for (const path of ['/', '/boom', '/', '/boom', '/']) await (await fetch('http://127.0.0.1:' + port + path)).text(); }`;

test("Express's own stacks are errors among morgan's lines", async () => {
  const lines = await outputOf(`
    const app = require('express')().use(require('morgan')('combined'));
    app.get('/', (_, response) => response.end()).get('/boom', function boom() { return null.total; });
    const server = app.listen(0, '127.0.0.1', async () => { await (${REQUESTS})(server.address().port); server.close(); server.closeAllConnections(); });`);
  const errors = (await errorsIn(lines)).filter(({ fields }) => fields.status === undefined);
  expect(errors.map(({ message }) => readReport(message).frames[0].name)).toEqual(['boom', 'boom']);
  expect(errors.map(({ raw }) => raw).join()).not.toContain('HTTP/1.1');
});

test("Fastify's errors and its crash are each one error", async () => {
  const lines = await outputOf(`
    const app = require('fastify')({ logger: { stream: process.stdout } });
    app.get('/', async () => '').get('/boom', async () => null.total);
    app.listen({ port: 0, host: '127.0.0.1' }).then(() => (${REQUESTS})(app.server.address().port)).then(() => undefined.port);`);
  const dir = folder({ 'app.log': fileOf(lines) });
  expect(run(['cat', dir, '-c', '-l', 'error']).stdout).toBe('3\n');
  expect(run(['tail', dir, '-n', '1', '-o', 'raw']).stdout).toMatch(/^\/.*app\.cjs:4\n.*\nNode\.js v\S*\n$/s);
});

describe('since', () => {
  const at = (clock) => `{"level":30,"time":"2026-03-10T${clock}:00Z","msg":"${'up '.repeat(50)}"}`;
  const crashesSince = async (lines, clock, modified = '2026-03-10T18:00:00Z') => {
    const { entries } = logsOf({ 'app.log': [fileOf(lines), modified] });
    const query = { level: 'error', since: `2026-03-10T${clock}:00Z` };
    const found = await entries(query);
    expect(await entries({ ...query, reverse: true })).toHaveLength(found.length);
    return found.map(({ time }) => time);
  };

  test('keeps a crash without a time up to the next time in its file', async () => {
    const lines = [at('10:00'), ...(await failures())['a TypeError'], at('12:00')];
    expect(await crashesSince(lines, '11:00')).toEqual([null]);
    expect(await crashesSince(lines, '12:01')).toEqual([]);
  });

  test('keeps the last one up to the modification time, also where the file is sought', async () => {
    const lines = [...Array(8000).fill(at('10:00')), ...(await failures())['a TypeError']];
    expect(await crashesSince(lines, '17:00')).toEqual([null]);
    expect(await crashesSince(lines, '18:01')).toEqual([]);
  });
});
