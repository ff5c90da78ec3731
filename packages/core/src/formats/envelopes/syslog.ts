import { fieldsOfGroups, LONGEST_HEADER } from '../fields/groups';
import { levelOfValue, levelOfWord } from '../fields/levels';
import type { Envelope } from './envelope';

const PRIORITY = '(?:<(?<priority>\\d{1,3})>)?';
const CLASSIC_TIME = '[A-Za-z\\u00c0-\\u052f]{3,5}\\.? {1,2}\\d\\d? \\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?';
const FACILITY = '(?:kern|user|mail|daemon|auth|authpriv|syslog|lpr|news|uucp|cron|ftp|local[0-7])';
const PROCESS = '(?:kernel|[^\\s:[]+\\[\\d+\\]):';
/**
 * BusyBox and OpenWrt write the facility and the severity as words, after the host or in place of it.
 * `journalctl --no-hostname` starts with the process.
 */
const SENDER =
  `(?:(?= ${PROCESS})| (?!${FACILITY}\\.[a-z]+ [^\\s:[]+[:[])(?<host>[\\w.:-]+)|(?= ${FACILITY}\\.))(?: (?<facility>${FACILITY})\\.(?<severity>[a-z]+))?` +
  ' (?<app>[^\\s:[]+)(?:\\[(?<pid>\\d+)\\])?: ?';
const BEFORE_PROCESS = `(?= (?:\\S+ )?${PROCESS})`;
/** rsyslog keeps the space that followed a local message's tag. A program indents by tabs or an even number of spaces. */
const KEPT_SPACE = '(?: (?=(?: {2})*(?! )))?';
/** rsyslog writes a control character as `#` and its code in octal. Only those that shape a stack are taken back. */
const ESCAPED_CONTROL = /(?<=^|#01[12])#011|#012(?=#011| {2})|#033(?=\[[\d;]*m)/g;

function syslog(name: string, source: string, samples: Envelope['samples']): Envelope {
  const pattern = new RegExp(`^${source}`);
  return {
    name,
    marksFirstLine: true,
    escapeMark: '#0',
    samples,
    open(line, times) {
      const match = pattern.exec(line.length > LONGEST_HEADER ? line.slice(0, LONGEST_HEADER) : line);
      if (!match?.groups) return undefined;
      const { time, priority, severity, ...others } = match.groups;
      const { host, app = '', pid } = others;
      // "Mar 10 14:30:00 ERROR db: lost" is no syslog line.
      const isProven = priority !== undefined || (pid !== undefined && host !== undefined);
      if (!isProven && (isLevelInCapitals(host) || isLevelInCapitals(app))) return undefined;
      const stamp = times.readStamp(time);
      if (!stamp && time && time !== '-') return undefined;
      // RFC 5424 lets structured data or a message's id stand without a message.
      const text = line.slice(match[0].length) || ([others.data, others.msgid].find(isGiven) ?? '');
      return {
        text: text.includes('#0')
          ? text.replace(ESCAPED_CONTROL, (code) => String.fromCharCode(Number.parseInt(code.slice(1), 8)))
          : text,
        stamp,
        level: levelOfValue(priority === undefined ? severity : Number(priority) % 8),
        fields: fieldsOfGroups(others),
        program: app,
        writer: `${host} ${app} ${pid}`,
      };
    },
  };
}

function isGiven(value: string | undefined): boolean {
  return value !== undefined && value !== '-';
}

function isLevelInCapitals(word: string | undefined): boolean {
  return word !== undefined && word === word.toUpperCase() && levelOfWord(word) !== null;
}

export const SYSLOG_5424 = syslog(
  'syslog 5424',
  `<(?<priority>\\d{1,3})>1 (?<time>\\S+) (?<host>\\S+) (?<app>\\S+) (?<pid>\\S+) (?<msgid>\\S+) (?<data>-|(?:\\[(?:[^\\]\\\\]|\\\\.)*\\])+)(?: ${KEPT_SPACE}\\ufeff?|$)`,
  [
    ['<164>1 2026-03-10T14:30:05.123Z web app 7 ID1 [x@1 a="b\\]"] hi', 'hi', { host: 'web', msgid: 'ID1' }],
    ['<11>1 - web app 7 - -  kept space', 'kept space'],
    ['<11>1 - web app 7 - -      at run', '    at run'],
    ['<11>1 - web app 7 - -     at run', '    at run'],
    ['<11>1 - fw flow - DENY [x@1 source="a"]', '[x@1 source="a"]', { msgid: 'DENY' }],
    ['<11>1 - fw flow - DENY -', 'DENY'],
    ['<11>1 - web HTTP 7 - - no clock', 'no clock', { app: 'HTTP' }],
  ],
);

export const SYSLOG_3164 = syslog(
  'syslog',
  `${PRIORITY}(?<time>(?:[A-Z][a-z]{2} ${CLASSIC_TIME} \\d{4})|${CLASSIC_TIME})${SENDER}`,
  [
    ['<11>Mar 10 14:30:05 web sshd[42]: hi', 'hi', { host: 'web', app: 'sshd', pid: 42 }],
    ['Mar 10 14:30:05.123456 web shop[7]: #011at a.B.c(B.java:1)', '\tat a.B.c(B.java:1)'],
    ['Mar 10 14:30:05 api[7]: db: lost', 'db: lost', { app: 'api', pid: 7 }],
    ['Mar 10 14:30:05 kernel: usb: gone', 'usb: gone', { app: 'kernel' }],
    ['Mar 10 14:30:05 box daemon.err app[7]: down', 'down', { host: 'box', facility: 'daemon' }],
    ['Tue Mar 10 14:30:05 2026 daemon.err app[7]: down', 'down', { app: 'app' }],
  ],
);

/** Without a process id, a priority or rsyslog's own form of the time, this could be any prose. */
export const SYSLOG_ISO = syslog(
  'syslog with an ISO time',
  `${PRIORITY}(?:[A-Z][a-z]{2} )?(?<time>\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}(?:\\.\\d{6}[+-]\\d\\d:\\d\\d|(?<=>.{19})\\S*|\\S*(?:(?= \\S+ ${FACILITY}\\.[a-z]+ )|${BEFORE_PROCESS}))` +
    `|(?<= )\\d{4}-\\d\\d-\\d\\d [\\d:]{8} [A-Z+-][A-Z\\d]{1,4}|1\\d{9}\\.\\d{6}${BEFORE_PROCESS})${SENDER}`,
  [
    ['2026-03-10T15:30:05.123456+01:00 web kernel: hi', 'hi', { host: 'web' }],
    ['2026-03-10T14:30:05+0000 web shop[7]: hi', 'hi', { pid: 7 }],
    ['2026-03-10T14:30:05+0000 shop[7]: hi', 'hi', { app: 'shop', pid: 7 }],
    ['Tue 2026-03-10 14:30:05 UTC web shop.service[7]: hi', 'hi', { app: 'shop.service' }],
    ['1773153005.123456 web shop[7]: hi', 'hi'],
    ['1773153005.123456 web kernel: hi', 'hi', { app: 'kernel' }],
  ],
);

export const SYSLOG_WITHOUT_TAG = syslog(
  'syslog without a tag',
  `<(?<priority>\\d{1,3})>(?<time>${CLASSIC_TIME}|\\d{4}-\\S+) `,
  [['<11>Mar 10 14:30:05 link down', 'link down']],
);

/** From `journalctl -o short-monotonic`. Seconds since the boot give no time. */
export const SYSLOG_MONOTONIC = syslog(
  'syslog with an uptime',
  `\\[ *(?<uptime>\\d+\\.\\d{6})\\]${BEFORE_PROCESS}${SENDER}`,
  [['[   12.123456] web shop[7]: hi', 'hi', { uptime: 12.123456, host: 'web', pid: 7 }]],
);
