import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { builtinModule } from '../builtin-module';
import { AccessPoints, SPAN } from './access-points';
import type { ArchiveSource } from './archive-source';
import { SharedCache } from './shared-cache';
import { type ByteSource, STARVED } from './source';

const PAGE_SIZE = 64 * 1024;
const PAGES_IN_MEMORY = 32;
const MOST_SPILL_FILES = 16;
const MEMORY_FOR_OWN_POINTS = 8 * 1024 * 1024;
/** An access point that is further back than this does not spare a temporary file. */
const FURTHEST_POINT = 8 * SPAN;
let spillFiles = 0;

/**
 * Lets an archive be read from its end in bounded memory. The last pages that were decompressed stay in memory,
 * which is all that `tail` needs. Reading further back decompresses once more, to find access points, or else into an
 * unlinked temporary file. Where there can be neither, it decompresses again for every few pages.
 */
export class Rewindable implements ByteSource {
  readonly seekable = true;
  readonly #archive: ArchiveSource;
  readonly #mayHavePoints: boolean;
  /** Finished pages by number, oldest first. */
  readonly #pages = new Map<number, Buffer>();
  #filling: Buffer = Buffer.allocUnsafeSlow(PAGE_SIZE);
  /** How far the current pass has decompressed. */
  #position = 0;
  #size = Infinity;
  #spill: number | undefined;
  #spillFailed = false;
  /** The start of the page for which the best place to start has been chosen. */
  #goal = 0;

  constructor(archive: ArchiveSource, mayHavePoints: boolean) {
    this.#mayHavePoints = mayHavePoints;
    this.#archive = archive;
  }

  read(target: Buffer, position: number): number {
    while (!this.#isAtHand(position)) if (this.#advanceTowards(position) === STARVED) return STARVED;
    if (position >= this.#size) return 0;
    const page = this.#pages.get(Math.floor(position / PAGE_SIZE));
    if (page) return page.copy(target, 0, position % PAGE_SIZE);
    return readSync(this.#spill as number, target, 0, target.length, position);
  }

  approach(position: number): boolean {
    if (this.#isAtHand(position)) return true;
    this.#headFor(position);
    if (this.#archive.approach?.(this.#position) !== false) this.#advance();
    return this.#isAtHand(position);
  }

  size(): number {
    while (this.#size === Infinity) if (this.#advanceTowards(Infinity) === STARVED) return STARVED;
    return this.#size;
  }

  accessPointBefore(position: number): number {
    return this.#archive.accessPointBefore(position);
  }

  close(): void {
    this.#closeSpill();
    this.#pages.clear();
    this.#archive.close();
  }

  #isAtHand(position: number): boolean {
    if (position >= this.#size) return this.#size < Infinity;
    if (this.#pages.has(Math.floor(position / PAGE_SIZE))) return true;
    return this.#spill !== undefined && this.#hasPassed(position);
  }

  #hasPassed(position: number): boolean {
    return position < this.#position - (this.#position % PAGE_SIZE) || this.#position === this.#size;
  }

  #advanceTowards(position: number): number {
    this.#headFor(position);
    return this.#advance();
  }

  #headFor(position: number): void {
    const goal = Math.floor(position / PAGE_SIZE) * PAGE_SIZE;
    const hasPassed = this.#hasPassed(position);
    if (this.#spill !== undefined || (!hasPassed && (goal === this.#goal || goal <= this.#position))) return;
    this.#goal = goal;
    const point = this.#archive.accessPointBefore(goal);
    const firstWholePage = Math.ceil(point / PAGE_SIZE) * PAGE_SIZE;
    if (!hasPassed) {
      if (point > this.#position) this.#position = firstWholePage;
    } else if (this.#archive.accessPoints && goal - point <= FURTHEST_POINT) this.#position = firstWholePage;
    else this.#startAgain();
  }

  #advance(): number {
    const filled = this.#position % PAGE_SIZE;
    const index = Math.floor(this.#position / PAGE_SIZE);
    const count = this.#archive.read(this.#filling.subarray(filled), this.#position);
    if (count === STARVED) return STARVED;
    this.#position += count;
    if (count === 0) this.#size = this.#archive.size();
    // The content may end between its last access point and the page after that.
    if (this.#position > this.#size) {
      this.#position = this.#size;
      return 0;
    }
    if (filled + count === PAGE_SIZE || this.#position === this.#size) this.#finishPage(index, filled + count);
    return count;
  }

  #finishPage(index: number, length: number): void {
    const page = this.#filling.subarray(0, length);
    this.#pages.delete(index);
    this.#pages.set(index, page);
    try {
      if (this.#spill !== undefined && writeSync(this.#spill, page, 0, length, index * PAGE_SIZE) < length) {
        throw new Error('the disk is full');
      }
    } catch {
      this.#closeSpill();
      this.#spillFailed = true;
    }
    const [[oldestIndex, oldest]] = this.#pages;
    const isFull = this.#pages.size > PAGES_IN_MEMORY;
    if (isFull) this.#pages.delete(oldestIndex);
    this.#filling = isFull ? Buffer.from(oldest.buffer) : Buffer.allocUnsafeSlow(PAGE_SIZE);
  }

  #startAgain(): void {
    this.#position = 0;
    if (this.#mayHavePoints && !this.#archive.accessPoints) {
      this.#archive.accessPoints = new AccessPoints(new SharedCache(new ArrayBuffer(MEMORY_FOR_OWN_POINTS)), '');
      return;
    }
    if (this.#spillFailed || spillFiles >= MOST_SPILL_FILES) return;
    try {
      const folder = builtinModule('node:os').tmpdir();
      const path = join(folder, `get-logs-${process.pid}-${Math.random().toString(36).slice(2)}`);
      this.#spill = openSync(path, 'wx+', 0o600);
      spillFiles++;
      unlinkSync(path);
    } catch {
      this.#spillFailed = true;
    }
  }

  #closeSpill(): void {
    if (this.#spill === undefined) return;
    closeSync(this.#spill);
    this.#spill = undefined;
    spillFiles--;
  }
}
