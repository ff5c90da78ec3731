import { follow, tail as lastEntries } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery, follows, lastToFollow, TAIL_COUNT } from '../arguments/request';
import { openCursorFile } from '../cursor-file';
import { EXIT, Failure } from '../failure';
import { onInterruption } from '../interruption';
import {
  explainBlindSpots,
  explainPoll,
  explainUnseen,
  explainWaiting,
  noFiles,
  requireFiles,
} from '../output/explain';
import { createRenderer } from '../output/renderers';
import type { Terminal } from '../output/terminal';
import { print } from './print';

const EXPLAIN_EVERY_MS = 1000;

export async function tail(args: Arguments, terminal: Terminal): Promise<number> {
  const count = args.number('lines') ?? TAIL_COUNT;
  if (follows(args)) return tailAndFollow(args, terminal);
  if (args.text('cursor-file') !== undefined)
    throw new Failure('tail takes --cursor-file only with -f. To read what is new and stop, use cat.');
  const query = createQuery(args, terminal.onWarning, { onProgress: terminal.onProgress });
  requireFiles(query, terminal);
  const hasMatches = await print(lastEntries(query, count), createRenderer(args, terminal, query), terminal);
  explainUnseen(query, terminal, !hasMatches && count > 0);
  return EXIT.success;
}

async function tailAndFollow(args: Arguments, terminal: Terminal): Promise<number> {
  const cursorFile = openCursorFile(args.text('cursor-file'));
  const stop = new AbortController();
  const query = createQuery(args, terminal.onWarning, {
    last: lastToFollow(args),
    after: cursorFile?.cursor,
    signal: stop.signal,
  });
  const { streams, directories } = query.catalog;
  const renderer = createRenderer(args, terminal, query);
  if (streams.length > 0) {
    if (directories.length > 0 || cursorFile)
      throw new Failure('A pipe can only be followed alone, and without --cursor-file.');
    // A pipe may never end, and gives no batch while nothing matches.
    const timer = setInterval(explainBlindSpots, EXPLAIN_EVERY_MS, query, terminal).unref();
    onInterruption(args, () => stop.abort());
    await print(query.entries(), renderer, terminal).catch((error) => {
      if (!stop.signal.aborted || error.name !== 'AbortError') throw error;
    });
    clearInterval(timer);
    explainBlindSpots(query, terminal);
    return EXIT.success;
  }
  if (directories.length === 0) throw noFiles(query, terminal);

  let isFirstPoll = true;
  let unsaved: { cursor(): string } | undefined;
  const batches = follow(query, {
    onIdle(follower) {
      explainPoll(query, terminal, isFirstPoll);
      unsaved = cursorFile && follower;
      if (isFirstPoll || cursorFile?.isDue) cursorFile?.save(follower.cursor());
      isFirstPoll = false;
    },
  });
  onInterruption(args, () => stop.abort());
  explainWaiting(query, terminal);
  await print(batches, renderer, terminal, cursorFile, (cursor) => {
    // A signal may come before the first poll is over.
    if (isFirstPoll && cursorFile) unsaved = { cursor };
  });
  cursorFile?.save(unsaved?.cursor());
  return EXIT.success;
}
