import { withLongWork } from '../bytes/slices';
import type { LogFile } from '../files/log-file';
import { isBounded, overlaps, type Window } from '../time/window';
import { binaryWarning, type FileGroup, isLeftOutAsBinary, type Member } from '../timeline/file-groups';
import { withLog } from '../timeline/open-log';
import { probe } from '../timeline/probe';
import type { Probe } from '../timeline/reading';
import { areCheapToRead, type ByteRange, LARGEST_READ_WHOLE, rangeFor } from '../timeline/seek';
import { warnIfUnreadable } from '../warnings';
import type { Task } from './task';

/** The part of one file that a scan reads. */
export interface Read extends ByteRange {
  member: Member;
  probe: Probe;
}

/** Narrows a scan to a part of each file, as a cursor does. */
export interface Restriction {
  rulesOut(group: FileGroup): boolean;
  rangeOf(member: Member): ByteRange;
}

const TASK_SIZE = 8 * 1024 * 1024;

/** Works out what to read of each file, as late as it can: most files of a large directory are never opened. */
export class ReadPlan {
  readonly groups: FileGroup[];
  readonly #window: Window;
  readonly #seeks: boolean;
  readonly #restriction: Restriction | undefined;
  readonly #taskSize: number;
  readonly #largestWhole: number;
  readonly #reads = new Map<Member, Read | undefined>();
  readonly #outsideWindow = new Set<Member>();
  readonly #tasks = new WeakMap<Read, Task[]>();

  constructor(
    groups: FileGroup[],
    window: Window,
    seeks: boolean,
    restriction: Restriction | undefined,
    { taskSize = TASK_SIZE, largestWhole = LARGEST_READ_WHOLE }: { taskSize?: number; largestWhole?: number } = {},
  ) {
    this.#seeks =
      seeks &&
      isBounded(window) &&
      !areCheapToRead(
        groups.flatMap(({ files }) => files),
        largestWhole,
      );
    this.groups = groups.filter(
      (group) => (!this.#seeks || overlaps(window, group.earliest, group.latest)) && !restriction?.rulesOut(group),
    );
    this.#window = window;
    this.#largestWhole = largestWhole;
    this.#restriction = restriction;
    this.#taskSize = taskSize;
  }

  /** Undefined if nothing of the file is wanted, or it cannot be read. */
  readOf(member: Member): Read | undefined {
    if (!this.#reads.has(member))
      this.#reads.set(
        member,
        orWarning(member, () => this.#plan(member)),
      );
    return this.#reads.get(member);
  }

  /** Whether it was the window that left nothing of the file to read. */
  isOutsideWindow(member: Member): boolean {
    return this.#outsideWindow.has(member);
  }

  /** The read in pieces that start where entries do. An archive is one piece. */
  tasksOf(read: Read): Task[] {
    const { member, probe: probed, start, end } = read;
    const { file, group } = member;
    let tasks = this.#tasks.get(read);
    if (!tasks) {
      const cuts = [start];
      const last = file.compressed ? 0 : Math.min(end, file.size) - this.#taskSize / 4;
      orWarning(member, () =>
        withLog(file, probed, group.reading, (log) => {
          for (let floor = start, position = start + this.#taskSize; position < last; position += this.#taskSize) {
            const offset = log.entryStartBefore(position, floor);
            if (offset > floor) cuts.push(offset);
            floor = log.lineStartBefore(position, floor);
          }
        }),
      );
      tasks = cuts.map((cut, index) => ({ file, probe: probed, start: cut, end: cuts[index + 1] ?? end }));
      this.#tasks.set(read, tasks);
    }
    return tasks;
  }

  /** About in the order in which a forward merge reaches them. */
  *#groupsStartingTogether(): Generator<FileGroup[]> {
    const waiting: FileGroup[] = [];
    const groups = this.groups.toSorted((a, b) => a.timeline - b.timeline || a.earliest - b.earliest || 0);
    for (const [index, group] of groups.entries()) {
      waiting.push(group);
      const next = groups[index + 1];
      if (next?.timeline === group.timeline && next.earliest === group.earliest) continue;
      yield waiting.splice(0);
    }
  }

  *tasks(): Generator<Task> {
    for (const groups of this.#groupsStartingTogether())
      for (const member of membersOf(groups)) yield* this.#tasksOfMember(member);
  }

  async *readsInSlices(signal: AbortSignal | undefined): AsyncGenerator<Read> {
    for (const groups of this.#groupsStartingTogether()) {
      for (const member of await withLongWork(() => membersOf(groups), signal)) {
        const read = await withLongWork(() => this.readOf(member), signal);
        if (read) yield read;
      }
    }
  }

  #tasksOfMember(member: Member): Task[] {
    const read = this.readOf(member);
    return read ? this.tasksOf(read) : [];
  }

  files(): LogFile[] {
    return this.groups.flatMap((group) => group.files);
  }

  #plan(member: Member): Read | undefined {
    const { file, group } = member;
    const probed = probe(file, group.reading);
    const isLeftOut = isLeftOutAsBinary(member);
    if (isLeftOut) group.reading.warn(binaryWarning(file));
    if (!probed || isLeftOut) return undefined;
    const allowed = this.#restriction?.rangeOf(member);
    if (allowed && allowed.start >= allowed.end) return undefined;
    const inWindow = rangeFor(member, probed, this.#window, this.#seeks, this.#largestWhole);
    if (!inWindow) {
      this.#outsideWindow.add(member);
      return undefined;
    }
    const start = Math.max(inWindow.start, allowed?.start ?? 0);
    const end = Math.min(inWindow.end, allowed?.end ?? Infinity);
    return start < end ? { member, probe: probed, start, end } : undefined;
  }
}

function membersOf(groups: FileGroup[]): Member[] {
  return groups.flatMap((group) => group.members).sort((a, b) => a.startTime - b.startTime);
}

export function orWarning<Result>({ file, group }: Member, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    warnIfUnreadable(group.reading.warn, file.path, error);
    return undefined;
  }
}
