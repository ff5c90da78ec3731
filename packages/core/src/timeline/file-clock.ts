import { longWork, withoutPostponing } from '../bytes/slices';
import { blocking, STARVED, type Waiting } from '../bytes/source';
import { Assembler } from '../entries/assembler';
import type { LogRecord } from '../entries/row';
import type { LogFile } from '../files/log-file';
import type { Parsed } from '../formats/fields/parsed';
import { Format, type FormatSpec } from '../formats/format';
import { LogSource } from '../identity/log-source';
import { type Block, readBlocks } from '../lines/blocks';
import { Layout, type LayoutSpec } from '../lines/layout';
import { splitBlock } from '../lines/split';
import { DAY, HOUR } from '../time/calendar';
import {
  type ClockSteps,
  closeHour,
  createSteps,
  daysUpTo,
  isOpenTime,
  noteTime,
  settledTime,
} from '../time/clock-steps';
import type { Zone } from '../time/zone';
import { ignoreWarnings } from '../warnings';

/** A file's clock steps, kept with its probe. */
export interface Survey extends ClockSteps {
  /** Where to go on when the file has grown. */
  resumeAt: number;
}

export interface Surveyed {
  layout: LayoutSpec;
  format: FormatSpec;
  survey?: Survey;
}

const SURVEY_CHUNK = 64 * 1024;
/** How many lines at each end of a block are tried for a time. */
const EDGE_LINES = 16;

/** Settles the times that a file's text leaves open. It reads the file for that only once it meets such a time. */
export class FileClock {
  /** Cleared for a task of a worker, whose survey would be lost with it. The task then fails, and its reader does it. */
  maySurvey = true;
  readonly #file: LogFile;
  readonly #probe: Surveyed;
  readonly #zone: Zone;
  #tools: { format: Format; layout: Layout } | undefined;
  #assembler: Assembler | undefined;

  constructor(file: LogFile, probe: Surveyed, zone: Zone) {
    this.#file = file;
    this.#probe = probe;
    this.#zone = zone;
  }

  /** The settled time of the first entry that has one. */
  get firstTime(): number | undefined {
    const { survey, format } = this.#probe;
    return survey?.first && format.isFirstTimeOpen
      ? settledTime(survey, survey.first, 0, this.#zone)
      : format.firstTime;
  }

  settle(parsed: Parsed, offset: number): Parsed {
    if (!isOpenTime(parsed, this.#zone) || Number.isNaN(parsed.time)) return parsed;
    const known = this.#probe.survey;
    if (!known || (offset > known.lastOffset && offset >= known.resumeAt)) this.survey();
    const survey = this.#probe.survey as Survey;
    // What can no longer be read again, as in a deleted file, is settled as it comes.
    this.#note(parsed, offset);
    return { ...parsed, time: settledTime(survey, parsed, offset, this.#zone) };
  }

  /** Reads what has not been surveyed yet. */
  survey(): void {
    if (!this.maySurvey) throw new Error('The times of this file have not been surveyed.');
    if (this.#probe.survey) {
      withoutPostponing(() => blocking(this.#read(Infinity)));
      return;
    }
    // On a copy of the probe, so that no one sees half a survey.
    const work = new FileClock(this.#file, { ...this.#probe }, this.#zone).#firstSurvey();
    const { path, size } = this.#file;
    this.#probe.survey = size > SURVEY_CHUNK ? longWork(`survey of ${path}`, work) : blocking(work);
  }

  /** Surveys a file whose very first time will need that, since a scan cannot pause in the middle of a block. */
  surveyIfCertain(): void {
    if (!this.#probe.survey && this.#probe.format.isFirstTimeOpen) this.survey();
  }

  *#firstSurvey(): Waiting<Survey> {
    const { name, mtimeMs } = this.#file;
    let survey = yield* this.#pass(name.date ? Math.floor((name.date.wall - this.#probe.format.hints.day) / DAY) : 0);
    const last = survey.lastDayless;
    const shift = last && !name.date ? daysUpTo(last, mtimeMs, this.#zone) - last.days : 0;
    // On other days, other hours come twice.
    if (shift !== 0) survey = yield* this.#pass(shift);
    closeHour(survey, mtimeMs, 2, this.#zone);
    return survey;
  }

  *#pass(firstDays: number): Waiting<Survey> {
    const survey = { ...createSteps(firstDays), resumeAt: 0 };
    this.#probe.survey = survey;
    // The modification time says nothing of what was written after it was taken.
    yield* this.#read(this.#file.compressed ? Infinity : this.#file.size);
    return survey;
  }

  /** A pipe cannot be read again, so each of its blocks comes here before it is scanned. */
  addPiped(block: Block): void {
    this.#probe.survey ??= { ...createSteps(NaN), resumeAt: Infinity };
    if (this.#probe.format.firstTime === undefined) return;
    this.#add(block);
    this.#assembler?.flush('line');
  }

  *#read(end: number): Waiting<void> {
    const survey = this.#probe.survey as Survey;
    const source = new LogSource(this.#file, ignoreWarnings);
    try {
      if (!source.open()) survey.resumeAt = Infinity;
      const range = { start: survey.resumeAt, end, chunkSize: SURVEY_CHUNK };
      for (const block of source.isGone ? [] : readBlocks(source, this.#reader.layout, range)) {
        if (block === STARVED) continue;
        this.#add(block);
        survey.resumeAt = this.#assembler?.heldFrom ?? (block.unfinished ? block.offset : block.end);
        yield STARVED;
      }
    } finally {
      source.close();
    }
    this.#endEntries();
  }

  /** Its format has no clock, and so gives raw times. */
  get #reader(): { format: Format; layout: Layout } {
    const { path } = this.#file;
    this.#tools ??= {
      format: new Format(this.#probe.format, this.#zone, path, ignoreWarnings),
      layout: new Layout(this.#probe.layout, path, ignoreWarnings),
    };
    return this.#tools;
  }

  /** Of a block that is far from any change of the clocks, only the ends are parsed. */
  #add(block: Block): void {
    const { format, layout } = this.#reader;
    const first = this.#edgeOf(block, false);
    const last = first && !first.lacksDay ? this.#edgeOf(block, true) : undefined;
    if (first && last && !last.lacksDay && !this.#mayChangeBetween(first.time, last.time)) {
      this.#endEntries();
      this.#note(first, block.offset);
      this.#note(last, block.offset + 1);
      return;
    }
    const entry = ({ parsed, offset }: LogRecord): void => this.#note(parsed, offset);
    const output = { entry, lineTooLong(): void {}, entryTooLong(): void {} };
    this.#assembler ??= new Assembler({ file: this.#file, format, output });
    this.#assembler.add(splitBlock(block, layout));
  }

  #endEntries(): void {
    this.#assembler?.flush();
    this.#assembler = undefined;
  }

  #note(parsed: Parsed, offset: number): void {
    const survey = this.#probe.survey as Survey;
    if (Number.isNaN(parsed.time) || offset <= survey.lastOffset) return;
    if (Number.isNaN(survey.firstDays) && parsed.lacksDay) survey.firstDays = daysUpTo(parsed, Date.now(), this.#zone);
    noteTime(survey, parsed, offset, this.#zone);
  }

  #mayChangeBetween(a: number, b: number): boolean {
    const [from, to] = [Math.min(a, b) - 3 * HOUR, Math.max(a, b) + 3 * HOUR];
    return to - from > 20 * DAY || this.#zone.offsetAt(from) !== this.#zone.offsetAt(to);
  }

  /** The first or last line with a time, if one is near that end. */
  #edgeOf(block: Block, isLast: boolean): Parsed | undefined {
    const { format, layout } = this.#reader;
    let count = 0;
    for (const text of linesFromEdge(block, layout, isLast)) {
      const parsed = text ? format.parse(text) : undefined;
      if (parsed && !Number.isNaN(parsed.time)) return parsed;
      if (++count === EDGE_LINES) break;
    }
    return undefined;
  }
}

function* linesFromEdge(block: Block, layout: Layout, isLast: boolean): Generator<string | null> {
  const { bytes } = block;
  if (!layout.endsAtLfByte) {
    const { texts } = splitBlock(block, layout);
    yield* isLast ? texts.reverse() : texts;
    return;
  }
  for (let from = 0, to = bytes.length; from < to; ) {
    const start = isLast && to > 1 ? bytes.lastIndexOf(10, to - 2) + 1 : from;
    const end = isLast ? to : bytes.indexOf(10, from) + 1 || to;
    yield layout.decode(bytes, start, end).trimEnd();
    if (isLast) to = start;
    else from = end;
  }
}
