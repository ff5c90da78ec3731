import type { LogRecord } from '../entries/row';
import type { Filter } from '../filter/filter';
import type { RepeatWatcher } from './repeat-watcher';
import { Repeats } from './repeats';
import type { TailQuery } from './types';

export interface ContextSize {
  before: number;
  after: number;
}

export function resolveContext(context: TailQuery['context']): ContextSize | undefined {
  const { before = 0, after = 0 } = typeof context === 'number' ? { before: context, after: context } : (context ?? {});
  return before + after > 0 ? { before, after } : undefined;
}

/** What to do about entries that several series hold: mark their copies with `isRepeat`, or only tell a watcher. */
export type OnRepeat = 'mark' | RepeatWatcher | undefined;

/** Picks from a run of entries the first `most` matches and their neighbours, none twice. */
export class MatchSelector {
  /** Whether no later entry can be picked. */
  isDone: boolean;
  readonly #filter: Filter | undefined;
  readonly #before: number;
  readonly #after: number;
  /** A filter can tell copies apart by their series, and a match must not be lost to a copy that is none. */
  readonly #repeats: { ofMatches: Repeats; ofOthers: Repeats } | undefined;
  readonly #watcher: RepeatWatcher | undefined;
  #matchesLeft: number;
  #afterLeft = 0;
  #waiting: LogRecord[] = [];

  /** Without a context, the entries have been filtered already. */
  constructor(filter: Filter, context: ContextSize | undefined, reverse: boolean, most: number, onRepeat?: OnRepeat) {
    const { before = 0, after = 0 } = context ?? {};
    this.#filter = context && filter;
    [this.#before, this.#after] = reverse ? [after, before] : [before, after];
    if (onRepeat === 'mark') this.#repeats = { ofMatches: new Repeats(), ofOthers: new Repeats() };
    else this.#watcher = onRepeat;
    this.#matchesLeft = most;
    this.isDone = most === 0;
  }

  /** Stops reading as soon as it is done. */
  async *selectFrom(batches: AsyncIterable<LogRecord[]>): AsyncGenerator<LogRecord[], void> {
    if (this.isDone) return;
    for await (const batch of batches) {
      const records = this.pick(batch);
      this.#watcher?.see(records);
      if (records.length > 0) yield records;
      if (this.isDone) return;
    }
  }

  /** Takes note of a match that an earlier run has delivered, so that its copies are not. */
  recall(match: LogRecord): void {
    this.#repeats?.ofMatches.has(match);
  }

  pick(records: LogRecord[]): LogRecord[] {
    if (!this.#filter && !this.#repeats && records.length < this.#matchesLeft) {
      this.#matchesLeft -= records.length;
      return records;
    }
    const picked: LogRecord[] = [];
    for (const record of records) {
      if (this.isDone) break;
      const matches = this.#filter?.matches(record) ?? true;
      if (this.#repeats?.[matches ? 'ofMatches' : 'ofOthers'].has(record)) {
        record.isRepeat = true;
        if (matches) picked.push(record);
      } else if (matches && this.#matchesLeft > 0) {
        for (const neighbour of this.#waiting.slice(Math.max(0, this.#waiting.length - this.#before)))
          picked.push(neighbour);
        this.#waiting = [];
        picked.push(record);
        this.#matchesLeft--;
        this.#afterLeft = this.#after;
      } else if (matches) {
        // A match beyond the last one wanted would look like one too many.
        this.#afterLeft = 0;
      } else {
        record.isContext = true;
        if (this.#afterLeft > 0) {
          this.#afterLeft--;
          picked.push(record);
        } else if (this.#waiting.push(record) > 2 * this.#before) {
          this.#waiting.splice(0, this.#waiting.length - this.#before);
        }
      }
      this.isDone = this.#matchesLeft === 0 && this.#afterLeft === 0;
    }
    return picked;
  }
}
