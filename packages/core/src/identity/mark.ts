import { type ByteSource, blocking, readRange } from '../bytes/source';
import type { LogFile } from '../files/log-file';
import { type LogSource, withContent } from './log-source';
import { isLiveName } from '../files/names';
import { ignoreWarnings } from '../warnings';
import { ARCHIVE_END, hashOf, type Mark } from './cursor';

const TAIL_LENGTH = 256;

/** The bytes just before `offset`, one character each. Undefined if the content is shorter than that. */
export function readTail(source: ByteSource, offset: number): string | undefined {
  const start = Math.max(0, offset - TAIL_LENGTH);
  const bytes = blocking(readRange(source, start, offset));
  return bytes.length === offset - start ? bytes.toString('latin1') : undefined;
}

/** An infinite offset is the end of an archive. A file with no content has no mark. */
export function createMark(file: LogFile, offset: number, place: number): Mark | undefined {
  if (!file.head) return undefined;
  const { at, text } = file.head;
  const tail = file.compressed ? undefined : attempt(file, (source) => readTail(source, offset));
  return {
    head: [at, text.length, hashOf(text)],
    inode: inodeOf(file),
    modified: Math.floor(file.mtimeMs),
    place: Math.floor(place),
    offset: offset === Infinity ? ARCHIVE_END : offset,
    tail: tail === undefined ? undefined : hashOf(tail),
  };
}

export function offsetOf(mark: Mark): number {
  return mark.offset === ARCHIVE_END ? Infinity : mark.offset;
}

/** The file that holds what the mark was made on. Only `files` are ever opened; `distance` says which to try first. */
export function findMarked(mark: Mark, files: LogFile[], distance: (file: LogFile) => number): LogFile | undefined {
  const [at, length, hash] = mark.head;
  const startsAlike = ({ head }: LogFile): boolean => head?.at === at && hashOf(head.text.slice(0, length)) === hash;
  const holdsMark = (file: LogFile): boolean => {
    if (file.head && !startsAlike(file)) return false;
    const holds = attempt(file, (source) => {
      if (!source.open() || !startsAlike(file)) return false;
      if (mark.offset === ARCHIVE_END) return true;
      const tail = readTail(source, mark.offset);
      return tail !== undefined && (mark.tail ?? hashOf(tail)) === hashOf(tail);
    });
    return holds === true;
  };
  // After copytruncate the live file keeps its inode and may start alike again, so there the earliest change counts.
  const rankOf = (file: LogFile): [number, number] => {
    const hasInode = inodeOf(file) === mark.inode;
    if (hasInode && !isLiveName(file.name)) return [0, 0];
    const changedAfter = Math.floor(file.mtimeMs) - mark.modified;
    return changedAfter > 0 || hasInode ? [1, changedAfter - Number(hasInode)] : [2, distance(file)];
  };
  const ranked = files.map((file) => ({ file, rank: rankOf(file) }));
  return ranked.sort((a, b) => a.rank[0] - b.rank[0] || a.rank[1] - b.rank[1]).find(({ file }) => holdsMark(file))
    ?.file;
}

export function inodeOf({ ino, birthtimeMs }: LogFile): string {
  return hashOf(`${ino} ${birthtimeMs}`);
}

/** A file that cannot be read is reported where it is read, not here. */
function attempt<Result>(file: LogFile, use: (source: LogSource) => Result): Result | undefined {
  try {
    return withContent(file, ignoreWarnings, use);
  } catch {
    return undefined;
  }
}
