import type { LogRecord } from '../entries/row';
import { Heap } from './heap';

export type Batches<Item = LogRecord> = AsyncGenerator<Item[], void>;

interface Placed {
  timeline: number;
  /** No entry comes before this time, in the direction of reading. */
  start: number;
}

/** A run of entries that keeps its own order. It is not started until the merge reaches its `start`. */
export interface Run<Rank, Item = LogRecord> extends Placed {
  rank: Rank;
  /** The time of all its entries, when they have none. */
  fixedTime?: number;
  batches: Batches<Item>;
  /** While no other run is under way, its entries before this offset keep the turn, whatever their times. */
  leadsUntil?(): number;
  /** Set by the merge before it asks for a batch: whether other runs are under way, only waiting, or all done. */
  rivals?: 'started' | 'waiting' | 'none';
}

/** Runs that are not worked out until the merge reaches their `start`. */
export interface RunGroup<Rank, Item = LogRecord> extends Placed {
  runs(): Run<Rank, Item>[];
}

interface Head<Rank, Item> {
  timeline: number;
  time: number;
  group?: RunGroup<Rank, Item>;
  run?: Run<Rank, Item>;
  records: Item[];
  index: number;
}

/** Merges runs by time, holding one batch of each run that has started and not ended. Ranks break ties. */
export async function* merge<Rank, Item extends { time: number; offset: number }>(
  groups: RunGroup<Rank, Item>[],
  compareRanks: (a: Rank, b: Rank) => number,
  reverse: boolean,
): Batches<Item> {
  const sign = reverse ? -1 : 1;
  const compare = (a: Head<Rank, Item>, b: Head<Rank, Item>): number => {
    const order = a.timeline - b.timeline || a.time - b.time;
    if (order) return sign * order;
    return a.run && b.run ? sign * compareRanks(a.run.rank, b.run.rank) : Number(!a.group) - Number(!b.group);
  };
  const heads = new Heap(compare);
  const started = new Set<Batches<Item>>();
  for (const group of groups)
    heads.push({ timeline: group.timeline, time: group.start, group, run: undefined, records: [], index: 0 });

  const open = ({ group }: Head<Rank, Item>): void => {
    for (const run of group?.runs() ?? [])
      heads.push({ timeline: run.timeline, time: run.start, group: undefined, run, records: [], index: 0 });
  };

  let merged: Item[] = [];
  try {
    for (let head = heads.pop(); head; ) {
      const { run, records } = head;
      if (!run) {
        open(head);
        head = heads.pop();
        continue;
      }
      let rival = heads.top;
      while (head.index < records.length) {
        const item = records[head.index];
        const before = head.time;
        head.time = run.fixedTime ?? (Number.isNaN(item.time) ? before : item.time);
        for (; rival?.group && compare(head, rival) > 0; rival = heads.top) open(heads.pop() as Head<Rank, Item>);
        if (rival && compare(head, rival) > 0) {
          if (started.size > 1 || item.offset >= (run.leadsUntil?.() ?? 0)) break;
          head.time = before;
        }
        merged.push(item);
        head.index++;
      }
      if (head.index === records.length) {
        // What is ready goes out before anything is awaited.
        if (merged.length > 0) yield merged;
        merged = [];
        started.add(run.batches);
        run.rivals = !rival ? 'none' : started.size > 1 ? 'started' : 'waiting';
        const { done, value } = await run.batches.next();
        if (done) {
          started.delete(run.batches);
          head = heads.pop();
          continue;
        }
        head.records = value;
        head.index = 0;
      }
      head = heads.exchange(head);
    }
  } finally {
    for (const batches of started) await batches.return();
  }
}
