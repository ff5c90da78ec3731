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
  placeFinder,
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
import { filtersOf, type Item, type Job, type Result, type Side, textLengthOf, type View } from './jobs';
import { addEntry, emptySummary, needsLongerBuckets, withStats } from './summary';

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
const LARGEST_PAGE = 1_000_000;
const NAMED_FILE_POLL_MS = 200;
const MOST_ROWS = 500;

/** One job, from its question to its last result. */
export class Performer {
  readonly #session: Session;
  readonly #args: Arguments;
  readonly #send: (result: Result) => void;
  readonly #signal: AbortSignal;
  #progressDueAt = Date.now() + PROGRESS_EVERY_MS;
  #partialDueAt = Date.now() + PROGRESS_EVERY_MS;
  #sendPartial: (() => void) | undefined;
  #proceed: (() => void) | undefined;

  constructor(session: Session, send: (result: Result) => void, signal: AbortSignal) {
    const { command, operands, values } = parseArguments(session.words) as Arguments;
    const paths = operands.map((path) => (path === STANDARD_INPUT ? (session.spool ?? path) : path));
    this.#session = session;
    this.#args = new Arguments(command, paths, values);
    this.#send = send;
    this.#signal = signal;
    signal.addEventListener('abort', () => this.proceed());
  }

  async perform(job: Job): Promise<void> {
    try {
      await this.#dispatch(job);
      this.#send({ kind: 'done' });
    } catch (error) {
      this.#send({ kind: 'done', error: this.#signal.aborted ? undefined : withFlagNames(messageOf(error)) });
    }
  }

  /** Goes on after a pause. */
  proceed(): void {
    this.#proceed?.();
  }

  async #dispatch(job: Job): Promise<void> {
    const { view } = job;
    switch (job.kind) {
      case 'open':
        return this.#open(view, job.at, job.count);
      case 'read':
        return this.#read(view, job.side, job.cursor, job.count);
      case 'follow':
        return this.#follow(view, job.cursor, async (query, batches) => {
          for await (const items of this.#itemsOf(query, batches, view))
            this.#send({ kind: 'items', side: 'later', items });
        });
      case 'find':
        return this.#find(job);
      case 'summary':
        return this.#keepCounting(view);
      case 'patterns':
        return this.#patterns(view);
      case 'values':
        return this.#values(view, job.path);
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
    for (const side of at === 'start'
      ? (['later'] as const)
      : at === 'end'
        ? (['earlier'] as const)
        : (['later', 'earlier'] as const)) {
      const query = this.#query(view, { from, reverse: side === 'earlier', most: count });
      if (at === 'end') this.#send({ kind: 'edge', side: 'later', cursor: query.cursorAtEnd() });
      for await (const _ of this.#sendPages(query, view, side, Infinity)) break;
    }
  }

  async #read(view: View, side: Side, after: string, count: number): Promise<void> {
    const query = this.#query(view, { after, reverse: side === 'earlier' });
    for await (const _ of this.#sendPages(query, view, side, count)) {
      const resumed = new Promise<void>((resolve) => {
        this.#proceed = resolve;
      });
      this.#signal.throwIfAborted();
      this.#send({ kind: 'paused' });
      await resumed;
      this.#signal.throwIfAborted();
    }
  }

  /** Yields after each page. */
  async *#sendPages(query: LogQuery, view: View, side: Side, count: number): AsyncGenerator<void, void> {
    let page: Item[] = [];
    for await (const items of this.#itemsOf(query, query.entries(), view)) {
      this.#send({ kind: 'items', side, items: side === 'earlier' ? items.reverse() : items });
      page.push(...items);
      if (page.length < count && textLengthOf(page) < LARGEST_PAGE) continue;
      page = [];
      yield;
    }
    if (query.hasReadAll) this.#send({ kind: 'edge', side, cursor: side === 'later' ? query.cursor() : undefined });
  }

  async *#itemsOf(query: LogQuery, batches: AsyncIterable<Batch>, view: View): AsyncGenerator<Item[], void> {
    const itemOf = itemMaker(query, view, browserStyle(this.#session.hasColour));
    for await (const { records, cursorAt } of batches) {
      for (let first = 0; first < records.length; ) {
        const items: Item[] = [];
        for (
          let text = 0;
          first + items.length < records.length && items.length < ITEMS_PER_BATCH && text < LARGEST_PAGE;
        ) {
          items.push(itemOf(records[first + items.length]));
          text += items[items.length - 1].raw.length;
        }
        items[0].cursor = cursorAt(first);
        first += items.length;
        items[items.length - 1].cursor ??= cursorAt(first - 1);
        yield items;
      }
    }
  }

  /** Ends when `take` has had enough, or at once if the time window is over. */
  async #follow(
    view: View,
    cursor: string,
    take: (query: LogQuery, batches: AsyncIterable<Batch>) => Promise<void>,
  ): Promise<void> {
    if (this.#session.window.until < Date.now()) return;
    const query = this.#query(view, { after: cursor, onProgress: undefined });
    if (query.groups.every(({ isNamed }) => !isNamed)) return take(query, follow(query));
    return take(query, this.#readAgain(view, cursor));
  }

  /** A file that is named stands for itself alone, so it is simply read again when it has changed. */
  async *#readAgain(view: View, cursor: string): AsyncGenerator<Batch, void> {
    let paths: string[] = [];
    let seen: string | undefined;
    for (let after = cursor; ; await sleep(NAMED_FILE_POLL_MS, undefined, { signal: this.#signal })) {
      const changes = paths
        .map((path) => statSync(path, { throwIfNoEntry: false }))
        .map((stats) => `${stats?.size} ${stats?.mtimeMs}`)
        .join();
      if (changes === seen) continue;
      seen = changes;
      const next = this.#query(view, { after, holdsLastLine: true, onProgress: undefined });
      paths = [...new Set([...paths, ...[...next.catalog.directories, ...next.files()].map(({ path }) => path)])];
      yield* next.entries();
      after = next.cursor() ?? after;
    }
  }

  async #find({ view, side, from, target, mayTurn }: Extract<Job, { kind: 'find' }>): Promise<void> {
    const sought: Request =
      target === 'search' ? { search: view.search } : { filter: [...filtersOf(view), 'level>=error'] };
    const start = side === 'later' ? placeAfter(from) : from;
    for (const hasTurned of mayTurn ? [false, true] : [false]) {
      const query = this.#query(view, { ...sought, from: start, reverse: (side === 'earlier') !== hasTurned, most: 1 });
      for await (const { records } of query.entries())
        return this.#send({ kind: 'found', place: placeFinder(query.groups, query.reading)(records[0]), hasTurned });
    }
    this.#send({ kind: 'found', place: undefined, hasTurned: false });
  }

  /** Counts up to a cursor and follows from it, so that each entry counts once. */
  async #keepCounting(view: View): Promise<void> {
    const after = this.#query(view).cursorAtEnd();
    const empty = emptySummary(await this.#outermostTime(view, false), await this.#outermostTime(view, true));
    const count = (interval?: string): Promise<Stats> =>
      this.#reduce<Stats>(
        view,
        { after, interval },
        (query, onStart) => query.stats(onStart),
        (stats) => ({ kind: 'summary', summary: withStats(empty, stats) }),
      );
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
      this.#send({ kind: 'summary', summary });
    };
    send();
    await this.#follow(view, after, async (_, batches) => {
      for await (const { records } of batches) {
        for (const record of records) addEntry(summary, record);
        if (needsLongerBuckets(summary)) return;
        timer ??= setTimeout(send, PROGRESS_EVERY_MS);
      }
    }).finally(send);
    if (needsLongerBuckets(summary)) await this.#keepCounting(view);
  }

  async #patterns(view: View): Promise<void> {
    await this.#reduce(
      view,
      { top: MOST_ROWS },
      (query, onStart) => query.patterns(onStart),
      (report: PatternReport) => ({ kind: 'patterns', report }),
    );
  }

  async #values(view: View, path: string): Promise<void> {
    await this.#reduce(
      view,
      { by: path, top: MOST_ROWS },
      (query, onStart) => query.stats(onStart),
      ({ total, groups }: Stats) => ({ kind: 'values', total, groups }),
    );
  }

  async #outermostTime(view: View, reverse: boolean): Promise<number> {
    for await (const { records } of this.#query({ ...view, isLifted: true }, { reverse, most: 1 }).entries())
      return records[0].time;
    return NaN;
  }

  async #reduce<Found>(
    view: View,
    request: Request,
    run: (query: LogQuery, onStart: (soFar: () => Found) => void) => Promise<Found>,
    toResult: (found: Found) => Result,
  ): Promise<Found> {
    const query = this.#query(view, request);
    const found = await run(query, (soFar) => {
      this.#sendPartial = () => this.#send(toResult(soFar()));
    });
    this.#send(toResult(found));
    for (const { message } of query.blindSpots.take()) this.#send({ kind: 'warning', message: withFlagNames(message) });
    return found;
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
