import { withLongWork } from '../bytes/slices';
import type { Entry } from '../entries/entry';
import { follow } from '../follow/follow';
import { decodeCursor } from '../identity/cursor';
import type { Batch } from '../identity/ledger';
import { RAW_BYTES } from '../lines/encoding';
import { resolveReadSettings } from '../lines/line-engine';
import { checkOption, checkOptions } from '../options/check';
import { checkDirectory, resolveLogsDir } from '../options/logs-dir';
import { resolveSettings, type Settings } from '../options/settings';
import * as table from '../options/table';
import type { GetLogsOptions, GetOptions, ListOptions, Selection } from '../options/types';
import { isDescending, listFiles } from '../paging/list';
import { planPages } from '../paging/page-plan';
import { openPager, type PageReader } from '../paging/pager';
import { countCauses, onlyErrors } from '../query/errors';
import { LogQuery } from '../query/log-query';
import { tail } from '../query/tail';
import type { ErrorsQuery, FollowQuery, PatternsQuery, Query, StatsQuery, TailQuery } from '../query/types';
import { type ErrorGroup, toErrorGroup } from '../summary/causes/report';
import type { Inspection } from '../summary/inspection';
import { type Pattern, toPattern } from '../summary/patterns/report';
import type { Stats } from '../summary/report';
import { resolveReading } from '../timeline/reading';
import { iterateEntries } from './entry-iterator';
import { describeFile, type FileInfo } from './file-info';

const DEFAULT_PAGE_LINES = 20;

/** What `JSON.parse` returns, so that `page.lines[0].level` needs no cast. */
type Json = ReturnType<typeof JSON.parse>;

/** A directory of rotated log files. */
export class GetLogs {
  readonly #path: string;
  readonly #settings: Settings;

  constructor(options: GetLogsOptions) {
    const checked = checkOptions('GetLogs', options, table.CONSTRUCTOR_OPTIONS);
    this.#path = resolveLogsDir(checked.logsDir);
    this.#settings = resolveSettings(checked);
    checkDirectory(this.#path);
  }

  /** The absolute paths of the files whose dates fall in a window. */
  async list(options?: ListOptions): Promise<string[]> {
    const checked = checkOptions('list', options, table.LIST_OPTIONS);
    const files = await listFiles(this.#path, this.#settings, checked, resolveReading(this.#settings, {}));
    return files.slice(0, checked.limit).map(({ file }) => file.path);
  }

  /** Pages through the files that `list` gives. */
  get<Line = Json>(options: GetOptions<Line, Buffer> & { encoding: 'buffer' }): Promise<PageReader<Line>>;
  get<Line = Json>(options?: GetOptions<Line>): Promise<PageReader<Line>>;
  async get(options?: GetOptions<unknown, never>): Promise<PageReader> {
    const checked = checkOptions('get', options as GetOptions | undefined, table.GET_OPTIONS);
    const { lines, pageSize, parser = JSON.parse, onError = 'throw', after, limit } = checked;
    const settings = resolveReadSettings(checked, false);
    const cursor = after === undefined ? undefined : decodeCursor(after);
    const reading = resolveReading(
      this.#settings,
      settings.lines.encoding === RAW_BYTES ? {} : { encoding: checked.encoding },
    );
    const files = (await listFiles(this.#path, this.#settings, checked, reading, cursor?.cuts)).slice(0, limit);
    const order = { isDescending: isDescending(checked), backward: settings.backward };
    const plan = await withLongWork(() => planPages(files, cursor, order, this.#path, reading.warn));
    const size = lines ?? pageSize ?? DEFAULT_PAGE_LINES;
    return openPager(plan, { ...settings, size, parser, onError, warn: reading.warn });
  }

  /** Every log file in the directory, the oldest first. */
  async files(selection?: Selection): Promise<FileInfo[]> {
    const query = this.#query('files', selection, table.FILES_OPTIONS);
    return (await withLongWork(() => query.files())).map((file) => describeFile(file, query.reading));
  }

  /** The entries of all files, merged by time. */
  entries(query?: Query): AsyncIterableIterator<Entry> {
    return iterateEntries(
      () => this.#advising(this.#query('entries', query, table.ENTRIES_OPTIONS), (asked) => asked.entries()),
      query?.signal,
      'throws',
    );
  }

  /** The last `count` matches, the oldest first. */
  async tail(count = 10, query?: TailQuery): Promise<Entry[]> {
    checkOption('last', count, 'count');
    const entries: Entry[] = [];
    const batches = (): AsyncGenerator<Batch, void> =>
      this.#advising(this.#query('tail', query, table.TAIL_OPTIONS), (asked) => tail(asked, count));
    for await (const entry of iterateEntries(batches, query?.signal, 'throws')) entries.push(entry);
    return entries;
  }

  /** Every entry that is written from now on, through any rotation. It ends on `break` or an abort. */
  follow(query?: FollowQuery): AsyncIterableIterator<Entry> {
    const stop = new AbortController();
    const batches = (): AsyncGenerator<Batch, void> => {
      const checked = checkOptions('follow', query, table.FOLLOW_OPTIONS);
      const signal = checked.signal ? AbortSignal.any([checked.signal, stop.signal]) : stop.signal;
      const asked = this.#query('follow', { ...checked, signal }, table.FOLLOW_OPTIONS);
      return follow(asked, { onIdle: () => this.#advise(asked) });
    };
    return iterateEntries(batches, query?.signal, 'ends', () => stop.abort());
  }

  /** Counts by level, by time and by any field, in bounded memory. */
  async stats(query?: StatsQuery): Promise<Stats> {
    const asked = this.#query('stats', query, table.STATS_OPTIONS);
    const stats = await asked.stats();
    this.#advise(asked);
    return stats;
  }

  /** The kinds of message among the matches, the commonest first. */
  async patterns(query?: PatternsQuery): Promise<Pattern[]> {
    const asked = this.#query('patterns', query, table.PATTERNS_OPTIONS);
    const { patterns } = await asked.patterns();
    this.#advise(asked);
    return patterns.map(toPattern);
  }

  /** The entries of the level error and worse, grouped by their cause, the commonest first. */
  async errors(query?: ErrorsQuery): Promise<ErrorGroup[]> {
    const checked = checkOptions('errors', query, table.ERRORS_OPTIONS);
    const asked = this.#query('errors', { ...checked, ...onlyErrors(checked) }, table.ERRORS_OPTIONS);
    const { causes } = await countCauses(asked);
    this.#advise(asked);
    return causes.map(toErrorGroup);
  }

  /** How each series is being read, from a bounded sample, and which files are left out. */
  async inspect(selection?: Selection): Promise<Inspection> {
    return this.#query('inspect', selection, table.FILES_OPTIONS).inspect();
  }

  async *#advising(
    query: LogQuery,
    read: (query: LogQuery) => AsyncGenerator<Batch, void>,
  ): AsyncGenerator<Batch, void> {
    yield* read(query);
    if (query.request.after === undefined) this.#advise(query);
  }

  /** Advice goes only to a handler, never to the process's standard error. */
  #advise({ blindSpots }: LogQuery): void {
    const { onWarning } = this.#settings;
    if (!onWarning) return;
    for (const note of blindSpots.take()) {
      try {
        onWarning({ ...note, file: this.#path });
      } catch {
        // A handler that throws so as to stop at lost data must not fail a call that has lost none.
      }
    }
  }

  #query(call: string, options: object | undefined, allowed: table.OptionName[]): LogQuery {
    const request = checkOptions(call, options, allowed);
    checkDirectory(this.#path);
    return new LogQuery({ paths: [this.#path], merges: true, widensFiles: false }, this.#settings, request);
  }
}
