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
  /** Set by the merge once no other run is left, so that times no longer matter. */
  isAlone?: boolean;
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
export async function* merge<Rank, Item extends { time: number }>(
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
  for (const group of groups) heads.push({ timeline: group.timeline, time: group.start, group, records: [], index: 0 });

  let merged: Item[] = [];
  try {
    for (let head = heads.pop(); head; ) {
      const { group, run, records } = head;
      if (!run) {
        for (const opened of group?.runs() ?? []) {
          heads.push({ timeline: opened.timeline, time: opened.start, run: opened, records: [], index: 0 });
        }
        head = heads.pop();
        continue;
      }
      const rival = heads.top;
      while (head.index < records.length) {
        const { time } = records[head.index];
        head.time = run.fixedTime ?? (Number.isNaN(time) ? head.time : time);
        if (rival && compare(head, rival) > 0) break;
        merged.push(records[head.index++]);
      }
      if (head.index === records.length) {
        // What is ready goes out before anything is awaited.
        if (merged.length > 0) yield merged;
        merged = [];
        started.add(run.batches);
        run.isAlone = !rival;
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
