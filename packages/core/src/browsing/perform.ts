import { messageOf } from '../errors';
import { countErrors, countPatterns, countValues, keepCounting } from './counting-jobs';
import { download } from './download';
import { seriesOf } from './entries';
import { findEntry, followEntries, locateEntry, openWindow, readPages } from './entry-jobs';
import type { JobContext } from './job-context';
import { checkJob, type Job } from './jobs';

/** Does a job with the library's own scans. Its last result is `done`. */
export async function perform(context: JobContext, job: Job): Promise<void> {
  try {
    await start(context, checkJob(job));
    context.send({ kind: 'done' });
  } catch (error) {
    context.send({ kind: 'done', error: context.signal.aborted ? undefined : messageOf(error) });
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
    case 'causes':
      return countErrors(context);
    case 'values':
      return countValues(context, job);
    case 'download':
      return download(context, job);
    case 'series':
      return context.send({ kind: 'series', names: seriesOf(context.query()).sort() });
  }
}
