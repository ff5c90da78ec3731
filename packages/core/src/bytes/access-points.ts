// Places from which a gzip archive can be unpacked without all that comes before.

import { builtinModule } from '../builtin-module';
import type { BlockBoundary } from './raw-inflater';
import type { SharedCache } from './shared-cache';

/** Each span of the content has at most one access point. */
export const SPAN = 1024 * 1024;

/** How far unpacking has come. */
export interface GzipPosition {
  /** In the archive, and in its content. */
  consumed: number;
  produced: number;
  /** Of the current member's content so far. */
  checksum: number;
  memberLength: number;
}

export type AccessPoint = GzipPosition & BlockBoundary;

const NUMBERS = ['consumed', 'produced', 'checksum', 'memberLength', 'bits', 'lastByte'] as const;

/** Those of one archive. The cache may drop any of them. */
export class AccessPoints {
  readonly #cache: SharedCache;
  readonly #archive: string;

  /** `archive` must change whenever the archive's bytes do. */
  constructor(cache: SharedCache, archive: string) {
    this.#cache = cache;
    this.#archive = archive;
  }

  hasOneInSpanOf(position: number): boolean {
    return this.#inSpan(spanOf(position)) !== undefined;
  }

  add(point: AccessPoint): void {
    const span = spanOf(point.produced);
    const numbers = Buffer.from(Float64Array.from(NUMBERS, (name) => point[name]).buffer);
    const window = builtinModule('node:zlib').deflateRawSync(point.window, { level: 2 });
    this.#cache.set(`${span} of ${this.#archive}`, Buffer.concat([numbers, window]));
    if (span > this.#lastSpan()) this.#cache.set(`last of ${this.#archive}`, Buffer.from(String(span)));
  }

  /** The last point at or before `position`, if it is after `floor`. Its window is unpacked when it is asked for. */
  before(position: number, floor: number): { produced: number; load(): AccessPoint } | undefined {
    if (position <= floor || position < SPAN) return undefined;
    for (let span = Math.min(spanOf(position), this.#lastSpan()); span >= Math.max(1, spanOf(floor)); span--) {
      const stored = this.#inSpan(span);
      const produced = stored ? numberIn(stored, 'produced') : Infinity;
      if (stored && produced <= position)
        return produced > floor ? { produced, load: () => decode(stored) } : undefined;
    }
    return undefined;
  }

  #inSpan(span: number): Buffer | undefined {
    return this.#cache.get(`${span} of ${this.#archive}`);
  }

  #lastSpan(): number {
    return Number(this.#cache.get(`last of ${this.#archive}`)?.toString() ?? 0);
  }
}

export const spanOf = (position: number): number => Math.floor(position / SPAN);

function numberIn(stored: Buffer, name: (typeof NUMBERS)[number]): number {
  return new Float64Array(Uint8Array.from(stored.subarray(0, 8 * NUMBERS.length)).buffer)[NUMBERS.indexOf(name)];
}

function decode(stored: Buffer): AccessPoint {
  const window = builtinModule('node:zlib').inflateRawSync(stored.subarray(8 * NUMBERS.length));
  return { ...Object.fromEntries(NUMBERS.map((name) => [name, numberIn(stored, name)])), window } as AccessPoint;
}
