// Offsets in a file that take a look at its entries.

import { blocking, readRange } from '../bytes/source';
import { isAtEnd } from '../identity/mark';
import type { Member } from './file-groups';
import { withLog } from './open-log';
import { lastTime } from './order';
import { hasTimes, probe } from './probe';

/** A larger file is bisected first, which trusts the order of its times. */
const LARGEST_WALKED = 256 * 1024;
const FINEST_STEP = 8 * 1024;

/** The start of the entries after `time`, or from it unless `tiesComeBefore`. */
export function offsetAtTime(member: Member, time: number, tiesComeBefore: boolean): number {
  const comesBefore = (other: number): boolean => other < time || (other === time && tiesComeBefore);
  const { file, group, place, index } = member;
  const probed = probe(file, group.reading);
  if (!probed || !hasTimes(probed)) return comesBefore(place) ? Infinity : 0;
  if (
    !comesBefore(place) &&
    (file.compressed ? lastTime(file, group.reading) === undefined : file.size > LARGEST_WALKED)
  )
    return 0;
  const next = group.members[index + 1];
  const last = lastTime(file, group.reading) ?? (next?.file.head ? next.place : Infinity);
  if (comesBefore(last) || (file.compressed && last <= time && comesBefore(place))) return Infinity;
  return withLog(file, probed, group.reading, (log) => {
    let offset = Infinity;
    let high = log.source.size();
    const shortest = high > LARGEST_WALKED ? FINEST_STEP : Infinity;
    for (let low = 0; high - low > shortest; ) {
      const middle = Math.floor((low + high) / 2);
      const [anchor] = log.anchorsBefore(log.lineStartBefore(middle), low && log.entryStartBefore(low, 0));
      if (!anchor || comesBefore(anchor.time)) low = middle;
      else [offset, high] = [anchor.offset, anchor.offset];
    }
    for (const anchor of log.anchorsBefore(high)) {
      if (comesBefore(anchor.time)) return offset;
      offset = anchor.offset;
    }
    return 0;
  });
}

/** A cursor on a half-written line lies in mid-line once the rest has come. The line is then read again, whole. */
export function backToLineStart({ file, group }: Member, offset: number): number {
  const probed = offset > 0 && !isAtEnd(file, offset) ? probe(file, group.reading) : undefined;
  if (!probed) return offset;
  return withLog(file, probed, group.reading, (log) => {
    const { unit } = log.layout;
    const around = blocking(readRange(log.source, offset - unit, offset + unit));
    const isInLine =
      offset > log.layout.spec.start && around.length === 2 * unit && !around.includes(10) && !around.includes(13);
    return isInLine && around.subarray(0, unit).some(Boolean) ? log.lineStartBefore(offset) : offset;
  });
}
