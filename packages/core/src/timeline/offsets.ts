// Offsets in a file that take a look at its entries.

import { approach, longWork } from '../bytes/slices';
import { type ByteSource, blocking, readRange, type Waiting } from '../bytes/source';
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
/** Leaves room to look back for the start of an entry. */
const AFTER_ACCESS_POINT = 96 * 1024;

/** The start of the entries after `time`, or from it unless `tiesComeBefore`. */
export function offsetAtTime(member: Member, time: number, tiesComeBefore: boolean): number {
  const comesBefore = (other: number): boolean => other < time || (other === time && tiesComeBefore);
  const { file, group, startTime } = member;
  const probed = probe(file, group.reading);
  if (!probed || !hasTimes(probed)) return comesBefore(startTime) ? Infinity : 0;
  if (
    !comesBefore(startTime) &&
    (file.compressed ? lastTime(file, group.reading) === undefined : file.size > LARGEST_WALKED)
  )
    return 0;
  const last = lastTime(file, group.reading) ?? placeOfNext(member) ?? Infinity;
  if (comesBefore(last) || (file.compressed && last <= time && comesBefore(startTime))) return Infinity;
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
    if (log.file.compressed) ({ low, high } = bisectAtAccessPoints(log.source, findLate));
    while (log.file.compressed && high === Infinity) {
      const position = low + ARCHIVE_STEP;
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

/** Looks only just after access points, where that takes little unpacking. `high` stays infinite if none is late. */
function bisectAtAccessPoints(source: ByteSource, findLate: FindLate): Bracket {
  const bracket = { low: 0, high: Infinity };
  const pointBefore = (position: number): number => source.accessPointBefore?.(position) ?? 0;
  // The last point is left out, since the content may end right after it.
  for (let [from, to] = [0, pointBefore(Infinity) - AFTER_ACCESS_POINT]; to - from > AFTER_ACCESS_POINT; ) {
    const middle = Math.floor((from + to) / 2);
    const point = pointBefore(middle);
    const position = point + AFTER_ACCESS_POINT;
    const isNew = point > 0 && position > bracket.low;
    const late = isNew ? findLate(position, bracket.low) : undefined;
    if (late !== undefined) [bracket.high, to] = [late, point];
    else from = middle;
    if (isNew && late === undefined) bracket.low = position;
  }
  return bracket;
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
