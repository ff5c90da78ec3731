import { type Cause, causeOf, idOfCause } from '../../entries/cause';
import type { HiddenFields } from '../../entries/hidden-fields';
import type { LogRecord } from '../../entries/row';
import { rankOf } from '../../formats/fields/levels';
import { LONGEST_GAP } from '../../formats/unwrapper';
import { compareText, detach, firstLineOf } from '../../text';
import { addOccurrence, createOccurrences, isNewSince, type Occurrences } from '../patterns/occurrences';
import { CommonText } from './common-text';
import type { CauseReport, CauseRow } from './report';

/** Errors with any further cause are only counted. */
export const MOST_CAUSES = 5000;
const LONGEST_EXAMPLE = 4000;
/** Of the entries that may yet get more pieces, the oldest is counted when there are this many. */
const MOST_WAITING = 1000;

interface Group {
  type: string | null;
  text: CommonText;
  occurrences: Occurrences;
  crashes: number;
  series: Set<string>;
  /** Of the newest entry. */
  frame: string | null;
  caller: string | null;
  example: string;
}

interface Waiting {
  /** All of it so far. */
  record: LogRecord;
  isRepeat: boolean;
}

/** Groups errors by cause. It is given them in the timeline's order, so the number of threads cannot change the result. */
export class CauseCounter {
  readonly #groups = new Map<string, Group>();
  readonly #all = createOccurrences();
  #ungrouped = 0;
  /** In an envelope, another writer may cut an entry into pieces. By file and first line, the latest last. */
  readonly #waiting = new Map<string, Waiting>();

  readonly #hidden: HiddenFields | undefined;

  constructor(hidden: HiddenFields | undefined) {
    this.#hidden = hidden;
  }

  /** A repeat is an entry that another series has given already. */
  add(record: LogRecord, isRepeat: boolean): void {
    const { whole, format, file } = record;
    if (!format.hasEnvelope) {
      this.#count({ record: whole ?? record, isRepeat });
      return;
    }
    const key = `${file.path}\n${firstLineOf((whole ?? record).raw)}`;
    const known = this.#waiting.get(key);
    if (known && !whole) this.#count(known);
    this.#waiting.delete(key);
    this.#waiting.set(key, { record: whole ?? record, isRepeat: whole && known ? known.isRepeat : isRepeat });
    for (const [oldest, waiting] of this.#waiting) {
      const isOver = waiting.record.file === file && record.offset - waiting.record.end > LONGEST_GAP;
      if (!isOver && this.#waiting.size <= MOST_WAITING) break;
      this.#waiting.delete(oldest);
      this.#count(waiting);
    }
  }

  /** Counts the entries that were waiting for more pieces. */
  finish(): void {
    for (const waiting of this.#waiting.values()) this.#count(waiting);
    this.#waiting.clear();
  }

  report(newSince: number | undefined, top: number | undefined): CauseReport {
    const causes = [...this.#groups]
      .filter(([, { occurrences }]) => isNewSince(occurrences, newSince))
      .sort(([keyA, a], [keyB, b]) => b.occurrences.count - a.occurrences.count || compareText(keyA, keyB))
      .slice(0, top)
      .map(([key, { type, text, occurrences, crashes, series, frame, caller, example }]): CauseRow => {
        const filter = `level>=error and :cause=${idOfCause(key)}`;
        return {
          ...occurrences,
          type,
          message: String(text),
          frame,
          caller,
          crashes,
          series: [...series].sort(),
          example,
          filter,
        };
      });
    return { causes, all: this.#all, ungrouped: this.#ungrouped };
  }

  #count({ record, isRepeat }: Waiting): void {
    const { time, file } = record;
    const { parsed } = this.#hidden?.inRecord(record) ?? record;
    // The key must stay what a filter finds.
    const cause = parsed === record.parsed ? causeOf(parsed) : { ...causeOf(parsed), key: causeOf(record.parsed).key };
    const group = this.#groups.get(cause.key) ?? this.#addGroup(cause);
    group?.series.add(file.series);
    if (isRepeat) return;
    addOccurrence(this.#all, '', time, rankOf(parsed.level));
    if (!group) {
      this.#ungrouped++;
      return;
    }
    if (!(time < group.occurrences.last)) {
      const text = cause.stack === undefined ? parsed.message : `${parsed.message}\n${cause.stack}`;
      group.example = detach(text.slice(0, LONGEST_EXAMPLE).trim());
      group.frame = cause.frame && detach(cause.frame);
      group.caller = cause.caller && detach(cause.caller);
    }
    addOccurrence(group.occurrences, '', time, rankOf(parsed.level));
    group.text.add(cause.message);
    if (cause.isCrash) group.crashes++;
  }

  #addGroup({ key, type, message }: Cause): Group | undefined {
    if (this.#groups.size === MOST_CAUSES) return undefined;
    const group: Group = {
      type: type && detach(type),
      text: new CommonText(message),
      occurrences: createOccurrences(),
      crashes: 0,
      series: new Set(),
      frame: null,
      caller: null,
      example: '',
    };
    this.#groups.set(detach(key), group);
    return group;
  }
}
