import { Assembler } from '../entries/assembler';
import type { LogRecord, Row } from '../entries/row';
import type { SeriesCensus } from '../filter/census';
import { rankOf } from '../formats/fields/levels';
import type { ProgramLine } from '../formats/program-line';
import { LONGEST_ENTRY } from '../formats/unwrapper';
import type { Block } from '../lines/blocks';
import type { OpenLog } from '../timeline/open-log';
import { BlockStarts } from './block-starts';
import type { QuickRow } from './columns/quick-row';
import type { ScanJob } from './job';
import { RowTimes } from './row-times';

/** Where every route ends: each row gets its time, is noted in the census, and is judged by the one filter. */
export class RowSink {
  readonly assembler: Assembler;
  readonly times: RowTimes;
  readonly #log: OpenLog;
  readonly #start: number;
  readonly #job: ScanJob;
  readonly #emit: (row: Row) => void;
  readonly #census: SeriesCensus;

  constructor(
    log: OpenLog,
    start: number,
    job: ScanJob,
    emit: (row: Row) => void,
    onLineTooLong: (offset: number) => void,
  ) {
    const { file, format, reading } = log;
    this.#log = log;
    this.#start = start;
    this.#job = job;
    this.#emit = emit;
    this.#census = job.filter.census.of(file.series);
    this.times = new RowTimes(log, start, job);
    const entryTooLong = (): void => {
      const message = `${file.path} has an entry longer than ${LONGEST_ENTRY} bytes; it was split into several.`;
      reading.warn({ code: 'LIMIT_EXCEEDED', message, file: file.path });
    };
    const entry = (record: LogRecord): void => {
      if (job.needsTime) record.time = this.times.ofRecord(record);
      if (this.#isFairSample) this.#census.counts.entries++;
      this.#judge(record);
    };
    const continuation = (line: ProgramLine): void => {
      if (this.#isFairSample) this.#census.noteContinuation(line);
    };
    this.assembler = new Assembler({
      file,
      format,
      output: { entry, lineTooLong: onLineTooLong, entryTooLong, continuation },
      keepsBlankLines: job.keepsBlankLines,
      parts: log.surroundings,
      entryAbove: log.surroundings?.entryAbove,
      linesAbove: log.surroundings?.linesAbove,
    });
  }

  /** Takes an entry of one line that went past the assembler. The offsets are in the file. */
  addRow(row: QuickRow, start: number, end: number): void {
    if (this.#job.needsTime) row.time = this.times.of(row.ownTime(), start, end);
    if (this.#isFairSample) this.#census.counts.entries++;
    this.#judge(row);
  }

  /** Rows whose level ranks below this need only be counted: they cannot match, and have nothing to tell the census. */
  get leastRank(): number {
    const { filter, defersFilter } = this.#job;
    return rankOf(this.#census.isComplete && !defersFilter ? (filter.level ?? null) : null);
  }

  countRows(count: number): void {
    if (this.#isFairSample) this.#census.counts.entries += count;
  }

  /** What takes rows that have their time and are no fair sample. It leaves out a filter that has nothing to do. */
  receiver(): (row: Row) => void {
    return this.#job.filter.passesAll && this.#census.isComplete ? this.#emit : this.#judge;
  }

  /** A route that passes over lines must call this first, and `endSkipping` before it leaves the block. */
  beginSkipping(block: Block): void {
    this.times.skippingIn = block;
  }

  endSkipping(block: Block): void {
    this.times.endSkipping(block, this.assembler.heldFrom ?? block.end);
  }

  /** Ends the entry that the assembler holds, before lines are passed over. */
  endHeldEntry(): void {
    if (this.assembler.heldFrom !== undefined) this.assembler.flush();
  }

  /** The sure starts of entries in a block, all of whose lines before `from` the assembler has had. */
  startsIn({ bytes, offset }: Block, from: number): BlockStarts {
    // At the start of a range, the assembler has yet to look at the lines above.
    const isAboveUnknown = offset + from === this.#start && !this.#log.format.storedJson;
    return new BlockStarts(this.#log, bytes, from, this.assembler.needsEveryLine || isAboveUnknown);
  }

  /** What passes a prefilter says nothing of how the file's lines group. */
  get #isFairSample(): boolean {
    return this.times.skippingIn === undefined;
  }

  readonly #judge = (row: Row): void => {
    const { filter, defersFilter } = this.#job;
    if (!this.#census.isComplete) this.#census.note(row, filter.isInWindow(row));
    if (defersFilter ? filter.isInWindow(row) : filter.matches(row)) this.#emit(row);
  };
}
