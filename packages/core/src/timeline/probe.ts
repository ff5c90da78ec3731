import { mayPause, Postponed } from '../bytes/slices';
import { type ByteSource, blocking, Peekable, STARVED } from '../bytes/source';
import type { LogFile } from '../files/log-file';
import { endOfPeriod } from '../files/name-dates';
import { type Detection, detectFormat } from '../formats/detection/detect';
import type { FormatSpec } from '../formats/format';
import { type LogSource, withContent } from '../identity/log-source';
import { type LineBlocks, readBackward, readForward } from '../lines/directions';
import { Layout, sniffLayout } from '../lines/layout';
import { DAY, floorWall } from '../time/calendar';
import { mayHaveMicroseconds } from '../time/microseconds';
import type { TimeHints } from '../time/timestamps';
import { ignoreWarnings, type Warn, warnUnreadable } from '../warnings';
import { FileClock } from './file-clock';
import type { Probe, Reading } from './reading';

const FIRST_SAMPLE = 4000;
export const MOST_SAMPLE_LINES = 400;
const LARGEST_SAMPLE = 1024 * 1024;

/** Looks at a file once. One that cannot be read gets a warning, and no result. */
export function probe(file: LogFile, reading: Reading): Probe | undefined {
  const { probes } = reading;
  if (!probes.has(file)) {
    mayPause(`before probing ${file.path}`);
    // Damage is reported if the file is read: it may be a half-written twin, which is not.
    const warnIfGone: Warn = (warning) => warning.code === 'FILE_GONE' && reading.warn(warning);
    try {
      probes.set(
        file,
        withContent(file, warnIfGone, (source) => (source.open() ? look(file, source, reading) : null), 'probing'),
      );
    } catch (error) {
      if (error instanceof Postponed) throw error;
      probes.set(file, null);
      warnUnreadable(reading.warn, file.path, error);
    }
  }
  return probes.get(file) ?? undefined;
}

export function knownProbe(file: LogFile, { probes }: Reading): Probe | undefined {
  return probes.get(file) ?? undefined;
}

export function hasTimes(probed: Pick<Probe, 'format'> | undefined): boolean {
  return probed?.format.firstTime !== undefined;
}

/** After a file has grown: what was too little to be sure of is looked at again, and new lines may be in a new year. */
export function refreshProbe(file: LogFile, reading: Reading): void {
  const known = reading.probes.get(file);
  if (!known?.format.settled) reading.probes.delete(file);
  else
    known.format.hints.latest = Math.max(known.format.hints.latest, timeHints(undefined, file.mtimeMs, reading).latest);
}

function look(file: LogFile, source: LogSource, reading: Reading): Probe {
  const content = new Peekable(source);
  const spec = blocking(sniffLayout(content, reading.lines, file.path));
  const layout = new Layout(spec, file.path, ignoreWarnings);
  const detection: Detection = {
    ...reading,
    file: file.path,
    hints: timeHints(file, file.mtimeMs, reading),
    laterLines: file.compressed ? undefined : () => lastLines(content, layout),
  };
  const blocks = readForward(content, layout, {
    start: file.head ? file.head.at & ~1 : 0,
    end: Infinity,
    chunkSize: FIRST_SAMPLE,
  });
  const lines: string[] = [];
  const hasMore = takeLines(blocks, lines, 12);
  let format = detectFormat(lines, detection);
  const isBinary = format.firstTime === undefined && looksBinary(lines);
  if (!format.settled && hasMore && !isBinary) {
    const isLong = takeLines(blocks, lines, MOST_SAMPLE_LINES);
    format = detectFormat(lines, detection);
    format.settled ||= isLong;
  }
  const probed = { layout: spec, format, isBinary, hasMicroseconds: lines.some(mayHaveMicroseconds) };
  if (format.isFirstTimeOpen && !isSettledByName(file, format, reading)) {
    const clock = new FileClock(file, probed, reading.zone);
    clock.survey();
    format.firstTime = clock.firstTime;
    format.isFirstTimeOpen = false;
  }
  return probed;
}

/** A time of day that was read on the day in the name is right, unless its hour comes twice. */
function isSettledByName({ name }: LogFile, { hints, firstTime = NaN }: FormatSpec, { zone }: Reading): boolean {
  return name.date !== undefined && name.date.wall - hints.day < DAY && zone.repeatAt(firstTime) === 0;
}

/** A name's date may be the start of a week, and a writer's clock may be in another zone. */
export function timeHints(file: LogFile | undefined, modified: number, { zone, timeFormat }: Reading): TimeHints {
  const date = file?.name.date;
  const day = floorWall(date ? date.wall : zone.toWall(modified), { amount: 1, unit: 'day' });
  // Times of day are moved from this day to their own, so none of them may be skipped or repeated on it.
  const isPlainDay = zone.offsetAt(day - DAY) === zone.offsetAt(day + 2 * DAY);
  return {
    latest: date ? endOfPeriod(date, zone) + 8 * DAY : modified + 2 * DAY,
    day: isPlainDay ? day : day - 4 * DAY,
    timeFormat,
  };
}

/** Adds lines until there are `most`, and says whether the file has more. */
function takeLines(blocks: LineBlocks, lines: string[], most: number): boolean {
  for (let length = 0; lines.length < most && length < LARGEST_SAMPLE; ) {
    const { done, value } = blocks.next();
    if (done || value === STARVED) return false;
    for (const text of value.texts) {
      if (text) lines.push(text);
      length += 1 + (text?.length ?? 0);
    }
  }
  return true;
}

function lastLines(content: ByteSource, layout: Layout): string[] {
  const lines: string[] = [];
  takeLines(readBackward(content, layout, { start: 0, end: Infinity, chunkSize: FIRST_SAMPLE }), lines, 1);
  return lines;
}

/** Text may have the odd control character, and one run of NULs from a crash; binary data has them all over. */
function looksBinary(lines: string[]): boolean {
  const sample = lines.slice(0, 50).join('\n').slice(0, FIRST_SAMPLE);
  const runs = sample.match(/[\0-\x06\x0e-\x1a\x1c-\x1f](?:(?<=\0)\0+)?/g)?.length ?? 0;
  return runs >= 4 && runs * 25 > sample.replace(/\0+/g, '\0').length;
}
