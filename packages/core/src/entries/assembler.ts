import type { Format } from '../formats/format';
import type { Lines } from '../lines/split';
import { type EntryFile, LogRecord } from './row';

/** Past this many bytes, an entry's further lines start a new entry. */
export const LONGEST_ENTRY = 16 * 1024 * 1024;

export interface AssemblerOutput {
  /** Gets each whole entry. Its `time` is set only if that took no parse. */
  entry(record: LogRecord): void;
  lineTooLong(offset: number): void;
  entryTooLong(): void;
}

/** Joins lines into entries. Blank lines are no entries, and do not trail one, unless `keepsBlankLines`. */
export class Assembler {
  format: Format;
  readonly #file: EntryFile;
  readonly #output: AssemblerOutput;
  readonly #keepsBlankLines: boolean;
  #open: LogRecord | undefined;
  /** Blank lines that belong to the open entry if more of it follows. */
  #blanks = '';

  constructor(file: EntryFile, format: Format, output: AssemblerOutput, keepsBlankLines: boolean) {
    this.#file = file;
    this.format = format;
    this.#output = output;
    this.#keepsBlankLines = keepsBlankLines;
  }

  /** The entry that may yet get more lines. */
  get open(): LogRecord | undefined {
    return this.#open;
  }

  add({ texts, bounds, offset }: Lines): void {
    for (let index = 0; index < texts.length; index++) {
      const text = texts[index];
      if (text === null) this.#output.lineTooLong(offset + bounds[2 * index]);
      else this.#addLine(text, offset + bounds[2 * index], offset + bounds[2 * index + 1]);
    }
  }

  flush(): void {
    const record = this.#open;
    this.#open = undefined;
    this.#blanks = '';
    if (record) this.#output.entry(record);
  }

  #addLine(text: string, start: number, end: number): void {
    const { format } = this;
    const open = this.#open;
    if (!this.#keepsBlankLines && format.isBlank(text)) {
      if (open && end - open.offset <= LONGEST_ENTRY) this.#blanks += `\n${text}`;
      return;
    }
    const time = format.opening(text);
    if (open && time === undefined) {
      if (end - open.offset <= LONGEST_ENTRY) {
        open.raw += `${this.#blanks}\n${text}`;
        open.end = end;
        this.#blanks = '';
        return;
      }
      this.#output.entryTooLong();
    }
    if (open) this.flush();
    const record = new LogRecord(this.#file, format, text, start, end);
    record.time = time ?? NaN;
    if (format.isMultiLine) this.#open = record;
    else this.#output.entry(record);
  }
}

/** An entry's own time, or NaN. */
export function ownTime(record: LogRecord): number {
  return record.format.spec.shape === 'text' ? record.time : record.parsed.time;
}
