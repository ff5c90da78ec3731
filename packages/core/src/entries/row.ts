import { type Fields, lookUp, setField } from '../formats/fields/json';
import type { Level } from '../formats/fields/levels';
import { lookUpInText } from '../formats/fields/message-fields';
import type { Parsed } from '../formats/fields/parsed';
import type { Format } from '../formats/format';
import { type ReportKind, withReportLevel } from '../formats/grouping/report-level';
import type { ProgramLine } from '../formats/program-line';
import { causeOf, idOfCause } from './cause';

/** The file that entries come from. */
export interface EntryFile {
  readonly path: string;
  readonly series: string;
  readonly mtimeMs?: number;
}

/** What filters and statistics ask of an entry. A scan may reuse one Row for many entries. */
export interface Row {
  /** The time that places the entry: its own, or else its predecessor's. NaN in a file with no times. */
  readonly time: number;
  readonly level: Level | null;
  readonly message: string;
  readonly raw: string;
  /** Where its stored lines start and end in the file. */
  readonly offset: number;
  readonly end: number;
  /** The lines as their program wrote them, if they are stored in an envelope. */
  readonly unwrapped: string | undefined;
  /** Where this is only the rest of an entry: all of it so far, for filters to judge. */
  readonly whole?: Row;
  /** The value of a field as it is stored. */
  stored(path: string): unknown;
  /** The same entry, safe to keep. */
  keep(): LogRecord;
}

/** An entry inside the engine. It is parsed only when something asks what it says. */
export class LogRecord implements Row {
  time = NaN;
  /** Set on entries that are shown only as the neighbours of a match. */
  isContext = false;
  /** Set on a copy that `unique` leaves out. It goes as far as the ledger, so that cursors pass it. */
  isRepeat = false;
  /** Set if this is the rest of an entry: its stored lines that came before. */
  earlier: string | undefined;
  /** Set if its first line starts an error report. */
  report: ReportKind | undefined;
  /** Set if it is known without a parse that this is a JSON record, and that `time` is under its file's usual key. */
  hasUsualTime = false;
  #whole: LogRecord | undefined;
  /** Its line, while it has only one, which spares unwrapping it again. */
  #onlyLine: ProgramLine | undefined;
  #parsed: Parsed | undefined;
  #fields: Fields | undefined;

  constructor(
    readonly file: EntryFile,
    readonly format: Format,
    public raw: string,
    readonly offset: number,
    /** Just past the entry's last line end. */
    public end: number,
    line?: ProgramLine,
  ) {
    this.#onlyLine = line;
  }

  extend(text: string, end: number): void {
    this.raw += text;
    this.end = end;
    this.#onlyLine = undefined;
  }

  get whole(): LogRecord | undefined {
    if (this.earlier === undefined) return undefined;
    this.#whole ??= new LogRecord(this.file, this.format, `${this.earlier}\n${this.raw}`, this.offset, this.end);
    this.#whole.time = this.time;
    this.#whole.report = this.report;
    return this.#whole;
  }

  get unwrapped(): string | undefined {
    return this.format.hasEnvelope ? (this.#onlyLine?.text ?? this.format.unwrap(this.raw).text) : undefined;
  }

  get parsed(): Parsed {
    this.#parsed ??= this.#parse();
    return this.#parsed;
  }

  #parse(): Parsed {
    const { format, raw, whole, report } = this;
    if (whole) return format.parseRest(raw, whole.level);
    const line = this.#onlyLine;
    const parsed = line ? line.wrap(withReportLevel(line.parsed, report)) : format.parse(raw, report);
    return format.clock ? format.clock.settle(parsed, this.offset) : parsed;
  }

  get level(): Level | null {
    const needsParse = this.#parsed || this.earlier || this.report;
    return (needsParse ? undefined : this.format.quickLevelOf(this.raw)) ?? this.parsed.level;
  }

  get message(): string {
    return this.parsed.message;
  }

  /** Everything but the time, level and message. */
  get fields(): Fields {
    if (this.#fields) return this.#fields;
    const { stored, timeKey, levelKey, messageKey } = this.parsed;
    const fields: Fields = {};
    for (const key in stored)
      if (key !== timeKey && key !== levelKey && key !== messageKey) setField(fields, key, stored[key]);
    this.#fields = fields;
    return fields;
  }

  stored(path: string): unknown {
    const { stored, isText, message, hidden } = this.parsed;
    let value = lookUp(stored, path);
    if (value === undefined && isText) value = lookUpInText(message, path);
    return value === undefined && hidden ? lookUp(hidden, path) : value;
  }

  keep(): LogRecord {
    return this;
  }

  /** A copy for output, which says something else. */
  showing(parsed: Parsed, raw: string): LogRecord {
    const copy = new LogRecord(this.file, this.format, raw, this.offset, this.end);
    copy.time = this.time;
    copy.isContext = this.isContext;
    copy.#parsed = parsed;
    return copy;
  }
}

/** Paths that mean the same in every format. */
const BUILT_IN: Record<string, (row: Row) => unknown> = {
  level: (row) => row.level ?? undefined,
  time: (row) => {
    const { time } = row.keep().parsed;
    return Number.isNaN(time) ? undefined : new Date(time).toISOString();
  },
  message: (row) => row.message || (row.keep().parsed.messageKey === undefined ? undefined : ''),
  file: (row) => row.keep().file.path,
  series: (row) => row.keep().file.series,
  offset: (row) => row.offset,
  raw: (row) => row.raw,
};

/** This one has no spelling without a colon, since `cause` is a common field. */
const CAUSE_PATH = ':cause';

export const BUILT_IN_PATHS = Object.keys(BUILT_IN);

/** The name of the built-in value that a path may give. After a colon, it is never a stored field's. */
export function builtInNameOf(path: string): string | undefined {
  const name = path.startsWith(':') ? path.slice(1) : path;
  return Object.hasOwn(BUILT_IN, name) ? name : undefined;
}

export function isBuiltInPath(path: string): boolean {
  return path === CAUSE_PATH || builtInNameOf(path) !== undefined;
}

/** How `where`, `by`, `field` and `--fields` read a path. A stored field comes before a built-in one, but for `level`. */
export function valueReader(path: string): (row: Row) => unknown {
  if (path === CAUSE_PATH) return (row) => idOfCause(causeOf(row.keep().parsed).key);
  const name = builtInNameOf(path);
  if (name === undefined) return (row) => row.stored(path);
  if (name !== path) return BUILT_IN[name];
  if (path === 'level') return (row) => row.level ?? row.stored(path);
  return (row) => {
    const record = row.keep();
    return Object.hasOwn(record.fields, path) ? record.fields[path] : BUILT_IN[path](record);
  };
}
