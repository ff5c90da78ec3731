// Lets a scan for matches and their context keep its prefilters.
import type { Prefilter } from '../filter/prefilters';
import { compareMembers } from '../identity/series';
import type { FileGroup, Member } from '../timeline/file-groups';
import type { OpenLog } from '../timeline/open-log';
import { lastTime } from '../timeline/order';
import { hasTimes, probe } from '../timeline/probe';
import { BlockStarts } from './block-starts';
import { orWarning } from './read-plan';
import { type Runs, widenRuns } from './runs';

/** The same prefilters, passing also `count` entries around each line, and at each end of a block for other blocks' sake. */
export function withNeighbours(prefilters: Prefilter[], log: OpenLog, count: number): Prefilter[] {
  // In an envelope, the pieces of one entry may lie far apart.
  if (log.format.hasEnvelope) return [];
  const widen = (runs: Runs, bytes: Buffer): Runs =>
    widenRuns(runs, bytes, new BlockStarts(log, bytes, 0, true), { from: 0, neighbours: count, isClosed: false });
  return prefilters.map(({ find, findKey, ...rest }) => ({
    ...rest,
    find: (scanner, bytes) => widen(find(scanner, bytes), bytes),
    findKey: findKey && ((scanner, bytes) => widen(findKey(scanner, bytes), bytes)),
  }));
}

/** Whether no other file's entries fall among this one's, going by the first and last of each. */
export function standsApart(member: Member, groups: FileGroup[]): boolean {
  const last = latestOf(member);
  const precedes = (a: Member, end: number, b: Member): boolean =>
    end < b.startTime || (end === b.startTime && compareMembers(a, b) < 0);
  return groups.every(
    (group) =>
      group.timeline !== member.group.timeline ||
      group.latest < member.startTime ||
      group.earliest > last ||
      group.members.every(
        (other) =>
          other.file === member.file || precedes(member, last, other) || precedes(other, latestOf(other), member),
      ),
  );
}

function latestOf(member: Member): number {
  const { file, group, startTime } = member;
  if (!hasTimes(probe(file, group.reading))) return startTime;
  // The end of a large archive is not known, but nothing was logged after it was written.
  const last = orWarning(member, () => lastTime(file, group.reading)) ?? Math.min(group.latest, file.mtimeMs);
  return Math.max(startTime, last);
}
