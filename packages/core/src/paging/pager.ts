import { GetLogsError } from '../errors';
import type { LogFile } from '../files/log-file';
import { abandonedReaders } from '../lines/line-engine';
import { TimeSlicer } from '../time-slicer';
import type { Reading } from '../timeline/reading';
import { warnUnreadable } from '../warnings';
import { FilePages, type PageSettings } from './file-pages';
import { type PagePosition, pageCursor, type Start } from './page-cursor';

/** What `get` resolves to, and what every page is too. */
export interface PageReader<Line = unknown> extends Iterable<Page<Line>>, AsyncIterable<Page<Line>>, Disposable {
  /** `current` is `null` before the first page. */
  readonly files: { readonly current: string | null; readonly selected: string[] };
  /** The number of the current file among the selected ones, from 1. */
  readonly fileNum: number;
  /** The number in its file of the page's last line; from the end when reading backward. */
  readonly lineNum: number;
  /** Empty only before the first page. */
  readonly lines: Line[];
  /** The next page, or `null` after the last. It is synchronous. */
  read(): Page<Line> | null;
  close(): void;
}

export interface Page<Line = unknown> extends PageReader<Line> {
  readonly files: { readonly current: string; readonly selected: string[] };
  /** Pass it as `after` to go on from here. It is computed when read. */
  readonly cursor: string;
}

export function openPager<Line>(
  files: LogFile[],
  start: Start,
  settings: PageSettings<Line>,
  reading: Reading,
): PageReader<Line> {
  return new PageView(new Pager(files, start, settings, reading), [], undefined, 0);
}

/** Moves from file to file, with at most one open. */
class Pager<Line> {
  readonly selected: string[];
  readonly reading: Reading;
  readonly #files: LogFile[];
  readonly #start: Start;
  readonly #settings: PageSettings<Line>;
  /** Apart from the pager, so that it can be closed after the pager has been collected. */
  readonly #current = new CurrentFile<Line>();
  #index: number;

  constructor(files: LogFile[], start: Start, settings: PageSettings<Line>, reading: Reading) {
    this.selected = files.map(({ path }) => path);
    this.reading = reading;
    this.#files = files;
    this.#start = start;
    this.#settings = settings;
    this.#index = start.fileIndex;
    abandonedReaders.register(this, this.#current);
  }

  read(): Page<Line> | null {
    for (; this.#index < this.#files.length; this.#index++) {
      const page = this.#nextInFile();
      if (page) return new PageView(this, page.lines, page.position, this.#index + 1) as Page<Line>;
      this.#current.close();
    }
    return null;
  }

  close(): void {
    this.#index = Infinity;
    this.#current.close();
  }

  #nextInFile(): ReturnType<FilePages<Line>['next']> {
    const file = this.#files[this.#index];
    const { offset, line } = this.#index === this.#start.fileIndex ? this.#start : ({} as Start);
    try {
      this.#current.pages ??= new FilePages(file, this.#settings, offset, line);
      return this.#current.pages.next();
    } catch (error) {
      this.#current.pages?.release();
      if (!(error instanceof GetLogsError && error.file === file.path && error.line === undefined)) throw error;
      warnUnreadable(this.#settings.warn, file.path, error);
      // The lines before the fault are still delivered.
      return this.#current.pages?.next();
    }
  }
}

class CurrentFile<Line> {
  pages: FilePages<Line> | undefined;

  close(): void {
    this.pages?.close();
    this.pages = undefined;
  }
}

class PageView<Line> implements PageReader<Line> {
  readonly files: PageReader['files'];
  readonly fileNum: number;
  readonly lineNum: number;
  readonly lines: Line[];
  readonly #pager: Pager<Line>;
  readonly #position: PagePosition | undefined;

  constructor(pager: Pager<Line>, lines: Line[], position: PagePosition | undefined, fileNum: number) {
    this.files = { current: position?.file.path ?? null, selected: pager.selected };
    this.fileNum = fileNum;
    this.lineNum = position?.line ?? 0;
    this.lines = lines;
    this.#pager = pager;
    this.#position = position;
  }

  get cursor(): string | undefined {
    return this.#position && pageCursor(this.#position, this.#pager.reading);
  }

  // These two work when destructured from the page.
  readonly read = (): Page<Line> | null => this.#pager.read();
  readonly close = (): void => this.#pager.close();

  [Symbol.dispose](): void {
    this.close();
  }

  *[Symbol.iterator](): Generator<Page<Line>, void> {
    for (let page = this.read(); page; page = this.read()) {
      let isLeft = true;
      try {
        yield page;
        isLeft = false;
      } finally {
        if (isLeft) this.close();
      }
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Page<Line>, void> {
    const slicer = new TimeSlicer();
    for (const page of this) {
      yield page;
      if (slicer.due) await slicer.pause();
    }
  }
}
