/**
 * A text format that has more structure than a timestamp and a level. Its pattern matches the start of a line.
 * The groups `time`, `level`, `priority` (syslog's) and `message` mean what they say, and every other group becomes a
 * field. Without a `message` group, the rest of the line is the message.
 */
export interface LineFormat {
  name: string;
  pattern: RegExp;
  /** Whether the rest of the line is another program's output, with a level or a JSON record of its own. */
  wraps?: boolean;
  /** Whether no line ever continues another, so that one which does not match is an entry of its own. */
  isOneLine?: boolean;
}

const QUOTED = '(?:[^"\\\\]|\\\\.)*';
const SYSLOG_TAG = ' (?<host>[\\w.:-]+) (?<app>[^\\s:[]+)(?:\\[(?<pid>\\d+)\\])?: ?';

/** The first that matches wins, after the file's own format. */
export const LINE_FORMATS: LineFormat[] = [
  {
    name: 'Kubernetes CRI',
    pattern: /^(?<time>\d{4}-\d\d-\d\dT\S+) (?<stream>stdout|stderr) (?:F|(?<partial>P))(?: |$)/,
    wraps: true,
  },
  {
    name: 'syslog 5424',
    pattern:
      /^<(?<priority>\d{1,3})>1 (?<time>\S+) (?<host>\S+) (?<app>\S+) (?<pid>\S+) (?<msgid>\S+) (?<data>-|(?:\[(?:[^\]\\]|\\.)*\])+)(?: \ufeff?|$)/,
    wraps: true,
  },
  {
    name: 'syslog 3164',
    pattern: new RegExp(
      `^(?:<(?<priority>\\d{1,3})>)?(?<time>[A-Z][a-z]{2} {1,2}\\d\\d? \\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?)${SYSLOG_TAG}`,
    ),
    wraps: true,
  },
  {
    // The ISO time of rsyslog and journalctl. Without a process id or their offset, this could be any prose.
    name: 'syslog with an ISO time',
    pattern: new RegExp(
      `^(?:<(?<priority>\\d{1,3})>)?(?<time>\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}(?:\\.\\d{6}[+-]\\d\\d:\\d\\d|\\S*(?= \\S+ [^\\s:[]+\\[\\d+\\]:)))${SYSLOG_TAG}`,
    ),
    wraps: true,
  },
  {
    name: 'syslog without a tag',
    pattern: /^<(?<priority>\d{1,3})>(?<time>[A-Z][a-z]{2} {1,2}\d\d? \d\d:\d\d:\d\d|\d{4}-\S+) /,
  },
  {
    name: 'Apache and nginx access',
    isOneLine: true,
    pattern: new RegExp(
      '^(?:(?<vhost>[\\w.-]+:\\d+) )?(?<client>(?:\\S+, )*\\S+) \\S+ (?<user>\\S+) \\[(?<time>[^\\]]{20,40})\\] ' +
        `"(?<message>(?<method>[A-Z]+) (?<url>[^\\s"]+)(?: (?<protocol>[^\\s"]+))?|${QUOTED})" (?<status>\\d{3}|-) (?<bytes>\\d+|-)` +
        `(?: "(?<referer>${QUOTED})" "(?<userAgent>${QUOTED})")?(?: (?<extra>.+))?`,
    ),
  },
  {
    name: 'glog',
    pattern: /^(?<level>[IWEF])(?<time>(?:\d{4})?\d{4} \d\d:\d\d:\d\d\.\d+) +(?<thread>\d+) (?<source>[^\s\]]+)\] ?/,
  },
  {
    name: 'Rails',
    pattern: /^[DIWEFAU], \[(?<time>\S+) ?#(?<pid>\d+)\] +(?<level>\w+) -- (?<logger>\S*): ?/,
  },
];
