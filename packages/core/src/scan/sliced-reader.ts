import type { Hold } from '../entries/assembler';
import { LogRecord, type Row } from '../entries/row';
import { aborted } from '../errors';
import type { Block } from '../lines/blocks';
import { TimeSlicer } from '../time-slicer';
import type { OpenLog } from '../timeline/open-log';
import type { ByteRange } from '../timeline/seek';
import type { ScanJob } from './job';
import { RangeReader, SCAN_CHUNK_SIZE, type ScanRange, SMALLEST_CHUNK } from './range-reader';
import { isVerbatim, StoredLines, type StoredText } from './stored-text';

/** The buffers of all the files that a merge reads at once stay within this. */
const BUFFER_BUDGET = 1024 * 1024;
/** Fewer matches than this wait a few milliseconds for company, since each batch has its costs. */
const SMALLEST_BATCH = 128;
/** Unfiltered blocks are kept small, so that their entries are collected young. */
const DENSE_CHUNK = 64 * 1024;
/** How far before a position the start of its entry is likely to be sought. */
const LOOK_BEHIND = 128 * 1024;

/** Reads ranges of files on this thread, in either direction, leaving the event loop its turns. */
export class SlicedReader {
  /** Called after each block, with the bytes of content that it held. */
  onBlock: (log: OpenLog, bytes: number) => void = () => {};
  readonly #job: ScanJob;
  readonly #signal: AbortSignal | undefined;
  readonly #largestChunk: number;
  readonly #slicer = new TimeSlicer();
  readonly #width: number;

  /** `width` is how many files are likely to be read at once. */
  constructor(job: ScanJob, signal: AbortSignal | undefined, width: number, largestChunk = SCAN_CHUNK_SIZE) {
    this.#job = job;
    this.#signal = signal;
    this.#width = width;
    this.#largestChunk = largestChunk;
  }

  /** Returns the offset reached. */
  async *forward(
    log: OpenLog,
    range: ByteRange & Pick<ScanRange, 'holdsReport'>,
    hold: Hold,
    job = this.#job,
  ): AsyncGenerator<LogRecord[], number> {
    if (range.start > 0 || log.file.compressed) await this.#approach(log, range.start);
    let records: LogRecord[] = [];
    const reader = new RangeReader(log, { ...range, hold, chunkSize: this.#chunkSize(job) }, job, (row) =>
      records.push(row.keep()),
    );
    try {
      for (let hasMore = true; hasMore; ) {
        hasMore = this.#step(log, reader);
        const isDue = this.#slicer.due;
        if (records.length >= (hasMore && !isDue ? SMALLEST_BATCH / this.#width : 1)) {
          yield records;
          records = [];
        }
        if (isDue) await this.#slicer.pause();
        if (hasMore && log.file.compressed) await this.#approach(log, 'next');
      }
      return reader.reached;
    } finally {
      reader.close();
    }
  }

  /** Every line of the range, decoded only where its bytes cannot be copied. Returns the offset reached. */
  async *copy(log: OpenLog, range: ByteRange, needsTimes: () => boolean): AsyncGenerator<StoredText[], number> {
    if (log.file.compressed) await this.#approach(log, range.start);
    let texts: StoredText[] = [];
    /** Set while the block can be copied. */
    let buffer: ArrayBufferLike | undefined;
    /** From an offset in the file to one in the buffer. */
    let shift = 0;
    const intercept = (block: Block, flush: () => void): boolean => {
      const { bytes, offset, end } = block;
      buffer = !log.format.hasEnvelope && isVerbatim(block, log.layout) ? bytes.buffer : undefined;
      shift = bytes.byteOffset - offset;
      if (!buffer || needsTimes() || !this.#job.filter.census.hasEntries) return false;
      flush();
      texts.push(new StoredLines(buffer, offset + shift, end + shift, NaN, offset, log.file));
      return true;
    };
    const emit = (row: Row): void => {
      if (!buffer || row instanceof LogRecord) texts.push(row.keep());
      else texts.push(new StoredLines(buffer, row.offset + shift, row.end + shift, row.time, row.offset, log.file));
    };
    const chunkSize = this.#chunkSize(this.#job, log.format.storedJson ? Infinity : DENSE_CHUNK);
    const reader = new RangeReader(log, { ...range, hold: 'nothing', chunkSize, intercept }, this.#job, emit);
    try {
      for (let hasMore = true; hasMore; texts = []) {
        hasMore = this.#step(log, reader);
        if (texts.length > 0) yield texts;
        if (this.#slicer.due) await this.#slicer.pause();
        if (hasMore && log.file.compressed) await this.#approach(log, 'next');
      }
      return reader.reached;
    } finally {
      reader.close();
    }
  }

  /** Reads ever longer stretches from the end, each of them forward. */
  async *backward(log: OpenLog, range: ByteRange): AsyncGenerator<LogRecord[], void> {
    const floor = Math.max(range.start, log.layout.spec.start);
    const longest = this.#chunkSize(this.#job);
    if (range.end === Infinity) await this.#approach(log, Infinity);
    let end = range.end === Infinity ? log.source.size() : range.end;
    for (let length = Math.min(SMALLEST_CHUNK, longest); end > floor; length = Math.min(length * 4, longest)) {
      const position = end - length;
      await this.#approach(log, Math.max(0, position - LOOK_BEHIND));
      const start = position > floor ? log.entryStartBefore(position, floor) : floor;
      const records: LogRecord[] = [];
      await this.each(log, { start, end }, (row) => records.push(row.keep()));
      if (records.length > 0) yield records.reverse();
      if (this.#slicer.due) await this.#slicer.pause();
      end = start;
    }
  }

  async each(log: OpenLog, range: ByteRange, emit: (row: Row) => void): Promise<void> {
    if (range.start > 0 || log.file.compressed) await this.#approach(log, range.start);
    const reader = new RangeReader(log, { ...range, hold: 'nothing', chunkSize: this.#largestChunk }, this.#job, emit);
    try {
      while (this.#step(log, reader)) {
        if (this.#slicer.due) await this.#slicer.pause();
        if (log.file.compressed) await this.#approach(log, 'next');
      }
    } finally {
      reader.close();
    }
  }

  async #approach({ source }: OpenLog, position: number | 'next'): Promise<void> {
    while ((position === 'next' ? source.approachNext?.() : source.approach?.(position)) === false) {
      if (this.#signal?.aborted) throw aborted(this.#signal);
      if (this.#slicer.due) await this.#slicer.pause();
    }
  }

  #step(log: OpenLog, reader: RangeReader): boolean {
    if (this.#signal?.aborted) throw aborted(this.#signal);
    const before = reader.reached;
    const hasMore = reader.step();
    this.onBlock(log, reader.reached - before);
    return hasMore;
  }

  #chunkSize({ filter, defersFilter, keepsNeighbours }: ScanJob, dense = DENSE_CHUNK): number {
    const ideal = Math.min(
      filter.isSelective && (!defersFilter || keepsNeighbours) ? Infinity : dense,
      Math.floor(BUFFER_BUDGET / this.#width),
    );
    return Math.min(this.#largestChunk, Math.max(SMALLEST_CHUNK, ideal));
  }
}
