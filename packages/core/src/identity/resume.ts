import { isFirstTime } from '../bytes/slices';
import type { LogFile } from '../files/log-file';
import { addTo, isLiveName, seriesJoinedBy } from '../files/names';
import { hashOf } from '../hash';
import type { Warn, Warning } from '../warnings';
import type { CursorState, Cut, Floor } from './cursor-state';
import { isTimed } from './fingerprint';
import { tryContent } from './log-source';
import { inodeHashes, type Mark, stemHash, wasAtEnd } from './mark';
import { matchMarks } from './match';
import { bySeries, compareMembers, type Division, type OrderedGroup, type PlacedFile } from './series';
import { seriesOnceCalled } from './version-1';

export interface ResumeSetup {
  groups: OrderedGroup[];
  reverse: boolean;
  /** Whether the listing is sure to hold every file. */
  isComplete: boolean;
  /** The hash of the filter in force. */
  filter?: number;
  /** Where the entries after `time` start, or those from it unless `tiesComeBefore`. */
  offsetAtTime(member: PlacedFile, time: number, tiesComeBefore: boolean): number;
  directory: string;
  warn: Warn;
}

interface FoundFloor extends Floor {
  /** The newest file that holds one of its `pivots`. */
  pivot: PlacedFile | undefined;
  /** The latest change that the cursor knew of. */
  modified: number;
  /** In a copy of the directory, the times of files say nothing. */
  isSameDirectory: boolean;
}

export function repeatWarning({ path }: LogFile): Warning {
  const message = `${path} starts with lines that were read before, but it may have been written anew, so they come again.`;
  return { code: 'LINES_REPEATED', message, file: path };
}

/**
 * Where a cursor divides the files that there are now. A file that holds a mark is divided at that mark. Any other is
 * read if it is under its series' floor, and unread if not. A split can only move a division back from there, except in
 * a series that `dividesByTime` leaves to it alone. In doubt, lines are repeated with a warning rather than lost.
 */
export class Resume implements Division {
  readonly state: CursorState;
  /** The file of the cursor's own entry or page, if it was found. */
  readonly ownFile: LogFile | undefined;
  /** By series: marks that may be in a file that cannot be read just now. The next cursor must keep them. */
  readonly pending = new Map<string, Cut>();
  /** Such files. Reading them could only repeat lines. */
  readonly unreadable: Set<LogFile>;
  readonly #setup: ResumeSetup;
  /** Finding one may unpack an archive, and every cursor asks again. */
  readonly #splitOffsets = new Map<LogFile, number>();
  readonly #offsets = new Map<LogFile, number>();
  readonly #floors = new Map<string, FoundFloor>();
  readonly #doubted = new Set<LogFile>();

  constructor(state: CursorState, setup: ResumeSetup) {
    const { groups, reverse, isComplete, directory, warn } = setup;
    const isElsewhere = state.home !== hashOf(directory);
    for (const { marks } of isElsewhere ? state.cuts : []) for (const mark of marks) mark.isLenient = true;
    const groupOf = new Map(groups.flatMap((group) => group.files.map((file) => [file, group] as const)));
    const memberOf = (file: LogFile): PlacedFile | undefined =>
      groupOf.get(file)?.members.find((member) => member.file === file);
    const { found, unreadable, lookAlikes } = matchMarks(
      state.cuts.flatMap(({ marks }) => marks),
      {
        files: [...groupOf.keys()],
        candidatesFor: candidateFinder(state, groups),
        isRead: readFinder(groupOf),
        read: tryContent,
      },
    );
    this.state = state;
    this.#setup = setup;
    this.unreadable = unreadable;
    for (const { file, offset } of found.values()) this.#offsets.set(file, offset);
    // In doubt, lines are delivered: forward that takes no mark, and backward it takes the mark.
    for (const [mark, file] of reverse ? lookAlikes : []) this.#offsets.set(file, mark.offset);
    const { own } = state;
    this.ownFile = own && (found.get(own.mark)?.file ?? (reverse ? lookAlikes.get(own.mark) : undefined));
    if (own && this.ownFile && reverse !== state.reverse) this.#offsets.set(this.ownFile, own.otherEnd);

    const unsure = new Set([...unreadable].map(({ series }) => series));
    for (const cut of state.cuts) {
      const { series, marks, floor } = cut;
      const missing = marks.filter((mark) => !found.has(mark));
      if (floor) this.#addFloor(cut, floor, (mark) => found.get(mark)?.file, memberOf);
      if (missing.length > 0 && (!isComplete || unsure.has(series))) {
        this.pending.set(series, { series, marks: missing, floor });
        continue;
      }
      for (const mark of missing) {
        const lookAlike = lookAlikes.get(mark);
        // The end of an older file that had been read is no loss.
        const isLoss = mark === own?.mark || (!reverse && (mark === marks.at(-1) || !wasAtEnd(mark)));
        const message = `The file that the cursor points into is no longer in ${directory}, so lines may be missing. Reading goes on with the nearest that remain.`;
        if (lookAlike) this.#warnOfDoubt(lookAlike);
        else if (isLoss) warn({ code: 'CURSOR_FILE_GONE', message, file: directory });
      }
    }
  }

  sideOf(group: OrderedGroup): 'before' | 'after' | undefined {
    const floor = this.#floors.get(group.series);
    const split = this.#splitFor(group.series);
    if (group.files.some((file) => this.#offsets.has(file))) return undefined;
    if (!floor && split && this.state.dividesByTime) {
      if (group.latest < split.time) return 'before';
      return group.earliest > split.time ? 'after' : undefined;
    }
    if (!floor || group.earliest > floor.startTime) return 'after';
    const isOld = group.latest < Math.min(floor.startTime, split?.time ?? Infinity);
    return isOld && !group.files.some((file) => hasChanged(file, floor)) ? 'before' : undefined;
  }

  offsetIn(member: PlacedFile): number {
    const { file, group } = member;
    const floor = this.#floors.get(group.series);
    const split = file === this.ownFile ? undefined : this.#splitFor(group.series);
    const atSplit = (): number => (split ? this.#offsetAtSplit(member, split) : Infinity);
    if (!floor && split && this.state.dividesByTime) return atSplit();
    const offset = this.#offsets.get(file) ?? (floor ? this.#offsetByFloor(member, floor) : 0);
    return offset > 0 ? Math.min(offset, atSplit()) : 0;
  }

  #offsetAtSplit(member: PlacedFile, { time, series }: NonNullable<CursorState['split']>): number {
    const own = member.group.series;
    // Entries of one time are in the order of their series. In the split's own series they are left to its marks, if any.
    const tiesComeBefore = this.state.dividesByTime ? own < series : own <= series;
    const offset = this.#splitOffsets.get(member.file) ?? this.#setup.offsetAtTime(member, time, tiesComeBefore);
    this.#splitOffsets.set(member.file, offset);
    return offset;
  }

  /** The marks of a filtered reading pass over entries that another filter wants. */
  #splitFor(series: string): CursorState['split'] {
    const { split, dividesByTime } = this.state;
    const applies = dividesByTime ? !this.#floors.has(series) : split?.filter !== this.#setup.filter;
    return applies ? split : undefined;
  }

  #offsetByFloor(member: PlacedFile, floor: FoundFloor): number {
    const { file, startTime } = member;
    const isUnder =
      Math.floor(startTime) < floor.startTime || (floor.pivot !== undefined && compareMembers(member, floor.pivot) < 0);
    if (!isUnder) return 0;
    const isChanged = hasChanged(file, floor);
    if (isChanged && floor.isSameDirectory) {
      // Times cannot tell a new file once a clock has gone back, but the file system can.
      const isNew = Math.floor(file.birthtimeMs) > (floor.born ?? Infinity) || isLiveName(file.name);
      if (isNew) return 0;
      if (!isTimed(file.head?.text ?? '')) {
        this.#warnOfDoubt(file);
        return this.#setup.reverse ? Infinity : 0;
      }
    }
    const mayHaveUnreadEnd = isChanged || this.state.dividesByTime;
    return mayHaveUnreadEnd ? this.#setup.offsetAtTime(member, floor.time, true) : Infinity;
  }

  #warnOfDoubt(file: LogFile): void {
    if (!this.#doubted.has(file) && isFirstTime(`doubt of ${file.path}`)) this.#setup.warn(repeatWarning(file));
    this.#doubted.add(file);
  }

  /** A floor holds in each series that its marks are in now. */
  #addFloor(
    { series, marks }: Cut,
    floor: Floor,
    fileOf: (mark: Mark) => LogFile | undefined,
    memberOf: (file: LogFile) => PlacedFile | undefined,
  ): void {
    const files = marks.flatMap((mark) => fileOf(mark) ?? []);
    const pivots = floor.pivots.flatMap((mark) => fileOf(mark) ?? []).flatMap((file) => memberOf(file) ?? []);
    const modified = floor.modified ?? Math.max(...marks.map((mark) => mark.modified));
    const isSameDirectory = marks.some((mark) => {
      const file = fileOf(mark);
      return file !== undefined && showsSameDirectory(mark, file);
    });
    for (const name of new Set([series, ...files.map((file) => file.series)])) {
      const known = this.#floors.get(name);
      const [pivot] = pivots.filter(({ group }) => group.series === name).sort((a, b) => compareMembers(b, a));
      const goesFurther =
        !known || (this.state.reverse ? floor.startTime < known.startTime : floor.startTime > known.startTime);
      if (goesFurther) this.#floors.set(name, { ...floor, pivot, modified, isSameDirectory });
    }
  }
}

/** Whether the file that holds a mark is the marked one, or what rotation made of it, rather than a copy from elsewhere. */
function showsSameDirectory(mark: Mark, file: LogFile): boolean {
  const wasCompressedSince = file.compressed === true && !mark.isArchive && !mark.isLenient;
  const wasRotatedSince = mark.isLive && !isLiveName(file.name);
  return inodeHashes(file).includes(mark.inode) || wasCompressedSince || wasRotatedSince;
}

/** An archive is often made long after its last line. */
function hasChanged({ name, mtimeMs }: LogFile, { modified }: FoundFloor): boolean {
  return name.stem === name.text && Math.floor(mtimeMs) > modified;
}

function readFinder(groupOf: Map<LogFile, OrderedGroup>): (file: LogFile) => boolean {
  const read = new Map<OrderedGroup, Set<LogFile>>();
  return (file) => {
    const group = groupOf.get(file) as OrderedGroup;
    if (!read.has(group)) read.set(group, new Set(group.members.map((member) => member.file)));
    return read.get(group)?.has(file) === true;
  };
}

/** A mark is sought in its own series. If that has no files, it may be called otherwise now, or have joined another. */
function candidateFinder(
  { cuts, version, dividesByTime }: CursorState,
  groups: OrderedGroup[],
): (mark: Mark) => LogFile[] {
  const series = bySeries(groups);
  const seriesOf = new Map(cuts.flatMap((cut) => cut.marks.map((mark) => [mark, cut.series] as const)));
  const withCut = new Set(seriesOf.values());
  const others = groups.flatMap((group) => (withCut.has(group.series) ? [] : group.files));
  const othersByStem = new Map<number, LogFile[]>();
  for (const file of others) addTo(othersByStem, stemHash(file), file);
  return (mark) => {
    const own = seriesOf.get(mark) as string;
    const names = version === 1 ? [own, ...seriesOnceCalled(own, [...series.keys()])] : [own];
    const files = names.flatMap((name) => series.get(name) ?? []).flatMap((group) => group.files);
    if (files.length > 0) return files;
    // Without a full account, a series that has no cut need not be new, so any of them may hold the mark.
    if (dividesByTime) return others;
    const joined = seriesJoinedBy(own).flatMap((name) => (withCut.has(name) ? [] : (series.get(name) ?? [])));
    return [...(othersByStem.get(mark.stem) ?? []), ...joined.flatMap((group) => group.files)];
  };
}
