import { ONE_LINE } from '../grouping';
import { patternFormat } from './patterns';
import { AT, type RecordFormat } from './record-format';

const QUOTED = '(?:[^"\\\\]|\\\\.)*';

export const ACCESS_LOG: RecordFormat = {
  ...patternFormat(
    'access log',
    new RegExp(
      '^(?:(?<vhost>[\\w.-]+:\\d+) )?(?<client>(?:\\S+, )*\\S+) \\S+ (?<user>\\S+) \\[(?<time>[^\\]]{20,40})\\] ' +
        `"(?<message>(?<method>[A-Z]+) (?<url>[^\\s"]+)(?: (?<protocol>[^\\s"]+))?|${QUOTED})" (?<status>\\d{3}|-) (?<bytes>\\d+|-)` +
        `(?: "(?<referer>${QUOTED})" "(?<userAgent>${QUOTED})")?(?: (?<extra>.+))?`,
    ),
    [
      [
        '10.0.0.1 - al [10/Mar/2026:07:30:05 -0700] "GET /a HTTP/1.1" 502 17 "-" "curl/8"',
        AT,
        null,
        'GET /a HTTP/1.1',
        { status: 502, method: 'GET', url: '/a', userAgent: 'curl/8' },
      ],
    ],
  ),
  grouping: () => ONE_LINE,
};
