// Which keys of a JSON or logfmt record hold its time, level and message.

import { stripColours } from '../text';
import type { TimestampReader } from '../time/timestamps';
import { type Fields, lookUp, textOf } from './json';
import { type Level, levelOfValue } from './levels';
import type { Parsed } from './parsed';

export interface RecordKeys {
  timeKey?: string;
  levelKey?: string;
  messageKey?: string;
}

/** In order of preference, and in any letter case. */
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

function ranking(keys: string): Map<string, number> {
  return new Map(keys.split(' ').map((key, rank) => [key, rank]));
}

export class RecordReader {
  readonly #usual: RecordKeys;
  readonly #given: RecordKeys;
  readonly #times: TimestampReader;

  /** A file's `usual` keys are tried first. Keys that the user has `given` are the only ones tried. */
  constructor(usual: RecordKeys, given: RecordKeys, times: TimestampReader) {
    this.#usual = usual;
    this.#given = given;
    this.#times = times;
  }

  read(record: Fields): Parsed {
    const parsed: Parsed = {
      time: NaN,
      level: null,
      message: '',
      stored: record,
      timeKey: undefined,
      levelKey: undefined,
      messageKey: undefined,
      isText: false,
    };
    if (!this.#tryTime(parsed, this.#given.timeKey ?? this.#usual.timeKey) && this.#given.timeKey === undefined) {
      candidates(record, TIME_KEYS).some((key) => this.#tryTime(parsed, key));
    }
    if (!tryLevel(parsed, this.#given.levelKey ?? this.#usual.levelKey) && this.#given.levelKey === undefined) {
      if (![...candidates(record, LEVEL_KEYS), 'log.level'].some((key) => tryLevel(parsed, key))) {
        parsed.level = impliedLevel(record);
      }
    }
    const isGiven = this.#given.messageKey !== undefined;
    if (!tryMessage(parsed, this.#given.messageKey ?? this.#usual.messageKey, isGiven) && !isGiven) {
      candidates(record, MESSAGE_KEYS).some((key) => tryMessage(parsed, key, false));
    }
    return parsed;
  }

  #tryTime(parsed: Parsed, key: string | undefined): boolean {
    if (key === undefined) return false;
    parsed.time = this.#times.readValue(lookUp(parsed.stored, key));
    if (Number.isNaN(parsed.time)) return false;
    parsed.timeKey = key;
    return true;
  }
}

function candidates(record: Fields, ranks: Map<string, number>): string[] {
  const rankOf = (key: string): number => ranks.get(key.toLowerCase()) ?? -1;
  return Object.keys(record)
    .filter((key) => rankOf(key) >= 0)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

function tryLevel(parsed: Parsed, key: string | undefined): boolean {
  if (key === undefined) return false;
  parsed.level = levelUnder(key, lookUp(parsed.stored, key));
  if (parsed.level !== null) parsed.levelKey = key;
  return parsed.level !== null;
}

/** `priority` and `s` are everyday names too, so only journald's and MongoDB's ways of using them count. */
export function levelUnder(key: string, value: unknown): Level | null {
  if (key === 's' && !(typeof value === 'string' && /^[FEWID]$/.test(value))) return null;
  return key === 'priority' && typeof value === 'number' ? null : levelOfValue(value);
}

/** Serilog's compact format leaves the level out when it is Information. */
function impliedLevel(record: Fields): Level | null {
  return '@t' in record && !('@l' in record) ? 'info' : null;
}

function tryMessage(parsed: Parsed, key: string | undefined, takesAnyValue: boolean): boolean {
  if (key === undefined) return false;
  const value = lookUp(parsed.stored, key);
  const message = messageOf(key, value) ?? (takesAnyValue && value !== undefined ? textOf(value) : undefined);
  if (message === undefined) return false;
  parsed.message = stripColours(message);
  parsed.messageKey = key;
  return true;
}

function messageOf(key: string, value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (!Array.isArray(value)) return typeof value === 'number' ? String(value) : undefined;
  // journald writes a message that is not plain text as its bytes, and log4js writes the arguments of the call.
  if (key === 'MESSAGE' && value.every((byte) => typeof byte === 'number')) return Buffer.from(value).toString();
  return key === 'data' && value.every((item) => typeof item === 'string') ? value.join(' ') : undefined;
}
