// A "wall" time is what a clock on the wall shows, as milliseconds counted as if that clock were on UTC.
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';

dayjs.extend(utc);

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export type Unit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

export interface Duration {
  amount: number;
  unit: Unit;
}

/** Exact up to weeks; months and years are averages. */
export const UNIT_LENGTH: Record<Unit, number> = {
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
  month: 30.44 * DAY,
  year: 365.25 * DAY,
};

const MONTH_NAMES = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
export const MONTH_PATTERN =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
export const WEEKDAY_PATTERN = '(?:mon|tue|wed|thu|fri|sat|sun)(?:[a-z]{0,3}day)?';

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const FIRST_MONDAY = 4 * DAY;

/** The start of a day, or NaN for an impossible date. */
export function wallDate(year: number, month: number, day: number): number {
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (!(year >= 100 && month >= 1 && month <= 12 && day >= 1 && day <= MONTH_LENGTHS[month - 1] + leapDay)) return NaN;
  return Date.UTC(year, month - 1, day);
}

/** The time since midnight, or NaN for an impossible one. Second 60 is a leap second. */
export function timeOfDay(hour: number, minute: number, second: number): number {
  return hour <= 23 && minute <= 59 && second <= 60 ? hour * HOUR + minute * MINUTE + second * SECOND : NaN;
}

/** The Monday of an ISO week, or NaN if the year has no such week. */
export function wallIsoWeek(year: number, week: number): number {
  const firstMondayOf = (isoYear: number): number => floorWall(wallDate(isoYear, 1, 4), { amount: 1, unit: 'week' });
  const monday = firstMondayOf(year) + (week - 1) * UNIT_LENGTH.week;
  return week >= 1 && monday < firstMondayOf(year + 1) ? monday : NaN;
}

export function monthNumber(text: string): number {
  return text.charCodeAt(0) <= 57 ? Number(text) : MONTH_NAMES.indexOf(text.slice(0, 3).toLowerCase()) + 1;
}

/** Two-digit years run from 1969 to 2068, as in POSIX and dayjs. */
export function fullYear(text: string): number {
  const year = Number(text);
  return text.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

export function hourOfDay(hour: number, meridiem: string | undefined): number {
  if (meridiem === undefined || hour > 12) return hour;
  // 下午, 午後 and 오후 are escaped, since one such character would double the size of the bundle in memory.
  return (hour % 12) + (/^(?:p|nachm|\u4e0b\u5348|\u5348\u5f8c|\uc624\ud6c4)/i.test(meridiem) ? 12 : 0);
}

/** Digits after the decimal point, as whole milliseconds. */
export function fractionOf(digits: string | undefined): number {
  return digits === undefined ? 0 : Number(digits.slice(0, 3).padEnd(3, '0'));
}

export function yearOf(wall: number): number {
  return new Date(wall).getUTCFullYear();
}

export function hasFixedLength(unit: Unit): boolean {
  return unit !== 'month' && unit !== 'year';
}

export function addWall(wall: number, { amount, unit }: Duration): number {
  if (hasFixedLength(unit)) return wall + amount * UNIT_LENGTH[unit];
  return dayjs
    .utc(wall)
    .add(unit === 'year' ? amount * 12 : amount, 'month')
    .valueOf();
}

/** The start of the step that holds `wall`. Weeks start on Monday. */
export function floorWall(wall: number, { amount, unit }: Duration): number {
  if (hasFixedLength(unit)) {
    const origin = unit === 'week' ? FIRST_MONDAY : 0;
    const length = amount * UNIT_LENGTH[unit];
    return Math.floor((wall - origin) / length) * length + origin;
  }
  const date = dayjs.utc(wall);
  const months = unit === 'year' ? amount * 12 : amount;
  const excess = (date.year() * 12 + date.month()) % months;
  return date.startOf('month').subtract(excess, 'month').valueOf();
}
