import { STARVED, type Starved } from '../bytes/source';
import { GetLogsError, messageOf } from '../errors';
import type { LogFile } from '../files/log-file';
import { LogSource } from '../identity/log-source';
import { LineEngine, type ReadSettings } from '../lines/line-engine';
import { describeLine, joinRuns } from '../lines/line-queue';
import type { GetOptions } from '../options/types';
import type { Warn } from '../warnings';

export interface PageSettings<Line> extends ReadSettings {
  size: number;
  parser: (line: string) => Line;
  onError: NonNullable<GetOptions['onError']>;
  warn: Warn;
}

export interface PagePosition {
  file: LogFile;
  /** The page's bytes. */
  start: number;
  end: number;
  /** The number of its last line, in the direction of reading. */
  line: number;
}

/** The pages of one file. With a `line`, reading starts at `offset`; without one, the lines up to there are counted. */
export class FilePages<Line> {
  readonly #file: LogFile;
  readonly #settings: PageSettings<Line>;
  readonly #source: LogSource;
  readonly #engine: LineEngine<string>;
  /** The page so far. It outlives an error, so that its good lines are not lost. */
  #runs: Line[][] = [];
  #count = 0;
  #position: PagePosition | undefined;
  /** Lines that were taken from the file but not yet parsed, when an error came before them. */
  #unparsed: string[] = [];

  constructor(file: LogFile, settings: PageSettings<Line>, offset?: number, line?: number) {
    this.#file = file;
    this.#settings = settings;
    this.#source = new LogSource(file, settings.warn, settings.backward);
    this.#engine = new LineEngine(
      this.#source,
      file.path,
      settings,
      settings.warn,
      line === undefined ? undefined : offset,
    );
    this.#engine.queue.lineNumber = line ?? 0;
    if (offset !== undefined && line === undefined) this.#passLinesUpTo(offset);
  }

  /** It starves only `inSlices`, between slices of unpacking. */
  next(inSlices: boolean): { lines: Line[]; position: PagePosition } | Starved | undefined {
    const { queue } = this.#engine;
    this.#engine.unpacksInSlices = inSlices;
    while (this.#count < this.#settings.size) {
      const filled = this.#unparsed.length > 0 || queue.fill();
      if (filled === STARVED) return STARVED;
      if (!filled) break;
      if (this.#unparsed.length > 0) this.#parse(this.#unparsed);
      else if (queue.nextIsTooLong) this.#takeLongLine();
      else this.#parse(queue.takeRun(this.#settings.size - this.#count));
    }
    const page = this.#position && { lines: joinRuns(this.#runs), position: this.#position };
    this.#runs = [];
    this.#count = 0;
    this.#position = undefined;
    return page;
  }

  /** Gives up the descriptor until the next page is asked for. */
  release(): void {
    this.#source.release();
  }

  close(): void {
    this.#engine.close();
    this.#source.close();
  }

  /** `texts` are the last lines taken. They are replaced in place by what the parser makes of them. */
  #parse(texts: string[]): void {
    const { parser } = this.#settings;
    const lines = texts as unknown as Line[];
    let index = 0;
    this.#unparsed = [];
    try {
      for (; index < texts.length; index++) lines[index] = parser(texts[index]);
    } catch (cause) {
      const after = texts.length - 1 - index;
      this.#unparsed = texts.slice(index + 1);
      this.#add(lines.slice(0, index), after + 1);
      this.#onParseFailure(cause, after);
      return;
    }
    this.#add(lines, 0);
  }

  /** `after` counts the lines that have been taken since the last of these. */
  #add(lines: Line[], after: number): void {
    if (lines.length === 0) return;
    const { queue } = this.#engine;
    const [first, last] = [after + lines.length - 1, after].map((back) => queue.spanOfTaken(back) as [number, number]);
    this.#runs.push(lines);
    this.#count += lines.length;
    this.#position = {
      file: this.#file,
      start: Math.min(first[0], last[0], this.#position?.start ?? Infinity),
      end: Math.max(first[1], last[1], this.#position?.end ?? 0),
      line: queue.lineNumber - after,
    };
  }

  #onParseFailure(cause: unknown, after: number): void {
    const { queue } = this.#engine;
    const { backward, warn } = this.#settings;
    const file = this.#file.path;
    const line = queue.lineNumber - after;
    const where = describeLine(file, line, backward);
    if (queue.isUnfinished(after)) {
      warn({
        code: 'UNFINISHED_LINE',
        message: `${where}: the last line is unfinished and does not parse; it was left out.`,
        file,
      });
      return;
    }
    const message = `${where}: ${messageOf(cause)}. Pass a \`parser\` that reads such lines (String keeps them as text), or \`onError\`.`;
    this.#fail(new GetLogsError('PARSE_FAILED', message, { file, line, cause }));
  }

  #takeLongLine(): void {
    try {
      this.#engine.queue.take();
    } catch (error) {
      this.#fail(error as GetLogsError);
    }
  }

  #fail(error: GetLogsError): void {
    const { onError, warn } = this.#settings;
    if (onError === 'throw') throw error;
    if (onError === 'skip')
      warn({ code: error.code, message: `Skipping lines, the first at ${error.message}`, file: this.#file.path });
    else onError(error);
  }

  /** Where a cursor does not know the line number, the lines are counted. */
  #passLinesUpTo(offset: number): void {
    const { queue } = this.#engine;
    while (queue.fill() === true) {
      const [start, end] = queue.spanOfNext();
      if (this.#settings.backward ? start < offset : end > offset) return;
      queue.skip();
    }
  }
}
