import { FileSource } from '../bytes/file-source';
import { checkOptions, toPathOrDescriptor } from '../options/check';
import { OPEN_LINES_OPTIONS } from '../options/table';
import type { OpenLinesOptions } from '../options/types';
import { type Warn, warnOnce } from '../warnings';
import { CountingReader, DEFAULT_PAGE_SIZE, type LineCounters } from './counters';
import { abandonedReaders, LineEngine, notSeekable, type ReadSettings, resolveReadSettings } from './line-engine';
import { joinRuns } from './line-queue';

/** A synchronous reader of lines. It closes its file at the end, on `break`, on an error and on `close()`. */
export interface LineReader<Line = string> extends LineCounters<Line>, Iterable<Line>, Disposable {
  /** The next line, or `null` at the end. */
  next(): Line | null;
  /** Up to `pageSize` lines, or `null` at the end. */
  nextPage(): Line[] | null;
  /** Whether there are no more lines. */
  isLast(): boolean;
  /** Starts again, with the counters at zero. */
  reset(): void;
  close(): void;
}

/** Opens a file or descriptor for reading line by line, synchronously. Descriptor 0 is standard input. */
export function openLines(
  file: string | URL | number,
  options: OpenLinesOptions & { encoding: 'buffer' },
): LineReader<Buffer>;
export function openLines(file: string | URL | number, options?: OpenLinesOptions): LineReader;
export function openLines(file: string | URL | number, options?: OpenLinesOptions): LineReader<unknown> {
  return new SyncReader(
    toPathOrDescriptor(file, 'a path or a descriptor'),
    checkOptions('openLines', options, OPEN_LINES_OPTIONS),
  );
}

class SyncReader<Line> extends CountingReader<Line> implements LineReader<Line> {
  readonly #settings: ReadSettings;
  readonly #pageSize: number;
  readonly #warn: Warn;
  /** Apart from the reader, so that it can be closed after the reader has been collected. */
  readonly #open: OpenFile<Line>;
  #state: 'reading' | 'ended' | 'closed' = 'reading';

  constructor(file: string | number, options: OpenLinesOptions) {
    super();
    this.#settings = resolveReadSettings(options, true);
    this.#pageSize = options.pageSize ?? DEFAULT_PAGE_SIZE;
    this.#warn = warnOnce(options.onWarning);
    const source = new FileSource(file, options.autoClose ?? false);
    try {
      this.#open = new OpenFile(source, new LineEngine(source, source.name, this.#settings, this.#warn));
    } catch (error) {
      source.close();
      throw error;
    }
    abandonedReaders.register(this, this.#open);
  }

  get byteCount(): number {
    return this.#open.engine.queue.bytesPassed(this.#state === 'ended');
  }

  next(): Line | null {
    const ready = this.#state === 'reading' ? this.#open.engine.queue.takeReady() : undefined;
    if (ready !== undefined) return this.countLine(ready);
    return this.#fill() ? this.countLine(this.#releasingOnError(() => this.#open.engine.queue.take())) : null;
  }

  nextPage(): Line[] | null {
    const { queue } = this.#open.engine;
    const runs: Line[][] = [];
    for (let room = this.#pageSize; room > 0 && this.#fill(); room -= runs[runs.length - 1].length) {
      if (runs.length > 0 && queue.nextIsTooLong) break;
      runs.push(this.#releasingOnError(() => queue.takeRun(room)));
    }
    return runs.length > 0 ? this.countPage(joinRuns(runs)) : null;
  }

  isLast(): boolean {
    return !this.#fill();
  }

  reset(): void {
    const { source, engine } = this.#open;
    if (!source.seekable) throw notSeekable(source.name, 'reset');
    engine.close();
    this.#open.engine = new LineEngine(source, source.name, this.#settings, this.#warn);
    this.#state = 'reading';
    this.lineCount = 0;
    this.firstLine = null;
    this.lastLine = null;
  }

  close(): void {
    if (this.#state === 'reading') this.#state = 'closed';
    this.#open.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  [Symbol.iterator](): IterableIterator<Line> {
    return {
      next: () => {
        const value = this.next();
        return value === null ? { done: true, value: undefined } : { done: false, value };
      },
      return: () => {
        this.close();
        return { done: true, value: undefined };
      },
      [Symbol.iterator]() {
        return this;
      },
    };
  }

  #fill(): boolean {
    if (this.#state !== 'reading') return false;
    try {
      if (this.#open.engine.queue.fill() === true) return true;
    } catch (error) {
      this.close();
      throw error;
    }
    this.#state = 'ended';
    this.close();
    return false;
  }

  /** Reading can go on after a long line, but a caller who stops there must not be left with an open file. */
  #releasingOnError<Result>(take: () => Result): Result {
    try {
      return take();
    } catch (error) {
      this.#open.source.release();
      throw error;
    }
  }
}

class OpenFile<Line> {
  constructor(
    readonly source: FileSource,
    public engine: LineEngine<Line>,
  ) {}

  close(): void {
    this.engine.close();
    this.source.close();
  }
}
