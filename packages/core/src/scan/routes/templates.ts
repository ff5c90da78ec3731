import { rankOf } from '../../formats/fields/levels';
import { escapeMarksOf } from '../../formats/layers';
import type { ProgramLine } from '../../formats/program-line';
import { isTextSyntax } from '../../formats/records/record-format';
import { envelopeKeysOf, escapedOpeningOf } from '../../formats/stored-line';
import { learnTemplate } from '../../formats/templates';
import { unwrapAll } from '../../formats/unwrapper';
import { type EnvelopeKeys, LinePlan, MOST_TEMPLATES } from '../../kernel/line-plan';
import { LineField, LineKind, type LineScanner, LONGEST_NEEDLE, MOST_KEYS } from '../../kernel/scanner';
import type { Block } from '../../lines/blocks';
import { hasNonAscii } from '../../text';
import { lineEndIn } from '../block-starts';
import type { ColumnNeeds } from '../columns/columns';
import { endOfText } from '../columns/line-decoder';
import { PatternColumns } from '../columns/pattern-columns';
import { QuickRow } from '../columns/quick-row';
import { RecordColumns } from '../columns/record-columns';
import type { Runs } from '../runs';
import { readPlainly } from './plain';
import { columnNeedsOf, type LoadedBlock, type Route, type RouteContext } from './route';

/** In one block, templates are sought in so many lines that fit none. */
const MOST_MISSES = 200;
/** Where lines have little in common, each gives a template that no other fits, so a new one counts as misses too. */
const MISSES_PER_TEMPLATE = 4;
/** Templates pay if this share of a block's lines go past the assembler. */
const LEAST_QUICK_SHARE = 1 / 4;
/** A block of up to so many lines does not show whether they pay. */
const TOO_FEW_LINES = 50;
const NO_LINE = -1;
/** After a block in which few lines were quick, this many go without templates, and then twice as many. */
const BLOCKS_OF_REST = 4;

/** The kind of program whose lines the kernel is reading, with the templates learned for it. */
interface MainProgram {
  signature: string;
  plan: LinePlan;
  row: QuickRow;
  /** Whether a line's level is that of its template, whatever the rest of it says. */
  hasLevelInTemplate: boolean;
}

/**
 * Reads lines of any format and envelope through the kernel, once it has learned how they start. A template is such a
 * start, and a miss is a line that fits none. A line is quick, and goes past the assembler, only if the kernel is sure
 * of both it and the next, since only then is it an entry by itself.
 */
export class TemplateRoute implements Route {
  readonly #context: RouteContext;
  readonly #needs: ColumnNeeds;
  /** A block that holds one of these is left to another route. */
  readonly #unreadableEscapes: string[];
  readonly #envelopeKeys: EnvelopeKeys | undefined;
  /** The kernel reads one kind of program at a time. */
  #main: MainProgram | undefined;
  /** How many lines of other kinds were met, by signature. */
  readonly #others = new Map<string, number>();
  /** The signature to learn after a rest. */
  #wanted: string | undefined;
  /** For each template, the start and end of its last line that the assembler has not heard of. */
  readonly #skipped = new Int32Array(2 * MOST_TEMPLATES);
  /** For each line that was found, if the columns need its time. */
  #times = new Float64Array(0);
  #hasSkipped = false;
  #quickLines = 0;
  #restingBlocks = 0;
  #nextRest = BLOCKS_OF_REST;

  constructor(context: RouteContext) {
    this.#context = context;
    this.#needs = columnNeedsOf(context.job);
    this.#unreadableEscapes = escapeMarksOf(context.log.format.spec.root);
    this.#envelopeKeys = envelopeKeysFor(context, this.#needs);
    if (this.#envelopeKeys && !fitKernel(this.#envelopeKeys.watched)) this.#restingBlocks = Infinity;
  }

  read({ block, from, runs, scanner: { lines } }: LoadedBlock): boolean {
    if (!lines || this.#restingBlocks-- > 0) return false;
    if (this.#unreadableEscapes.some((text) => block.bytes.includes(text))) return false;
    const { sink } = this.#context;
    if (runs) sink.beginSkipping(block);
    this.#readAndLearn(block, from, runs, lines);
    if (runs) sink.endSkipping(block);
    return true;
  }

  /** Of the lines that are entries by themselves, only those in `runs` are passed on. */
  #readAndLearn(block: Block, from: number, runs: Runs | undefined, scanner: LineScanner): void {
    const { length } = block.bytes;
    let lineCount = 0;
    this.#quickLines = 0;
    this.#main?.row.enterBlock(block, scanner.memory);
    for (let start = from, misses = 0; start < length; ) {
      const isLearning = misses < MOST_MISSES;
      // While it is learning, each turn stops after the first miss, which then lies from here to `start`.
      let missStart = start;
      if (this.#main) {
        const { plan, row } = this.#main;
        const { keys, watchedKeys } = row.columns;
        const stride = LineField.spans + 2 * keys.length;
        const found = scanner.scanLines(plan, keys, watchedKeys, start, length, isLearning);
        const last = found.length - stride;
        lineCount += found.length / stride;
        if (row.columns.needsTime) this.#readTimes(found, stride);
        this.#addFound(block, start, found, stride, runs);
        const endsInMiss = found[last + LineField.slot] < 0;
        if (!endsInMiss) missStart = length;
        else if (last > 0) missStart = found[last - stride + LineField.end];
        start = found[last + LineField.end];
      } else {
        start = isLearning ? lineEndIn(block.bytes, start) : length;
        lineCount++;
        readPlainly(this.#context, block, missStart, start);
      }
      if (start < length && missStart < start)
        misses += this.#learn(block, missStart, start, scanner) ? MISSES_PER_TEMPLATE : 1;
    }
    if (lineCount > TOO_FEW_LINES && this.#quickLines < lineCount * LEAST_QUICK_SHARE) this.#rest();
  }

  /** A line whose time cannot be read becomes unsure. */
  #readTimes(found: Int32Array, stride: number): void {
    const { plan, row } = this.#main as MainProgram;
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

  #addFound(block: Block, from: number, found: Int32Array, stride: number, runs: Runs | undefined): void {
    const { plan, row, hasLevelInTemplate } = this.#main as MainProgram;
    const { templates } = plan;
    const { columns } = row;
    const { sink } = this.#context;
    const skipped = this.#skipped;
    const { kind, spans, slot, clock, payloadStart, payloadEnd } = LineField;
    const times = columns.needsTime ? this.#times : undefined;
    const { needsTime } = this.#needs;
    // No later entry needs the time of a line that is left out for its level, since the line above one is never quick.
    const { leastRank } = sink;
    const isTooLow = templates.map(({ level }) => hasLevelInTemplate && rankOf(level) < leastRank);
    let tooLow = 0;
    // The start of the lines that are waiting to go the plain way. The last line found is always among them.
    let plainFrom = NO_LINE;
    let run = 0;
    let needsEveryLine = sink.assembler.needsEveryLine;
    for (let index = 0, line = 0, start = from; index < found.length; start = found[index], index += stride, line++) {
      const end = found[index];
      const next = index + stride;
      // The assembler must have seen the line above any that may continue an entry.
      const mayBeContinued = next === found.length || found[next + kind] === LineKind.unsure;
      if (mayBeContinued || found[index + kind] === LineKind.unsure) {
        if (plainFrom === NO_LINE) plainFrom = start;
        continue;
      }
      if (plainFrom !== NO_LINE) {
        this.#addPlain(block, plainFrom, start);
        plainFrom = NO_LINE;
        needsEveryLine = sink.assembler.needsEveryLine;
      }
      if (needsEveryLine) {
        plainFrom = start;
        continue;
      }
      if (!this.#hasSkipped) sink.assembler.flush();
      this.#hasSkipped = true;
      this.#quickLines++;
      skipped[2 * found[index + slot]] = start;
      skipped[2 * found[index + slot] + 1] = end;
      if (isTooLow[found[index + slot]]) {
        tooLow++;
        continue;
      }
      if (runs) {
        while (run < runs.length && runs[run + 1] <= start) run += 2;
        if (run === runs.length || runs[run] > start) continue;
      }
      columns.moveTo(found, index + spans, found[index + payloadStart], found[index + payloadEnd]);
      const template = templates[found[index + slot]];
      let time = NaN;
      if (times) time = times[line];
      else if (needsTime) time = row.quickTime(template, found[index + clock]);
      row.moveTo(start, end, template, time);
      sink.addRow(row, block.offset + start, block.offset + end);
    }
    sink.countRows(tooLow);
    this.#addPlain(block, plainFrom, found[found.length - stride]);
  }

  /** First tells the assembler of each writer's last line that went past it. */
  #addPlain(block: Block, from: number, to: number): void {
    const { log, sink } = this.#context;
    if (this.#hasSkipped) sink.assembler.skipEntries(log.format.hasEnvelope ? this.#skippedLines(block) : []);
    this.#hasSkipped = false;
    readPlainly(this.#context, block, from, to);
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
    const { format, layout } = this.#context.log;
    return unwrapAll(format.root, [layout.decode(bytes, start, endOfText(bytes, end))])[0];
  }

  #learn(block: Block, start: number, end: number, scanner: LineScanner): boolean {
    const { format } = this.#context.log;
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
    if (!template || this.#envelopeKeys?.watched.some((key) => template.envelopeKeys?.has(key))) return false;
    if (!this.#main) {
      const groups = syntax.name === 'pattern' ? new PatternColumns(syntax, program, this.#needs) : undefined;
      if (groups && !groups.program) return false;
      const row = new QuickRow(this.#context.log, groups ?? new RecordColumns(program, this.#needs));
      row.enterBlock(block, scanner.memory);
      this.#main = {
        signature: program.signature,
        plan: new LinePlan(syntax.name, escapedOpeningOf(format), groups?.program, this.#envelopeKeys),
        row,
        hasLevelInTemplate: isTextSyntax(syntax),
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

/** A template vouches only for the envelope's keys that the kernel reads, so a line must have no other that is asked for. */
function envelopeKeysFor({ log }: RouteContext, { paths }: ColumnNeeds): EnvelopeKeys | undefined {
  const keys = envelopeKeysOf(log.format);
  if (!keys) return undefined;
  const wanted = [keys.text, keys.time, ...keys.writer];
  const starts = paths.flatMap((path) => path.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.')));
  return { wanted, watched: [...new Set(starts)].filter((key) => !wanted.includes(key)) };
}

function fitKernel(keys: string[]): boolean {
  return keys.length <= MOST_KEYS && keys.every((key) => key.length <= LONGEST_NEEDLE && !hasNonAscii(key));
}
