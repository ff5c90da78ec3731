// The W3C extended log format, which IIS and CloudFront write. A `#Fields:` directive names the columns.

import { fieldsOfGroups } from '../fields/groups';
import { ONE_LINE } from '../grouping/grouping';
import { AT, type RecordFormat } from './record-format';

const FIELDS = '#Fields:';
const MOST_COLUMNS = 200;
/** A line in other columns is noticed by these, even if it has as many and its directive was never read. */
const SHAPES: [name: RegExp, value: string][] = [
  [/^date$/, '\\d{4}-\\d\\d-\\d\\d'],
  [/^time$/, '\\d\\d?:\\d\\d[\\d:.]*'],
  [/^sc-status$/, '\\d{3}|0|-'],
  [/-(?:bytes|port|substatus|win32-status|taken)$/, '\\d[\\d.]*|-'],
  [/^cs-method$/, '[A-Za-z_-]+'],
  [/^[cs]-ip$/, '[\\da-fA-F]*[.:][\\w.:%]+|-'],
];
const LEADING_TIME = /^(\d{4}-\d\d-\d\d)[ \t](\d\d:[\d:.]+)[ \t]/;

const namesIn = (directive: string): string[] => directive.slice(FIELDS.length).trim().split(/\s+/);

function rowPattern(names: string[], separator: string, anyValue: string): RegExp {
  const cells = names.map((name) => `(${SHAPES.find(([known]) => known.test(name))?.[1] ?? anyValue})`);
  return new RegExp(`^${cells.join(separator)}\\s*$`);
}

function withColumns(names: string[]): RecordFormat {
  const spaced = rowPattern(names, ' ', '"[^"]*"|[^ "][^ ]*');
  const tabbed = rowPattern(names, '\\t', '[^\\t]*');
  return {
    ...W3C,
    isBlank(line, { context }) {
      if (line.startsWith(FIELDS) && namesIn(line).join(' ') !== names.join(' '))
        context.warnOfColumns(`a second, different ${FIELDS} directive, and only its first is used`);
      return line.charCodeAt(0) === 35;
    },
    read(line, { context }) {
      if (/^(?:#|\s*$)/.test(line)) return undefined;
      const match = (line.includes('\t') ? tabbed : spaced).exec(line);
      if (!match) {
        context.warnOfColumns(`lines that do not fit its first ${FIELDS} directive, which were read as text`);
        const [head, day, time] = LEADING_TIME.exec(line) ?? [];
        const stamp = head && context.envelopeTimes.readStamp(`${day}T${time}Z`);
        if (!stamp) return undefined;
        return {
          time: stamp.time,
          hasZone: true,
          level: null,
          message: line.slice(head.length),
          stored: {},
          isText: true,
        };
      }
      const cells = Object.fromEntries(names.map((name, index) => [name, match[index + 1].replace(/^"(.*)"$/, '$1')]));
      const { date, time, ...others } = cells;
      const stamp = context.envelopeTimes.readStamp(date ? `${date} ${time} UTC` : `${time} UTC`);
      const { 'cs-method': method, 'cs-uri-stem': stem, 'cs-uri-query': query, 'cs-uri': uri } = cells;
      const url = stem && query && query !== '-' ? `${stem}?${query}` : (stem ?? uri);
      const usual = { client: cells['c-ip'], method, url, status: cells['sc-status'], bytes: cells['sc-bytes'] };
      return {
        time: stamp?.time ?? NaN,
        hasZone: stamp?.hasZone,
        lacksDay: stamp?.lacksDay,
        level: null,
        message: url === undefined ? Object.values(others).join(' ') : method ? `${method} ${url}` : url,
        stored: fieldsOfGroups({ ...usual, ...(stamp ? others : cells) }),
      };
    },
  };
}

export const W3C: RecordFormat = {
  name: 'W3C',
  needsDetection: true,
  grouping: () => ONE_LINE,
  read: () => undefined,
  withSettings: withColumns,
  recognise(lines) {
    const header = lines.find((line) => line.startsWith(FIELDS) || !line.startsWith('#'));
    const names = header?.startsWith(FIELDS) ? namesIn(header) : [];
    return names.includes('time') && names.length <= MOST_COLUMNS ? names : undefined;
  },
  samples: [
    [
      '#Version: 1.0\n#Fields: date time cs-method cs-uri-stem cs-uri-query c-ip sc-status\n2026-03-10 14:30:05 GET /a b=1 ::1 500\n#Date: 2026-03-10 15:00:00',
      AT,
      null,
      'GET /a?b=1',
      { 'sc-status': 500, status: 500, client: '::1', url: '/a?b=1' },
    ],
    [
      '#Fields: date time sc-bytes cs-method cs(Host) cs-uri-stem\n2026-03-10\t14:30:05\t17\tGET\tshop.example\t/a',
      AT,
      null,
      'GET /a',
      { bytes: 17, 'cs(Host)': 'shop.example' },
    ],
  ],
};
