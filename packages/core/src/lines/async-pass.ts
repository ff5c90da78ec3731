import type { Readable } from 'node:stream';
import { AsyncFileSource } from '../bytes/async-file-source';
import { nameOf } from '../bytes/file-source';
import { openAsync } from '../bytes/open-async';
import { STARVED } from '../bytes/source';
import { StreamSource } from '../bytes/stream-source';
import type { ReadLinesOptions } from '../options/types';
import { TimeSlicer } from '../time-slicer';
import { type Warn, warnOnce } from '../warnings';
import { LineEngine, notSeekable, type ReadSettings, resolveReadSettings } from './line-engine';
import type { LineQueue } from './line-queue';

const STREAM_NAME = 'the stream';

/** One pass over a file or stream that waits for its bytes without blocking. A path is opened by the first `fill`. */
export class AsyncPass<Line> {
  /** Set once the source is open. */
  queue: LineQueue<Line> | undefined;
  ended = false;
  readonly #input: string | number | Readable;
  readonly #options: ReadLinesOptions;
  readonly #settings: ReadSettings;
  readonly #warn: Warn;
  readonly #slicer = new TimeSlicer();
  #source: AsyncFileSource | StreamSource | undefined;
  #engine: LineEngine<Line> | undefined;
  #opening: Promise<void> | undefined;
  #closed = false;

  constructor(input: string | number | Readable, options: ReadLinesOptions) {
    this.#input = input;
    this.#options = options;
    this.#settings = resolveReadSettings(options, true);
    this.#warn = warnOnce(options.onWarning);
    if (typeof input !== 'object') return;
    if (this.#settings.backward) throw notSeekable(STREAM_NAME, 'read backward in');
    // At once, so that an early 'error' event has a listener.
    this.#start(new StreamSource(input, STREAM_NAME, options.autoClose ?? false), STREAM_NAME);
  }

  /** The queue, once it has a line to take; undefined at the end. */
  async fill(): Promise<LineQueue<Line> | undefined> {
    if (!this.#source && !this.#closed) await (this.#opening ??= this.#open(this.#input as string | number));
    if (this.#slicer.due) await this.#slicer.pause();
    while (!this.#closed && this.queue && this.#source) {
      const filled = this.queue.fill();
      if (filled === true) return this.queue;
      this.ended = filled !== STARVED;
      if (this.ended) break;
      if (this.#source instanceof StreamSource) this.#forgetUsedBytes(this.#source, this.queue);
      await this.#source.wait();
      if (this.#slicer.due) await this.#slicer.pause();
    }
    await this.close();
    return undefined;
  }

  async close(): Promise<void> {
    this.#closed = true;
    const source = this.#source;
    this.#engine?.close();
    if (source instanceof StreamSource && !this.#engine?.compressed) {
      source.handBack(this.ended ? Infinity : (this.queue?.bytesPassed(false) ?? 0));
    }
    source?.close();
    if (source instanceof AsyncFileSource) await source.closed;
  }

  /** Resolves once an open that was under way at `close` has been undone. */
  async settled(): Promise<void> {
    await this.#opening?.catch(() => {});
    await this.close();
  }

  async #open(file: string | number): Promise<void> {
    const source = await openAsync(file, this.#options.autoClose ?? false, this.#options.prefetch ?? 1);
    this.#start(source, nameOf(file));
  }

  #start(source: AsyncFileSource | StreamSource, name: string): void {
    this.#source = source;
    this.#engine = new LineEngine(source, name, this.#settings, this.#warn);
    // Only a file is read backward, and its `wait` ends even if no bytes were lacking.
    this.#engine.unpacksInSlices = this.#settings.backward;
    this.queue = this.#engine.queue;
  }

  // Nothing of a compressed stream can be handed back, nor a line that is too long to hold.
  #forgetUsedBytes(source: StreamSource, queue: LineQueue<Line>): void {
    const mostKept = this.#engine?.compressed ? 0 : 2 * this.#settings.lines.maxLineLength + (1 << 20);
    source.forget(queue.bytesPassed(false), mostKept);
  }
}
