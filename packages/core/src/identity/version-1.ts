// Reads the cursors of version 1, which are JSON.

import * as z from 'zod/mini';
import { hashInChecksum } from '../hash';
import type { CursorState, Cut } from './cursor-state';
import type { Mark } from './mark';

const ARCHIVE_END = -1;

/** Version 1 marked only the last few files of a series, and so every cut has a floor. */
export function decodeVersion1(payload: Buffer): CursorState {
  const position = z.int().check(z.gte(0));
  const storedMark = z.object({
    head: z.tuple([position, position, z.string()]),
    inode: z.string(),
    modified: z.number(),
    place: z.number(),
    offset: z.int().check(z.gte(ARCHIVE_END)),
    tail: z.optional(z.string()),
  });
  const storedCut = z.object({
    series: z.string(),
    time: z.number(),
    born: z.optional(z.number()),
    marks: z.array(storedMark).check(z.minLength(1)),
  });
  const { reverse, otherEnd, split, line, ...stored } = z
    .object({
      reverse: z.boolean(),
      cuts: z.array(storedCut),
      otherEnd: z.optional(position),
      split: z.optional(z.object({ time: z.number(), series: z.string() })),
      line: z.optional(position),
    })
    .parse(JSON.parse(payload.toString()));

  let lastUsed: Mark | undefined;
  const cuts = stored.cuts.map(({ series, time, born, marks }): Cut => {
    const placed = marks.map(({ head: [at, length, hash], inode, modified, place, offset, tail }) => {
      lastUsed = {
        offset: offset === ARCHIVE_END ? Infinity : offset,
        head: { at, length, hash: hashInChecksum(hash) },
        end: Math.max(0, offset),
        tailHash: tail === undefined ? undefined : hashInChecksum(tail),
        inode: hashInChecksum(inode),
        modified,
        ...{ isArchive: false, isFinished: false, stem: 0, isLive: false, isDated: false, isLenient: true },
      };
      return { mark: lastUsed, place };
    });
    const pivots = reverse ? placed.slice(-1) : placed;
    const startTime = Math.max(...pivots.map((pivot) => pivot.place));
    const inOrder = placed.toSorted((a, b) => a.place - b.place).map(({ mark }) => mark);
    return { series, marks: inOrder, floor: { pivots: pivots.map(({ mark }) => mark), startTime, time, born } };
  });
  const own = lastUsed && otherEnd !== undefined ? { mark: lastUsed, otherEnd } : undefined;
  return { version: 1, dividesByTime: true, reverse, cuts, own, split, line };
}

/** Version 1 may hold `app-out_` beside `app-out` for what is one series, or `app-out` for `app-out-2` and `app-out-3`. */
export function seriesOnceCalled(old: string, series: string[]): string[] {
  const bare = (name: string): string => name.replace(/[-_. ]/g, '');
  const stem = bare(old);
  return series.filter(
    (name) => name[0] === old[0] && bare(name).startsWith(stem) && /^\d*$/.test(bare(name).slice(stem.length)),
  );
}
