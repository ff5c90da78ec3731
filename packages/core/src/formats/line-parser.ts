import { stripColours } from '../text';
import type { TimestampReader } from '../time/timestamps';
import { findStamp, levelAfterStamp, parseFreeText } from './free-text';
import { type Fields, isObject, parseJson, TOO_DEEP } from './json';
import { type Level, levelOfValue, levelOfWord } from './levels';
import { LINE_FORMATS, type LineFormat } from './line-formats';
import { numberOrText, parseLogfmt } from './logfmt';
import type { Parsed } from './parsed';
import type { RecordReader } from './record-keys';

/** Beside the names in LINE_FORMATS, a line is one of these. */
export const JSON_LINE = 'JSON';
const LOGFMT = 'logfmt';
export const STAMPED_TEXT = 'text';
export const TEXT_THEN_RECORD = 'text, then a JSON record';
export const PREFIXED_TEXT = 'text with a prefix';

/** Patterns see no more of a line than this, which bounds their backtracking. */
const LONGEST_HEADER = 16 * 1024;
const JSON_START = /^[\s\ufeff]*\{\s*"/;

/** Reads one line in whatever format it has, trying the file's usual format first. */
export class LineParser {
  /** The format of the line that `parse` saw last, if it had one. */
  lastFormat: string | undefined;
  readonly #usual: string | undefined;
  readonly #usualFormat: LineFormat | undefined;
  readonly #times: TimestampReader;
  readonly #records: RecordReader;
  readonly #onTooDeep: () => void;

  constructor(usual: string | undefined, times: TimestampReader, records: RecordReader, onTooDeep: () => void) {
    this.#usual = usual;
    this.#usualFormat = LINE_FORMATS.find(({ name }) => name === usual);
    this.#times = times;
    this.#records = records;
    this.#onTooDeep = onTooDeep;
  }

  parse(stored: string): Parsed {
    const isJson = stored.charCodeAt(0) === 123 && stored.charCodeAt(1) === 34;
    const line = isJson ? stored : clean(stored);
    if (isJson || JSON_START.test(line)) return this.#parseJson(line);

    const usual = this.#usualFormat && this.#parseAs(this.#usualFormat, line);
    if (usual) return usual;
    const isFreeText = this.#usual === STAMPED_TEXT || this.#usual === PREFIXED_TEXT;
    let stamp = isFreeText ? findStamp(line, this.#times, false) : undefined;
    if (!stamp) {
      const structured = this.#parseStructured(line);
      if (structured) return structured;
      stamp = findStamp(line, this.#times, false);
    }
    const withRecord = stamp ? undefined : this.#parseTextThenRecord(line);
    if (withRecord) return withRecord;
    this.lastFormat = stamp && STAMPED_TEXT;
    if (!stamp && this.#usual === PREFIXED_TEXT) {
      stamp = findStamp(line, this.#times, true);
      this.lastFormat = stamp && PREFIXED_TEXT;
    }
    return parseFreeText(line, stamp);
  }

  /** The same as `parse(line).time`, with less work for the commonest lines of a text log. */
  timeOf(line: string): number {
    if (this.#usual === STAMPED_TEXT) {
      const stamp = line.includes('\x1b') ? undefined : findStamp(line, this.#times, false);
      if (stamp) return stamp.time;
    }
    return this.parse(line).time;
  }

  /** The level of the line from `start` to `end`, where that takes no parse. */
  quickLevelOf(text: string, start: number, end: number): Level | undefined {
    return this.#usual === STAMPED_TEXT ? levelAfterStamp(text, start, end, this.#times) : undefined;
  }

  /** Adds what a wrapped line says to its wrapper, whose time stands. */
  unwrap(outer: Parsed, line: string): Parsed {
    const text = clean(line);
    const json = JSON_START.test(text) ? parseJson(text) : undefined;
    const record = isObject(json) ? json : parseLogfmt(text);
    const inner = record ? this.#records.read(record) : undefined;
    if (!inner || (inner.messageKey === undefined && !isObject(json))) {
      const { level } = inner ?? this.#parseWrappedText(text);
      return { ...outer, level: outer.level ?? level, message: text, isText: true };
    }
    const time = Number.isNaN(outer.time) ? inner.time : outer.time;
    return { ...inner, time, level: inner.level ?? outer.level, stored: { ...outer.stored, ...inner.stored } };
  }

  #parseWrappedText(text: string): Parsed {
    const format = LINE_FORMATS.find(({ pattern, wraps }) => !wraps && pattern.test(text.slice(0, LONGEST_HEADER)));
    return (format && this.#parseAs(format, text)) ?? parseFreeText(text, findStamp(text, this.#times, false));
  }

  /** A malformed record has neither a time nor a level nor fields. Prefilters rely on that. */
  #parseJson(line: string): Parsed {
    // In a JSON array that has one record to a line, a comma follows each.
    const record = parseJson(line.endsWith('},') ? line.slice(0, -1) : line);
    if (record === TOO_DEEP) this.#onTooDeep();
    this.lastFormat = JSON_LINE;
    return isObject(record) ? this.#records.read(record) : { time: NaN, level: null, message: line, stored: {} };
  }

  /** winston's simple format has its time in a JSON object after the message. */
  #parseTextThenRecord(line: string): Parsed | undefined {
    const brace = line.endsWith('}') && line.charCodeAt(0) > 32 ? line.lastIndexOf(' {"') : -1;
    const record = brace < 0 ? undefined : parseJson(line.slice(brace));
    const parsed = isObject(record) ? this.#records.read(record) : undefined;
    const text = parsed && !Number.isNaN(parsed.time) ? parseFreeText(line.slice(0, brace), undefined) : undefined;
    if (!parsed || !text?.level) return undefined;
    this.lastFormat = TEXT_THEN_RECORD;
    return { ...parsed, level: text.level, levelKey: undefined, message: text.message, messageKey: undefined };
  }

  #parseStructured(line: string): Parsed | undefined {
    if (line.charCodeAt(0) <= 32) return undefined;
    for (const format of LINE_FORMATS) {
      const parsed = this.#parseAs(format, line);
      if (parsed) return parsed;
    }
    const pairs = parseLogfmt(line);
    if (!pairs) return undefined;
    this.lastFormat = LOGFMT;
    return this.#records.read(pairs);
  }

  #parseAs({ name, pattern, wraps }: LineFormat, line: string): Parsed | undefined {
    const match = pattern.exec(line.length > LONGEST_HEADER ? line.slice(0, LONGEST_HEADER) : line);
    if (!match?.groups) return undefined;
    const { time, level, priority, message, ...others } = match.groups;
    // "Mar 10 14:30:00 ERROR db: lost" is no syslog line.
    if ([others.host, others.app].some((word) => word && word === word.toUpperCase() && levelOfWord(word)))
      return undefined;
    const instant = this.#times.readValue(time);
    if (Number.isNaN(instant) && time !== '-') return undefined;

    const stored: Fields = {};
    for (const [key, value] of Object.entries(others)) if (value && value !== '-') stored[key] = numberOrText(value);
    const rest = line.slice(match[0].length);
    const parsed: Parsed = {
      time: instant,
      level: levelOfValue(priority === undefined ? level : Number(priority) % 8),
      message: message ?? rest,
      stored,
      isText: true,
    };
    const result = wraps ? this.unwrap(parsed, rest) : parsed;
    this.lastFormat = name;
    return result;
  }
}

/** Without colour codes, and without the byte-order mark that appending or concatenating leaves in mid-file. */
function clean(line: string): string {
  return stripColours(line.charCodeAt(0) === 0xfeff ? line.slice(1) : line);
}
