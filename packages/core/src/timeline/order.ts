// The order of files in one series. The same names can mean opposite orders, so content decides first.

import type { LogFile } from '../files/log-file';
import { startOfPeriod } from '../files/name-dates';
import { isLiveName } from '../files/names';
import { compareText } from '../text';
import { warnIfUnreadable } from '../warnings';
import { withLog } from './open-log';
import { hasTimes, knownProbe, probe } from './probe';
import type { Reading } from './reading';

/** An archive up to this size is unpacked just to learn its last time. */
const SMALL_ARCHIVE = 16 * 1024;

/** By first entry, then by the date in the name, the modification time and the counter. The oldest comes first. */
export function orderFiles(files: LogFile[], reading: Reading): LogFile[] {
  if (files.length < 2) return files;
  const firstTimes = new Map(files.map((file) => [file, probe(file, reading)?.format.firstTime]));
  const isTimed = (file: LogFile): boolean => firstTimes.get(file) !== undefined;
  const firstTime = (file: LogFile): number => firstTimes.get(file) as number;

  const byName = files.toSorted(
    nameComparator(files, counterDirection(files, files.filter(isTimed), firstTime), reading),
  );
  // Of two files that start in the same millisecond, the earlier one also ends in it.
  const byLast = (a: LogFile, b: LogFile): number => (lastTime(a, reading) ?? NaN) - (lastTime(b, reading) ?? NaN) || 0;
  const timed = byName.filter(isTimed).sort((a, b) => firstTime(a) - firstTime(b) || byLast(a, b));
  let next = 0;
  return byName.map((file) => (isTimed(file) ? timed[next++] : file));
}

/** The time of a file that has none in its lines. */
export function timeByName(file: LogFile, { zone }: Reading): number {
  return file.name.date ? startOfPeriod(file.name.date, zone) : file.mtimeMs;
}

/** The time of the last entry, where that is cheap to find. */
export function lastTime(file: LogFile, reading: Reading): number | undefined {
  const { lastTimes } = reading;
  const probed = knownProbe(file, reading);
  if (!probed || !hasTimes(probed) || (file.compressed && file.size > SMALL_ARCHIVE)) return undefined;
  if (lastTimes.get(file)?.size !== file.size) {
    try {
      const [anchor] = withLog(file, probed, reading, (log) => {
        const [last] = log.anchorsBefore(log.source.size());
        return [last];
      });
      lastTimes.set(file, { size: file.size, time: anchor?.time });
    } catch (error) {
      warnIfUnreadable(reading.warn, file.path, error);
    }
  }
  return lastTimes.get(file)?.time;
}

/**
 * When each file of a series was last written to. An archive may have been made much later, but not after the next
 * file's last line.
 */
export function lastWriteTimes(
  files: LogFile[],
  direction = counterDirection(files, [], () => 0),
): Map<LogFile, number> {
  const dayOf = ({ name }: LogFile): number => name.date?.wall ?? Infinity;
  const times = new Map<LogFile, number>();
  let next = Infinity;
  for (const file of files.toSorted((a, b) => dayOf(b) - dayOf(a) || direction * (counterOf(b) - counterOf(a)))) {
    next = file.name.stem === file.name.text ? file.mtimeMs : Math.min(next, file.mtimeMs);
    times.set(file, next);
  }
  return times;
}

function nameComparator(files: LogFile[], direction: number, reading: Reading): (a: LogFile, b: LogFile) => number {
  const hasDates = files.some((file) => file.name.date);
  const written = lastWriteTimes(files, direction);
  const writtenAt = (file: LogFile): number => written.get(file) as number;
  const dateOf = (file: LogFile): number =>
    hasDates && isLiveName(file.name) ? Infinity : file.name.date ? timeByName(file, reading) : writtenAt(file);
  return (a, b) =>
    dateOf(a) - dateOf(b) ||
    writtenAt(a) - writtenAt(b) ||
    direction * (counterOf(a) - counterOf(b)) ||
    Number(b.compressed ?? false) - Number(a.compressed ?? false) ||
    compareText(a.name.text, b.name.text);
}

function counterOf(file: LogFile): number {
  return file.name.counter ?? -1;
}

/**
 * 1 if a higher counter is a newer file, -1 if an older one: as the files with times show, or else those that were never
 * compressed, or else by convention.
 */
function counterDirection(files: LogFile[], timed: LogFile[], firstTime: (file: LogFile) => number): number {
  const plain = files.filter(({ name }) => name.stem === name.text);
  const votes = countVotes(timed, firstTime) || countVotes(plain, ({ mtimeMs }) => mtimeMs);
  if (votes !== 0) return Math.sign(votes);
  const counted = files.find((file) => file.name.counter !== undefined)?.name;
  if (!counted || counted.date || counted.counterStyle === 'glued') return 1;
  return counted.counterStyle === 'suffix' || files.some((file) => isLiveName(file.name)) ? -1 : 1;
}

function countVotes(files: LogFile[], timeOf: (file: LogFile) => number): number {
  const dayOf = (file: LogFile): number => file.name.date?.wall ?? 0;
  const sorted = files.toSorted((a, b) => dayOf(a) - dayOf(b) || counterOf(a) - counterOf(b));
  let votes = 0;
  for (let index = 1; index < sorted.length; index++) {
    const [lower, higher] = [sorted[index - 1], sorted[index]];
    const areParts = dayOf(lower) === dayOf(higher) && counterOf(lower) < counterOf(higher);
    if (areParts) votes += Math.sign(timeOf(higher) - timeOf(lower));
  }
  return votes;
}
