// Which file now holds the content that a mark was made on. Scans, pages, cursors and following all ask here.
//
// Content that agrees at its start and before the mark, and is timed, is the same log. The times of files only break
// ties, and decide for content that is not timed. What they do not vouch for is a look-alike.

import type { ByteSource } from '../bytes/source';
import type { LogFile } from '../files/log-file';
import { addTo, isLiveName } from '../files/names';
import { hashOf } from '../hash';
import { isCopiedInTime, isRepacked, likeliestFirst, timesVouchFor } from './file-times';
import { isTimed, readTail } from './fingerprint';
import { inodeHashes, type Mark, stemHash } from './mark';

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
 * same lines are left to read either way; so the longest marks choose first, and as many as can be get a file.
 */
export function matchMarks(marks: Mark[], search: Search): Matches {
  const matcher = new Matcher(search);
  for (const mark of marks) matcher.tryOwnInode(mark);
  const others = marks
    .filter((mark) => !matcher.found.has(mark))
    .sort((a, b) => b.end - a.end || a.modified - b.modified);
  for (const mark of others) matcher.tryOthers(mark);
  for (const mark of others) if (!matcher.found.has(mark)) matcher.tryShortCopies(mark);
  for (const [mark, file] of matcher.lookAlikes)
    if (matcher.found.has(mark) || matcher.taken.has(file)) matcher.lookAlikes.delete(mark);
  return matcher;
}

/** `alike` agrees with the mark, but is not timed. `short` starts alike, but ends before the mark's tail. */
type Likeness = 'same' | 'alike' | 'short' | 'other';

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
    const own = this.#ownFiles(mark);
    const file = own.find((file) => {
      const likeness = this.#compare(mark, file);
      // A live file may have been copied, emptied and begun again with the same lines. Its copy then comes first.
      const mayBeRefilled = isLiveName(file.name) && Math.floor(file.mtimeMs) !== mark.modified;
      if (likeness !== 'alike' || mayBeRefilled) return likeness === 'same';
      return !mark.isDated || timesVouchFor(mark, file, own, () => file.size);
    });
    if (file) this.#take(mark, file, mark.offset);
  }

  tryOthers(mark: Mark): void {
    const file = this.#candidates(mark).find((file) => {
      const likeness = this.#compare(mark, file);
      if (likeness !== 'alike') return likeness === 'same';
      this.lookAlikes.set(mark, file);
      return timesVouchFor(mark, file, this.#ownFiles(mark), () => this.#lengthOf(file));
    });
    if (file) this.#take(mark, file, mark.offset);
  }

  /** A copy or an archive lacks what was written to its original while it was being made, and that may have been read. */
  tryShortCopies(mark: Mark): void {
    const file = this.#candidates(mark).find(
      (file) =>
        file.compressed !== undefined &&
        isNamedLikeCopy(mark, file, this.#ownFiles(mark)) &&
        (mark.isLenient || isTimed(headUpTo(mark, file)) || isCopiedInTime(mark, file)) &&
        this.#compare(mark, file) === 'short',
    );
    if (file) this.#take(mark, file, Math.min(mark.offset, this.#lengthOf(file)), true);
  }

  /** The files that have the mark's inode. */
  #ownFiles(mark: Mark): LogFile[] {
    return this.#byInode.get(mark.inode) ?? [];
  }

  #candidates(mark: Mark): LogFile[] {
    const files = new Set([...this.#search.candidatesFor(mark), ...this.#ownFiles(mark)]);
    return [...files].filter((file) => !this.taken.has(file)).sort(likeliestFirst(mark));
  }

  #lengthOf(file: LogFile): number {
    return this.#read(file, (source) => source.size()) ?? 0;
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
    const start = headUpTo(mark, file);
    if (head?.at !== mark.head.at || !tail || hashOf(start) !== mark.head.hash) return 'other';
    const agreeing = (end = ''): Likeness => (mark.isLenient || isTimed(start) || isTimed(end) ? 'same' : 'alike');
    if (mark.isArchive === file.compressed && tail.end === mark.end && mark.tailHash !== undefined)
      return hashOf(tail.text) === mark.tailHash ? agreeing(mark.isArchive ? '' : tail.text) : 'other';
    if (mark.isArchive) return isRepacked(mark, file) ? agreeing() : 'other';
    const likeness = this.#read(file, (source) => {
      const { text } = readTail(source, mark.end) ?? {};
      if (text === undefined) return 'short';
      return mark.tailHash === undefined || hashOf(text) === mark.tailHash ? agreeing(text) : 'other';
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

function headUpTo(mark: Mark, { head }: LogFile): string {
  return head?.text.slice(0, mark.head.length) ?? '';
}

function isNamedLikeCopy(mark: Mark, file: LogFile, own: LogFile[]): boolean {
  if (mark.isArchive || isLiveName(file.name) || own.includes(file)) return false;
  const isPacked = file.name.stem !== file.name.text;
  return mark.isLive ? own.length > 0 || isPacked : isPacked && stemHash(file) === mark.stem;
}
