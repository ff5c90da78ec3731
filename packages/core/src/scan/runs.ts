// A run is a stretch of whole lines in a block that a shortcut must look at. The lines between runs are passed over.

import { type BlockStarts, lineEndIn, lineStartIn } from './block-starts';

/** The start and the end of each run in turn, counted from the block's start. Runs are in order and do not overlap. */
export type Runs = number[];

/** Whether so much of a block has passed a prefilter that it would have been as quick to read all. */
export function isTooMuchPassed(passed: number, blockLength: number): boolean {
  return passed > blockLength / 3;
}

export function lengthOfRuns(runs: Runs): number {
  let length = 0;
  for (let index = 0; index < runs.length; index += 2) length += runs[index + 1] - runs[index];
  return length;
}

export interface Widening {
  /** Where the unread part of the block starts. */
  from: number;
  /** How many more entries to take in on either side. */
  neighbours: number;
  /** Whether no line of the next block can continue this block's last entry. */
  isClosed: boolean;
}

/**
 * Widens runs to whole entries and their neighbours. The block's two ends count as runs too, the last unless it is
 * closed, since an entry there may go on in another block and match there. Only sure starts are counted, so a run may
 * come out wider than need be, but never cuts an entry.
 */
export function widenRuns(runs: Runs, bytes: Buffer, starts: BlockStarts, widening: Widening): Runs {
  const { neighbours, isClosed } = widening;
  const wide: Runs = [];
  /** The end of the last wide run. Nothing before it is looked at again. */
  let covered = widening.from;
  const add = (start: number, end: number): void => {
    let from = Math.max(start, covered);
    for (let wanted = neighbours + 1; from > covered; from = lineStartIn(bytes, from)) {
      if (starts.has(from) && --wanted === 0) break;
    }
    let to = end;
    for (let wanted = neighbours + 1; to < bytes.length; to = lineEndIn(bytes, to)) {
      if (starts.has(to) && --wanted === 0) break;
    }
    covered = Math.max(covered, to);
    if (wide.at(-1) === from) wide[wide.length - 1] = covered;
    else wide.push(from, covered);
  };
  add(covered, covered);
  for (let index = 0; index < runs.length && covered < bytes.length; index += 2) {
    // A run that is covered already may still have neighbours that are not.
    if (runs[index + 1] > covered || neighbours > 0) add(runs[index], runs[index + 1]);
  }
  if (covered < bytes.length && !isClosed) add(lineStartIn(bytes, bytes.length), bytes.length);
  return wide;
}
