// The jobs that fill the window, or find a place for it.

import type { Request } from '@get-logs/core/internal';
import { type Batch, type LogQuery, placeAfter, placeFinder } from '@get-logs/core/internal';
import { browserStyle } from '../../../cli/src/output/style';
import { itemMaker } from './entries';
import type { JobContext } from './job-context';
import { filtersOf, type Item, type JobOf, opposite, type Side, textLengthOf } from './jobs';
import { newEntries } from './new-entries';
import { expressionOfSearch } from './search';

const ITEMS_PER_BATCH = 100;
/** A batch or a page of very long entries ends at this much text. */
const MOST_TEXT = 1_000_000;

export async function openWindow(context: JobContext, { at, count }: JobOf<'open'>): Promise<void> {
  const from = typeof at === 'string' ? undefined : at;
  const side = at === 'end' ? 'earlier' : 'later';
  const query = context.query({ from, reverse: side === 'earlier', most: count });
  if (!from)
    context.send({ kind: 'edge', side: opposite(side), cursor: at === 'end' ? query.cursorAtEnd() : undefined });
  const [first] = await sendOnePage(context, query, side);
  if (!from) return;
  // A cursor spares a second search for the place.
  await sendOnePage(context, context.query({ from, after: first?.cursor, reverse: true, most: count }), 'earlier');
}

export async function readPages(context: JobContext, { side, cursor, count }: JobOf<'read'>): Promise<void> {
  const query = context.query({ after: cursor, reverse: side === 'earlier' });
  for await (const _ of sendPages(context, query, side, count)) await context.pause();
}

export async function followEntries(context: JobContext, { cursor }: JobOf<'follow'>): Promise<void> {
  for await (const items of itemsOf(context, context.query(), newEntries(context, cursor)))
    context.send({ kind: 'items', side: 'later', items });
}

export async function findEntry(
  context: JobContext,
  { view, side, from, target, mayTurn }: JobOf<'find'>,
): Promise<void> {
  const sought: Request =
    target === 'search'
      ? { search: view.search && expressionOfSearch(view.search) }
      : { filter: [...filtersOf(view), 'level>=error'] };
  const start = side === 'later' ? placeAfter(from) : from;
  for (const hasTurned of mayTurn ? [false, true] : [false]) {
    const query = context.query({ ...sought, from: start, reverse: (side === 'earlier') !== hasTurned, most: 1 });
    for await (const { records } of query.entries())
      return context.send({ kind: 'found', place: placeFinder(query.groups, query.reading)(records[0]), hasTurned });
  }
  context.send({ kind: 'found', place: undefined, hasTurned: false });
}

export async function locateEntry(context: JobContext, { view, place }: JobOf<'locate'>): Promise<void> {
  const query = context.query({ from: place, most: 1 }, { ...view, isLifted: true });
  let file: string | undefined;
  for await (const { records } of query.entries()) {
    const { time, series, entry } = placeFinder(query.groups, query.reading)(records[0]);
    const isSame = series === place.series && entry?.mark.offset === place.entry?.mark.offset;
    if (isSame && (time === place.time || Number.isNaN(records[0].time))) file = records[0].file.path;
  }
  context.send({ kind: 'located', file });
}

async function sendOnePage(context: JobContext, query: LogQuery, side: Side): Promise<Item[]> {
  const pages = sendPages(context, query, side, Infinity);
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
): AsyncGenerator<Item[], Item[]> {
  let page: Item[] = [];
  for await (const items of itemsOf(context, query, query.entries())) {
    context.send({ kind: 'items', side, items: side === 'earlier' ? items.reverse() : items });
    page.push(...items);
    if (page.length < count && textLengthOf(page) < MOST_TEXT) continue;
    yield page;
    page = [];
  }
  if (query.hasReadAll) context.send({ kind: 'edge', side, cursor: side === 'later' ? query.cursor() : undefined });
  return page;
}

async function* itemsOf(
  { view, session }: JobContext,
  query: LogQuery,
  batches: AsyncIterable<Batch>,
): AsyncGenerator<Item[], void> {
  const itemOf = itemMaker(query, view, browserStyle(session.hasColour));
  for await (const { records, cursorAt } of batches) {
    let items: Item[] = [];
    let text = 0;
    for (const [index, record] of records.entries()) {
      const item = itemOf(record);
      items.push(item);
      text += item.raw.length;
      const isLast = index === records.length - 1 || items.length === ITEMS_PER_BATCH || text >= MOST_TEXT;
      if (items.length === 1 || isLast) item.cursor = cursorAt(index);
      if (!isLast) continue;
      yield items;
      [items, text] = [[], 0];
    }
  }
}
