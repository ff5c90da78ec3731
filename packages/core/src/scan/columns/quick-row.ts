import { LogRecord, type Row } from '../../entries/row';
import type { Level } from '../../formats/fields/levels';
import type { Template } from '../../formats/templates';
import type { Block } from '../../lines/blocks';
import type { OpenLog } from '../../timeline/open-log';
import { type Columns, ScannedBytes, UNKNOWN } from './columns';
import { LineDecoder } from './line-decoder';
/** An entry of one line, seen through its template and its columns. Whatever those cannot answer goes to the parsed line. */
export class QuickRow implements Row {
  time = NaN;
  readonly columns: Columns;
  readonly #log: OpenLog;
  readonly #lines: LineDecoder;
  #block!: Block;
  #start = 0;
  #end = 0;
  #template: Template | undefined;
  #quickTime = NaN;
  #record: LogRecord | undefined;

  constructor(log: OpenLog, columns: Columns) {
    this.#log = log;
    this.columns = columns;
    this.#lines = new LineDecoder(log.layout);
  }

  /** `bytes` are those that the kernel's positions refer to. */
  enterBlock(block: Block, bytes: Buffer): void {
    this.#block = block;
    this.#lines.enter(block.bytes);
    this.columns.enter(new ScannedBytes(bytes, block.bytes));
  }

  /** The time of the line that the columns are at, or NaN where that takes a parse. Bare JSON has no template. */
  quickTime(template: Template | undefined, clock: number): number {
    const outer = template === undefined ? NaN : template.time + clock;
    if (template?.isTimeFinal && !this.columns.needsTime) return outer;
    const time = this.columns.time();
    const isOwn = Number.isNaN(time) || Number.isNaN(outer) || (this.columns.hasZone && !template?.isTimeFinal);
    return isOwn ? time : outer;
  }

  /** The columns are moved apart. */
  moveTo(start: number, end: number, template: Template | undefined, quickTime: number): void {
    this.#start = start;
    this.#end = end;
    this.#template = template;
    this.#quickTime = quickTime;
    this.#record = undefined;
  }

  ownTime(): number {
    const time = this.#quickTime;
    return Number.isNaN(time) && !this.#template?.isTimeFinal ? this.keep().parsed.time : time;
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
    return this.#log.format.hasEnvelope ? this.keep().unwrapped : undefined;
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
      const { file, format } = this.#log;
      const { offset } = this.#block;
      const raw = this.#lines.decode(this.#start, this.#end);
      this.#record = new LogRecord(file, format, raw, offset + this.#start, offset + this.#end);
      this.#record.hasUsualTime = this.#template === undefined && !Number.isNaN(this.#quickTime);
    }
    this.#record.time = this.time;
    return this.#record;
  }
}
