// Lets a scan for matches and their context keep its prefilters.
import type { Prefilter } from '../filter/prefilters';
import { compareMembers } from '../identity/series';
import type { FileGroup, Member } from '../timeline/file-groups';
import type { OpenLog } from '../timeline/open-log';
import { lastTime } from '../timeline/order';
import { hasTimes, probe } from '../timeline/probe';
import { BlockStarts, lineEndIn, lineStartIn } from './block-starts';
import { orWarning } from './read-plan';

/** The same prefilters, passing also `count` entries around each line, and at each end of a block for other blocks' sake. */
export function withNeighbours(prefilters: Prefilter[], log: OpenLog, count: number): Prefilter[] {
  // In an envelope, the pieces of one entry may lie far apart.
  if (log.format.hasEnvelope) return [];
  const widen = (runs: number[], bytes: Buffer): number[] => {
    const starts = new BlockStarts(log, bytes, 0, true);
    const wide: number[] = [];
    let done = 0;
    const add = (start: number, end: number): void => {
      // One more start is passed than is wanted, as the line may lie in the middle of its entry.
      let from = Math.max(start, done);
      for (let left = count + 1; left > 0 && from > done; left -= Number(starts.has(from)))
        from = lineStartIn(bytes, from);
      let to = end;
      for (let left = count; to < bytes.length && !(starts.has(to) && left-- === 0); ) to = lineEndIn(bytes, to);
      if (wide.length > 0 && from === done) wide.pop();
      else wide.push(from);
      done = Math.max(done, to);
      wide.push(done);
    };
    add(0, 0);
    for (let index = 0; index < runs.length && done < bytes.length; index += 2) add(runs[index], runs[index + 1]);
    if (done < bytes.length) add(bytes.length, bytes.length);
    return wide;
  };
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
    end < b.place || (end === b.place && compareMembers(a, b) < 0);
  return groups.every(
    (group) =>
      group.timeline !== member.group.timeline ||
      group.latest < member.place ||
      group.earliest > last ||
      group.members.every(
        (other) =>
          other.file === member.file || precedes(member, last, other) || precedes(other, latestOf(other), member),
      ),
  );
}

function latestOf(member: Member): number {
  const { file, group, place } = member;
  if (!hasTimes(probe(file, group.reading))) return place;
  // The end of a large archive is not known, but nothing was logged after it was written.
  const last = orWarning(member, () => lastTime(file, group.reading)) ?? Math.min(group.latest, file.mtimeMs);
  return Math.max(place, last);
}
