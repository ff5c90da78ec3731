// The ways in which logs spell a time. Each pattern is tried at one position of a line.

import { MONTH_PATTERN, WEEKDAY_PATTERN } from './calendar';
import { OFFSET_PATTERN } from './zone';

/** The order of year, month and day. */
export type DateOrder = 'ymd' | 'dmy' | 'mdy';

export interface Spelling {
  pattern: RegExp;
  /** For dates made of `first`, `middle` and `last`: the orders that they may have, the commonest first. */
  orders?: DateOrder[];
}

const FRACTION = '(?:[.,](?<fraction>\\d+)|:(?<millis>\\d{3})(?!\\d))?';
const CLOCK = `(?<hour>\\d\\d?)[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)${FRACTION})?(?!\\d)(?:\\s?(?<meridiem>[ap]m)\\b)?`;
const PACKED_CLOCK = `(?<hour>\\d\\d):?(?<minute>\\d\\d):?(?<second>\\d\\d)${FRACTION}(?!\\d)`;
// After a space, only a full offset or a name counts: in "10:00:00 -12 degrees" there is no zone.
const ZONE = `(?:(?: (?![+-]\\d\\d(?![:\\d])(?! \\[))|)(?<zone>${OFFSET_PATTERN})(?![\\w.]))?`;
const WEEKDAY = `(?:${WEEKDAY_PATTERN},? )?`;
const MONTH = `(?<month>${MONTH_PATTERN})\\.?`;
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
const GAP = '(?:T|_|:|-|,| at | - |,? {1,2}|\\t)';

const spelling = (source: string, orders?: DateOrder[]): Spelling => ({ pattern: new RegExp(source, 'iy'), orders });
const numeric = (separator: string, yearDigits: number): string =>
  `(?<first>\\d\\d?)${separator}(?<middle>\\d\\d?)${separator}(?<last>\\d{${yearDigits}})${GAP}${CLOCK}${ZONE}`;

export const SPELLINGS: Spelling[] = [
  // 2026-03-10T14:30:00.123+09:00, 2026/03/10 14:30:00, 2026年3月10日 14:30:00
  spelling(`(?<year>\\d{4})[-/.年](?<month>\\d\\d?)[-/.月](?<day>\\d\\d?)日?${GAP}${CLOCK}${ZONE}`),
  // Mar 10, 2026 2:30:00 PM
  spelling(`${WEEKDAY}${MONTH} ${DAY},? (?<year>\\d{4})${GAP}${CLOCK}${ZONE}`),
  // Tue Mar 10 14:30:00 2026
  spelling(`${WEEKDAY_PATTERN} ${MONTH} {1,2}${DAY} ${CLOCK}${ZONE} (?<year>\\d{4})(?!\\d)`),
  // Mar 10 14:30:00
  spelling(`${WEEKDAY}${MONTH} {1,2}${DAY} ${CLOCK}`),
  // 10/Mar/2026:14:30:00 +0900, Tue, 10 Mar 2026 14:30:00 GMT
  spelling(`${WEEKDAY}${DAY}[-/ ]${MONTH}[-/ ](?<year>\\d{4}|\\d\\d)${GAP}${CLOCK}${ZONE}`),
  // 2026-Mar-10 14:30:00
  spelling(`(?<year>\\d{4})[-/ ]${MONTH}[-/ ]${DAY}${GAP}${CLOCK}${ZONE}`),
  // 10.03.2026 14:30:00, 10-03-2026 14:30:00, 3/10/2026 2:30:00 PM
  spelling(numeric('\\.', 4), ['dmy']),
  spelling(numeric('-', 4), ['dmy', 'mdy']),
  spelling(numeric('/', 4), ['mdy', 'dmy']),
  // 10.03.26 14:30:00, 26/03/10 14:30:00
  spelling(numeric('\\.', 2), ['dmy', 'ymd']),
  spelling(numeric('[-/]', 2), ['ymd', 'mdy', 'dmy']),
  // 20260310T143000Z, 260310 14:30:00
  spelling(`(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)[T _-]?${PACKED_CLOCK}${ZONE}`),
  spelling(`(?<year>\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d) ${PACKED_CLOCK}`),
  // 03-10 14:30:00.123, 0310 14:30:00.123456
  spelling(`(?<month>\\d\\d)-?(?<day>\\d\\d) (?=\\d\\d:\\d\\d:\\d\\d\\.\\d)${CLOCK}`),
  // 1773153000.123, 1773153000123
  spelling('(?<epoch>1[2-9]\\d{8}(?:\\.\\d{1,9}|\\d{3})?)(?![^\\s\\]:,|])'),
];
