import { STARVED } from '../bytes/source';
import type { Hold } from '../entries/assembler';
import type { Row } from '../entries/row';
import { LARGEST_BLOCK, type Scanner } from '../kernel/scanner';
import { sharedScanner } from '../kernel/shared-scanner';
import { type Block, readBlocks } from '../lines/blocks';
import { lineTooLong } from '../lines/line-queue';
import { type OpenLog, withLog } from '../timeline/open-log';
import type { ByteRange } from '../timeline/seek';
import { ignoreWarnings, warnUnreadable } from '../warnings';
import { BlockRouter } from './block-router';
import type { ScanJob } from './job';

/** Blocks of this size stay in the processor's cache between the read and the scan. */
export const SCAN_CHUNK_SIZE = 256 * 1024;
export const SMALLEST_CHUNK = 4000;

export interface ScanRange extends ByteRange {
  hold: Hold;
  /** Whether to leave unread, too, an error report that seems to be half written. */
  holdsReport?: boolean;
  chunkSize: number;
  /** Sees each block first. It returns true for one that it has dealt with; `flush` gives out what came before. */
  intercept?(block: Block, flush: () => void): boolean;
}

/** Passes on the matching rows of a range, a block at each step. */
export class RangeReader {
  /** Everything before this offset has been dealt with. It is the start of an entry. */
  reached: number;
  readonly #log: OpenLog;
  readonly #range: ScanRange;
  readonly #router: BlockRouter;
  readonly #blocks: ReturnType<typeof readBlocks>;
  #lender: Scanner | undefined;
  #readTo: number;

  constructor(log: OpenLog, range: ScanRange, job: ScanJob, emit: (row: Row) => void) {
    const { start, end, chunkSize } = range;
    this.reached = start;
    this.#readTo = start;
    this.#log = log;
    this.#range = range;
    this.#router = new BlockRouter(log, start, job, emit, (offset) => warnOfLongLine(log, offset));
    const expected = Math.min(chunkSize, end - start, log.file.compressed ? Infinity : log.file.size - start);
    const scanner = chunkSize <= LARGEST_BLOCK / 2 ? job.scannerFor(expected) : undefined;
    const buffer = scanner?.borrowBuffer();
    if (buffer) this.#lender = scanner;
    this.#blocks = readBlocks(log.source, log.layout, {
      start,
      end,
      chunkSize: Math.max(expected, Math.min(chunkSize, SMALLEST_CHUNK)),
      buffer,
    });
  }

  /** False at the end. */
  step(): boolean {
    const { done, value: block } = this.#blocks.next();
    if (!done && block !== STARVED) this.#add(block);
    if (done) this.#finish();
    this.reached = this.#router.assembler.heldFrom ?? this.#readTo;
    return !done;
  }

  close(): void {
    this.#lender?.returnBuffer();
    this.#lender = undefined;
  }

  #finish(): void {
    const { assembler } = this.#router;
    const { hold, holdsReport, end } = this.#range;
    if (holdsReport && assembler.isInReport) return;
    // Where several writers take turns, one of them may be in the middle of a report at the end of a range.
    const looksOn = hold === 'nothing' && end < Infinity && this.#log.format.hasEnvelope;
    assembler.flush(hold, looksOn ? this.#log.surroundings?.linesFrom(this.#readTo) : undefined);
  }

  // Only the last block can be unfinished, and then that line is all of it, unless its end was still undecided.
  #add(block: Block): void {
    if (!block.unfinished || this.#range.hold === 'nothing') {
      if (!this.#range.intercept?.(block, () => this.#router.assembler.skipCompleteEntry())) this.#router.add(block);
      this.#readTo = block.end;
      return;
    }
    const length = block.terminators?.at(-1) ?? 0;
    if (length === 0) return;
    this.#router.add({ ...block, bytes: block.bytes.subarray(0, length), end: block.offset + length });
    this.#readTo = block.offset + length;
  }
}

/** A scan that starts in mid-file knows no line numbers, so they are counted only for this message. */
function warnOfLongLine({ file, probe, reading, layout }: OpenLog, offset: number): void {
  if (reading.warnedOfLongLine.has(file)) return;
  reading.warnedOfLongLine.add(file);
  const linesBefore = withLog(file, probe, { ...reading, warn: ignoreWarnings }, (log) => {
    let count = 0;
    for (const block of readBlocks(log.source, log.layout, { start: 0, end: offset, chunkSize: SCAN_CHUNK_SIZE })) {
      if (block !== STARVED) count += countLines(block);
    }
    return count;
  });
  warnUnreadable(reading.warn, file.path, lineTooLong(file.path, linesBefore + 1, layout.spec.maxLineLength, false));
}

export function countLines({ bytes, terminators }: Block): number {
  if (bytes.length === 0) return 1;
  if (terminators) return terminators.length / 2;
  const scanner = sharedScanner();
  let count = 0;
  for (let start = 0; start < bytes.length; start += LARGEST_BLOCK) {
    scanner.load(bytes.subarray(start, start + LARGEST_BLOCK));
    count += scanner.countLines();
  }
  return count;
}
