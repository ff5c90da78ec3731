import type { EntryFile, LogRecord } from '../entries/row';
import type { LogFile } from '../files/log-file';
import { addTo } from '../files/names';
import { HOUR } from '../time/calendar';
import type { FileGroup } from '../timeline/file-groups';
import { type CursorState, type Cut, encodeCursor, type Mark } from './cursor';
import { createMark } from './mark';
import type { Resume } from './resume';

export interface Batch {
  records: LogRecord[];
  cursorAt(index: number): string;
}

/** Where reading stands in one file. Positions are replaced, never changed, so old cursors can keep theirs. */
interface Position {
  file: LogFile;
  offset: number;
  /** Of the last entry read, or the latest when reading forward. */
  time: number;
  mark?: Mark;
}

/** Files that have been read to their end need no mark, but a writer may still add to the last few. */
const FINISHED_FILES_KEPT = 3;
const MOST_FILES_KEPT = 32;

/** Follows what has been delivered, so that any entry can later be asked for its cursor. */
export class ReadPositions {
  readonly #reverse: boolean;
  readonly #resume: Resume | undefined;
  #split: CursorState['split'];
  /** In order of last use. */
  readonly #positions = new Map<EntryFile, Position>();
  readonly #files = new WeakMap<EntryFile, { place: number; hasTimes: boolean; reached?: number }>();
  /** The latest time among the positions that have been dropped, by series. */
  #droppedTimes: ReadonlyMap<string, number> = new Map();
  /** The files that have been finished since `cursorAtEnd` last took them in. */
  #finished: LogFile[] = [];
  #hasNewlyFinished = false;
  /** When the youngest known file with lines was created, by series. */
  readonly #births = new Map<string, number>();

  constructor(reverse: boolean, resume: Resume | undefined, groups: FileGroup[]) {
    for (const { files } of groups) for (const file of files) this.#noteBirth(file);
    this.#reverse = reverse;
    this.#resume = resume;
    this.#split = resume?.state.split;
    for (const { offsets, stored } of resume?.cuts.values() ?? []) {
      for (const [{ file, place }, offset] of offsets) this.seed(file, place, offset, stored.time);
    }
  }

  seed(file: LogFile, place: number, offset: number, time: number): void {
    this.#files.set(file, { place, hasTimes: false, reached: offset });
    this.#positions.set(file, { file, offset, time });
  }

  /** Says that everything before this entry counts as read, in every series. */
  startAt({ file, time }: LogRecord): void {
    const known = this.#files.get(file);
    this.#split = { time: known?.hasTimes ? time : (known?.place ?? 0), series: file.series };
  }

  /** Before any entry of the file is added. */
  enter(file: LogFile, place: number, hasTimes: boolean): void {
    this.#files.set(file, { place, hasTimes });
    this.#noteBirth(file);
  }

  /** Nothing before `reached` is left to deliver. It counts for `cursorAtEnd` only, as neighbours may still come. */
  finish(file: LogFile, reached: number): void {
    const known = this.#files.get(file);
    if (!known) return;
    known.reached = reached;
    this.#hasNewlyFinished = true;
    this.#finished.push(file);
    if (this.#finished.length > 1000) this.#finished = this.#worthMarking(this.#finished);
  }

  async *withCursors(batches: AsyncIterable<LogRecord[]> | LogRecord[][]): AsyncGenerator<Batch, void> {
    for await (const records of batches) yield { records, cursorAt: this.#add(records) };
  }

  /** Returns how to get the cursor of each record. It keeps only numbers, so that a kept entry stays small. */
  #add(records: LogRecord[]): (index: number) => string {
    this.#prune();
    const before = [...this.#positions.values()];
    const droppedTimes = this.#droppedTimes;
    const files: LogFile[] = [];
    const numbers = new Float64Array(3 * records.length);
    for (let index = 0; index < records.length; index++) {
      const { file, offset, end, time } = records[index];
      files.push(file as LogFile);
      numbers[3 * index] = offset;
      numbers[3 * index + 1] = end;
      numbers[3 * index + 2] = time;
    }
    this.#replay(this.#positions, files, numbers, records.length);

    return (index) => {
      const positions = new Map<EntryFile, Position>(before.map((position) => [position.file, position]));
      this.#replay(positions, files, numbers, index + 1);
      const { time, file } = positions.get(files[index]) as Position;
      const otherEnd = numbers[3 * index + Number(this.#reverse)];
      const split = this.#reverse ? { time, series: file.series } : this.#split;
      return this.#encode(positions, droppedTimes, { otherEnd, split });
    };
  }

  /** The cursor after all that has been delivered. With `skipsRest`, also after what was read and did not match. */
  cursorAtEnd(skipsRest: boolean): string {
    if (skipsRest) {
      for (const file of this.#worthMarking(this.#finished.splice(0))) {
        const { place, reached } = this.#files.get(file) ?? {};
        const known = this.#positions.get(file);
        if (place === undefined || reached === undefined || known?.offset === reached) continue;
        this.#positions.delete(file);
        this.#positions.set(file, { file, offset: reached, time: known?.time ?? place });
        this.#hasNewlyFinished = true;
      }
    }
    this.#prune();
    return this.#encode(this.#positions, this.#droppedTimes, { split: this.#split }, skipsRest);
  }

  #noteBirth({ series, birthtimeMs, size, compressed }: LogFile): void {
    // A rotator makes the new, empty file first and the archive after it.
    if (size === 0 || compressed) return;
    this.#births.set(series, Math.max(Math.floor(birthtimeMs), this.#births.get(series) ?? 0));
  }

  #replay(positions: Map<EntryFile, Position>, files: LogFile[], numbers: Float64Array, count: number): void {
    for (let index = 0; index < count; index++) {
      const file = files[index];
      const known = this.#files.get(file);
      let time = this.#reverse ? -Infinity : (positions.get(file)?.time ?? -Infinity);
      for (; ; index++) {
        const own = known?.hasTimes ? numbers[3 * index + 2] : (known?.place ?? 0);
        if (this.#reverse || own > time) time = own;
        if (index + 1 === count || files[index + 1] !== file) break;
      }
      positions.delete(file);
      positions.set(file, { file, offset: numbers[3 * index + Number(!this.#reverse)], time });
    }
  }

  #prune(): void {
    if (!this.#hasNewlyFinished) return;
    this.#hasNewlyFinished = false;
    const finished = [...this.#positions.values()].filter(({ file }) => this.#files.get(file)?.reached !== undefined);
    const kept = new Set(this.#worthMarking(finished.map(({ file }) => file)));
    for (const { file, time } of finished) {
      if (kept.has(file)) continue;
      this.#positions.delete(file);
      if (time > (this.#droppedTimes.get(file.series) ?? -Infinity))
        this.#droppedTimes = new Map(this.#droppedTimes).set(file.series, time);
    }
  }

  /** Of finished files: the last few of each series, the one changed last, and any that may be changed again. */
  #worthMarking(files: LogFile[]): LogFile[] {
    const bySeries = new Map<string, LogFile[]>();
    for (const file of new Set(files)) if (file.head) addTo(bySeries, file.series, file);
    const placeOf = (file: LogFile): number => this.#files.get(file)?.place ?? 0;
    return [...bySeries.values()].flatMap((series) => {
      if (this.#reverse) return series.slice(-FINISHED_FILES_KEPT);
      series.sort((a, b) => placeOf(a) - placeOf(b) || a.mtimeMs - b.mtimeMs);
      const changedLast = series.reduce((a, b) => (b.mtimeMs >= a.mtimeMs ? b : a));
      const mayGrow = (file: LogFile): boolean =>
        !file.compressed &&
        !file.name.date &&
        file.name.counterStyle !== 'suffix' &&
        file.mtimeMs > changedLast.mtimeMs - HOUR;
      const kept = series
        .filter((file, index) => index >= series.length - FINISHED_FILES_KEPT || mayGrow(file))
        .slice(-MOST_FILES_KEPT);
      return kept.includes(changedLast) ? kept : [changedLast, ...kept];
    });
  }

  #encode(
    positions: Map<EntryFile, Position>,
    droppedTimes: ReadonlyMap<string, number>,
    own: Partial<CursorState>,
    dropsLost = false,
  ): string {
    const cuts = new Map<string, Cut>();
    // A series whose files were not found stands where it stood, until something of it is read.
    for (const [series, { stored, pivot }] of this.#resume?.cuts ?? [])
      if (!pivot && !dropsLost) cuts.set(series, stored);
    const touched = new Set<string>();
    for (const position of positions.values()) {
      const { file, offset, time } = position;
      position.mark ??= createMark(file, offset, this.#files.get(file)?.place ?? time);
      if (!position.mark) continue;
      const { series } = file;
      const earlier = touched.has(series) ? cuts.get(series) : undefined;
      const latest = Math.max(
        time,
        earlier?.time ?? time,
        droppedTimes.get(series) ?? time,
        this.#resume?.cuts.get(series)?.stored.time ?? time,
      );
      touched.add(series);
      cuts.delete(series);
      cuts.set(series, {
        series,
        time: this.#reverse ? time : latest,
        born: this.#births.get(series),
        marks: [...(earlier?.marks ?? []), position.mark],
      });
    }
    return encodeCursor({ reverse: this.#reverse, cuts: [...cuts.values()], ...own });
  }
}
