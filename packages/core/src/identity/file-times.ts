// What the times of files say about a mark, where content cannot tell. Tools set them as they please.

import { hasBirthTime, type LogFile } from '../files/log-file';
import { isLiveName } from '../files/names';
import { LEAST_PROOF, LONGEST_COPY_MS } from './fingerprint';
import { inodeHashes, type Mark, stemHash } from './mark';

/** Some tools round the modification time that they give to a copy. */
const TIME_ROUNDING_MS = 2000;
/** A time that is handed on passes through a floating-point number of seconds. */
const FLOAT_ERROR_MS = 0.1;

/** Breaks ties: rotated files, then live ones, then those older than the mark; among each, the nearest in time. */
export function likeliestFirst(mark: Mark): (a: LogFile, b: LogFile) => number {
  const [rotated, live, older] = [0, 1, 2];
  const rankOf = (file: LogFile): number => (isOlder(mark, file) ? older : isLiveName(file.name) ? live : rotated);
  const distanceOf = (file: LogFile): number => Math.abs(Math.floor(file.mtimeMs) - mark.modified);
  return (a, b) => rankOf(a) - rankOf(b) || distanceOf(a) - distanceOf(b);
}

/** Whether a file that agrees with the mark is the marked one or was made from it. `own` have the mark's inode. */
export function timesVouchFor(mark: Mark, file: LogFile, own: LogFile[], contentLength: () => number): boolean {
  if (own.includes(file)) return !wasRewritten(mark, file);
  if (mark.isDated && stemHash(file) !== mark.stem) return false;
  if (hasTimeOf(mark, file)) return true;
  if (mark.isArchive || isOlder(mark, file)) return false;
  const isFromCopytruncate = mark.isLive && own.length > 0 && !isLiveName(file.name);
  if (isFromCopytruncate) return true;
  if (file.compressed) {
    // An archive that was given its original's time would have the mark's, unless lines were added.
    const hasOriginalsTime = hasBirthTime(file) && file.mtimeMs < file.birthtimeMs;
    return !hasOriginalsTime || contentLength() > mark.end;
  }
  // A newer version, as rsync leaves it.
  return mark.end >= LEAST_PROOF && file.size > mark.end;
}

/** Whether the file was begun shortly before the last line that was read. */
export function isCopiedInTime({ modified }: Mark, { birthtimeMs, mtimeMs }: LogFile): boolean {
  return mtimeMs >= modified - LONGEST_COPY_MS && Math.floor(Math.min(birthtimeMs || Infinity, mtimeMs)) <= modified;
}

/** For a marked archive whose stored bytes differ: it has grown, or it was unpacked or packed anew. */
export function isRepacked(mark: Mark, file: LogFile): boolean {
  if (inodeHashes(file).includes(mark.inode) && file.size > mark.end) return mark.offset < Infinity;
  const keptTime = Math.abs(file.mtimeMs - mark.modified) < TIME_ROUNDING_MS;
  return stemHash(file) === mark.stem && (!file.compressed || keptTime);
}

function isOlder({ modified }: Mark, { mtimeMs }: LogFile): boolean {
  return Math.floor(mtimeMs) < modified - TIME_ROUNDING_MS;
}

/** A time that was handed on may have been rounded, to the millisecond or down to the second. */
function hasTimeOf({ modified }: Mark, { mtimeMs }: LogFile): boolean {
  const isSameMillisecond = mtimeMs > modified - FLOAT_ERROR_MS && mtimeMs < modified + 1 + FLOAT_ERROR_MS;
  return isSameMillisecond || mtimeMs === modified - (modified % 1000);
}

/** As by a job that prints the same few lines each night. */
function wasRewritten({ end, modified }: Mark, { size, mtimeMs }: LogFile): boolean {
  return size === end && size < LEAST_PROOF && Math.floor(mtimeMs) !== modified;
}
