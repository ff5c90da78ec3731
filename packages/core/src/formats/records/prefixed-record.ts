// A JSON or logfmt record behind a prefix of times, ids, labels and a level. After prose it is part of the message.

import { headerThroughLevel } from '../fields/free-text';
import type { Fields } from '../fields/json';
import { parseLogfmt } from '../fields/logfmt';
import type { Parsed } from '../fields/parsed';
import { endOfGap, labelsIn, MOST_PREFIX_WORDS, type PrefixWord, readPrefix } from '../prefix';
import { AT, AT_MS, type RecordContext, type RecordFormat, textGrouping } from './record-format';
import { STRAY_ENVELOPE } from './stray-envelope';

/** Pairs are a record only with one of these keys, which `kernel/prefix.ts` looks for too. Seeking their ends is faster. */
const LOGGERS_PAIR = /(?:vel|lvl|msg|age)=(?<=\b(?:level|lvl|msg|message)=)/;

/** False for most lines that have none, at little cost. */
export function mayHoldRecord(line: string): boolean {
  return line.charCodeAt(line.length - 1) === 125 || LOGGERS_PAIR.test(line);
}

interface FoundRecord {
  prefix: PrefixWord[];
  start: number;
  record: Parsed;
}

export function findPrefixedRecord(line: string, { times, records }: RecordContext): FoundRecord | undefined {
  if (!mayHoldRecord(line)) return undefined;
  const prefix = readPrefix(line, times, MOST_PREFIX_WORDS, headerThroughLevel(line, times)?.payloadAt);
  const last = prefix.at(-1);
  if (!last || (last.kind === 'word' && last.isDoubtful)) return undefined;
  const start = endOfGap(line, last.end);
  const text = line.slice(start);
  const pairs = LOGGERS_PAIR.test(text) ? parseLogfmt(text) : undefined;
  const record = pairs ? records.read(pairs) : text[0] === '{' ? records.readJson(text) : undefined;
  const isFound = typeof record === 'object' && isLoggersRecord(record);
  return isFound && prefix.filter(({ isDoubtful }) => isDoubtful).length <= 1 ? { prefix, start, record } : undefined;
}

/** Behind a word that could be prose, only a record with a time, a level and a message leaves no doubt. */
export function isBeyondDoubt({ prefix, record }: FoundRecord): boolean {
  return partsOf(record) === 3 || !prefix.some(({ isDoubtful }) => isDoubtful);
}

/** Other objects are data, which may have a key such as `text`, `date`, or a `level` that is a number. */
function isLoggersRecord(record: Parsed): boolean {
  const { stored, levelKey = '', messageKey = '' } = record;
  return (
    partsOf(record) >= 2 ||
    /^(?:msg|message)$/i.test(messageKey) ||
    (levelKey === 'level' && typeof stored.level === 'string')
  );
}

function partsOf({ time, level, messageKey }: Parsed): number {
  return Number(!Number.isNaN(time)) + Number(level !== null) + Number(messageKey !== undefined);
}

/** The same fields as a line of text has: a name between the level and a dash is the logger's. */
function fieldsOfPrefix(prefix: PrefixWord[]): Fields {
  const logger = prefix.find((_, index) => prefix[index - 1]?.level && prefix[index + 1]?.text === '-');
  const context = labelsIn(prefix.filter((word) => word !== logger)).join(' ');
  return { ...(context && { context }), ...(logger && { logger: logger.text }) };
}

export const PREFIXED_RECORD: RecordFormat = {
  name: 'a record behind a prefix',
  grouping: textGrouping,
  read(line, reader) {
    const found = findPrefixedRecord(line, reader);
    if (!found) return undefined;
    // A known envelope gives its words their names.
    const enveloped = STRAY_ENVELOPE.read(line, reader);
    if (enveloped || !isBeyondDoubt(found)) return enveloped;
    const { prefix, start, record } = found;
    const text = line.slice(start);
    const parsed = reader.parseInside({
      text,
      stamp: prefix.find(({ stamp }) => stamp)?.stamp,
      level: prefix.find(({ level }) => level)?.level,
      fields: fieldsOfPrefix(prefix),
    });
    return record.messageKey === undefined ? { ...parsed, message: text } : parsed;
  },
  samples: [
    [`${AT_MS}\t8f5e-11\tINFO\t{"level":"error","message":"hi","n":7}`, AT_MS, 'error', 'hi', { n: 7 }],
    ['[2026-03-10 14:30:05] [WARN] cart - msg=hi n=7', AT, 'warn', 'hi', { logger: 'cart', n: 7 }],
  ],
};
