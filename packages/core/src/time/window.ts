import { GetLogsError, invalidOption } from '../errors';
import { DAY, floorWall, fractionOf, timeOfDay, wallDate } from './calendar';
import { parseDuration, parseDurationOption, subtractDuration } from './duration';
import { fromEpoch } from './timestamps';
import { OFFSET_PATTERN, type Zone } from './zone';

/** The instants from `since` up to, but not including, `until`. An open end is infinite. */
export interface Window {
  since: number;
  until: number;
}

interface WindowOptions {
  duration?: string;
  since?: Date | string | number;
  until?: Date | string | number;
}

export function resolveWindow({ duration, since, until }: WindowOptions, zone: Zone, now: number): Window {
  if (duration !== undefined) {
    if (since !== undefined || until !== undefined) {
      throw new GetLogsError('INVALID_OPTION', 'Give either `duration`, or `since` and `until`, but not both.');
    }
    return { since: subtractDuration(now, parseDurationOption(duration), zone), until: Infinity };
  }
  const window = {
    since: since === undefined ? -Infinity : parseEdge('since', since, zone, now),
    until: until === undefined ? Infinity : parseEdge('until', until, zone, now),
  };
  if (window.since > window.until) throw invalidOption('since', since, 'earlier than `until`');
  return window;
}

export function isBounded({ since, until }: Window): boolean {
  return since > -Infinity || until < Infinity;
}

/** Whether any instant from `first` to `last`, both included, is in the window. */
export function overlaps(window: Window, first: number, last: number): boolean {
  return last >= window.since && first < window.until;
}

const DATE_AND_TIME = new RegExp(
  `^(?:(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)|(today|yesterday|tomorrow))?(?:(?:^|[T ])(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)? ?(${OFFSET_PATTERN})?)?$`,
  'i',
);
/** As a count since 1970, `202603101430` would quietly be a day in 1976. */
const DATE_IN_DIGITS = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d(?:[0-5]\d)?$/;
const DAYS_FROM_TODAY: Record<string, number> = { yesterday: -1, today: 0, tomorrow: 1 };

export function parseEdge(
  edge: 'since' | 'until' | 'newSince',
  value: Date | string | number,
  zone: Zone,
  now: number,
): number {
  const instant =
    typeof value === 'object' ? value.getTime() : parseInstant(String(value).trim(), edge === 'until', zone, now);
  if (!Number.isNaN(instant)) return instant;
  const forms =
    'a real date (2026-03-10), a time (2026-03-10T14:30:00Z or 14:30), today, yesterday, an age (2h), or a count since 1970 (1773153000)';
  throw invalidOption(edge, value, forms);
}

function parseInstant(text: string, toEndOfDay: boolean, zone: Zone, now: number): number {
  if (/^now$/i.test(text)) return now;
  if (/^\d+(?:\.\d+)?(?:e\+?\d+)?$/i.test(text)) return DATE_IN_DIGITS.test(text) ? NaN : fromEpoch(Number(text));
  const age = parseDuration(text.replace(/ ago$/i, ''));
  if (age) return subtractDuration(now, age, zone);

  const match = text === '' ? null : DATE_AND_TIME.exec(text);
  if (!match) return NaN;
  const [, year, month, day, dayName = 'today', hour, minute, second = '0', fraction, offsetText] = match;
  const midnight = year
    ? wallDate(Number(year), Number(month), Number(day))
    : floorWall(zone.toWall(now), { amount: 1, unit: 'day' }) + DAYS_FROM_TODAY[dayName.toLowerCase()] * DAY;
  if (hour === undefined) return zone.toInstant(midnight + (toEndOfDay ? DAY : 0));
  const wall = midnight + timeOfDay(Number(hour), Number(minute), Number(second)) + fractionOf(fraction);
  return offsetText ? wall - (zone.offsetOf(offsetText, wall) ?? NaN) : zone.toInstant(wall);
}
