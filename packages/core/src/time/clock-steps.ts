// A time of day alone could be on any day, and a time without an offset in the hour that comes twice could be either.
// The order of a file's entries settles both.

import { DAY, HOUR, MINUTE, SECOND } from './calendar';
import type { Zone } from './zone';

/** A time as its text gives it: on the day of the file's hints, and in the first of two hours. */
export interface RawTime {
  time: number;
  hasZone?: boolean;
  lacksDay?: boolean;
}

/** How to read the open times from an offset on. */
interface Step {
  offset: number;
  /** Added to a time that lacks a day. */
  days: number;
  isSecondHour: boolean;
}

/** What the entries of a file have shown so far. It is plain data, so that it can be sent to a worker. */
export interface ClockSteps {
  steps: Step[];
  /** The `days` of the first time that lacks a day. In a pipe it is NaN until that time comes. */
  firstDays: number;
  first?: RawTime;
  /** The offset of the last entry that was noted, and its settled time. */
  lastOffset: number;
  lastTime: number;
  wasSecondHour: boolean;
  lastDayless?: RawTime & { days: number };
  /** Whether all entries so far lie in a repeated hour, with nothing to say in which. */
  isHourOpen: boolean;
}

/** A time that is further back than this from the one above is on the next day, or in the second hour. */
const DISORDER_IN_DAY = HOUR;
const DISORDER_IN_HOUR = 5 * MINUTE;
/** Once in the second hour, only a line that was written late is still of the first. */
const LATE_WRITE = 15 * SECOND;
/** Some file systems round modification times. */
const ROUNDING = 2 * SECOND;

export function createSteps(firstDays: number): ClockSteps {
  return { steps: [], firstDays, lastOffset: -1, lastTime: NaN, wasSecondHour: false, isHourOpen: false };
}

export function isOpenTime({ time, hasZone, lacksDay }: RawTime, zone: Zone): boolean {
  return lacksDay === true || (hasZone === false && zone.repeatAt(time) > 0);
}

export function settledTime({ steps }: ClockSteps, raw: RawTime, offset: number, zone: Zone): number {
  let after = 0;
  for (let end = steps.length; after < end; ) {
    const middle = (after + end) >>> 1;
    if (steps[middle].offset <= offset) after = middle + 1;
    else end = middle;
  }
  const step = steps[Math.max(0, after - 1)];
  const time = onDay(raw, step?.days ?? 0, zone);
  return step?.isSecondHour && raw.hasZone === false ? time + zone.repeatAt(time) : time;
}

/** Takes in the next entry that has a time. */
export function noteTime(clock: ClockSteps, raw: RawTime, offset: number, zone: Zone): void {
  const { steps, lastDayless, lastTime } = clock;
  const { time: rawTime, hasZone, lacksDay } = raw;
  let days = lastDayless?.days ?? (lacksDay ? clock.firstDays : 0);
  if (lacksDay) {
    if (lastDayless) days += Math.ceil((lastDayless.time - DISORDER_IN_DAY - rawTime) / DAY);
    clock.lastDayless = { time: rawTime, hasZone, lacksDay, days };
  }
  const time = onDay(raw, days, zone);
  const repeat = hasZone === false ? zone.repeatAt(time) : 0;
  const back = lastTime - time;
  const isSecondHour = back > (clock.wasSecondHour ? LATE_WRITE : DISORDER_IN_HOUR) && back < 3 * repeat;

  if (!clock.first) {
    clock.first = { time: rawTime, hasZone, lacksDay };
    clock.isHourOpen = repeat > 0;
  } else if (isSecondHour) clock.isHourOpen = false;
  else if (repeat === 0 || Math.abs(back) > repeat) closeHour(clock, time, 3, zone);

  const step = steps.at(-1);
  if (step?.days !== days || step.isSecondHour !== isSecondHour) steps.push({ offset, days, isSecondHour });
  clock.lastOffset = offset;
  clock.lastTime = isSecondHour ? time + repeat : time;
  clock.wasSecondHour = isSecondHour;
}

/** A file that starts in a repeated hour starts in the second, if its last entry so far is then shortly before `next`. */
export function closeHour(clock: ClockSteps, next: number, withinRepeats: number, zone: Zone): void {
  if (!clock.isHourOpen) return;
  clock.isHourOpen = false;
  const repeat = zone.repeatAt(clock.lastTime);
  const gap = next - clock.lastTime;
  if (gap < repeat - ROUNDING || gap >= withinRepeats * repeat) return;
  for (const step of clock.steps) step.isSecondHour = true;
  clock.lastTime += repeat;
  clock.wasSecondHour = true;
}

/** The most days that can be added to a time of day, if it is to be at or before `limit`. */
export function daysUpTo(raw: RawTime, limit: number, zone: Zone): number {
  let days = Math.ceil((limit - raw.time) / DAY) + 1;
  while (onDay(raw, days, zone) > limit + ROUNDING) days--;
  return days;
}

function onDay({ time, hasZone, lacksDay }: RawTime, days: number, zone: Zone): number {
  if (!lacksDay || days === 0) return time;
  return hasZone ? time + days * DAY : zone.toInstant(zone.toWall(time) + days * DAY);
}
