import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Batch, follow } from '@get-logs/core/internal';
import type { JobContext } from './job-context';

const NAMED_FILE_POLL_MS = 200;

/** What is written after a cursor, for ever; or nothing, if the time window is over. */
export async function* newEntries(context: JobContext, after: string): AsyncGenerator<Batch, void> {
  if (context.session.window.until < Date.now()) return;
  const query = context.query({ after, onProgress: undefined });
  yield* query.groups.some(({ isNamed }) => isNamed) ? readAgain(context, after) : follow(query);
}

/** A file that is named stands for itself alone, so it is simply read again when it has changed. */
async function* readAgain(context: JobContext, cursor: string): AsyncGenerator<Batch, void> {
  let paths: string[] = [];
  let seen: string | undefined;
  for (let after = cursor; ; await sleep(NAMED_FILE_POLL_MS, undefined, { signal: context.signal })) {
    const changes = paths
      .map((path) => statSync(path, { throwIfNoEntry: false }))
      .map((stats) => `${stats?.size} ${stats?.mtimeMs}`)
      .join();
    if (changes === seen) continue;
    seen = changes;
    const query = context.query({ after, holdsLastLine: true, onProgress: undefined });
    paths = [...new Set([...paths, ...[...query.catalog.directories, ...query.files()].map(({ path }) => path)])];
    yield* query.entries();
    after = query.cursor() ?? after;
  }
}
