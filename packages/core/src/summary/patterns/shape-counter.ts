import { shapeOf, VARIABLE } from '../../entries/message-shape';
import type { Row } from '../../entries/row';
import { rankOf } from '../../formats/fields/levels';
import type { Reducer, Reduction } from '../../scan/reducer';
import { detach, firstLineOf } from '../../text';
import { addOccurrence, createOccurrences, mergeOccurrences, type Occurrences } from './occurrences';

/**
 * The shapes of some first words. When they are too many, all are cut to fewer words. The cut is the mildest with
 * which they fit, so it does not depend on their order, and one kind of noise leaves the other shards alone.
 */
export interface Shard {
  /** An index of WORDS_KEPT. */
  cut: number;
  shapes: Map<string, Occurrences>;
}

const SHARDS = 16;
export const MOST_SHAPES_IN_SHARD = 5000;
const WORDS_KEPT = [Infinity, 24, 16, 12, 8, 6, 4, 3, 2, 1, 0];
/** Longer than the part of a line that its shape shows. */
const LONGEST_EXAMPLE = 1000;
const MOST_REMEMBERED = 4096;
/** More shapes take longer to send and merge than to count. */
const MOST_SHAPES_SENT = 5000;

export function shapeReduction(): Reduction<ShapeCounter> {
  return { spec: { kind: 'shapes' }, dependsOnParts: false, create: () => new ShapeCounter() };
}

/** Counts rows by the shape of their message's first line, in bounded memory. */
export class ShapeCounter implements Reducer<Shard[]> {
  readonly #shards = Array.from({ length: SHARDS }, (): Shard => ({ cut: 0, shapes: new Map() }));
  /** Where recent messages were counted, which spares finding their shapes again. */
  readonly #byLine = new Map<string, Occurrences>();

  readonly add = (row: Row): void => {
    let line = row.message;
    let occurrences = this.#byLine.get(line);
    if (!occurrences) {
      line = startOf(line);
      occurrences = this.#byLine.get(line) ?? this.#place(line);
    }
    addOccurrence(occurrences, line, row.time, rankOf(row.level));
  };

  get isTooLargeToSend(): boolean {
    return this.#shards.reduce((sum, { shapes }) => sum + shapes.size, 0) > MOST_SHAPES_SENT;
  }

  snapshot(): Shard[] {
    return this.#shards;
  }

  merge(shards: Shard[]): void {
    for (const [index, { cut, shapes }] of shards.entries()) {
      const shard = this.#shards[index];
      while (shard.cut < cut) this.#cutFurther(shard);
      for (const [shape, occurrences] of shapes) mergeOccurrences(this.#occurrencesOf(shard, shape), occurrences);
    }
  }

  #place(line: string): Occurrences {
    const shape = shapeOf(line);
    const occurrences = this.#occurrencesOf(this.#shards[shardOf(shape)], shape);
    if (this.#byLine.size >= MOST_REMEMBERED) this.#byLine.clear();
    // A message with a variable part seldom comes again.
    if (shape === line || occurrences.count < MOST_REMEMBERED) this.#byLine.set(detach(line), occurrences);
    return occurrences;
  }

  #occurrencesOf(shard: Shard, shape: string): Occurrences {
    for (;;) {
      const key = cutShape(shape, WORDS_KEPT[shard.cut]);
      const known = shard.shapes.get(key);
      if (known) return known;
      if (shard.shapes.size < MOST_SHAPES_IN_SHARD) {
        const occurrences = createOccurrences();
        shard.shapes.set(detach(key), occurrences);
        return occurrences;
      }
      this.#cutFurther(shard);
    }
  }

  #cutFurther(shard: Shard): void {
    const { shapes } = shard;
    shard.cut++;
    shard.shapes = new Map();
    this.#byLine.clear();
    for (const [shape, occurrences] of shapes) mergeOccurrences(this.#occurrencesOf(shard, shape), occurrences);
  }
}

/** The first line, up to a length. */
function startOf(message: string): string {
  const line = firstLineOf(message).trim();
  return line.length > LONGEST_EXAMPLE ? line.slice(0, LONGEST_EXAMPLE).replace(/[\ud800-\udbff]$/, '') : line;
}

/** By the first run of letters, since many shapes start with a variable. */
function shardOf(shape: string): number {
  let hash = 0;
  for (let at = 0; at < shape.length; at++) {
    const code = shape.charCodeAt(at);
    if (code >= 65) hash = Math.imul(hash + code, 0x9e3779b1);
    else if (hash !== 0) break;
  }
  return (hash >>> 16) % SHARDS;
}

function cutShape(shape: string, count: number): string {
  if (count === Infinity) return shape;
  const words = shape.split(/\s+/, count + 1);
  return words.length > count ? [...words.slice(0, count), VARIABLE].join(' ') : shape;
}
