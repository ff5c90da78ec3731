import type { Stamp } from '../../time/iso';
import type { Fields } from '../fields/json';
import type { Level } from '../fields/levels';

/** What one envelope says about the line inside it. */
export interface Opened {
  text: string;
  stamp?: Stamp;
  level?: Level | null;
  fields?: Fields;
  /** Values that became the text, time or level. */
  hidden?: Fields;
  /** Lines of one program share a format. */
  program?: string;
  /** Lines of one writer share an open entry. By default, a program is one writer. */
  writer?: string;
  /** Whether the text goes on in the writer's next line. */
  isPart?: boolean;
  /** Whether this part may instead be the last that its program wrote, which lacked a line end. */
  mayBeLast?: boolean;
  /** Whether the runtime left the program's line out, so that `text` only stands in for it. */
  isLeftOut?: boolean;
}

/** Docker and containerd split a line into parts of this many bytes. */
const FULL_PART = 16 * 1024;

export function isShortPart(text: string): boolean {
  return Buffer.byteLength(text) < FULL_PART;
}

export interface StampReader {
  readAt(text: string, at: number): Stamp | undefined;
  readStamp(value: unknown): Stamp | undefined;
}

/** What a sample shows of the text inside a supposed envelope. */
export interface Evidence {
  /** The first line that seemed to have it. */
  line: string;
  /** The share of the texts that are a record, or start with a time or another envelope. */
  structured: number;
  /** The share that start with a level. */
  levelled: number;
  hasStackFrame: boolean;
}

export interface RecordEnvelopeKeys {
  text: string;
  time: string;
  /** All the others that `open` looks at. Lines that agree in these have the same writer and level. */
  writer: string[];
}

/** What a runtime puts around each line of a program. */
export interface Envelope {
  name: string;
  /** Undefined if the line does not have it. */
  open(line: string, times: StampReader): Opened | undefined;
  /** Set where a program's own text can look the same. Without it, a line that opens is proof enough. */
  isLikely?(evidence: Evidence): boolean;
  /** Whether long lines are stored in parts. */
  splitsLines?: boolean;
  /** Whether only the first line of each write may have it. */
  marksFirstLine?: boolean;
  /** Whether a logger may start its entries so. A line without it then continues the entry above. */
  mayStartEntry?: boolean;
  /** What it may hold, from the outermost in, for a program that the sample did not show. */
  mayHold?: Envelope[];
  /** Whether it is one line of a JSON log, which otherwise would be read as a record. */
  isRecord?: boolean;
  /** What comes before the text, if that is a JSON string which ends with its line end. */
  escapedAfter?: string;
  /** Set if it is a record with its keys in any order, and a time in microseconds since 1970. */
  keys?: RecordEnvelopeKeys;
  /** Where a line has this, its text may differ from what is stored. */
  escapeMark?: string;
  /** Stored lines, each with the text inside it and some of its fields. They are its tests. */
  samples: [line: string, text: string, fields?: Fields][];
}
