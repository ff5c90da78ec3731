import { logsOf } from '../../../../test/support/library';

const AT = '2026-03-10T14:30:05';
const FRAME = '    at save (/app/cart.js:9:1)';
const pino = (level, msg) => JSON.stringify({ level, time: Date.parse(`${AT}Z`), pid: 7, hostname: 'web', msg });
const pm2Json = (message) =>
  JSON.stringify({ message, timestamp: `${AT}Z`, type: 'out', process_id: 0, app_name: 'shop' });
const stamped = (colour, text) =>
  `\x1b[2m\x1b[90m2026-03-10-14:30:05 \x1b[39m\x1b[22m\x1b[${colour}m1|shop  | \x1b[39m${text}`;
const many = (line) => Array(2000).fill(line);
const TRACEBACK = ['Traceback (most recent call last):', '  File "a.py", line 1, in <module>', 'KeyError: 7'];
const logOf = (lines) => logsOf({ 'a.log': [`${lines.join('\n')}\n`, '2026-03-11'] });

// biome-ignore format: a table of stored lines, and the messages of their errors
const ERRORS: [string, string[], string[][]][] = [
  ["a cluster worker's crash, which pm2 does not stamp", [`${AT}: Warning: low disk`, 'Error: lost', FRAME], [['Error: lost', FRAME]]],
  ['records that pm2 stored together', [pm2Json(`${pino(30, 'up')}\n`), pm2Json(`${pino(30, 'a')}\n${pino(50, 'b')}\n`)], [['a', pino(50, 'b')]]],
  ['pm2 logs --timestamp', ['1|shop  | old', stamped(31, 'Error: lost'), stamped(31, FRAME), stamped(32, '  up'), stamped(32, pino(50, 'b'))], [['Error: lost', FRAME], ['b']]],
  ['programs that start late in pm2 logs', [...many('0|web  | up'), `1|a  | ${AT}: ${pino(50, 'a')}`, `2|b  | ${pm2Json(`${pino(50, 'b')}\n`)}`, `3|c  | ${AT}: Error: c`, `3|c  | ${AT}: ${FRAME}`], [['a'], ['b'], ['Error: c', FRAME]]],
  ['a thread before the time', [...many(`[pool-1] ${AT} INFO up`), `[main] ${AT} ERROR lost`, 'java.io.IOException: full', FRAME, `[main] ${AT} INFO up`], [['lost', 'java.io.IOException: full', FRAME]]],
  ["consola's badges", ['✔ up', ' ERROR  lost', FRAME, ' WARN  slow'], [['lost', FRAME]]],
  ['levels aligned to the right', [` INFO ${AT} up`, `ERROR ${AT} lost`, ` WARN ${AT} slow`], [['lost']]],
  ["Python's default format", ['INFO:root:up', 'ERROR:root:lost', ...TRACEBACK, 'INFO:root:up', ...TRACEBACK], [['root:lost', ...TRACEBACK], TRACEBACK]],
  ['journalctl -o short-monotonic', ['[    1.000000] web kernel: up', `[   12.123456] web shop[7]: ${pino(50, 'lost')}`], [['lost']]],
];

test.each(ERRORS)('finds the errors in %s', async (_, lines, errors) => {
  const { messages } = logOf(lines);
  const expected = errors.map((message) => message.join('\n'));
  expect(await messages({ level: 'error' })).toEqual(expected);
  expect(await messages({ level: 'error', reverse: true })).toEqual(expected.toReversed());
});

test.each([
  [stamped(32, 'up'), { time: new Date(`${AT}Z`), message: 'up', fields: { origin: '1|shop' } }],
  ['[Nest] 7  - 03/10/2026, 2:30:05 PM     LOG [App] up', { level: 'info', message: '[App] up' }],
  ['GET /a 200 1 - 0.070 ms', { fields: { durationMs: 0.07 } }],
  ['GET /a 200 1 - 10.000 ms', { fields: { durationMs: 10 } }],
])('reads %j', async (line, entry) => {
  expect(await logOf([line]).entries()).toMatchObject([entry]);
});
