import type { Level } from '../formats/fields/levels';
import type { LogRecord } from './row';

/** One event in a log, with the lines that continue it. */
export interface Entry {
  /** `null` when the entry has no time of its own. */
  time: Date | null;
  level: Level | null;
  message: string;
  /** Everything else that the entry says. */
  fields: Record<string, unknown>;
  /** The text as stored, with LF between its lines. */
  raw: string;
  file: string;
  /** Where it starts in its file, in bytes after decompression. */
  offset: number;
  /** Pass it as `after` to go on from here. It is computed when read. */
  readonly cursor: string;
}

class PublicEntry implements Entry {
  time: Date | null;
  level: Level | null;
  message: string;
  fields: Record<string, unknown>;
  raw: string;
  file: string;
  offset: number;
  readonly #cursorAt: (index: number) => string;
  readonly #index: number;

  constructor(record: LogRecord, cursorAt: (index: number) => string, index: number) {
    const { time, level, message } = record.parsed;
    this.time = Number.isNaN(time) ? null : new Date(time);
    this.level = level;
    this.message = message;
    this.fields = record.fields;
    this.raw = record.raw;
    this.file = record.file.path;
    this.offset = record.offset;
    this.#cursorAt = cursorAt;
    this.#index = index;
  }

  get cursor(): string {
    return this.#cursorAt(this.#index);
  }
}

export function toEntry(record: LogRecord, cursorAt: (index: number) => string, index: number): Entry {
  return new PublicEntry(record, cursorAt, index);
}
