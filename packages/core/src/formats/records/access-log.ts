// The access logs of web servers. Every format of requests calls these `client`, `method`, `url`, `status` and `bytes`.

import { LONGEST_HEADER } from '../fields/groups';
import type { Grouping } from '../grouping/grouped-line';
import { ONE_LINE } from '../grouping/grouping';
import { patternFormat } from './pattern-format';
import { AT, AT_MS, type RecordFormat } from './record-format';

export const QUOTED = '[^"\\\\]*(?:\\\\.[^"\\\\]*)*';
/** What scanners send is no request line, and is the message all the same. */
export const REQUEST = `(?<message>(?<method>[A-Z]+) (?<url>[^\\s"\\\\]+(?:\\\\.[^\\s"\\\\]*)*)(?: (?<protocol>[^\\s"\\\\]+))? ?|${QUOTED})`;

const TIME = '\\[(?<time>[^\\]]{19,40})\\]';
const STATUS = '(?<status>\\d{3}|-)';
const BYTES = '(?<bytes>\\d+|-)';
const CLIENTS = '(?<client>[^\\s,]+(?:, ?[^\\s,]+)*)';
/** Neither a date nor a level in capitals. */
const HOST = '(?:[\\w-]+(?:\\.[\\w-]+)+|[a-z_][\\w-]*|[\\w-]+:\\d+)(?::\\d+)?';
const TRAEFIK_TAIL = '\\d+ "(?<router>[^"]*)" "(?<server>[^"]*)" (?<durationMs>\\d+)ms';
const NGINX_TAIL =
  '(?:"(?<forwardedFor>[\\da-f]*[.:][\\da-f.:, ]+|-)" ?)?' +
  '(?:(?:\\d+ |rt=|request_time=)?(?<requestTime>\\d+\\.\\d{3})(?: \\[(?<upstream>[^\\]]*)\\])?)?';
const FROM_TIME =
  `${TIME} "${REQUEST}" ${STATUS} ${BYTES}(?: "(?<referer>${QUOTED})" "(?<userAgent>${QUOTED})")?` +
  `(?: (?<extra>(?:${TRAEFIK_TAIL}|${NGINX_TAIL}).*))?`;

/** A format that has one request to a line. */
export function requestFormat(
  name: string,
  source: string,
  samples: RecordFormat['samples'],
  isUtc = false,
): RecordFormat {
  const needsTime = source.includes('(?<time>');
  const pattern = new RegExp(`^${source}`);
  // A request is no line of a stack, whatever its client is called.
  const grouping: Grouping = {
    ...ONE_LINE,
    starts: (line) => ONE_LINE.starts(line) || (!line.isIndented && pattern.test(line.text.slice(0, LONGEST_HEADER))),
  };
  return { ...patternFormat(name, pattern, samples, needsTime, isUtc), grouping: () => grouping };
}

const GET = 'GET /a HTTP/1.1';
const COMMON = `[10/Mar/2026:07:30:05 -0700] "${GET}" 502 17`;
const COMBINED = `${COMMON} "-" "curl/8"`;

const ACCESS_LOG = requestFormat(
  'access log',
  `(?:(?<vhost>${HOST}) )?${CLIENTS} - (?:\\[[\\da-f.:, ]+\\] - )?(?<user>[^\\s[]+(?: [^\\s[-][^\\s[]*){0,4}) ${FROM_TIME}`,
  [
    [`10.0.0.1 - al ${COMBINED}`, AT, null, GET, { status: 502, method: 'GET', url: '/a', userAgent: 'curl/8' }],
    [`shop.example ::1 - - ${COMMON}`, AT, null, GET, { vhost: 'shop.example', client: '::1', bytes: 17 }],
    [`shop:443 10.0.0.1, 10.0.0.2 - - ${COMMON}`, AT, null, GET, { vhost: 'shop:443', client: '10.0.0.1, 10.0.0.2' }],
    [`10.0.0.1 - test user ${COMMON}`, AT, null, GET, { client: '10.0.0.1', user: 'test user' }],
    [`10.0.0.1 - - [2026-03-10T15:30:05+01:00] "${GET}" 200 -`, AT, null, GET, { status: 200 }],
    [`127.0.0.1 - - [10/Mar/2026 14:30:05] "${GET}" 404 -`, AT, null, GET, { status: 404 }],
    [`::1 - - ${COMBINED} "10.0.0.9" 0.125`, AT, null, GET, { forwardedFor: '10.0.0.9', requestTime: 0.125 }],
    [`::1 - - ${COMBINED} 80 0.125 [shop-80] [] 10.0.0.2:80 17 0.124 502 1f`, AT, null, GET, { upstream: 'shop-80' }],
    [`::1 - - ${COMBINED} 42 "shop@docker" "http://10.0.0.2" 3ms`, AT, null, GET, { durationMs: 3 }],
    [
      `::1 - - [10/Mar/2026:14:30:05 +0000] "GET /\\"a HTTP/1.1" 400 0 "-" "a \\"b\\""`,
      AT,
      null,
      'GET /\\"a HTTP/1.1',
      { url: '/\\"a', userAgent: 'a \\"b\\"' },
    ],
  ],
);

/** With a name in the second column, a host in front is told from the client only by its port. */
const WITH_IDENTITY = requestFormat(
  'access log with an identity',
  `(?:(?<vhost>[\\w.-]+:\\d+) )?${CLIENTS} \\S+ (?<user>\\S+) ${FROM_TIME}`,
  [[`10.0.0.1 id al ${COMMON}`, AT, null, GET, { client: '10.0.0.1', user: 'al' }]],
);

const ENVOY = requestFormat(
  'Envoy',
  `${TIME} "${REQUEST}" (?<status>\\d{1,3}) (?<flags>[A-Za-z,]+|-) (?:(?<details>[^\\s"]+) (?:[^\\s"]+ )?(?:"[^"]*" ){1,2})?` +
    `(?<bytesReceived>\\d+) ${BYTES} (?<durationMs>\\d+|-) (?<upstreamMs>\\d+|-) "(?<client>[^"]*)" "(?<userAgent>${QUOTED})" ` +
    '"(?<requestId>[^"]*)" "(?<vhost>[^"]*)" "(?<upstream>[^"]*)"(?: (?<extra>.+))?',
  [
    [
      `[${AT_MS}] "${GET}" 503 UF 0 91 5 - "10.0.0.1" "curl/8" "1f" "shop" "10.0.0.2:80"`,
      AT_MS,
      null,
      GET,
      { status: 503, flags: 'UF', bytes: 91, client: '10.0.0.1' },
    ],
    [
      `[${AT_MS}] "${GET}" 200 - via_upstream - "-" 0 17 5 4 "-" "curl/8" "1f" "shop" "10.0.0.2:80" inbound|80|| - default`,
      AT_MS,
      null,
      GET,
      { status: 200, details: 'via_upstream', bytes: 17, durationMs: 5 },
    ],
  ],
);

/** These have no time, so it is the sample as a whole that shows them to be the usual format. */
function morgan(name: string, source: string, samples: RecordFormat['samples']): RecordFormat {
  const format = requestFormat(name, source, samples);
  return {
    ...format,
    recognise(lines, reader) {
      const heads = lines.slice(0, 50).filter((line) => line.charCodeAt(0) > 32);
      return heads.filter((line) => format.read(line, reader)).length * 2 > heads.length ? [] : undefined;
    },
  };
}

const BARE_REQUEST = '(?<message>(?<method>[A-Z]{3,11}) (?<url>[/*h]\\S*)(?: (?<protocol>HTTP/[\\d.]+))?)';
const DURATION = '(?<durationMs>[\\d.]+|-) ms';

const MORGAN_DEV = morgan('morgan dev', `${BARE_REQUEST} ${STATUS} ${DURATION} - ${BYTES}$`, [
  ['\x1b[0mGET /a \x1b[31m500\x1b[0m 1.234 ms - 17\x1b[0m', null, null, 'GET /a', { status: 500, durationMs: 1.234 }],
]);

const MORGAN_SHORT = morgan(
  'morgan short or tiny',
  `(?:(?<client>[\\da-f]*[.:][\\da-f.:]+|-) (?<user>\\S+) )?${BARE_REQUEST} ${STATUS} ${BYTES} - ${DURATION}$`,
  [
    [`::1 - ${GET} 500 17 - 1.234 ms`, null, null, GET, { client: '::1', status: 500, bytes: 17 }],
    ['GET /a 304 - - 1.234 ms', null, null, 'GET /a', { status: 304, url: '/a' }],
  ],
);

export const ACCESS_LOGS: RecordFormat[] = [ACCESS_LOG, WITH_IDENTITY, ENVOY, MORGAN_DEV, MORGAN_SHORT];
