// Which files of a series a cursor marks.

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
  const isDone = doneFinder(groups, division, ownFile);
  const marked = new Map<LogFile, Mark>();
  let newest: PlacedFile | undefined;
  let oldest: PlacedFile | undefined;
  let hasFloor = hasOlderFiles;
  for (const member of membersFromNewest(groups, division)) {
    const { file, place, group, index } = member;
    const offset = division.offsetIn(member);
    const mark = offset > 0 || file === ownFile ? markAt(file, offset) : undefined;
    if (!mark) continue;
    marked.set(file, mark);
    newest ??= member;
    oldest = member;
    const isEnough = marked.size >= most || (marked.size >= FEWEST_MARKS && newest.place - place > UNSURE_ORDER);
    if (!isEnough || (group === groups[0] && index === 0) || !isDone(member)) continue;
    hasFloor = true;
    break;
  }
  const cut: Cut = { series: groups[0].series, marks: [...marked.values()].reverse() };
  if (hasFloor && newest && oldest) {
    const plain = groups.flatMap(({ files }) => files).filter(({ name, size }) => name.stem === name.text && size > 0);
    const born = plain.reduce((latest, { birthtimeMs }) => Math.max(latest, birthtimeMs), 0);
    cut.floor = { pivots: [cut.marks[0]], place: Math.floor(oldest.place), time: Math.floor(newest.place), born };
    cut.marks.unshift(...marksOutOfTurn(groups, oldest));
  }
  return { cut, own: ownFile && marked.get(ownFile) };
}

function* membersFromNewest(groups: OrderedGroup[], division: Division): Generator<PlacedFile> {
  for (const group of groups.toReversed()) if (division.sideOf(group) !== 'after') yield* group.members.toReversed();
}

/** Tells whether every file that is older than a given one has been read to its end. */
function doneFinder(
  groups: OrderedGroup[],
  division: Division,
  ownFile: LogFile | undefined,
): (member: PlacedFile) => boolean {
  const isOpen = (member: PlacedFile): boolean =>
    member.file === ownFile || !isAtEnd(member.file, division.offsetIn(member));
  const findOldestOpen = (): [group: number, member: number] => {
    for (const group of groups) {
      const side = division.sideOf(group);
      const index = side ? -Number(side === 'before') : group.members.findIndex(isOpen);
      if (index >= 0) return [group.index, index];
    }
    return [Infinity, 0];
  };
  let open: [number, number] | undefined;
  return ({ group, index }) => {
    open ??= findOldestOpen();
    return (open[0] - group.index || open[1] - index) >= 0;
  };
}

/** Files under the floor that were written to after the one above it, and so may be again. */
function marksOutOfTurn(groups: OrderedGroup[], pivot: PlacedFile): Mark[] {
  const isLate = ({ name, mtimeMs }: LogFile): boolean =>
    name.stem === name.text && (mtimeMs > pivot.file.mtimeMs || isLiveName(name));
  return groups
    .flatMap((group) =>
      group === pivot.group
        ? group.members.slice(0, pivot.index).map(({ file }) => file)
        : group.index < pivot.group.index
          ? group.files
          : [],
    )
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
