import type { Row } from '../entries/row';

/** Adds rows up. `State` is plain data, so that a worker can send it. */
export interface Reducer<State> {
  readonly add: (row: Row) => void;
  snapshot(): State;
  merge(state: State): void;
  /** Whether sending and merging the state would take longer than adding its rows again. */
  readonly isTooLargeToSend: boolean;
}

/** Plain data from which a worker makes the same reduction. `kind` is a key of the table in `worker.ts`. */
export interface ReductionSpec {
  kind: string;
  /** The name of the zone whose hours and days it counts by. */
  zone?: string;
}

/** Makes the reducers of one scan on one thread: one for the whole, and one for each part that is merged into it. */
export interface Reduction<Made extends Reducer<unknown> = Reducer<unknown>> {
  spec: ReductionSpec;
  /** Whether merging parts can give another result than adding all rows to one reducer, as with a rounded sum. */
  dependsOnParts: boolean;
  /** Whether a file's state may stand in for its rows in a later scan. */
  mayBeKept?: boolean;
  create(): Made;
}
