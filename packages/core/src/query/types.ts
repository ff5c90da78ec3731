import type { Filters } from '../filter/types';

export interface TailQuery extends Filters {
  /** Entries to show around each match. */
  context?: number | { before?: number; after?: number };
}

export interface Query extends TailQuery {
  /** The newest first. */
  reverse?: boolean;
  /** An entry's `cursor`. */
  after?: string;
}

export interface FollowQuery extends Omit<TailQuery, 'same'> {
  /** Start with this many matches from the past. Default: none, or all from `since`. */
  last?: number;
  /** An entry's `cursor`. It takes the place of `last`. */
  after?: string;
}

export interface StatsQuery extends Filters {
  /** Count by this field, or by each combination of these. */
  by?: string | string[];
  /** Only this many groups, the largest. */
  top?: number;
  /** The length of a bucket, such as `1h`. Default: one that gives a few dozen. */
  interval?: string;
  /** Summarise this numeric field. */
  field?: string;
}

export interface PatternsQuery extends Filters {
  /** Only the patterns that the selection holds from this time on, but not before. It is written as `since` is. */
  newSince?: Date | string | number;
  /** Only this many patterns, the commonest. */
  top?: number;
}

export interface ErrorsQuery extends Omit<Filters, 'same'> {
  /** Only the causes that the selection holds from this time on, but not before. It is written as `since` is. */
  newSince?: Date | string | number;
  /** Only this many causes, the commonest. */
  top?: number;
}
