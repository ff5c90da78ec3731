import type { LogRecord } from '../entries/row';
import type { LogFile } from '../files/log-file';
import type { CursorState } from '../identity/cursor-state';
import type { Mark } from '../identity/mark';
import { markOf } from '../identity/mark';
import type { FileGroup } from '../timeline/file-groups';
import { timeByName } from '../timeline/order';
import { knownProbe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';

/** A point in the timeline that holds under any filter. Unlike a cursor it is small, since only times divide other series. */
export interface Place {
  time: number;
  series: string;
  /** Set if it is at an entry: the mark of its start, its end, and its file's place. */
  entry?: { mark: Mark; end: number; fileStartTime: number };
}

/** Just before the entries from this time on. */
export function placeAt(time: number): Place {
  return { time, series: '' };
}

export function placeAfter({ entry, ...place }: Place): Place {
  return { ...place, entry: entry && { ...entry, mark: { ...entry.mark, offset: entry.end } } };
}

/** Gives the place just before each entry of these files, or of any that following finds later. */
export function placeFinder(groups: FileGroup[], reading: Reading): (record: LogRecord) => Place {
  const groupOf = new Map(groups.flatMap((group) => group.files.map((file) => [file, group] as const)));
  let last: { file: LogFile; mark: Mark | undefined; series: string; fileStartTime: number } | undefined;
  return ({ offset, end, time, ...record }) => {
    const file = record.file as LogFile;
    if (last?.file !== file || last.mark?.end !== file.tail?.end) {
      const group = groupOf.get(file);
      const known = group?.members.find((member) => member.file === file)?.startTime;
      const fileStartTime = known ?? knownProbe(file, reading)?.format.firstTime ?? timeByName(file, reading);
      last = { file, mark: markOf(file, 0), series: group?.series ?? file.series, fileStartTime };
    }
    const { mark, series, fileStartTime } = last;
    return {
      time: Number.isNaN(time) ? fileStartTime : time,
      series,
      entry: mark && { mark: { ...mark, offset }, end, fileStartTime },
    };
  };
}

/** What reading resumes from: at most one mark, and times for every other file. */
export function cursorAt({ time, series, entry }: Place): CursorState {
  const mark = entry && { ...entry.mark };
  const floor = mark && {
    pivots: [mark],
    startTime: Math.floor(entry.fileStartTime),
    time,
    born: undefined,
    modified: Infinity,
  };
  return {
    dividesByTime: true,
    reverse: false,
    cuts: mark ? [{ series, marks: [mark], floor }] : [],
    split: { time, series },
  };
}
