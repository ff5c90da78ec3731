import { Transform, type TransformCallback } from 'node:stream';
import { FedSource } from '../bytes/fed-source';
import { checkOptions } from '../options/check';
import { SPLIT_LINES_OPTIONS } from '../options/table';
import type { SplitLinesOptions } from '../options/types';
import { warnOnce } from '../warnings';
import { LineEngine, resolveReadSettings } from './line-engine';

/** A Transform that turns bytes into one line for each 'data' event. */
export function splitLines(options?: SplitLinesOptions): Transform {
  return new LineSplitter(checkOptions('splitLines', options, SPLIT_LINES_OPTIONS));
}

class LineSplitter extends Transform {
  readonly #source = new FedSource();
  readonly #engine: LineEngine<unknown>;
  /** Asks for the next chunk. It is held for as long as the last one has lines left. */
  #chunkDone: TransformCallback | undefined;
  #pushing = false;

  constructor(options: SplitLinesOptions) {
    super({ readableObjectMode: true });
    const settings = resolveReadSettings(options, true);
    this.#engine = new LineEngine(this.#source, 'the stream', settings, warnOnce(options.onWarning));
  }

  override _transform(chunk: Buffer, _encoding: string, done: TransformCallback): void {
    this.#source.feed(chunk);
    this.#chunkDone = done;
    this.#pushLines();
  }

  override _flush(done: TransformCallback): void {
    this.#source.end();
    this.#chunkDone = done;
    this.#pushLines();
  }

  override _read(size: number): void {
    if (this.#chunkDone) this.#pushLines();
    else super._read(size);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#engine.close();
    done(error);
  }

  // Stopping in mid-chunk keeps a small archive from expanding into a large queue.
  #pushLines(): void {
    if (this.#pushing) return;
    this.#pushing = true;
    const { queue } = this.#engine;
    let failure: Error | undefined;
    try {
      while (!this.destroyed) {
        const line = queue.takeReady();
        if (line === undefined && queue.fill() !== true) break;
        // An error discards what is queued, so the lines before it are let out first.
        if (line === undefined && queue.nextIsTooLong && this.readableLength > 0) {
          this.once('data', () => process.nextTick(() => this.#pushLines()));
          return;
        }
        if (!this.push(line ?? queue.take())) return;
      }
    } catch (error) {
      failure = error as Error;
    } finally {
      this.#pushing = false;
    }
    const done = this.#chunkDone;
    this.#chunkDone = undefined;
    done?.(failure);
  }
}
