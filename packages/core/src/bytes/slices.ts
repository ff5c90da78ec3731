// Far-off bytes of an archive cost seconds. Here is how asynchronous code gets at them without holding the event loop.

import { aborted } from '../errors';
import { TimeSlicer } from '../time-slicer';
import { type ByteSource, blocking, STARVED, type Waiting } from './source';

/** Longer than other slices, since each pause costs a repeat of the step. */
const LONGEST_ATTEMPT_MS = 20;

/** Unpacks up to `position`, a slice at each step. */
export function* approach(source: ByteSource, position: number): Waiting<void> {
  while (source.approach?.(position) === false) yield STARVED;
}

/** Like `readRange`, for a source that blocks. */
export function* readInSlices(source: ByteSource, start: number, end: number): Waiting<Buffer> {
  const bytes = Buffer.allocUnsafe(end - start);
  let filled = 0;
  while (filled < bytes.length) {
    yield* approach(source, start + filled);
    const count = source.read(bytes.subarray(filled), start + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

/** Finishes work that starves only to say that it may be paused. */
export async function runInSlices<Result>(
  work: Waiting<Result>,
  slicer: TimeSlicer,
  signal?: AbortSignal,
): Promise<Result> {
  for (let step = work.next(); ; ) {
    if (step.done) return step.value;
    if (slicer.due) await slicer.pause();
    step = signal?.aborted ? work.throw(aborted(signal)) : work.next();
  }
}

/** Ends an attempt of `withLongWork`. Whatever catches it on the way must throw it again. */
export class Postponed {
  constructor(
    readonly key: string,
    readonly work: Waiting<unknown>,
  ) {}
}

interface Attempt {
  /** By key: gives the result of work that is done, or throws its error. */
  outcomes: Map<string, () => unknown>;
  mayPostpone: boolean;
  /** Runs from the attempt's first `mayPause`, so that repeating what came before cannot use up the turn. */
  slicer?: TimeSlicer;
}

/** Set only while synchronous code runs, so calls never see each other's. */
let attempt: Attempt | undefined;

/**
 * Runs a synchronous step, which must be safe to repeat. Where it meets `longWork`, it is given up, that work is done
 * in slices, and the step is run again with the result at hand. Its first run starts at once.
 */
export async function withLongWork<Result>(step: () => Result, signal?: AbortSignal): Promise<Result> {
  const outcomes: Attempt['outcomes'] = new Map();
  const slicer = new TimeSlicer();
  for (;;) {
    try {
      return during({ outcomes, mayPostpone: true }, step);
    } catch (thrown) {
      if (!(thrown instanceof Postponed)) throw thrown;
      await slicer.pause();
      const outcome = await runInSlices(thrown.work, slicer, signal).then(
        (result) => () => result,
        (error) => () => {
          throw error;
        },
      );
      if (signal?.aborted) throw aborted(signal);
      outcomes.set(thrown.key, outcome);
    }
  }
}

/** The result of work that may take long. `key` names it, and must be the same each time that a step is run. */
export function longWork<Result>(key: string, work: Waiting<Result>): Result {
  const outcome = attempt?.outcomes.get(key);
  if (outcome) return outcome() as Result;
  if (attempt?.mayPostpone) throw new Postponed(key, work);
  return blocking(work);
}

/** Before one of many short jobs whose results are kept, so that the step gets further each time that it is run. */
export function mayPause(key: string): void {
  if (!attempt?.mayPostpone) return;
  if (!attempt.slicer) attempt.slicer = new TimeSlicer(LONGEST_ATTEMPT_MS);
  else if (attempt.slicer.due) longWork(key, noWork());
}

function* noWork(): Waiting<void> {}

/** False where a step has been here before, in a run that was given up. For what must not happen twice. */
export function isFirstTime(key: string): boolean {
  if (attempt?.outcomes.has(key)) return false;
  attempt?.outcomes.set(key, () => undefined);
  return true;
}

/** Whether `longWork` would do that work in slices, or has done. */
export function isSliced(key: string): boolean {
  return attempt !== undefined && (attempt.mayPostpone || attempt.outcomes.has(key));
}

/** For the part of a step that cannot be repeated. It still gets the results of the work that has been done. */
export function withoutPostponing<Result>(part: () => Result): Result {
  return during(attempt && { ...attempt, mayPostpone: false }, part);
}

function during<Result>(current: Attempt | undefined, part: () => Result): Result {
  const outer = attempt;
  attempt = current;
  try {
    return part();
  } finally {
    attempt = outer;
  }
}
