import { LogRecord, type Row } from '../../entries/row';
import type { Level } from '../../formats/levels';
import type { Template } from '../../formats/templates';
import type { Block } from '../../lines/blocks';
import type { OpenLog } from '../../timeline/open-log';
import { type Columns, ScannedBytes, UNKNOWN } from './columns';
/** An entry of one line, seen through its template and its columns. Whatever those cannot answer goes to the parsed line. */
export class QuickRow implements Row {
  time = NaN;
  readonly columns: Columns;
  readonly #log: OpenLog;
  #block!: Block;
  #start = 0;
  #end = 0;
  #template: Template | undefined;
  #clock = 0;
  #record: LogRecord | undefined;

  constructor(log: OpenLog, columns: Columns) {
    this.#log = log;
    this.columns = columns;
  }

  /** `bytes` are those that the kernel's positions refer to. */
  enterBlock(block: Block, bytes: Buffer): void {
    this.#block = block;
    this.columns.enter(new ScannedBytes(bytes, block.bytes));
  }

  /** The columns are moved apart. Bare JSON has no template. */
  moveTo(start: number, end: number, template: Template | undefined, clock: number): void {
    this.#start = start;
    this.#end = end;
    this.#template = template;
    this.#clock = clock;
    this.#record = undefined;
  }

  ownTime(): number {
    const template = this.#template;
    const outer = template === undefined ? NaN : template.time + this.#clock;
    if (template?.isTimeFinal) return outer;
    const time = this.columns.time();
    if (Number.isNaN(time)) return this.keep().parsed.time;
    return Number.isNaN(outer) || this.columns.hasZone ? time : outer;
  }

  get level(): Level | null {
    const level = this.columns.level();
    return level === UNKNOWN ? this.keep().level : (level ?? this.#template?.level ?? null);
  }

  get message(): string {
    const message = this.columns.message();
    return message === UNKNOWN ? this.keep().message : message;
  }

  get offset(): number {
    return this.#block.offset + this.#start;
  }

  get end(): number {
    return this.#block.offset + this.#end;
  }

  get raw(): string {
    return this.keep().raw;
  }

  get unwrapped(): string | undefined {
    return this.#log.format.bare ? undefined : this.keep().unwrapped;
  }

  stored(path: string): unknown {
    const value = this.columns.value(path);
    if (value === UNKNOWN) return this.keep().stored(path);
    const template = this.#template;
    if (!template?.envelopeKeys?.has(path)) return value;
    const outer = template.line.fields?.[path];
    // A record's own field comes before its envelope's, and a pair in a message after it.
    return value === undefined && outer !== undefined ? outer : this.keep().stored(path);
  }

  keep(): LogRecord {
    if (!this.#record) {
      const { file, format, layout } = this.#log;
      const { bytes, offset } = this.#block;
      const raw = layout.decode(bytes, this.#start, endOfText(bytes, this.#end));
      this.#record = new LogRecord(file, format, raw, offset + this.#start, offset + this.#end);
    }
    this.#record.time = this.time;
    return this.#record;
  }
}

/** Where the line that ends at `end` does so without its terminator. */
export function endOfText(bytes: Buffer, end: number): number {
  return bytes[end - 1] === 10 ? end - (bytes[end - 2] === 13 ? 2 : 1) : end;
}
