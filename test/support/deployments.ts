// Programs' formats and their runtimes' envelopes, for tests that put one inside the other.
import { inspect } from 'node:util';

const iso = ({ time }) => new Date(time).toISOString();
const NUMBERS = { info: 30, warn: 40, error: 50 };
const FRAMES = ['    at save (cart.js:9:1)', '    at run (app.js:3:1)'];
const framesOf = ({ level }) => (level === 'error' ? FRAMES : []);
const recordOf = (event) => ({
  level: event.level,
  message: event.message,
  status: event.status,
  timestamp: iso(event),
});

/** The lines that a program writes for `{ time, level, message, status }`. */
export const WRITERS = {
  pino: (e) => [JSON.stringify({ level: NUMBERS[e.level], time: e.time, pid: 7, status: e.status, msg: e.message })],
  winston: (e) => [JSON.stringify(recordOf(e))],
  simple: (e) => [`${e.level}: ${e.message} ${JSON.stringify({ status: e.status, timestamp: iso(e) })}`],
  prettyPrint: (e) => inspect(recordOf(e), { breakLength: 20 }).split('\n'),
  indented: (e) => JSON.stringify(recordOf(e), null, 2).split('\n'),
  logfmt: (e) => [`time=${iso(e)} level=${e.level} msg=${JSON.stringify(e.message)} status=${e.status}`],
  text: (e) => [`${iso(e)} ${e.level.toUpperCase()} ${e.message} status=${e.status}`, ...framesOf(e)],
  coloured: (e) => [
    `\x1b[2m${iso(e)}\x1b[0m \x1b[31m${e.level}\x1b[39m: ${e.message} status=${e.status}`,
    ...(e.level === 'error' ? ['Error: boom', ...FRAMES, '', 'Caused by: nothing'] : []),
  ],
  untimed: (e) => [`${e.level.toUpperCase()}: ${e.message} status=${e.status}`, ...framesOf(e)],
  access: (e) => [
    `192.0.2.1 - - [10/Mar/2026:${iso(e).slice(11, 19)} +0000] "GET /${encodeURI(e.message)} HTTP/1.1" ${e.status} 12 "-" "curl/8"`,
  ],
};

const nano = (event) => iso(event).replace('Z', '000000Z');
const stream = (writer) => (writer === 1 ? 'stderr' : 'stdout');
const docker = (log, event, writer) => JSON.stringify({ log, stream: stream(writer), time: nano(event) });
const inParts = (line) => line.match(/.{1,40}/gsu) ?? [''];
const isLast = (index, parts) => index === parts.length - 1;

/** The lines stored for one line of a program. `writers` is how many it can tell apart. */
// biome-ignore format: a table, one envelope to a row
export const WRAPPERS = {
  docker: { writers: 2, wrap: (line, e, w) => [docker(`${line}\n`, e, w)] },
  'docker, split': { writers: 2, wrap: (line, e, w) => inParts(line).map((part, i, all) => docker(isLast(i, all) ? `${part}\n` : part, e, w)) },
  cri: { writers: 2, wrap: (line, e, w) => [`${nano(e)} ${stream(w)} F ${line}`] },
  'cri, split': { writers: 2, wrap: (line, e, w) => inParts(line).map((part, i, all) => `${nano(e)} ${stream(w)} ${isLast(i, all) ? 'F' : 'P'} ${part}`) },
  journald: { writers: 3, wrap: (MESSAGE, e, w) => [JSON.stringify({ __REALTIME_TIMESTAMP: `${e.time}000`, SYSLOG_IDENTIFIER: `app${w}`, MESSAGE })] },
  rsyslog: { writers: 3, wrap: (line, e, w) => [`${iso(e).replace('Z', '000+00:00')} web1 app${w}[7]: ${line}`] },
  journalctl: { writers: 3, wrap: (line, e, w) => [`Mar 10 ${iso(e).slice(11, 19)} web1 app${w}[7]: ${line}`] },
  'docker logs -t': { writers: 1, wrap: (line, e) => [`${nano(e)} ${line}`] },
  'pm2 --time': { writers: 1, wrap: (line, e) => [`${iso(e).slice(0, 19)}: ${line}`] },
  'pm2 in a cluster': { writers: 1, wrap: (line, e, _, index) => [index === 0 ? `${iso(e).slice(0, 19)}: ${line}` : line] },
  compose: { writers: 3, wrap: (line, _, w) => [`api-${w}  | ${line}`] },
  'compose in colour': { writers: 3, wrap: (line, _, w) => [`\x1b[3${w}mapi_${w}  |\x1b[0m ${line}`] },
  'pm2 logs': { writers: 3, wrap: (line, _, w) => [`\x1b[32m${w}|shop     | \x1b[39m${line}`] },
  kubectl: { writers: 3, wrap: (line, _, w) => [`[pod/shop-6d9f7c5b8-x2k4${w}/api] ${line}`] },
  stern: { writers: 3, wrap: (line, _, w) => [`shop-6d9f7c5b8-x2k4${w} api ${line}`] },
  turbo: { writers: 3, wrap: (line, _, w) => [`@shop/app${w}:dev: ${line}`] },
  pnpm: { writers: 3, wrap: (line, _, w) => [`\x1b[36mpackages/app${w}\x1b[39m dev: ${line}`] },
  heroku: { writers: 3, wrap: (line, e, w) => [`${iso(e).replace('Z', '000+00:00')} app[web.${w}]: ${line}`] },
  'journalctl --no-hostname': { writers: 3, wrap: (line, e, w) => [`Mar 10 ${iso(e).slice(11, 19)} app${w}[7]: ${line}`] },
  concurrently: { writers: 3, wrap: (line, _, w) => [`[${w}] ${line}`] },
};

for (const [outer, inner] of [
  ['compose', 'docker logs -t'],
  ['kubectl', 'docker logs -t'],
  ['docker', 'pm2 --time'],
  ['cri, split', 'pm2 logs'],
  ['pm2 logs', 'pm2 in a cluster'],
  ['rsyslog', 'concurrently'],
]) {
  const [a, b] = [WRAPPERS[outer], WRAPPERS[inner]];
  WRAPPERS[`${inner} in ${outer}`] = {
    writers: a.writers,
    wrap: (line, ...rest) => b.wrap(line, ...rest).flatMap((wrapped) => a.wrap(wrapped, ...rest)),
  };
}
