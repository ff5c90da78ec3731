import { ACCESS_LOGS } from './access-log';
import { CAPITALISED_LEVELS } from './capitalised-levels';
import { CSV, POSTGRES_CSV } from './csv';
import { INDENTED_RECORDS } from './indented';
import { JAVA_UTIL_LOGGING } from './java-util-logging';
import { JSON_LINES } from './json-lines';
import { LOAD_BALANCERS } from './load-balancers';
import { NPM_DEBUG_LOG } from './npm';
import { patternFormat } from './pattern-format';
import { PREFIXED_RECORD } from './prefixed-record';
import type { RecordFormat } from './record-format';
import { AT_MS } from './record-format';
import { STRAY_ENVELOPE } from './stray-envelope';
import { LOGFMT, PLAIN_TEXT, PREFIXED_TEXT, STAMPED_TEXT, TEXT_THEN_RECORD } from './text';
import { W3C } from './w3c';
/** The first that reads a line wins, after the program's usual format. */
export const RECORD_FORMATS: RecordFormat[] = [
  JSON_LINES,
  W3C,
  CSV,
  POSTGRES_CSV,
  INDENTED_RECORDS,
  JAVA_UTIL_LOGGING,
  NPM_DEBUG_LOG,
  CAPITALISED_LEVELS,
  STRAY_ENVELOPE,
  ...ACCESS_LOGS,
  ...LOAD_BALANCERS,
  patternFormat(
    'glog',
    /^(?<level>[IWEF])(?<time>(?:\d{4})?\d{4} \d\d:\d\d:\d\d\.\d+) +(?<thread>\d+) (?<source>[^\s\]]+)\] ?/,
    [['E0310 14:30:05.123456    7 main.go:9] hi', AT_MS, 'error', 'hi', { source: 'main.go:9' }]],
  ),
  patternFormat(
    'Rails',
    /^[DIWEFAU], \[(?<time>\S+) ?#(?<pid>\d+)\] +(?<level>\w+) -- (?<logger>[^:]*(?::+[^: ][^:]*)*): ?/,
    [
      ['W, [2026-03-10T14:30:05.123456 #7]  WARN -- : hi', AT_MS, 'warn', 'hi', { pid: 7 }],
      [
        'E, [2026-03-10T14:30:05.123456 #7] ERROR -- My Shop::Cart: a: b',
        AT_MS,
        'error',
        'a: b',
        { logger: 'My Shop::Cart' },
      ],
    ],
  ),
  LOGFMT,
  PREFIXED_RECORD,
  STAMPED_TEXT,
  TEXT_THEN_RECORD,
  PREFIXED_TEXT,
  PLAIN_TEXT,
];
