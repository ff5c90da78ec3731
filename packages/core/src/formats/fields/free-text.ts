// Text with a timestamp near its start, and perhaps a level among the next few words.

import { stripColours } from '../../text';
import type { Stamp } from '../../time/iso';
import { type TimeHints, TimestampReader } from '../../time/timestamps';
import type { Zone } from '../../time/zone';
import type { LineHeader } from '../records/record-format';
import { type Header, plainLevelAt, readHeader } from './header';
import type { Fields } from './json';
import { type Level, levelOfWord, startsWithPaddedLevel } from './levels';
import type { Parsed } from './parsed';
import { isDateInSentence } from './sentences';

const SAMPLED_LINES = 30;
const FURTHEST_STAMP = 300;
/** Further on, ten digits are more likely an id. */
const FURTHEST_EPOCH = 80;
const LEVEL_THEN_SPACE = /^[[<( ]?([A-Za-z]{3,11}) *[\]>):]?[ \t|:-]*[[(]?/;
/** What Docker Compose, pm2 and their like put before a line. */
const LABEL = /^(?:[\w|.-]{1,60} *\| *|\[[\w .-]{1,60}\] )\[?/;
/** A level's letter, Redis's process and role, and auditd's `type=LOGIN msg=audit(`. */
const SHORT_PREFIX =
  /^(?:(?:\[[VTDIWEFC]\]?|[DIWEF]) ?\[?|\d{1,10}:[MSCX] |(?:\w{1,20}=\S{1,100} ){0,3}(?:\w{1,20}=)?\w{1,20}\((?=\d{10}\.\d+:))/;
const TIME_LABEL = /^(?:[#*;-]{1,3} ?|\[)?(?:time(?:stamp)?|date(?:[ /-]?time)?|ts) ?[:=]\s*[[("]?/i;
const WORD_START = /(?:[\s[(|"=,;<{@#]|(?<=[A-Za-z]):)+/g;
const REDIS_PROCESS = /^(?:\d+:[MSCX]|\[\d+\])$/;
const REDIS_LEVELS: Record<string, Level | undefined> = {
  ' . ': 'debug',
  ' - ': 'debug',
  ' * ': 'info',
  ' # ': 'warn',
};
const AUDIT_SERIAL = /:(\d{1,15})\)/y;
/** Not the client of an access log's line, after which come a user and a time. */
const LOGGER_THEN_DASH = /([^\s]{1,200}) +- (?!\S+ \[\d\d\/[A-Z][a-z]{2}\/)/y;

type FoundStamp = Stamp & { start: number };

/** With `anyPrefix`, a few words of any kind may come first; without, only a bracket, a level or a label. */
export function findStamp(line: string, times: TimestampReader, anyPrefix: boolean): FoundStamp | undefined {
  const first = line.charCodeAt(0);
  const stamp = stampAt(line, Number(opensStamp(first)), times);
  if (stamp || (first <= 32 && !startsWithPaddedLevel(line))) return stamp;

  const level = LEVEL_THEN_SPACE.exec(line);
  return (
    (level && levelOfWord(level[1]) ? stampAt(line, level[0].length, times) : undefined) ??
    stampAfter(LABEL, line, times) ??
    stampAfter(SHORT_PREFIX, line, times) ??
    (times.isDated ? undefined : labelledStamp(line, times)) ??
    (anyPrefix ? stampAfterWords(line, times) : undefined)
  );
}

/** The hint `isDated` for a file with these first lines: whether most of those that open with a time have a date. */
export function isDatedText(lines: string[], zone: Zone, hints: TimeHints): boolean {
  const sample = lines.slice(0, SAMPLED_LINES).map((line) => stripColours(line.slice(0, FURTHEST_STAMP)));
  const count = (isDated: boolean): number => {
    const times = new TimestampReader(zone, { ...hints, isDated });
    return sample.filter((line) => findStamp(line, times, false)).length;
  };
  const dated = count(true);
  return dated > 0 && (dated * 2 >= sample.length || dated * 2 >= count(false));
}

function stampAfter(prefix: RegExp, line: string, times: TimestampReader): FoundStamp | undefined {
  const match = prefix.exec(line);
  return match ? stampAt(line, match[0].length, times) : undefined;
}

/** "Time: 00:00:05" is how long something took. */
function labelledStamp(line: string, times: TimestampReader): FoundStamp | undefined {
  const stamp = stampAfter(TIME_LABEL, line, times);
  return stamp?.lacksDay ? undefined : stamp;
}

function stampAfterWords(line: string, times: TimestampReader): FoundStamp | undefined {
  let timeOfDay: FoundStamp | undefined;
  for (const { index, 0: gap } of line.slice(0, FURTHEST_STAMP).matchAll(WORD_START)) {
    const stamp = stampAt(line, index + gap.length, times);
    if (!stamp || (index > FURTHEST_EPOCH && /^[\d.]+$/.test(line.slice(stamp.start, stamp.end)))) continue;
    if (isDateInSentence(line, stamp.start, stamp.end)) continue;
    if (!stamp.lacksDay) return stamp;
    // A clock in mid-line may be a duration, or the end of a date that was not understood.
    const isHeader = gap.endsWith('[') || plainLevelAt(line, stamp.end) !== undefined;
    if (isHeader && !/\d[-/. ][^\s\]]*\d,?$/.test(line.slice(Math.max(0, index - 20), index))) timeOfDay ??= stamp;
  }
  return timeOfDay;
}

const opensStamp = (code: number): boolean => code === 91 || code === 40 || code === 60 || code === 34;
const closesStamp = (code: number): boolean => code === 93 || code === 41 || code === 62 || code === 34;

/**
 * The level of the line from `start` to `end`, if it has the commonest form: a timestamp, and directly a level.
 * `parseFreeText` would find the same.
 */
export function levelAfterStamp(text: string, start: number, end: number, times: TimestampReader): Level | undefined {
  const first = text.charCodeAt(start);
  // A brace may start a record, and a space a continuation line.
  if (first <= 32 || first >= 123) return undefined;
  const isEnclosed = opensStamp(first);
  const stamp = times.readAt(text, start + Number(isEnclosed));
  if (!stamp || stamp.end >= end) return undefined;
  return plainLevelAt(text, stamp.end + Number(isEnclosed && closesStamp(text.charCodeAt(stamp.end))));
}

function stampAt(line: string, start: number, times: TimestampReader): FoundStamp | undefined {
  const stamp = times.readAt(line, start);
  return stamp && { time: stamp.time, end: stamp.end, hasZone: stamp.hasZone, lacksDay: stamp.lacksDay, start };
}

const CERTAIN_LEVEL =
  /\b(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL|CRITICAL|SEVERE)[\]:]?$|^ \[?(?:debug|info|warn|error)[\]:]+$/;

const AFTER_DASH: [number, number][] = [[46, 255]];
const AFTER_DASH_BUT_N: [number, number][] = [
  [46, 109],
  [111, 255],
];

/** The time and the level at the start of a line, if nothing further on could change them. */
export function headerThroughLevel(line: string, times: TimestampReader): LineHeader | undefined {
  const first = line.charCodeAt(0);
  const stamp = first <= 32 || first >= 123 ? undefined : stampAt(line, Number(opensStamp(first)), times);
  if (!stamp) return undefined;
  const afterStamp = stamp.end + Number(stamp.start > 0 && closesStamp(line.charCodeAt(stamp.end)));
  const header = readHeader(line, afterStamp, true);
  if (!header || line[header.end] !== ' ') return undefined;
  const { end } = header;
  const words = line.slice(afterStamp, end);
  // A bracket that is still open could close anywhere.
  const isCertain = plainLevelAt(line, afterStamp) || (CERTAIN_LEVEL.test(words) && !/[[(][^\])]*$/.test(words));
  if (!isCertain) return undefined;
  // In Python's `debug - ERROR - message`, a level in lower case names the logger.
  if (!/[a-z][\]:]+$/.test(words) || plainLevelAt(line, afterStamp)) return { length: end + 1, payloadAt: end };
  // After `error:`, an n may start the `null` of a logged value.
  const ranges = words.endsWith('error:') ? AFTER_DASH_BUT_N : AFTER_DASH;
  const code = line.charCodeAt(end + 1);
  const next = ranges.find(([least, most]) => code >= least && code <= most);
  return next && { length: end + 1, next, payloadAt: end };
}

/** `readHeaderAt` finds the level after the time. */
export function parseFreeText(line: string, stamp: FoundStamp | undefined, readHeaderAt = readHeader): Parsed {
  const stored: Fields = {};
  if (!stamp) {
    const header = readHeader(line, 0, false);
    return {
      time: NaN,
      hasZone: false,
      lacksDay: false,
      level: header?.level ?? null,
      message: header?.context === '' ? line.slice(skipGap(line, header.end)) : line,
      stored,
      isText: true,
    };
  }
  const prefix = stamp.start > 1 ? line.slice(0, stamp.start).replace(/[\s[(|"=:-]+$/, '') : '';
  let afterStamp = stamp.end + Number(stamp.start > 0 && closesStamp(line.charCodeAt(stamp.end)));
  let marked: Header | undefined;
  if (prefix !== '') {
    AUDIT_SERIAL.lastIndex = stamp.end;
    const serial = AUDIT_SERIAL.exec(line);
    if (serial) {
      stored.serial = Number(serial[1]);
      afterStamp = AUDIT_SERIAL.lastIndex;
    }
    marked = redisHeader(line, prefix, afterStamp);
  }
  const early = prefix === '' ? undefined : readHeader(prefix, 0, true);
  const header = early ? undefined : (marked ?? readHeaderAt(line, afterStamp, true));
  const before = early ? `${early.context} ${prefix.slice(early.end)}`.trim() : prefix;
  const context = header?.context ? `${before} ${header.context}`.trim() : before;
  if (context !== '') stored.context = context;

  let start = skipGap(line, header?.end ?? afterStamp);
  LOGGER_THEN_DASH.lastIndex = start;
  const logger = header ? LOGGER_THEN_DASH.exec(line) : null;
  if (logger) {
    stored.logger = logger[1];
    start = LOGGER_THEN_DASH.lastIndex;
  }
  return {
    time: stamp.time,
    hasZone: stamp.hasZone,
    lacksDay: stamp.lacksDay,
    level: (early ?? header)?.level ?? null,
    message: line.slice(start),
    stored,
    isText: true,
  };
}

/** Redis's marks are everyday punctuation, so they count only after its process. Many logs have `[7] time - `. */
function redisHeader(line: string, prefix: string, at: number): Header | undefined {
  const mark = line.slice(at, at + 3);
  const level = REDIS_PROCESS.test(prefix) && !(prefix[0] === '[' && mark === ' - ') ? REDIS_LEVELS[mark] : undefined;
  return level && { level, context: '', end: at + 2 };
}

const GAP = /\s*(?:(?:[|:]|-{1,3})(?:\s+|$))?/y;

function skipGap(line: string, at: number): number {
  GAP.lastIndex = at;
  GAP.test(line);
  return GAP.lastIndex;
}
