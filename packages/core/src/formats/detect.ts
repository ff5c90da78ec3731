import { DAY } from '../time/calendar';
import type { DateOrder } from '../time/spellings';
import type { TimeHints } from '../time/timestamps';
import type { Zone } from '../time/zone';
import { ignoreWarnings, type Warn } from '../warnings';
import { Format, type FormatSpec } from './format';
import { isDatedText } from './free-text';
import { LINE_FORMATS } from './line-formats';
import { JSON_LINE, PREFIXED_TEXT, TEXT_THEN_RECORD } from './line-parser';
import type { Parsed } from './parsed';
import { commonest, type RecordKeys, usualKeysOf } from './record-keys';

/** Detection stops once it has seen this many lines with a time. */
const ENOUGH_LINES = 8;
const ORDER_TOKENS: Record<DateOrder, string> = { ymd: 'YY/MM/DD', dmy: 'DD/MM/YYYY', mdy: 'MM/DD/YYYY' };

export interface Detection {
  file: string;
  zone: Zone;
  givenKeys: RecordKeys;
  hints: TimeHints;
  warn: Warn;
  /** More of the file's lines, for dates that the first ones leave open. */
  laterLines?: () => string[];
}

/** Works out a file's format from its first lines. */
export function detectFormat(lines: string[], detection: Detection): FormatSpec {
  const { givenKeys } = detection;
  const hints = { ...detection.hints, isDated: isDatedText(lines, detection.zone, detection.hints) };
  const base: FormatSpec = { shape: 'lines', usualKeys: {}, givenKeys, indent: '', hints, settled: false };
  const indent = findRecordIndent(lines);
  const spec: FormatSpec = indent === undefined ? base : { ...base, shape: 'indented-json', indent };
  const texts = indent === undefined ? lines : groupRecords(lines, trialFormat(spec, detection));

  const order = settleDateOrder(texts, spec, detection);
  if (order) spec.hints = { ...hints, order };
  let seen = survey(texts, spec, detection);
  if (seen.timed.length < ENOUGH_LINES && spec.shape === 'lines' && !seen.formats.includes(JSON_LINE)) {
    const prefixed = survey(texts, { ...spec, usualLine: PREFIXED_TEXT }, detection);
    // A few dates in mid-line are only part of the messages.
    const isCommon = prefixed.timed.length * 4 >= prefixed.unindented && prefixed.timed.length > 2 * seen.timed.length;
    if (isCommon) seen = prefixed;
  }

  const { timed, records, formats } = seen;
  spec.usualLine = commonest(formats);
  if (spec.shape === 'lines' && spec.usualLine === JSON_LINE)
    spec.shape = records.some(isDockerRecord) ? 'docker' : 'json';
  else if (spec.shape === 'lines' && timed.length > 0 && canContinue(spec.usualLine)) spec.shape = 'text';
  spec.usualKeys = usualKeysOf(records);
  spec.firstTime = timed[0]?.time;
  spec.settled = timed.length >= ENOUGH_LINES;
  return spec;
}

function trialFormat(spec: FormatSpec, { zone, file }: Detection): Format {
  return new Format(spec, zone, file, ignoreWarnings);
}

interface Survey {
  timed: Parsed[];
  records: Parsed[];
  /** The format of each line that is JSON or has a time. */
  formats: string[];
  unindented: number;
}

function survey(texts: string[], spec: FormatSpec, detection: Detection): Survey {
  const format = trialFormat(spec, detection);
  const seen: Survey = { timed: [], records: [], formats: [], unindented: 0 };
  for (const text of texts) {
    if (seen.timed.length >= ENOUGH_LINES) break;
    if (format.isBlank(text)) continue;
    const parsed = format.parse(text);
    const { lastFormat } = format.lines;
    const hasTime = !Number.isNaN(parsed.time);
    const isRecord = !parsed.isText && Object.keys(parsed.stored).length > 0;
    if (text.charCodeAt(0) > 32) seen.unindented++;
    if (hasTime) seen.timed.push(parsed);
    if (isRecord) seen.records.push(parsed);
    if (lastFormat && (hasTime || (isRecord && lastFormat === JSON_LINE))) seen.formats.push(lastFormat);
  }
  // Dumps of untimed JSON inside a text log belong to the entries above them.
  if (
    seen.timed.length > 0 &&
    seen.timed.every((parsed) => parsed.isText) &&
    seen.records.length < 4 * seen.timed.length
  ) {
    seen.formats = seen.formats.filter((name) => name !== JSON_LINE);
  }
  return seen;
}

/** A request is one line; and where the time comes last, the lines without one are the start of the next entry. */
function canContinue(usualLine: string | undefined): boolean {
  return usualLine !== TEXT_THEN_RECORD && !LINE_FORMATS.some(({ name, isOneLine }) => name === usualLine && isOneLine);
}

function isDockerRecord({ stored }: Parsed): boolean {
  return typeof stored.log === 'string' && typeof stored.stream === 'string' && 'time' in stored;
}

/** Records are indented if one opens with a brace alone, and no line before it has a date or is a whole record. */
function findRecordIndent(lines: string[]): string | undefined {
  const opening = lines.findIndex((line, index) => /^\s*\{\s*$/.test(line) && /^\s+"/.test(lines[index + 1] ?? '  "'));
  if (opening < 0 || lines.slice(0, opening).some((line) => /^\{"|^\W?\w.{0,20}\d\d:\d\d:\d\d/.test(line)))
    return undefined;
  return lines[opening].slice(0, lines[opening].indexOf('{'));
}

function groupRecords(lines: string[], format: Format): string[] {
  const records: string[] = [];
  for (const line of lines) {
    if (records.length > 0 && format.opening(line) === undefined) records[records.length - 1] += `\n${line}`;
    else records.push(line);
  }
  return records;
}

/** For dates such as 03/04/26: the order under which most are real, then the one that ends when the file does. */
function settleDateOrder(texts: string[], spec: FormatSpec, detection: Detection): DateOrder | undefined {
  const example = texts
    .slice(0, 50)
    .find((text) => /(?<![\d/.-])\d\d?[-/.]\d\d?[-/.]\d\d(?:\d\d)?\D{1,4}\d\d?[:.]\d\d/.test(text.slice(0, 400)));
  if (example === undefined || spec.hints.timeFormat !== undefined) return undefined;
  const formatFor = (order?: DateOrder): Format =>
    trialFormat({ ...spec, usualLine: PREFIXED_TEXT, hints: { ...spec.hints, order } }, detection);
  const probe = formatFor();
  probe.parse(example);
  if (!probe.times.lastOrders) return undefined;

  const sample = [...texts, ...(detection.laterLines?.() ?? [])];
  const readings = probe.times.lastOrders.map((order) => {
    const format = formatFor(order);
    const times = sample.map((text) => format.parse(text).time).filter((time) => !Number.isNaN(time));
    return { order, count: times.length, first: times[0], last: times[times.length - 1] };
  });
  const most = Math.max(...readings.map(({ count }) => count));
  const possible = readings.filter(({ count }) => count === most);
  const near = possible.filter(({ last }) => Math.abs(last - spec.hints.latest) < 12 * DAY);
  const span = ({ first, last }: (typeof readings)[number]): number => (last >= first ? last - first : Infinity);
  const pool = near.length > 0 ? near : possible;
  const best = pool.filter((reading) => span(reading) === Math.min(...pool.map(span)));
  if (best.some(({ first }) => first !== best[0].first) && most > 0) {
    const { file, warn } = detection;
    const message = `The dates in ${file} could be read in several orders; they were read as ${ORDER_TOKENS[best[0].order]}. Set \`timeFormat\` if that is wrong.`;
    warn({ code: 'AMBIGUOUS_DATE', message, file });
  }
  return best[0].order;
}
