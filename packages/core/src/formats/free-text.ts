// Text with a timestamp near its start, and perhaps a level among the next few words.
import type { Stamp } from '../time/iso';
import type { TimestampReader } from '../time/timestamps';
import { plainLevelAt, readHeader } from './header';
import type { Fields } from './json';
import { type Level, levelOfWord } from './levels';
import type { Parsed } from './parsed';

const FURTHEST_STAMP = 80;
const LEVEL_THEN_SPACE = /^[[<(]?([A-Za-z]{3,11}) *[\]>):]?[ \t|:-]*[[(]?/;
/** What Docker Compose, pm2 and their like put before a line. */
const LABEL = /^(?:[\w|.-]{1,60} *\| *|\[[\w .-]{1,60}\] )\[?/;
const WORD_START = /[\s[(|"=]+/g;
const LOGGER_THEN_DASH = /([^\s]{1,200}) +- /y;

type FoundStamp = Stamp & { start: number };

/** With `anyPrefix`, a few words of any kind may come first; without, only a bracket, a level or a label. */
export function findStamp(line: string, times: TimestampReader, anyPrefix: boolean): FoundStamp | undefined {
  const first = line.charCodeAt(0);
  const stamp = stampAt(line, Number(opensStamp(first)), times);
  if (stamp || first <= 32) return stamp;

  const level = LEVEL_THEN_SPACE.exec(line);
  const afterLevel = level && levelOfWord(level[1]) ? stampAt(line, level[0].length, times) : undefined;
  const label = afterLevel ? null : LABEL.exec(line);
  const afterPrefix = label ? stampAt(line, label[0].length, times) : afterLevel;
  if (afterPrefix || !anyPrefix) return afterPrefix;
  const start = line.slice(0, FURTHEST_STAMP);
  for (const { index, 0: gap } of start.matchAll(WORD_START)) {
    const later = stampAt(line, index + gap.length, times);
    if (later) return later;
  }
  return undefined;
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

export function parseFreeText(line: string, stamp: FoundStamp | undefined): Parsed {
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
  const afterStamp = stamp.end + Number(stamp.start > 0 && closesStamp(line.charCodeAt(stamp.end)));
  const early = prefix === '' ? undefined : readHeader(prefix, 0, true);
  const header = early ? undefined : readHeader(line, afterStamp, true);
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

const GAP = /\s*(?:(?:[|:]|-{1,3})(?:\s+|$))?/y;

function skipGap(line: string, at: number): number {
  GAP.lastIndex = at;
  GAP.test(line);
  return GAP.lastIndex;
}
