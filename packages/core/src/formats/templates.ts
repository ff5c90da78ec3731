// Lines that start with the same bytes, but for their time of day, have the same envelopes and the same header.
// So what the plain reading finds in one line holds for all of them, and no envelope needs a second description.

import { hasNonAscii, stripColours } from '../text';
import { DAY, HOUR } from '../time/calendar';
import type { Stamp } from '../time/iso';
import { type Fields, isObject } from './fields/json';
import type { Level } from './fields/levels';
import type { Format } from './format';
import type { ProgramLine } from './program-line';
import { GIVEN_FORMAT } from './records/pattern-format';
import { isTextSyntax, type Syntax } from './records/record-format';
import { type StoredLine, splitStored } from './stored-line';

export const LONGEST_TEMPLATE = 128;
const CLOCK = /(?<!\d)([01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:([.,])(\d+))?/g;

/** The least and the greatest value of each byte. */
export type ByteRanges = [least: number, most: number][];

interface Clock {
  isInSuffix: boolean;
  /** Where its hours are. */
  at: number;
  fractionDigits: number;
}

export interface Template {
  /** The line that it was learned from. */
  line: ProgramLine;
  /** For an escaped line, the prefix is of the text inside, and the suffix is what follows that. */
  prefix: ByteRanges;
  suffix: ByteRanges;
  /** Where the program's own text starts. */
  textAt: number;
  /** Whether that text had colour codes, which the prefix is without. */
  hasColours: boolean;
  /** Where the kernel goes on to look for values. */
  payloadAt: number;
  /** The time that the header gives when its clock is at 00:00:00, or NaN. */
  time: number;
  /** Whether that time stands, whatever the rest of the line says. */
  isTimeFinal: boolean;
  clock: Clock | undefined;
  level: Level | null;
  /** The paths under which the envelopes may have something. */
  envelopeKeys: Set<string> | undefined;
}

/** The header of a stored line, and the way to store a line with another. */
interface Parts {
  prefix: string;
  suffix: string;
  store(prefix: string, suffix: string): string;
}

/** `line` is what `stored` unwraps to, and `lineEnd` is its terminator. */
export function learnTemplate(
  format: Format,
  stored: string,
  line: ProgramLine,
  lineEnd: string,
): Template | undefined {
  const { program } = line;
  const syntax = program.usual?.syntax;
  const header = line.lacksMark || line.isPart ? undefined : syntax?.headerOf(line.text, program);
  const split = syntax && header && suitsGivenFormat(line, syntax) ? splitStored(format, stored) : undefined;
  if (!syntax || !header || !split) return undefined;
  const { suffix, record, store } = split;
  const hasColours = !split.text.endsWith(line.text);
  const text = hasColours ? withoutColours(format, split, line) : split.text;
  if (!text?.endsWith(line.text)) return undefined;
  // A line of prose has no header, so only the plain reading shows that this one has neither a time nor a level.
  if (syntax.name === 'prose' && (line.parsed.level !== null || !Number.isNaN(line.parsed.time))) return undefined;
  const textAt = text.length - line.text.length;
  const length = textAt + header.length;
  const parts: Parts = {
    prefix: text.slice(0, length),
    suffix,
    store: (start, end) => store(start + text.slice(length), end),
  };
  const ending = record?.writer ?? suffix;
  if (Math.max(length + 1, ending.length + 2) > LONGEST_TEMPLATE || hasNonAscii(parts.prefix + ending))
    return undefined;

  const isInHeader = isTextSyntax(syntax);
  // Behind this header is a record, whose level is not the header's.
  if (isInHeader && !line.parsed.isText) return undefined;
  const read = (changed: string): Timing | undefined => {
    const { head } = format.unwrap(changed);
    const stamp = isInHeader ? { ...head.wrap(head.parsed), end: 0 } : head.stamp;
    const isKnown =
      head.channel === line.channel && !head.lacksMark && !(stamp && program.times.isOpen(stamp as Stamp));
    return isKnown ? { time: stamp?.time ?? NaN, isTimeFinal: isInHeader || stamp?.hasZone === true } : undefined;
  };
  // On a day when the clocks change, a template serves for one hour. So does one with a clock whose hours go unchecked.
  const forDay = [...(parts.prefix + suffix).matchAll(CLOCK)].length === 1 ? learnTiming(parts, read, true) : undefined;
  const isForDay = forDay?.clock !== undefined;
  const timing = isForDay ? forDay : learnTiming(parts, read, false);
  if (!timing || (record && (timing.clock || !timing.isTimeFinal))) return undefined;
  // The time under a given key comes before an envelope's.
  const isTimeGiven = hasKeys(syntax) && program.context.given.timeKey !== undefined;
  // A spread would give each template a hidden class of its own, and the code that reads lines would be compiled anew.
  return {
    time: isTimeGiven ? NaN : (record ?? timing).time,
    isTimeFinal: timing.isTimeFinal && !isTimeGiven,
    clock: timing.clock,
    line,
    prefix: [...rangesOf(parts.prefix, isForDay), ...(header.next ? [header.next] : [])],
    suffix: suffix === '' ? exactRangesOf(ending) : rangesOf(suffix + lineEnd, isForDay),
    textAt,
    hasColours,
    envelopeKeys: line.fields && new Set(pathsOf({ ...line.hidden, ...line.fields })),
    payloadAt: textAt + header.payloadAt,
    level: isInHeader ? line.wrap(line.parsed).level : line.level,
  };
}

function pathsOf(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([key, value]) => [
    key,
    ...(isObject(value) ? pathsOf(value).map((path) => `${key}.${path}`) : []),
  ]);
}

/** Whether the syntax of the line's program still says where its values are, beside what the user has given. */
function suitsGivenFormat(line: ProgramLine, syntax: Syntax): boolean {
  const { lineFormat, timeKey, levelKey, messageKey } = line.program.context.given;
  // A line format is tried first on every line, and a key is sought in the envelope if the program has no such keys.
  if (lineFormat && line.program.usual?.name !== GIVEN_FORMAT) return false;
  return !line.isWrapped || hasKeys(syntax) || (timeKey ?? levelKey ?? messageKey) === undefined;
}

const hasKeys = ({ name }: Syntax): boolean => name === 'json' || name === 'pairs';

/** The text without the colours in its program's part, if it is then read just the same. */
function withoutColours(format: Format, { text, store }: StoredLine, line: ProgramLine): string | undefined {
  const plain = stripColours(text);
  const isInProgramsText = text.indexOf('\x1b') >= plain.length - line.text.length;
  // The kernel takes no colours off an escaped text, and JSON keeps its bytes.
  if (!isInProgramsText || text !== line.raw || line.isJson) return undefined;
  return format.unwrap(store(plain, '')).head.text === line.text ? plain : undefined;
}

type Timing = Pick<Template, 'time' | 'isTimeFinal'>;

/** Finds by trial which clock gives the time, and that the time moves with it through the whole day or hour. */
function learnTiming(
  { prefix, suffix, store }: Parts,
  read: (stored: string) => Timing | undefined,
  isForDay: boolean,
): (Timing & Pick<Template, 'clock'>) | undefined {
  const clocks = [...clocksIn(prefix, false), ...clocksIn(suffix, true)];
  const readWith = (late: Clock | undefined): Timing | undefined => {
    const set = (text: string, isInSuffix: boolean): string =>
      text.replace(CLOCK, (_, hour, point = '', fraction = '', index) => {
        const isLate = late?.isInSuffix === isInSuffix && late.at === index;
        return `${isForDay ? (isLate ? 23 : '00') : hour}:${isLate ? '59:59' : '00:00'}${point}${(isLate ? '9' : '0').repeat(fraction.length)}`;
      });
    return read(store(set(prefix, false), set(suffix, true)));
  };
  const start = readWith(undefined);
  let driver: Clock | undefined;
  for (const clock of start ? clocks : []) {
    const { time } = readWith(clock) ?? {};
    if (Object.is(time, start?.time)) continue;
    const lastMoment = (isForDay ? DAY : HOUR) - 10 ** Math.max(0, 3 - clock.fractionDigits);
    if (driver || time !== (start?.time as number) + lastMoment) return undefined;
    driver = clock;
  }
  const hours = driver && !isForDay ? Number.parseInt((driver.isInSuffix ? suffix : prefix).slice(driver.at), 10) : 0;
  return start && { ...start, time: start.time - hours * HOUR, clock: driver };
}

function clocksIn(text: string, isInSuffix: boolean): Clock[] {
  return [...text.matchAll(CLOCK)].map(({ index, 3: fraction = '' }) => ({
    isInSuffix,
    at: index,
    fractionDigits: fraction.length,
  }));
}

function exactRangesOf(text: string): ByteRanges {
  return [...text].map((character) => [character.charCodeAt(0), character.charCodeAt(0)]);
}

function rangesOf(text: string, isForDay: boolean): ByteRanges {
  const ranges = exactRangesOf(text);
  for (const { at, fractionDigits } of clocksIn(text, false)) {
    if (isForDay) ranges.splice(at, 2, [48, 50], [48, 57]);
    for (const place of [3, 6]) ranges.splice(at + place, 2, [48, 53], [48, 57]);
    ranges.fill([48, 57], at + 9, at + 9 + fractionDigits);
  }
  return ranges;
}
