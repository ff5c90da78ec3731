import { Readable } from 'node:stream';
import { aborted, GetLogsError } from '../errors';
import { checkOptions, toPathOrDescriptor } from '../options/check';
import { READ_LINES_OPTIONS } from '../options/table';
import type { ReadLinesOptions } from '../options/types';
import { AsyncPass } from './async-pass';
import { CountingReader, DEFAULT_PAGE_SIZE, type LineCounters } from './counters';
import { abandonedReaders } from './line-engine';
import { joinRuns } from './line-queue';

/** A reader of lines that never blocks the event loop. Overlapping calls resolve in order. */
export interface AsyncLineReader<Line = string> extends LineCounters<Line>, AsyncIterable<Line>, AsyncDisposable {
  /** The next line, or `null` at the end. */
  next(): Promise<Line | null>;
  /** Up to `pageSize` lines, or `null` at the end. */
  nextPage(): Promise<Line[] | null>;
  pages(): AsyncIterableIterator<Line[]>;
  /** Whether there are no more lines. */
  isLast(): Promise<boolean>;
  close(): Promise<void>;
}

/** A path, a descriptor, a Node or web stream, or any async iterable of bytes or text. */
export type LineSource = string | URL | number | AsyncIterable<Uint8Array | string>;

/** Reads a file or stream line by line. */
export function readLines(
  source: LineSource,
  options: ReadLinesOptions & { encoding: 'buffer' },
): AsyncLineReader<Buffer>;
export function readLines(source: LineSource, options?: ReadLinesOptions): AsyncLineReader;
export function readLines(source: LineSource, options?: ReadLinesOptions): AsyncLineReader<unknown> {
  return new AsyncReader(toInput(source), checkOptions('readLines', options, READ_LINES_OPTIONS));
}

function toInput(source: LineSource): string | number | Readable {
  if (typeof source !== 'object' || source === null || !(Symbol.asyncIterator in source)) {
    return toPathOrDescriptor(source, 'a path, a descriptor or a readable stream');
  }
  return 'unshift' in source ? (source as Readable) : Readable.from(source, { highWaterMark: 1 });
}

class AsyncReader<Line> extends CountingReader<Line> implements AsyncLineReader<Line> {
  readonly #pass: AsyncPass<Line>;
  readonly #pageSize: number;
  readonly #signal: AbortSignal | undefined;
  /** Settles when the last call made so far has. */
  #turn: Promise<unknown> = Promise.resolve();
  #callsWaiting = 0;
  #failure: unknown;
  #closed = false;

  constructor(input: string | number | Readable, options: ReadLinesOptions) {
    super();
    this.#pass = new AsyncPass(input, options);
    this.#pageSize = options.pageSize ?? DEFAULT_PAGE_SIZE;
    this.#signal = options.signal;
    this.#signal?.addEventListener('abort', this.#onAbort);
    if (this.#signal?.aborted) this.#onAbort();
    if (typeof input === 'string') abandonedReaders.register(this, this.#pass);
  }

  get byteCount(): number {
    return this.#pass.queue?.bytesPassed(this.#pass.ended) ?? 0;
  }

  next(): Promise<Line | null> {
    const ready = this.#takeReady();
    if (ready !== undefined) return Promise.resolve(ready);
    return this.#inTurn(async () => {
      const queue = await this.#pass.fill();
      return queue ? this.countLine(queue.take()) : null;
    });
  }

  nextPage(): Promise<Line[] | null> {
    return this.#inTurn(async () => {
      const runs: Line[][] = [];
      for (let room = this.#pageSize; room > 0; room -= runs[runs.length - 1].length) {
        const queue = await this.#pass.fill().catch((error: unknown) => this.#failAfter(runs, error));
        if (!queue || (runs.length > 0 && queue.nextIsTooLong)) break;
        runs.push(queue.takeRun(room));
      }
      return runs.length > 0 ? this.countPage(joinRuns(runs)) : null;
    });
  }

  pages(): AsyncIterableIterator<Line[]> {
    return this.#iterate(
      () => this.nextPage(),
      () => undefined,
    );
  }

  isLast(): Promise<boolean> {
    return this.#inTurn(async () => (await this.#pass.fill()) === undefined);
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#signal?.removeEventListener('abort', this.#onAbort);
    await this.#pass.close();
    await this.#pass.settled();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<Line> {
    return this.#iterate(
      () => this.next(),
      () => this.#takeReady(),
    );
  }

  #takeReady(): Line | undefined {
    const line = this.#callsWaiting > 0 || this.#closed ? undefined : this.#pass.queue?.takeReady();
    return line === undefined ? undefined : this.countLine(line);
  }

  /** The lines that arrived before a source failed are delivered first; the next call gets the failure. */
  #failAfter(runs: Line[][], error: unknown): undefined {
    if (runs.length === 0) throw error;
    this.#failure = error;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#callsWaiting++;
    const result = this.#turn.then(async () => {
      try {
        const failure = this.#failure;
        this.#failure = undefined;
        if (failure) throw failure;
        const value = await work();
        if (this.#signal?.aborted && !this.#pass.ended) throw aborted(this.#signal);
        if (this.#pass.ended) await this.close();
        return value;
      } catch (error) {
        if (!(error instanceof GetLogsError && error.code === 'LINE_TOO_LONG')) await this.close();
        throw error;
      } finally {
        this.#callsWaiting--;
      }
    });
    this.#turn = result.catch(() => {});
    return result;
  }

  // Written by hand: an async generator costs several promises for each line.
  #iterate<Item>(next: () => Promise<Item | null>, takeReady: () => Item | undefined): AsyncIterableIterator<Item> {
    const finish = async (): Promise<IteratorResult<Item>> => {
      await this.close();
      return { done: true, value: undefined };
    };
    return {
      next: () => {
        const ready = takeReady();
        if (ready !== undefined) return Promise.resolve({ done: false, value: ready });
        return next().then(
          (value) => (value === null ? finish() : { done: false, value }),
          (error: unknown) => finish().then(() => Promise.reject(error)),
        );
      },
      return: finish,
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  readonly #onAbort = (): void => void this.close();
}
