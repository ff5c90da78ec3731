import { DAY, fractionOf, fullYear, hourOfDay, monthNumber, timeOfDay, wallDate, yearOf } from './calendar';
import { DateFormat } from './date-format';
import { LastDate, readIso, type Stamp } from './iso';
import { type DateOrder, SPELLINGS, type Spelling } from './spellings';
import { parseOffset, type Zone } from './zone';

/** What a file's timestamps leave unsaid. */
export interface TimeHints {
  /** No entry is later than this instant, which settles a missing year. */
  latest: number;
  /** The day of timestamps that have only a time, as a wall time. */
  day: number;
  order?: DateOrder;
  /** The user's own format, in dayjs tokens. */
  timeFormat?: string;
}

/** A smaller number is a duration or a counter rather than seconds since 1970. */
const SMALLEST_EPOCH = 1e8;
const LATEST_INSTANT = Date.UTC(9999, 11, 31);

/** Reads the timestamps of one file. */
export class TimestampReader {
  /** The orders that the last date read could have had, when its spelling allows several. */
  lastOrders: DateOrder[] | undefined;
  readonly #zone: Zone;
  readonly #hints: TimeHints;
  readonly #lastDate = new LastDate();
  readonly #custom: { format: DateFormat; pattern: RegExp } | undefined;

  constructor(zone: Zone, hints: TimeHints) {
    this.#zone = zone;
    this.#hints = hints;
    if (hints.timeFormat !== undefined) {
      const format = new DateFormat(hints.timeFormat);
      this.#custom = { format, pattern: new RegExp(format.pattern, 'iy') };
    }
  }

  /** The timestamp that starts exactly at `at`. */
  readAt(text: string, at: number): Stamp | undefined {
    if (this.#custom) return this.#readCustom(this.#custom.format, this.#custom.pattern, text, at);
    return readIso(text, at, this.#zone, this.#lastDate) ?? this.readSpelled(text, at);
  }

  readSpelled(text: string, at: number): Stamp | undefined {
    MAY_START_DATE.lastIndex = at;
    if (!MAY_START_DATE.test(text)) return undefined;
    for (const spelling of SPELLINGS) {
      spelling.pattern.lastIndex = at;
      const parts = spelling.pattern.exec(text)?.groups;
      const stamp = parts && this.#stampOf(parts, spelling);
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
    if (typeof epochSecond === 'number')
      return exactStamp(fromEpoch(epochSecond) + Math.floor(Number(nanoOfSecond ?? 0) / 1e6), 0);
    if (typeof date !== 'string') return this.readStamp($date);
    return this.readStamp(typeof timezone === 'string' && /^(?:UTC|Z|[+-].*)$/.test(timezone) ? date + timezone : date);
  }

  #readCustom(format: DateFormat, pattern: RegExp, text: string, at: number): Stamp | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return undefined;
    const { offset, wall } = format.read(match, this.#hints.day);
    const lacksYear = format.hasDay && !format.hasYear;
    const fullWall = lacksYear ? this.#withYear((year) => format.read(match, wallDate(year, 1, 1)).wall) : wall;
    return this.#stamp(fullWall, offset, pattern.lastIndex, !format.hasDay && !format.hasYear);
  }

  #stampOf(parts: Record<string, string>, { orders, pattern }: Spelling): Stamp | undefined {
    if (parts.epoch) return exactStamp(fromEpoch(Number(parts.epoch)), pattern.lastIndex);
    let { year, month, day } = parts;
    if (orders) {
      const { first, middle, last } = parts;
      const order = this.#hints.order && orders.includes(this.#hints.order) ? this.#hints.order : orders[0];
      [year, month, day] = { ymd: [first, middle, last], dmy: [last, middle, first], mdy: [last, first, middle] }[
        order
      ];
      if (orders.length > 1) this.lastOrders = orders;
    }
    const hour = hourOfDay(Number(parts.hour), parts.meridiem);
    const time = timeOfDay(hour, Number(parts.minute), Number(parts.second ?? 0));
    const wallIn = (inYear: number): number =>
      wallDate(inYear, monthNumber(month), Number(day)) + time + fractionOf(parts.fraction ?? parts.millis);
    const wall = year ? wallIn(fullYear(year)) : this.#withYear(wallIn);
    // The patterns ignore case, but "west" or "est" after a time is a word of the message.
    const isZone = parts.zone !== undefined && !/[a-y]/.test(parts.zone.replace('utc', ''));
    return this.#stamp(wall, isZone ? parseOffset(parts.zone) : undefined, pattern.lastIndex, false);
  }

  /** The latest year that does not put the entry after the file's end. 29 February may lie eight years back. */
  #withYear(wallIn: (year: number) => number): number {
    const latestYear = yearOf(this.#hints.latest + DAY);
    for (let year = latestYear; year >= latestYear - 8; year--) {
      if (wallIn(year) <= this.#hints.latest) return wallIn(year);
    }
    return NaN;
  }

  #stamp(wall: number, offset: number | undefined, end: number, lacksDay: boolean): Stamp | undefined {
    if (Number.isNaN(wall)) return undefined;
    const time = offset === undefined ? this.#zone.toInstant(wall) : wall - offset;
    return { time, end, hasZone: offset !== undefined, lacksDay };
  }
}

function exactStamp(time: number, end: number): Stamp | undefined {
  return Number.isNaN(time) ? undefined : { time, end, hasZone: true, lacksDay: false };
}

const MAY_START_DATE = /\d|[a-z]{3,9}[.,]? {1,2}(?:\d|[a-z]{3,9}\.? {1,2}\d)/iy;

/** Seconds, milliseconds, microseconds or nanoseconds since 1970, told apart by size. */
export function fromEpoch(value: number): number {
  if (!(value >= SMALLEST_EPOCH)) return NaN;
  if (value < 1e11) return Math.floor(Math.round(value * 1e6) / 1e3);
  if (value < 1e14) return Math.floor(value);
  // Nanoseconds exceed a double's precision, so they are rounded to microseconds first.
  const instant = Math.floor((value < 1e17 ? value : Math.round(value / 1e3)) / 1e3);
  return instant < LATEST_INSTANT ? instant : NaN;
}
