import { type ByteSource, STARVED, type Starved } from '../bytes/source';
import type { Layout } from './layout';
import { REGEXP_LOOKAHEAD } from './terminator';

export const DEFAULT_CHUNK_SIZE = 64 * 1024;
/** Room for a terminator and its lookahead, beyond the longest line. */
const SLACK = 4 * REGEXP_LOOKAHEAD;
const HALF_PAGE = 2048;

/** A run of whole lines. */
export interface Block {
  /** Valid until the next block is asked for. Empty when the block stands for a line that is too long. */
  bytes: Buffer;
  offset: number;
  end: number;
  /** Pairs of terminator start and end, where finding the block's end has already produced them. */
  terminators?: number[];
  /** Whether the last line has no terminator. */
  unfinished: boolean;
}

export interface BlockRange {
  /** The start of a line. */
  start: number;
  end: number;
  chunkSize: number;
  /** A buffer to read into, for as long as the lines fit. */
  buffer?: Buffer;
}

/** Reads forward, in blocks of whole lines. A line that is too long is passed over without being held. */
export function* readBlocks(source: ByteSource, layout: Layout, range: BlockRange): Generator<Block | Starved, void> {
  const { chunkSize, end } = range;
  const { separator, maxLineLength } = layout.spec;
  const slack = SLACK + (typeof separator === 'string' ? 4 * separator.length : 0);
  /** `buffer[0]` is at `offset`, and starts a line unless a long one is being passed over. */
  let offset = Math.max(range.start, layout.spec.start);
  let buffer = range.buffer ?? allocateForReading(Math.max(1, Math.min(chunkSize + SLACK, end - offset)));
  let filled = 0;
  /** No line ends in the first `searched` bytes. */
  let searched = 0;
  let longLineStart: number | undefined;

  const drop = (count: number): void => {
    buffer.copyWithin(0, count, filled);
    filled -= count;
    offset += count;
    searched = Math.max(0, searched - count);
  };

  for (;;) {
    const wanted = Math.min(chunkSize, end - offset - filled);
    if (buffer.length - filled < wanted / 2) {
      const larger = Buffer.allocUnsafe(Math.min(buffer.length * 2, maxLineLength + slack) + chunkSize);
      buffer.copy(larger, 0, 0, filled);
      buffer = larger;
    }
    const count = wanted > 0 ? source.read(buffer.subarray(filled, filled + wanted), offset + filled) : 0;
    if (count === STARVED) {
      yield STARVED;
      continue;
    }
    filled += count;
    const final = count === 0;
    if (longLineStart === undefined && buffer[0] === 0) drop(layout.skipPadding(buffer, 0, filled));

    if (!final && filled <= maxLineLength + slack && !isWorthSearching(layout, searched, filled)) continue;
    let found = findLineEnds(layout, buffer.subarray(0, filled), searched, final);
    if (longLineStart !== undefined && (found.first > 0 || final)) {
      drop(found.first || filled);
      yield { bytes: buffer.subarray(0, 0), offset: longLineStart, end: offset, unfinished: found.first === 0 };
      longLineStart = undefined;
      found = findLineEnds(layout, buffer.subarray(0, filled), 0, final);
    }

    searched = filled;
    const length = final ? filled : found.last;
    if (length > 0) {
      const unfinished = length > found.last && layout.skipPadding(buffer, found.last, length) < length;
      yield { bytes: buffer.subarray(0, length), offset, end: offset + length, terminators: found.all, unfinished };
      drop(length);
    } else if (filled > maxLineLength + slack) {
      longLineStart ??= offset;
      drop((filled - slack) & ~1);
    }
    if (final) return;
  }
}

/**
 * A large allocation starts 16 bytes past a page boundary, and some AMD processors copy a file's pages to such a place
 * four times more slowly. So a large buffer starts half a page further on.
 */
function allocateForReading(size: number): Buffer {
  return size < DEFAULT_CHUNK_SIZE
    ? Buffer.allocUnsafe(size)
    : Buffer.allocUnsafe(HALF_PAGE + size).subarray(HALF_PAGE);
}

/** Where to end a piece of LF-ended lines that becomes one string. V8 is several times slower to allocate a long one. */
export function pieceEnd(bytes: Buffer, start: number, end: number): number {
  return end - start > DEFAULT_CHUNK_SIZE ? bytes.indexOf(10, start + DEFAULT_CHUNK_SIZE) + 1 || end : end;
}

interface LineEnds {
  /** Just past the first and the last terminator, or 0. */
  first: number;
  last: number;
  all?: number[];
}

function findLineEnds(layout: Layout, bytes: Buffer, searched: number, final: boolean): LineEnds {
  if (layout.endsAtLfByte) {
    const first = bytes.indexOf(10, searched) + 1;
    return { first, last: first && bytes.lastIndexOf(10) + 1 };
  }
  const { find, reach } = layout.terminator;
  const from = Math.max(0, searched - reach) & ~1;
  if (from > 0 && !final && find(bytes.subarray(from), final).length === 0) return { first: 0, last: 0 };
  const all = find(bytes, final);
  return { first: all[1] ?? 0, last: all.at(-1) ?? 0, all };
}

/** A search that must start over each time waits for a long line to grow by half, which keeps its cost linear. */
function isWorthSearching(layout: Layout, searched: number, filled: number): boolean {
  return layout.endsAtLfByte || layout.terminator.reach < Infinity || searched < SLACK || filled >= searched * 1.5;
}
