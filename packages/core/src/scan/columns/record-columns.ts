import { type Fields, lookUp } from '../../formats/fields/json';
import type { Level } from '../../formats/fields/levels';
import { rivalFirstKeys, rivalMessageKeys, rivalTimeKeys } from '../../formats/fields/record-keys';
import { REQUEST_FIELDS } from '../../formats/fields/request-line';
import type { Program } from '../../formats/program-line';
import { isTextSyntax } from '../../formats/records/record-format';
import type { FirstKeys } from '../../kernel/first-keys';
import { LineKind, LONGEST_NEEDLE, MOST_KEYS } from '../../kernel/scanner';
import type { ValueCache } from '../../kernel/value-cache';
import { hasNonAscii } from '../../text';
import { type ColumnNeeds, type Columns, type ScannedBytes, UNKNOWN } from './columns';
import { TimeColumn } from './time-column';
import { NonAscii, type SyntaxValues } from './value-caches';

const NO_COLUMN = -1;
/** Eight bytes as one number. A line with two time keys is longer than that. */
const LEVEL_FIRST = Buffer.from('{"level"').readDoubleBE();
/** Text has these as fields of its header. */
const HEADER_PATHS = ['context', 'logger'];

/** The values under keys: of a JSON record, of logfmt, or of the pairs in a message. */
export class RecordColumns implements Columns {
  readonly keys: string[] = [];
  /** The keys under which another logger may have put the time, or the message if that is needed. */
  readonly watchedKeys: string[] = [];
  readonly needsTime: boolean;
  readonly #watchedColumns: number[];
  /** The keys that a JSON line starts with if its level may be under another key. */
  readonly #rivalFirstKeys: FirstKeys | undefined;
  readonly #separator: number;
  readonly #isText: boolean;
  readonly #timeColumn: number;
  readonly #levelColumn: number;
  readonly #messageColumn: number;
  readonly #paths: string[] = [];
  /** For each path, the columns of the keys that it may start with. */
  readonly #columns: number[][] = [];
  readonly #times: TimeColumn;
  readonly #caches: SyntaxValues;
  readonly #levelKey: string;
  #levels: ValueCache<Level | null> | undefined;
  #values: ValueCache<unknown> | undefined;

  #scanned!: ScannedBytes;
  #bytes!: Buffer;
  #view!: DataView;
  #found: Int32Array = new Int32Array(0);
  #at = 0;
  #start = 0;
  #end = 0;

  constructor({ usual, spec, context, times }: Program, { paths, needsMessage, values }: ColumnNeeds) {
    const { given, hints } = context;
    const syntax = usual?.syntax?.name;
    const isText = isTextSyntax(usual?.syntax);
    const keyFor = (role: 'timeKey' | 'levelKey' | 'messageKey'): string =>
      isText ? '' : (given[role] ?? spec.usualKeys[role] ?? '');
    this.#isText = isText;
    this.#separator = syntax === 'json' ? 44 : 32;
    this.#caches = syntax === 'json' ? values.json : values.pairs;
    this.needsTime = syntax === 'pairs' && spec.hasTimes;
    this.#levelKey = keyFor('levelKey');
    this.#timeColumn = this.#addColumn(keyFor('timeKey'));
    this.#levelColumn = this.#addColumn(this.#levelKey);
    this.#messageColumn =
      needsMessage && !keyFor('messageKey').includes('.') ? this.#addColumn(keyFor('messageKey')) : NO_COLUMN;
    for (const path of paths.filter((path) => !isText || !HEADER_PATHS.includes(path))) {
      const columns = path.split('.').map((_, index, parts) => this.#addColumn(parts.slice(0, index + 1).join('.')));
      if (columns.includes(NO_COLUMN)) continue;
      this.#paths.push(path);
      this.#columns.push(columns);
    }
    if (!isText && given.timeKey === undefined) this.watchedKeys.push(...rivalTimeKeys(spec.usualKeys));
    if (this.#messageColumn !== NO_COLUMN && given.messageKey === undefined)
      this.watchedKeys.push(...rivalMessageKeys(spec.usualKeys));
    this.#watchedColumns = this.keys.flatMap((key, column) => (this.watchedKeys.includes(key) ? [column] : []));
    const hasRivals = syntax === 'json' && given.levelKey === undefined;
    this.#rivalFirstKeys = hasRivals ? values.firstKeys(rivalFirstKeys(spec.usualKeys)) : undefined;
    this.#times = new TimeColumn(times, hints.timeFormat !== undefined, this.#caches.decode);
  }

  get hasZone(): boolean {
    return this.#times.hasZone;
  }

  enter(scanned: ScannedBytes): void {
    this.#scanned = scanned;
    this.#bytes = scanned.bytes;
    this.#view = scanned.view;
  }

  moveTo(found: Int32Array, at: number, start: number, end: number): void {
    this.#found = found;
    this.#at = at;
    this.#start = start;
    this.#end = end;
  }

  time(): number {
    const at = this.#at + 2 * this.#timeColumn;
    const isThere = this.#timeColumn !== NO_COLUMN && this.#found[at] !== 0 && !this.#hasRivalTime(this.#found[at]);
    return isThere ? this.#times.read(this.#bytes, this.#view, this.#found[at], this.#found[at + 1]) : NaN;
  }

  level(): Level | null | typeof UNKNOWN {
    if (this.#isText) return null;
    const at = this.#at + 2 * this.#levelColumn;
    const found = this.#found;
    if (this.#levelColumn === NO_COLUMN || found[at] === found[at + 1]) return UNKNOWN;
    if (this.#rivalFirstKeys?.mayStart(this.#bytes, this.#view, this.#start, this.#end)) return UNKNOWN;
    this.#levels ??= this.#caches.levelsUnder(this.#levelKey);
    return this.#levels.get(this.#bytes, this.#view, found[at], found[at + 1]) ?? UNKNOWN;
  }

  message(): string | typeof UNKNOWN {
    const at = this.#at + 2 * this.#messageColumn;
    const found = this.#found;
    if (this.#messageColumn === NO_COLUMN || found[at] === found[at + 1] || this.#hasWatchedKey()) return UNKNOWN;
    const message = this.#caches.messages.get(this.#bytes, this.#view, found[at], found[at + 1]);
    if (typeof message === 'string') return message;
    return message && this.#scanned.isUtf8 ? (message.value as string) : UNKNOWN;
  }

  value(path: string): unknown {
    if (this.#found[this.#at - 1] === LineKind.hasOtherFields) return UNKNOWN;
    for (let index = 0; index < this.#paths.length; index++) {
      if (this.#paths[index] !== path) continue;
      const columns = this.#columns[index];
      const value = columns.length === 1 ? this.#valueIn(columns[0]) : this.#nestedValue(path, columns);
      return value === undefined && this.#isText && REQUEST_FIELDS.includes(path) ? UNKNOWN : value;
    }
    return UNKNOWN;
  }

  #hasWatchedKey(): boolean {
    let hasRival = this.#found[this.#at - 1] === LineKind.hasWatchedKey;
    for (let index = 0; index < this.#watchedColumns.length; index++)
      hasRival ||= this.#found[this.#at + 2 * this.#watchedColumns[index]] !== 0;
    return hasRival;
  }

  #hasRivalTime(timeStart: number): boolean {
    if (!this.#hasWatchedKey()) return false;
    let keysBefore = this.#view.getFloat64(this.#start) === LEVEL_FIRST ? -1 : 0;
    for (let at = this.#start; at < timeStart && keysBefore < 1; at++)
      keysBefore += Number(this.#bytes[at] === this.#separator);
    return keysBefore > 0;
  }

  #nestedValue(path: string, columns: number[]): unknown {
    const starts: Fields = Object.create(null);
    for (const column of columns) {
      const value = this.#valueIn(column);
      if (value === UNKNOWN) return value;
      if (value !== undefined) starts[this.keys[column]] = value;
    }
    return lookUp(starts, path);
  }

  #valueIn(column: number): unknown {
    const at = this.#at + 2 * column;
    const start = this.#found[at];
    const end = this.#found[at + 1];
    if (start === end) return start === 0 ? undefined : '';
    this.#values ??= this.#caches.values;
    const value = this.#values.get(this.#bytes, this.#view, start, end);
    if (typeof value !== 'object' || !(value instanceof NonAscii)) return value;
    return this.#scanned.isUtf8 ? value.value : UNKNOWN;
  }

  #addColumn(key: string): number {
    if (this.keys.includes(key)) return this.keys.indexOf(key);
    const fits = key !== '' && key.length <= LONGEST_NEEDLE && !hasNonAscii(key) && this.keys.length < MOST_KEYS;
    return fits ? this.keys.push(key) - 1 : NO_COLUMN;
  }
}
