import { isUtf8 } from 'node:buffer';
import { LogRecord, type Row } from '../../entries/row';
import { type Fields, lookUp, parseJson } from '../../formats/json';
import type { Level } from '../../formats/levels';
import type { ProgramFormat } from '../../formats/program-format';
import { levelUnder, rivalFirstKeys, rivalMessageKeys, rivalTimeKeys } from '../../formats/record-keys';
import { FirstKeys } from '../../kernel/first-keys';
import { LongValueCache } from '../../kernel/long-value-cache';
import { LineKind, LONGEST_NEEDLE, MOST_KEYS } from '../../kernel/scanner';
import { ValueCache, viewOf } from '../../kernel/value-cache';
import type { Block } from '../../lines/blocks';
import { hasNonAscii, stripColours } from '../../text';
import type { OpenLog } from '../../timeline/open-log';
import { TimeColumn } from './time-column';

/** Whether such a value is UTF-8 depends on the rest of its line. */
class NonAscii {
  constructor(readonly value: unknown) {}
}

/** What a run of bytes means is the same in every file, so a job's files share these. They are large, so made late. */
export class JsonValues {
  #values: ValueCache<unknown> | undefined;
  #messages: LongValueCache<string | NonAscii | undefined> | undefined;
  readonly #levelsByKey = new Map<string, ValueCache<Level | null>>();
  readonly #firstKeys = new Map<string, FirstKeys>();

  get values(): ValueCache<unknown> {
    this.#values ??= new ValueCache((text) => (hasNonAscii(text) ? new NonAscii(parseJson(text)) : parseJson(text)));
    return this.#values;
  }

  /** Undefined for a value that is not a string. */
  get messages(): LongValueCache<string | NonAscii | undefined> {
    this.#messages ??= new LongValueCache((text) => {
      if (text[0] !== '"') return undefined;
      const message = stripColours(JSON.parse(text));
      return hasNonAscii(text) ? new NonAscii(message) : message;
    });
    return this.#messages;
  }

  firstKeys(keys: string[]): FirstKeys {
    const firstKeys = this.#firstKeys.get(keys.join()) ?? new FirstKeys(keys);
    this.#firstKeys.set(keys.join(), firstKeys);
    return firstKeys;
  }

  levelsUnder(key: string): ValueCache<Level | null> {
    const levels =
      this.#levelsByKey.get(key) ??
      new ValueCache((text) => (hasNonAscii(text) ? null : levelUnder(key, parseJson(text))));
    this.#levelsByKey.set(key, levels);
    return levels;
  }
}

const NO_COLUMN = -1;
/** Eight bytes as one number. A line with two time keys is longer than that. */
const LEVEL_FIRST = Buffer.from('{"level"').readDoubleBE();

/**
 * A JSON line, seen through the few values that the scanner found in it, without being parsed. It is moved from line
 * to line. Whatever those values cannot answer goes to the parsed line.
 */
export class JsonRow implements Row {
  time = NaN;
  readonly unwrapped = undefined;
  /** The top-level keys to find. */
  readonly keys: string[] = [];
  /** The keys under which another logger may have put the time, or the message if that is needed. */
  readonly watchedKeys: string[];
  readonly #watchedColumns: number[];
  /** The keys that a line starts with if its level may be under another key. */
  readonly #rivalFirstKeys: FirstKeys | undefined;
  readonly #log: OpenLog;
  readonly #timeColumn: number;
  readonly #levelColumn: number;
  readonly #messageColumn: number;
  readonly #caches: JsonValues;
  readonly #paths: string[] = [];
  /** For each path, the columns of the keys that it may start with. */
  readonly #columns: number[][] = [];
  readonly #times: TimeColumn;
  readonly #levels: ValueCache<Level | null>;
  readonly #values: ValueCache<unknown>;

  #bytes: Buffer = Buffer.alloc(0);
  #view: DataView = new DataView(new ArrayBuffer(0));
  #blockOffset = 0;
  #isUtf8: boolean | undefined;
  #found: Int32Array = new Int32Array(0);
  /** The index in `#found` of this line's first value. */
  #at = 0;
  #start = 0;
  #end = 0;
  #record: LogRecord | undefined;

  constructor(log: OpenLog, paths: string[], caches: JsonValues, needsMessage: boolean) {
    const {
      jsonKeys,
      spec: { given, hints },
    } = log.format;
    const {
      times,
      spec: { usualKeys },
    } = log.format.bare as ProgramFormat;
    const levelKey = jsonKeys?.levelKey ?? '';
    this.#log = log;
    this.#timeColumn = this.#addColumn(jsonKeys?.timeKey ?? '');
    this.#levelColumn = this.#addColumn(levelKey);
    const messageKey = jsonKeys?.messageKey ?? '';
    this.#messageColumn = needsMessage && !messageKey.includes('.') ? this.#addColumn(messageKey) : NO_COLUMN;
    this.#caches = caches;
    for (const path of paths) {
      const columns = path.split('.').map((_, index, parts) => this.#addColumn(parts.slice(0, index + 1).join('.')));
      if (columns.includes(NO_COLUMN)) continue;
      this.#paths.push(path);
      this.#columns.push(columns);
    }
    this.watchedKeys = given.timeKey === undefined ? rivalTimeKeys(usualKeys) : [];
    if (this.#messageColumn !== NO_COLUMN && given.messageKey === undefined)
      this.watchedKeys.push(...rivalMessageKeys(usualKeys));
    this.#watchedColumns = this.keys.flatMap((key, column) => (this.watchedKeys.includes(key) ? [column] : []));
    this.#rivalFirstKeys = given.levelKey === undefined ? caches.firstKeys(rivalFirstKeys(usualKeys)) : undefined;
    this.#times = new TimeColumn(times, hints.timeFormat !== undefined);
    this.#levels = caches.levelsUnder(levelKey);
    this.#values = caches.values;
  }

  enterBlock({ bytes, offset }: Block): void {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
    this.#blockOffset = offset;
    this.#isUtf8 = undefined;
  }

  /** `found` is the scanner's result, and `index` that of the line in it. */
  moveTo(found: Int32Array, index: number, start: number): void {
    this.#found = found;
    this.#at = index + 2;
    this.#start = start;
    this.#end = found[index];
    this.#record = undefined;
  }

  ownTime(): number {
    const at = this.#at + 2 * this.#timeColumn;
    const isThere = this.#timeColumn !== NO_COLUMN && this.#found[at] !== 0 && !this.#hasRivalTime(this.#found[at]);
    const time = isThere ? this.#times.read(this.#bytes, this.#view, this.#found[at], this.#found[at + 1]) : NaN;
    return Number.isNaN(time) ? this.keep().parsed.time : time;
  }

  get level(): Level | null {
    const at = this.#at + 2 * this.#levelColumn;
    const isThere =
      this.#levelColumn !== NO_COLUMN &&
      this.#found[at] !== 0 &&
      !this.#rivalFirstKeys?.mayStart(this.#bytes, this.#view, this.#start, this.#end);
    return (
      (isThere ? this.#levels.get(this.#bytes, this.#view, this.#found[at], this.#found[at + 1]) : null) ??
      this.keep().level
    );
  }

  get message(): string {
    const at = this.#at + 2 * this.#messageColumn;
    if (this.#messageColumn === NO_COLUMN || this.#found[at] === 0 || this.#hasWatchedKey()) return this.keep().message;
    const message = this.#caches.messages.get(this.#bytes, this.#view, this.#found[at], this.#found[at + 1]);
    if (typeof message === 'string') return message;
    this.#isUtf8 ??= isUtf8(this.#bytes);
    return message && this.#isUtf8 ? (message.value as string) : this.keep().message;
  }

  get raw(): string {
    return this.keep().raw;
  }

  stored(path: string): unknown {
    for (let index = 0; index < this.#paths.length; index++) {
      if (this.#paths[index] !== path) continue;
      const columns = this.#columns[index];
      return columns.length === 1 ? this.#valueIn(columns[0]) : this.#nestedValue(path, columns);
    }
    return this.keep().stored(path);
  }

  #hasWatchedKey(): boolean {
    let hasRival = this.#found[this.#at - 1] === LineKind.hasWatchedKey;
    for (let index = 0; index < this.#watchedColumns.length; index++)
      hasRival ||= this.#found[this.#at + 2 * this.#watchedColumns[index]] !== 0;
    return hasRival;
  }

  #hasRivalTime(timeStart: number): boolean {
    if (!this.#hasWatchedKey()) return false;
    let commas = this.#view.getFloat64(this.#start) === LEVEL_FIRST ? -1 : 0;
    for (let at = this.#start; at < timeStart && commas < 1; at++) commas += Number(this.#bytes[at] === 44);
    return commas > 0;
  }

  #nestedValue(path: string, columns: number[]): unknown {
    const starts: Fields = Object.create(null);
    for (const column of columns) {
      const value = this.#valueIn(column);
      if (value !== undefined) starts[this.keys[column]] = value;
    }
    return lookUp(starts, path);
  }

  keep(): LogRecord {
    if (!this.#record) {
      const { file, format, layout } = this.#log;
      const bytes = this.#bytes;
      let textEnd = this.#end;
      if (bytes[textEnd - 1] === 10) textEnd -= bytes[textEnd - 2] === 13 ? 2 : 1;
      const offset = this.#blockOffset;
      this.#record = new LogRecord(
        file,
        format,
        layout.decode(bytes, this.#start, textEnd),
        offset + this.#start,
        offset + this.#end,
      );
    }
    this.#record.time = this.time;
    return this.#record;
  }

  #valueIn(column: number): unknown {
    const at = this.#at + 2 * column;
    const start = this.#found[at];
    if (start === 0) return undefined;
    const value = this.#values.get(this.#bytes, this.#view, start, this.#found[at + 1]);
    if (typeof value !== 'object' || !(value instanceof NonAscii)) return value;
    this.#isUtf8 ??= isUtf8(this.#bytes);
    return this.#isUtf8 ? value.value : this.keep().parsed.stored[this.keys[column]];
  }

  #addColumn(key: string): number {
    if (this.keys.includes(key)) return this.keys.indexOf(key);
    const fits = key !== '' && key.length <= LONGEST_NEEDLE && !hasNonAscii(key) && this.keys.length < MOST_KEYS;
    return fits ? this.keys.push(key) - 1 : NO_COLUMN;
  }
}
