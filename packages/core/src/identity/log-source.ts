import { AccessPoints, SPAN } from '../bytes/access-points';
import { openContent } from '../bytes/content';
import { approach, isSliced, longWork, mayPause, Postponed, readInSlices } from '../bytes/slices';
import { type ByteSource, blocking, STARVED, type Waiting } from '../bytes/source';
import { threadCaches } from '../bytes/thread-caches';
import { GetLogsError } from '../errors';
import { type Head, isSameInode, type LogFile } from '../files/log-file';
import { FileMoved, PooledFile } from '../files/pooled-file';
import { ignoreWarnings, type Warn } from '../warnings';
import { endsInPadding, HEAD_LENGTH, holdsFingerprint, readHead, readTail } from './fingerprint';
import { markOf } from './mark';
import { matchMarks } from './match';

const MOST_MOVES = 100;
/** A jump over this much of an archive's content is long work. */
const FAR = 256 * 1024;
/** Such a jump fetches the aligned stretch of this length that it lands in, and those on either side. */
const STRETCH = 256 * 1024;

interface Excerpt {
  start: number;
  bytes: Buffer;
}

interface Opened {
  stored: PooledFile;
  content: ByteSource;
  compressed: boolean;
  /** Whether the stored bytes are those that the file's tail was taken from. */
  holdsTail: boolean;
}

/**
 * The content of a listed file. If rotation renames, compresses, or copies and truncates the file, reading goes on at
 * the same position wherever the content now is. If it is nowhere, the content ends there, with a warning.
 */
export class LogSource implements ByteSource {
  readonly seekable = true;
  /** Whether the content has been found under another inode or name, or nowhere. */
  hasMoved = false;
  isGone = false;
  readonly #file: LogFile;
  readonly #warn: Warn;
  readonly #rewinds: boolean;
  #opened: Opened | undefined;
  /** An opening that `approach` has begun. */
  #opening: Waiting<Opened | undefined> | undefined;
  /** Where the last read of `#opened` ended. */
  #readTo = 0;
  #excerpt: Excerpt | undefined;

  /** `rewinds` prepares an archive for reading out of order. */
  constructor(file: LogFile, warn: Warn, rewinds = false) {
    this.#file = file;
    this.#warn = warn;
    this.#rewinds = rewinds;
  }

  get holdsDescriptor(): boolean {
    return this.#opened?.stored.isOpen ?? false;
  }

  /** Opens the file, which sets its fingerprint. False if it is gone. */
  open(): boolean {
    this.#attempt(() => 0);
    return !this.isGone;
  }

  read(target: Buffer, position: number): number {
    const excerpt = this.#file.compressed ? this.#excerptAround(position) : undefined;
    if (excerpt) return excerpt.bytes.subarray(position - excerpt.start).copy(target);
    return this.#attempt((opened) => {
      const count = opened.content.read(target, position);
      this.#readTo = position + count;
      // Checked after the read, so that bytes of whatever replaced the content are never used.
      this.#check(opened);
      return count;
    });
  }

  size(): number {
    const key = this.#file.compressed && this.#keyOf('size');
    const isLong = key && isSliced(key) && this.#attempt(({ content }) => content.read(Buffer.alloc(1), FAR)) > 0;
    const known = isLong ? longWork(key, this.#apart(sizeInSlices)) : undefined;
    if (known !== undefined) return known;
    return this.#attempt((opened) => {
      const size = opened.content.size();
      this.#check(opened);
      return size;
    });
  }

  approach(position: number): boolean {
    if (this.#file.compressed === false && !this.hasMoved) return true;
    return this.#attempt(({ content }) => Number(content.approach?.(position) === false), true) === 0;
  }

  approachNext(): boolean {
    return this.#excerpt !== undefined || this.approach(this.#readTo);
  }

  accessPointBefore(position: number): number {
    return this.#attempt(({ content }) => content.accessPointBefore?.(position) ?? 0);
  }

  /** Takes what has been added to a plain file into its fingerprint, at least up to `offset`. */
  extendFingerprint(offset: number): void {
    const file = this.#file;
    if (file.compressed || offset <= (file.tail?.end ?? 0)) return;
    this.#attempt((opened) => {
      const status = this.hasMoved ? undefined : opened.stored.status();
      const head = readHead(opened.content, file.head?.at);
      const tail = readTail(opened.content, offset);
      this.#check(opened);
      // The time of the last change is of use only with the size that it left.
      if (head && tail) Object.assign(file, { head, tail }, status?.size === offset ? status : undefined);
      return 0;
    });
  }

  /** Gives up the descriptor; a later read opens the file again. */
  release(): void {
    this.#opened?.stored.close();
  }

  close(): void {
    this.#opening?.return(undefined);
    this.#opening = undefined;
    this.#opened?.content.close();
    this.#opened = undefined;
  }

  /** Undefined where the archive is to be read directly. */
  #excerptAround(position: number): Excerpt | undefined {
    const known = this.#excerpt;
    if (known && position >= known.start && position < known.start + 3 * STRETCH) return known;
    // A reader that leaves its excerpt may be on a long walk, which would need one unpacking for each stretch.
    if (known || position <= this.#readTo + FAR) return undefined;
    const start = Math.max(0, position - (position % STRETCH) - STRETCH);
    const key = this.#keyOf(`bytes from ${start}`);
    if (!isSliced(key) || this.#isNearAccessPoint(position)) return undefined;
    const fetch = (source: LogSource): Waiting<Buffer> => readInSlices(source, start, start + 3 * STRETCH);
    const bytes = longWork(key, this.#apart(fetch));
    this.#excerpt = bytes && { start, bytes };
    return this.#excerpt;
  }

  #isNearAccessPoint(position: number): boolean {
    return threadCaches.accessPoints !== undefined && position - this.accessPointBefore(position) < 2 * SPAN;
  }

  #keyOf(question: string): string {
    // A step that lists the files again may find another under the same name.
    const { path, ino, size, mtimeMs } = this.#file;
    return `${question} of ${path} ${ino} ${size} ${mtimeMs}`;
  }

  /** Long work outlives this source, so it has its own. Undefined if the file is gone, which a direct read then finds. */
  *#apart<Result>(work: (source: LogSource) => Waiting<Result>): Waiting<Result | undefined> {
    const source = new LogSource(this.#file, this.#warn);
    try {
      const result = yield* work(source);
      return source.isGone ? undefined : result;
    } finally {
      source.close();
    }
  }

  #check({ stored, compressed, holdsTail }: Opened): void {
    const { head, tail } = this.#file;
    if (!compressed && head && !holdsFingerprint(stored, head, holdsTail ? tail : undefined)) throw new FileMoved();
  }

  /** With `pauses`, STARVED while the file is still being opened. */
  #attempt(action: (opened: Opened) => number, pauses = false): number {
    const file = this.#file;
    // What fills a file that was empty is not in the listing: a copy of another listed file, or a later generation.
    if (file.compressed !== undefined && !file.head) return 0;
    for (let moves = 0; !this.isGone; moves++) {
      try {
        if (moves > 0) this.#opened = this.#find();
        while (moves === 0 && !this.#opened && !this.#goOnOpening()) if (pauses) return STARVED;
        if (this.#opened && file.head) return action(this.#opened);
        if (this.#opened) {
          // Nothing is read that has no fingerprint.
          this.close();
          return 0;
        }
      } catch (error) {
        this.close();
        if (!(error instanceof FileMoved)) throw error;
        this.hasMoved = true;
        if (moves < MOST_MOVES) continue;
      }
      this.isGone = true;
      if (!file.head && file.size === 0) {
        // Nothing is lost. It stays empty, or a later look could find a copy under its name that no one has compared.
        file.compressed = false;
        break;
      }
      const message = `${file.path} was deleted or emptied before all of it could be read.`;
      this.#warn({ code: 'FILE_GONE', message, file: file.path });
    }
    return 0;
  }

  /** Whether that was the last step. */
  #goOnOpening(): boolean {
    this.#opening ??= this.#openAt(this.#file);
    const step = this.#opening.next();
    if (!step.done) return false;
    this.#opened = step.value;
    this.#opening = undefined;
    return true;
  }

  *#openAt(holder: LogFile, isShort = false): Waiting<Opened> {
    const file = this.#file;
    const stored = new PooledFile(holder);
    let content: ByteSource = stored;
    let isOpen = false;
    try {
      const { source, compressed } = yield* openContent(stored, holder.path, this.#warn, this.#rewinds, true, () =>
        sharedPointsOf(stored),
      );
      content = source;
      // The first bytes of an archive are kept, so that reading them again does not start it over.
      while (!source.ended && source.head.length < HEAD_LENGTH) blocking(source.peekMore());
      const opened = { stored, content, compressed, holdsTail: !isShort && !file.compressed };
      if (!file.head) this.#takeFingerprint(opened, source.head.length === 0);
      else if (!compressed) this.#check(opened);
      else if (!readHead(content)?.text.startsWith(file.head.text)) throw new FileMoved();
      isOpen = true;
      return opened;
    } finally {
      if (!isOpen) content.close();
    }
  }

  /** A file that `wasEmpty` when it was opened may since have become an archive, so its bytes are left for later. */
  #takeFingerprint({ stored, content, compressed }: Opened, wasEmpty: boolean): void {
    const head = wasEmpty ? undefined : readHead(content);
    if (!head) {
      // The status stays as listed: a newer one could cover bytes that came after this look, and so hide them for good.
      this.#file.compressed = compressed;
      if (!compressed) this.#file.size = 0;
      return;
    }
    const status = stored.status();
    const headEnd = head.at + head.text.length;
    const tail = readTail(
      stored,
      !compressed && endsInPadding(stored, status.size) ? headEnd : Math.max(status.size, compressed ? 0 : headEnd),
    );
    if (!tail || (!compressed && !holdsFingerprint(stored, head, undefined))) throw new FileMoved();
    Object.assign(this.#file, status, { head, tail, compressed });
  }

  #find(): Opened | undefined {
    const file = this.#file;
    const files = file.relist?.() ?? [];
    const mark = markOf(file, 0);
    if (!mark) {
      // Only names that rotation does not hand on say where a file that was never opened has gone.
      const isPacked = ({ name }: LogFile): boolean => name.stem === file.name.stem && name.readings.length > 0;
      const holder = files.find((other) => isSameInode(other, file)) ?? files.find(isPacked);
      return holder && blocking(this.#openAt(holder));
    }
    let hasRaced = false;
    const { found } = matchMarks([mark], {
      files: files.map((other) => Object.assign(other, { relist: undefined })),
      candidatesFor: () => files.filter(({ name }) => name.series === file.name.series),
      read: (other, use) =>
        tryContent(other, use, () => {
          hasRaced = true;
        }),
    });
    const match = found.get(mark);
    if (hasRaced) throw new FileMoved();
    return match && blocking(this.#openAt(match.file, match.isShort));
  }
}

/** The stored tail holds gzip's checksum, which tells apart two archives that were written within one tick of the clock. */
function sharedPointsOf(stored: PooledFile): AccessPoints | undefined {
  const cache = threadCaches.accessPoints;
  if (!cache) return undefined;
  const { dev, ino, size, mtimeMs, ctimeMs } = stored.status();
  return new AccessPoints(cache, [dev, ino, size, mtimeMs, ctimeMs, readTail(stored, size)?.text.slice(-16)].join());
}

function* sizeInSlices(source: LogSource): Waiting<number> {
  yield* approach(source, Infinity);
  return source.size();
}

/** bzip2 gives its first byte only after a whole block. The name is a hint: a wrong one costs a long turn, no more. */
export function isSlowToOpen({ path }: LogFile): boolean {
  return path.endsWith('.bz2');
}

/** A source for one look at the file. Where opening it is long work, that has been done. */
function sourceFor(purpose: string, file: LogFile, warn: Warn): LogSource {
  const key = `opening ${file.path} for ${purpose}`;
  const opened = isSlowToOpen(file) && isSliced(key) ? longWork(key, openInSlices(file, warn)) : undefined;
  // A step that lists the files again has other objects for them.
  return opened?.file === file ? opened.source : new LogSource(file, warn);
}

function* openInSlices(file: LogFile, warn: Warn): Waiting<{ file: LogFile; source: LogSource }> {
  const source = new LogSource(file, warn);
  try {
    yield* approach(source, 0);
  } catch (error) {
    source.close();
    throw error;
  }
  // The step may never come back for it.
  source.release();
  return { file, source };
}

/** Runs `use` on a file's content, and closes it. With a `purpose`, opening it may be long work. */
export function withContent<Result>(
  file: LogFile,
  warn: Warn,
  use: (source: LogSource) => Result,
  purpose?: string,
): Result {
  const source = purpose ? sourceFor(purpose, file, warn) : new LogSource(file, warn);
  let isPostponed = false;
  try {
    return use(source);
  } catch (error) {
    isPostponed = error instanceof Postponed;
    throw error;
  } finally {
    if (isPostponed && purpose && isSlowToOpen(file)) source.release();
    else source.close();
  }
}

/** The same, but undefined if the file is gone or cannot be read. That is reported where its lines are wanted. */
export function tryContent<Result>(
  file: LogFile,
  use: (source: LogSource) => Result,
  onGone?: () => void,
): Result | undefined {
  // A first look is often the last, and would leave its source waiting.
  const purpose = file.head && 'comparing';
  try {
    return withContent(
      file,
      ignoreWarnings,
      (source) => {
        const result = source.open() ? use(source) : undefined;
        if (source.isGone) onGone?.();
        return source.isGone ? undefined : result;
      },
      purpose,
    );
  } catch (error) {
    if (error instanceof GetLogsError) return undefined;
    throw error;
  }
}

/** Opens the file, unless it has been. */
export function headOf(file: LogFile): Head | undefined {
  if (file.compressed !== undefined) return file.head;
  mayPause(`before opening ${file.path}`);
  tryContent(file, () => {});
  return file.head;
}
