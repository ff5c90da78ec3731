// What grouping needs to know of a line, and what a format must tell it.

import type { TimestampReader } from '../../time/timestamps';
import type { Level } from '../fields/levels';
import type { Parsed } from '../fields/parsed';
import type { ShapedLine } from './line-shapes';

/** The lines of one write reach the runtime together, so after this long a line is another write. */
export const LONGEST_WRITE_MS = 5000;

/** What a line is to the report that it is in. `grouping.ts` says which entry a first line joins. */
export type Role =
  /** The first line of a report that says that the process died. */
  | 'crash'
  /** The first line of one that it may have died of, or that a logger may have written under its own line. */
  | 'uncaught'
  /** The first line of any other, if it starts with the report. */
  | 'error'
  | 'javaError'
  /** The same, if it starts with words of the program's own. */
  | 'labelledError'
  /** The first line of a stack or a warning that is no error. */
  | 'notice'
  | 'inside';

/** The part of a `ProgramLine` that the rules of grouping may look at. That class says what each member means. */
export interface GroupedLine extends ShapedLine {
  readonly program: { readonly grouping: Grouping; readonly times: TimestampReader };
  readonly channel: string;
  readonly role: Role | undefined;
  readonly time: number;
  readonly ownTime: number;
  readonly ownLevel: Level | null;
  readonly parsed: Parsed;
  readonly isIndented: boolean;
  readonly isJson: boolean;
  readonly isWrapped: boolean;
  readonly lacksMark: boolean;
  readonly standsAlone: boolean;
}

/** The entry that a writer's next line may continue. */
export interface Above<Line extends GroupedLine = GroupedLine> {
  head: Line;
  last: Line;
  /** Whether it holds a stack, or any other part of an error report. */
  hasReport: boolean;
  /** Whether a line of it ended in an opening bracket, and only indented lines have come since. */
  hasOpenBracket: boolean;
  unindentedLines: number;
}

/** A format's own rules. Those for error reports come before them. */
export interface Grouping {
  /** Whether the line starts an entry whatever entry is above it. */
  starts(line: GroupedLine): boolean;
  /** Asked only of other lines. */
  continues(line: GroupedLine, above: Above): boolean;
  /** Whether nothing can continue an entry with this first line. */
  isComplete?(head: GroupedLine): boolean;
  /** Whether an entry may have any number of unindented lines. */
  isUnbounded?: boolean;
  /** Whether the writer has plainly not finished the entry. */
  isUnfinished?(above: Above): boolean;
  /** Whether a record's values may hold line ends, so that what looks like a report is only ever a value. */
  quotesLineEnds?: boolean;
}

/** Whether a line is a logger's own, so that nothing in it is a runtime's. */
export function isRecord(line: GroupedLine): boolean {
  return line.isJson || line.program.grouping.quotesLineEnds === true || line.standsAlone;
}
