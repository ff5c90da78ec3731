import { isUtf8 } from 'node:buffer';
import type { Level } from '../../formats/fields/levels';
import { viewOf } from '../../kernel/value-cache';
import type { ValueCaches } from './value-caches';

/** Stands for a value that takes a parse. */
export const UNKNOWN = Symbol('unknown');

/** The bytes that the kernel's positions refer to. */
export class ScannedBytes {
  readonly view: DataView;
  readonly #stored: Buffer;
  #isUtf8: boolean | undefined;

  constructor(
    readonly bytes: Buffer,
    stored: Buffer,
  ) {
    this.view = viewOf(bytes);
    this.#stored = stored;
  }

  /** If not, how a value is decoded depends on the rest of its line. */
  get isUtf8(): boolean {
    this.#isUtf8 ??= isUtf8(this.#stored);
    return this.#isUtf8;
  }
}

/** What a program's line says, as far as the few values that the kernel found in it tell. It is moved from line to line. */
export interface Columns {
  /** The keys to find, and those whose presence alone matters. */
  readonly keys: string[];
  readonly watchedKeys: string[];
  /** Of the time that was last read. */
  readonly hasZone: boolean;
  /** Whether a line is surely an entry's start, and in this format, only if `time` can read it. */
  readonly needsTime: boolean;
  enter(scanned: ScannedBytes): void;
  /** `at` is the index in `found` of the line's first span, and the LineKind comes before it. */
  moveTo(found: Int32Array, at: number, start: number, end: number): void;
  /** NaN where that takes a parse. */
  time(): number;
  /** Null if it surely has none of its own. */
  level(): Level | null | typeof UNKNOWN;
  message(): string | typeof UNKNOWN;
  value(path: string): unknown;
}

export interface ColumnNeeds {
  paths: string[];
  needsTime: boolean;
  needsMessage: boolean;
  values: ValueCaches;
}
