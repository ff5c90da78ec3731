import { type ByteSource, blocking, STARVED } from '../bytes/source';
import type { Format } from '../formats/format';
import { isRecord } from '../formats/grouping/grouped-line';
import { MOST_GUESSED_LINES, mayShareChannel } from '../formats/grouping/grouping';
import { shapeOf } from '../formats/grouping/line-shapes';
import { isSureStart, linesThatMayLink } from '../formats/grouping/sure-starts';
import { ProgramLine } from '../formats/program-line';
import {
  continuesPart,
  LONGEST_ENTRY,
  LONGEST_GAP,
  openToParts,
  type PartFinder,
  Unwrapper,
} from '../formats/unwrapper';
import { DEFAULT_CHUNK_SIZE } from '../lines/blocks';
import { lineStartBefore, readBackward, readForward } from '../lines/directions';
import type { Layout } from '../lines/layout';
import type { Lines } from '../lines/split';
import { Assembler, type AssemblerSetup, type WriterState } from './assembler';
import type { EntryFile, LogRecord } from './row';

/** Most searches end within a line or two. */
const LOOK_CHUNK = 1024;
const SHORT_LOOKS = 16;
const LONGEST_WINDOW = 256 * 1024;

/** Looks beyond a range of a file, so that reading can start at any entry and agree with reading all of it. */
export class Surroundings implements PartFinder {
  readonly #file: EntryFile;
  readonly #layout: Layout;
  readonly #format: Format;
  readonly #source: () => ByteSource;
  #lastWalk: { channel: string; offset: number; start: number | undefined } | undefined;

  /** `source` gives the content for reading out of order. */
  constructor(file: EntryFile, layout: Layout, format: Format, source: () => ByteSource) {
    this.#file = file;
    this.#layout = layout;
    this.#format = format;
    this.#source = source;
  }

  partsBefore(next: ProgramLine, offset: number): ProgramLine[] {
    const parts: ProgramLine[] = [];
    if (next.offset - offset > LONGEST_GAP) return parts;
    for (const lines of this.#blocksBefore(offset)) {
      for (const line of this.#storedLines(lines).reverse()) {
        const later = parts.at(-1) ?? next;
        const isTooFar = later.offset - line.end > LONGEST_GAP || next.offset - line.offset > LONGEST_ENTRY;
        const isOwn = !isTooFar && openToParts(line) && line.channel === next.channel;
        if (isTooFar || (isOwn && !continuesPart(later, line))) return parts.reverse();
        if (isOwn) parts.push(line);
      }
    }
    return parts.reverse();
  }

  isContinued(part: ProgramLine): boolean {
    const { channel, end } = part;
    for (const lines of this.#blocks(end, Infinity, LOOK_CHUNK)) {
      for (const line of this.#storedLines(lines)) {
        if (line.offset - end > LONGEST_GAP) return false;
        if (openToParts(line) && line.channel === channel) return continuesPart(line, part);
      }
    }
    return false;
  }

  readonly entryAbove = (line: ProgramLine, offset: number): WriterState | undefined => {
    const start = this.#replayStart(line, offset);
    if (start === undefined || offset - start > LONGEST_ENTRY) return undefined;
    return this.#assemble(start, offset, () => {}).entryAbove(line);
  };

  readonly linesAbove = (line: ProgramLine, offset: number): ProgramLine[] =>
    linesThatMayLink(this.#writersLinesBefore(line, offset));

  /** The programs' lines from a line boundary on. Nothing is read before the first is asked for. */
  *linesFrom(start: number): Generator<ProgramLine> {
    const lines: ProgramLine[] = [];
    const unwrapper = new Unwrapper(this.#format.root, (line) => lines.push(line), this);
    for (const stored of this.#blocks(start, Infinity, SHORT_LOOKS * LOOK_CHUNK)) {
      for (const { raw, offset, end } of this.#storedLines(stored)) {
        unwrapper.add(raw, offset, end);
        yield* lines.splice(0);
      }
    }
  }

  /** Where the last entry starts that has a line before this line boundary, or else the floor. */
  entryStartBefore(end: number, floor: number): number {
    for (const line of this.#linesBefore(end)) {
      if (line.offset <= floor) break;
      if (line.program.isBlank(line.text) && end - line.offset < LONGEST_GAP) continue;
      let start = this.#isSureStart(line) ? undefined : this.#replayStart(line, line.offset);
      if (start !== undefined && line.offset - start <= LONGEST_ENTRY) {
        this.#assemble(start, line.end, ({ offset }) => {
          start = offset;
        });
      }
      return Math.max(floor, start ?? line.offset);
    }
    return floor;
  }

  /** The entries before a line boundary, the latest first. */
  *entriesBefore(boundary: number, floor: number): Generator<LogRecord> {
    for (let end = boundary, length = LOOK_CHUNK; end > floor; length = Math.min(4 * length, LONGEST_WINDOW)) {
      const start = this.entryStartBefore(
        blocking(lineStartBefore(this.#source(), this.#layout, end - length, floor)),
        floor,
      );
      const records: LogRecord[] = [];
      this.#assemble(start, end, (record) => records.push(record), this.entryAbove);
      yield* records.reverse();
      end = start;
    }
  }

  /** Where to start reading so as to know the entry that a line may continue. Undefined if its writer has none. */
  #replayStart(line: ProgramLine, offset: number): number | undefined {
    const last = this.#lastWalk;
    if (last?.channel === line.channel && last.offset === offset && line.offset === offset && !line.lacksMark)
      return last.start;
    let start: number | undefined;
    let guessedLines = 0;
    const lines = new Remembered(this.#writersLinesBefore(line, offset));
    for (let index = 0, earlier = lines.at(0); earlier; earlier = lines.at(++index)) {
      start = earlier.offset;
      const isGuess = !earlier.isIndented && !earlier.program.grouping.isUnbounded;
      if (isGuess && ['other', 'exception'].includes(shapeOf(earlier))) guessedLines++;
      if (mayShareChannel(line, earlier.channel) && isSureStart(earlier, lines.from(index + 1))) break;
      if (guessedLines > MOST_GUESSED_LINES || offset - start > LONGEST_ENTRY) break;
    }
    if (line.offset === offset && !line.lacksMark) this.#lastWalk = { channel: line.channel, offset, start };
    return start;
  }

  #isSureStart(line: ProgramLine): boolean {
    // Only the very line above can quote a record, so its writer's last line need not be found.
    const above = isRecord(line) ? this.#linesBefore(line.offset) : this.#writersLinesBefore(line, line.offset);
    return isSureStart(line, above);
  }

  /** The lines before `offset` that may be from this line's writer, the latest first, without the blank ones. */
  *#writersLinesBefore(line: ProgramLine, offset: number): Generator<ProgramLine> {
    let next = line.offset;
    for (const earlier of this.#linesBefore(offset)) {
      if (next - earlier.end > LONGEST_GAP) return;
      const isOwn = mayShareChannel(line, earlier.channel) || mayShareChannel(earlier, line.channel);
      if (!isOwn || earlier.program.isBlank(earlier.text)) continue;
      next = earlier.offset;
      yield earlier;
    }
  }

  #assemble(
    start: number,
    end: number,
    entry: (record: LogRecord) => void,
    entryAbove?: AssemblerSetup['entryAbove'],
  ): Assembler {
    const output = { entry, lineTooLong(): void {}, entryTooLong(): void {} };
    const assembler = new Assembler({
      file: this.#file,
      format: this.#format,
      output,
      parts: this,
      entryAbove,
      linesAbove: this.linesAbove,
      keepsOnlyStarts: true,
    });
    for (const lines of this.#blocks(start, end, Math.min(end - start, DEFAULT_CHUNK_SIZE))) assembler.add(lines);
    assembler.flush('nothing', this.linesFrom(end));
    return assembler;
  }

  *#linesBefore(end: number): Generator<ProgramLine> {
    for (const stored of this.#blocksBefore(end)) {
      const lines: ProgramLine[] = [];
      const unwrapper = new Unwrapper(this.#format.root, (line) => lines.push(line), this);
      for (const { raw, offset, end: lineEnd } of this.#storedLines(stored)) unwrapper.add(raw, offset, lineEnd);
      unwrapper.flush();
      yield* lines.reverse();
    }
  }

  #storedLines({ texts, bounds, offset }: Lines): ProgramLine[] {
    const lines: ProgramLine[] = [];
    for (let index = 0; index < texts.length; index++) {
      const text = texts[index];
      if (text !== null)
        lines.push(
          new ProgramLine(text, this.#format.root, offset + bounds[2 * index], offset + bounds[2 * index + 1]),
        );
    }
    return lines;
  }

  *#blocks(start: number, end: number, chunkSize: number): Generator<Lines> {
    for (const lines of readForward(this.#source(), this.#layout, { start, end, chunkSize }))
      if (lines !== STARVED) yield lines;
  }

  *#blocksBefore(end: number): Generator<Lines> {
    // Asking for the source may open an archive a second time.
    if (end <= this.#layout.spec.start) return;
    let looks = 0;
    for (let rest = end, chunkSize = LOOK_CHUNK; rest > 0; chunkSize = DEFAULT_CHUNK_SIZE) {
      const blocks = readBackward(this.#source(), this.#layout, { start: 0, end: rest, chunkSize });
      rest = 0;
      for (const lines of blocks) {
        if (lines === STARVED) continue;
        yield lines;
        if (++looks !== SHORT_LOOKS) continue;
        rest = lines.offset;
        break;
      }
    }
  }
}

/** The items of an iterator, which is read once and only as far as it is asked. */
class Remembered<Item> {
  readonly #items: Item[] = [];

  constructor(readonly source: Iterator<Item>) {}

  at(index: number): Item | undefined {
    while (this.#items.length <= index) {
      const { done, value } = this.source.next();
      if (done) return undefined;
      this.#items.push(value);
    }
    return this.#items[index];
  }

  *from(start: number): Generator<Item> {
    for (let index = start, item = this.at(index); item !== undefined; item = this.at(++index)) yield item;
  }
}
