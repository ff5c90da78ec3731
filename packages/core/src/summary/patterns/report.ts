import { LEVELS, type Level } from '../../formats/fields/levels';
import { compareText } from '../../text';
import { minePatterns } from './miner';
import { createOccurrences, dateOf, isNewSince, mergeOccurrences, type Occurrences } from './occurrences';
import type { Shard } from './shape-counter';

/** A kind of message. */
export interface Pattern {
  /** `<*>` stands for any text, and a run of white space for any such run. */
  pattern: string;
  count: number;
  /** The worst that it had. */
  level: Level | null;
  first: Date | null;
  last: Date | null;
  /** The first line of its earliest message. */
  example: string;
}

export interface PatternReport {
  /** The commonest first. */
  patterns: (Occurrences & { pattern: string })[];
  /** All the matching entries, whichever patterns are listed. */
  all: Occurrences;
}

export function reportPatterns(shards: Shard[], newSince: number | undefined, top: number | undefined): PatternReport {
  const byShape = new Map<string, Occurrences>();
  const all = createOccurrences();
  for (const { shapes } of shards) {
    for (const [shape, occurrences] of shapes) {
      mergeUnder(byShape, shape, occurrences);
      mergeOccurrences(all, occurrences);
    }
  }
  const shapes = [...byShape];
  const byPattern = new Map<string, Occurrences>();
  for (const mined of minePatterns(shapes.map(([shape, { count }]) => ({ shape, count }))))
    for (const index of mined.shapes) mergeUnder(byPattern, mined.pattern, shapes[index][1]);

  const patterns = [...byPattern]
    .filter(([, occurrences]) => isNewSince(occurrences, newSince))
    .sort(([patternA, a], [patternB, b]) => b.count - a.count || compareText(patternA, patternB))
    .slice(0, top)
    .map(([pattern, occurrences]) => ({ pattern, ...occurrences }));
  return { patterns, all };
}

export function toPattern({ pattern, count, rank, first, last, example }: PatternReport['patterns'][number]): Pattern {
  return { pattern, count, level: LEVELS[rank] ?? null, first: dateOf(first), last: dateOf(last), example };
}

function mergeUnder(map: Map<string, Occurrences>, key: string, occurrences: Occurrences): void {
  const known = map.get(key);
  if (known) mergeOccurrences(known, occurrences);
  else map.set(key, { ...occurrences });
}
