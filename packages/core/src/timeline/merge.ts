import type { LogRecord } from '../entries/row';
import { microsecondsIn } from '../time/microseconds';
import { Heap } from './heap';

export type Batches<Item = LogRecord> = AsyncGenerator<Item[], void>;

/** An entry, as far as the merge looks at it. */
export interface Timed {
  time: number;
  offset: number;
  raw: string;
}

interface Placed {
  timeline: number;
  /** No entry comes before this time, in the direction of reading. */
  start: number;
}

/** Entries that keep their own order. It is not started until the merge reaches its `start`. */
export interface MergeInput<Rank, Item = LogRecord> extends Placed {
  rank: Rank;
  /** The time of all its entries, when they have none. */
  fixedTime?: number;
  /** Set if its text is not worth a search for times finer than milliseconds. */
  lacksMicroseconds?: boolean;
  batches: Batches<Item>;
  /** While no other input is under way, its entries before this offset keep the turn, whatever their times. */
  leadsUntil?(): number;
  /** Set by the merge before it asks for a batch: whether other inputs are under way, only waiting, or all done. */
  rivals?: 'started' | 'waiting' | 'none';
}

/** Inputs that are not worked out until the merge reaches their `start`. */
export interface MergeInputGroup<Rank, Item = LogRecord> extends Placed {
  inputs(): MergeInput<Rank, Item>[] | Promise<MergeInput<Rank, Item>[]>;
}

interface Head<Rank, Item> {
  timeline: number;
  time: number;
  /** Undefined until a tie needs them. */
  microseconds: number | undefined;
  group?: MergeInputGroup<Rank, Item>;
  input?: MergeInput<Rank, Item>;
  records: Item[];
  index: number;
}

/** An entry without a time takes the microseconds of one at most this far above it. */
const FARTHEST_INHERITED = 16;

/** Merges inputs by time, holding one batch of each input that has started and not ended. Microseconds and then ranks break ties. */
export async function* merge<Rank, Item extends Timed>(
  groups: MergeInputGroup<Rank, Item>[],
  compareRanks: (a: Rank, b: Rank) => number,
  reverse: boolean,
): Batches<Item> {
  const sign = reverse ? -1 : 1;
  const compare = (a: Head<Rank, Item>, b: Head<Rank, Item>): number => {
    const order = a.timeline - b.timeline || a.time - b.time;
    if (order) return sign * order;
    if (!a.input || !b.input) return Number(!a.group) - Number(!b.group);
    a.microseconds ??= microsecondsAt(a, reverse);
    b.microseconds ??= microsecondsAt(b, reverse);
    return sign * (a.microseconds - b.microseconds || compareRanks(a.input.rank, b.input.rank));
  };
  const heads = new Heap(compare);
  const started = new Set<Batches<Item>>();
  for (const group of groups)
    heads.push({
      timeline: group.timeline,
      time: group.start,
      microseconds: undefined,
      group,
      input: undefined,
      records: [],
      index: 0,
    });

  const open = async ({ group }: Head<Rank, Item>): Promise<void> => {
    for (const input of (await group?.inputs()) ?? [])
      heads.push({
        timeline: input.timeline,
        time: input.start,
        microseconds: undefined,
        group: undefined,
        input,
        records: [],
        index: 0,
      });
  };

  let merged: Item[] = [];
  try {
    for (let head = heads.pop(); head; ) {
      const { input, records } = head;
      if (!input) {
        await open(head);
        head = heads.pop();
        continue;
      }
      let rival = heads.top;
      while (head.index < records.length) {
        const item = records[head.index];
        const before = head.time;
        head.time = input.fixedTime ?? (Number.isNaN(item.time) ? before : item.time);
        head.microseconds = undefined;
        for (; rival?.group && compare(head, rival) > 0; rival = heads.top) await open(heads.pop() as Head<Rank, Item>);
        if (rival && compare(head, rival) > 0) {
          if (started.size > 1 || item.offset >= (input.leadsUntil?.() ?? 0)) break;
          head.time = before;
        }
        merged.push(item);
        head.index++;
      }
      if (head.index === records.length) {
        // What is ready goes out before anything is awaited.
        if (merged.length > 0) yield merged;
        merged = [];
        started.add(input.batches);
        input.rivals = !rival ? 'none' : started.size > 1 ? 'started' : 'waiting';
        const { done, value } = await input.batches.next();
        if (done) {
          started.delete(input.batches);
          head = heads.pop();
          continue;
        }
        head.records = value;
        head.index = 0;
        head.microseconds = undefined;
      }
      head = heads.exchange(head);
    }
  } finally {
    for (const batches of started) await batches.return();
  }
}

function microsecondsAt<Rank>({ input, time, records, index }: Head<Rank, Timed>, reverse: boolean): number {
  if (input?.lacksMicroseconds || input?.fixedTime !== undefined) return 0;
  // Until its next entry has been looked at, an input may have one anywhere in the millisecond.
  if (records[index]?.time !== time) return reverse ? 999 : 0;
  const last = reverse ? index + FARTHEST_INHERITED : index;
  for (let at = index; at <= last && records[at]?.time === time; at++) {
    const microseconds = microsecondsIn(records[at].raw, time);
    if (microseconds !== undefined) return microseconds;
  }
  return 0;
}
