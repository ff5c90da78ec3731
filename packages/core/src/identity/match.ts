// Which file now holds the content that a mark was made on. Scans, pages, cursors and following all ask here.

import type { ByteSource } from '../bytes/source';
import type { LogFile } from '../files/log-file';
import { hasBirthTime } from '../files/log-file';
import { addTo, isLiveName } from '../files/names';
import { isDistinctive, LEAST_PROOF, LONGEST_COPY_MS, readTail } from './fingerprint';
import { hashOf } from './hash';
import { inodeHashes, type Mark, stemHash } from './mark';

/** Some tools round the modification time that they give to a copy. */
const TIME_ROUNDING_MS = 2000;

export interface Search {
  /** Every file that may hold a mark. */
  files: LogFile[];
  /** Those to look into for a mark whose inode does not hold it. */
  candidatesFor(mark: Mark): LogFile[];
  /** False for a file that is only a copy of another. It is asked of few files, since it may open some. */
  isRead?(file: LogFile): boolean;
  /** Opens a file's content, which sets its fingerprint. Undefined if it cannot be read just now. */
  read<Result>(file: LogFile, use: (source: ByteSource) => Result): Result | undefined;
}

export interface Match {
  file: LogFile;
  /** The mark's offset, unless this is a copy that ends sooner. */
  offset: number;
  isShort: boolean;
}

export interface Matches {
  found: Map<Mark, Match>;
  /** Files that could not be looked into, and so may hold a mark that was not found. */
  unreadable: Set<LogFile>;
  /** For a mark that was not found: a file that holds the same lines, but may have been written anew. */
  lookAlikes: Map<Mark, LogFile>;
}

/**
 * Each file holds at most one mark. Where files start alike, it matters little which of them gets a mark, since the
 * same lines are left to read either way; so the longest marks choose first, and as many as can be are placed.
 */
export function matchMarks(marks: Mark[], search: Search): Matches {
  const matcher = new Matcher(search);
  for (const mark of marks) matcher.tryOwnInode(mark);
  const others = marks
    .filter((mark) => !matcher.found.has(mark))
    .sort((a, b) => b.end - a.end || a.modified - b.modified);
  for (const mark of others) matcher.tryOthers(mark, 'same');
  for (const mark of others) if (!matcher.found.has(mark)) matcher.tryOthers(mark, 'short');
  for (const [mark, file] of matcher.lookAlikes)
    if (matcher.found.has(mark) || matcher.taken.has(file)) matcher.lookAlikes.delete(mark);
  return matcher;
}

/** `short` means that the content starts alike, but ends before the mark's tail. */
type Likeness = 'same' | 'short' | 'other';

class Matcher implements Matches {
  readonly found = new Map<Mark, Match>();
  readonly unreadable = new Set<LogFile>();
  readonly lookAlikes = new Map<Mark, LogFile>();
  readonly taken = new Set<LogFile>();
  readonly #search: Search;
  readonly #byInode = new Map<number, LogFile[]>();

  constructor(search: Search) {
    this.#search = search;
    for (const file of search.files) for (const hash of inodeHashes(file)) addTo(this.#byInode, hash, file);
  }

  tryOwnInode(mark: Mark): void {
    for (const file of this.#byInode.get(mark.inode) ?? []) {
      if (this.#compare(mark, file) !== 'same') continue;
      // A live file may have been copied, emptied and begun again with the same lines. Its copy then comes first.
      if (!isCertain(mark, file) && isLiveName(file.name) && Math.floor(file.mtimeMs) !== mark.modified) continue;
      if (isCertain(mark, file) || !wasRewritten(mark, file) || !mark.isDated) this.#take(mark, file, mark.offset);
      if (this.found.has(mark)) return;
    }
  }

  tryOthers(mark: Mark, wanted: Likeness): void {
    const own = this.#byInode.get(mark.inode) ?? [];
    // Of the files that were changed since, the first that was left alone again is the likeliest.
    const rankOf = (file: LogFile): number => {
      const age = Math.floor(file.mtimeMs) - mark.modified;
      if (age < -TIME_ROUNDING_MS) return 2e15 - age;
      return Math.abs(age) + (isLiveName(file.name) ? 1e15 : 0);
    };
    const candidates = [...new Set([...this.#search.candidatesFor(mark), ...own])].filter(
      (file) => !this.taken.has(file),
    );
    for (const file of candidates.sort((a, b) => rankOf(a) - rankOf(b))) {
      if (wanted === 'short' && (file.compressed === undefined || !mayBeShortCopy(mark, file, own))) continue;
      if (this.#compare(mark, file) !== wanted) continue;
      if (wanted === 'short')
        this.#take(mark, file, Math.min(mark.offset, this.#read(file, (source) => source.size()) ?? 0), true);
      else if (
        isCertain(mark, file) ||
        (mayComeFromRotation(mark, file, own) && !this.#isArchiveOfAnother(mark, file, own))
      )
        this.#take(mark, file, mark.offset);
      else this.lookAlikes.set(mark, file);
      if (this.found.has(mark)) return;
    }
  }

  /** An archive that was given its original's time would have the mark's, unless lines were added. */
  #isArchiveOfAnother(mark: Mark, file: LogFile, own: LogFile[]): boolean {
    // After copytruncate, its original was the copy.
    if (mark.isLive && own.length > 0) return false;
    const keptTime = file.compressed && !mark.isArchive && hasBirthTime(file) && file.mtimeMs < file.birthtimeMs;
    return keptTime === true && !hasTimeOf(mark, file) && this.#read(file, (source) => source.size()) === mark.end;
  }

  #take(mark: Mark, file: LogFile, offset: number, isShort = false): void {
    this.found.set(mark, { file, offset, isShort });
    this.taken.add(file);
    if (mark.isFinished && file.compressed && file.tail?.end === mark.end && offset < Infinity) file.length = offset;
  }

  #compare(mark: Mark, file: LogFile): Likeness {
    if (this.taken.has(file) || this.#search.isRead?.(file) === false) return 'other';
    if (file.compressed === undefined) this.#read(file, () => {});
    const { head, tail } = file;
    if (head?.at !== mark.head.at || !tail || hashOf(head.text.slice(0, mark.head.length)) !== mark.head.hash)
      return 'other';
    if (mark.isArchive === file.compressed && tail.end === mark.end && mark.tailHash !== undefined)
      return hashOf(tail.text) === mark.tailHash ? 'same' : 'other';
    if (mark.isArchive) return isSameArchive(mark, file) ? 'same' : 'other';
    const likeness = this.#read(file, (source) => {
      const { text } = readTail(source, mark.end) ?? {};
      if (text === undefined) return 'short';
      return mark.tailHash === undefined || hashOf(text) === mark.tailHash ? 'same' : 'other';
    });
    return likeness ?? 'other';
  }

  #read<Result>(file: LogFile, use: (source: ByteSource) => Result): Result | undefined {
    if (this.unreadable.has(file)) return undefined;
    const result = this.#search.read(file, (source) => [use(source)]);
    if (!result) this.unreadable.add(file);
    return result?.[0];
  }
}

/** Whether content that agrees with the mark must be the same log, and not one that says the same again. */
function isCertain(mark: Mark, { head }: LogFile): boolean {
  return mark.isLenient === true || isDistinctive(head?.text.slice(0, mark.head.length) ?? '');
}

/** A time that was handed on may have been rounded, to the millisecond or down to the second. */
function hasTimeOf({ modified }: Mark, { mtimeMs }: LogFile): boolean {
  return Math.abs(mtimeMs - modified - 0.5) < 0.6 || mtimeMs === modified - (modified % 1000);
}

/** As by a job that prints the same few lines each night. */
function wasRewritten({ end, modified }: Mark, { size, mtimeMs }: LogFile): boolean {
  return size === end && size < LEAST_PROOF && Math.floor(mtimeMs) !== modified;
}

/** `own` is the file that has the mark's inode, if there is one. */
function mayComeFromRotation(mark: Mark, file: LogFile, own: LogFile[]): boolean {
  if (own.includes(file)) return !wasRewritten(mark, file);
  if (mark.isDated && stemHash(file) !== mark.stem) return false;
  const age = Math.floor(file.mtimeMs) - mark.modified;
  if (hasTimeOf(mark, file)) return true;
  if (mark.isArchive || age < -TIME_ROUNDING_MS) return false;
  if (file.compressed || (mark.isLive && own.length > 0 && !isLiveName(file.name))) return true;
  // A newer version, as rsync leaves it.
  return mark.end >= LEAST_PROOF && file.size > mark.end;
}

/** A copy or an archive lacks what was written to its original while it was being made, and that may have been read. */
function mayBeShortCopy(mark: Mark, file: LogFile, own: LogFile[]): boolean {
  if (mark.isArchive || isLiveName(file.name) || own.includes(file)) return false;
  if (file.mtimeMs < mark.modified - LONGEST_COPY_MS) return false;
  const isPacked = file.name.stem !== file.name.text;
  if (!(mark.isLive ? own.length > 0 || isPacked : isPacked && stemHash(file) === mark.stem)) return false;
  // Such a copy was begun before the last line that was read.
  return isCertain(mark, file) || Math.floor(Math.min(file.birthtimeMs || Infinity, file.mtimeMs)) <= mark.modified;
}

/** For an archive whose stored bytes differ: it has grown, or it was unpacked or packed anew. */
function isSameArchive(mark: Mark, file: LogFile): boolean {
  if (inodeHashes(file).includes(mark.inode) && file.size > mark.end) return mark.offset < Infinity;
  return (
    stemHash(file) === mark.stem && (!file.compressed || Math.abs(file.mtimeMs - mark.modified) < TIME_ROUNDING_MS)
  );
}
