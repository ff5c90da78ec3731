import type { EntryFile, LogRecord } from '../entries/row';
import type { LogFile } from '../files/log-file';
import { hashOf } from '../hash';
import { CURSOR_VERSION, encodeCursor } from './cursor';
import type { Cut } from './cursor-state';
import { cutOf } from './cuts';
import type { Mark } from './mark';
import { bySeries, type Division, type OrderedGroup } from './series';

export interface Batch {
  records: LogRecord[];
  cursorAt(index: number): string;
}

export interface LedgerSetup {
  /** The files that there are. */
  groups(): OrderedGroup[];
  /** Where reading starts. */
  start: Division;
  reverse: boolean;
  directory: string;
  /** By series: marks of files that could not be found for now. */
  pending?: Map<string, Cut>;
  /** Series whose older files are outside the selection, and count as read. */
  seriesWithOlderFiles?: Set<string>;
  /** Set if reading starts at the end and passes over entries: the hash of its filter. */
  filter?: number;
}

/** An entry or a page. */
export interface Span {
  file: EntryFile;
  offset: number;
  end: number;
  time: number;
}

/** Offsets as they stood at some time, and the changes since. Nothing in it is ever changed, only added. */
interface History {
  offsets: Map<LogFile, number>;
  files: LogFile[];
  changes: number[];
}

/** A history is begun anew once it has more changes than this, and more than there are files. */
const SHORTEST_HISTORY = 1024;
/** What is kept of each delivered span, side by side in one array. */
const SLOT = { reached: 0, otherEnd: 1, time: 2, changeCount: 3 } as const;
const SLOTS_PER_SPAN = 4;

/** The one account of how far each file has been delivered. Any entry can later be asked for its cursor. */
export class Ledger {
  readonly #setup: LedgerSetup;
  #reverse: boolean;
  readonly #offsets = new Map<LogFile, number>();
  #history: History = { offsets: new Map(), files: [], changes: [] };
  readonly #startTimes = new WeakMap<LogFile, number>();
  /** By series: how far files have been read without a delivery. */
  readonly #reached = new Map<string, Map<LogFile, number>>();

  constructor(setup: LedgerSetup) {
    this.#setup = setup;
    this.#reverse = setup.reverse;
  }

  set(file: LogFile, offset: number): void {
    this.#offsets.set(file, offset);
    this.#history.files.push(file);
    this.#history.changes.push(offset);
  }

  /** The same, whatever was reached before. */
  restart(file: LogFile, offset: number): void {
    this.#reached.get(file.series)?.delete(file);
    this.set(file, offset);
  }

  forget(file: LogFile): void {
    this.#offsets.delete(file);
    this.#reached.get(file.series)?.delete(file);
  }

  /** Before any entry of the file is delivered. */
  enter(file: LogFile, startTime: number): void {
    this.#startTimes.set(file, startTime);
  }

  /** Nothing up to `offset` is left to match. Neighbours of a match may still come, so it counts only later. */
  reach(file: LogFile, offset: number): void {
    this.#reached.set(file.series, (this.#reached.get(file.series) ?? new Map()).set(file, offset));
  }

  /** Goes on in the other direction, from where reading stands. */
  turn(): void {
    this.#reverse = !this.#reverse;
    this.#reached.clear();
  }

  async *withCursors(batches: AsyncIterable<LogRecord[]> | LogRecord[][]): AsyncGenerator<Batch, void> {
    for await (const records of batches) {
      const cursorAt = this.deliver(records);
      if (!records.some(({ isRepeat }) => isRepeat)) {
        yield { records, cursorAt };
        continue;
      }
      const kept = [...records.keys()].filter((index) => !records[index].isRepeat);
      if (kept.length > 0) yield { records: kept.map((index) => records[index]), cursorAt: cursorsAt(kept, cursorAt) };
    }
  }

  /** Returns how to get the cursor of each span. That keeps only numbers, so that a kept entry stays small. */
  deliver(spans: Span[], line?: number): (index: number) => string {
    if (this.#history.files.length > Math.max(SHORTEST_HISTORY, this.#offsets.size))
      this.#history = { offsets: new Map(this.#offsets), files: [], changes: [] };
    const history = this.#history;
    const reverse = this.#reverse;
    const files: LogFile[] = [];
    const numbers = new Float64Array(SLOTS_PER_SPAN * spans.length);
    for (let index = 0; index < spans.length; index++) {
      const { offset, end, time } = spans[index];
      const file = spans[index].file as LogFile;
      if (file !== files[index - 1]) this.#passFilesBehind(file);
      files.push(file);
      const at = SLOTS_PER_SPAN * index;
      numbers[at + SLOT.reached] = reverse ? offset : end;
      numbers[at + SLOT.otherEnd] = reverse ? end : offset;
      numbers[at + SLOT.time] = time;
      numbers[at + SLOT.changeCount] = history.files.length;
      if (file !== spans[index + 1]?.file) this.set(file, numbers[at + SLOT.reached]);
    }
    return (index) => {
      const kept = numbers.subarray(SLOTS_PER_SPAN * index);
      const [offset, otherEnd, time] = [kept[SLOT.reached], kept[SLOT.otherEnd], kept[SLOT.time]];
      const file = files[index];
      const offsets = new Map(history.offsets);
      for (let at = 0; at < kept[SLOT.changeCount]; at++) offsets.set(history.files[at], history.changes[at]);
      const { filter } = this.#setup;
      const split = {
        time: Number.isNaN(time) ? (this.#startTimes.get(file) ?? 0) : time,
        series: file.series,
        filter,
      };
      const { cuts, own } = this.#cuts(offsets.set(file, offset), file);
      return encodeCursor({
        version: CURSOR_VERSION,
        home: hashOf(this.#setup.directory),
        reverse,
        cuts,
        own: own && { mark: own, otherEnd },
        line,
        split: filter === undefined ? undefined : split,
      });
    };
  }

  /** The cursor after all that has been delivered. With `skipsRest`, also after what was read and did not match. */
  cursorAtEnd(skipsRest: boolean): string {
    for (const files of skipsRest ? this.#reached.values() : []) {
      for (const [file, offset] of files) this.set(file, offset);
      files.clear();
    }
    return encodeCursor({
      version: CURSOR_VERSION,
      home: hashOf(this.#setup.directory),
      reverse: this.#reverse,
      cuts: this.#cuts(this.#offsets, undefined).cuts,
    });
  }

  /** Once a file delivers, what was reached in the files of its series that reading has left behind counts as read. */
  #passFilesBehind(file: LogFile): void {
    const reached = this.#reached.get(file.series);
    if (!reached?.size) return;
    const startTime = this.#startTimes.get(file) ?? 0;
    reached.delete(file);
    for (const [other, offset] of reached) {
      const lead = (this.#startTimes.get(other) ?? 0) - startTime;
      const isStillAhead = this.#reverse ? lead < 0 : lead > 0;
      if (isStillAhead) continue;
      reached.delete(other);
      this.set(other, offset);
    }
  }

  #cuts(offsets: Map<LogFile, number>, ownFile: LogFile | undefined): { cuts: Cut[]; own: Mark | undefined } {
    const { groups, start, pending, seriesWithOlderFiles } = this.#setup;
    const division: Division = {
      sideOf: (group) => (group.files.some((file) => offsets.has(file)) ? undefined : start.sideOf(group)),
      offsetIn: (member) => offsets.get(member.file) ?? start.offsetIn(member),
    };
    const series = bySeries(groups());
    const cuts = new Map(pending);
    let own: Mark | undefined;
    for (const [name, ofSeries] of series) {
      const hasOlderFiles = seriesWithOlderFiles?.has(name) ?? false;
      const made = cutOf(ofSeries, { division, seriesCount: series.size, ownFile, hasOlderFiles });
      const { marks = [], floor } = cuts.get(name) ?? {};
      own ??= made.own;
      if (made.cut.marks.length > 0)
        cuts.set(name, { series: name, marks: [...marks, ...made.cut.marks], floor: made.cut.floor ?? floor });
    }
    return { cuts: [...cuts.values()], own };
  }
}

/** Made apart from the batch, so that a kept cursor does not keep its records. */
function cursorsAt(indexes: number[], cursorAt: Batch['cursorAt']): Batch['cursorAt'] {
  return (index) => cursorAt(indexes[index]);
}
