// The logs of load balancers. `status` is what the balancer answered, and `bytes` what it sent to the client.

import { QUOTED, REQUEST, requestFormat } from './access-log';
import { AT, AT_MS, type RecordFormat } from './record-format';

const CLIENT = '(?<client>[\\da-fA-F.:[\\]]+|unix):(?<clientPort>\\d+)';
const AWS_TIME = '(?<time>\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z?)';
const GET = 'GET /a HTTP/1.1';

/** A classic balancer's lines are an application balancer's without the first column and the last ones. */
const AWS_HTTP = requestFormat(
  'AWS load balancer',
  `(?:(?<type>https?|h2|grpcs?|wss?) )?${AWS_TIME} (?<balancer>\\S+) ${CLIENT} (?<target>\\S+) ` +
    '(?<requestProcessingTime>[\\d.-]+) (?<targetProcessingTime>[\\d.-]+) (?<responseProcessingTime>[\\d.-]+) ' +
    `(?<status>\\d+|-) (?<targetStatus>\\d+|-) (?<bytesReceived>\\d+) (?<bytes>\\d+) "${REQUEST}"` +
    `(?: "(?<userAgent>${QUOTED})" (?<cipher>\\S+) (?<tlsProtocol>\\S+))?(?: (?<targetGroup>\\S+) "(?<traceId>[^"]*)")?(?: (?<extra>.+))?`,
  [
    [
      `h2 ${AT_MS} app/shop/1a 192.0.2.1:5000 - -1 -1 -1 503 - 10 20 "${GET}" "curl/8" - - arn:x "Root=1-a" "shop.example"`,
      AT_MS,
      null,
      GET,
      { status: 503, client: '192.0.2.1', bytes: 20, url: '/a', traceId: 'Root=1-a' },
    ],
    [
      `${AT_MS} shop 2001:db8::1:5000 10.0.0.2:80 0.001 0.002 0.001 502 200 0 29 "${GET}" "curl/8" - -`,
      AT_MS,
      null,
      GET,
      { status: 502, targetStatus: 200, client: '2001:db8::1' },
    ],
  ],
);

const AWS_TLS = requestFormat(
  'AWS network load balancer',
  `(?<type>tls) \\d\\.\\d ${AWS_TIME} (?<balancer>\\S+) (?<listener>\\S+) (?<message>${CLIENT} (?<destination>\\S+)) ` +
    '(?<durationMs>\\d+|-) (?<handshakeMs>\\d+|-) (?<bytesReceived>\\d+) (?<bytes>\\d+)(?: (?<extra>.+))?',
  [
    [
      'tls 2.0 2026-03-10T14:30:05 net/shop/1a g3 192.0.2.1:5000 10.0.0.2:443 5 2 98 246 - arn:x - ECDHE tlsv12',
      AT,
      null,
      '192.0.2.1:5000 10.0.0.2:443',
      { client: '192.0.2.1', bytes: 246 },
    ],
  ],
  true,
);

const ACCEPTED = `${CLIENT} \\[(?<time>[^\\]]{20,30})\\]`;
const ROUTE = '(?<frontend>\\S+) (?<backend>[^\\s/]+)/(?<server>\\S+) (?:-?\\d+/){2}';
const COUNTS = '(?<connections>[\\d/+]+) (?<queues>\\d+/\\d+)';

const HAPROXY_HTTP = requestFormat(
  'HAProxy',
  `${ACCEPTED} ${ROUTE}-?\\d+/(?<responseMs>-?\\d+)/\\+?(?<durationMs>-?\\d+) (?<status>-?\\d+) \\+?(?<bytes>\\d+) ` +
    `(?<requestCookie>\\S+) (?<responseCookie>\\S+) (?<termination>\\S{4}) ${COUNTS} ` +
    `(?:(?<headers>\\{[^}]*\\}(?: \\{[^}]*\\})?) )?"${REQUEST}(?:"|$)(?: (?<extra>.+))?`,
  [
    [
      `192.0.2.1:5000 [10/Mar/2026:14:30:05.123] web~ shop/s1 10/0/30/69/109 502 27 - - SH-- 1/1/1/1/0 0/0 {a|b} {} "${GET}"`,
      AT_MS,
      null,
      GET,
      { status: 502, bytes: 27, client: '192.0.2.1', backend: 'shop', durationMs: 109 },
    ],
    [
      'Mar 10 14:30:05 lb haproxy[7]: ::1:5000 [10/Mar/2026:14:30:05.000] web web/<NOSRV> -1/-1/-1/-1/+8 400 0 - - CR-- 2/2/0/0/0 0/0 "<BADREQ>"',
      AT,
      null,
      '<BADREQ>',
      { status: 400, client: '::1', host: 'lb' },
    ],
  ],
);

const HAPROXY_TCP = requestFormat(
  'HAProxy for TCP',
  `${ACCEPTED} (?<message>${ROUTE}\\+?(?<durationMs>\\d+) \\+?(?<bytes>\\d+) (?<termination>\\S{2}) ${COUNTS}.*)`,
  [
    [
      '192.0.2.1:5000 [10/Mar/2026:14:30:05.123] db pg/s1 0/0/5007 212 -- 0/0/0/0/3 0/0',
      AT_MS,
      null,
      'db pg/s1 0/0/5007 212 -- 0/0/0/0/3 0/0',
      { bytes: 212, server: 's1', durationMs: 5007 },
    ],
  ],
);

export const LOAD_BALANCERS: RecordFormat[] = [AWS_HTTP, AWS_TLS, HAPROXY_HTTP, HAPROXY_TCP];
