import { blocking, readRange } from '../bytes/source';
import type { LogFile } from '../files/log-file';
import { compareMembers, type FileGroup, type Member } from '../timeline/file-groups';
import { type OpenLog, withLog } from '../timeline/open-log';
import { lastTime, timeByName } from '../timeline/order';
import { hasTimes, probe } from '../timeline/probe';
import type { Warning } from '../warnings';
import type { CursorState, Cut, Mark } from './cursor';
import { findMarked, inodeOf, offsetOf } from './mark';
import { withCurrentSeries } from './version-1';

/** A cut whose marks have been looked for. */
export interface FoundCut {
  stored: Cut;
  /** The files that were found, with their offsets, in the order of the marks. */
  offsets: Map<Member, number>;
  /** The marked file against which the unmarked ones are placed, if it was found. */
  pivot: Member | undefined;
  pivotPlace: number;
  /** Unmarked files that were begun after the cursor was made. An archive among them may still hold old lines. */
  newFiles: Set<LogFile>;
}

export function goneWarning(directory: string): Warning {
  const message = `The file that the cursor points into is no longer in ${directory}, so lines may be missing. Reading goes on with the nearest that remain.`;
  return { code: 'CURSOR_FILE_GONE', message, file: directory };
}

/** Where a cursor divides each file into what comes before it and what comes after. */
export class Resume {
  readonly state: CursorState;
  /** By series, as it is called now. */
  readonly cuts = new Map<string, FoundCut>();

  constructor(given: CursorState, groups: FileGroup[], reverse: boolean, onGone: () => void) {
    const state = withCurrentSeries(given, groups);
    this.state = state;
    const groupOf = new Map(groups.flatMap((group) => group.files.map((file) => [file, group] as const)));
    const claimed = new Set<LogFile>();
    for (const stored of state.cuts) {
      const ownSeries = groups.filter((group) => group.series === stored.series);
      const candidates =
        ownSeries.length > 0
          ? ownSeries
          : groups.filter((group) => !state.cuts.some((cut) => cut.series === group.series));
      // Of a few files, only those that are read count: a twin that was dropped must not take the mark.
      const files = candidates.flatMap((group) =>
        group.files.length > 1 && candidates.length === 1 ? group.members.map(({ file }) => file) : group.files,
      );
      const pivotMark = state.reverse
        ? stored.marks[stored.marks.length - 1]
        : stored.marks.reduce((a, b) => (b.place >= a.place ? b : a));
      const cut: FoundCut = {
        stored,
        offsets: new Map(),
        pivot: undefined,
        pivotPlace: pivotMark.place,
        newFiles: new Set(),
      };
      const found = new Map<Mark, Member>();

      for (const mark of stored.marks) {
        const distance = (file: LogFile): number =>
          Math.abs(timeByName(file, (groupOf.get(file) as FileGroup).reading) - mark.place);
        const file = findMarked(
          mark,
          files.filter((other) => !claimed.has(other)),
          distance,
        );
        const members = file ? (groupOf.get(file) as FileGroup).members : [];
        const member =
          members.find((other) => other.file === file) ??
          members.find((other) => other.file.name.stem === file?.name.stem);
        if (!member) continue;
        claimed.add(member.file);
        const isOwn = mark === state.cuts.at(-1)?.marks.at(-1);
        cut.offsets.set(
          member,
          isOwn && reverse !== state.reverse ? (state.otherEnd ?? offsetOf(mark)) : offsetOf(mark),
        );
        found.set(mark, member);
      }
      cut.pivot = found.get(pivotMark);
      if (cut.pivot && !state.reverse) {
        cut.newFiles = new Set(findNewFiles(stored, found, pivotMark, files));
        // Of files that start at the same time, only their order tells the last.
        for (const [{ place }, member] of found)
          if (place === pivotMark.place && compareMembers(member, cut.pivot) > 0) cut.pivot = member;
      }
      if (!cut.pivot) onGone();
      this.cuts.set(cut.pivot?.group.series ?? stored.series, cut);
    }
  }

  /** Whether the names alone show that all of a group lies on the side that is not wanted. */
  rulesOut(group: FileGroup, reverse: boolean): boolean {
    const cut = this.cuts.get(group.series);
    const time = cut?.stored.time ?? this.state.split?.time;
    if (time === undefined) return reverse;
    if ([...(cut?.offsets.keys() ?? [])].some((member) => member.group === group)) return false;
    if (group.files.some((file) => cut?.newFiles.has(file))) return false;
    return reverse ? group.earliest > time : group.latest < Math.min(time, cut?.pivotPlace ?? time);
  }

  /** Infinite if all of the file comes before the cursor. */
  offsetIn(member: Member): number {
    const { reverse, split } = this.state;
    const cut = this.cuts.get(member.group.series);
    if (!cut) return split ? offsetAtTime(member, split.time, member.group.series < split.series) : 0;
    const marked = cut.offsets.get(member);
    if (marked !== undefined) return withMember(member, marked, (log) => backToLineStart(log, marked));

    const order = cut.pivot ? compareMembers(member, cut.pivot) : Math.floor(member.place) - cut.pivotPlace;
    const probed = probe(member.file, member.group.reading);
    if (cut.newFiles.has(member.file) && !member.file.compressed) return 0;
    if (!hasTimes(probed)) return order < 0 ? Infinity : 0;
    return order > 0 && !reverse ? 0 : offsetAtTime(member, cut.stored.time, order < 0);
  }
}

/**
 * Times cannot tell a new file once a clock has gone back, but the file system can: the file is younger than all that
 * the cursor knew, or its old content has been copied away. In a copied directory that says nothing.
 */
function findNewFiles({ born, marks }: Cut, found: Map<Mark, Member>, pivotMark: Mark, files: LogFile[]): LogFile[] {
  const modified = Math.max(...marks.map((mark) => mark.modified));
  const changed = files.filter((file) => file.mtimeMs >= modified);
  const pivot = (found.get(pivotMark) as Member).file;
  const isSameDirectory = pivot.compressed || [pivot, ...changed].some((file) => inodeOf(file) === pivotMark.inode);
  if (born === undefined || !isSameDirectory) return [];
  const markedFiles = new Set([...found.values()].map(({ file }) => file));
  const markedInodes = new Set([...found.keys()].map(({ inode }) => inode));
  return changed.filter(
    (file) => !markedFiles.has(file) && (Math.floor(file.birthtimeMs) > born || markedInodes.has(inodeOf(file))),
  );
}

/** The start of the entries after `time`, or from it unless `tiesComeBefore`. */
function offsetAtTime(member: Member, time: number, tiesComeBefore: boolean): number {
  const comesBefore = (other: number): boolean => other < time || (other === time && tiesComeBefore);
  if (!comesBefore(member.place)) return 0;
  const { file, group } = member;
  const probed = probe(file, group.reading);
  const next = group.members[member.index + 1];
  const last = lastTime(file, group.reading) ?? (next?.file.head ? next.place : Infinity);
  if (!probed || !hasTimes(probed) || comesBefore(last) || (file.compressed && last <= time)) return Infinity;
  return withLog(file, probed, group.reading, (log) => {
    let offset = Infinity;
    for (const anchor of log.anchorsBefore(log.source.size())) {
      if (comesBefore(anchor.time)) break;
      offset = anchor.offset;
    }
    return offset;
  });
}

function withMember({ file, group }: Member, offset: number, adjust: (log: OpenLog) => number): number {
  const probed = probe(file, group.reading);
  return probed && offset > 0 && offset < Infinity ? withLog(file, probed, group.reading, adjust) : offset;
}

/** A cursor on a half-written line lies in mid-line once the rest has come. The line is then read again, whole. */
function backToLineStart(log: OpenLog, offset: number): number {
  const { unit } = log.layout;
  const around = blocking(readRange(log.source, offset - unit, offset + unit));
  const isInLine =
    offset > log.layout.spec.start && around.length === 2 * unit && !around.includes(10) && !around.includes(13);
  return isInLine && around.subarray(0, unit).some(Boolean) ? log.lineStartBefore(offset) : offset;
}
