// Offsets in a file that take a look at its entries.

import { approach, longWork } from '../bytes/slices';
import { blocking, readRange, type Waiting } from '../bytes/source';
import { isAtEnd } from '../identity/mark';
import { type Bracket, bisect, type FindLate } from './bisect';
import type { Member } from './file-groups';
import { placeOfNext } from './file-groups';
import { OpenLog, withLog } from './open-log';
import { lastTime } from './order';
import { hasTimes, probe } from './probe';

/** A larger file is bisected first, which trusts the order of its times. */
const LARGEST_WALKED = 256 * 1024;
const FINEST_STEP = 8 * 1024;
/** An archive can step back this far without being unpacked again. */
const ARCHIVE_STEP = 1024 * 1024;

/** The start of the entries after `time`, or from it unless `tiesComeBefore`. */
export function offsetAtTime(member: Member, time: number, tiesComeBefore: boolean): number {
  const comesBefore = (other: number): boolean => other < time || (other === time && tiesComeBefore);
  const { file, group, place } = member;
  const probed = probe(file, group.reading);
  if (!probed || !hasTimes(probed)) return comesBefore(place) ? Infinity : 0;
  if (
    !comesBefore(place) &&
    (file.compressed ? lastTime(file, group.reading) === undefined : file.size > LARGEST_WALKED)
  )
    return 0;
  const last = lastTime(file, group.reading) ?? placeOfNext(member) ?? Infinity;
  if (comesBefore(last) || (file.compressed && last <= time && comesBefore(place))) return Infinity;
  const search = searchFor(() => new OpenLog(file, probed, group.reading), comesBefore);
  return file.compressed ? longWork(`offset at ${time} ${tiesComeBefore} of ${file.path}`, search) : blocking(search);
}

function* searchFor(open: () => OpenLog, comesBefore: (time: number) => boolean): Waiting<number> {
  const log = open();
  try {
    let [low, high] = [0, Infinity];
    /** The start of the earliest entry yet seen that does not come before. */
    let offset = Infinity;
    const findLate: FindLate = (position, floor) => {
      const [anchor] = log.anchorsBefore(log.lineStartBefore(position), floor && log.entryStartBefore(floor, 0));
      if (!anchor || comesBefore(anchor.time)) return undefined;
      offset = anchor.offset;
      return offset;
    };
    while (log.file.compressed && high === Infinity) {
      // As far as an archive has access points, it can be bisected like a plain file.
      const position = Math.max(low + ARCHIVE_STEP, log.source.accessPointBefore?.(Infinity) ?? 0);
      yield* approach(log.source, position);
      if ((yield* readRange(log.source, position, position + 1)).length === 0) break;
      high = findLate(position, low) ?? Infinity;
      if (high === Infinity) low = position;
    }
    if (high === Infinity) high = log.source.size();
    high = bisect({ low, high }, findLate, canBeWalked);
    for (const anchor of log.anchorsBefore(high)) {
      if (comesBefore(anchor.time)) return offset;
      offset = anchor.offset;
    }
    return 0;
  } finally {
    log.close();
  }
}

function canBeWalked({ low, high }: Bracket): boolean {
  return high <= LARGEST_WALKED || high - low <= FINEST_STEP;
}

/** A cursor on a half-written line lies in mid-line once the rest has come. The line is then read again, whole. */
export function backToLineStart({ file, group }: Member, offset: number): number {
  const probed = offset > 0 && !isAtEnd(file, offset) ? probe(file, group.reading) : undefined;
  return probed ? withLog(file, probed, group.reading, (log) => startOfLineAround(log, offset)) : offset;
}

export function startOfLineAround(log: OpenLog, offset: number): number {
  const { unit, spec } = log.layout;
  if (offset <= spec.start) return offset;
  const around = blocking(readRange(log.source, offset - unit, offset + unit));
  const isInLine = around.length === 2 * unit && !around.includes(10) && !around.includes(13);
  return isInLine && around.subarray(0, unit).some(Boolean) ? log.lineStartBefore(offset) : offset;
}
