import { openContent } from '../bytes/content';
import { type ByteSource, blocking, type Peekable, readRange } from '../bytes/source';
import { skipZeros } from '../lines/layout';
import { ignoreWarnings, type Warn } from '../warnings';
import { type Head, isSameInode, type LogFile, longerHead, startsWith } from '../files/log-file';
import { FileMoved, PooledFile } from '../files/pooled-file';

const HEAD_LENGTH = 512;
const MOST_MOVES = 100;
/** One listing can miss a file that is being renamed just then. */
const MOST_MISSES = 3;

interface Opened {
  stored: PooledFile;
  content: Peekable;
  compressed: boolean;
}

/**
 * The content of a listed file. If rotation renames, compresses, or copies and truncates the file, reading goes on at
 * the same position wherever the content now is. If it is nowhere, the content ends there, with a warning.
 */
export class LogSource implements ByteSource {
  readonly seekable = true;
  /** Whether the content has been found under another inode or name, or nowhere. */
  hasMoved = false;
  readonly #file: LogFile;
  readonly #warn: Warn;
  readonly #rewinds: boolean;
  #opened: Opened | undefined;
  #isGone = false;

  /** `rewinds` prepares an archive for reading out of order. */
  constructor(file: LogFile, warn: Warn, rewinds = false) {
    this.#file = file;
    this.#warn = warn;
    this.#rewinds = rewinds;
  }

  get holdsDescriptor(): boolean {
    return this.#opened?.stored.isOpen ?? false;
  }

  /** Opens the file, which sets its `head` and `compressed`. False if it is gone. */
  open(): boolean {
    return this.#attempt(() => 1) > 0;
  }

  read(target: Buffer, position: number): number {
    return this.#attempt(({ content, stored, compressed }) => {
      const count = content.read(target, position);
      // Checked after the read, so that bytes of whatever replaced the content are never used.
      if (!compressed && !holdsHead(stored, this.#file.head)) throw new FileMoved();
      return count;
    });
  }

  size(): number {
    return this.#attempt(({ content }) => content.size());
  }

  /** Takes in what has been added to the head since the file was opened. */
  lengthenHead(): void {
    const at = this.#file.head?.at ?? 0;
    const text = blocking(readRange(this, at, at + HEAD_LENGTH)).toString('latin1');
    this.#file.head = longerHead(this.#file.head, { at, text });
  }

  /** Gives up the descriptor; a later read opens the file again. */
  release(): void {
    this.#opened?.stored.close();
  }

  close(): void {
    this.#opened?.content.close();
    this.#opened = undefined;
  }

  #attempt(action: (opened: Opened) => number): number {
    for (let moves = 0, misses = 0; !this.#isGone; moves++) {
      try {
        this.#opened ??= moves === 0 ? this.#openAt(this.#file) : this.#find();
        if (this.#opened) return action(this.#opened);
        if (++misses < MOST_MISSES) continue;
      } catch (error) {
        this.close();
        if (!(error instanceof FileMoved)) throw error;
        this.hasMoved = true;
        if (moves < MOST_MOVES) continue;
      }
      this.#isGone = true;
      const file = this.#file.path;
      this.#warn({
        code: 'FILE_GONE',
        message: `${file} was deleted or emptied before all of it could be read.`,
        file,
      });
    }
    return 0;
  }

  #openAt(place: LogFile): Opened {
    const stored = new PooledFile(place);
    let content: ByteSource = stored;
    try {
      const { source, compressed } = blocking(openContent(stored, place.path, this.#warn, this.#rewinds));
      content = source;
      const head = readHead(source);
      const known = this.#file.head;
      if (known && !startsWith(head, known)) throw new FileMoved();
      this.#file.head = longerHead(known, head);
      this.#file.compressed ??= compressed;
      return { stored, content: source, compressed };
    } catch (error) {
      content.close();
      throw error;
    }
  }

  #find(): Opened | undefined {
    const file = this.#file;
    const closeness = (other: LogFile): number =>
      isSameInode(other, file) && other.path !== file.path
        ? 2
        : Number(other.name.stem === file.name.stem && other.path !== file.path);
    const candidates = (file.relist?.() ?? [])
      .filter((other) => closeness(other) > 0 || (file.head && other.series === file.series))
      .sort(
        (a, b) =>
          closeness(b) - closeness(a) ||
          Number(a.path === file.path) - Number(b.path === file.path) ||
          b.birthtimeMs - a.birthtimeMs,
      );
    let hasRaced = false;
    for (const candidate of candidates) {
      const other = new LogSource({ ...candidate, relist: undefined }, ignoreWarnings);
      const head = other.#peekHead();
      hasRaced ||= other.#isGone;
      if (file.head ? startsWith(head, file.head) : !other.#isGone) return this.#openAt(candidate);
    }
    if (hasRaced) throw new FileMoved();
    return undefined;
  }

  #peekHead(): Head | undefined {
    try {
      this.open();
    } catch {
      // An unreadable file is not the one that is sought.
    } finally {
      this.close();
    }
    return this.#file.head;
  }
}

/** Runs `use` on a file's content, and closes it. */
export function withContent<Result>(file: LogFile, warn: Warn, use: (source: LogSource) => Result): Result {
  const source = new LogSource(file, warn);
  try {
    return use(source);
  } finally {
    source.close();
  }
}

function readHead(content: Peekable): Head | undefined {
  while (!content.ended && content.head.length < HEAD_LENGTH) blocking(content.peekMore());
  let at = 0;
  for (let bytes = content.head; bytes.length > 0; bytes = blocking(readRange(content, at, at + (1 << 20)))) {
    const zeros = skipZeros(bytes, 0, bytes.length);
    at += zeros;
    if (zeros < bytes.length) {
      const head = at === 0 ? bytes.subarray(0, HEAD_LENGTH) : blocking(readRange(content, at, at + HEAD_LENGTH));
      return { at, text: head.toString('latin1') };
    }
  }
  return undefined;
}

const scratch = Buffer.allocUnsafe(HEAD_LENGTH);

function holdsHead(stored: PooledFile, head: Head | undefined): boolean {
  if (!head) return true;
  const count = stored.read(scratch, head.at);
  return scratch.toString('latin1', 0, Math.min(count, head.text.length)) === head.text;
}
