// Which files of a series a cursor marks.
//
// Every file of which anything was read has a mark, or else lies under the floor. A floor is laid only where all the
// files under it were read to their ends, so a cut may have more than MOST_MARKS.

import type { LogFile } from '../files/log-file';
import { isLiveName } from '../files/names';
import { HOUR } from '../time/calendar';
import type { Cut } from './cursor-state';
import { headOf, tryContent } from './log-source';
import { isAtEnd, type Mark, markOf } from './mark';
import type { Division, OrderedGroup, PlacedFile } from './series';

const FEWEST_MARKS = 4;
const MOST_MARKS = 64;
/** With many series, each keeps fewer, so that all of them keep about this many. */
const MARKS_IN_ALL = 1000;
/** Files that start this close together may be out of order, as after a change of the clocks or of the zone. */
const UNSURE_ORDER = 26 * HOUR;

export interface CutSetup {
  division: Division;
  seriesCount: number;
  /** This file is marked, even at its start. */
  ownFile: LogFile | undefined;
  /** Whether the series has older files than these, which count as read. */
  hasOlderFiles: boolean;
}

/** Marks the newest files that have been read, and puts a floor under them. `groups` run from the oldest. */
export function cutOf(groups: OrderedGroup[], setup: CutSetup): { cut: Cut; own: Mark | undefined } {
  const { division, ownFile, seriesCount, hasOlderFiles } = setup;
  const most = Math.max(FEWEST_MARKS, Math.min(MOST_MARKS, MARKS_IN_ALL / seriesCount));
  const areOlderFilesRead = olderFilesReadFinder(groups, division, ownFile);
  const marked = new Map<LogFile, Mark>();
  let newest: PlacedFile | undefined;
  let oldest: PlacedFile | undefined;
  let hasFloor = hasOlderFiles;
  for (const member of membersFromNewest(groups, division)) {
    const { file, startTime, group, index } = member;
    const offset = division.offsetIn(member);
    const mark = offset > 0 || file === ownFile ? markAt(file, offset) : undefined;
    if (!mark) continue;
    marked.set(file, mark);
    newest ??= member;
    oldest = member;
    const isEnough =
      marked.size >= most || (marked.size >= FEWEST_MARKS && newest.startTime - startTime > UNSURE_ORDER);
    const isOldestFile = group === groups[0] && index === 0;
    if (!isEnough || isOldestFile || !areOlderFilesRead(member)) continue;
    hasFloor = true;
    break;
  }
  const cut: Cut = { series: groups[0].series, marks: [...marked.values()].reverse() };
  if (hasFloor && newest && oldest) {
    const plain = groups.flatMap(({ files }) => files).filter(({ name, size }) => name.stem === name.text && size > 0);
    const born = plain.reduce((latest, { birthtimeMs }) => Math.max(latest, birthtimeMs), 0);
    cut.floor = {
      pivots: [cut.marks[0]],
      startTime: Math.floor(oldest.startTime),
      time: Math.floor(newest.startTime),
      born,
    };
    cut.marks.unshift(...marksOutOfTurn(groups, oldest));
  }
  return { cut, own: ownFile && marked.get(ownFile) };
}

function* membersFromNewest(groups: OrderedGroup[], division: Division): Generator<PlacedFile> {
  for (const group of groups.toReversed()) if (division.sideOf(group) !== 'after') yield* group.members.toReversed();
}

/** Tells whether every file that is older than a given one has been read to its end. */
function olderFilesReadFinder(
  groups: OrderedGroup[],
  division: Division,
  ownFile: LogFile | undefined,
): (member: PlacedFile) => boolean {
  const isOpen = (member: PlacedFile): boolean =>
    member.file === ownFile || !isAtEnd(member.file, division.offsetIn(member));
  const findOldestOpen = (): { group: number; member: number } => {
    for (const group of groups) {
      const side = division.sideOf(group);
      if (side === 'before') continue;
      const member = side === 'after' ? 0 : group.members.findIndex(isOpen);
      if (member >= 0) return { group: group.index, member };
    }
    return { group: Infinity, member: 0 };
  };
  let oldestOpen: ReturnType<typeof findOldestOpen> | undefined;
  return ({ group, index }) => {
    oldestOpen ??= findOldestOpen();
    return group.index === oldestOpen.group ? index <= oldestOpen.member : group.index < oldestOpen.group;
  };
}

/** Files under the floor that were written to after the one above it, and so may be again. */
function marksOutOfTurn(groups: OrderedGroup[], pivot: PlacedFile): Mark[] {
  const isLate = ({ name, mtimeMs }: LogFile): boolean =>
    name.stem === name.text && (mtimeMs > pivot.file.mtimeMs || isLiveName(name));
  const filesUnderPivot = (group: OrderedGroup): LogFile[] => {
    if (group === pivot.group) return group.members.slice(0, pivot.index).map(({ file }) => file);
    return group.index < pivot.group.index ? group.files : [];
  };
  return groups
    .flatMap(filesUnderPivot)
    .filter(isLate)
    .sort((a, b) => b.mtimeMs - a.mtimeMs)
    .slice(0, FEWEST_MARKS)
    .flatMap((file) => markAt(file, Infinity) ?? []);
}

function markAt(file: LogFile, offset: number): Mark | undefined {
  if (headOf(file) && !file.compressed && offset < Infinity && offset > (file.tail?.end ?? 0))
    tryContent(file, (source) => source.extendFingerprint(offset));
  return markOf(file, offset);
}
