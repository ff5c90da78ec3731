import { HOUR, MINUTE, timeOfDay, wallDate } from './calendar';
import type { Zone } from './zone';

/** A time found in text, and the index just past it. */
export interface Stamp {
  time: number;
  end: number;
  /** Whether the text itself fixed the instant: an offset, a known zone, or a count since 1970. */
  hasZone: boolean;
  /** Whether it is a time of day alone, whose day was taken from the file. */
  lacksDay: boolean;
}

/** The last date read, which the next line most likely shares. */
export class LastDate {
  digits = -1;
  midnight = NaN;
}

/**
 * The fast path for `2026-03-10T14:30:00`, with an optional fraction and numeric offset. It declines anything else,
 * and the table of spellings is its reference.
 */
export function readIso(text: string, at: number, zone: Zone, last = new LastDate()): Stamp | undefined {
  if (at + 19 > text.length) return undefined;
  const separator = text.charCodeAt(at + 10);
  if (text.charCodeAt(at + 4) !== 45 || text.charCodeAt(at + 7) !== 45) return undefined;
  if (text.charCodeAt(at + 13) !== 58 || text.charCodeAt(at + 16) !== 58) return undefined;
  if (separator !== 84 && separator !== 32) return undefined;

  const year = twoDigits(text, at) * 100 + twoDigits(text, at + 2);
  const month = twoDigits(text, at + 5);
  const day = twoDigits(text, at + 8);
  const date = year * 10_000 + month * 100 + day;
  if (date !== last.digits) {
    last.digits = date;
    last.midnight = wallDate(year, month, day);
  }
  let wall = last.midnight + timeOfDay(twoDigits(text, at + 11), twoDigits(text, at + 14), twoDigits(text, at + 17));
  if (Number.isNaN(wall)) return undefined;

  let end = at + 19;
  if ((codeAt(text, end) === 46 || codeAt(text, end) === 44) && isDigit(codeAt(text, end + 1))) {
    for (let weight = 100; isDigit(codeAt(text, ++end)); weight = (weight / 10) | 0) {
      wall += (text.charCodeAt(end) - 48) * weight;
    }
  }

  const next = codeAt(text, end);
  const afterNext = codeAt(text, end + 1);
  if (next === 90 && endsStamp(afterNext)) return { time: wall, end: end + 1, hasZone: true, lacksDay: false };
  if ((next === 43 || next === 45) && codeAt(text, end + 3) === 58 && endsStamp(codeAt(text, end + 6))) {
    const hours = twoDigits(text, end + 1);
    const minutes = twoDigits(text, end + 4);
    if (!(hours < 20 && minutes < 60)) return undefined;
    return {
      time: wall - (next === 45 ? -1 : 1) * (hours * HOUR + minutes * MINUTE),
      end: end + 6,
      hasZone: true,
      lacksDay: false,
    };
  }
  const isBare = next === 32 ? !mayStartZone(text, end + 1) : endsStamp(next);
  return isBare ? { time: zone.toInstant(wall), end, hasZone: false, lacksDay: false } : undefined;
}

function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : -1;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** The end of the text, a space, a tab or `]`. */
function endsStamp(code: number): boolean {
  return code === -1 || code === 32 || code === 9 || code === 93;
}

function twoDigits(text: string, at: number): number {
  const tens = codeAt(text, at);
  const ones = codeAt(text, at + 1);
  return isDigit(tens) && isDigit(ones) ? (tens - 48) * 10 + ones - 48 : NaN;
}

const ZONE_OR_MERIDIEM = /[+-]\d\d|[ap]\. ?m\.|(?:[ap]m|z|utc|msk|wib|wita|mes?z|[a-z]{2,3}t)(?![a-z])|[a-z]{2,10}\//iy;

function mayStartZone(text: string, at: number): boolean {
  ZONE_OR_MERIDIEM.lastIndex = at;
  return ZONE_OR_MERIDIEM.test(text);
}
