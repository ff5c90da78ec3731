// Formats in dayjs tokens, compiled to a regular expression: dayjs's own parser is too slow for a call per line,
// and cannot find a date inside a longer name.

import { escapeRegExp } from '../text';
import {
  DAY,
  fractionOf,
  fullYear,
  hourOfDay,
  MONTH_PATTERN,
  monthNumber,
  timeOfDay,
  UNIT_LENGTH,
  type Unit,
  WEEKDAY_PATTERN,
  wallDate,
  wallIsoWeek,
  yearOf,
} from './calendar';
import { OFFSET_PATTERN, parseOffset } from './zone';

type Part =
  | 'year'
  | 'month'
  | 'day'
  | 'dayOfYear'
  | 'isoWeek'
  | 'week'
  | 'hour'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'meridiem'
  | 'offset'
  | 'epochSeconds'
  | 'epochMilliseconds'
  | 'weekday';

/** Longer tokens come before their prefixes. */
const TOKENS: [token: string, pattern: string, part: Part, unit?: Unit][] = [
  ['YYYY|GGGG|gggg', '\\d{4}', 'year', 'year'],
  ['YY|GG', '\\d\\d', 'year', 'year'],
  ['MMMM|MMM', MONTH_PATTERN, 'month', 'month'],
  ['MM', '\\d\\d', 'month', 'month'],
  ['M', '\\d\\d?', 'month', 'month'],
  ['DDDD', '\\d{3}', 'dayOfYear', 'day'],
  ['DD', '\\d\\d', 'day', 'day'],
  ['Do', '\\d\\d?(?:st|nd|rd|th)', 'day', 'day'],
  ['D', '\\d\\d?', 'day', 'day'],
  ['dddd|ddd', WEEKDAY_PATTERN, 'weekday'],
  ['WW|W', '\\d\\d?', 'isoWeek', 'week'],
  ['ww|w', '\\d\\d?', 'week', 'week'],
  ['HH|hh', '\\d\\d', 'hour', 'hour'],
  ['H|h', '\\d\\d?', 'hour', 'hour'],
  ['mm', '\\d\\d', 'minute', 'minute'],
  ['m', '\\d\\d?', 'minute', 'minute'],
  ['ss', '\\d\\d', 'second', 'second'],
  ['s', '\\d\\d?', 'second', 'second'],
  ['S+', '\\d{1,9}', 'fraction', 'second'],
  ['A|a', '[ap]m', 'meridiem'],
  ['ZZ|Z', OFFSET_PATTERN, 'offset'],
  ['X', '\\d{9,10}(?:\\.\\d+)?', 'epochSeconds', 'second'],
  ['x', '\\d{12,13}', 'epochMilliseconds', 'second'],
];
const PIECE = new RegExp(`${TOKENS.map(([token]) => `(${token})`).join('|')}|\\[(?<quoted>[^\\]]*)\\]|.`, 'gs');

export interface WallTime {
  /** NaN for an impossible date. */
  wall: number;
  /** Set when the text itself says which zone it is in. */
  offset?: number;
  /** The offset or abbreviation as it is written. */
  zone?: string;
}

export class DateFormat {
  /** Matches a date in this format, with one capture group for each token. Use it with the `i` flag. */
  readonly pattern: string = '';
  /** The finest unit, which is the period of a file with such a date in its name. */
  readonly unit: Unit = 'year';
  readonly #parts: Part[] = [];

  constructor(readonly text: string) {
    for (const piece of text.matchAll(PIECE)) {
      const token = TOKENS.find((_, index) => piece[index + 1] !== undefined);
      if (!token) {
        this.pattern += escapeRegExp(piece.groups?.quoted ?? piece[0]);
        continue;
      }
      const [, pattern, part, unit] = token;
      this.pattern += `(${pattern})`;
      this.#parts.push(part);
      if (unit && UNIT_LENGTH[unit] < UNIT_LENGTH[this.unit]) this.unit = unit;
    }
  }

  get hasYear(): boolean {
    return this.#has('year', 'epochSeconds', 'epochMilliseconds');
  }

  get hasDay(): boolean {
    return this.#has('day', 'dayOfYear', 'epochSeconds', 'epochMilliseconds');
  }

  /** Whether the tokens pin down one period: a year, and no gap between it and the finest unit. */
  get isComplete(): boolean {
    if (this.#has('epochSeconds', 'epochMilliseconds')) return true;
    const needsDay = UNIT_LENGTH[this.unit] <= DAY || this.#has('weekday');
    return this.hasYear && (!needsDay || this.#has('dayOfYear') || (this.#has('month') && this.#has('day')));
  }

  /** Reads a match of `pattern`. `fallbackDay` supplies what the format leaves out. */
  read(match: ArrayLike<string>, fallbackDay = 0): WallTime {
    const text: Partial<Record<Part, string>> = {};
    for (let index = 0; index < this.#parts.length; index++) text[this.#parts[index]] = match[index + 1];
    if (text.epochSeconds) return { wall: Math.round(Number(text.epochSeconds) * 1000), offset: 0 };
    if (text.epochMilliseconds) return { wall: Number(text.epochMilliseconds), offset: 0 };

    const hour = hourOfDay(Number(text.hour ?? 0), text.meridiem);
    const time = timeOfDay(hour, Number(text.minute ?? 0), Number(text.second ?? 0)) + fractionOf(text.fraction);
    const day = text.year || this.hasDay ? readDay(text, fallbackDay) : fallbackDay;
    return {
      wall: day + time,
      offset: text.offset === undefined ? undefined : parseOffset(text.offset),
      zone: text.offset,
    };
  }

  #has(...parts: Part[]): boolean {
    return parts.some((part) => this.#parts.includes(part));
  }
}

/** strftime's `%Y`, Java's quoted letters, and letters that are tokens elsewhere. Others, such as `T`, stand for themselves. */
const FOREIGN_TOKEN = /%[-_:.\d]*[a-z]|'[a-z]+'/i;
const FOREIGN_LETTERS = /^[bdefiknpyzEFGKLNOQVY](?=T?$)/;

/** The first part of a format that is meant as a token, but is none here. */
export function unknownToken(format: string): string | undefined {
  const text = format.replace(/\[[^\]]*\]/g, ' ');
  const foreign = FOREIGN_TOKEN.exec(text)?.[0];
  if (foreign) return foreign;
  // `XXX` or `sss` would otherwise be read as several tokens.
  for (const [run] of text.matchAll(/([A-Za-z])\1+/g)) if (run.match(PIECE)?.length !== 1) return run;
  const literals = text.replace(new RegExp(TOKENS.map(([token]) => token).join('|'), 'g'), ' ').match(/[a-z]+/gi) ?? [];
  return literals.map((letters) => FOREIGN_LETTERS.exec(letters)?.[0]).find(Boolean) ?? /(?<=[Hh]:)MM?/.exec(text)?.[0];
}

function readDay(text: Partial<Record<Part, string>>, fallbackDay: number): number {
  const year = text.year ? fullYear(text.year) : yearOf(fallbackDay);
  if (text.day) return wallDate(year, monthNumber(text.month ?? '1'), Number.parseInt(text.day, 10));
  if (text.isoWeek) return wallIsoWeek(year, Number(text.isoWeek));
  const newYear = wallDate(year, 1, 1);
  if (text.week) {
    // dayjs counts these weeks from the Sunday on or before 1 January.
    const week = Number(text.week);
    return week >= 1 && week <= 53 ? newYear + ((week - 1) * 7 - new Date(newYear).getUTCDay()) * DAY : NaN;
  }
  if (text.dayOfYear) {
    const wall = newYear + (Number(text.dayOfYear) - 1) * DAY;
    return yearOf(wall) === year ? wall : NaN;
  }
  return wallDate(year, monthNumber(text.month ?? '1'), 1);
}
