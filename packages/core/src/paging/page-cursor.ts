import { type CursorState, encodeCursor } from '../identity/cursor';
import { createMark, findMarked, offsetOf } from '../identity/mark';
import type { LogFile } from '../files/log-file';
import { timeByName } from '../timeline/order';
import type { Reading } from '../timeline/reading';

/** Where paging starts. */
export interface Start {
  fileIndex: number;
  /** Set when it starts inside that file. */
  offset?: number;
  /** The lines before `offset`, in the direction of reading, if the cursor knows them. */
  line?: number;
  isFileGone?: boolean;
}

export interface PagePosition {
  file: LogFile;
  backward: boolean;
  /** The page's bytes. */
  start: number;
  end: number;
  line: number;
}

export function pageCursor({ file, backward, start, end, line }: PagePosition, reading: Reading): string {
  const place = timeByName(file, reading);
  const mark = createMark(file, backward ? start : end, place);
  const cuts = mark ? [{ series: file.series, time: place, marks: [mark] }] : [];
  return encodeCursor({ reverse: backward, cuts, otherEnd: backward ? end : start, line });
}

export function findStart(
  state: CursorState,
  files: LogFile[],
  direction: { backward: boolean; descending: boolean },
  reading: Reading,
): Start {
  const cut = state.cuts.at(-1);
  const mark = cut?.marks.at(-1);
  if (!cut || !mark) return { fileIndex: 0 };
  const distance = (file: LogFile): number =>
    Math.abs(timeByName(file, reading) - mark.place) + (file.series === cut.series ? 0 : 1e15);
  const file = findMarked(mark, files, distance);
  if (file) {
    const fileIndex = files.indexOf(file);
    if (direction.backward !== state.reverse) return { fileIndex, offset: state.otherEnd ?? offsetOf(mark) };
    return { fileIndex, offset: offsetOf(mark), line: state.line };
  }
  // Other parts of the same date are read again rather than risk skipping one.
  const sign = direction.descending ? -1 : 1;
  const next = files.findIndex((other) => sign * (timeByName(other, reading) - mark.place) >= 0);
  return { fileIndex: next < 0 ? files.length : next, isFileGone: true };
}
