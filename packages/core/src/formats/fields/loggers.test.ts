import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '../../../../../test/support/files';
import { logsOf } from '../../../../../test/support/library';
import { parseJson } from './json';
import { parseLogfmt } from './logfmt';
import { LOGGERS } from './loggers';
import { loggerOf } from './record-keys';

const AT = '2026-03-10T10:00:00.000Z';
const SAMPLES = LOGGERS.flatMap(({ name, samples }) => samples.map((line) => [name, line]));
const brief = ({ time, level, message }) => [time?.toISOString(), level, message];
const read = (...lines) => logsOf({ 'a.log': `${lines.join('\n')}\n` }).entries();

test.each(SAMPLES)('%s: %s', async (name, line) => {
  expect(loggerOf(parseJson(line) ?? parseLogfmt(line))).toBe(name);
  expect((await read(line, line)).map(brief)).toEqual(Array(2).fill([AT, 'error', 'lost']));
});

// Enough lines for the kernel and its prefilters to be used.
test.each([
  ['pino', '{"level":30,"time":1773136700000,"pid":7,"msg":"up"}'],
  ['winston', '{"level":"info","message":"up","timestamp":"2026-03-10T09:58:20Z"}'],
  ['Serilog', '{"@t":"2026-03-10T09:58:20Z","@mt":"up","@l":"Debug"}'],
])('each logger keeps its keys in a file that is mostly from %s', async (_, usual) => {
  const lines = SAMPLES.map(([, line]) => line).filter((line) => line.startsWith('{'));
  const { entries, logs } = logsOf({ 'a.log': lines.map((line) => `${`${usual}\n`.repeat(600)}${line}\n`).join('') });
  const right = lines.map(() => [AT, 'error', 'lost']);
  for (const query of [{ level: 'error' }, { since: new Date(AT), seek: false }]) {
    expect((await entries(query)).map(brief)).toEqual(right);
    expect((await logs.stats(query)).total).toBe(lines.length);
  }
});

test('real pino keeps its time and level whatever the payload holds', async () => {
  const pino = createRequire(join(ROOT, 'test/package.json'))('pino');
  const old = '2020-01-01T00:00:00Z';
  const payloads = [
    { timestamp: old },
    { time: 250_000_000 },
    { time: '5 ms', level: 'debug' },
    { '@timestamp': old, Level: 7 },
    { ts: old, 404: 1, levelname: 'INFO' },
  ];
  for (const chosen of [payloads, ...payloads.map((payload) => [payload])]) {
    const lines = [];
    const logger = pino({}, { write: (line) => lines.push(line) });
    for (let index = 0; index < 2000; index++) logger.error(chosen[index % chosen.length], 'fresh');
    const { logs } = logsOf({ 'a.log': lines.join('') });
    expect((await logs.stats({ since: '1h', level: 'error' })).total, JSON.stringify(chosen)).toBe(2000);
  }
});

test.each([
  '{"level":50,"time":1773136800000,"msg":"lost","level":20,"time":"soon","msg":"x"}',
  '{"level": 50, "time" : 1773136800000, "msg": "lost", "l\\u0065vel": 20, "time": "soon", "msg": "x"}',
  `time=${AT} level=error msg=lost level=20 time=soon msg=x`,
])('the first of a repeated key is the logger’s, and the last is a field: %s', async (line) => {
  const [entry] = await read(line);
  expect(brief(entry)).toEqual([AT, 'error', 'lost']);
  expect(entry.fields).toEqual({ level: 20, time: 'soon', msg: 'x' });
});

test.each([
  ['"level":{"name":"WARN","value":3},"message":{"text":"slow","id":1}', 'warn', 'slow'],
  ['"log":{"level":"warn","message":"slow"}', 'warn', 'slow'],
  ['"level":"warn","msg":{"peer":1}', 'warn', '{"peer":1}'],
  ['"severity":300,"message":"up"', 'info', 'up'],
  ['"severityNumber":13,"body":{"stringValue":"slow"}', 'warn', 'slow'],
  ['"level":"warn","msg":"NaN, \\"Infinity\\"","ratio":NaN,"range":[-Infinity,Infinity]', 'warn', 'NaN, "Infinity"'],
])('%s', async (members, level, message) => {
  expect((await read(`{"time":"${AT}",${members}}`)).map(brief)).toEqual([[AT, level, message]]);
});
