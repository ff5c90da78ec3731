import type { Assembler } from '../../entries/assembler';
import { escapeMarksOf } from '../../formats/layers';
import type { ProgramLine } from '../../formats/program-line';
import { escapedOpeningOf, learnTemplate } from '../../formats/templates';
import { unwrapAll } from '../../formats/unwrapper';
import { LinePlan, MOST_TEMPLATES } from '../../kernel/line-plan';
import { LineField, LineKind, type LineScanner } from '../../kernel/scanner';
import type { Block } from '../../lines/blocks';
import type { OpenLog } from '../../timeline/open-log';
import type { ColumnNeeds } from '../columns/columns';
import { endOfText } from '../columns/line-decoder';
import { PatternColumns } from '../columns/pattern-columns';
import { QuickRow } from '../columns/quick-row';
import { RecordColumns } from '../columns/record-columns';
/** Where a TemplateRoute sends each line. */
export interface LineSink {
  assembler: Assembler;
  /** The plain way. */
  addLines(block: Block, from: number, to: number): void;
  addRow(row: QuickRow, start: number, end: number): void;
}

/** In one block, templates are sought in so many lines that fit none. */
const MOST_MISSES = 200;
/** After a block in which few lines were quick, this many go without templates, and then twice as many. */
const BLOCKS_OF_REST = 4;

/** Reads lines of any format and envelope through the kernel, once it has learned how they start. */
export class TemplateRoute {
  readonly #log: OpenLog;
  readonly #needs: ColumnNeeds;
  readonly #sink: LineSink;
  readonly #escapeMarks: string[];
  /** The kernel reads one kind of program at a time. */
  #main: { signature: string; plan: LinePlan; row: QuickRow } | undefined;
  /** How many lines of other kinds were met, by signature. */
  readonly #others = new Map<string, number>();
  #wanted: string | undefined;
  /** For each template, the start and end of its last line that the assembler has not heard of. */
  readonly #skipped = new Int32Array(2 * MOST_TEMPLATES);
  /** For each line that was found, if the columns need its time. */
  #times = new Float64Array(0);
  #hasSkipped = false;
  #quickLines = 0;
  #restingBlocks = 0;
  #nextRest = BLOCKS_OF_REST;

  constructor(log: OpenLog, needs: ColumnNeeds, sink: LineSink) {
    this.#log = log;
    this.#needs = needs;
    this.#sink = sink;
    this.#escapeMarks = escapeMarksOf(log.format.spec.root);
  }

  /** Whether to give it this block. */
  takes({ bytes }: Block): boolean {
    return this.#restingBlocks-- <= 0 && !this.#escapeMarks.some((mark) => bytes.includes(mark));
  }

  /** Of the lines that are entries by themselves, only those in `runs` are passed on. */
  add(block: Block, from: number, runs: number[] | undefined, scanner: LineScanner): void {
    const { length } = block.bytes;
    let lineCount = 0;
    this.#quickLines = 0;
    this.#main?.row.enterBlock(block, scanner.memory);
    for (let start = from, misses = 0; start < length; ) {
      let missStart = start;
      if (this.#main) {
        const { plan, row } = this.#main;
        const { keys, watchedKeys } = row.columns;
        const stride = LineField.spans + 2 * keys.length;
        const found = scanner.scanLines(plan, keys, watchedKeys, start, length, misses < MOST_MISSES);
        const last = found.length - stride;
        lineCount += found.length / stride;
        if (row.columns.needsTime) this.#readTimes(found, stride);
        this.#addFound(block, start, found, stride, runs);
        missStart = found[last + LineField.slot] >= 0 ? length : last > 0 ? found[last - stride] : start;
        start = found[last];
      } else {
        start = misses < MOST_MISSES ? block.bytes.indexOf(10, start) + 1 || length : length;
        lineCount++;
        this.#sink.addLines(block, missStart, start);
      }
      // Where lines have little in common, each gives a template that no other fits, so those count too.
      if (start < length && missStart < start) misses += this.#learn(block, missStart, start, scanner) ? 4 : 1;
    }
    if (this.#quickLines * 4 < lineCount && lineCount > MOST_MISSES / 4) this.#rest();
  }

  /** A line whose time cannot be read becomes unsure. */
  #readTimes(found: Int32Array, stride: number): void {
    const { plan, row } = this.#main as { plan: LinePlan; row: QuickRow };
    const { kind, spans, slot, clock, payloadStart, payloadEnd } = LineField;
    if (this.#times.length * stride < found.length) this.#times = new Float64Array((2 * found.length) / stride);
    const times = this.#times;
    for (let index = 0, line = 0; index < found.length; index += stride, line++) {
      if (found[index + kind] === LineKind.unsure) continue;
      row.columns.moveTo(found, index + spans, found[index + payloadStart], found[index + payloadEnd]);
      times[line] = row.quickTime(plan.templates[found[index + slot]], found[index + clock]);
      if (Number.isNaN(times[line])) found[index + kind] = LineKind.unsure;
    }
  }

  #addFound(block: Block, from: number, found: Int32Array, stride: number, runs: number[] | undefined): void {
    const { plan, row } = this.#main as { plan: LinePlan; row: QuickRow };
    const { templates } = plan;
    const { columns } = row;
    const sink = this.#sink;
    const skipped = this.#skipped;
    const { kind, spans, slot, clock, payloadStart, payloadEnd } = LineField;
    const times = columns.needsTime ? this.#times : undefined;
    const { needsTime } = this.#needs;
    let plainFrom = -1;
    let run = 0;
    let isBlocked = sink.assembler.needsEveryLine;
    for (let index = 0, line = 0, start = from; index < found.length; start = found[index], index += stride, line++) {
      const end = found[index];
      // The assembler must have seen the line above any that may continue an entry.
      if (index + stride === found.length || found[index + kind] === 0 || found[index + stride + kind] === 0) {
        if (plainFrom < 0) plainFrom = start;
        continue;
      }
      if (plainFrom >= 0) {
        this.#addPlain(block, plainFrom, start);
        plainFrom = -1;
        isBlocked = sink.assembler.needsEveryLine;
      }
      if (isBlocked) {
        plainFrom = start;
        continue;
      }
      if (!this.#hasSkipped) sink.assembler.flush();
      this.#hasSkipped = true;
      this.#quickLines++;
      skipped[2 * found[index + slot]] = start;
      skipped[2 * found[index + slot] + 1] = end;
      if (runs) {
        while (run < runs.length && runs[run + 1] <= start) run += 2;
        if (run === runs.length || runs[run] > start) continue;
      }
      columns.moveTo(found, index + spans, found[index + payloadStart], found[index + payloadEnd]);
      const template = templates[found[index + slot]];
      row.moveTo(
        start,
        end,
        template,
        times ? times[line] : needsTime ? row.quickTime(template, found[index + clock]) : NaN,
      );
      sink.addRow(row, block.offset + start, block.offset + end);
    }
    this.#addPlain(block, plainFrom, found[found.length - stride]);
  }

  /** First tells the assembler of each writer's last line that went past it. */
  #addPlain(block: Block, from: number, to: number): void {
    if (this.#hasSkipped)
      this.#sink.assembler.skipEntries(this.#log.format.hasEnvelope ? this.#skippedLines(block) : []);
    this.#hasSkipped = false;
    this.#sink.addLines(block, from, to);
  }

  #skippedLines(block: Block): ProgramLine[] {
    const skipped = this.#skipped;
    const latest = new Map<string, number>();
    for (const [index, { line }] of this.#main?.plan.templates.entries() ?? []) {
      const known = latest.get(line.channel);
      if (skipped[2 * index + 1] > (known === undefined ? 0 : skipped[2 * known + 1])) latest.set(line.channel, index);
    }
    const lines = [...latest.values()].map((index) => {
      const line = this.#unwrap(block, skipped[2 * index], skipped[2 * index + 1]);
      return Object.assign(line, {
        offset: block.offset + skipped[2 * index],
        end: block.offset + skipped[2 * index + 1],
      });
    });
    skipped.fill(0);
    return lines;
  }

  #unwrap({ bytes }: Block, start: number, end: number): ProgramLine {
    const { format, layout } = this.#log;
    return unwrapAll(format.root, [layout.decode(bytes, start, endOfText(bytes, end))])[0];
  }

  #learn(block: Block, start: number, end: number, scanner: LineScanner): boolean {
    const { format } = this.#log;
    const line = this.#unwrap(block, start, end);
    const { program } = line;
    const syntax = program.usual?.syntax;
    if (!syntax) return false;
    if (program.signature !== (this.#main?.signature ?? this.#wanted ?? program.signature)) {
      this.#others.set(program.signature, (this.#others.get(program.signature) ?? 0) + 1);
      return false;
    }
    const template = learnTemplate(
      format,
      line.raw,
      line,
      block.bytes.toString('latin1', endOfText(block.bytes, end), end),
    );
    if (!template) return false;
    if (!this.#main) {
      const groups = syntax.name === 'pattern' ? new PatternColumns(syntax, program, this.#needs) : undefined;
      if (groups && !groups.program) return false;
      const row = new QuickRow(this.#log, groups ?? new RecordColumns(program, this.#needs));
      row.enterBlock(block, scanner.memory);
      this.#main = {
        signature: program.signature,
        plan: new LinePlan(syntax.name, escapedOpeningOf(format), groups?.program),
        row,
      };
    }
    this.#main.plan.add(template);
    return true;
  }

  /** Afterwards it tries the kind of program that it met most. */
  #rest(): void {
    this.#restingBlocks = this.#nextRest;
    this.#nextRest *= 2;
    this.#wanted = [...this.#others].sort((a, b) => b[1] - a[1])[0]?.[0];
    this.#others.clear();
    this.#main = undefined;
  }
}
