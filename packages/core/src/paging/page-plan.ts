import type { LogFile } from '../files/log-file';
import type { CursorState, Cut } from '../identity/cursor-state';
import { Ledger } from '../identity/ledger';
import { isAtEnd } from '../identity/mark';
import { Resume } from '../identity/resume';
import { AT_END, AT_START, type Division, groupsInOrder, type PlacedFile } from '../identity/series';
import type { Warn } from '../warnings';
import type { ListedFile } from './list';

/** A file to page through. */
export interface PageStep {
  /** Among the selected files. */
  index: number;
  /** Set when paging starts inside the file. */
  offset?: number;
  /** The lines before `offset`, in the direction of reading, if they are known. */
  line?: number;
}

export interface PagePlan {
  files: LogFile[];
  steps: PageStep[];
  isDescending: boolean;
  ledger: Ledger;
}

export interface PageOrder {
  /** Whether the newest file comes first. */
  isDescending: boolean;
  /** Whether each file is read from its last line. */
  backward: boolean;
}

/** A page's cursor counts the files that are older than its own as read, whichever way they are paged. */
export function planPages(
  listed: ListedFile[],
  cursor: CursorState | undefined,
  order: PageOrder,
  directory: string,
  warn: Warn,
): PagePlan {
  const { isDescending, backward } = order;
  const files = listed.map(({ file }) => file);
  const groups = groupsInOrder(isDescending ? listed.toReversed() : listed);
  const members = new Map(groups.flatMap((group) => group.members.map((member) => [member.file, member] as const)));
  const plan = (start: Division, steps: PageStep[], pending?: Map<string, Cut>): PagePlan => ({
    files,
    steps,
    isDescending,
    ledger: new Ledger({ groups: () => groups, start, reverse: backward, directory, pending }),
  });
  if (!cursor)
    return plan(
      isDescending ? AT_END : AT_START,
      files.map((_, index) => ({ index })),
    );

  const offsetAtTime = ({ startTime }: PlacedFile, time: number): number => (startTime <= time ? Infinity : 0);
  const resume = new Resume(
    { ...cursor, split: undefined },
    { groups, reverse: backward, isComplete: true, offsetAtTime, directory, warn },
  );
  const ownIndex = resume.ownFile ? files.indexOf(resume.ownFile) : -1;
  const start = cursor.version === 1 ? byListOrder(resume, listed, ownIndex, isDescending) : resume;
  const offsetIn = (index: number): number => start.offsetIn(members.get(files[index]) as PlacedFile);
  const steps = files.flatMap((file, index): PageStep[] => {
    const offset = offsetIn(index);
    // What comes before the offset is older: descending, that is what is left to page through.
    const isPassed = isDescending ? offset === 0 : isAtEnd(file, offset);
    if (index === ownIndex || resume.unreadable.has(file) || isPassed) return [];
    const startsInside = !isDescending && !backward && offset > 0;
    return [{ index, offset: startsInside ? offset : undefined }];
  });
  if (ownIndex >= 0)
    steps.unshift({
      index: ownIndex,
      offset: offsetIn(ownIndex),
      line: backward === cursor.reverse ? cursor.line : undefined,
    });
  return plan(start, steps, resume.pending);
}

/** Version 1 marked only the page's own file. Without that, others of its date are read again rather than skipped. */
function byListOrder(resume: Resume, listed: ListedFile[], ownIndex: number, isDescending: boolean): Division {
  const ownStart = resume.state.cuts.at(-1)?.floor?.startTime ?? (isDescending ? Infinity : -Infinity);
  const isOlder = ({ startTime }: ListedFile, index: number): boolean => {
    if (ownIndex >= 0) return isDescending ? index > ownIndex : index <= ownIndex;
    // The stored time is in whole milliseconds. Files that share it go to the side that is still to be read.
    return isDescending ? startTime < ownStart + 1 : startTime < ownStart;
  };
  const older = new Set(listed.filter(isOlder).map(({ file }) => file));
  return {
    sideOf: () => undefined,
    offsetIn(member) {
      if (member.file === resume.ownFile) return resume.offsetIn(member);
      return older.has(member.file) ? Infinity : 0;
    },
  };
}
