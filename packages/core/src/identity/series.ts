// What the account of a reading needs to know of the order of files.

import type { LogFile } from '../files/log-file';
import { addTo } from '../files/names';
import { compareText } from '../text';
export interface PlacedFile {
  file: LogFile;
  group: OrderedGroup;
  index: number;
  /** The time of its first entry, or what stands in for that. */
  startTime: number;
}

/** Files of one series. Asking for `members` opens them, and leaves out copies. */
export interface OrderedGroup {
  series: string;
  index: number;
  files: LogFile[];
  members: PlacedFile[];
  /** By the names, no entry is outside these. */
  earliest: number;
  latest: number;
}

/** Divides every file into what comes before some point and what comes after. */
export interface Division {
  /** Set where the names alone show that all of a group is on one side. */
  sideOf(group: OrderedGroup): 'before' | 'after' | undefined;
  /** Infinite if all of the file comes before. */
  offsetIn(member: PlacedFile): number;
}

export const AT_START: Division = { sideOf: () => 'after', offsetIn: () => 0 };
export const AT_END: Division = { sideOf: () => 'before', offsetIn: () => Infinity };

/** The order of files, which breaks ties between entries of the same time. */
export function compareMembers(a: PlacedFile, b: PlacedFile): number {
  return (
    compareText(a.group.series, b.group.series) ||
    a.startTime - b.startTime ||
    a.group.index - b.group.index ||
    a.index - b.index
  );
}

/** One group for each series, from files that are in order already. */
export function groupsInOrder(placed: { file: LogFile; startTime: number }[]): OrderedGroup[] {
  const groups = new Map<string, OrderedGroup>();
  for (const { file, startTime } of placed) {
    const { series } = file;
    const group = groups.get(series) ?? {
      series,
      index: 0,
      files: [],
      members: [],
      earliest: -Infinity,
      latest: Infinity,
    };
    groups.set(series, group);
    group.members.push({ file, group, index: group.files.push(file) - 1, startTime });
  }
  return [...groups.values()];
}

export function bySeries(groups: OrderedGroup[]): Map<string, OrderedGroup[]> {
  const series = new Map<string, OrderedGroup[]>();
  for (const group of groups) addTo(series, group.series, group);
  return series;
}
