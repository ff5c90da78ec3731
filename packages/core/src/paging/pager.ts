import { STARVED, type Starved } from '../bytes/source';
import { GetLogsError } from '../errors';
import type { LogFile } from '../files/log-file';
import { abandonedReaders } from '../lines/line-engine';
import { TimeSlicer } from '../time-slicer';
import { warnUnreadable } from '../warnings';
import { FilePages, type PageSettings } from './file-pages';
import type { PagePlan, PageStep } from './page-plan';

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

export function openPager<Line>(plan: PagePlan, settings: PageSettings<Line>): PageReader<Line> {
  return new PageView(new Pager(plan, settings), [], undefined, 0);
}

/** Moves from file to file, with at most one open. */
class Pager<Line> {
  readonly selected: string[];
  readonly #plan: PagePlan;
  readonly #settings: PageSettings<Line>;
  /** Apart from the pager, so that it can be closed after the pager has been collected. */
  readonly #current = new CurrentFile<Line>();
  #step = 0;
  /** How far the current file's pages have reached. Undefined once it has failed. */
  #reached: number | undefined = 0;

  constructor(plan: PagePlan, settings: PageSettings<Line>) {
    this.selected = plan.files.map(({ path }) => path);
    this.#plan = plan;
    this.#settings = settings;
    abandonedReaders.register(this, this.#current);
  }

  /** It starves only `inSlices`, between slices of unpacking. */
  read(inSlices: boolean): Page<Line> | Starved | null {
    const { files, steps, ledger, isDescending } = this.#plan;
    for (; this.#step < steps.length; this.#step++) {
      const { index } = steps[this.#step];
      const file = files[index];
      const page = this.#nextInFile(steps[this.#step], inSlices);
      if (page === STARVED) return STARVED;
      if (page) {
        const { start, end, line } = page.position;
        const cursorAt = ledger.deliver([{ file, offset: start, end, time: NaN }], line);
        if (this.#reached !== undefined) this.#reached = end;
        return new PageView(this, page.lines, { file, line, cursorAt }, index + 1) as Page<Line>;
      }
      if (this.#reached !== undefined) {
        const end = file.compressed ? Infinity : Math.max(this.#reached, file.size);
        // A cursor divides older from newer, so a file that a descending pager has left lies wholly after it.
        ledger.set(file, isDescending ? 0 : end);
      }
      this.#reached = 0;
      this.#current.close();
    }
    return null;
  }

  close(): void {
    this.#step = Infinity;
    this.#current.close();
  }

  #nextInFile({ index, offset, line }: PageStep, inSlices: boolean): ReturnType<FilePages<Line>['next']> {
    const file = this.#plan.files[index];
    try {
      this.#current.pages ??= new FilePages(file, this.#settings, offset, line);
      return this.#current.pages.next(inSlices);
    } catch (error) {
      this.#current.pages?.release();
      const isFaultOfWholeFile = error instanceof GetLogsError && error.file === file.path && error.line === undefined;
      if (!isFaultOfWholeFile) throw error;
      warnUnreadable(this.#settings.warn, file.path, error);
      this.#reached = undefined;
      // The lines before the fault are still delivered.
      return this.#current.pages?.next(false);
    }
  }
}

interface PageOrigin {
  file: LogFile;
  line: number;
  cursorAt(index: number): string;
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
  readonly #origin: PageOrigin | undefined;

  constructor(pager: Pager<Line>, lines: Line[], origin: PageOrigin | undefined, fileNum: number) {
    this.files = { current: origin?.file.path ?? null, selected: pager.selected };
    this.fileNum = fileNum;
    this.lineNum = origin?.line ?? 0;
    this.lines = lines;
    this.#pager = pager;
    this.#origin = origin;
  }

  get cursor(): string | undefined {
    return this.#origin?.cursorAt(0);
  }

  // These two work when destructured from the page.
  readonly read = (): Page<Line> | null => this.#pager.read(false) as Page<Line> | null;
  readonly close = (): void => this.#pager.close();

  [Symbol.dispose](): void {
    this.close();
  }

  *[Symbol.iterator](): Generator<Page<Line>, void> {
    for (let page = this.read(); page; page = this.read()) {
      let hasLoopEnded = true;
      try {
        yield page;
        hasLoopEnded = false;
      } finally {
        if (hasLoopEnded) this.close();
      }
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Page<Line>, void> {
    const slicer = new TimeSlicer();
    for (let page = this.#pager.read(true); page; page = this.#pager.read(true)) {
      let hasLoopEnded = true;
      try {
        if (page !== STARVED) yield page;
        hasLoopEnded = false;
      } finally {
        if (hasLoopEnded) this.close();
      }
      if (slicer.due) await slicer.pause();
    }
  }
}
