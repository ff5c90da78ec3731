import type { Level } from '../../formats/fields/levels';
import { REQUEST_FIELDS } from '../../formats/fields/request-line';
import type { Program } from '../../formats/program-line';
import type { PatternSyntax } from '../../formats/records/record-format';
import { MOST_KEYS } from '../../kernel/scanner';
import type { ValueCache } from '../../kernel/value-cache';
import { hasNonAscii } from '../../text';
import { RepeatedTimes } from '../repeated-times';
import { type ColumnNeeds, type Columns, type ScannedBytes, UNKNOWN } from './columns';
import type { PatternValues } from './pattern-values';

const NO_COLUMN = -1;
const ROLES = ['time', 'level', 'message'];

/** The groups of a format's pattern. `patternFormat`'s `read` is their reference. */
export class PatternColumns implements Columns {
  /** The groups to find. */
  readonly keys: string[];
  readonly watchedKeys: string[] = [];
  readonly needsTime: boolean;
  /** Undefined if the kernel cannot match the pattern. */
  readonly program: Uint8Array | undefined;
  hasZone = false;
  readonly #groups: string[];
  readonly #timeColumn: number;
  readonly #levelColumn: number;
  readonly #messageColumn: number;
  readonly #times: RepeatedTimes = new RepeatedTimes(this);
  readonly #reader: Program['times'];
  readonly #stampOf: PatternSyntax['stampOf'];
  readonly #caches: PatternValues;
  /** By column. */
  readonly #values: ValueCache<unknown>[] = [];

  #scanned!: ScannedBytes;
  #found: Int32Array = new Int32Array(0);
  #at = 0;
  #matchEnd = 0;
  #end = 0;

  constructor({ pattern, needsTime, stampOf }: PatternSyntax, { times }: Program, { paths, values }: ColumnNeeds) {
    this.#groups = [...pattern.source.matchAll(/\(\?<(\w+)>/g)].map(([, name]) => name);
    this.keys = [...new Set([...ROLES, ...paths])].filter((name) => this.#groups.includes(name)).slice(0, MOST_KEYS);
    [this.#timeColumn, this.#levelColumn, this.#messageColumn] = ROLES.map((role) => this.keys.indexOf(role));
    this.needsTime = needsTime;
    this.#caches = values.patterns;
    this.program = this.#caches.programOf(pattern, this.keys, this.#messageColumn === NO_COLUMN);
    this.#reader = times;
    this.#stampOf = stampOf;
  }

  timeOf(text: string): number {
    const stamp = this.#stampOf(text, this.#reader);
    this.hasZone = stamp?.hasZone === true;
    return stamp && !this.#reader.isOpen(stamp) ? stamp.time : NaN;
  }

  enter(scanned: ScannedBytes): void {
    this.#scanned = scanned;
  }

  moveTo(found: Int32Array, at: number, matchEnd: number, end: number): void {
    this.#found = found;
    this.#at = at;
    this.#matchEnd = matchEnd;
    this.#end = end;
  }

  time(): number {
    if (this.#isEmpty(this.#timeColumn)) return NaN;
    const { bytes, view } = this.#scanned;
    return this.#times.get(bytes, view, this.#startOf(this.#timeColumn), this.#endOf(this.#timeColumn));
  }

  level(): Level | null {
    return this.#isEmpty(this.#levelColumn) ? null : this.#cached(this.#caches.levels, this.#levelColumn);
  }

  message(): string | typeof UNKNOWN {
    const column = this.#messageColumn;
    const { bytes } = this.#scanned;
    if (column !== NO_COLUMN)
      return this.#isEmpty(column) ? UNKNOWN : bytes.toString('latin1', this.#startOf(column), this.#endOf(column));
    const rest = bytes.toString('latin1', this.#matchEnd, this.#end - Number(bytes[this.#end - 1] === 13));
    return hasNonAscii(rest) ? UNKNOWN : rest;
  }

  value(path: string): unknown {
    const column = this.keys.indexOf(path);
    if (column === NO_COLUMN) return this.#groups.includes(path) || this.#mayBeInMessage(path) ? UNKNOWN : undefined;
    if (column === this.#timeColumn || column === this.#levelColumn || column === this.#messageColumn) return UNKNOWN;
    this.#values[column] ??= this.#caches.valuesOf(path);
    const value = this.#isEmpty(column) ? undefined : this.#cached(this.#values[column], column);
    return value === undefined && this.#mayBeInMessage(path) ? UNKNOWN : value;
  }

  /** As a pair, in an object, or in a request line. */
  #mayBeInMessage(path: string): boolean {
    if (REQUEST_FIELDS.includes(path)) return true;
    const column = this.#messageColumn;
    const isRest = column === NO_COLUMN;
    if (!isRest && this.#isEmpty(column)) return true;
    const { bytes } = this.#scanned;
    const last = path.charCodeAt(path.length - 1);
    const end = isRest ? this.#end : this.#endOf(column);
    for (let at = isRest ? this.#matchEnd : this.#startOf(column); at < end; at++)
      if (bytes[at] === 123 || (bytes[at] === 61 && (bytes[at - 1] === last || last > 127))) return true;
    return false;
  }

  #cached<Value>(cache: ValueCache<Value>, column: number): Value {
    return cache.get(this.#scanned.bytes, this.#scanned.view, this.#startOf(column), this.#endOf(column));
  }

  #isEmpty(column: number): boolean {
    return column === NO_COLUMN || this.#startOf(column) === this.#endOf(column);
  }

  #startOf(column: number): number {
    return this.#found[this.#at + 2 * column];
  }

  #endOf(column: number): number {
    return this.#found[this.#at + 2 * column + 1];
  }
}
