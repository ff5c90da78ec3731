// Does the browser's jobs with the library's own scans.

import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Batch,
  follow,
  type LogQuery,
  messageOf,
  type PatternReport,
  type Place,
  placeAfter,
  type Request,
  STANDARD_INPUT,
  type Stats,
  systemCode,
  type Warning,
} from '@get-logs/core/internal';
import { withFlagNames } from '../arguments/flags';
import { Arguments, parseArguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { browserStyle } from '../output/style';
import { itemMaker } from './items';
import { filtersOf, type Item, type Job, type Result, type Side, type View } from './jobs';

/** What is the same for all the jobs of one browser. */
export interface Session {
  words: string[];
  /** Takes the place of standard input among the paths. */
  spool: string | undefined;
  /** Fixed at the start, since an age such as `2h` would move. */
  window: { since: number; until: number };
  hasColour: boolean;
}

const PROGRESS_EVERY_MS = 100;
const PARTIAL_EVERY_MS = 300;
const ITEMS_PER_BATCH = 100;
/** A page of very long entries ends early. */
const LARGEST_PAGE = 4_000_000;
const NAMED_FILE_POLL_MS = 200;
const MOST_ROWS = 500;
const MOST_BUCKETS = 2000;
const STEPS_IN_SECONDS = [1, 5, 15, 60, 300, 900, 3600, 21_600, 86_400];

/** One job, from its question to its last result. */
export class Performer {
  readonly #session: Session;
  readonly #args: Arguments;
  readonly #send: (result: Result) => void;
  readonly #signal: AbortSignal;
  #progressDueAt = Date.now() + PROGRESS_EVERY_MS;
  #partialDueAt = Date.now() + PROGRESS_EVERY_MS;
  #sendPartial: (() => void) | undefined;

  constructor(session: Session, send: (result: Result) => void, signal: AbortSignal) {
    const { command, operands, values } = parseArguments(session.words) as Arguments;
    const paths = operands.map((path) => (path === STANDARD_INPUT ? (session.spool ?? path) : path));
    this.#session = session;
    this.#args = new Arguments(command, paths, values);
    this.#send = send;
    this.#signal = signal;
  }

  async perform(job: Job): Promise<void> {
    try {
      await this.#dispatch(job);
      this.#send({ kind: 'done' });
    } catch (error) {
      this.#send({ kind: 'done', error: this.#signal.aborted ? undefined : withFlagNames(messageOf(error)) });
    }
  }

  async #dispatch(job: Job): Promise<void> {
    const { view } = job;
    switch (job.kind) {
      case 'open':
        return this.#open(view, job.at, job.count);
      case 'page':
        return this.#page(view, job.side, { after: job.cursor }, job.count);
      case 'follow':
        return this.#follow(view, job.cursor);
      case 'find':
        return this.#find(view, job.side, job.from, job.target);
      case 'summary':
        return this.#summary(view);
      case 'patterns':
        return this.#reduce(this.#query(view, { top: MOST_ROWS }), 'patterns', (report) => ({
          kind: 'patterns',
          report: report as PatternReport,
        }));
      case 'values':
        return this.#reduce(this.#query(view, { by: job.path, top: MOST_ROWS }), 'stats', (stats) => ({
          kind: 'values',
          ...(stats as Stats),
        }));
      case 'series':
        return this.#send({
          kind: 'series',
          names: [...new Set(this.#query(view).groups.map(({ files }) => files[0].series))].sort(),
        });
    }
  }

  async #open(view: View, at: Place | 'start' | 'end', count: number): Promise<void> {
    const from = typeof at === 'string' ? undefined : at;
    if (at === 'start') this.#send({ kind: 'edge', side: 'earlier' });
    if (at !== 'end') await this.#page(view, 'later', { from }, count);
    if (at !== 'start') await this.#page(view, 'earlier', { from }, count, at === 'end');
  }

  async #page(view: View, side: Side, start: Request, count: number, isFromEnd = false): Promise<void> {
    const query = this.#query(view, { ...start, reverse: side === 'earlier', most: count });
    const end = isFromEnd ? query.cursorAtEnd() : undefined;
    if (end) this.#send({ kind: 'edge', side: 'later', cursor: end });
    await this.#sendItems(query, query.entries(), view, side, LARGEST_PAGE);
    if (query.hasReadAll) this.#send({ kind: 'edge', side, cursor: side === 'later' ? query.cursor() : undefined });
  }

  async #sendItems(
    query: LogQuery,
    batches: AsyncIterable<Batch>,
    view: View,
    side: Side,
    mostText: number,
  ): Promise<void> {
    const itemOf = itemMaker(query, view, browserStyle(this.#session.hasColour));
    let text = 0;
    for await (const { records, cursorAt } of batches) {
      for (let start = 0; start < records.length; ) {
        const items: Item[] = [];
        const first = start;
        for (; start < records.length && items.length < ITEMS_PER_BATCH && text < mostText; start++) {
          items.push(itemOf(records[start]));
          text += 3 * items[items.length - 1].raw.length;
        }
        items[0].cursor = cursorAt(first);
        items[items.length - 1].cursor ??= cursorAt(start - 1);
        this.#send({ kind: 'items', side, items: side === 'earlier' ? items.reverse() : items });
        if (text >= mostText) return;
      }
    }
  }

  async #follow(view: View, cursor: string): Promise<void> {
    const query = this.#query(view, { after: cursor, onProgress: undefined });
    if (query.groups.every(({ isNamed }) => !isNamed))
      return this.#sendItems(query, follow(query), view, 'later', Infinity);
    // A file that is named stands for itself alone, so it is simply read again when it has changed.
    const sizeOf = ({ files }: (typeof query.groups)[number]): unknown =>
      statSync(files[0].path, { throwIfNoEntry: false })?.size;
    for (let after = cursor, seen = ''; ; await sleep(NAMED_FILE_POLL_MS, undefined, { signal: this.#signal })) {
      const sizes = query.groups.map(sizeOf).join();
      if (sizes === seen) continue;
      seen = sizes;
      const next = this.#query(view, { after, holdsLastLine: true, onProgress: undefined });
      await this.#sendItems(next, next.entries(), view, 'later', Infinity);
      after = next.cursor() ?? after;
    }
  }

  async #find(view: View, side: Side, from: Place, target: 'search' | 'error'): Promise<void> {
    const sought: Request =
      target === 'search' ? { search: view.search } : { filter: [...filtersOf(view), 'level>=error'] };
    const start = side === 'later' ? placeAfter(from) : from;
    const query = this.#query(view, { ...sought, from: start, reverse: side === 'earlier', most: 1 });
    for await (const { records } of query.entries())
      return this.#send({ kind: 'found', item: itemMaker(query, view, browserStyle(false))(records[0]) });
    this.#send({ kind: 'found', item: undefined });
  }

  /** Its time axis spans the whole selection, so that it stays the same under every filter. */
  async #summary(view: View): Promise<void> {
    const [first, last] = [await this.#outermostTime(view, false), await this.#outermostTime(view, true)];
    const span = Math.abs(last - first) / 1000 || 0;
    const seconds =
      STEPS_IN_SECONDS.find((step) => span / step <= MOST_BUCKETS) ?? 86_400 * Math.ceil(span / 86_400 / MOST_BUCKETS);
    const toResult = (stats: Stats | PatternReport): Result => {
      const { total, buckets } = stats as Stats;
      const summary = {
        total,
        first,
        last,
        step: seconds * 1000,
        buckets: buckets.map(({ start, levels }) => ({ start: start.getTime(), levels })),
      };
      return { kind: 'summary', summary };
    };
    try {
      await this.#reduce(this.#query(view, { interval: `${seconds}s` }), 'stats', toResult);
    } catch (error) {
      // A stray time, years from the rest, makes too many buckets of that length.
      if (systemCode(error) !== 'LIMIT_EXCEEDED') throw error;
      await this.#reduce(this.#query(view), 'stats', toResult);
    }
  }

  async #outermostTime(view: View, reverse: boolean): Promise<number> {
    for await (const { records } of this.#query({ ...view, isLifted: true }, { reverse, most: 1 }).entries())
      return records[0].time;
    return NaN;
  }

  async #reduce(
    query: LogQuery,
    kind: 'stats' | 'patterns',
    toResult: (found: Stats | PatternReport) => Result,
  ): Promise<void> {
    const found = await query[kind]((soFar) => {
      this.#sendPartial = () => this.#send(toResult(soFar()));
    });
    this.#send(toResult(found));
    for (const { message } of query.blindSpots.take()) this.#send({ kind: 'warning', message: withFlagNames(message) });
  }

  readonly #onProgress = (share: number): void => {
    const now = Date.now();
    if (now < this.#progressDueAt) return;
    this.#progressDueAt = now + PROGRESS_EVERY_MS;
    this.#send({ kind: 'progress', share });
    if (now < this.#partialDueAt) return;
    this.#sendPartial?.();
    // Partial results may take no more than a fifth of the time.
    this.#partialDueAt = Date.now() + Math.max(PARTIAL_EVERY_MS, 4 * (Date.now() - now));
  };

  #query(view: View, extra: Request = {}): LogQuery {
    const { since, until } = this.#session.window;
    const onWarning = ({ message }: Warning): void => this.#send({ kind: 'warning', message: withFlagNames(message) });
    return createQuery(this.#args, onWarning, {
      duration: undefined,
      since: Number.isFinite(since) ? new Date(since) : undefined,
      until: Number.isFinite(until) ? new Date(until) : undefined,
      level: view.isLifted ? undefined : view.level,
      where: undefined,
      filter: filtersOf(view),
      ...(view.isLifted && { grep: undefined }),
      jobs: 1,
      signal: this.#signal,
      onProgress: this.#onProgress,
      ...extra,
    });
  }
}
