// Which keys of a JSON or logfmt record hold its time, level and message.

import { stripColours } from '../../text';
import type { TimestampReader } from '../../time/timestamps';
import { type Fields, firstValuesOf, isObject, lookUp, parseJson, TOO_DEEP, textOf } from './json';
import { LEVELS, type Level, levelOfValue } from './levels';
import { findLogger, keysInOrder, LOGGERS, type Logger } from './loggers';
import { levelOfStatus, nestedLevelPath } from './outlying-levels';
import type { Parsed } from './parsed';

export interface RecordKeys {
  timeKey?: string;
  levelKey?: string;
  messageKey?: string;
  /** Among a file's usual keys: the one that its records start with. */
  firstKey?: string;
}

/** For records of no known logger: in order of preference, and in any letter case. */
const TIME_KEYS = ranking(
  '@timestamp timestamp time ts @t datetime __realtime_timestamp asctime date t instant timemillis starttime ' +
    'time_iso8601 time_local eventtime logtime timecreated',
);
const LEVEL_KEYS = ranking(
  'level_name levelname level log.level severity @l @level loglevel log_level lvl severity_text severitytext ' +
    'leveldisplayname priority s',
);
const MESSAGE_KEYS = ranking(
  'msg message @m @message renderedmessage @mt messagetemplate short_message event log text data',
);
/** Where a record with no level or message of its own may have one a step further down. */
const WRAPPERS = ['log', 'fields', '@fields', 'record', 'payload', 'event', 'data', 'meta', 'metadata'];
const NO_KEYS: string[] = [];

const LOGGERS_TIME_KEYS = topLevelKeysFor('time');
const LOGGERS_MESSAGE_KEYS = topLevelKeysFor('message');
const LEVEL_KEYS_BY_FIRST_KEY = levelKeysByFirstKey();

function topLevelKeysFor(role: 'time' | 'message'): Set<string> {
  const keys = new Set<string>();
  for (const logger of LOGGERS) for (const path of logger[role]) keys.add(path.split('.')[0]);
  return keys;
}

function levelKeysByFirstKey(): Map<string, string[]> {
  const levelKeys = new Map<string, string[]>();
  for (const { opensWith = ['level', 'time', 'name'], level } of LOGGERS)
    for (const key of opensWith) levelKeys.set(key, (levelKeys.get(key) ?? NO_KEYS).concat(level[0]));
  return levelKeys;
}

function ranking(keys: string): Map<string, number> {
  return new Map(keys.split(' ').map((key, rank) => [key, rank]));
}

/** The name of the logger that wrote the record, if it is a known one. */
export function loggerOf(record: Fields): string | undefined {
  return findLogger(withFirstValues(record), keysInOrder(record))?.name;
}

export function usualKeysOf(records: Parsed[]): RecordKeys {
  return {
    timeKey: commonest(records.map(({ timeKey }) => timeKey)),
    levelKey: commonest(records.map(({ levelKey }) => levelKey)),
    messageKey: commonest(records.map(({ messageKey }) => messageKey)),
    firstKey: commonest(records.map(({ stored }) => keysInOrder(stored)[0])),
  };
}

export function commonest(values: (string | undefined)[]): string | undefined {
  if (values.every((value) => value === values[0])) return values[0];
  const counts = new Map<string, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

// The next three say when a file's usual key may be a look-alike, in terms that a scan can check without a parse.

/** The usual time key stands unless a record has one of these, and even then if no key but `level` precedes it. */
export function rivalTimeKeys(usual: RecordKeys): string[] {
  return [...LOGGERS_TIME_KEYS].filter((key) => key !== usual.timeKey);
}

/** Text under the usual message key stands unless a record has one of these. A path may be one dotted key. */
export function rivalMessageKeys(usual: RecordKeys): string[] {
  const keys = new Set([...LOGGERS_MESSAGE_KEYS, ...LOGGERS.flatMap(({ message }) => message)]);
  return [...keys].filter((key) => key !== usual.messageKey);
}

/** The usual level key stands unless a record starts with one of these. */
export function rivalFirstKeys(usual: RecordKeys): string[] {
  return [...LEVEL_KEYS_BY_FIRST_KEY.keys()].filter((key) => isRivalFirstKey(key, usual));
}

function isRivalFirstKey(key: string, { firstKey, levelKey }: RecordKeys): boolean {
  return key !== firstKey && LEVEL_KEYS_BY_FIRST_KEY.get(key)?.some((other) => other !== levelKey) === true;
}

/** Whether some logger puts its time or message there, and it is not the usual key for that. */
function isRivalKey(key: string, { timeKey, messageKey }: RecordKeys): boolean {
  return (key !== timeKey && LOGGERS_TIME_KEYS.has(key)) || (key !== messageKey && LOGGERS_MESSAGE_KEYS.has(key));
}

export class RecordReader {
  readonly #usual: RecordKeys;
  readonly #given: RecordKeys;
  readonly #times: TimestampReader;
  readonly #hasGivenKeys: boolean;
  /** For each position, the last key there that was no rival. It spares a look in the set. */
  readonly #keysWithoutRival: string[] = [];

  /**
   * Keys that the user has `given` are the only ones tried. Otherwise those of a known logger come first, then the
   * file's `usual` ones, and then whatever has a likely name.
   */
  constructor(usual: RecordKeys, given: RecordKeys, times: TimestampReader) {
    this.#usual = usual;
    this.#given = given;
    this.#times = times;
    this.#hasGivenKeys = (given.timeKey ?? given.levelKey ?? given.messageKey) !== undefined;
  }

  /** Undefined if the text is not one JSON object. */
  readJson(text: string): Parsed | typeof TOO_DEEP | undefined {
    const record = parseJson(text);
    if (record === TOO_DEEP) return TOO_DEEP;
    return isObject(record) ? this.read(record) : undefined;
  }

  /** Of a repeated key the first value is the logger's, and the last stays among the fields. */
  read(record: Fields): Parsed {
    const firstValues = firstValuesOf(record);
    if (!firstValues) return this.#read(record);
    const parsed = this.#read(withFirstValues(record));
    parsed.stored = record;
    for (const role of ['timeKey', 'levelKey', 'messageKey'] as const) {
      const key = parsed[role];
      if (key !== undefined && Object.hasOwn(firstValues, key) && firstValues[key] !== record[key])
        parsed[role] = undefined;
    }
    return parsed;
  }

  #read(record: Fields): Parsed {
    const parsed: Parsed = {
      time: NaN,
      hasZone: undefined,
      lacksDay: undefined,
      level: null,
      message: '',
      stored: record,
      timeKey: undefined,
      levelKey: undefined,
      messageKey: undefined,
      isText: false,
    };
    const usual = this.#usual;
    const given = this.#given;
    const keys = keysInOrder(record);
    if (this.#readUsual(parsed, keys)) return parsed;

    const logger = findLogger(record, keys);
    if (given.timeKey !== undefined) this.#tryTime(parsed, given.timeKey);
    else this.#findTime(parsed, keys, logger);

    if (given.levelKey !== undefined) tryLevel(parsed, given.levelKey);
    else if (isRivalFirstKey(keys[0], usual) || !tryLevel(parsed, usual.levelKey)) this.#findLevel(parsed, logger);

    if (given.messageKey !== undefined) tryAnyMessage(parsed, given.messageKey);
    else this.#findMessage(parsed, logger);
    return parsed;
  }

  /** Whether the usual keys decide in a record with these keys, as long as their values can be read. */
  trustsUsualKeys(keys: string[]): boolean {
    if (this.#hasGivenKeys || isRivalFirstKey(keys[0], this.#usual)) return false;
    const plain = this.#keysWithoutRival;
    for (let index = 0; index < keys.length; index++) {
      if (keys[index] === plain[index]) continue;
      if (isRivalKey(keys[index], this.#usual)) return false;
      plain[index] = keys[index];
    }
    return true;
  }

  /** Most records have the usual keys and nothing that could beat them, so it does not matter who wrote them. */
  #readUsual(parsed: Parsed, keys: string[]): boolean {
    if (!this.trustsUsualKeys(keys)) return false;
    const { timeKey, levelKey, messageKey } = this.#usual;
    return tryMessage(parsed, messageKey) && tryLevel(parsed, levelKey) && this.#tryTime(parsed, timeKey);
  }

  #findTime(parsed: Parsed, keys: string[], logger: Logger | undefined): void {
    const { timeKey } = this.#usual;
    if (keys[keys[0] === 'level' ? 1 : 0] === timeKey && this.#tryTime(parsed, timeKey)) return;
    for (const key of logger?.time ?? NO_KEYS) if (this.#tryTime(parsed, key)) return;
    if (!this.#tryTime(parsed, timeKey)) candidates(parsed.stored, TIME_KEYS).some((key) => this.#tryTime(parsed, key));
  }

  #tryTime(parsed: Parsed, key: string | undefined): boolean {
    if (key === undefined) return false;
    const value = lookUp(parsed.stored, key);
    let stamp = this.#times.readStamp(value);
    if (stamp?.lacksDay && key !== this.#given.timeKey) {
      // A time of day gives way to a whole date under another key, or joins a day under one.
      const others = candidates(parsed.stored, TIME_KEYS).map((other) => parsed.stored[other]);
      if (others.some((other) => this.#times.readStamp(other)?.lacksDay === false)) return false;
      const joined = others.map((day) =>
        typeof day === 'string' ? this.#times.readStamp(`${day} ${value}`) : undefined,
      );
      stamp = joined.find(Boolean) ?? stamp;
    }
    if (!stamp) return false;
    parsed.time = stamp.time;
    parsed.hasZone = stamp.hasZone;
    parsed.lacksDay = stamp.lacksDay;
    parsed.timeKey = key;
    return true;
  }

  #findLevel(parsed: Parsed, logger: Logger | undefined): void {
    const record = parsed.stored;
    const isAt = (key: string | undefined): boolean => tryLevel(parsed, key);
    if (logger?.level.some(isAt)) return;
    if (logger?.scale) parsed.level = (typeof record.level === 'number' && logger.scale[record.level]) || null;
    else if (logger?.impliedLevel && !(logger.level[0] in record)) parsed.level = logger.impliedLevel;
    else if (!isAt(this.#usual.levelKey) && !candidates(record, LEVEL_KEYS).some(isAt)) findOutlyingLevel(parsed);
  }

  #findMessage(parsed: Parsed, logger: Logger | undefined): void {
    for (const key of logger?.message ?? NO_KEYS) if (tryAnyMessage(parsed, key)) return;
    if (tryMessage(parsed, this.#usual.messageKey)) return;
    const keys = candidates(parsed.stored, MESSAGE_KEYS);
    if (keys.some((key) => tryMessage(parsed, key))) return;
    if (keys.some((key) => /^(?:msg|message)$/i.test(key) && tryAnyMessage(parsed, key))) return;
    nestedPaths(parsed.stored, ['message', 'msg']).some((key) => tryMessage(parsed, key));
  }
}

function withFirstValues(record: Fields): Fields {
  return { ...record, ...firstValuesOf(record) };
}

function candidates(record: Fields, ranks: Map<string, number>): string[] {
  const rankOf = (key: string): number => ranks.get(key.toLowerCase()) ?? -1;
  return Object.keys(record)
    .filter((key) => rankOf(key) >= 0)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

function nestedPaths(record: Fields, keys: string[]): string[] {
  return WRAPPERS.filter((wrapper) => isObject(record[wrapper])).flatMap((wrapper) =>
    keys.map((key) => `${wrapper}.${key}`),
  );
}

function findOutlyingLevel(parsed: Parsed): void {
  const record = parsed.stored;
  if (nestedPaths(record, ['level', 'severity']).some((path) => tryLevel(parsed, path))) return;
  // Without a time, the record is more likely data, such as an API's answer.
  if (parsed.timeKey === undefined || tryLevel(parsed, nestedLevelPath(record))) return;
  // `status` never becomes the level's key, so it stays a field and no shortcut takes a 500 there for a level.
  parsed.level = levelOfStatus(record.status);
}

function tryLevel(parsed: Parsed, key: string | undefined): boolean {
  if (key === undefined) return false;
  parsed.level = levelUnder(key, lookUp(parsed.stored, key));
  if (parsed.level !== null) parsed.levelKey = key;
  return parsed.level !== null;
}

/** The level that a value stands for, where some keys have a scale of their own. */
export function levelUnder(key: string, value: unknown): Level | null {
  if (isObject(value)) return levelOfValue(value.name ?? value.label ?? value.text ?? value);
  switch (key) {
    // These are everyday names too, so only MongoDB's and journald's ways of using them count.
    case 's':
      return typeof value === 'string' && /^(?:[FEWI]|D[1-5]?)$/.test(value) ? levelOfValue(value[0]) : null;
    case 'priority':
      return typeof value === 'number' ? null : levelOfValue(value);
    // OpenTelemetry has four numbers to a level, and names them like `SEVERITY_NUMBER_WARN2`.
    case 'severityNumber':
    case 'severity_number':
    case 'SeverityNumber':
      if (typeof value === 'object') return null;
      if (Number.isFinite(Number(value))) return LEVELS[Math.ceil(Number(value) / 4) - 1] ?? null;
      return levelOfValue(/TRACE|DEBUG|INFO|WARN|ERROR|FATAL/i.exec(String(value))?.[0]);
    // Python counts from 10 for DEBUG to 50 for CRITICAL.
    case 'levelno':
      return typeof value === 'number' && value > 0 ? LEVELS[Math.min(Math.floor(value / 10), 5)] : null;
    // Google Cloud counts from 100 for DEBUG, with 300 for NOTICE.
    case 'severity':
      if (typeof value !== 'number' || value < 100 || value > 800) return levelOfValue(value);
      return LEVELS[Math.min(Math.floor(value / 100) - Number(value >= 300), 5)];
    default:
      return levelOfValue(value);
  }
}

function tryMessage(parsed: Parsed, key: string | undefined): boolean {
  return key !== undefined && setMessage(parsed, key, messageOf(key, lookUp(parsed.stored, key)));
}

/** For a key that surely holds the message: an object gives the text inside it, or else its JSON. */
function tryAnyMessage(parsed: Parsed, key: string): boolean {
  const value = lookUp(parsed.stored, key);
  if (value === undefined || value === null) return false;
  const inner = isObject(value)
    ? ['text', 'message', 'msg'].find((name) => typeof value[name] === 'string')
    : undefined;
  if (inner !== undefined) return tryMessage(parsed, `${key}.${inner}`);
  return setMessage(parsed, key, messageOf(key, value) ?? textOf(value));
}

function setMessage(parsed: Parsed, key: string, message: string | undefined): boolean {
  if (message === undefined) return false;
  parsed.message = stripColours(message);
  parsed.messageKey = key;
  return true;
}

function messageOf(key: string, value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (!Array.isArray(value)) return typeof value === 'number' ? String(value) : undefined;
  // journald writes a message that is not plain text as its bytes, and log4js and consola write the call's arguments.
  if (key === 'MESSAGE' && value.every((byte) => typeof byte === 'number')) return Buffer.from(value).toString();
  if (key === 'args') return value.map(textOf).join(' ');
  return key === 'data' && typeof value[0] === 'string' ? value.map(textOf).join(' ') : undefined;
}
