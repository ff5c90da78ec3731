import type { StoredJson } from '../../formats/format';
import { LineKind, type Scanner } from '../../kernel/scanner';
import type { Block } from '../../lines/blocks';
import { type BlockStarts, LF, lineStartIn, OPENING_BRACE } from '../block-starts';
import { QuickRow } from '../columns/quick-row';
import { RecordColumns } from '../columns/record-columns';
import { type Runs, widenRuns } from '../runs';
import { readPlainly } from './plain';
import { columnNeedsOf, type LoadedBlock, type Route, type RouteContext } from './route';

const QUOTE = 34;
/** The numbers that `extractKeys` gives for each line. A start and an end for each key follow them. */
const RecordField = { end: 0, kind: 1, spans: 2 } as const;

/** Has the scanner find the wanted values in lines that are JSON objects as stored. It takes every block. */
export class JsonRecordsRoute implements Route {
  readonly #context: RouteContext;
  #row: QuickRow | undefined;

  constructor(context: RouteContext) {
    this.#context = context;
  }

  read(loaded: LoadedBlock): boolean {
    const { block, from, scanner } = loaded;
    const { bytes } = block;
    const { sink } = this.#context;
    // No line of the next block can continue a closed block's last entry.
    const isClosed = endsInRecord(bytes) && sink.startsIn(block, from).has(lineStartIn(bytes, bytes.length));
    const entries = this.#entriesToRead(loaded, isClosed);
    sink.beginSkipping(block);
    this.#row ??= this.#createRow();
    this.#row.enterBlock(block, bytes);
    for (let index = 0; index < entries.length; index += 2) {
      const end = entries[index + 1];
      for (let start = entries[index]; start < end; ) start = this.#readLines(block, start, end, scanner, isClosed);
      if (end < bytes.length) sink.endHeldEntry();
    }
    sink.endSkipping(block);
    if (isClosed) sink.assembler.skipCompleteEntry();
    return true;
  }

  #createRow(): QuickRow {
    const { log, job } = this.#context;
    const { program } = log.format.storedJson as StoredJson;
    return new QuickRow(log, new RecordColumns(program, columnNeedsOf(job)));
  }

  /** Runs that cut no entry. If they may leave out the block's first line, the entry above that is ended here. */
  #entriesToRead({ block, from, runs }: LoadedBlock, isClosed: boolean): Runs {
    const { bytes } = block;
    if (!runs) return [from, bytes.length];
    const { sink } = this.#context;
    const starts = sink.startsIn(block, from);
    if (from === 0 && isClosed && areBetweenRecords(runs, bytes, starts)) {
      sink.assembler.flush();
      return runs;
    }
    return widenRuns(runs, bytes, starts, { from, neighbours: 0, isClosed });
  }

  /** Returns how far it got. */
  #readLines(block: Block, from: number, to: number, scanner: Scanner, isClosed: boolean): number {
    const row = this.#row as QuickRow;
    const { columns } = row;
    const { job, sink } = this.#context;
    const { needsTime, filter } = job;
    const scanned = scanner.extractKeys(columns.keys, from, to, columns.watchedKeys);
    // A predicate is the user's code, which could start another scan.
    const found = filter.hasPredicates ? scanned.slice() : scanned;
    const { bytes, offset } = block;
    const { assembler, times } = sink;
    const closedEnd = isClosed ? bytes.length : -1;
    const stride = RecordField.spans + 2 * columns.keys.length;
    const receive = sink.receiver();
    let start = from;
    for (let index = 0; index < found.length; index += stride) {
      const end = found[index + RecordField.end];
      // The assembler must have seen the line above any that may continue an entry.
      const mayBeContinued = end !== closedEnd && bytes[end] !== OPENING_BRACE;
      if (found[index + RecordField.kind] === LineKind.unsure || mayBeContinued) {
        readPlainly(this.#context, block, start, end);
      } else {
        if (assembler.heldFrom !== undefined) assembler.flush();
        columns.moveTo(found, index + RecordField.spans, start, end);
        row.moveTo(start, end, undefined, needsTime ? row.quickTime(undefined, 0) : NaN);
        if (needsTime) row.time = times.of(row.ownTime(), offset + start, offset + end);
        receive(row);
      }
      start = end;
    }
    return start;
  }
}

/** Whether the last line is whole and starts as a JSON record, which no line continues. */
function endsInRecord(bytes: Buffer): boolean {
  const start = lineStartIn(bytes, bytes.length);
  return bytes[bytes.length - 1] === LF && bytes[start] === OPENING_BRACE && bytes[start + 1] === QUOTE;
}

/** Whether a record starts the block and lies at each edge of each run, so that no entry is cut. */
function areBetweenRecords(runs: Runs, bytes: Buffer, starts: BlockStarts): boolean {
  const isRecordStart = (start: number): boolean =>
    start === bytes.length || (bytes[start] === OPENING_BRACE && starts.has(start));
  return isRecordStart(0) && runs.every(isRecordStart);
}
