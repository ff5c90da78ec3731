// How the lines of one writer make entries.

import type { ProgramLine } from '../program-line';
import { isInStack, isStackFrame, mayBeInStack, opensStack, PYTHON_TRACEBACK } from './stacks';
/** The entry that a writer's next line may continue. */
export interface Above {
  head: ProgramLine;
  last: ProgramLine;
  hasStackFrame: boolean;
  hasTraceback: boolean;
  unindentedLines: number;
}

export interface Grouping {
  /** Whether the line starts an entry whatever is above it. Reading can begin there. */
  starts(line: ProgramLine): boolean;
  /** Asked only of other lines. */
  continues(line: ProgramLine, above: Above): boolean;
  /** Whether nothing can continue an entry with this first line. */
  isComplete?(head: ProgramLine): boolean;
  /** Whether an entry may have any number of unindented lines. */
  isUnbounded?: boolean;
  /** Whether the writer has plainly not finished the entry. */
  isUnfinished?(above: Above): boolean;
}

/** Where it is a guess that unindented lines continue an entry, the guess ends after this many. */
export const MOST_GUESSED_LINES = 200;
/** The lines of one write reach the runtime together, so after this long an unindented line is another write. */
const LONGEST_WRITE_MS = 5000;

const isSameWrite = (line: ProgramLine, { last }: Above): boolean =>
  line.isIndented || !(line.time - last.time > LONGEST_WRITE_MS);
const hasOpenBrace = ({ head, last }: Above): boolean => head.text === '{' && !last.text.startsWith('}');
const isUnindentedStart = (line: ProgramLine): boolean => !line.isIndented && !mayBeInStack(line.text);

function continuesStack(line: ProgramLine, above: Above, takesAnyIndent: boolean): boolean {
  const { head, last, hasStackFrame } = above;
  if (hasOpenBrace(above)) return line.isIndented || line.text.startsWith('}');
  // Python's logging puts a traceback directly under the error that it belongs to.
  if (line.text === PYTHON_TRACEBACK && last === head && head.parsed.level === 'error') return true;
  if (!line.isIndented)
    return isInStack(line.text, above.hasTraceback ? PYTHON_TRACEBACK : head.text, last.text, last !== head);
  return hasStackFrame || isStackFrame(line.text) || (takesAnyIndent && head.parsed.level !== null);
}

/** Text in which each entry has a time: every other line continues one. */
export const TIMED: Grouping = {
  starts: (line) => line.standsAlone,
  continues: isSameWrite,
  isUnbounded: true,
};

/** Text without times: an indented line continues an entry that has a level, and a stack stays together. */
export const UNTIMED: Grouping = {
  starts: isUnindentedStart,
  continues: (line, above) => continuesStack(line, above, true),
  isUnfinished: hasOpenBrace,
};

/** Each record is one line. Among them may be the stack of a crash. */
export const ONE_LINE: Grouping = {
  starts: (line) => line.text.charCodeAt(0) === 123 || isUnindentedStart(line),
  continues: (line, above) => continuesStack(line, above, false),
  isComplete: (head) => head.isJson || !Number.isNaN(head.ownTime),
  isUnfinished: hasOpenBrace,
};

/** For a program that the sample did not show: the first line of each entry decides. */
export const BY_FIRST_LINE: Grouping = {
  starts: (line) => line.isJson || line.standsAlone,
  continues(line, above) {
    if (Number.isNaN(above.head.ownTime)) return !UNTIMED.starts(line) && UNTIMED.continues(line, above);
    return isSameWrite(line, above) && (line.isIndented || above.unindentedLines < MOST_GUESSED_LINES);
  },
  isComplete: (head) => head.isJson,
  isUnfinished: hasOpenBrace,
};

/** A record runs from an opening brace at this indentation to its closing one. */
export function byBraces(indent: string): Grouping {
  return {
    starts: ({ text }) =>
      !text.startsWith(indent) || !/^(?:[\s}\]]|$)/.test(text.slice(indent.length, indent.length + 1)),
    continues: () => true,
    isUnbounded: true,
    isUnfinished: ({ head, last }) =>
      head.text.startsWith(`${indent}{`) && !last.text.startsWith(`${indent}}`) && !head.text.endsWith('}'),
  };
}

export function startsEntry(line: ProgramLine): boolean {
  if (line.lacksMark && !line.standsAlone && !line.isJson && (line.isIndented || line.parsed.level === null))
    return false;
  return line.program.grouping.starts(line);
}

export function continuesEntry(line: ProgramLine, above: Above): boolean {
  const { grouping } = above.head.program;
  if (startsEntry(line) || grouping.isComplete?.(above.head)) return false;
  // The runtime marked only the first line of this write. But pm2 marks no line of a cluster worker's crash.
  if (line.lacksMark && !above.head.lacksMark && !(opensStack(line.text) && Number.isNaN(above.head.ownTime)))
    return line.isIndented || above.unindentedLines < MOST_GUESSED_LINES;
  return !line.program.grouping.starts(line) && grouping.continues(line, above);
}

export function openEntry(head: ProgramLine): Above {
  return { head, last: head, hasStackFrame: false, hasTraceback: false, unindentedLines: 0 };
}

export function extendEntry(above: Above, line: ProgramLine): void {
  above.last = line;
  above.hasStackFrame ||= isStackFrame(line.text);
  above.hasTraceback ||= line.text === PYTHON_TRACEBACK;
  if (!line.isIndented) above.unindentedLines++;
}

/** Whether a line is from the writer with this channel. One that lacks its mark does not say all of its own. */
export function mayShareChannel(line: ProgramLine, channel: string): boolean {
  return line.lacksMark ? channel.startsWith(line.channel) : channel === line.channel;
}
