import { statSync } from 'node:fs';
import { builtinModule } from '../builtin-module';
import { follow } from '../follow/follow';
import type { Batch } from '../identity/ledger';
import { stampOf } from '../timeline/catalog';
import type { JobContext } from './job-context';

const NAMED_FILE_POLL_MS = 200;

/** What is written after a cursor, for ever; or nothing, if the time window is over. */
export async function* newEntries(
  context: JobContext,
  after: string,
  signal = context.signal,
): AsyncGenerator<Batch, void> {
  if (context.source.window.until < Date.now()) return;
  const query = context.query({ after, signal, onProgress: undefined });
  yield* query.groups.some(({ isNamed }) => isNamed) ? readAgain(context, after, signal) : follow(query);
}

/** A pipe's file, or an older one that was named, stands for itself alone, so it is simply read again when it has changed. */
async function* readAgain(context: JobContext, cursor: string, signal: AbortSignal): AsyncGenerator<Batch, void> {
  let paths: string[] = [];
  let seen: string | undefined;
  const sleep = builtinModule('node:timers/promises').setTimeout;
  for (let after = cursor; ; await sleep(NAMED_FILE_POLL_MS, undefined, { signal })) {
    const changes = changesOf(paths);
    if (changes === seen) continue;
    seen = changes;
    const query = context.query({ after, holdsLastLine: true, onProgress: undefined });
    paths = [...new Set([...paths, ...[...query.catalog.directories, ...query.files()].map(({ path }) => path)])];
    yield* query.entries();
    after = query.cursor() ?? after;
  }
}

/** A text that changes when any of these does. */
export function changesOf(paths: string[]): string {
  return paths.map((path) => stampOf(statSync(path, { throwIfNoEntry: false }) ?? { size: 0, mtimeMs: 0 })).join();
}
