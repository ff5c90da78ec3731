/**
 * A source has no bytes yet. Everything above the sources is a generator that passes this up, so that one engine
 * serves callers that block, callers that await, and callers that are fed.
 */
export const STARVED = -1;
export type Starved = typeof STARVED;

/** Work that may have to wait for bytes before it has its result. */
export type Waiting<Result> = Generator<Starved, Result, void>;

export interface ByteSource {
  /** Whether bytes may be asked for out of order. */
  readonly seekable: boolean;
  /** Copies bytes from `position` into `target`. Returns their count, 0 at the end, or STARVED. */
  read(target: Buffer, position: number): number;
  /** The length in bytes, or STARVED. Only seekable sources have one. */
  size(): number;
  /** Where bytes must be unpacked: does a slice of what a read at `position` needs, and says whether that is all. */
  approach?(position: number): boolean;
  /** The same, for a read that goes on where the last one ended. */
  approachNext?(): boolean;
  /** In an archive: the last position up to this one at which unpacking can start. */
  accessPointBefore?(position: number): number;
  close(): void;
}

function* readSome(source: ByteSource, target: Buffer, position: number): Waiting<number> {
  for (;;) {
    const count = source.read(target, position);
    if (count !== STARVED) return count;
    yield STARVED;
  }
}

/** The bytes from `start` to `end`, or fewer where the source ends first. */
export function* readRange(source: ByteSource, start: number, end: number): Waiting<Buffer> {
  const bytes = Buffer.allocUnsafe(Math.max(0, end - start));
  let filled = 0;
  while (filled < bytes.length) {
    const count = yield* readSome(source, bytes.subarray(filled), start + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

export function* sizeOf(source: ByteSource): Waiting<number> {
  for (;;) {
    const size = source.size();
    if (size !== STARVED) return size;
    yield STARVED;
  }
}

/** Finishes work on sources that block instead of starving. */
export function blocking<Result>(work: Waiting<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function memorySource(bytes: Buffer, start = 0): ByteSource {
  return {
    seekable: true,
    read: (target, position) => (position - start < bytes.length ? bytes.copy(target, 0, position - start) : 0),
    size: () => start + bytes.length,
    close: () => {},
  };
}

/** A source whose first bytes can be looked at without using them up, even on a pipe. */
export class Peekable implements ByteSource {
  head: Buffer = Buffer.alloc(0);
  /** Whether `head` is all there is. */
  ended = false;
  readonly seekable: boolean;
  readonly #source: ByteSource;
  #storage: Buffer = this.head;

  constructor(source: ByteSource) {
    this.#source = source;
    this.seekable = source.seekable;
  }

  /** Lengthens `head` by one read. */
  *peekMore(): Waiting<void> {
    const { length } = this.head;
    if (length === this.#storage.length) {
      this.#storage = Buffer.allocUnsafe(Math.max(FIRST_PEEK, length * 4));
      this.head.copy(this.#storage);
    }
    const count = yield* readSome(this.#source, this.#storage.subarray(length), length);
    this.head = this.#storage.subarray(0, length + count);
    this.ended = count === 0;
  }

  read(target: Buffer, position: number): number {
    if (position < this.head.length) return this.head.copy(target, 0, position);
    return this.ended && !this.seekable ? 0 : this.#source.read(target, position);
  }

  size(): number {
    return this.#source.size();
  }

  approach(position: number): boolean {
    return position < this.head.length || (this.#source.approach?.(position) ?? true);
  }

  accessPointBefore(position: number): number {
    return this.#source.accessPointBefore?.(position) ?? 0;
  }

  close(): void {
    this.#source.close();
  }
}

const FIRST_PEEK = 4000;
