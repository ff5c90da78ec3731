import type { Stamp } from '../../time/iso';
import type { TimestampReader } from '../../time/timestamps';
import type { Opened } from '../envelopes/envelope';
import type { Fields } from '../fields/json';
import type { Level } from '../fields/levels';
import type { Parsed } from '../fields/parsed';
import type { RecordKeys, RecordReader } from '../fields/record-keys';
import type { FileContext } from '../file-context';
import type { Grouping } from '../grouping/grouped-line';
import { TIMED, UNTIMED } from '../grouping/grouping';
/** What a format reads a program's lines with. */
export interface RecordContext {
  context: FileContext;
  times: TimestampReader;
  records: RecordReader;
  settings: string[];
  spec: { format?: string; hasTimes: boolean; usualKeys: RecordKeys };
  /** Reads a line that turns out to be in an envelope. */
  parseInside(opened: Opened): Parsed;
  /** True meanwhile, so that a line of nothing but envelopes cannot overflow the stack. */
  isInsideLine: boolean;
}

/** The start of a line, which settles that it is in its format. */
export interface LineHeader {
  length: number;
  /** The least and the greatest value of the byte after it, where that matters. */
  next?: [number, number];
  /** Where values may be from. */
  payloadAt: number;
}

/**
 * Where a format's values lie in the bytes. In `text`, the header gives the time and the level, and pairs may follow.
 * `prose` is text that has neither.
 */
export type Syntax = KeySyntax | PatternSyntax;

interface KeySyntax {
  name: 'json' | 'pairs' | 'text' | 'prose';
  /** Undefined if this line is not of the plain kind. */
  headerOf(line: string, reader: RecordContext): LineHeader | undefined;
}

/** The values are the named groups of a pattern that matches from the start of a line. */
export interface PatternSyntax extends Pick<KeySyntax, 'headerOf'> {
  name: 'pattern';
  pattern: RegExp;
  /** Whether a line whose time cannot be read is not in the format. */
  needsTime: boolean;
  stampOf(time: string, times: TimestampReader): Stamp | undefined;
}

export function isTextSyntax(syntax: Syntax | undefined): boolean {
  return syntax?.name === 'text' || syntax?.name === 'prose';
}

/** A way in which programs write their entries. */
export interface RecordFormat {
  name: string;
  /** Undefined if the line is not in this format. */
  read(line: string, reader: RecordContext): Parsed | undefined;
  /** How lines make entries where this is the usual format. */
  grouping(hasTimes: boolean, settings: string[]): Grouping;
  /** Whether `read` takes all the lines of an entry. Otherwise the later ones are added to the message. */
  spansLines?: boolean;
  /** Whether it is tried only where it is the usual format. */
  needsDetection?: boolean;
  /** For a format that shows in a sample as a whole, not in single lines: its settings, if this is one. */
  recognise?(lines: string[], reader: RecordContext): string[] | undefined;
  /** For a format that is built from its settings: the one to read with. */
  withSettings?(settings: string[]): RecordFormat;
  /** Lines of its own that are no entries. */
  isBlank?(line: string, reader: RecordContext): boolean;
  /** Whether each entry is one JSON object, so that its values can be found in the bytes by their keys. */
  isJson?: boolean;
  syntax?: Syntax;
  /** Shortcuts, which `read` must agree with wherever they give an answer. */
  quickTimeOf?(line: string, reader: RecordContext): number | undefined;
  quickLevelOf?(text: string, start: number, end: number, reader: RecordContext): Level | undefined;
  /** Short logs, each with what its last entry says. They are its tests. */
  samples: [log: string, time: string | null, level: Level | null, message: string, fields?: Fields][];
}

/** A line without a time continues the entry above, if entries have times. */
export function textGrouping(hasTimes: boolean): Grouping {
  return hasTimes ? TIMED : UNTIMED;
}

/** The time in the samples, with and without its milliseconds. */
export const AT = '2026-03-10T14:30:05.000Z';
export const AT_MS = '2026-03-10T14:30:05.123Z';
