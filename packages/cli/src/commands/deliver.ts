import { dirname } from 'node:path';
import { type Batch, follow, type LogQuery } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery, follows, lastToFollow } from '../arguments/request';
import { type CursorFile, SAVE_INTERVAL_MS } from '../cursor-file';
import { Batcher } from '../delivery/batcher';
import { lockCursorFile } from '../delivery/cursor-lock';
import { Sender } from '../delivery/sender';
import { EXIT, Failure } from '../failure';
import { onInterruption } from '../interruption';
import { explainPoll, explainUnseen, explainWaiting, noFiles, requireFiles } from '../output/explain';
import { createRenderer } from '../output/renderers';
import type { Terminal } from '../output/terminal';

const MOST_ENTRIES = 100_000;
const FOLLOWING_WAIT_MS = 1000;

/** `cat`, `grep` and `tail -f` with `--pipe-to`. */
export async function deliver(args: Arguments, terminal: Terminal): Promise<number> {
  const command = args.text('pipe-to') as string;
  const mostEntries = args.number('batch') ?? MOST_ENTRIES;
  const isFollowing = follows(args);
  if (command.trim() === '') throw new Failure('--pipe-to needs a command.');
  if (mostEntries === 0) throw new Failure('--batch must be at least 1.');
  if (args.command === 'tail' && !isFollowing)
    throw new Failure('tail takes --pipe-to only with -f. To deliver what is new and stop, use cat.');

  const cursorFile = await lockCursorFile(args.text('cursor-file') as string);
  const stop = new AbortController();
  const { signal } = stop;
  const query = createQuery(args, terminal.onWarning, {
    after: cursorFile.cursor,
    signal,
    ...(isFollowing ? { last: lastToFollow(args) } : { holdsLastLine: true }),
  });
  if (query.catalog.streams.length > 0) throw new Failure('--pipe-to needs files; a pipe cannot be resumed.');
  const sender = new Sender({ command, cursorFile, retries: isFollowing, stop, note: (text) => terminal.note(text) });
  const batcher = new Batcher({
    renderer: createRenderer(args, terminal, query),
    sender,
    folder: dirname(cursorFile.path),
    mostEntries,
    longestWaitMs: isFollowing ? FOLLOWING_WAIT_MS : undefined,
    signal,
  });
  if (!isFollowing) requireFiles(query, terminal);
  const batches = isFollowing ? followFromSavedStart(query, terminal, cursorFile, batcher) : query.entries();
  onInterruption(args, () => stop.abort());

  let hasMatches = false;
  let hasReadAll = false;
  try {
    for await (const batch of batches) {
      hasMatches = true;
      await batcher.add(batch);
      if (signal.aborted) break;
    }
    hasReadAll = !signal.aborted;
    if (hasReadAll) {
      batcher.advance(query.cursor() as string);
      batcher.flush();
    }
  } catch (error) {
    if (!signal.aborted || (error as Error).name !== 'AbortError') sender.fail(error);
  }
  const hasSentAll = await sender.finish();
  if (isFollowing) return EXIT.success;
  if (!hasReadAll || !hasSentAll) throw new Failure('Interrupted. The next run delivers the rest.');
  if (query.request.after === undefined) explainUnseen(query, terminal, !hasMatches);
  return hasMatches || query.request.grep === undefined ? EXIT.success : EXIT.nothingFound;
}

/** Without a cursor, the next run would start at the end that it finds. So the start is saved before any batch is sent. */
function followFromSavedStart(
  query: LogQuery,
  terminal: Terminal,
  cursorFile: CursorFile,
  batcher: Batcher,
): AsyncIterable<Batch> {
  if (query.catalog.directories.length === 0) throw noFiles(query, terminal);
  let isFirstPoll = true;
  let advancedAt = -Infinity;
  const batches = follow(query, {
    onStart: (follower) => cursorFile.save(cursorFile.cursor ?? follower.cursor()),
    onIdle(follower) {
      explainPoll(query, terminal, isFirstPoll);
      isFirstPoll = false;
      if (performance.now() - advancedAt < SAVE_INTERVAL_MS) return;
      advancedAt = performance.now();
      batcher.advance(follower.cursor());
    },
  });
  explainWaiting(query, terminal);
  return batches;
}
