import type { EntryFile, LogRecord } from '../entries/row';
import type { Batch, Ledger } from '../identity/ledger';
import { AT_END, AT_START } from '../identity/series';
import type { Restriction } from '../scan/read-plan';
import type { FileGroup } from '../timeline/file-groups';
import type { LogQuery } from './log-query';
import { MatchSelector } from './match-selector';

interface LastEntries {
  /** Where they start in each file. */
  starts: Map<EntryFile, number>;
  /** All of them, the newest first, if they are few. */
  held: LogRecord[] | undefined;
}

/** A `tail` of more entries than this finds where they start and then reads forward, rather than hold them. */
const MOST_HELD = 10_000;

/** The last `count` matches, the oldest first. */
export async function* tail(query: LogQuery, count: number): AsyncGenerator<Batch, void> {
  await query.list();
  if (query.request.same !== undefined) return yield* query.lastWithSame(count);
  const ledger = query.ledger(AT_END, true);
  if (query.catalog.streams.length > 0)
    return yield* query.ledger(AT_START, false).withCursors(tailOfStreams(query, count));
  const { starts, held } = await findLast(query, count, undefined, ledger);
  if (starts.size === 0) return;
  const hasEntries = (group: FileGroup): boolean => group.files.some((file) => starts.has(file));
  ledger.turn();
  if (held) return yield* ledger.withCursors([held.reverse()]);
  const scan = query.scan({
    rulesOut: (group) => !hasEntries(group),
    rangeOf: ({ file }) => ({ start: starts.get(file) ?? Infinity, end: Infinity }),
  });
  yield* ledger.withCursors(query.selector(false, count).selectFrom(scan.entries(false, ledger)));
}

export async function findLast(
  query: LogQuery,
  count: number,
  restriction: Restriction | undefined,
  ledger?: Ledger,
): Promise<LastEntries> {
  const last: LastEntries = { starts: new Map(), held: [] };
  const selector = query.selector(true, count);
  for await (const records of selector.selectFrom(query.scan(restriction).entries(true, ledger))) {
    ledger?.deliver(records);
    for (const record of records) {
      last.starts.set(record.file, record.offset);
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
  for await (const records of query
    .selector(false, Infinity)
    .selectFrom(query.scan(undefined).entries(false, undefined))) {
    for (const record of records) if (!record.isRepeat) kept.push(record);
    if (kept.length < trimAt) continue;
    kept = lastOf(kept);
    trimAt = 2 * kept.length + MOST_HELD;
  }
  kept = lastOf(kept);
  if (kept.length > 0) yield kept;
}
