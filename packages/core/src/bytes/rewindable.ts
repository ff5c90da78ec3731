import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { builtinModule } from '../builtin-module';
import { type ByteSource, STARVED } from './source';

const PAGE_SIZE = 256 * 1024;
const PAGES_IN_MEMORY = 8;
const MOST_SPILL_FILES = 16;
let spillFiles = 0;

/**
 * Lets an archive be read from its end in bounded memory. The last pages that were decompressed stay in memory,
 * which is all that `tail` needs. Reading further back decompresses once more, into an unlinked temporary file;
 * where there can be none, it decompresses again for every few pages.
 */
export class Rewindable implements ByteSource {
  readonly seekable = true;
  readonly #archive: ByteSource;
  /** Finished pages by number, oldest first. */
  readonly #pages = new Map<number, Buffer>();
  #filling: Buffer = Buffer.allocUnsafeSlow(PAGE_SIZE);
  /** How far the current pass has decompressed. */
  #position = 0;
  #size = Infinity;
  #spill: number | undefined;
  #spillFailed = false;

  constructor(archive: ByteSource) {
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
    if (this.#hasPassed(position)) this.#startAgain();
    if (this.#archive.approach?.(this.#position) !== false) this.#advance();
    return this.#isAtHand(position);
  }

  size(): number {
    while (this.#size === Infinity) if (this.#advance() === STARVED) return STARVED;
    return this.#size;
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
    if (this.#hasPassed(position)) this.#startAgain();
    return this.#advance();
  }

  #advance(): number {
    const filled = this.#position % PAGE_SIZE;
    const index = Math.floor(this.#position / PAGE_SIZE);
    const count = this.#archive.read(this.#filling.subarray(filled), this.#position);
    if (count === STARVED) return STARVED;
    this.#position += count;
    if (count === 0) this.#size = this.#position;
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
