import { firstLineOf, stripColours } from '../text';
import { type TimeHints, TimestampReader } from '../time/timestamps';
import type { Zone } from '../time/zone';
import type { Warn } from '../warnings';
import { DEEPEST_NESTING } from './json';
import type { Level } from './levels';
import { LineParser } from './line-parser';
import type { Parsed } from './parsed';
import { type RecordKeys, RecordReader } from './record-keys';

/**
 * How lines make entries.
 * - `json`, `docker` and `lines`: each line is one.
 * - `text`: a line without a time continues the entry above.
 * - `indented-json`: a record runs from its opening brace to its closing one.
 */
export type Shape = 'json' | 'docker' | 'lines' | 'text' | 'indented-json';

/** What detection found out about a file. It is plain data, so that it can be sent to a worker. */
export interface FormatSpec {
  shape: Shape;
  usualLine?: string;
  usualKeys: RecordKeys;
  givenKeys: RecordKeys;
  /** The indentation of each record's opening brace, in `indented-json`. */
  indent: string;
  hints: TimeHints;
  /** The time of the first entry that has one. */
  firstTime?: number;
  /** False while the file is too short to be sure of. */
  settled: boolean;
}

/** Reads the entries of one file. */
export class Format {
  readonly spec: FormatSpec;
  readonly times: TimestampReader;
  readonly lines: LineParser;
  readonly isMultiLine: boolean;

  constructor(spec: FormatSpec, zone: Zone, file: string, warn: Warn) {
    this.spec = spec;
    this.isMultiLine = spec.shape === 'text' || spec.shape === 'indented-json';
    this.times = new TimestampReader(zone, spec.hints, (abbreviation) => {
      const message = `The times in ${file} are in ${abbreviation}, which could mean several zones; they were read in the configured one. Set \`timeZone\` to the writer's zone.`;
      warn({ code: 'AMBIGUOUS_DATE', message, file });
    });
    const records = new RecordReader(spec.usualKeys, spec.givenKeys, this.times);
    this.lines = new LineParser(spec.usualLine, this.times, records, () => {
      const message = `${file} has a record nested more than ${DEEPEST_NESTING} deep; it was read as plain text.`;
      warn({ code: 'LIMIT_EXCEEDED', message, file });
    });
  }

  /** Undefined if the line continues the entry above. Otherwise the entry's time, or NaN if that takes a parse. */
  opening(line: string): number | undefined {
    const { shape, indent } = this.spec;
    if (shape === 'text') {
      const time = line.charCodeAt(0) > 32 || line.charCodeAt(0) === 27 ? this.lines.timeOf(line) : NaN;
      return Number.isNaN(time) ? undefined : time;
    }
    if (shape !== 'indented-json') return NaN;
    const isInside = line.startsWith(indent) && /^(?:[\s}\]]|$)/.test(line.slice(indent.length, indent.length + 1));
    return isInside || this.isBlank(line) ? undefined : NaN;
  }

  /** Whether the line is no entry and says nothing: white space, or the bracket around an array of records. */
  isBlank(line: string): boolean {
    const first = line.charCodeAt(0);
    if (this.spec.shape === 'indented-json' && (line === '[' || line === ']')) return true;
    return line === '' || ((first <= 32 || first === 0xfeff) && line.trim() === '');
  }

  parse(raw: string): Parsed {
    const { shape } = this.spec;
    if (shape === 'text') return this.#parseText(raw);
    const parsed = this.lines.parse(shape === 'indented-json' ? raw.replace(/(?<=\})[\s,\]]{1,100}$/, '') : raw);
    return shape === 'docker' ? this.#unwrapDocker(parsed) : parsed;
  }

  /** The same as `parse(raw).level`, or undefined where that takes a parse. */
  quickLevelOf(raw: string): Level | undefined {
    return this.spec.shape === 'text' ? this.lines.quickLevelOf(raw, 0, firstLineOf(raw).length) : undefined;
  }

  #parseText(raw: string): Parsed {
    const first = firstLineOf(raw);
    const parsed = this.lines.parse(first);
    if (first.length < raw.length) parsed.message += stripColours(raw.slice(first.length));
    return parsed;
  }

  #unwrapDocker(parsed: Parsed): Parsed {
    const { log, time: _time, ...others } = parsed.stored;
    if (typeof log !== 'string') return parsed;
    return this.lines.unwrap(
      { time: parsed.time, level: null, message: '', stored: others },
      log.replace(/\r?\n$/, ''),
    );
  }
}
