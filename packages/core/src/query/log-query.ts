import { withLongWork } from '../bytes/slices';
import { HiddenFields } from '../entries/hidden-fields';
import type { LogRecord } from '../entries/row';
import { GetLogsError } from '../errors';
import type { LogFile } from '../files/log-file';
import type { Expression } from '../filter/expression';
import { createFilter, type Filter } from '../filter/filter';
import type { BaseUnit } from '../filter/quantity';
import { hashOf } from '../hash';
import { decodeCursor } from '../identity/cursor';
import type { CursorState } from '../identity/cursor-state';
import { type Batch, Ledger } from '../identity/ledger';
import { Resume } from '../identity/resume';
import {
  AT_END,
  AT_START,
  compareMembers,
  type Division,
  type OrderedGroup,
  type PlacedFile,
} from '../identity/series';
import type { Scanner } from '../kernel/scanner';
import type { Settings } from '../options/settings';
import { createJob, type ScanJob } from '../scan/job';
import { orWarning, ReadPlan, type Restriction } from '../scan/read-plan';
import type { Reducer, Reduction } from '../scan/reducer';
import { Scan } from '../scan/scan';
import { type Inspection, inspectSeries } from '../summary/inspection';
import { findLeftOut } from '../summary/left-out';
import type { Occurrences } from '../summary/patterns/occurrences';
import { type PatternReport, reportPatterns } from '../summary/patterns/report';
import { shapeReduction } from '../summary/patterns/shape-counter';
import { OVERFLOW_KEY, parseInterval, report, type Stats } from '../summary/report';
import { type TallySpec, tallyReduction } from '../summary/tally';
import { isBounded, parseEdge, resolveWindow, type Window } from '../time/window';
import { Catalog, orderedFiles, type Places } from '../timeline/catalog';
import type { FileGroup, Member } from '../timeline/file-groups';
import type { Batches } from '../timeline/merge';
import { backToLineStart, offsetAtTime } from '../timeline/offsets';
import { type Reading, resolveReading } from '../timeline/reading';
import { WHOLE_FILE } from '../timeline/seek';
import { ignoreWarnings } from '../warnings';
import { BlindSpots } from './blind-spots';
import { LevelCheck } from './level-check';
import { type ContextSize, MatchSelector, resolveContext } from './match-selector';
import { cursorAt, type Place } from './place';
import { RepeatWatcher } from './repeat-watcher';
import { MOST_VALUES, SameValue } from './same-value';
import type { FollowQuery, PatternsQuery, Query, StatsQuery } from './types';

/** Checked public options, and those that only the command line uses. */
export interface Request extends Query, FollowQuery, StatsQuery, PatternsQuery {
  invertsGrep?: boolean;
  /** Stop after this many matches. */
  most?: number;
  /** The paths that will be printed. */
  fields?: string[];
  /** The paths of fields that will not be shown. */
  hide?: string[];
  keepsBlankLines?: boolean;
  /** Leave a half-written last line for the next run. */
  holdsLastLine?: boolean;
  onProgress?: (share: number) => void;
  /** Takes the place of `after`. */
  from?: Place;
  /** One more test that an entry must pass. */
  search?: Expression;
}

/** Lets tests force each strategy on small inputs. */
export interface Tuning {
  scannerFor?: (length: number) => Scanner | undefined;
  chunkSize?: number;
  edgeLength?: number;
  taskSize?: number;
  largestWhole?: number;
  startsWorkersAtOnce?: boolean;
}

/** How many entries behind a cursor are looked at for those whose copies may still lie ahead of it. */
const MOST_RECALLED = 1000;

const NO_FILTERS: Request = Object.fromEntries(
  [
    'level',
    'filter',
    'grep',
    'search',
    'same',
    'context',
    'since',
    'until',
    'duration',
    'limit',
    'after',
    'from',
    'onProgress',
  ].map((name) => [name, undefined]),
);

/** One question to a set of logs. The library and the command line both ask theirs through it. */
export class LogQuery {
  readonly places: Places;
  readonly settings: Settings;
  readonly request: Request;
  readonly reading: Reading;
  readonly window: Window;
  readonly newSince: number | undefined;
  readonly filter: Filter;
  readonly context: ContextSize | undefined;
  readonly hidden: HiddenFields | undefined;
  readonly catalog: Catalog;
  readonly tuning: Tuning;
  readonly blindSpots: BlindSpots;
  readonly repeatWatcher = new RepeatWatcher();
  /** Whether reading went through the whole selection, rather than stop at a number of matches. */
  hasReadAll = false;
  /** What `stats` has turned the values of `field` into, if they all had a unit of one kind. */
  fieldUnit: BaseUnit | undefined;
  readonly #levelCheck: LevelCheck;
  readonly #job: ScanJob;
  readonly #cursor: CursorState | undefined;
  #groups: FileGroup[] | undefined;
  #ledger: Ledger | undefined;

  constructor(places: Places, settings: Settings, request: Request, tuning: Tuning = {}) {
    this.request = request;
    this.tuning = tuning;
    this.places = places;
    this.settings = settings;
    this.reading = resolveReading(settings, request);
    const now = settings.now();
    this.window = resolveWindow(request, settings.zone, now);
    this.newSince =
      request.newSince === undefined ? undefined : parseEdge('newSince', request.newSince, settings.zone, now);
    this.filter = createFilter(
      request,
      this.window,
      [request.by ?? [], request.field ?? [], request.fields ?? [], request.same ?? []].flat(),
    );
    this.hidden = HiddenFields.of(request.hide);
    this.blindSpots = new BlindSpots(this.filter);
    this.context = resolveContext(request.context);
    this.#job = {
      ...createJob(this.filter, tuning.scannerFor),
      defersFilter: this.context !== undefined,
      keepsBlankLines: request.keepsBlankLines ?? false,
    };
    this.#cursor = request.after === undefined ? request.from && cursorAt(request.from) : decodeCursor(request.after);
    this.catalog = new Catalog(places, settings, request, this.reading);
    this.catalog.expectSeries(this.#cursor?.cuts ?? []);
    if (request.same !== undefined) this.#checkSame();
    const isInFiles = (word: string): Promise<boolean> => this.#hasLevel(word, settings);
    this.#levelCheck = new LevelCheck(this.filter, this.catalog.streams.length > 0 ? undefined : isInFiles);
  }

  #checkSame(): void {
    const refuse = (reason: string): never => {
      throw new GetLogsError('INVALID_OPTION', `\`same\` ${reason}.`);
    };
    if (this.context) refuse('cannot be used with context: it brings entries of its own along');
    if (this.#cursor) refuse('cannot be used with `after`, since a later match brings earlier entries along');
    if (this.catalog.streams.length > 0) refuse('needs files, since it reads twice. Save the pipe to a file first');
  }

  /** Whether any entry of the selected series has it, whatever the window, the cursor and the other filters. */
  async #hasLevel(word: string, settings: Settings): Promise<boolean> {
    const unfiltered = { ...this.request, ...NO_FILTERS, where: `level~^${word}$`, most: 1 };
    const query = new LogQuery(this.places, { ...settings, onWarning: ignoreWarnings }, unfiltered);
    return (await query.count()) > 0;
  }

  /** The selected files, listed once. */
  get groups(): FileGroup[] {
    this.#groups ??= this.catalog.groups(this.window);
    return this.#groups;
  }

  /** Lists the files, without holding the event loop for those that must be read to be placed. */
  async list(): Promise<void> {
    await withLongWork(() => this.groups, this.request.signal);
  }

  /** The first directory, for messages and cursors. */
  get directory(): string {
    return this.catalog.directories[0]?.path ?? this.places.paths[0];
  }

  /** The files that may hold entries of the window, the oldest first. */
  files(): LogFile[] {
    return orderedFiles(this.groups, this.window);
  }

  async *entries(): AsyncGenerator<Batch, void> {
    const { reverse = false, most = Infinity, holdsLastLine } = this.request;
    await this.list();
    const resume = await this.#resumeInSlices(reverse);
    const start = resume ?? (reverse ? AT_END : this.#afterOlderSiblings());
    const ledger = this.ledger(start, reverse, resume);
    this.#ledger = ledger;
    if (this.request.same !== undefined)
      return yield* ledger.withCursors(this.#withSame({ reverse, most }, reverse, ledger));
    const scan = this.scan(resume ? restrictionOf(resume, reverse) : this.#onlyNamedFiles());
    const selector = this.selector(reverse, most);
    await this.recallDelivered(selector, resume, reverse);
    yield* ledger.withCursors(selector.selectFrom(scan.entries(reverse, ledger, holdsLastLine)));
    this.hasReadAll = !selector.isDone;
  }

  /** The last `count` matches and what `same` brings along, the oldest first. */
  lastWithSame(count: number): AsyncGenerator<Batch, void> {
    const ledger = this.ledger(AT_START, false);
    return ledger.withCursors(this.#withSame({ reverse: true, most: count }, false, ledger));
  }

  /** Reads twice: for the matches, of which it takes the first `most` in their own direction, and for their values. */
  async *#withSame(matches: { reverse: boolean; most: number }, reverse: boolean, ledger?: Ledger): Batches {
    const same = new SameValue(this.request.same as string, this.filter);
    const selector = this.selector(matches.reverse, matches.most);
    for await (const records of selector.selectFrom(this.scan(undefined).entries(matches.reverse, undefined)))
      for (const record of records) same.addMatch(record);
    this.hasReadAll = !selector.isDone;
    if (same.unfollowed > 0) {
      const message = `\`same\` follows at most ${MOST_VALUES} values, so ${same.unfollowed} later matches bring nothing along. Narrow the filter or the window.`;
      this.reading.warn({ code: 'LIMIT_EXCEEDED', message, file: this.directory });
    }
    if (!same.hasMatches) return;
    const scan = this.scan(undefined, createJob(same.secondFilter(selector.isDone), this.tuning.scannerFor));
    async function* kept(): Batches {
      for await (const records of scan.entries(reverse, ledger)) yield records.filter((record) => same.keeps(record));
    }
    yield* this.selector(reverse, Infinity).selectFrom(kept());
  }

  get hasManySeries(): boolean {
    const { groups, catalog } = this;
    return (
      groups.some(({ series }) => series !== groups[0].series) ||
      catalog.streams.length + Math.min(groups.length, 1) > 1
    );
  }

  /** `mayGainSeries` is for following. */
  selector(reverse: boolean, most: number, mayGainSeries = false): MatchSelector {
    const onRepeat = this.request.unique ? 'mark' : this.repeatWatcher;
    const mayRepeat = mayGainSeries || this.hasManySeries;
    return new MatchSelector(this.filter, this.context, reverse, most, mayRepeat ? onRepeat : undefined);
  }

  /** A cursor may lie between an entry and its copy, which `unique` must then know for one. */
  async recallDelivered(selector: MatchSelector, resume: Resume | undefined, reverse: boolean): Promise<void> {
    if (!resume || !this.request.unique || !this.hasManySeries) return;
    const behind: LogRecord[] = [];
    const scan = this.scan(restrictionOf(resume, !reverse), { defersFilter: true });
    for await (const records of scan.entries(!reverse, undefined)) {
      behind.push(...records.slice(0, MOST_RECALLED - behind.length));
      if (behind.length === MOST_RECALLED) break;
    }
    for (const record of behind) if (this.filter.matches(record)) selector.recall(record);
  }

  /** `same` and `unique` need the entries in order. Without them, any thread can add up any part. */
  async #reduce<Made extends Reducer<unknown>>(
    scan: Scan,
    reduction: Reduction<Made>,
    total = reduction.create(),
  ): Promise<Made> {
    if (!this.#needsOrder) return scan.reduce(reduction, total);
    const batches =
      this.request.same === undefined
        ? this.selector(false, Infinity).selectFrom(scan.entries(false, undefined))
        : this.#withSame({ reverse: false, most: Infinity }, false);
    for await (const records of batches) for (const record of records) if (!record.isRepeat) total.add(record);
    return total;
  }

  get #needsOrder(): boolean {
    return this.request.same !== undefined || (this.request.unique === true && this.hasManySeries);
  }

  /** Every line of a selection that nothing narrows, with an LF. Each piece is valid until the next is asked for. */
  async *text(): AsyncGenerator<Uint8Array | string, void> {
    yield* this.scan(this.#onlyNamedFiles(), { keepsBlankLines: true }).text(
      this.hasManySeries ? (texts) => this.repeatWatcher.see(texts) : undefined,
    );
    this.hasReadAll = true;
  }

  /** The cursor after everything that `entries` has delivered. */
  cursor(): string | undefined {
    // Entries after `until` were read too, but a later run may want them.
    return this.#ledger?.cursorAtEnd(this.hasReadAll && this.window.until === Infinity);
  }

  /** The cursor after every line that the files held when they were listed. */
  cursorAtEnd(): string {
    return this.ledger(AT_END, false).cursorAtEnd(false);
  }

  async count(): Promise<number> {
    await this.list();
    if (this.request.most === undefined && !this.places.widensFiles && !this.#cursor && !this.#needsOrder) {
      const scan = this.scan(undefined, { defersFilter: false, needsTime: isBounded(this.window) });
      return (await scan.reduce(tallyReduction({ kind: 'tally', countsOnly: true }, this.settings.zone))).state.total;
    }
    let count = 0;
    for await (const { records } of this.entries()) count += records.filter((record) => !record.isContext).length;
    return count;
  }

  /** With a cursor, of the entries before it. `onStart` gets a way to ask for the result so far. */
  async stats(onStart?: (soFar: () => Stats) => void): Promise<Stats> {
    const { by, field, interval, top } = this.request;
    const spec: TallySpec = {
      kind: 'tally',
      countsOnly: false,
      by,
      field,
      interval: interval === undefined ? undefined : parseInterval(interval),
    };
    const reduction = tallyReduction(spec, this.settings.zone);
    const tally = reduction.create();
    onStart?.(() => report(tally, spec, top));
    await this.list();
    const resume = await this.#resumeInSlices(true);
    await this.#reduce(this.scan(resume && restrictionOf(resume, true)), reduction, tally);
    this.hasReadAll = true;
    const { groups, overflow, units } = tally.state;
    const kinds = [...units];
    if (kinds.length > 1) {
      const message = `\`field\` "${field}" mixes values of different kinds (${kinds.sort().join(', ')}), which were summarised together.`;
      this.reading.warn({ code: 'MIXED_UNITS', message, file: this.places.paths[0] });
    } else if (kinds[0] !== 'no unit') this.fieldUnit = kinds[0];
    if (overflow.count > 0) {
      const message = `\`by\` "${by}" has more values than can be told apart (${groups.size}); entries with later ones are counted under ${OVERFLOW_KEY}.`;
      this.reading.warn({ code: 'LIMIT_EXCEEDED', message, file: this.places.paths[0] });
    }
    return report(tally, spec, top);
  }

  async patterns(onStart?: (soFar: () => PatternReport) => void): Promise<PatternReport> {
    const reduction = shapeReduction();
    const counter = reduction.create();
    onStart?.(() => reportPatterns(counter.snapshot(), this.newSince, this.request.top));
    await this.list();
    const shards = (await this.#reduce(this.scan(undefined, { needsMessage: true }), reduction, counter)).snapshot();
    const found = reportPatterns(shards, this.newSince, this.request.top);
    const file = this.places.paths[0];
    if (shards.some(({ cut }) => cut > 0)) {
      const message =
        'The messages have more shapes than can be told apart, so some are grouped by their first words only. Every entry is counted; a narrower selection gives finer patterns.';
      this.reading.warn({ code: 'LIMIT_EXCEEDED', message, file });
    }
    this.warnOfUntimed(found.all);
    return found;
  }

  warnOfUntimed({ bins, count }: Occurrences): void {
    const untimed = bins.reduce((rest, timed) => rest - timed, count);
    if (this.newSince === undefined || untimed === 0) return;
    const message = `\`newSince\` cannot tell whether entries without a time are new, and there are ${untimed}.`;
    this.reading.warn({ code: 'NO_TIMES', message, file: this.places.paths[0] });
  }

  async inspect(): Promise<Inspection> {
    const files = await withLongWork(() => this.files(), this.request.signal);
    const { catalog, groups, reading } = this;
    return {
      series: await inspectSeries(files, catalog.streams, reading),
      leftOut: findLeftOut({ paths: this.places.paths, catalog, groups, files, reading }),
    };
  }

  async #resumeInSlices(reverse: boolean): Promise<Resume | undefined> {
    return withLongWork(() => this.resume(reverse), this.request.signal);
  }

  resume(reverse: boolean): Resume | undefined {
    if (!this.#cursor) return undefined;
    const { groups, catalog, reading } = this;
    return new Resume(this.#cursor, {
      groups,
      reverse,
      isComplete: catalog.directories.every(({ isComplete }) => isComplete),
      filter: this.#filterHash(),
      offsetAtTime: (member, ...rest) =>
        orWarning(member as Member, () => offsetAtTime(member as Member, ...rest)) ?? (reverse ? Infinity : 0),
      directory: this.directory,
      warn: reading.warn,
    });
  }

  /** Files that lie before the window, in the direction of reading, count as passed. */
  ledger(start: Division, reverse: boolean, resume?: Resume): Ledger {
    const { since, until } = this.window;
    const isPassed = ({ earliest, latest }: OrderedGroup): boolean => (reverse ? earliest >= until : latest < since);
    const passed = reverse ? AT_START : AT_END;
    const isNarrowed = this.filter.isSelective || until < Infinity;
    return new Ledger({
      groups: () => this.groups,
      start: {
        sideOf: (group) => (isPassed(group) ? passed : start).sideOf(group),
        offsetIn: (member) => (isPassed(member.group) ? passed : start).offsetIn(member),
      },
      reverse,
      directory: this.directory,
      pending: resume?.pending,
      seriesWithOlderFiles: new Set(this.catalog.leftOut.map(({ series }) => series)),
      filter: reverse && isNarrowed ? this.#filterHash() : undefined,
    });
  }

  #filterHash(): number {
    const { level, where, filter, grep, invertsGrep, until } = this.request;
    return hashOf([level, where, filter, grep, invertsGrep, until].join('\n'));
  }

  /** The files before one that stands for its series count as read. */
  #afterOlderSiblings(): Division {
    const isSibling = (file: LogFile): boolean => this.catalog.isOnlySibling(file);
    if (!this.groups.some(({ files }) => files.some(isSibling))) return AT_START;
    const named = this.groups
      .filter(({ files }) => !files.every(isSibling))
      .flatMap(({ members }) => members.filter(({ file }) => !isSibling(file)));
    const isOlder = (member: PlacedFile): boolean =>
      named.some((other) => other.group.series === member.group.series && compareMembers(member, other) < 0);
    return {
      sideOf: () => undefined,
      offsetIn: (member) => (isSibling(member.file) && isOlder(member) ? Infinity : 0),
    };
  }

  job(overrides: Partial<ScanJob> = {}): ScanJob {
    return { ...this.#job, ...overrides };
  }

  scan(restriction: Restriction | undefined, overrides?: Partial<ScanJob>): Scan {
    const { jobs, signal, onProgress, seek = true } = this.request;
    const { tuning } = this;
    const job = this.job(overrides);
    return new Scan({
      plan: new ReadPlan(this.groups, job.filter.spec.window, seek, restriction, tuning),
      streams: this.catalog.streams,
      job,
      reading: this.reading,
      jobs,
      signal,
      onProgress,
      checks: this.#levelCheck,
      neighbours: this.context && Math.max(this.context.before, this.context.after),
      chunkSize: tuning.chunkSize,
      edgeLength: tuning.edgeLength,
      startsWorkersAtOnce: tuning.startsWorkersAtOnce ?? false,
    });
  }

  /** A file that stands for its series is still read alone, the first time. */
  #onlyNamedFiles(): Restriction | undefined {
    const { catalog } = this;
    return {
      rulesOut: () => false,
      rangeOf: ({ file }) => (catalog.isOnlySibling(file) ? { start: 0, end: 0 } : WHOLE_FILE),
    };
  }
}

function restrictionOf(resume: Resume, reverse: boolean): Restriction {
  return {
    rulesOut: (group) => resume.sideOf(group) === (reverse ? 'after' : 'before'),
    rangeOf(member) {
      const { file } = member;
      if (resume.unreadable.has(file)) return { start: 0, end: 0 };
      const offset = backToLineStart(member, resume.offsetIn(member));
      return reverse
        ? { start: 0, end: offset }
        : { start: offset >= (file.length ?? Infinity) ? Infinity : offset, end: Infinity };
    },
  };
}
