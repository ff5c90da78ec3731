// How the lines of one writer make entries.

import { type Level, rankOf } from '../fields/levels';
import type { Above, GroupedLine, Grouping } from './grouped-line';
import { LONGEST_WRITE_MS, type Role } from './grouped-line';
import { closesBracket, isFrame, isLaterLine, shapeOf } from './line-shapes';

/** Where it is a guess that unindented lines continue an entry, the guess ends after this many. */
export const MOST_GUESSED_LINES = 200;

const isSameWrite = (line: GroupedLine, { last }: Above): boolean =>
  line.isIndented || !(line.time - last.time > LONGEST_WRITE_MS);
const opensBracket = ({ text }: GroupedLine): boolean => '{[('.includes(text.trimEnd().at(-1) ?? ' ');
const isUnclosedRecord = ({ head, hasOpenBracket }: Above): boolean => hasOpenBracket && head.text === '{';
const isUnindentedStart = (line: GroupedLine): boolean =>
  !line.isIndented && !closesBracket(line) && !isLaterLine(shapeOf(line));

/** Whether the line goes on with the open brackets or the report above it. */
function continuesStructure(line: GroupedLine, { head, last, hasReport, hasOpenBracket }: Above): boolean {
  if (closesBracket(line)) return hasOpenBracket || last.isIndented;
  const shape = shapeOf(line);
  if (isFrame(shape)) return true;
  if (line.isIndented) return hasReport || hasOpenBracket;
  return isLaterLine(shape) && (hasReport || (shape !== 'goCall' && last !== head));
}

/** An indented line also continues an entry that has a level. */
const continuesUntimed = (line: GroupedLine, above: Above): boolean =>
  continuesStructure(line, above) || (line.isIndented && above.head.parsed.level !== null);

/** An envelope around each line tells that it was written by itself, unless a time shows where entries start. */
const isWrittenApart = (line: GroupedLine, { head }: Above): boolean =>
  line.isWrapped && !line.lacksMark && !line.isIndented && !head.standsAlone;

/** PostgreSQL writes these under its message, each with the same prefix. */
const POSTGRES_DETAIL = /^.{0,200}? (?:DETAIL|HINT|CONTEXT|STATEMENT|QUERY|LOCATION): {2}/;
const POSTGRES_MESSAGE = /^.{0,200}? (?:DEBUG\d?|LOG|INFO|NOTICE|WARNING|ERROR|FATAL|PANIC): {2}/;
const isPostgresDetail = ({ text }: GroupedLine): boolean =>
  text.includes(':  ') && POSTGRES_DETAIL.test(text) && !POSTGRES_MESSAGE.test(text);

/** Text in which each entry has a time: every other line continues one. */
export const TIMED: Grouping = {
  starts: (line) => line.standsAlone && !isPostgresDetail(line),
  continues(line, above) {
    if (line.standsAlone) return POSTGRES_MESSAGE.test(above.head.text);
    return isWrittenApart(line, above) ? continuesStructure(line, above) : isSameWrite(line, above);
  },
  isUnbounded: true,
};

/** Text without times. */
export const UNTIMED: Grouping = {
  starts: isUnindentedStart,
  continues: continuesUntimed,
  isUnfinished: isUnclosedRecord,
};

/** Each record is one line. Among them may be whatever else the program printed. */
export const ONE_LINE: Grouping = {
  starts: (line) => line.text[0] === '{' || isUnindentedStart(line),
  continues: continuesStructure,
  isComplete: (head) => head.isJson || !Number.isNaN(head.ownTime),
  isUnfinished: isUnclosedRecord,
};

/** For a program that the sample did not show: the first line of each entry decides. */
export const BY_FIRST_LINE: Grouping = {
  starts: (line) => line.isJson || TIMED.starts(line),
  continues(line, above) {
    if (line.standsAlone) return TIMED.continues(line, above);
    if (Number.isNaN(above.head.ownTime)) return continuesUntimed(line, above);
    return isSameWrite(line, above) && (line.isIndented || above.unindentedLines < MOST_GUESSED_LINES);
  },
  isComplete: (head) => head.isJson,
  isUnfinished: isUnclosedRecord,
};

/** A record runs from an opening brace at this indentation to its closing one. */
export function byBraces(indent: string): Grouping {
  return {
    starts: (line) =>
      !isLaterLine(shapeOf(line)) &&
      (!line.text.startsWith(indent) || !/^(?:[\s}\]]|$)/.test(line.text.slice(indent.length, indent.length + 1))),
    continues: () => true,
    isComplete: (head) => head.isJson && head.text.endsWith('}'),
    isUnbounded: true,
    isUnfinished: ({ head, last }) =>
      head.text.startsWith(`${indent}{`) && !last.text.startsWith(`${indent}}`) && !head.text.endsWith('}'),
  };
}

/** The lowest level of an entry that a report with this first line joins. Other reports are entries of their own. */
const JOINS_FROM: Partial<Record<Role, Level>> = { error: 'warn', uncaught: 'error', labelledError: 'error' };

function joinsEntry(line: GroupedLine, above: Above): boolean {
  const { head, hasReport } = above;
  // An entry has one report. A line that names an exception is all of one, if it has no stack.
  if (
    hasReport ||
    (!head.standsAlone && shapeOf(head) === 'exception') ||
    line.time - above.last.time > LONGEST_WRITE_MS
  )
    return false;
  if (line.role === 'javaError') return head.standsAlone || head.parsed.level !== null;
  if (line.role === 'labelledError' && line.program.grouping.starts(line) && !line.lacksMark) return false;
  // pm2 marks no line of a cluster worker's crash, so a line without a mark need not be the same write.
  const lowest = line.lacksMark && !head.lacksMark ? 'error' : JOINS_FROM[line.role as Role];
  return lowest !== undefined && rankOf(head.ownLevel) >= rankOf(lowest);
}

/** Whether the line starts an entry whatever entry is above it. Its role must have been set. */
export function startsEntry(line: GroupedLine): boolean {
  if (line.role !== undefined) return line.role === 'crash' || line.role === 'notice';
  if (line.lacksMark && !line.standsAlone && !line.isJson && (line.isIndented || line.parsed.level === null))
    return false;
  return line.program.grouping.starts(line);
}

export function continuesEntry(line: GroupedLine, above: Above): boolean {
  const { head } = above;
  const { grouping } = head.program;
  if (line.role === 'inside') return true;
  if (startsEntry(line) || isComplete(head)) return false;
  if (line.role !== undefined) return joinsEntry(line, above);
  if (endsWithStructure(above)) return !line.program.grouping.starts(line) && continuesStructure(line, above);
  // The runtime marked only the first line of this write.
  if (line.lacksMark && !head.lacksMark) return line.isIndented || above.unindentedLines < MOST_GUESSED_LINES;
  return !line.program.grouping.starts(line) && grouping.continues(line, above);
}

/** A report that is an entry of its own ends with its structure. But Python's has none that shows its end. */
function endsWithStructure({ head }: Above): boolean {
  return head.role !== undefined && shapeOf(head) !== 'traceback';
}

/** Whether nothing can continue an entry with this first line. */
export function isComplete(head: GroupedLine): boolean {
  return head.role === undefined && head.program.grouping.isComplete?.(head) === true;
}

/** Whether the writer is plainly in the middle of a report. */
export function isUnfinishedReport({ head, last, hasReport, hasOpenBracket }: Above): boolean {
  if (head.role === 'crash' && shapeOf(head) === 'location') return shapeOf(last) !== 'version';
  return hasReport && hasOpenBracket;
}

export function openEntry<Line extends GroupedLine>(head: Line): Above<Line> {
  const hasReport = head.role !== undefined;
  return { head, last: head, hasReport, hasOpenBracket: opensBracket(head), unindentedLines: 0 };
}

export function extendEntry<Line extends GroupedLine>(above: Above<Line>, line: Line): void {
  above.last = line;
  above.hasReport ||= line.role !== undefined || isFrame(shapeOf(line));
  above.hasOpenBracket = opensBracket(line) || (above.hasOpenBracket && line.isIndented);
  if (!line.isIndented) above.unindentedLines++;
}

/** Whether a line is from the writer with this channel. One that lacks its mark does not say all of its own. */
export function mayShareChannel(line: GroupedLine, channel: string): boolean {
  return line.lacksMark ? channel.startsWith(line.channel) : channel === line.channel;
}
