import type { LinePlan } from './line-plan';
/** Text to look for in bytes. When `ignoresCase` is set it is in lower case, and ASCII letters match either way. */
export interface Needle {
  text: string;
  ignoresCase: boolean;
}

/** What a line says about a key, on the assumption that the line is valid JSON. */
export const Finding = {
  /** The line may not be an object, has a `\u` escape, has the key twice, or has no scalar under it. */
  unsure: 0,
  absent: 1,
  /** The key occurs once, perhaps in a nested object or as the end of a dotted key. */
  somewhere: 2,
  topLevel: 3,
} as const;

export const LineKind = {
  /** The line may not be one JSON object, or may repeat a wanted key. */
  unsure: 0,
  object: 1,
  /** An object with a watched key that is not also a wanted one. */
  hasWatchedKey: 2,
  /** Text whose fields take a parse. */
  hasOtherFields: 3,
} as const;

/** The numbers that `scanLines` gives for each line. A start and an end for each key follow them. */
export const LineField = { end: 0, slot: 1, clock: 2, payloadStart: 3, payloadEnd: 4, kind: 5, spans: 6 } as const;

export interface LineScanner {
  /** The loaded block, and after it the lines that were unescaped. Positions count from its start. */
  readonly memory: Buffer;
  /** With `stopsAtMiss`, the last line is the first unindented one that fits no template. */
  scanLines(
    plan: LinePlan,
    keys: string[],
    watched: string[],
    start: number,
    end: number,
    stopsAtMiss: boolean,
  ): Int32Array;
}

export const LARGEST_BLOCK = 512 * 1024;
export const LONGEST_NEEDLE = 63;
export const MOST_NEEDLES = 8;
export const MOST_KEYS = 12;

/** Byte-level work on a block of LF-ended lines. Each result is valid until the next call. */
export interface Scanner {
  /** Only the kernel has one. Its reference is the plain reading of each line. */
  readonly lines?: LineScanner;
  /** `bytes` is at most LARGEST_BLOCK long. */
  load(bytes: Buffer): void;
  countLines(): number;
  /** The start and end of each line that holds the needle. */
  findLines(needle: Needle): Int32Array;
  /** The same for any of several needles, which agree on `ignoresCase`. */
  findLinesWithAny(needles: Needle[]): Int32Array;
  /**
   * The same for at least each line that may show a needle only once its escapes are decoded and its colour codes
   * removed. `places` comes from `placesIn`. It must be the next call after the search for those needles, and may
   * leave out the lines which that found.
   */
  findDisguises(places: BigUint64Array): Int32Array;
  /** For each line: its end, a Finding, and the start and end of the value if there is one. */
  peekKey(key: string): Int32Array;
  /**
   * For each line from `start` to `end`: its end; a LineKind; and unless that is unsure, for each of the
   * top-level `keys`, the start and end of its value, or zeros. `watched` must be the same whenever `keys` is.
   * Among very many lines it may stop before `end`, and so may `scanLines`.
   */
  extractKeys(keys: string[], start: number, end: number, watched: string[]): Int32Array;
  /** A buffer that `load` takes without copying, unless it is lent out already. */
  borrowBuffer(): Buffer | undefined;
  returnBuffer(): void;
}
