// The jobs that add entries up.

import type { Request, Stats } from '@get-logs/core/internal';
import { systemCode } from '@get-logs/core/internal';
import type { JobContext } from './job-context';
import type { JobOf, Result } from './jobs';
import { newEntries } from './new-entries';
import { addEntry, emptySummary, needsLongerBuckets, withStats } from './summary';

const UPDATE_EVERY_MS = 100;
const MOST_ROWS = 500;

/** Counts up to a cursor and follows from it, so that each entry counts once. */
export async function keepCounting(context: JobContext): Promise<void> {
  const after = context.query().cursorAtEnd();
  const empty = emptySummary(await outermostTime(context, false), await outermostTime(context, true));
  const count = (interval?: string): Promise<Stats> =>
    sendStats(context, { after, interval }, (stats) => ({ kind: 'summary', summary: withStats(empty, stats) }));
  const stats = await count(`${empty.step / 1000}s`).catch((error) => {
    // A stray time, years from the rest, makes too many buckets of that length.
    if (systemCode(error) !== 'LIMIT_EXCEEDED') throw error;
    return count();
  });
  const summary = { ...withStats(empty, stats), isWhole: true };
  let timer: NodeJS.Timeout | undefined;
  const send = (): void => {
    clearTimeout(timer);
    timer = undefined;
    context.send({ kind: 'summary', summary });
  };
  send();
  try {
    for await (const { records } of newEntries(context, after)) {
      for (const record of records) addEntry(summary, record);
      if (needsLongerBuckets(summary)) break;
      timer ??= setTimeout(send, UPDATE_EVERY_MS);
    }
  } finally {
    clearTimeout(timer);
  }
  if (needsLongerBuckets(summary)) await keepCounting(context);
}

export async function countValues(context: JobContext, { path }: JobOf<'values'>): Promise<void> {
  await sendStats(context, { by: path, top: MOST_ROWS }, ({ total, groups }) => ({ kind: 'values', total, groups }));
}

export async function countPatterns(context: JobContext): Promise<void> {
  const report = await context.query({ top: MOST_ROWS }).patterns((soFar) => {
    context.partialResult = () => ({ kind: 'patterns', report: soFar() });
  });
  context.send({ kind: 'patterns', report });
}

async function sendStats(context: JobContext, request: Request, toResult: (stats: Stats) => Result): Promise<Stats> {
  const query = context.query(request);
  const stats = await query.stats((soFar) => {
    context.partialResult = () => toResult(soFar());
  });
  context.partialResult = undefined;
  context.send(toResult(stats));
  query.blindSpots.take().forEach(context.warn);
  return stats;
}

async function outermostTime(context: JobContext, reverse: boolean): Promise<number> {
  const query = context.query({ reverse, most: 1 }, { ...context.view, isLifted: true });
  for await (const { records } of query.entries()) return records[0].time;
  return NaN;
}
