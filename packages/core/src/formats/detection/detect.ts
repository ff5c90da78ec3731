// Works out a file's format from its first lines: first its envelopes, then the format of each program inside them.

import { stripColours } from '../../text';
import { isOpenTime } from '../../time/clock-steps';
import type { TimeHints } from '../../time/timestamps';
import type { Zone } from '../../time/zone';
import { ignoreWarnings, type Warn } from '../../warnings';
import { withoutByteOrderMark } from '../clean';
import type { Envelope, Opened } from '../envelopes/envelope';
import { learnedPrefix, type PrefixShape } from '../envelopes/learned-prefix';
import { ENVELOPES } from '../envelopes/table';
import { USUAL_TIME } from '../envelopes/time';
import { isDatedText } from '../fields/free-text';
import { FileContext, type GivenFormat } from '../file-context';
import { type FormatSpec, parseEntry } from '../format';
import { isFrame, shapeOfText } from '../grouping/line-shapes';
import { createLayer, type EnvelopeSpec, type LayerSpec, programsOf } from '../layers';
import { ProgramFormat } from '../program-format';
import type { ProgramLine } from '../program-line';
import { GIVEN_FORMAT } from '../records/pattern-format';
import { findPrefixedRecord } from '../records/prefixed-record';
import { PLAIN_TEXT } from '../records/text';
import { unwrapAll } from '../unwrapper';
import { detectPrefix } from './detect-prefix';
import { detectProgram, ENOUGH_LINES, groupSample, isAllJson, UNKNOWN_PROGRAM } from './detect-program';
import type { Sample } from './sample';

const DEEPEST_ENVELOPES = 4;
const MOST_PROGRAMS = 32;
/** Fewer lines than this, among those of other programs, say too little of a program. */
const FEWEST_LINES = 3;
const LINES_OF_EVIDENCE = 24;

export interface Detection {
  file: string;
  zone: Zone;
  given: GivenFormat;
  hints: TimeHints;
  warn: Warn;
  /** More of the file's lines, for dates that the first ones leave open. */
  laterLines?: () => string[];
}

export function detectFormat(lines: string[], detection: Detection): FormatSpec {
  const { file, zone, given, warn, laterLines } = detection;
  const hints = {
    ...detection.hints,
    isDated: !isAllJson(lines, detection.hints) && isDatedText(lines, zone, detection.hints),
  };
  const context = new FileContext(hints, given, zone, file, ignoreWarnings);
  const root = detectLayer({ lines, laterLines: laterLines ?? (() => []), context, warn }, 0);
  const programs = programsOf(root);
  let firstTime: number | undefined;
  let isFirstTimeOpen: boolean | undefined;
  let timedCount = 0;
  for (const entry of groupSample(unwrapAll(createLayer(root, context), lines))) {
    const parsed = parseEntry(entry);
    if (Number.isNaN(parsed.time)) continue;
    firstTime ??= parsed.time;
    isFirstTimeOpen ??= isOpenTime(parsed, zone);
    if (++timedCount === ENOUGH_LINES) break;
  }
  // An envelope's time proves nothing about the program inside it, and the next line may be another's.
  const isSure = programs.length === 1 ? programs[0].program.hasTimes : programs.every(({ program }) => program.format);
  return {
    root,
    given,
    hints,
    firstTime,
    isFirstTimeOpen,
    hasLevelKey: programs.some(({ program }) => program.usualKeys.levelKey !== undefined),
    settled: timedCount === ENOUGH_LINES && (isSure || lines.length >= 4 * ENOUGH_LINES),
  };
}

function detectLayer(sample: Sample, depth: number): LayerSpec {
  const { lines, context } = sample;
  const reader = new ProgramFormat(UNKNOWN_PROGRAM, context);
  const isGiven = (text: string): boolean => reader.isGivenStart(stripColours(text));
  for (const [envelope, shape] of depth < DEEPEST_ENVELOPES ? possibleEnvelopes(sample, reader) : []) {
    const opened = lines.map((line) => envelope.open(withoutByteOrderMark(line), context.envelopeTimes));
    if (!isInEnvelope(envelope, lines, opened, reader)) continue;
    const spec = { ...detectInside(envelope, opened, sample, depth), shape };
    // The user's pattern may describe the stored line, envelope and all.
    if (!lines.some(isGiven) || programsOf(spec).some(({ program }) => program.format === GIVEN_FORMAT)) return spec;
  }
  const mayGainTimes = context.given.lineFormat === undefined && !hasUsualTimesOfItsOwn(sample, reader);
  return { ...detectProgram(sample), mayGainTimes };
}

/** Asked where they were found to be no envelope: whether it is with them that most entries start. */
function hasUsualTimesOfItsOwn({ lines, context }: Sample, reader: ProgramFormat): boolean {
  const others = lines.filter((line) => !USUAL_TIME.open(line, context.envelopeTimes));
  const count = lines.length - others.length;
  return count > 0 && count >= unwrapAll(reader, others).filter((line) => line.standsAlone).length;
}

/** Those of the table, and then whatever other prefix the lines bear. */
function* possibleEnvelopes({ lines, context }: Sample, reader: ProgramFormat): Generator<[Envelope, PrefixShape?]> {
  const isJson = isAllJson(lines, context.hints);
  for (const envelope of ENVELOPES) if (envelope.isRecord || !isJson) yield [envelope];
  const shape = isJson ? undefined : detectPrefix(lines, reader);
  if (shape) yield [learnedPrefix(shape), shape];
}

function isInEnvelope(
  envelope: Envelope,
  lines: string[],
  opened: (Opened | undefined)[],
  reader: ProgramFormat,
): boolean {
  const inside = opened.filter((item) => item !== undefined);
  if (inside.length === 0) return false;
  const asLine = (text: string): ProgramLine => unwrapAll(reader, [text])[0];
  const lacking = lines.filter((line, index) => !opened[index] && line.charCodeAt(0) > 32);
  const rivals = envelope.marksFirstLine
    ? lacking
        .slice(0, LINES_OF_EVIDENCE)
        .map(asLine)
        .filter((line) => line.standsAlone).length * Math.max(1, lacking.length / LINES_OF_EVIDENCE)
    : lacking.length;
  if (inside.length * (envelope.isLikely ? 1 : 2) < rivals) return false;
  if (!envelope.isLikely) return true;

  const first = lines.filter((_, index) => opened[index]).slice(0, LINES_OF_EVIDENCE);
  const texts = inside.slice(0, LINES_OF_EVIDENCE).map(({ text }) => asLine(text));
  const heads = texts.filter((line) => !line.isIndented);
  const shareOf = (test: (line: ProgramLine) => boolean): number => heads.filter(test).length / (heads.length || 1);
  // Where a level or a label still stands before a record, the supposed envelope may be half of a logger's header.
  const isInHeader = ({ text }: ProgramLine): boolean =>
    findPrefixedRecord(text, reader)?.prefix.some(({ stamp }) => stamp) === false;
  const isStructured = (line: ProgramLine): boolean =>
    line.isJson || (line.standsAlone && !isInHeader(line)) || /^\{$|^\d+\|\S+ +\| /.test(line.text);
  const isLikely = envelope.isLikely({
    line: first[0],
    structured: shareOf(isStructured),
    levelled: shareOf((line) => line.parsed.level !== null),
    hasStackFrame: inside.some(({ text }) => text.charCodeAt(0) <= 32 && isFrame(shapeOfText(text))),
  });
  // A level word is taken more readily after a time, so "10:00: info up" is better read as one line.
  const losesLevel = (line: ProgramLine, index: number): boolean =>
    !line.isIndented && line.parsed.level === null && !isStructured(line) && asLine(first[index]).parsed.level !== null;
  return isLikely && texts.filter(losesLevel).length * 2 < Math.max(1, heads.length);
}

function detectInside(envelope: Envelope, opened: (Opened | undefined)[], sample: Sample, depth: number): EnvelopeSpec {
  const detect = (lines: string[], laterLines = (): string[] => []): LayerSpec =>
    detectLayer({ ...sample, lines, laterLines }, depth + 1);
  const laterOf = (program: string | undefined) => (): string[] =>
    textsByProgram(sample.laterLines().map((line) => envelope.open(line, sample.context.envelopeTimes))).get(program) ??
    [];
  const byProgram = textsByProgram(opened);
  const unnamed = byProgram.get(undefined);
  if (unnamed) return { envelope: envelope.name, programs: [], others: detect(unnamed, laterOf(undefined)) };

  const programs = [...(byProgram as Map<string, string[]>)]
    .slice(0, MOST_PROGRAMS)
    .map(([program, lines]): [string, LayerSpec] => {
      const inside = detect(lines, laterOf(program));
      const isTooLittle = lines.length < FEWEST_LINES && !('envelope' in inside) && inside.format === PLAIN_TEXT.name;
      return [program, isTooLittle ? UNKNOWN_PROGRAM : inside];
    });
  const lacking = sample.lines.filter((_, index) => !opened[index]);
  return {
    envelope: envelope.name,
    programs,
    others:
      envelope.mayHold?.reduceRight<LayerSpec>(
        (others, { name }) => ({ envelope: name, programs: [], others }),
        UNKNOWN_PROGRAM,
      ) ?? whatIsShared(programs.map(([, inside]) => inside)),
    lacking: lacking.length > 0 && !envelope.marksFirstLine ? detect(lacking) : UNKNOWN_PROGRAM,
  };
}

/** Each program's lines, with their parts joined. */
function textsByProgram(opened: (Opened | undefined)[]): Map<string | undefined, string[]> {
  const texts = new Map<string | undefined, string[]>();
  const unfinished = new Set<string | undefined>();
  for (const { program, text, isPart } of opened.filter((item) => item !== undefined)) {
    const lines = texts.get(program) ?? [];
    texts.set(program, lines);
    lines.push(unfinished.delete(program) ? lines.pop() + text : text);
    if (isPart) unfinished.add(program);
  }
  return texts;
}

/** A program that the sample did not show is likely to have the envelopes that all the others have. */
function whatIsShared(insides: LayerSpec[]): LayerSpec {
  const [first] = insides;
  const shared = insides
    .filter((inside) => 'envelope' in inside)
    .filter(
      ({ envelope, shape }) =>
        'envelope' in first && envelope === first.envelope && shape?.join() === first.shape?.join(),
    );
  if (shared.length === 0 || shared.length < insides.length) return UNKNOWN_PROGRAM;
  const [{ envelope, shape }] = shared;
  return { envelope, shape, programs: [], others: whatIsShared(shared.map(({ others }) => others)) };
}
