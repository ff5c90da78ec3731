// Works out the format of one program's lines.

import type { TimeHints } from '../../time/timestamps';
import { clean } from '../clean';
import { isDatedText } from '../fields/free-text';
import type { Parsed } from '../fields/parsed';
import { commonest, usualKeysOf } from '../fields/record-keys';
import { textOfLines } from '../format';
import type { Above } from '../grouping/grouped-line';
import { continuesEntry, extendEntry, mayShareChannel, openEntry } from '../grouping/grouping';
import { markReports } from '../grouping/report-marker';
import { ProgramFormat, type ProgramSpec } from '../program-format';
import type { ProgramLine } from '../program-line';
import { INDENTED_RECORDS } from '../records/indented';
import { JSON_LINES, opensRecord } from '../records/json-lines';
import { GIVEN_FORMAT } from '../records/pattern-format';
import type { RecordFormat } from '../records/record-format';
import { RECORD_FORMATS } from '../records/table';
import { PLAIN_TEXT, PREFIXED_TEXT } from '../records/text';
import { unwrapAll } from '../unwrapper';
import { settleDateOrder } from './date-order';
import type { Sample } from './sample';
/** Detection stops once it has seen this many entries with a time. */
export const ENOUGH_LINES = 8;
export const UNKNOWN_PROGRAM: ProgramSpec = { hasTimes: false, usualKeys: {} };

interface Survey {
  timed: Parsed[];
  records: Parsed[];
  /** The format of each entry that is JSON or has a time. */
  formats: RecordFormat[];
  unindented: number;
}

export function detectProgram(sample: Sample): ProgramSpec {
  const { context } = sample;
  const lines = sample.lines.map(clean);
  const reader = new ProgramFormat(UNKNOWN_PROGRAM, context);
  const isText = !isAllJson(lines, context.hints);
  const isGiven = lines.some((line) => reader.isGivenStart(line));
  const known = isGiven ? { format: GIVEN_FORMAT } : isText ? recognise(lines, reader) : undefined;
  const isDated = isText && isDatedText(lines, context.zone, context.hints);
  const spec: ProgramSpec = { ...UNKNOWN_PROGRAM, ...known, isDated };
  const texts = known ? [...groupSample(unwrapAll(new ProgramFormat(spec, context), lines))].map(textOfLines) : lines;
  spec.dateOrder = settleDateOrder(texts, spec, sample);

  let seen = survey(texts, new ProgramFormat(spec, context));
  if (!known && hasOnlyLoggedObjects(seen))
    seen = survey(texts, new ProgramFormat({ ...spec, format: PLAIN_TEXT.name }, context));
  if (seen.timed.length < ENOUGH_LINES && !known && !seen.formats.includes(JSON_LINES)) {
    const prefixed = survey(texts, new ProgramFormat({ ...spec, format: PREFIXED_TEXT.name }, context));
    // A few dates in mid-line are only part of the messages.
    const leastShare = prefixed.timed.every(mayBeData) ? 3 / 4 : 1 / 4;
    const isCommon =
      prefixed.timed.length >= leastShare * prefixed.unindented && prefixed.timed.length > 2 * seen.timed.length;
    if (isCommon) seen = prefixed;
  }
  spec.format ??= commonest(seen.formats.map(({ name }) => name)) ?? PLAIN_TEXT.name;
  return { ...spec, hasTimes: seen.timed.length > 0, usualKeys: usualKeysOf(seen.records) };
}

/** Whether the only times are in objects that a program printed among its lines of text. */
function hasOnlyLoggedObjects({ formats, unindented }: Survey): boolean {
  const isFew = formats.length > 0 && formats.length * 2 <= unindented;
  return isFew && formats.every((format) => format === INDENTED_RECORDS);
}

/** Whether a time in mid-line follows a plain word, and its line has no level. */
function mayBeData({ level, stored }: Parsed): boolean {
  return level === null && /(?:^|[\s"])[A-Za-z][A-Za-z_]+$/.test(String(stored.context ?? ''));
}

/** Such a sample is spared the patterns for text, which take longer to compile than `tail` does to run. */
export function isAllJson(lines: string[], { timeFormat }: TimeHints): boolean {
  return timeFormat === undefined && lines.length > 0 && lines.every(opensRecord);
}

function recognise(lines: string[], reader: ProgramFormat): Partial<ProgramSpec> | undefined {
  for (const format of RECORD_FORMATS) {
    const settings = format.recognise?.(lines, reader);
    if (settings) return { format: format.name, settings };
  }
  return undefined;
}

function survey(texts: string[], reader: ProgramFormat): Survey {
  const seen: Survey = { timed: [], records: [], formats: [], unindented: 0 };
  for (const text of texts) {
    if (seen.timed.length >= ENOUGH_LINES) break;
    if (reader.isBlank(text)) continue;
    const parsed = reader.parse(text);
    const format = reader.lastFormat;
    const hasTime = !Number.isNaN(parsed.time);
    const isRecord = !parsed.isText && Object.keys(parsed.stored).length > 0;
    if (text.charCodeAt(0) > 32) seen.unindented++;
    if (hasTime) seen.timed.push(parsed);
    if (isRecord) seen.records.push(parsed);
    if (hasTime || (isRecord && format.isJson)) seen.formats.push(format);
  }
  // Dumps of untimed JSON inside a text log belong to the entries above them.
  const isText = seen.timed.length > 0 && seen.timed.every((parsed) => parsed.isText);
  if (isText && seen.records.length < 4 * seen.timed.length)
    seen.formats = seen.formats.filter(({ isJson }) => !isJson);
  return seen;
}

/** The entries in a sample. One that another writer interrupts ends there. */
export function* groupSample(lines: ProgramLine[]): Generator<ProgramLine[]> {
  let entry: ProgramLine[] = [];
  let above: Above | undefined;
  for (const line of markReports(lines)) {
    if (line.program.isBlank(line.text)) continue;
    if (above && mayShareChannel(line, above.head.channel) && continuesEntry(line, above)) {
      extendEntry(above, line);
      entry.push(line);
      continue;
    }
    if (above) yield entry;
    above = openEntry(line);
    entry = [line];
  }
  if (above) yield entry;
}
