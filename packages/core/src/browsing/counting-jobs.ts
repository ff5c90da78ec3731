// The jobs that add entries up.

import { GetLogsError, systemCode } from '../errors';
import type { Batch } from '../identity/ledger';
import { countCauses } from '../query/errors';
import type { LogQuery, Request } from '../query/log-query';
import { noteUnseen } from '../query/unseen';
import type { PatternReport } from '../summary/patterns/report';
import type { Stats } from '../summary/report';
import type { JobContext } from './job-context';
import type { JobOf, Result } from './jobs';
import { changesOf, newEntries } from './new-entries';
import { addEntry, emptySummary, needsLongerBuckets, type Summary, withStats } from './summary';
import { filtersOf } from './view';

const UPDATE_EVERY_MS = 100;
const CHECK_EVERY_MS = 2000;
const MOST_ROWS = 500;

/** Counts up to a cursor and follows from it, so that each entry counts once. It counts afresh when old files come or go. */
export async function keepCounting(context: JobContext): Promise<void> {
  for (let isFirst = true; ; isFirst = false) {
    const started = Date.now();
    const listing = context.query();
    const after = listing.cursorAtEnd();
    const summary = await countBefore(context, after, isFirst);
    const outdated = new AbortController();
    const isChanged = changeDetector(context, listing);
    // Counting afresh may take no more than a fifth of the time.
    const timer = setInterval(
      () => isChanged() && outdated.abort(),
      Math.max(CHECK_EVERY_MS, 4 * (Date.now() - started)),
    );
    try {
      const signal = AbortSignal.any([context.signal, outdated.signal]);
      await countNewEntries(context, summary, listing, newEntries(context, after, signal));
    } catch (error) {
      if (!outdated.signal.aborted) throw error;
    } finally {
      clearInterval(timer);
    }
    if (context.signal.aborted || !(outdated.signal.aborted || needsLongerBuckets(summary))) return;
  }
}

async function countBefore(context: JobContext, after: string, showsPartial: boolean): Promise<Summary> {
  const empty = emptySummary(await outermostTime(context, false), await outermostTime(context, true));
  const toResult = (stats: Stats): Result => ({ kind: 'summary', summary: withStats(empty, stats) });
  const count = (interval?: string): Promise<Stats> =>
    statsOf(context, { after, interval }, showsPartial ? toResult : undefined);
  const stats = await count(`${empty.step / 1000}s`).catch((error) => {
    // A stray time, years from the rest, makes too many buckets of that length.
    if (systemCode(error) !== 'LIMIT_EXCEEDED') throw error;
    return count();
  });
  return { ...withStats(empty, stats), isWhole: true };
}

async function countNewEntries(
  context: JobContext,
  summary: Summary,
  listing: LogQuery,
  batches: AsyncIterable<Batch>,
): Promise<void> {
  const ends = new Map(listing.groups.flatMap(({ files }) => files.map(({ path, size }) => [path, size])));
  let timer: NodeJS.Timeout | undefined;
  const send = (): void => {
    timer = undefined;
    context.send({ kind: 'summary', summary });
  };
  send();
  try {
    for await (const { records } of batches) {
      for (const record of records) {
        const end = ends.get(record.file.path) ?? 0;
        ends.delete(record.file.path);
        // A line that was half written has been counted, unless a filter needed the rest of it.
        if (record.offset >= end || record.end <= end || listing.filter.isSelective) addEntry(summary, record);
      }
      if (needsLongerBuckets(summary)) return;
      timer ??= setTimeout(send, UPDATE_EVERY_MS);
    }
  } finally {
    clearTimeout(timer);
  }
}

/** Tells whether a series has lost its oldest file or gained an older one, or a new series has come. */
function changeDetector(context: JobContext, listing: LogQuery): () => boolean {
  const startsOf = ({ groups }: LogQuery): string =>
    groups
      .filter(({ index }) => index === 0)
      .map(({ series, members }) => `${series} ${members[0]?.file.head?.text.slice(0, 40)}`)
      .sort()
      .join();
  const starts = startsOf(listing);
  let seen = '';
  return () => {
    const changes = changesOf(listing.catalog.directories.map(({ path }) => path));
    const hasChanged = changes !== seen && startsOf(context.query()) !== starts;
    seen = changes;
    return hasChanged;
  };
}

export async function countValues(context: JobContext, { path }: JobOf<'values'>): Promise<void> {
  const { hidden } = context.query();
  if (hidden?.touches(path)) throw new GetLogsError('INVALID_OPTION', `"${path}" is hidden, or holds a field that is.`);
  const toResult = ({ total, groups }: Stats): Result => ({
    kind: 'values',
    total,
    groups: groups.map(({ key, count }) => ({ key: key && (hidden?.inValue(path, key) ?? key), count })),
  });
  context.send(toResult(await statsOf(context, { by: path, top: MOST_ROWS }, toResult)));
}

export async function countPatterns(context: JobContext): Promise<void> {
  const query = context.query({ top: MOST_ROWS });
  const toResult = ({ patterns, all }: PatternReport): Result => {
    const rows = patterns.map((row) => ({
      ...row,
      pattern: shown(query, row.pattern),
      example: shown(query, row.example),
    }));
    return { kind: 'patterns', report: { patterns: rows, all: { ...all, example: '' } } };
  };
  const report = await query.patterns((soFar) => {
    context.partialResult = () => toResult(soFar());
  });
  context.send(toResult(report));
}

/** A message's hidden fields become `<*>`, so that a pattern still selects its entries. */
const shown = ({ hidden }: LogQuery, message: string): string => hidden?.inPattern(message) ?? message;

export async function countErrors(context: JobContext): Promise<void> {
  const query = context.query({ top: MOST_ROWS, filter: [...filtersOf(context.view), 'level>=error'] });
  const report = await countCauses(query, (soFar) => {
    context.partialResult = () => ({ kind: 'causes', report: soFar() });
  });
  context.send({ kind: 'causes', report });
}

async function statsOf(context: JobContext, request: Request, toPartial?: (stats: Stats) => Result): Promise<Stats> {
  const query = context.query(request);
  const stats = await query.stats((soFar) => {
    context.partialResult = toPartial && (() => toPartial(soFar()));
  });
  context.partialResult = undefined;
  noteUnseen(query, stats.total === 0, (message) => context.warn({ message }));
  if (query.filter.census.hasEntries) for (const note of query.blindSpots.take()) context.warn(note);
  return stats;
}

async function outermostTime(context: JobContext, reverse: boolean): Promise<number> {
  const query = context.query({ reverse, most: 1 }, { ...context.view, isLifted: true });
  for await (const { records } of query.entries()) return records[0].time;
  return NaN;
}
