import { invalidOption } from '../errors';
import { ABBREVIATIONS, LOCAL_MEANINGS, USUAL_HOURS } from './abbreviations';
import { DAY, HOUR, MINUTE, SECOND } from './calendar';

/** Zones change their offset only on a quarter of an hour. */
const SLOT = 15 * MINUTE;
const MOST_CACHED = 100_000;
/** Steps that reach both the summer and the winter of a year. */
const SEASONS = [0, -120 * DAY, 120 * DAY];

/** Converts between instants and wall times. With no name it is the machine's zone. */
export class Zone {
  readonly name: string | undefined;
  readonly #lookUp: (instant: number) => number;
  readonly #offsets = new Map<number, number>();
  #lastWallSlot = NaN;
  #lastWallOffset = 0;
  #machineName: string | undefined;
  /** The start of the last day that was found to have no repeated hour. */
  #plainDay = NaN;

  /** An error calls a wrong name by `option`. */
  constructor(name?: string, option = 'timeZone') {
    this.name = name;
    this.#lookUp = offsetFinder(name, option);
  }

  /** How far the wall clock is ahead of UTC. */
  offsetAt(instant: number): number {
    const dayStart = Math.floor(instant / DAY) * DAY;
    const offset = this.#cached(dayStart);
    return offset === this.#cached(dayStart + DAY) ? offset : this.#cached(Math.floor(instant / SLOT) * SLOT);
  }

  toWall(instant: number): number {
    return instant + this.offsetAt(instant);
  }

  /** A wall time that happens twice is the first of the two; one that is skipped moves forward. */
  toInstant(wall: number): number {
    const slot = Math.floor(wall / SLOT);
    if (slot !== this.#lastWallSlot) {
      const before = this.offsetAt(wall - DAY);
      const after = this.offsetAt(wall + DAY);
      const isAfter =
        before !== after && this.offsetAt(wall - before) !== before && this.offsetAt(wall - after) === after;
      this.#lastWallSlot = slot;
      this.#lastWallOffset = isAfter ? after : before;
    }
    return wall - this.#lastWallOffset;
  }

  /** How much later the wall clock shows the same as at this instant once more, or 0 if it does not. */
  repeatAt(instant: number): number {
    if ((instant >= this.#plainDay && instant < this.#plainDay + DAY) || Number.isNaN(instant)) return 0;
    const day = Math.floor(instant / DAY) * DAY;
    const later = this.#cached(day + 2 * DAY);
    if (this.#cached(day) <= later) this.#plainDay = day;
    const repeat = this.offsetAt(instant) - later;
    return repeat > 0 && this.offsetAt(instant + repeat) === later ? repeat : 0;
  }

  /** Like `parseOffset`, but an abbreviation that this zone uses around that wall time has this zone's meaning. */
  offsetOf(text: string, wall: number): number | undefined {
    for (const [hours, zones] of LOCAL_MEANINGS[text.toUpperCase()] ?? []) {
      const offset = hours * HOUR;
      const isKept = SEASONS.some((shift) => this.offsetAt(wall - offset + shift) === offset);
      if (isKept && (!zones || zones.test(this.#fullName()))) return offset;
    }
    return parseOffset(text);
  }

  #fullName(): string {
    if (this.name !== undefined && this.name !== 'local') return this.name;
    this.#machineName ??= new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '';
    return this.#machineName;
  }

  #cached(instant: number): number {
    if (!(Math.abs(instant) < 8e15)) return 0;
    let offset = this.#offsets.get(instant / SLOT);
    if (offset === undefined) {
      if (this.#offsets.size >= MOST_CACHED) this.#offsets.clear();
      offset = this.#lookUp(instant);
      this.#offsets.set(instant / SLOT, offset);
    }
    return offset;
  }
}

export const OFFSET_PATTERN = `(?:(?:GMT|UTC)?[+-]\\d\\d(?::?\\d\\d)?|${ABBREVIATIONS.join('|')})`;

/** Reads `Z`, `+09:00`, `GMT-0500` or `CET`. */
export function parseOffset(text: string): number | undefined {
  const match = /^(?:GMT|UTC)?([+-])([01]\d):?([0-5]\d)?$/i.exec(text);
  if (match) return (match[1] === '-' ? -1 : 1) * (Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE);
  const hours = USUAL_HOURS[text.toUpperCase()];
  return hours === undefined ? undefined : hours * HOUR;
}

// Loading Intl takes longer than a whole `tail`, so only named zones use it.
function offsetFinder(name: string | undefined, option: string): (instant: number) => number {
  if (name === undefined || name === 'local') return (instant) => -new Date(instant).getTimezoneOffset() * MINUTE;
  const fixed = /^(?:utc$|z$|[+-])/i.test(name) ? parseOffset(name) : undefined;
  if (fixed !== undefined) return () => fixed;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    throw invalidOption(option, name, 'an IANA zone such as Europe/Paris, or UTC');
  }
  return (instant) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([+-])(\d\d):(\d\d)(?::(\d\d))?$/.exec(format.format(instant)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND);
  };
}
