import { dateOf, type Occurrences } from '../patterns/occurrences';

/** The errors that have one cause. */
export interface ErrorGroup {
  /** Such as `TypeError`. */
  type: string | null;
  /** The first line, with `<*>` where it varies within the group. */
  message: string;
  /** The innermost frame of the program's own code in the newest entry. */
  frame: string | null;
  count: number;
  /** How many of them were crashes. */
  crashes: number;
  first: Date | null;
  last: Date | null;
  /** The names of the series that hold it. */
  series: string[];
  /** The start of the newest entry's message and stack. */
  example: string;
  /** An expression that selects exactly this group's entries. */
  filter: string;
}

export type CauseRow = Occurrences &
  Omit<ErrorGroup, 'first' | 'last'> & {
    /** The program's next frame, which tells apart two causes that have one `frame`. */
    caller: string | null;
  };

export interface CauseReport {
  /** The commonest first. */
  causes: CauseRow[];
  /** All the errors, whichever causes are listed. */
  all: Occurrences;
  /** How many of them came with a new cause once there was no room for more. */
  ungrouped: number;
}

export function toErrorGroup(row: CauseRow): ErrorGroup {
  const { type, message, frame, count, crashes, first, last, series, example, filter } = row;
  return { type, message, frame, count, crashes, first: dateOf(first), last: dateOf(last), series, example, filter };
}
