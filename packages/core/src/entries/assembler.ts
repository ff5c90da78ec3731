import type { Format } from '../formats/format';
import type { Above } from '../formats/grouping/grouped-line';
import {
  continuesEntry,
  extendEntry,
  isComplete,
  isUnfinishedReport,
  mayShareChannel,
  openEntry,
  startsEntry,
} from '../formats/grouping/grouping';
import { reportKindOf } from '../formats/grouping/report-level';
import { ReportMarker } from '../formats/grouping/report-marker';
import type { ProgramLine } from '../formats/program-line';
import { LONGEST_ENTRY, LONGEST_GAP, type PartFinder, Unwrapper } from '../formats/unwrapper';
import type { Lines } from '../lines/split';
import { detach } from '../text';
import { type EntryFile, LogRecord } from './row';
export interface AssemblerOutput {
  /** Gets each whole entry. Its `time` is set only if that took no parse. */
  entry(record: LogRecord): void;
  lineTooLong(offset: number): void;
  entryTooLong(): void;
  /** Gets each line that is taken to continue an entry. */
  continuation?(line: ProgramLine): void;
}

/** What to leave unread at the end of a file, since more of it may yet be written. */
export type Hold = 'nothing' | 'line' | 'entry';

/** Lines are added to an entry this many at a time, since a string built line by line takes many times its length. */
const LINES_PER_JOIN = 512;

/** A writer's latest entry. */
export interface WriterState extends Above<ProgramLine> {
  /** Its stored lines that have been given out. */
  earlier: string;
}

export interface AssemblerSetup {
  file: EntryFile;
  format: Format;
  output: AssemblerOutput;
  keepsBlankLines?: boolean;
  /** For a search, in which only the first lines of a long entry matter. */
  keepsOnlyStarts?: boolean;
  parts?: PartFinder;
  /** Finds the entry that a line may continue, among the lines before `offset`. */
  entryAbove?(line: ProgramLine, offset: number): WriterState | undefined;
  /** Finds the lines before `offset` that a line's role in an error report may depend on. */
  linesAbove?(line: ProgramLine, offset: number): ProgramLine[];
}

/** A reader that is waited for gives the rest of an error report this long to be written. */
export const REPORT_PATIENCE_MS = 500;
/** A file that is unchanged for this long has had its container's last line. It ends before that patience does. */
const QUIET_MS = REPORT_PATIENCE_MS - 100;

/**
 * Joins lines into entries. An entry is one stretch of its file: where another writer interrupts it, its rest comes as
 * an entry of its own. Blank lines are no entries, and do not trail one, unless `keepsBlankLines`.
 */
export class Assembler {
  readonly #setup: AssemblerSetup;
  readonly #unwrapper: Unwrapper;
  readonly #marker: ReportMarker;
  /** The entry that may yet get more lines. Its writer is `#last`. */
  #open: LogRecord | undefined;
  /** Further lines of the open entry, and where they end. */
  readonly #added: string[] = [];
  #addedEnd = 0;
  /** Blank lines that belong to the open entry if more of it follows. */
  #blanks = '';
  #last: WriterState | undefined;
  readonly #others = new Map<string, WriterState>();
  #start: number | undefined;
  #nextSweep = 0;

  constructor(setup: AssemblerSetup) {
    this.#setup = setup;
    this.#marker = new ReportMarker(
      (line) => this.#addLine(line),
      (line) => (this.#isNearStart(line) ? (setup.linesAbove?.(line, this.#start as number) ?? []) : []),
    );
    this.#unwrapper = new Unwrapper(setup.format.root, (line) => this.#marker.add(line), setup.parts);
  }

  /** Where the lines start that have not been given out yet, if there are any. */
  get heldFrom(): number | undefined {
    return this.#open?.offset ?? this.#marker.heldFrom ?? this.#unwrapper.unfinishedFrom;
  }

  /** Whether a writer seems to be in the middle of an error report, or of a line that may never end. */
  get isInReport(): boolean {
    if (this.#unwrapper.mayHoldLastLine) return true;
    return this.#marker.expectsMore || (this.#open !== undefined && isUnfinishedReport(this.#last as WriterState));
  }

  /** Whether what the next line is may depend on the lines so far, even if it looks like a whole entry. */
  get needsEveryLine(): boolean {
    return this.#unwrapper.hasWaitingParts || this.#marker.hasOpenLinks;
  }

  /** A copy of the open entry as it stands, unless later lines are held too. */
  peek(): LogRecord | undefined {
    const open = this.#open;
    if (!open || this.#marker.heldFrom !== undefined || this.#unwrapper.mayHoldLastLine) return undefined;
    this.#joinAdded(open);
    const copy = new LogRecord(open.file, open.format, open.raw, open.offset, open.end);
    copy.earlier = open.earlier;
    copy.report = open.report;
    return copy;
  }

  add({ texts, bounds, offset }: Lines): void {
    this.#start ??= offset;
    for (let index = 0; index < texts.length; index++) {
      const text = texts[index];
      if (text === null) this.#setup.output.lineTooLong(offset + bounds[2 * index]);
      else this.#unwrapper.add(text, offset + bounds[2 * index], offset + bounds[2 * index + 1]);
    }
  }

  /** `following` are the file's next lines, in case they show that the last ones start an error report. */
  flush(hold: Hold = 'nothing', following?: Iterable<ProgramLine>): void {
    if (hold === 'nothing') this.#unwrapper.flush();
    else if (Math.abs(Date.now() - (this.#setup.file.mtimeMs ?? 0)) >= QUIET_MS) this.#unwrapper.flushLastLine();
    this.#marker.release(following);
    const last = this.#last;
    const isHeld = hold === 'entry' || (hold === 'line' && last?.head.program.grouping.isUnfinished?.(last));
    if (!isHeld) this.#close();
  }

  /** Each of these lines was an entry that was dealt with elsewhere, and is its writer's latest. */
  skipEntries(lines: ProgramLine[]): void {
    this.flush();
    if (this.#last) this.#others.set(this.#last.head.channel, this.#last);
    this.#last = undefined;
    for (const line of lines) {
      this.#setAside(openWriter(line, line.raw), line.offset);
      this.#marker.skip(line.channel);
    }
  }

  /** The line above the next was dealt with elsewhere, and is an entry that nothing can continue. */
  skipCompleteEntry(): void {
    this.flush();
    this.#last = undefined;
    this.#start = -Infinity;
  }

  /** The entry that the line would continue, if it continued any. */
  entryAbove(line: ProgramLine): WriterState | undefined {
    const last = this.#last;
    const known = last && mayShareChannel(line, last.head.channel) ? last : this.#others.get(line.channel);
    if (known) return line.offset - known.last.end <= LONGEST_GAP ? known : undefined;
    return this.#isNearStart(line) ? this.#setup.entryAbove?.(line, this.#start ?? line.offset) : undefined;
  }

  #isNearStart({ offset }: ProgramLine): boolean {
    return offset - (this.#start ?? offset) <= LONGEST_GAP;
  }

  #addLine(line: ProgramLine): void {
    if (line.program.isBlank(line.text)) {
      this.#addBlank(line);
      return;
    }
    const above = startsEntry(line) ? undefined : this.entryAbove(line);
    if (above && continuesEntry(line, above)) {
      this.#setup.output.continuation?.(line);
      extendEntry(above, line);
      const open = above === this.#last ? this.#open : undefined;
      if (open && this.#append(line)) return;
      if (open) this.#setup.output.entryTooLong();
      const rest = this.#begin(line, above);
      rest.earlier = above.earlier;
      rest.report = reportKindOf(above.head.role);
      // This spares a search far back for its time.
      if (open && Number.isNaN(rest.time)) rest.time = open.time;
      return;
    }
    this.#begin(line, openWriter(line, '')).report = reportKindOf(line.role);
    if (isComplete(line)) this.#close();
  }

  #addBlank(line: ProgramLine): void {
    const open = this.#open;
    const isInside = open !== undefined && mayShareChannel(line, (this.#last as WriterState).head.channel);
    if (!this.#setup.keepsBlankLines) {
      if (isInside && line.end - open.offset <= LONGEST_ENTRY) this.#blanks += `\n${line.raw}`;
    } else if (!isInside || !this.#append(line)) {
      this.#close();
      this.#setup.output.entry(this.#recordOf(line));
    }
  }

  /** False if the open entry has no room. */
  #append({ raw, end }: ProgramLine): boolean {
    const open = this.#open as LogRecord;
    if (end - open.offset > LONGEST_ENTRY) return false;
    this.#addedEnd = end;
    if (this.#setup.keepsOnlyStarts && end - open.offset > 2 * LONGEST_GAP) return true;
    if (this.#added.push(`${this.#blanks}\n${raw}`) === LINES_PER_JOIN) this.#joinAdded(open);
    this.#blanks = '';
    return true;
  }

  #joinAdded(open: LogRecord): void {
    if (this.#added.length === 0) return;
    open.extend(this.#added.join(''), this.#addedEnd);
    this.#added.length = 0;
  }

  #begin(line: ProgramLine, writer: WriterState): LogRecord {
    this.#close();
    const last = this.#last;
    if (last && last.head.channel !== writer.head.channel) this.#setAside(last, line.offset);
    this.#last = writer;
    this.#open = this.#recordOf(line);
    return this.#open;
  }

  #recordOf(line: ProgramLine): LogRecord {
    const record = new LogRecord(this.#setup.file, this.#setup.format, line.raw, line.offset, line.end, line);
    record.time = line.knownTime;
    return record;
  }

  #close(): void {
    const record = this.#open;
    if (!record) return;
    this.#joinAdded(record);
    const writer = this.#last as WriterState;
    // Each later piece is judged with all of this, so it must not grow for ever.
    if (writer.earlier.length < LONGEST_GAP) {
      const { raw, earlier } = record;
      const cut = raw.length > LONGEST_GAP ? raw.indexOf('\n', LONGEST_GAP) : -1;
      const start = cut < 0 ? raw : detach(raw.slice(0, cut));
      writer.earlier = earlier ? `${earlier}\n${start}` : start;
    }
    this.#open = undefined;
    this.#blanks = '';
    this.#setup.output.entry(record);
  }

  #setAside(writer: WriterState, offset: number): void {
    this.#others.set(writer.head.channel, writer);
    if (offset < this.#nextSweep) return;
    this.#nextSweep = offset + LONGEST_GAP;
    for (const [channel, { last }] of this.#others) if (offset - last.end > LONGEST_GAP) this.#others.delete(channel);
  }
}

function openWriter(head: ProgramLine, earlier: string): WriterState {
  const writer = openEntry(head) as WriterState;
  writer.earlier = earlier;
  return writer;
}

/** An entry's own time, or NaN. */
export function ownTime(record: LogRecord): number {
  return Number.isNaN(record.time) ? record.parsed.time : record.time;
}
