// The ways in which logs spell a time. Each pattern is tried at one position of a line.

import { MONTH_PATTERN, WEEKDAY_PATTERN } from './calendar';
import { OFFSET_PATTERN } from './zone';

/** The order of year, month and day. */
export type DateOrder = 'ymd' | 'dmy' | 'mdy';

export class Spelling {
  readonly #source: string;
  #pattern: RegExp | undefined;

  constructor(
    /** The bits of the ways in which it can open. */
    readonly openings: number,
    source: string,
    /** For dates made of `first`, `middle` and `last`: the orders that they may have, the commonest first. */
    readonly orders: DateOrder[] | undefined,
  ) {
    this.#source = source;
  }

  /** Made late, since most logs need few of them or none. */
  get pattern(): RegExp {
    this.#pattern ??= new RegExp(this.#source, 'iy');
    return this.#pattern;
  }
}

const FRACTION = '(?:[.,](?<fraction>\\d+)|:(?<millis>\\d{3})(?!\\d))?';
const MERIDIEM = '(?:\\s?(?<meridiem>[ap]m\\b|[ap]\\.\\s?m\\.|(?:vor|nach)m\\.|[上下]午|午[前後]|오[전후]))?';
// A minute or a second may lack its leading zero only where colons leave no doubt that this is a clock.
const DIGITS = `(?<hour>\\d\\d?)[:.](?<minute>\\d\\d|(?<=:)\\d(?=:\\d))(?:[:.](?<second>\\d\\d|(?<=:)\\d)${FRACTION})?(?!\\d)`;
const CLOCK = DIGITS + MERIDIEM;
const CLOCK_ALONE = `(?=\\d\\d?:\\d\\d(?::\\d\\d| ?[ap]m\\b))${CLOCK}`;
const PACKED_CLOCK = `(?<hour>\\d\\d):?(?<minute>\\d\\d):?(?<second>\\d\\d)${FRACTION}(?!\\d)`;
// After a space, only a full offset or a name counts: in "10:00:00 -12 degrees" there is no zone.
const OFFSET = `(?:(?: (?![+-]\\d\\d(?![:\\d])(?! \\[))|)(?<zone>${OFFSET_PATTERN})(?![\\w.]))?`;
const AREA = '(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US|Canada)';
const ZONE_NAME = `${AREA}(?:/[a-z][\\w+-]*){1,2}`;
const ZONE = `${OFFSET}(?<named> ${ZONE_NAME}|\\[!?(?:${ZONE_NAME}|UTC|GMT)\\])?`;
/** Between a clock and a year, even an abbreviation that is not known is a zone. */
const ZONE_THEN_YEAR = `(?: ?(?<zone>${OFFSET_PATTERN}|[a-z]{2,4}t))? (?<year>\\d{4})(?!\\d)`;
const WEEKDAY = `(?:${WEEKDAY_PATTERN},? )?`;
const MONTH = `(?<month>${MONTH_PATTERN})\\.?`;
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
/** In "10 Mar 14:30:00", 14 is no year. */
const YEAR = '(?<year>\\d{4}|(?<! )\\d\\d|\\d\\d(?![:.]))';
/** signale puts the date and the clock in a bracket each. */
const GAP = '(?:T|_|:|-|,| at | - |,? {1,2}|\\t|\\] ?\\[)';

const LETTER = '[a-z\\u00c0-\\u1fff]';
const ANY_WEEKDAY = `(?:(?<weekday>${LETTER}{2,13}(?:-feira)?\\.?,?) {1,2})?`;
const ANY_MONTH = `(?<monthName>${LETTER}{2,13})\\.?`;
const ANY_DAY = '(?<day>\\d\\d?)(?:\\.|er)?';
/** The words for "year" and "at" may come before the clock. */
const ANY_GAP = `(?:\\.?(?:\\s[гр]\\.)?,? (?:${LETTER}{1,4}\\.?|a las?|a les|alle ore|pukul) |\\.?(?:\\s[гр]\\.)?${GAP})`;

// A time opens with a word, a number of one or two digits, a longer one, or an hour and its colon.
const [WORD, SHORT, LONG, HOUR] = [1, 2, 4, 8];
/** Three numbers that each end in a point are an address or a version. */
const MAY_START_NUMBER = /(?!\d{1,3}\.\d{1,3}\.\d{1,3}\.).{0,99}?(?:\d[:.]\d|\d{6})/sy;
const MAY_START_WORD =
  /[A-Za-z\u00b5-\uffff]{2,13}(?:-[A-Za-z]{5})?\.?,? {1,2}(?:[A-Za-z\u00b5-\uffff]{2,13}\.? {1,2})?\d.{0,99}?\d[:.]\d/sy;

/** How a time at `at` would open, or 0 if there is none. This spares most patterns, which are slow to compile. */
export function openingAt(text: string, at: number): number {
  let digits = 0;
  while (digits < 3 && text[at + digits] >= '0' && text[at + digits] <= '9') digits++;
  const gate = digits === 0 ? MAY_START_WORD : MAY_START_NUMBER;
  gate.lastIndex = at;
  if (!gate.test(text)) return 0;
  return digits === 0 ? WORD : digits === 3 ? LONG : text[at + digits] === ':' ? HOUR : SHORT;
}

/** The commonest time of day, where what follows cannot be a zone, a date, or the half of the day. */
export const PLAIN_CLOCK = new Spelling(
  HOUR,
  `\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d+)?(?=$|[\\])|]| (?:[[(|<]|- |(?![ap]\\.?\\s?m|vorm|nachm|${OFFSET_PATTERN}(?![\\w.]))[a-z]))`,
  undefined,
);

const spelling = (openings: number, source: string, orders?: DateOrder[]): Spelling =>
  new Spelling(openings, source, orders);
const numeric = (separator: string, yearDigits: number): string =>
  `(?<first>\\d\\d?)${separator}(?<middle>\\d\\d?)${separator}(?<last>\\d{${yearDigits}})${GAP}${CLOCK}${ZONE}`;

export const SPELLINGS: Spelling[] = [
  // 2026-03-10T14:30:00.123+09:00, 2026/03/10 14:30:00, 2026年3月10日 14:30:00
  spelling(LONG, `(?<year>\\d{4})[-/.年](?<month>\\d\\d?)[-/.月](?<day>\\d\\d?)日?${GAP}${CLOCK}${ZONE}`),
  // Mar 10, 2026 2:30:00 PM
  spelling(WORD, `${WEEKDAY}${MONTH} ${DAY},? (?<year>\\d{4})${GAP}${CLOCK}${ZONE}`),
  // Tue Mar 10 14:30:00 2026
  spelling(WORD, `${WEEKDAY_PATTERN} ${MONTH} {1,2}${DAY} ${CLOCK}${ZONE_THEN_YEAR}`),
  // Mar 10 14:30:00
  spelling(WORD, `${WEEKDAY}${MONTH} {1,2}${DAY} ${CLOCK}`),
  // 10/Mar/2026:14:30:00 +0900, Tue, 10 Mar 2026 14:30:00 GMT
  spelling(SHORT | WORD, `${WEEKDAY}${DAY}[-/ ]${MONTH}[-/ ]${YEAR}${GAP}${CLOCK}${ZONE}`),
  // 2026-Mar-10 14:30:00
  spelling(LONG, `(?<year>\\d{4})[-/ ]${MONTH}[-/ ]${DAY}${GAP}${CLOCK}${ZONE}`),
  // 10.03.2026 14:30:00, 10-03-2026 14:30:00, 3/10/2026 2:30:00 PM
  spelling(SHORT, numeric('\\.', 4), ['dmy']),
  spelling(SHORT, numeric('-', 4), ['dmy', 'mdy']),
  spelling(SHORT, numeric('/', 4), ['mdy', 'dmy']),
  // 10.03.26 14:30:00, 26/03/10 14:30:00
  spelling(SHORT, numeric('\\.', 2), ['dmy', 'ymd']),
  spelling(SHORT, numeric('[-/]', 2), ['ymd', 'mdy', 'dmy']),
  // 20260310T143000Z, 260310 14:30:00
  spelling(LONG, `(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)[T _-]?${PACKED_CLOCK}${ZONE}`),
  spelling(LONG, `(?<year>\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d) ${PACKED_CLOCK}`),
  // 03-10 14:30:00.123, 0310 14:30:00.123456
  spelling(SHORT | LONG, `(?<month>\\d\\d)-?(?<day>\\d\\d) (?=\\d\\d:\\d\\d:\\d\\d\\.\\d)${CLOCK}`),
  // 1773153000.123, 1773153000123
  spelling(LONG, '(?<epoch>1[2-9]\\d{8}(?:\\.\\d{1,9}|\\d{3})?)(?![^\\s\\]):,|])'),
  // Tue 10 Mar 14:30:00 GMT 2026, 10 Mar 14:30:00.123
  spelling(WORD, `${WEEKDAY_PATTERN} {1,2}${DAY} ${MONTH} ${CLOCK}${ZONE_THEN_YEAR}`),
  spelling(SHORT | WORD, `${WEEKDAY}${DAY}[-/ ]${MONTH} ${CLOCK_ALONE}`),
  // 2026. 3. 10. 오후 2:30:00, 2026/3/10 下午2:30:00, 10. 3. 2026 14:30:00, 3月 10, 2026 2:30:00 下午, 3月 10 14:30:00
  spelling(
    LONG,
    `(?<year>\\d{4})[-/.年년] ?(?<month>\\d\\d?)[-/.月월] ?(?<day>\\d\\d?)[.日일]? (?:(?<meridiem>[ap]m|[上下]午|午[前後]|오[전후]) ?)?${DIGITS}${ZONE}`,
  ),
  spelling(SHORT, `(?<day>\\d\\d?)\\. ?(?<month>\\d\\d?)\\. ?(?<year>\\d{4})${ANY_GAP}${CLOCK}${ZONE}`),
  spelling(SHORT, `(?<month>\\d\\d?)[月월] {0,2}(?<day>\\d\\d?)[日일]?(?:, (?<year>\\d{4}))? ${CLOCK}`),
  spelling(SHORT, `${DAY}[-/](?<month>\\d\\d?)[月월][-/](?<year>\\d{4})${GAP}${CLOCK}${ZONE}`),
  // 10-Mär-2026 14:30:00, mardi 10 mars 2026 à 14:30:00, 10 de mar. de 2026, 14:30:00
  spelling(
    SHORT | WORD,
    `${ANY_WEEKDAY}${ANY_DAY}(?: de |[-/ ])${ANY_MONTH}(?: de |[-/ ])${YEAR}${ANY_GAP}${CLOCK}${ZONE}`,
  ),
  // März 10, 2026 2:30:00 PM
  spelling(WORD, `${ANY_WEEKDAY}${ANY_MONTH} ${ANY_DAY},? (?<year>\\d{4})${GAP}${CLOCK}${ZONE}`),
  // 2026. márc. 10. 14:30:00
  spelling(LONG, `(?<year>\\d{4})\\.?[-/ ]${ANY_MONTH}[-/ ]${ANY_DAY}${GAP}${CLOCK}${ZONE}`),
  // Di Mär 10 14:30:00 2026, Di 10. Mär 14:30:00 CET 2026, mars 10 14:30:00
  spelling(WORD, `${ANY_WEEKDAY}${ANY_MONTH} {1,2}${ANY_DAY} ${CLOCK_ALONE}(?:${ZONE_THEN_YEAR})?`),
  spelling(SHORT | WORD, `${ANY_WEEKDAY}${ANY_DAY} ${ANY_MONTH} ${CLOCK_ALONE}(?:${ZONE_THEN_YEAR})?`),
  // 14:30:00 2026-03-10, 14:30:00 10.03.2026
  spelling(HOUR, `${CLOCK_ALONE},? (?<year>\\d{4})[-/.](?<month>\\d\\d)[-/.](?<day>\\d\\d)(?!\\w| \\d\\d:)`),
  spelling(HOUR, `${CLOCK_ALONE},? (?<first>\\d\\d?)\\.(?<middle>\\d\\d?)\\.(?<last>\\d{4})(?!\\w)`, ['dmy']),
  // 14:30:00.123, 2:30PM; but neither the start of a hardware address, nor a clock before its date
  spelling(HOUR, `${CLOCK_ALONE}${OFFSET}(?!\\w|[:.,]\\d|:[a-f]{2}\\b|,? \\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}(?![\\d.]))`),
];
