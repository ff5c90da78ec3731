import { messageOf } from '../errors';
import type { AccessPoint, AccessPoints } from './access-points';
import { type Decompressor, type Progress, UnsupportedArchive } from './decompressor';
import { type ByteSource, STARVED } from './source';

const FIRST_INPUT_SIZE = 2000;
const LARGEST_INPUT_SIZE = 64 * 1024;
const SLICE_SIZE = 256 * 1024;
const NOTHING = Buffer.alloc(0);
let discard: Buffer | undefined;

interface ArchiveFaults {
  onDamage(reason: string): void;
  /** The error for an archive of which nothing can be read. */
  unsupported(reason: string): Error;
}

export type CreateDecompressor = (points?: AccessPoints, from?: AccessPoint) => Decompressor;

/** The decompressed bytes of an archive. Reading out of order starts again from an access point, or else from the top. */
export class ArchiveSource implements ByteSource {
  readonly seekable: boolean;
  /** Set for gzip alone. It takes effect when decompression next starts. */
  accessPoints: AccessPoints | undefined;
  readonly #compressed: ByteSource;
  readonly #createDecompressor: CreateDecompressor;
  readonly #faults: ArchiveFaults;
  #decompressor: Decompressor | undefined;
  #storage: Buffer = NOTHING;
  /** The part of `#storage` that has not been consumed. */
  #input: Buffer = NOTHING;
  #consumed = 0;
  #produced = 0;
  #outputMayBePending = false;
  #ended = false;
  /** A failing step loses its output, so it is repeated from here, a byte at a time. */
  #carefulFrom = Infinity;
  /** The position for which the best place to start has been chosen. */
  #goal = 0;

  constructor(compressed: ByteSource, createDecompressor: CreateDecompressor, faults: ArchiveFaults) {
    this.seekable = compressed.seekable;
    this.#compressed = compressed;
    this.#createDecompressor = createDecompressor;
    this.#faults = faults;
  }

  read(target: Buffer, position: number): number {
    this.#headFor(position);
    while (!this.#ended) {
      const gap = position - this.#produced;
      const count = gap === 0 ? this.#decompress(target) : this.#skip(gap);
      if (count === STARVED || (gap === 0 && count > 0)) return count;
    }
    return 0;
  }

  size(): number {
    return this.read(NOTHING, Infinity) === STARVED ? STARVED : this.#produced;
  }

  approach(position: number): boolean {
    this.#headFor(position);
    if (!this.#ended) this.#decompressor ??= this.#createDecompressor(this.accessPoints);
    if (!this.#isAtHand(position)) this.#skip(position - this.#produced);
    return this.#isAtHand(position);
  }

  accessPointBefore(position: number): number {
    return this.accessPoints?.before(position, 0)?.produced ?? 0;
  }

  close(): void {
    this.#end();
    this.#compressed.close();
  }

  #headFor(position: number): void {
    const isBehind = position < this.#produced;
    if (!isBehind && (this.#ended || position === this.#goal)) return;
    this.#goal = position;
    const point = this.accessPoints?.before(position, isBehind ? 0 : this.#produced);
    if (point || isBehind) this.#restart(point?.load());
  }

  #isAtHand(position: number): boolean {
    return this.#ended || (position === this.#produced && !this.#decompressor?.isOutputFar?.());
  }

  #skip(most: number): number {
    discard ??= Buffer.allocUnsafe(SLICE_SIZE);
    return this.#decompress(discard.subarray(0, most));
  }

  #decompress(output: Buffer): number {
    this.#decompressor ??= this.#createDecompressor(this.accessPoints);
    if (this.#input.length === 0 && !this.#outputMayBePending) {
      const count = this.#refill();
      if (count === STARVED) return STARVED;
      if (count === 0) return this.#end(this.#decompressor.isComplete() ? undefined : 'it ends early');
    }
    const isCareful = this.#consumed >= this.#carefulFrom;
    const allowed = isCareful ? Number(!this.#outputMayBePending) : this.#carefulFrom - this.#consumed;
    let progress: Progress;
    try {
      progress = this.#decompressor.step(this.#input.subarray(0, allowed), output);
    } catch (error) {
      if (error instanceof UnsupportedArchive) {
        if (this.#produced === 0) throw this.#faults.unsupported(error.message);
        return this.#end(`a later part ${error.message}`);
      }
      if (this.#carefulFrom < Infinity || !this.seekable) return this.#end(messageOf(error));
      this.#carefulFrom = this.#consumed;
      this.#restart();
      return 0;
    }
    this.#input = this.#input.subarray(progress.consumed);
    this.#consumed += progress.consumed;
    this.#produced += progress.produced;
    this.#outputMayBePending = progress.produced > 0 || progress.isBusy === true;
    return progress.produced;
  }

  // The first reads are small, since many archives are opened only for their first line.
  #refill(): number {
    const size = Math.min(LARGEST_INPUT_SIZE, FIRST_INPUT_SIZE + this.#consumed);
    if (this.#storage.length < size) this.#storage = Buffer.allocUnsafe(size);
    const count = this.#compressed.read(this.#storage, this.#consumed);
    if (count > 0) this.#input = this.#storage.subarray(0, count);
    return count;
  }

  #restart(from?: AccessPoint): void {
    this.#end();
    if (from) this.#decompressor = this.#createDecompressor(this.accessPoints, from);
    this.#consumed = from?.consumed ?? 0;
    this.#produced = from?.produced ?? 0;
    this.#outputMayBePending = false;
    this.#ended = false;
  }

  #end(damage?: string): 0 {
    this.#decompressor?.close();
    this.#decompressor = undefined;
    this.#storage = NOTHING;
    this.#input = NOTHING;
    this.#ended = true;
    if (damage !== undefined) this.#faults.onDamage(damage);
    return 0;
  }
}
