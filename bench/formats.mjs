const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const pairs = (event) =>
  `requestId=${event.requestId} method=${event.req.method} url=${event.req.url} status=${event.status} durationMs=${event.durationMs}`;
const nano = (event) => event.timestamp.replace('Z', '000000Z');
const accessTime = ({ timestamp: t }) =>
  `${t.slice(8, 10)}/${MONTHS[t.slice(5, 7) - 1]}/${t.slice(0, 4)}:${t.slice(11, 19)} +0000`;
const COLOURS = { error: 31, warn: 33, info: 32, debug: 34 };
const PINO_LEVELS = { debug: 20, info: 30, warn: 40, error: 50 };

/** Each writes an event of the corpus, given as a record and as its line of JSON. */
export const FORMATS = {
  pino: ({ level, timestamp, message, ...fields }) =>
    JSON.stringify({
      level: PINO_LEVELS[level],
      time: Date.parse(timestamp),
      pid: 4242,
      hostname: 'web-1',
      ...fields,
      msg: message,
    }),
  text: (event) =>
    `[${event.timestamp.slice(0, -1)}] [${event.level.toUpperCase()}] ${event.service} - ${event.message} ${pairs(event)}${event.stack ? `\n${event.stack}` : ''}`,
  logfmt: (event) =>
    `time=${event.timestamp} level=${event.level} msg="${event.message}" service=${event.service} ${pairs(event)}`,
  access: (event) =>
    `192.0.2.${event.requestId.charCodeAt(0)} - - [${accessTime(event)}] "${event.req.method} ${event.req.url} HTTP/1.1" ${event.status} ${Math.round(event.durationMs * 10)} "-" "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/120.0 Safari/537.36"`,
  pm2: (event, line) => `${event.timestamp.slice(0, 19)}: ${line}`,
  cri: (event, line) => `${nano(event)} stdout F ${line}`,
  colour: (event) =>
    `${event.timestamp} \x1b[${COLOURS[event.level]}m${event.level}\x1b[39m: ${event.message} ${pairs(event)}${event.stack ? `\n${event.stack}` : ''}`,
  console: (event) =>
    event.stack ? `Request failed: ${pairs(event)} ${event.stack}` : `${event.message} ${pairs(event)}`,
  journald: (event, line) =>
    JSON.stringify({
      __REALTIME_TIMESTAMP: `${Date.parse(event.timestamp)}000`,
      PRIORITY: '6',
      SYSLOG_IDENTIFIER: 'app',
      _PID: '7',
      MESSAGE: line,
    }),
  docker: (event, line) => JSON.stringify({ log: `${line}\n`, stream: 'stdout', time: nano(event) }),
};
