import { LOCAL_MEANINGS } from './abbreviations';
import {
  DAY,
  fractionOf,
  fullYear,
  hourOfDay,
  MONTH_PATTERN,
  monthNumber,
  timeOfDay,
  WEEKDAY_PATTERN,
  wallDate,
  yearOf,
} from './calendar';
import { isOpenTime } from './clock-steps';
import { DateFormat } from './date-format';
import { LastDate, readIso, type Stamp } from './iso';
import { findMonth, type NamedMonth } from './languages';
import { type DateOrder, openingAt, PLAIN_CLOCK, SPELLINGS, type Spelling } from './spellings';
import { Zone } from './zone';

/** What a file's timestamps leave unsaid. */
export interface TimeHints {
  /** No entry is later than this instant, which settles a missing year. */
  latest: number;
  /** The day on which timestamps that have only a time are read until they are settled, as a wall time. */
  day: number;
  order?: DateOrder;
  /** The file's entries have dates of their own, so a time of day alone, or a labelled time, is part of a message. */
  isDated?: boolean;
  /** The user's own format, in dayjs tokens. */
  timeFormat?: string;
}

/** A smaller number is a duration or a counter rather than seconds since 1970. */
const SMALLEST_EPOCH = 1e8;
const MOST_NAMED_ZONES = 1000;
const LATEST_INSTANT = Date.UTC(9999, 11, 31);
const LAST_NANOSECOND = 999_999_999;

/** Reads the timestamps of one file. */
export class TimestampReader {
  /** The orders that the last date read could have had, when its spelling allows several. */
  lastOrders: DateOrder[] | undefined;
  readonly #zone: Zone;
  readonly #hints: TimeHints;
  readonly #lastDate = new LastDate();
  readonly #custom: { format: DateFormat; pattern: RegExp } | undefined;
  readonly #onAmbiguousZone: ((abbreviation: string) => void) | undefined;
  readonly #namedZones = new Map<string, Zone | undefined>();

  constructor(zone: Zone, hints: TimeHints, onAmbiguousZone?: (abbreviation: string) => void) {
    this.#onAmbiguousZone = onAmbiguousZone;
    this.#zone = zone;
    this.#hints = hints;
    if (hints.timeFormat !== undefined) {
      const format = new DateFormat(hints.timeFormat);
      this.#custom = { format, pattern: new RegExp(format.pattern, 'iy') };
    }
  }

  get isDated(): boolean {
    return this.#hints.isDated === true;
  }

  /** Whether it takes the order of the file's entries to settle this time. */
  isOpen(stamp: Stamp): boolean {
    return isOpenTime(stamp, this.#zone);
  }

  /** The timestamp that starts exactly at `at`. */
  readAt(text: string, at: number): Stamp | undefined {
    if (this.#custom) return this.#readCustom(this.#custom.format, this.#custom.pattern, text, at);
    return (
      readIso(text, at, this.#zone, this.#lastDate) ?? this.#readPlainClock(text, at) ?? this.readSpelled(text, at)
    );
  }

  /** `readSpelled` is its reference. */
  #readPlainClock(text: string, at: number): Stamp | undefined {
    if (text.charCodeAt(at + 2) !== 58 || this.isDated) return undefined;
    const { pattern } = PLAIN_CLOCK;
    pattern.lastIndex = at;
    if (!pattern.test(text)) return undefined;
    const end = pattern.lastIndex;
    const digit = (place: number): number => (at + place < end ? text.charCodeAt(at + place) - 48 : 0);
    const time = timeOfDay(digit(0) * 10 + digit(1), digit(3) * 10 + digit(4), digit(6) * 10 + digit(7));
    const wall = this.#hints.day + time + digit(9) * 100 + digit(10) * 10 + digit(11);
    return Number.isNaN(wall) ? undefined : this.#stamp(wall, undefined, end, true);
  }

  readSpelled(text: string, at: number): Stamp | undefined {
    const opening = openingAt(text, at);
    if (opening === 0) return undefined;
    for (const spelling of SPELLINGS) {
      if ((spelling.openings & opening) === 0) continue;
      spelling.pattern.lastIndex = at;
      const parts = spelling.pattern.exec(text)?.groups;
      const stamp = parts && this.#stampOf(parts, spelling, text);
      if (stamp) return stamp;
    }
    return undefined;
  }

  /** The instant that a record's field stands for, or NaN. */
  readValue(value: unknown): number {
    if (typeof value === 'number' && !this.#custom) return fromEpoch(value);
    return this.readStamp(value)?.time ?? NaN;
  }

  /** The timestamp that a record's field holds. */
  readStamp(value: unknown): Stamp | undefined {
    if (typeof value === 'number')
      return this.#custom ? this.readStamp(String(value)) : exactStamp(fromEpoch(value), 0);
    if (typeof value === 'string') {
      const stamp = this.readAt(value, 0);
      if (stamp && (stamp.end === value.length || /^(?: ?[([]| [A-Z]{3,5}\b)/.test(value.slice(stamp.end))))
        return stamp;
      const isEpoch = !this.#custom && /^\d+(?:\.\d+)?$/.test(value);
      return isEpoch ? exactStamp(fromEpoch(Number(value)), value.length) : undefined;
    }
    if (typeof value !== 'object' || value === null) return undefined;
    // MongoDB, PHP and Log4j write times as objects.
    const { $date, date, timezone, epochSecond, nanoOfSecond } = value as Record<string, unknown>;
    if (typeof epochSecond === 'number') return exactStamp(fromEpoch(epochSecond) + millisecondsOf(nanoOfSecond), 0);
    if (typeof date !== 'string') return this.readStamp($date);
    const isZone = typeof timezone === 'string' && /^(?:[A-Z]{1,5}|[+-].*|\w+\/.+)$/.test(timezone);
    return (isZone ? this.readStamp(`${date} ${timezone}`) : undefined) ?? this.readStamp(date);
  }

  #readCustom(format: DateFormat, pattern: RegExp, text: string, at: number): Stamp | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return undefined;
    const { offset, wall, zone } = format.read(match, this.#hints.day);
    const lacksYear = format.hasDay && !format.hasYear;
    const fullWall = lacksYear ? this.#withYear((year) => format.read(match, wallDate(year, 1, 1)).wall) : wall;
    // The tokens `X` and `x` take any number of digits.
    if (!(Math.abs(fullWall) < LATEST_INSTANT + DAY)) return undefined;
    const ownOffset = zone === undefined ? offset : this.#offsetOf(zone, fullWall);
    return this.#stamp(fullWall, ownOffset, pattern.lastIndex, !format.hasDay && !format.hasYear);
  }

  #stampOf(parts: Record<string, string>, { orders, pattern }: Spelling, text: string): Stamp | undefined {
    let end = pattern.lastIndex;
    if (parts.epoch) return exactStamp(fromEpoch(Number(parts.epoch)), end);
    let { year, month, day, meridiem } = parts;
    if (orders) {
      const { first, middle, last } = parts;
      const order = this.#hints.order && orders.includes(this.#hints.order) ? this.#hints.order : orders[0];
      [year, month, day] = { ymd: [first, middle, last], dmy: [last, middle, first], mdy: [last, first, middle] }[
        order
      ];
      if (orders.length > 1) this.lastOrders = orders;
    }
    if (parts.monthName) {
      const named = this.#namedMonth(parts);
      if (!named) return undefined;
      month = String(named.month);
      const period = meridiem ? -1 : named.dayPeriods.findIndex((word) => isWordAt(text, end, word));
      if (period >= 0 && Number(parts.hour) <= 12) {
        meridiem = period === 0 ? 'am' : 'pm';
        end += named.dayPeriods[period].length + 1;
      }
    }
    const lacksDay = day === undefined;
    if (lacksDay && this.isDated) return undefined;
    if (text[end] === ':') end += lengthOfRepeatedClock(text, end, parts);
    const hour = hourOfDay(Number(parts.hour), meridiem);
    const time =
      timeOfDay(hour, Number(parts.minute), Number(parts.second ?? 0)) + fractionOf(parts.fraction ?? parts.millis);
    const wallIn = (inYear: number): number => wallDate(inYear, monthNumber(month), Number(day)) + time;
    const wall = lacksDay ? this.#hints.day + time : year ? wallIn(fullYear(year)) : this.#withYear(wallIn);
    return Number.isNaN(wall) ? undefined : this.#stampInZone(wall, parts, text, end, lacksDay);
  }

  #namedMonth({ monthName, weekday, year }: Record<string, string>): NamedMonth | undefined {
    if (ENGLISH_MONTH.test(monthName)) {
      if (weekday === undefined || ENGLISH_WEEKDAY.test(weekday))
        return { month: monthNumber(monthName), dayPeriods: [] };
      if (!MAY_BE_WEEKDAY.test(weekday)) return undefined;
    } else if (!year && !/[^A-Z]/.test(monthName)) return undefined;
    return findMonth(monthName, weekday, year !== undefined);
  }

  /** What turns out to be no zone is left to the message. */
  #stampInZone(
    wall: number,
    { zone, named }: Record<string, string>,
    text: string,
    matchEnd: number,
    lacksDay: boolean,
  ): Stamp {
    let end = matchEnd;
    // The patterns ignore case, but "west" or "est" after a time is a word of the message.
    const isZone = zone !== undefined && !/[a-y]/.test(zone.replace(/utc|ChST/, ''));
    let offset = isZone ? this.#offsetOf(zone, wall, named !== undefined) : undefined;
    const namedZone = named === undefined ? undefined : this.#zoneNamed(named.replace(/[ [\]!]/g, ''));
    if (namedZone) {
      const own = isZone ? namedZone.offsetOf(zone, wall) : undefined;
      offset = own ?? wall - namedZone.toInstant(wall);
    } else if (named !== undefined) end -= named.length;
    const mayBeWord =
      zone !== undefined && offset === undefined && !(isZone && (LOCAL_MEANINGS[zone]?.length ?? 0) > 1);
    if (mayBeWord && text.endsWith(` ${zone}`, end)) end -= zone.length + 1;
    return this.#stamp(wall, offset, end, lacksDay);
  }

  #offsetOf(text: string, wall: number, isQuiet = false): number | undefined {
    const offset = this.#zone.offsetOf(text, wall);
    if (offset === undefined && !isQuiet && /^[a-z]+$/i.test(text)) this.#onAmbiguousZone?.(text);
    return offset;
  }

  #zoneNamed(name: string): Zone | undefined {
    if (!this.#namedZones.has(name)) {
      if (this.#namedZones.size >= MOST_NAMED_ZONES) this.#namedZones.clear();
      this.#namedZones.set(name, zoneOrNothing(name));
    }
    return this.#namedZones.get(name);
  }

  /** The latest year that does not put the entry after the file's end. 29 February may lie eight years back. */
  #withYear(wallIn: (year: number) => number): number {
    const latestYear = yearOf(this.#hints.latest + DAY);
    for (let year = latestYear; year >= latestYear - 8; year--) {
      if (wallIn(year) <= this.#hints.latest) return wallIn(year);
    }
    return NaN;
  }

  #stamp(wall: number, offset: number | undefined, end: number, lacksDay: boolean): Stamp {
    const time = offset === undefined ? this.#zone.toInstant(wall) : wall - offset;
    return { time, end, hasZone: offset !== undefined, lacksDay };
  }
}

function exactStamp(time: number, end: number): Stamp | undefined {
  return Number.isNaN(time) ? undefined : { time, end, hasZone: true, lacksDay: false };
}

/** NaN for what is no part of a second. */
function millisecondsOf(nanoOfSecond: unknown): number {
  const nanoseconds = typeof nanoOfSecond === 'object' && nanoOfSecond !== null ? NaN : Number(nanoOfSecond ?? 0);
  return nanoseconds >= 0 && nanoseconds <= LAST_NANOSECOND ? Math.floor(nanoseconds / 1e6) : NaN;
}

/** `HH:mm:ss:ms` is a widely copied mistake in winston's set-ups. Its `ms` writes the minute and the second again. */
function lengthOfRepeatedClock(text: string, at: number, { minute, second }: Record<string, string>): number {
  const repeated = `:${Number(minute)}${Number(second)}`;
  return text.startsWith(repeated, at) && !/\w/.test(text.charAt(at + repeated.length)) ? repeated.length : 0;
}

function zoneOrNothing(name: string): Zone | undefined {
  try {
    return new Zone(name);
  } catch {
    return undefined;
  }
}

/** Whether a space and the whole of `word` come next, in any case. */
function isWordAt(text: string, at: number, word: string): boolean {
  const end = at + 1 + word.length;
  return text.slice(at, end).toLowerCase() === ` ${word}` && !/[^\s\]]/.test(text.charAt(end));
}

const ENGLISH_MONTH = new RegExp(`^${MONTH_PATTERN}$`, 'i');
const ENGLISH_WEEKDAY = new RegExp(`^${WEEKDAY_PATTERN},?$`, 'i');
/** Other languages share some of English's months. This keeps "INFO Mar 10" and "since Mar 10" from loading them. */
const MAY_BE_WEEKDAY = /[^ -~]|^(?!(?:at|on|of|to|is|by|in|for|was)$)[A-Za-z][a-z]{1,2}$|(?:[dt]ag|di|[a-z][.,])$/;

/** Seconds, milliseconds, microseconds or nanoseconds since 1970, told apart by size. */
export function fromEpoch(value: number): number {
  if (!(value >= SMALLEST_EPOCH)) return NaN;
  if (value < 1e11) return Math.floor(Math.round(value * 1e6) / 1e3);
  if (value < 1e14) return Math.floor(value);
  // Nanoseconds exceed a double's precision, so they are rounded to microseconds first.
  const instant = Math.floor((value < 1e17 ? value : Math.round(value / 1e3)) / 1e3);
  return instant < LATEST_INSTANT ? instant : NaN;
}
