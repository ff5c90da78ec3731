import { type Entry, toEntry } from '../entries/entry';
import { aborted } from '../errors';
import type { Batch } from '../identity/ledger';

const DONE: IteratorResult<Entry> = { done: true, value: undefined };

/**
 * Hands out the entries of batches one by one, for one promise each; an async generator would need several.
 * `open` is called at once, so that following starts at the moment of the call, but its errors reject the first
 * `next`. `interrupt` ends a wait for the next batch.
 */
export function iterateEntries(
  open: () => AsyncGenerator<Batch, void>,
  signal: AbortSignal | undefined,
  onAbort: 'throws' | 'ends',
  interrupt?: () => void,
): AsyncIterableIterator<Entry> {
  const batches = openOrDefer(open);
  let batch: Batch | undefined;
  let index = 0;
  let turn: Promise<unknown> = Promise.resolve();
  let callsWaiting = 0;

  const takeReady = (): IteratorResult<Entry> | undefined =>
    batch && index < batch.records.length && !signal?.aborted
      ? { done: false, value: toEntry(batch.records[index], batch.cursorAt, index++) }
      : undefined;

  const finish = async (): Promise<IteratorResult<Entry>> => {
    batch = undefined;
    interrupt?.();
    await batches.return();
    return DONE;
  };

  const takeNext = async (): Promise<IteratorResult<Entry>> => {
    for (;;) {
      if (signal?.aborted) {
        await finish();
        if (onAbort === 'throws') throw aborted(signal);
      }
      const ready = takeReady();
      if (ready) return ready;
      const step = await batches.next();
      if (step.done) return DONE;
      batch = step.value;
      index = 0;
    }
  };

  return {
    next() {
      const ready = callsWaiting === 0 ? takeReady() : undefined;
      if (ready) return Promise.resolve(ready);
      callsWaiting++;
      const result = turn.then(takeNext).finally(() => callsWaiting--);
      turn = result.catch(() => {});
      return result;
    },
    return: finish,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

function openOrDefer(open: () => AsyncGenerator<Batch, void>): AsyncGenerator<Batch, void> {
  try {
    return open();
  } catch (error) {
    return (async function* () {
      yield await Promise.reject(error);
    })();
  }
}
