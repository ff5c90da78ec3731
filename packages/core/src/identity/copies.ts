// While a rotator compresses or copies a file, two files hold the same lines.

import { approach, longWork, readInSlices } from '../bytes/slices';
import { type ByteSource, blocking, readRange, STARVED, type Waiting } from '../bytes/source';
import { GetLogsError } from '../errors';
import { type Head, hasBirthTime, type LogFile } from '../files/log-file';
import { addTo, isLiveName } from '../files/names';
import { ignoreWarnings } from '../warnings';
import { headsAgree, LEAST_PROOF, LONGEST_COPY_MS, timesMoveOn } from './fingerprint';
import { headOf, LogSource, tryContent } from './log-source';

const COMPARE_CHUNK = 256 * 1024;

/** Which of two files adds nothing to the other, if one does. */
export type CompareContents = (original: LogFile, other: LogFile) => LogFile | undefined;

/** Of the files of one series, those that hold lines of their own. */
export function dropCopies(files: LogFile[], compare: CompareContents = shorterOf): LogFile[] {
  const distinct = dropTwins(files, compare);
  const live = distinct.length > 1 ? distinct.find(({ name }) => isLiveName(name)) : undefined;
  if (!live || !headOf(live)) return distinct;
  return distinct.filter((file) => file === live || !mayBeCopyOf(live, file) || compare(live, file) !== file);
}

/** `x` and `x.gz` hold the same lines while one is being made from the other, and different ones after a restart. */
export function dropTwins(files: LogFile[], compare: CompareContents = shorterOf): LogFile[] {
  const byStem = new Map<string, LogFile[]>();
  for (const file of files) addTo(byStem, file.name.stem, file);
  if (byStem.size === files.length) return files;
  const dropped = new Set<LogFile | undefined>();
  for (const group of byStem.values()) {
    const [plainest, ...others] = group.sort((a, b) => a.name.text.length - b.name.text.length);
    for (const other of others) dropped.add(compare(plainest, other));
  }
  return files.filter((file) => !dropped.has(file));
}

/**
 * copytruncate and log4js first copy the live file, and then empty or delete it. Lines without times may also be
 * yesterday's lines said again, so there the files' own times must show that one was made from the other.
 */
function mayBeCopyOf(live: LogFile, file: LogFile): boolean {
  const head = headOf(file);
  if (!head || !headsAgree(head, live.head as Head)) return false;
  if (timesMoveOn(head.text)) return true;
  const isYounger = !hasBirthTime(live) || file.birthtimeMs >= live.birthtimeMs;
  if (!isYounger || Date.now() - file.ctimeMs > LONGEST_COPY_MS) return false;
  if (file.compressed) return live.size >= LEAST_PROOF && file.mtimeMs >= live.mtimeMs && !endsBefore(file, live.size);
  return file.mtimeMs >= live.mtimeMs || (file.size >= LEAST_PROOF && live.size > file.size && !repeatsItself(file));
}

/** Whether it is a whole archive of fewer bytes, and not one that is still being made. */
function endsBefore(archive: LogFile, length: number): boolean {
  return longWork(`whether ${archive.path} ends early`, unpacksToFewer(archive, length));
}

function* unpacksToFewer(archive: LogFile, length: number): Waiting<boolean> {
  let isWhole = true;
  const source = new LogSource(archive, () => {
    isWhole = false;
  });
  try {
    return (yield* readInSlices(source, length - 1, length)).length === 0 && isWhole;
  } catch (error) {
    if (error instanceof GetLogsError) return false;
    throw error;
  } finally {
    source.close();
  }
}

/** A log that says the same over and over starts like its own last file. */
function repeatsItself(file: LogFile): boolean {
  const read = (source: ByteSource): Buffer =>
    blocking(readRange(source, Math.max(0, file.size - 4 * LEAST_PROOF), file.size));
  const bytes = tryContent(file, read) ?? Buffer.alloc(0);
  const start = Math.max(0, bytes.length - LEAST_PROOF / 2);
  return bytes.indexOf(bytes.subarray(start)) < start;
}

/** The file whose content is the start of the other's; the second if they are equal. */
export function shorterOf(first: LogFile, second: LogFile): LogFile | undefined {
  const [firstHead, secondHead] = [headOf(first), headOf(second)];
  if (!firstHead || (secondHead && !headsAgree(firstHead, secondHead))) return undefined;
  return longWork(`shorter of ${first.path} and ${second.path}`, compareContents(first, second));
}

/** Undefined, too, if either is gone or cannot be read. */
function* compareContents(first: LogFile, second: LogFile): Waiting<LogFile | undefined> {
  // The copy is read first, so that it cannot seem to hold more than an original that is growing.
  const sources = [second, first].map((file) => new LogSource(file, ignoreWarnings));
  try {
    for (const source of sources.toReversed()) yield* approach(source, 0);
    if (!sources[1].open() || !sources[0].open()) return undefined;
    for (let start = 0; ; start += COMPARE_CHUNK) {
      const b = yield* readInSlices(sources[0], start, start + COMPARE_CHUNK);
      const a = yield* readInSlices(sources[1], start, start + COMPARE_CHUNK);
      const shared = Math.min(a.length, b.length);
      if (sources.some(({ isGone }) => isGone) || a.compare(b, 0, shared, 0, shared) !== 0) return undefined;
      if (shared < COMPARE_CHUNK) return a.length < b.length ? first : second;
      yield STARVED;
    }
  } catch (error) {
    if (error instanceof GetLogsError) return undefined;
    throw error;
  } finally {
    for (const source of sources) source.close();
  }
}
