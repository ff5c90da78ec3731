// The jobs that fill the window, or find a place for it.

import type { LogFile } from '../files/log-file';
import type { Batch } from '../identity/ledger';
import type { LogQuery, Request } from '../query/log-query';
import { type Place, placeAfter, placeAt, placeFinder } from '../query/place';
import { type BrowsedEntry, entryMaker, seriesOf } from './entries';
import type { JobContext } from './job-context';
import { type JobOf, opposite, type Side, type Target, textLengthOf } from './jobs';
import { newEntries } from './new-entries';
import { decodePlace, encodePlace } from './places';
import { expressionOfSearch } from './search';
import { filtersOf } from './view';

const ENTRIES_PER_BATCH = 100;
/** A batch or a page of very long entries ends at this much text. */
const MOST_TEXT = 1_000_000;

export async function openWindow(context: JobContext, { at, count }: JobOf<'open'>): Promise<void> {
  const from = placeOf(at);
  const side = at === 'end' ? 'earlier' : 'later';
  const query = context.query({ from, reverse: side === 'earlier', most: count });
  await query.list();
  if (!from)
    context.send({ kind: 'edge', side: opposite(side), cursor: at === 'end' ? query.cursorAtEnd() : undefined });
  const [first] = await sendOnePage(context, query, side, at === 'end' ? entriesListed(query) : query.entries());
  if (!from) return;
  // A cursor spares a second search for the place.
  await sendOnePage(context, context.query({ from, after: first?.cursor, reverse: true, most: count }), 'earlier');
}

/** Without what was written since the files were listed, which following from `cursorAtEnd` gives. */
async function* entriesListed(query: LogQuery): AsyncGenerator<Batch, void> {
  const files = query.groups.flatMap((group) => group.files);
  const ends = new Map(files.map((file) => [file, Math.max(file.size, file.tail?.end ?? 0)]));
  const wasListed = (file: LogFile, offset: number): boolean =>
    file.compressed || offset < (ends.get(file) ?? Infinity);
  for await (const batch of query.entries()) {
    const kept = [...batch.records.entries()].filter(([, { file, offset }]) => wasListed(file as LogFile, offset));
    yield { ...batch, records: kept.map(([, record]) => record), cursorAt: (index) => batch.cursorAt(kept[index][0]) };
  }
}

function placeOf(at: Target): Place | undefined {
  if (typeof at === 'string') return undefined;
  return 'place' in at ? decodePlace(at.place) : placeAt(at.time);
}

export async function readPages(context: JobContext, { side, cursor, count }: JobOf<'read'>): Promise<void> {
  const query = context.query({ after: cursor, reverse: side === 'earlier' });
  for await (const _ of sendPages(context, query, side, count)) await context.pause();
}

export async function followEntries(context: JobContext, { cursor }: JobOf<'follow'>): Promise<void> {
  const query = context.query();
  for await (const entries of entriesOf(context, query, newEntries(context, cursor))) {
    context.send({ kind: 'entries', side: 'later', entries, series: seriesOf(query) });
    await context.waitForRoom();
  }
}

export async function findEntry(
  context: JobContext,
  { view, side, from, sought, mayTurn }: JobOf<'find'>,
): Promise<void> {
  const request: Request =
    sought === 'search'
      ? { search: view.search === undefined ? undefined : expressionOfSearch(view.search) }
      : { filter: [...filtersOf(view), 'level>=error'] };
  const start = side === 'later' ? placeAfter(decodePlace(from)) : decodePlace(from);
  for (const hasTurned of mayTurn ? [false, true] : [false]) {
    const query = context.query({ ...request, from: start, reverse: (side === 'earlier') !== hasTurned, most: 1 });
    for await (const { records } of query.entries()) {
      const place = placeFinder(query.groups, query.reading)(records[0]);
      return context.send({ kind: 'found', at: { place: encodePlace(place), time: place.time }, hasTurned });
    }
  }
  context.send({ kind: 'found', at: undefined, hasTurned: false });
}

export async function locateEntry(context: JobContext, job: JobOf<'locate'>): Promise<void> {
  const place = decodePlace(job.place);
  const query = context.query({ from: place, most: 1 }, { ...job.view, isLifted: true });
  let file: string | undefined;
  for await (const { records } of query.entries()) {
    const { time, series, entry } = placeFinder(query.groups, query.reading)(records[0]);
    const isSame = series === place.series && entry?.mark.offset === place.entry?.mark.offset;
    if (isSame && (time === place.time || Number.isNaN(records[0].time))) file = records[0].file.path;
  }
  context.send({ kind: 'located', file });
}

async function sendOnePage(
  context: JobContext,
  query: LogQuery,
  side: Side,
  batches = query.entries(),
): Promise<BrowsedEntry[]> {
  const pages = sendPages(context, query, side, Infinity, batches);
  const { value } = await pages.next();
  await pages.return([]);
  return value;
}

/** Yields each page once it is sent. */
async function* sendPages(
  context: JobContext,
  query: LogQuery,
  side: Side,
  count: number,
  batches = query.entries(),
): AsyncGenerator<BrowsedEntry[], BrowsedEntry[]> {
  let page: BrowsedEntry[] = [];
  for await (const entries of entriesOf(context, query, batches)) {
    context.send({
      kind: 'entries',
      side,
      entries: side === 'earlier' ? entries.reverse() : entries,
      series: seriesOf(query),
    });
    page.push(...entries);
    await context.waitForRoom();
    if (page.length < count && textLengthOf(page) < MOST_TEXT) continue;
    yield page;
    page = [];
  }
  if (query.hasReadAll) context.send({ kind: 'edge', side, cursor: side === 'later' ? query.cursor() : undefined });
  return page;
}

async function* entriesOf(
  { view }: JobContext,
  query: LogQuery,
  batches: AsyncIterable<Batch>,
): AsyncGenerator<BrowsedEntry[], void> {
  const entryOf = entryMaker(query, view);
  for await (const { records, cursorAt } of batches) {
    let entries: BrowsedEntry[] = [];
    let text = 0;
    for (const [index, record] of records.entries()) {
      const entry = entryOf(record);
      entries.push(entry);
      text += entry.raw.length;
      const isLast = index === records.length - 1 || entries.length === ENTRIES_PER_BATCH || text >= MOST_TEXT;
      if (entries.length === 1 || isLast) entry.cursor = cursorAt(index);
      if (!isLast) continue;
      yield entries;
      [entries, text] = [[], 0];
    }
  }
}
