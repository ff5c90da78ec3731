import { messageOf } from '@get-logs/core/internal';
import { withFlagNames } from '../../../cli/src/arguments/flags';
import { countPatterns, countValues, keepCounting } from './counting-jobs';
import { findEntry, followEntries, locateEntry, openWindow, readPages } from './entry-jobs';
import { seriesOf } from './entries';
import type { JobContext } from './job-context';
import type { Job } from './jobs';
/** Does a job with the library's own scans. Its last result is `done`. */
export async function perform(context: JobContext, job: Job): Promise<void> {
  try {
    await start(context, job);
    context.send({ kind: 'done' });
  } catch (error) {
    context.send({ kind: 'done', error: context.signal.aborted ? undefined : withFlagNames(messageOf(error)) });
  }
}

async function start(context: JobContext, job: Job): Promise<void> {
  switch (job.kind) {
    case 'open':
      return openWindow(context, job);
    case 'read':
      return readPages(context, job);
    case 'follow':
      return followEntries(context, job);
    case 'find':
      return findEntry(context, job);
    case 'locate':
      return locateEntry(context, job);
    case 'summary':
      return keepCounting(context);
    case 'patterns':
      return countPatterns(context);
    case 'values':
      return countValues(context, job);
    case 'series':
      return context.send({ kind: 'series', names: seriesOf(context.query()).sort() });
  }
}
