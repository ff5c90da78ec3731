// Where reading can begin, and give the same entries as reading from the start of the file.

import type { ProgramLine } from '../program-line';
import { isRecord } from './grouped-line';
import { startsEntry } from './grouping';
import { shapeOf } from './line-shapes';
import { LONGEST_LINK, mayLeaveLinkOpen, mayQuote } from './links';

/**
 * Whether a line starts an entry, whatever follows it. It may say no of one that does. `above` gives its writer's
 * earlier lines, the latest first, and `isOpenAtTop` says whether a link may be open before the earliest of them.
 */
export function isSureStart(line: ProgramLine, above: Iterable<ProgramLine>, isOpenAtTop = false): boolean {
  if (line.program.isBlank(line.text) || !startsEntry(line)) return false;
  if (isRecord(line)) {
    const [previous] = above;
    return previous ? !(previous.end === line.offset && mayQuote(previous)) : !isOpenAtTop;
  }
  if (shapeOf(line) !== 'other') return false;
  let count = 0;
  for (const earlier of above) {
    if (earlier.program.isBlank(earlier.text)) continue;
    const isOpen = mayLeaveLinkOpen(earlier);
    if (isOpen !== undefined) return !isOpen;
    // A link may start a few lines below the line that shows it, as one does under Node's caret.
    if (++count > LONGEST_LINK + 10) return true;
  }
  return !isOpenAtTop;
}

/** Those of a writer's earlier lines, given the latest first, that the roles of its next lines can depend on. */
export function linesThatMayLink(above: Iterable<ProgramLine>): ProgramLine[] {
  const lines: ProgramLine[] = [];
  for (const earlier of above) {
    if (earlier.program.isBlank(earlier.text)) continue;
    // A record may be quoted, which the line above it shows.
    const isLast = lines.length > 0 && mayLeaveLinkOpen(lines[lines.length - 1]) === false && !mayQuote(earlier);
    // The second hundred show whether a line in the first is a link's start, or only lies inside one.
    if (isLast || lines.push(earlier) > 2 * LONGEST_LINK) break;
  }
  return lines.reverse();
}
