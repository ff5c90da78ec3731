// The cursors of version 2, which are whole numbers in as few bytes as each needs.

import type { CursorState, Cut } from './cursor-state';
import { HEAD_LENGTH } from './fingerprint';
import { NumberReader, NumberWriter } from './numbers';

const MARK_FLAGS = ['isArchive', 'isFinished', 'isLive', 'isDated', 'isLenient'] as const;

export function encodeVersion2({ reverse, home = 0, cuts, own, line, split }: CursorState): Buffer {
  const out = new NumberWriter();
  let [lastSeries, lastModified] = ['', 0];
  out.flags([reverse, line !== undefined, split !== undefined]).fixed(home, 4);
  if (line !== undefined) out.whole(line);
  if (split)
    out
      .signed(split.time)
      .text(split.series)
      .fixed(split.filter ?? 0, 4);
  out.whole(cuts.length);
  for (const { series, marks, floor } of cuts) {
    let shared = 0;
    while (shared < series.length && series[shared] === lastSeries[shared] && series.charCodeAt(shared) < 128) shared++;
    out
      .whole(shared)
      .text(series.slice(shared))
      .whole(2 * marks.length + Number(floor !== undefined));
    lastSeries = series;
    if (floor)
      out
        .signed(floor.startTime)
        .signed(floor.time - floor.startTime)
        .signed(floor.born ?? 0);
    for (const mark of marks) {
      const { offset, head, end, tailHash, modified } = mark;
      const isOwn = mark === own?.mark;
      const hasOffset = offset !== end && offset !== Infinity;
      const hasHeadRange = head.at !== 0 || head.length !== Math.min(end, HEAD_LENGTH);
      const isPivot = floor?.pivots.includes(mark) ?? false;
      out.flags([
        ...MARK_FLAGS.map((flag) => mark[flag] === true),
        hasOffset,
        isPivot,
        offset === Infinity,
        hasHeadRange,
        tailHash === undefined,
        isOwn,
      ]);
      out
        .whole(end)
        .fixed(head.hash, 4)
        .fixed(mark.inode, 4)
        .fixed(mark.stem, 2)
        .signed(modified - lastModified);
      lastModified = modified;
      if (hasOffset) out.whole(offset);
      if (hasHeadRange) out.whole(head.at).whole(head.length);
      if (tailHash !== undefined) out.fixed(tailHash, 4);
      if (isOwn) out.whole(own.otherEnd);
    }
  }
  return out.finish();
}

export function decodeVersion2(payload: Buffer): CursorState {
  const input = new NumberReader(payload);
  let [series, modified] = ['', 0];
  const [reverse, hasLine, hasSplit] = input.flags(3);
  const state: CursorState = { version: 2, reverse, home: input.fixed(4), cuts: [] };
  if (hasLine) state.line = input.whole();
  if (hasSplit) state.split = { time: input.signed(), series: input.text(), filter: input.fixed(4) };
  for (let cutsLeft = input.whole(); cutsLeft > 0; cutsLeft--) {
    series = series.slice(0, input.whole()) + input.text();
    const cut: Cut = { series, marks: [] };
    const countAndFloor = input.whole();
    if (countAndFloor % 2 === 1) {
      const startTime = input.signed();
      cut.floor = { pivots: [], startTime, time: startTime + input.signed(), born: input.signed() || undefined };
    }
    while (cut.marks.length < Math.floor(countAndFloor / 2)) {
      const [
        isArchive,
        isFinished,
        isLive,
        isDated,
        isLenient,
        hasOffset,
        isPivot,
        isEndless,
        hasHeadRange,
        lacksTail,
        isOwn,
      ] = input.flags(11);
      const [end, hash, inode, stem] = [input.whole(), input.fixed(4), input.fixed(4), input.fixed(2)];
      modified += input.signed();
      const offset = isEndless ? Infinity : hasOffset ? input.whole() : end;
      const [at, length] = hasHeadRange ? [input.whole(), input.whole()] : [0, Math.min(end, HEAD_LENGTH)];
      const tailHash = lacksTail ? undefined : input.fixed(4);
      const mark = {
        offset,
        head: { at, length, hash },
        end,
        tailHash,
        inode,
        stem,
        modified,
        isArchive,
        isFinished,
        isLive,
        isDated,
        isLenient,
      };
      cut.marks.push(mark);
      if (isPivot) cut.floor?.pivots.push(mark);
      if (isOwn) state.own = { mark, otherEnd: input.whole() };
    }
    state.cuts.push(cut);
  }
  if (!input.isAtEnd) throw new RangeError('There are bytes left over.');
  return state;
}
