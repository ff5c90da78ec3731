import { Assembler, ownTime } from '../entries/assembler';
import type { LogRecord, Row } from '../entries/row';
import type { SeriesCensus } from '../filter/census';
import type { Prefilter } from '../filter/prefilters';
import type { ProgramFormat } from '../formats/program-format';
import type { ProgramLine } from '../formats/program-line';
import { LONGEST_ENTRY } from '../formats/unwrapper';
import { LARGEST_BLOCK, type LineScanner, type Scanner } from '../kernel/scanner';
import { type Block, pieceEnd } from '../lines/blocks';
import { splitBlock } from '../lines/split';
import { isBounded } from '../time/window';
import type { OpenLog } from '../timeline/open-log';
import { BlockStarts, lineEndIn, lineStartIn, textAt } from './block-starts';
import type { ColumnNeeds } from './columns/columns';
import { QuickRow } from './columns/quick-row';
import { RecordColumns } from './columns/record-columns';
import type { ScanJob } from './job';
import { NextTimes } from './next-times';
import { TemplateRoute } from './routes/templates';
import { runsInWindow } from './routes/time-window';

/** After a prefilter has passed most of a block, this many blocks go without one. */
const BLOCKS_OF_REST = 8;
/** This much of each series goes without a prefilter, which is enough to see most fields and how lines group. */
const SAMPLE_LENGTH = 16 * 1024;

/** Turns the blocks of one file into the rows that match, looking closely at as few lines as it can. */
export class BlockRouter {
  readonly assembler: Assembler;
  readonly #log: OpenLog;
  readonly #start: number;
  readonly #job: ScanJob;
  readonly #emit: (row: Row) => void;
  readonly #prefilters: Prefilter[];
  readonly #census: SeriesCensus;
  readonly #tracksTime: boolean;
  readonly #skipsByTime: boolean;
  readonly #templates: TemplateRoute | undefined;
  readonly #nextTimes: NextTimes;
  #row: QuickRow | undefined;
  #prefilterIndex = 0;
  #restingBlocks = 0;
  /** The last own time before offset `#timeKnownTo`; undefined until an entry needs it. */
  #lastTime: number | undefined;
  #timeKnownTo: number;
  /** The block whose lines are being passed over, if any. */
  #prefiltered: Block | undefined;
  /** The length of that block if no line can continue its last entry. */
  #closedEnd = -1;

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
    this.#nextTimes = new NextTimes(log);
    this.#job = job;
    this.#emit = emit;
    this.#census = job.filter.census.of(file.series);
    this.#timeKnownTo = start;
    this.#tracksTime = job.needsTime && log.hasTimes;
    this.#skipsByTime = this.#tracksTime && isBounded(job.filter.spec.window) && format.hasQuickTimes;
    this.#prefilters = job.defersFilter && !job.keepsNeighbours ? [] : job.prefilters.for(format);
    const entryTooLong = (): void => {
      const message = `${file.path} has an entry longer than ${LONGEST_ENTRY} bytes; it was split into several.`;
      reading.warn({ code: 'LIMIT_EXCEEDED', message, file: file.path });
    };
    const entry = (record: LogRecord): void => {
      if (job.needsTime) record.time = this.#placeRecord(record);
      if (!this.#prefiltered) this.#census.counts.entries++;
      this.#consider(record);
    };
    // What passes a prefilter is no fair sample.
    const continuation = (line: ProgramLine): void => {
      if (!this.#prefiltered) this.#census.noteContinuation(line);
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
    // A predicate is the user's code, which could start another scan.
    if (!format.storedJson && !job.filter.hasPredicates && format.allowsTemplates) {
      const addLines = (block: Block, from: number, to: number): void => this.#addLines(block, from, to);
      this.#templates = new TemplateRoute(log, this.#needs(), {
        assembler: this.assembler,
        addLines,
        addRow: this.#addRow,
      });
    }
  }

  add(block: Block): void {
    this.#nextTimes.block = block;
    this.#route(block);
    this.#nextTimes.block = undefined;
  }

  #route(block: Block): void {
    const { layout, format } = this.#log;
    const { length } = block.bytes;
    const isJson = format.storedJson !== undefined;
    const fits = layout.isPlain && length > 0 && length <= Math.min(LARGEST_BLOCK, layout.spec.maxLineLength);
    const scanner =
      fits && (isJson || this.#templates || this.#skipsByTime || this.#prefilters.length > 0)
        ? this.#job.scannerFor(length)
        : undefined;
    const from = scanner ? this.#addSample(block) : 0;
    if (from > 0 && from === length) return;
    scanner?.load(block.bytes);
    const runs = scanner && this.#prefilter(scanner, block);
    if (isJson && scanner) this.#addJson(block, from, runs, scanner);
    else if (this.#addSparseRuns(block, from, runs)) return;
    else if (scanner?.lines && this.#templates?.takes(block)) this.#addByTemplates(block, from, runs, scanner.lines);
    else if (!scanner || !this.#skipsByTime) this.#addLines(block, from, length);
    else if (!this.#addSparseRuns(block, from, runsInWindow(block, this.#log, this.#job.filter.spec.window)))
      this.#addLines(block, from, length);
  }

  /** False unless there are few runs, among lines that can be judged as they are stored. */
  #addSparseRuns(block: Block, from: number, runs: number[] | undefined): boolean {
    if (!runs || this.#log.format.hasEnvelope || runs.length * 500 > block.bytes.length) return false;
    this.#addRuns(block, wholeEntries(block.bytes, this.#startsIn(block, from), from, runs, false), undefined);
    return true;
  }

  #addByTemplates(block: Block, from: number, runs: number[] | undefined, scanner: LineScanner): void {
    this.#prefiltered = runs && block;
    this.#templates?.add(block, from, runs, scanner);
    if (runs) this.#leavePrefiltered(block);
  }

  #needs(): ColumnNeeds {
    const { filter, needsTime, needsMessage, values } = this.#job;
    return { paths: filter.storedPaths, needsTime, needsMessage, values };
  }

  readonly #addRow = (row: QuickRow, start: number, end: number): void => {
    if (this.#job.needsTime) row.time = this.#placeInTime(row.ownTime(), start, end);
    if (!this.#prefiltered) this.#census.counts.entries++;
    this.#consider(row);
  };

  #addJson(block: Block, from: number, runs: number[] | undefined, scanner: Scanner): void {
    const { bytes } = block;
    const starts = this.#startsIn(block, from);
    const isClosed = endsInRecord(bytes) && this.#startsIn(block, from).has(lineStartIn(bytes, bytes.length));
    this.#closedEnd = isClosed ? bytes.length : -1;
    if (!runs) this.#addRuns(block, [from, bytes.length], scanner);
    else if (from === 0 && isClosed && areBetweenRecords(runs, bytes, starts)) {
      this.assembler.flush();
      this.#addRuns(block, runs, scanner);
    } else this.#addRuns(block, wholeEntries(bytes, starts, from, runs, isClosed), scanner);
    if (isClosed) this.assembler.skipCompleteEntry();
  }

  #startsIn({ bytes, offset }: Block, from: number): BlockStarts {
    // At the start of a range, the assembler has yet to look at the lines above.
    const isOpen = this.assembler.needsEveryLine || (offset + from === this.#start && !this.#log.format.storedJson);
    return new BlockStarts(this.#log, bytes, from, isOpen);
  }

  /** Returns where the rest of the block starts. */
  #addSample(block: Block): number {
    if (this.#census.isSampled || this.#prefilters.length === 0) return 0;
    this.#census.isSampled = true;
    const end = block.bytes.indexOf(10, SAMPLE_LENGTH) + 1 || block.bytes.length;
    this.#addLines(block, 0, end);
    return end;
  }

  readonly #consider = (row: Row): void => {
    const { filter, defersFilter } = this.#job;
    if (!this.#census.isComplete) this.#census.note(row, filter.isInWindow(row));
    if (defersFilter ? filter.isInWindow(row) : filter.matches(row)) this.#emit(row);
  };

  #prefilter(scanner: Scanner, { bytes }: Block): number[] | undefined {
    const census = this.#census;
    // Until a key has been seen, no line is held back for its value there.
    const usable = this.#prefilters.filter(({ key, findKey }) => key === undefined || findKey || !census.lacks(key));
    if (usable.length === 0 || !this.#job.filter.census.hasEntries || this.#restingBlocks-- > 0) return undefined;
    const lacked = usable.find(({ key }) => key !== undefined && census.lacks(key));
    const runs = (lacked?.findKey ?? usable[this.#prefilterIndex % usable.length].find)(scanner, bytes);
    let passed = 0;
    for (let index = 0; index < runs.length; index += 2) passed += runs[index + 1] - runs[index];
    if (passed < bytes.length) census.noteHeldBack(lacked?.key);
    if (passed * 3 > bytes.length) {
      this.#prefilterIndex = (this.#prefilterIndex + 1) % usable.length;
      if (this.#prefilterIndex === 0) this.#restingBlocks = BLOCKS_OF_REST;
    }
    return runs;
  }

  /** The reference path, which every shortcut must agree with. */
  #addLines(block: Block, from: number, to: number): void {
    const { bytes, offset } = block;
    const { layout } = this.#log;
    if (!layout.endsAtLfByte || bytes.length === 0) {
      this.assembler.add(splitBlock(block, layout));
      return;
    }
    for (let start = from, end = from; start < to; start = end) {
      end = pieceEnd(bytes, start, to);
      const part = { bytes: bytes.subarray(start, end), offset: offset + start, end: offset + end, unfinished: false };
      this.assembler.add(splitBlock(part, layout));
    }
  }

  #addRuns(block: Block, runs: number[], scanner: Scanner | undefined): void {
    this.#prefiltered = block;
    if (scanner) {
      this.#row ??= new QuickRow(
        this.#log,
        new RecordColumns(this.#log.format.storedJson?.program as ProgramFormat, this.#needs()),
      );
      this.#row.enterBlock(block, block.bytes);
    }
    for (let index = 0; index < runs.length; index += 2) {
      const to = runs[index + 1];
      if (!scanner) this.#addLines(block, runs[index], to);
      else for (let from = runs[index]; from < to; ) from = this.#addJsonLines(block, from, to, scanner);
      if (this.assembler.heldFrom !== undefined && runs[index + 1] < block.bytes.length) this.assembler.flush();
    }
    this.#leavePrefiltered(block);
  }

  #leavePrefiltered(block: Block): void {
    // A plain file can be looked back into in the rare case that the next block needs this one's last time.
    if (this.#log.file.compressed === false && this.#timeKnownTo < block.end) this.#lastTime = undefined;
    else if (this.#tracksTime) this.#catchUpTo(Math.max(this.#timeKnownTo, this.assembler.heldFrom ?? block.end));
    this.#prefiltered = undefined;
  }

  /** Returns how far it got. */
  #addJsonLines(block: Block, from: number, to: number, scanner: Scanner): number {
    const row = this.#row as QuickRow;
    const { columns } = row;
    const { needsTime, filter } = this.#job;
    const scanned = scanner.extractKeys(columns.keys, from, to, columns.watchedKeys);
    // A predicate is the user's code, which could start another scan.
    const found = filter.hasPredicates ? scanned.slice() : scanned;
    const { bytes } = block;
    const closedEnd = this.#closedEnd;
    const stride = 2 + 2 * columns.keys.length;
    const emit = filter.passesAll && this.#census.isComplete ? this.#emit : this.#consider;
    let start = from;
    for (let index = 0; index < found.length; start = found[index], index += stride) {
      // The assembler must have seen the line above any that may continue an entry.
      if (found[index + 1] === 0 || (found[index] !== closedEnd && bytes[found[index]] !== 123)) {
        this.#addLines(block, start, found[index]);
        continue;
      }
      if (this.assembler.heldFrom !== undefined) this.assembler.flush();
      columns.moveTo(found, index + 2, start, found[index]);
      row.moveTo(start, found[index], undefined, needsTime ? row.quickTime(undefined, 0) : NaN);
      if (needsTime) row.time = this.#placeInTime(row.ownTime(), block.offset + start, block.offset + found[index]);
      emit(row);
    }
    return start;
  }

  /** A crash without a time may have come long after the entry above it. `since` keeps it if it may have come since then. */
  #placeRecord(record: LogRecord): number {
    const own = ownTime(record);
    const time = this.#placeInTime(own, record.offset, record.end);
    const { since } = this.#job.filter.spec.window;
    const mayBeLater = record.report === 'crash' && Number.isNaN(own) && time < since;
    return mayBeLater && this.#nextTimes.after(record.end) >= since ? since : time;
  }

  #placeInTime(time: number, start: number, end: number): number {
    if (!this.#tracksTime) return time;
    if (Number.isNaN(time)) {
      this.#catchUpTo(start);
      this.#lastTime ??= this.#log.timeBefore(start);
    } else {
      this.#lastTime = time;
    }
    this.#timeKnownTo = end;
    return this.#lastTime;
  }

  /** Finds the last time among the lines that a prefilter has held back. */
  #catchUpTo(offset: number): void {
    const block = this.#prefiltered;
    if (!block) return;
    for (let end = offset - block.offset; end > Math.max(0, this.#timeKnownTo - block.offset); ) {
      end = lineStartIn(block.bytes, end);
      const { clock, format } = this.#log;
      const { time } = clock.settle(format.parse(textAt(this.#log, block.bytes, end)), block.offset + end);
      if (Number.isNaN(time)) continue;
      this.#lastTime = time;
      break;
    }
    this.#timeKnownTo = offset;
  }
}

/** Whether the last line is whole and starts as a JSON record, which no line continues. */
function endsInRecord(bytes: Buffer): boolean {
  const start = lineStartIn(bytes, bytes.length);
  return bytes[bytes.length - 1] === 10 && bytes[start] === 123 && bytes[start + 1] === 34;
}

/** Whether a record starts the block and lies at each edge of each run, so that no entry is cut. */
function areBetweenRecords(runs: number[], bytes: Buffer, starts: BlockStarts): boolean {
  const isRecordStart = (start: number): boolean =>
    start === bytes.length || (bytes[start] === 123 && starts.has(start));
  return isRecordStart(0) && runs.every(isRecordStart);
}

/** Widens runs to whole entries. The first is added, and the last unless `isClosed`, as they may go on in other blocks. */
function wholeEntries(bytes: Buffer, starts: BlockStarts, first: number, runs: number[], isClosed: boolean): number[] {
  const wide: number[] = [];
  let done = first;
  const add = (start: number, end: number): void => {
    let from = Math.max(start, done);
    while (from > done && !starts.has(from)) from = lineStartIn(bytes, from);
    done = end;
    while (done < bytes.length && !starts.has(done)) done = lineEndIn(bytes, done);
    if (wide.length > 0 && wide[wide.length - 1] === from) wide[wide.length - 1] = done;
    else wide.push(from, done);
  };
  add(first, first);
  for (let index = 0; index < runs.length; index += 2) if (runs[index + 1] > done) add(runs[index], runs[index + 1]);
  if (done < bytes.length && !isClosed) add(lineStartIn(bytes, bytes.length), bytes.length);
  return wide;
}
