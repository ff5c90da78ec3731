import { hasBirthTime, type LogFile } from '../files/log-file';
import { isLiveName } from '../files/names';
import { hashOf } from '../hash';
/** How far some content has been read. It names the content by hashes, so that it can be found under any name. */
export interface Mark {
  /** After decompression. It is infinite for all of an archive whose length is not known. */
  offset: number;
  head: { at: number; length: number; hash: number };
  /** The tail ends here. In an archive it is of the stored bytes, which need no unpacking. */
  end: number;
  tailHash: number | undefined;
  isArchive: boolean;
  /** Whether `offset` was the end of an archive. */
  isFinished: boolean;
  /** The rest chooses among files that hold the same. */
  inode: number;
  stem: number;
  modified: number;
  isLive: boolean;
  isDated: boolean;
  /** Whether any file with the content will do: in a copy of the directory, or where version 1 recorded too little. */
  isLenient?: boolean;
}

/** A file with no content has no mark. */
export function markOf(file: LogFile, offset: number): Mark | undefined {
  const { head, tail, name, compressed = false, length } = file;
  if (!head || !tail) return undefined;
  const endOfContent = compressed ? (length ?? Infinity) : Math.max(tail.end, file.size);
  const known = offset === Infinity ? endOfContent : offset;
  const [inodeWithBirth, inodeAlone] = inodeHashes(file);
  return {
    offset: known,
    head: { at: head.at, length: head.text.length, hash: hashOf(head.text) },
    end: tail.end,
    tailHash: hashOf(tail.text),
    isArchive: compressed,
    isFinished: compressed && known >= (length ?? Infinity),
    inode: hasBirthTime(file) ? inodeWithBirth : inodeAlone,
    stem: stemHash(file),
    modified: Math.floor(file.mtimeMs),
    isLive: isLiveName(name),
    isDated: name.readings.length > 0,
  };
}

/** With its time of birth, and without. */
export function inodeHashes({ ino, birthtimeMs }: LogFile): [number, number] {
  return [hashOf(`${ino} ${birthtimeMs}`), hashOf(`${ino}`)];
}

/** Of 16 bits, which is all that a cursor stores. */
export function stemHash({ name }: LogFile): number {
  return hashOf(name.stem) >>> 16;
}

/** Whether nothing is known to lie beyond the offset. */
export function isAtEnd({ compressed, length = Infinity, size }: LogFile, offset: number): boolean {
  return offset >= (compressed ? length : size);
}

export function wasAtEnd({ isArchive, isFinished, offset, end }: Mark): boolean {
  return isArchive ? isFinished : offset >= end;
}
