// Which part of a file can hold the entries of a time window. Nothing is indexed, and nothing is written.

import { ownTime } from '../entries/assembler';
import type { LogFile } from '../files/log-file';
import { endOfPeriod } from '../files/name-dates';
import { HOUR, MINUTE } from '../time/calendar';
import { isBounded, overlaps, type Window } from '../time/window';
import type { Warning } from '../warnings';
import { bisect, type FindLate } from './bisect';
import type { Member } from './file-groups';
import { placeOfNext } from './file-groups';
import { type OpenLog, withLog } from './open-log';
import { lastTime, timeByName } from './order';
import { hasTimes } from './probe';
import type { Probe, Reading } from './reading';

export interface ByteRange {
  start: number;
  end: number;
}

export const WHOLE_FILE: ByteRange = { start: 0, end: Infinity };

/** Up to this size, a selection is read whole, and so is a file that may overlap the window. */
export const LARGEST_READ_WHOLE = 64 * 1024 * 1024;
/** Opening a file takes about as long as reading this much. */
const LEAST_COST = 32 * 1024;
/** About how much larger an archive's content is. */
const ARCHIVE_RATIO = 8;
/** How far out of order an entry may be and still be found by bisection. */
const TOLERANCE = 5 * MINUTE;
/** A file may overlap a window that is this near, since a long request is logged late with the time of its start. */
const WIDEST_MARGIN = HOUR;
/** Smaller files are read whole, whatever their times say. */
const SMALLEST_SOUGHT = 1024 * 1024;
const SMALLEST_SKIPPED_ARCHIVE = 128 * 1024;
/** Order is checked at this many points to leave a file out, and at more to bisect it. */
const POINTS_TO_SKIP = 16;
const POINTS_TO_BISECT = 128;
const ENTRIES_AT_EACH_POINT = 3;
const FINEST_STEP = 16 * 1024;

/** Whether reading all of these files is cheap enough that nothing need be trusted. */
export function areCheapToRead(files: LogFile[], largest: number): boolean {
  const costOf = ({ size, name, compressed }: LogFile): number =>
    Math.max(LEAST_COST, (compressed ?? name.stem !== name.text) ? size * ARCHIVE_RATIO : size);
  return files.reduce((sum, file) => sum + costOf(file), 0) <= largest;
}

/** Undefined if the file holds nothing in the window. Only a file beyond `largestWhole` is bisected. */
export function rangeFor(
  member: Member,
  probe: Probe,
  window: Window,
  seeks: boolean,
  largestWhole = LARGEST_READ_WHOLE,
): ByteRange | undefined {
  const { file, group } = member;
  const { reading } = group;
  if (!isBounded(window)) return WHOLE_FILE;
  if (!hasTimes(probe)) {
    if (file.head)
      reading.warn(
        noTimesWarning(file.path, `${file.name.date ? 'the date in its name' : 'its modification time'} places it`),
      );
    return overlaps(window, ...extentOf(member, probe)) ? WHOLE_FILE : undefined;
  }
  if (!seeks || file.size < (file.compressed ? SMALLEST_SKIPPED_ARCHIVE : SMALLEST_SOUGHT)) return WHOLE_FILE;

  const wide = {
    since: window.since - toleranceAt(window.since, reading),
    until: window.until + toleranceAt(window.until, reading),
  };
  if (!file.compressed) return withLog(file, probe, reading, (log) => seek(log, wide, largestWhole));
  // An archive's end is a guess, so it is skipped only if its name or its time of change agrees.
  const [first, guessedLast] = extentOf(member, probe);
  const lastByName = file.name.date ? endOfPeriod(file.name.date, reading.zone) : Infinity;
  return mayOverlap(wide, first, Math.max(guessedLast, Math.min(lastByName, file.mtimeMs))) ? WHOLE_FILE : undefined;
}

/** The margin shrinks with a file's span, so that a busy log's window takes in its neighbours and no more. */
function mayOverlap(window: Window, first: number, last: number): boolean {
  const margin = Math.min(WIDEST_MARGIN, (last - first) / 2);
  return overlaps(window, first - margin, last + margin);
}

export const NO_TIMES_ADVICE = 'See `inspect`, and set `timeKey`, `timeFormat` or `lineFormat` if there are some.';

export function noTimesWarning(file: string, consequence: string): Warning {
  const message = `No times were found in ${file}, so ${consequence}. ${NO_TIMES_ADVICE}`;
  return { code: 'NO_TIMES', message, file };
}

/** The times of a file's first and last entries. A large archive is taken to end where the next file starts. */
export function extentOf(member: Member, probe: Probe | undefined): [first: number, last: number] {
  const { file, group } = member;
  const { reading } = group;
  const first = probe?.format.firstTime;
  if (first === undefined) {
    const start = timeByName(file, reading);
    return [start, file.name.date ? endOfPeriod(file.name.date, reading.zone) - 1 : start];
  }
  const last = lastTime(file, reading) ?? placeOfNext(member) ?? group.latest;
  return [Math.min(first, last), Math.max(first, last)];
}

/** When clocks go back, an hour of times without an offset comes twice. */
function toleranceAt(instant: number, { zone }: Reading): number {
  const isNearChange =
    Number.isFinite(instant) && zone.offsetAt(instant - 2 * HOUR) !== zone.offsetAt(instant + 2 * HOUR);
  return TOLERANCE + (isNearChange ? HOUR : 0);
}

interface Sample {
  offset: number;
  time: number;
}

function seek(log: OpenLog, window: Window, largestWhole: number): ByteRange | undefined {
  const { since, until } = window;
  const size = log.source.size();
  const samples: Sample[] = [{ offset: 0, time: log.probe.format.firstTime as number }];
  const sampleAt = (position: number, floor: number): Sample | undefined => {
    const found: Sample[] = [];
    for (const anchor of log.anchorsBefore(position === size ? size : log.lineStartBefore(position, floor), floor)) {
      if (found.push(anchor) === ENTRIES_AT_EACH_POINT) break;
    }
    samples.push(...found);
    return found[0];
  };
  const sampleEvenly = (points: number): void => {
    for (let point = 1, floor = 0; point <= points; point++) {
      const position = Math.ceil((size * point) / points);
      sampleAt(position, floor);
      floor = log.lineStartBefore(position, floor);
    }
  };
  sampleEvenly(POINTS_TO_SKIP);
  if (!isOrdered(samples)) return wholeForDisorder(log);
  const times = samples.map(({ time }) => time);
  if (!mayOverlap(window, Math.min(...times), Math.max(...times))) return lastCrash(log, window);
  if (size <= largestWhole) return WHOLE_FILE;
  sampleEvenly(POINTS_TO_BISECT);
  if (!isOrdered(samples)) return wholeForDisorder(log);

  /** The sampled offsets on either side of where `time` is reached. */
  const narrow = (time: number): ByteRange => {
    const ordered = samples.toSorted((a, b) => a.offset - b.offset);
    let start = ordered.findLast((sample) => sample.time < time)?.offset ?? 0;
    let end = ordered.find((sample) => sample.offset >= start && sample.time >= time)?.offset ?? Infinity;
    const findLate: FindLate = (position) => {
      const sample = sampleAt(position, start);
      if (!sample || sample.time < time) {
        start = sample?.offset ?? start;
        return undefined;
      }
      end = sample.offset;
      return end;
    };
    bisect({ low: start, high: Math.min(end, size) }, findLate, ({ low, high }) => high - low <= FINEST_STEP);
    return { start, end };
  };
  const range = {
    start: since > -Infinity ? narrow(since).start : 0,
    end: until < Infinity ? narrow(until).end : Infinity,
  };
  return isOrdered(samples) ? range : wholeForDisorder(log);
}

/** The end of a file that was written in the window, if a crash lies there, since that has no time to go by. */
function lastCrash(log: OpenLog, { since }: Window): ByteRange | undefined {
  if (log.file.mtimeMs < since) return undefined;
  let hasCrash = false;
  for (const record of log.surroundings?.entriesBefore(log.source.size(), log.layout.spec.start) ?? []) {
    if (!Number.isNaN(ownTime(record))) return hasCrash ? { start: record.offset, end: Infinity } : undefined;
    hasCrash ||= record.report === 'crash';
  }
  return undefined;
}

function wholeForDisorder({ file: { path }, reading }: OpenLog): ByteRange {
  const message = `The times in ${path} are out of order, so all of it is read. Shorter stretches out of order may go unseen in other files; --no-seek (seek: false) reads them all.`;
  reading.warn({ code: 'OUT_OF_ORDER', message, file: path });
  return WHOLE_FILE;
}

function isOrdered(samples: Sample[]): boolean {
  let latest = -Infinity;
  return samples
    .toSorted((a, b) => a.offset - b.offset)
    .every(({ time }) => {
      latest = Math.max(latest, time);
      return time >= latest - TOLERANCE;
    });
}
