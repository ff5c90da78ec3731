import { detach } from '../../text';

/** When and how often some messages occurred. It is plain data, and the same in whatever order they were added. */
export interface Occurrences {
  count: number;
  /** Of the worst level; -1 for none. */
  rank: number;
  /** Infinity and -Infinity while no message has had a time. */
  first: number;
  last: number;
  /** The earliest message. Of those at one time, the first in the order of text. */
  example: string;
  /** In milliseconds: the least power of two for which MOST_BINS cover `first` to `last`. */
  step: number;
  /** Counts for each step, starting with the one that holds `first`. */
  bins: number[];
}

const MOST_BINS = 64;

export function createOccurrences(): Occurrences {
  return { count: 0, rank: -1, first: Infinity, last: -Infinity, example: '', step: 1, bins: [] };
}

/** `time` is NaN if there is none. */
export function addOccurrence(to: Occurrences, message: string, time: number, rank: number): void {
  const place = Number.isNaN(time) ? Infinity : time;
  if (isEarlier(place, message, to)) to.example = detach(message);
  to.count++;
  if (rank > to.rank) to.rank = rank;
  if (place === Infinity) return;
  if (time < to.first) widen(to, time, Math.max(time, to.last));
  const index = Math.floor(time / to.step) - Math.floor(to.first / to.step);
  if (index < to.bins.length) {
    if (time > to.last) to.last = time;
    to.bins[index]++;
  } else {
    widen(to, to.first, time);
    to.bins[to.bins.length - 1]++;
  }
}

export function mergeOccurrences(to: Occurrences, other: Occurrences): void {
  if (isEarlier(other.first, other.example, to)) to.example = other.example;
  to.count += other.count;
  to.rank = Math.max(to.rank, other.rank);
  if (other.bins.length === 0) return;
  widen(to, Math.min(to.first, other.first), Math.max(to.last, other.last));
  addBins(to, other);
}

function isEarlier(time: number, message: string, { count, first, example }: Occurrences): boolean {
  return count === 0 || time < first || (time === first && message < example);
}

function widen(to: Occurrences, first: number, last: number): void {
  const old = { first: to.first, step: to.step, bins: to.bins };
  const length = (): number => Math.floor(last / to.step) - Math.floor(first / to.step) + 1;
  while (length() > MOST_BINS) to.step *= 2;
  to.first = first;
  to.last = last;
  to.bins = new Array<number>(length()).fill(0);
  addBins(to, old);
}

function addBins(to: Occurrences, { first, step, bins }: Pick<Occurrences, 'first' | 'step' | 'bins'>): void {
  const from = Math.floor(first / step);
  const base = Math.floor(to.first / to.step);
  for (let index = 0; index < bins.length; index++)
    to.bins[Math.floor(((from + index) * step) / to.step) - base] += bins[index];
}

/** The count of a bin is shared among the cells that it overlaps, so that a steady rate draws a level line. */
export function spreadOver(
  { first, last, step, bins }: Occurrences,
  all: Pick<Occurrences, 'first' | 'last'>,
  width: number,
): number[] {
  const cells = new Array<number>(width).fill(0);
  const position = (time: number): number => ((time - all.first) * width) / (all.last + 1 - all.first);
  for (const [index, count] of bins.entries()) {
    const start = (Math.floor(first / step) + index) * step;
    const from = position(Math.max(start, first));
    const to = position(Math.min(start + step, last));
    for (let cell = Math.floor(from); cell <= Math.min(to, width - 1); cell++)
      cells[cell] += count * (to > from ? (Math.min(to, cell + 1) - Math.max(from, cell)) / (to - from) : 1);
  }
  return cells;
}

/** Null where no time was seen. */
export function dateOf(time: number): Date | null {
  return Number.isFinite(time) ? new Date(time) : null;
}

/** Whether they began at this time or later. Without a time to compare with, all are new. */
export function isNewSince({ first }: Occurrences, since: number | undefined): boolean {
  return since === undefined || (first >= since && first < Infinity);
}
