import { withLongWork } from '../bytes/slices';
import { GetLogsError } from '../errors';
import type { Batch } from '../identity/ledger';
import { headOf, isSlowToOpen } from '../identity/log-source';
import type { LogQuery } from '../query/log-query';
import { ChangeWatcher } from './change-watcher';
import { Follower } from './follower';

/** Polls grow rarer while there is nothing to read. */
const POLL_INTERVAL_MS = { busy: 50, idle: 1000, growth: 1.3 };
/** Gives a writer time to finish an entry, or its old file. */
const SETTLE_MS = 12;
/** Lets the writes of a busy logger gather. */
const LEAST_PAUSE_MS = 2;

export interface FollowHooks {
  /** Before the first entry, when the follower's cursor is where it starts. */
  onStart?(follower: Follower): void;
  /** After each poll. */
  onIdle?(follower: Follower): void;
}

/** Following starts where the files end now, however much later the first batch is asked for. */
export function follow(query: LogQuery, hooks: FollowHooks = {}): AsyncGenerator<Batch, void> {
  const { signal, same } = query.request;
  if (same !== undefined)
    throw new GetLogsError(
      'INVALID_OPTION',
      '`same` cannot be used when following, since it looks ahead of each match.',
    );
  let follower: Follower | undefined;
  const starting = withLongWork(() => (follower = new Follower(query)), signal);
  // Long work has come first. Opening a file fixes where it ends; an archive does not grow.
  if (!follower) for (const file of query.catalog.listed) if (!isSlowToOpen(file)) headOf(file);
  // Its error waits for the first batch to be asked for.
  starting.catch(() => {});
  return pollForEver(starting, signal, hooks);
}

async function* pollForEver(
  starting: Promise<Follower>,
  signal: AbortSignal | undefined,
  { onStart, onIdle }: FollowHooks,
): AsyncGenerator<Batch, void> {
  const changes = new ChangeWatcher(signal);
  let interval = POLL_INTERVAL_MS.busy;
  let follower: Follower | undefined;
  try {
    follower = await starting;
    await follower.start();
    onStart?.(follower);
    while (!signal?.aborted) {
      changes.watch(follower.observer.folders);
      for await (const batch of follower.poll(changes.takeNamed())) {
        yield batch;
        if (signal?.aborted) return;
      }
      if (follower.isDone) return;
      onIdle?.(follower);
      interval = follower.hasRead
        ? POLL_INTERVAL_MS.busy
        : Math.min(POLL_INTERVAL_MS.idle, interval * POLL_INTERVAL_MS.growth);
      await (follower.isUnsettled ? changes.wait(SETTLE_MS, SETTLE_MS) : changes.wait(LEAST_PAUSE_MS, interval));
    }
  } catch (error) {
    if (!signal?.aborted || (error as Error).name !== 'AbortError') throw error;
  } finally {
    changes.close();
    follower?.close();
  }
}
