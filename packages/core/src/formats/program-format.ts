import { firstLineOf, stripColours } from '../text';
import type { DateOrder } from '../time/spellings';
import type { TimestampReader } from '../time/timestamps';
import { clean } from './clean';
import type { Opened } from './envelopes/envelope';
import { openUsualTimes } from './envelopes/time';
import type { Level } from './fields/levels';
import type { Parsed } from './fields/parsed';
import { type RecordKeys, RecordReader } from './fields/record-keys';
import { addRequestFields } from './fields/request-line';
import type { FileContext } from './file-context';
import type { Grouping } from './grouping/grouped-line';
import { BY_FIRST_LINE } from './grouping/grouping';
import { type Program, ProgramLine } from './program-line';
import { JSON_LINES } from './records/json-lines';
import { givenLineFormat } from './records/pattern-format';
import { PREFIXED_RECORD } from './records/prefixed-record';
import type { RecordFormat } from './records/record-format';
import { RECORD_FORMATS } from './records/table';
import { PLAIN_TEXT, PREFIXED_TEXT, STAMPED_TEXT } from './records/text';

const FORMATS_BY_NAME = new Map<string | undefined, RecordFormat>(
  RECORD_FORMATS.map((format) => [format.name, format]),
);
const EVIDENT_FORMATS = RECORD_FORMATS.filter(({ needsDetection }) => !needsDetection);

/** What detection found out about the lines of one program. */
export interface ProgramSpec {
  /** The name of its usual format. Without one, the sample showed too little of it. */
  format?: string;
  hasTimes: boolean;
  usualKeys: RecordKeys;
  /** What its format learned from the sample, such as the names of columns. */
  settings?: string[];
  dateOrder?: DateOrder;
  isDated?: boolean;
  /** Whether a time in a runtime's usual form is an envelope on any line, as after `pm2 restart --time`. */
  mayGainTimes?: boolean;
}

/** Reads the entries of one program. A line may be in any format, and its usual one is tried first. */
export class ProgramFormat implements Program {
  readonly spec: ProgramSpec;
  readonly context: FileContext;
  readonly usual: RecordFormat | undefined;
  readonly grouping: Grouping;
  readonly times: TimestampReader;
  readonly records: RecordReader;
  readonly settings: string[];
  /** The format of the line that `parse` saw last. */
  lastFormat: RecordFormat = PLAIN_TEXT;
  isInsideLine = false;
  /** The user's `lineFormat`. */
  readonly #givenFormat: RecordFormat | undefined;
  #signature: string | undefined;
  #formats: RecordFormat[] | undefined;

  constructor(spec: ProgramSpec, context: FileContext) {
    const givenFormat = context.given.lineFormat && givenLineFormat(context.given.lineFormat);
    this.spec = spec;
    this.context = context;
    this.#givenFormat = givenFormat;
    this.settings = spec.settings ?? [];
    this.times = context.timesWith({ order: spec.dateOrder, isDated: spec.isDated });
    this.records = new RecordReader(spec.usualKeys, context.given, this.times);
    const named = givenFormat && givenFormat.name === spec.format ? givenFormat : FORMATS_BY_NAME.get(spec.format);
    this.usual = named?.withSettings?.(this.settings) ?? named;
    this.grouping = this.usual ? this.usual.grouping(spec.hasTimes, this.settings) : BY_FIRST_LINE;
  }

  /** In the order in which they are tried. */
  #listFormats(): RecordFormat[] {
    const { usual } = this;
    const preferred = [
      this.#givenFormat,
      usual?.spansLines ? usual : undefined,
      JSON_LINES,
      // Free text would take a record for its message.
      usual === STAMPED_TEXT || usual === PREFIXED_TEXT ? PREFIXED_RECORD : undefined,
      usual === PLAIN_TEXT ? undefined : usual,
    ];
    const first = preferred.filter(
      (format, index): format is RecordFormat => format !== undefined && preferred.indexOf(format) === index,
    );
    return first.concat(EVIDENT_FORMATS.filter((format) => !first.includes(format)));
  }

  /** Equal for programs that are read alike. */
  get signature(): string {
    this.#signature ??= JSON.stringify(this.spec);
    return this.#signature;
  }

  /** `text` is a whole entry, without colour codes. */
  parse(text: string): Parsed {
    const opened = this.#openGainedTime(text);
    if (opened) {
      const lines = text.split('\n').map((line) => this.#openGainedTime(line)?.text ?? line);
      return this.parseInside({ ...opened, text: lines.join('\n') });
    }
    const first = firstLineOf(text);
    this.#formats ??= this.#listFormats();
    for (const format of this.#formats) {
      const parsed = format.read(format.spansLines ? text : first, this);
      if (!parsed) continue;
      this.lastFormat = format;
      if (parsed.isText) addRequestFields(parsed);
      if (first.length < text.length && !format.spansLines) parsed.message += stripColours(text.slice(first.length));
      return parsed;
    }
    throw new Error('Plain text is a format that every line has.');
  }

  /** Takes off a time that the start of the file did not show, so that grouping sees the line bare. */
  takeOffGainedTime(line: ProgramLine): void {
    const opened = this.#openGainedTime(line.text);
    if (opened) line.enter(opened);
  }

  #openGainedTime(text: string): Opened | undefined {
    const first = text.charCodeAt(0);
    const mayOpen = first >= 48 && first <= 57 && this.spec.mayGainTimes && !this.usual?.spansLines;
    return mayOpen ? openUsualTimes(text, this.context.envelopeTimes) : undefined;
  }

  parseInside(opened: Opened): Parsed {
    const line = new ProgramLine(opened.text, this);
    line.enter({ ...opened, text: clean(opened.text) });
    this.isInsideLine = true;
    const { parsed } = line;
    this.isInsideLine = false;
    return line.wrap(parsed);
  }

  /** Whether the line is no entry and says nothing. */
  isBlank(text: string): boolean {
    return (!(text.charCodeAt(0) > 32) && !/\S/.test(text)) || (this.usual?.isBlank?.(text, this) ?? false);
  }

  isGivenStart(text: string): boolean {
    return this.#givenFormat?.read(text, this) !== undefined;
  }

  /** The same as `parse(text).time`, or undefined where that takes a parse. */
  quickTimeOf(text: string): number | undefined {
    return this.#givenFormat || this.#openGainedTime(text) ? undefined : this.usual?.quickTimeOf?.(text, this);
  }

  /** The same for the level of the line from `start` to `end`. */
  quickLevelOf(text: string, start: number, end: number): Level | undefined {
    if (this.#givenFormat || this.#openGainedTime(text.slice(start, end))) return undefined;
    return this.usual?.quickLevelOf?.(text, start, end, this);
  }
}
