import { type Batch, ReadPositions } from '../identity/ledger';
import type { EntryFile, LogRecord } from '../entries/row';
import type { Restriction } from '../scan/read-plan';
import type { FileGroup } from '../timeline/file-groups';
import { hasTimes, probe } from '../timeline/probe';
import type { LogQuery } from './log-query';
import { MatchSelector } from './match-selector';

interface LastEntries {
  /** Where they start in each file. */
  starts: Map<EntryFile, number>;
  oldest: LogRecord | undefined;
  /** All of them, the newest first, if they are few. */
  held: LogRecord[] | undefined;
}

/** A `tail` of more entries than this finds where they start and then reads forward, rather than hold them. */
const MOST_HELD = 10_000;

/** The last `count` matches, the oldest first. */
export async function* tail(query: LogQuery, count: number): AsyncGenerator<Batch, void> {
  const positions = new ReadPositions(false, undefined, query.groups);
  if (query.catalog.streams.length > 0) return yield* positions.withCursors(tailOfStreams(query, count));
  const { starts, oldest, held } = await findLast(query, count, undefined);
  if (!oldest) return;
  const hasEntries = (group: FileGroup): boolean => group.files.some((file) => starts.has(file));
  for (const { file, place } of query.groups.filter(hasEntries).flatMap((group) => group.members)) {
    positions.enter(file, place, hasTimes(probe(file, query.reading)));
  }
  positions.startAt(oldest);
  if (held) return yield* positions.withCursors([held.reverse()]);
  const scan = query.scan({
    rulesOut: (group) => !hasEntries(group),
    rangeOf: ({ file }) => ({ start: starts.get(file) ?? Infinity, end: Infinity }),
  });
  yield* positions.withCursors(
    new MatchSelector(query.filter, query.context, false, count).selectFrom(scan.entries(false, positions)),
  );
}

export async function findLast(
  query: LogQuery,
  count: number,
  restriction: Restriction | undefined,
): Promise<LastEntries> {
  const last: LastEntries = { starts: new Map(), oldest: undefined, held: [] };
  const selector = new MatchSelector(query.filter, query.context, true, count);
  for await (const records of selector.selectFrom(query.scan(restriction).entries(true, undefined))) {
    for (const record of records) {
      last.starts.set(record.file, record.offset);
      last.oldest = record;
      if (last.held && last.held.push(record) > MOST_HELD) last.held = undefined;
    }
  }
  return last;
}

/** A pipe has no end to start from. */
async function* tailOfStreams(query: LogQuery, count: number): AsyncGenerator<LogRecord[], void> {
  const { filter, context } = query;
  const lastOf = (records: LogRecord[]): LogRecord[] =>
    new MatchSelector(filter, context, true, count).pick(records.reverse()).reverse();
  let kept: LogRecord[] = [];
  let trimAt = MOST_HELD;
  for await (const records of new MatchSelector(filter, context, false, Infinity).selectFrom(
    query.scan(undefined).entries(false, undefined),
  )) {
    for (const record of records) kept.push(record);
    if (kept.length < trimAt) continue;
    kept = lastOf(kept);
    trimAt = 2 * kept.length + MOST_HELD;
  }
  kept = lastOf(kept);
  if (kept.length > 0) yield kept;
}
