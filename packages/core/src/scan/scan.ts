import { nameOf } from '../bytes/file-source';
import { runInSlices, withLongWork } from '../bytes/slices';
import { threadCaches } from '../bytes/thread-caches';
import { LogRecord, type Row } from '../entries/row';
import { aborted } from '../errors';
import { isRotatedFrom } from '../files/log-file';
import type { Ledger } from '../identity/ledger';
import { compareMembers } from '../identity/series';
import { notSeekable } from '../lines/line-engine';
import { compareText } from '../text';
import { isBounded } from '../time/window';
import { TimeSlicer } from '../time-slicer';
import { STANDARD_INPUT, type Stream } from '../timeline/catalog';
import type { FileGroup, Member } from '../timeline/file-groups';
import { type Batches, type MergeInput, type MergeInputGroup, merge, type Timed } from '../timeline/merge';
import { OpenLog } from '../timeline/open-log';
import { hasTimes, probe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';
import { extentOf } from '../timeline/seek';
import { warnIfUnreadable } from '../warnings';
import type { ScanJob } from './job';
import { KeptCounts } from './kept-counts';
import { standsApart, withNeighbours } from './neighbours';
import { Progress } from './progress';
import { orWarning, type Read, type ReadPlan } from './read-plan';
import type { Reducer, Reduction } from './reducer';
import { SlicedReader } from './sliced-reader';
import { type StoredText, TextGatherer } from './stored-text';
import { scanStream } from './stream-scan';
import { type JobSpec, type Outcome, runTask, type Task } from './task';
import { WorkerPool } from './worker-pool';

export interface ScanSetup {
  plan: ReadPlan;
  streams: Stream[];
  job: ScanJob;
  reading: Reading;
  jobs: number | undefined;
  signal: AbortSignal | undefined;
  onProgress: ((share: number) => void) | undefined;
  /** Small chunks and eager workers let tests reach every edge with little data. */
  chunkSize: number | undefined;
  edgeLength: number | undefined;
  startsWorkersAtOnce: boolean;
  /** How many entries on either side of a match are wanted, if the job defers its filter for that. */
  neighbours: number | undefined;
  /** Each throws if the filter has a mistake that only the logs can show. */
  checks: { beforeReading(): Promise<void>; afterReading(): void };
}

/** Reads a range of an open file for a merge, and returns the offset reached. */
type ReadRange<Item> = (log: OpenLog, read: Read, input: MergeInput<Rank, Item>) => AsyncGenerator<Item[], number>;

/** Around a rotation, a few entries often land out of order, so the ends of a file get no shortcut that needs order. */
const EDGE_LENGTH = 8 * 1024;

/** Files rank by their order; streams come after them. */
type Rank = Member | Stream;

/** One pass over the planned reads, as a merged timeline or as a reduction. */
export class Scan {
  readonly #setup: ScanSetup;
  readonly #reader: SlicedReader;
  readonly #progress: Progress;
  #pool: WorkerPool | undefined;

  constructor(setup: ScanSetup) {
    const { plan, job, signal, chunkSize, onProgress } = setup;
    const timelines = new Set(plan.groups.map(({ timeline }) => timeline)).size;
    const series = new Set(plan.groups.map((group) => group.series)).size;
    this.#setup = setup;
    this.#progress = new Progress(plan.files());
    this.#reader = new SlicedReader(job, signal, Math.max(1, series - timelines + 1), chunkSize);
    this.#reader.onBlock = ({ file }, bytes) => {
      this.#progress.advance(file, bytes);
      this.#pool?.tend();
      onProgress?.(this.#progress.share);
    };
  }

  /** With `holdsLastLine`, a half-written line at the end of a series is left for a later scan. */
  async *entries(reverse: boolean, ledger: Ledger | undefined, holdsLastLine = false): Batches {
    const { plan, streams, job } = this.#setup;
    if (reverse && streams.length > 0)
      throw notSeekable(nameOf(streams[0].path === STANDARD_INPUT ? 0 : streams[0].path), 'read backward in');
    if (!reverse && job.filter.isSelective && !job.defersFilter && !holdsLastLine) this.#startPool(undefined);
    const lastGroups = new Map(plan.groups.map((group) => [group.series, group]));
    const reader = this.#reader;
    const holds = (member: Member): boolean =>
      holdsLastLine && !isSuperseded(member, lastGroups.get(member.group.series) as FileGroup);
    const forward: ReadRange<LogRecord> = (log, read) => this.#forward(log, read, holds(read.member));
    const backward: ReadRange<LogRecord> = async function* (log, read) {
      yield* reader.backward(log, read);
      return read.start;
    };
    yield* this.#merge(reverse ? backward : forward, reverse, ledger, holds);
  }

  /** The text of all entries, in the order of `entries`. Each piece is valid until the next is asked for. */
  async *text(onBatch?: (texts: StoredText[]) => void): AsyncGenerator<Uint8Array | string, void> {
    const gatherer = new TextGatherer();
    const copy: ReadRange<StoredText> = (log, read, input) => this.#copy(log, read, input);
    for await (const texts of this.#merge(copy, false, undefined, () => false)) {
      onBatch?.(texts);
      yield* gatherer.piecesOf(texts);
    }
  }

  async *#merge<Item extends Timed>(
    readRange: ReadRange<Item>,
    reverse: boolean,
    ledger: Ledger | undefined,
    holdsLastLine: (member: Member) => boolean,
  ): Batches<Item | LogRecord> {
    const { plan, streams, job, reading, signal, checks } = this.#setup;
    const inputOf = (member: Member): MergeInput<Rank, Item> => {
      const { file, group, startTime } = member;
      const probed = probe(file, reading);
      const isTimed = hasTimes(probed);
      const start =
        reverse && isTimed ? (orWarning(member, () => extentOf(member, probed)[1]) ?? startTime) : startTime;
      const batches = this.#readFile(member, reverse, holdsLastLine(member), ledger, (log, read) =>
        readRange(log, read, input),
      );
      let middleEnd: number | undefined;
      const input: MergeInput<Rank, Item> = {
        timeline: group.timeline,
        start,
        rank: member,
        fixedTime: isTimed ? undefined : startTime,
        lacksMicroseconds: !probed?.hasMicroseconds,
        batches,
        leadsUntil: reverse ? undefined : () => (middleEnd ??= this.#endOfMiddle(member)),
        rivals: undefined,
      };
      return input;
    };
    const groups: MergeInputGroup<Rank, Item | LogRecord>[] = plan.groups.map((group) => ({
      timeline: group.timeline,
      start: reverse ? group.latest : group.earliest,
      inputs: () => withLongWork(() => group.members.map(inputOf), signal),
    }));
    for (const stream of streams) {
      const placed = { timeline: stream.timeline, start: -Infinity };
      groups.push({
        ...placed,
        inputs: () => [
          { ...placed, rank: stream, batches: scanStream(stream.path, job, reading, { isPrompt: true, signal }) },
        ],
      });
    }
    try {
      await checks.beforeReading();
      yield* merge(groups, compareRanks, reverse);
      checks.afterReading();
    } finally {
      this.#pool?.close();
    }
  }

  async reduce<Made extends Reducer<unknown>>(reduction: Reduction<Made>, total = reduction.create()): Promise<Made> {
    const { plan, streams, job, reading, signal, checks } = this.#setup;
    await checks.beforeReading();
    const kept = this.#keptCounts(reduction);
    if (!kept) this.#startPool(reduction);
    try {
      for await (const read of plan.readsInSlices(signal)) {
        if (kept) await this.#reduceOrRecall(read, kept, total);
        else await this.#reduceInTasks(read, reduction, total);
      }
    } finally {
      this.#pool?.close();
    }
    for (const { path } of streams)
      for await (const records of scanStream(path, job, reading, { isPrompt: false, signal }))
        records.forEach(total.add);
    checks.afterReading();
    return total;
  }

  async #reduceInTasks(read: Read, reduction: Reduction, total: Reducer<unknown>): Promise<void> {
    const { plan, signal } = this.#setup;
    for (const task of await withLongWork(() => plan.tasksOf(read), signal)) {
      const outcome = await this.#take(task);
      if (outcome) {
        total.merge(outcome.state);
        continue;
      }
      // The result must not depend on which thread did a task, so it is made in the same parts here as in a worker.
      const part = reduction.dependsOnParts ? reduction.create() : total;
      await this.#readRows(task, part.add);
      if (part !== total) total.merge(part.snapshot());
    }
  }

  async #reduceOrRecall(read: Read, kept: KeptCounts, total: Reducer<unknown>): Promise<void> {
    const { member, probe: probed, start, end } = read;
    await kept.add(read, total, (add, warn) =>
      this.#readRows({ file: member.file, probe: probed, start, end }, add, warn),
    );
    this.#progress.advance(member.file, Infinity);
  }

  #keptCounts(reduction: Reduction): KeptCounts | undefined {
    const { job, reading } = this.#setup;
    const { counts } = threadCaches;
    if (!counts || !reduction.mayBeKept || job.filter.hasPredicates || job.defersFilter) return undefined;
    return new KeptCounts(counts, this.#specOf(reduction), job, reduction, reading.warn);
  }

  async *#readFile<Item>(
    member: Member,
    reverse: boolean,
    holdsLastLine: boolean,
    ledger: Ledger | undefined,
    readRange: (log: OpenLog, read: Read) => AsyncGenerator<Item[], number>,
  ): Batches<Item> {
    const { plan, job, reading, signal } = this.#setup;
    const { file, startTime } = member;
    const read = await withLongWork(() => plan.readOf(member), signal);
    ledger?.enter(file, startTime);
    if (!read) {
      if (plan.isOutsideWindow(member)) ledger?.reach(file, reverse ? 0 : Infinity);
      return this.#progress.advance(file, Infinity);
    }
    let isDamaged = false;
    const warn: Reading['warn'] = (warning) => {
      isDamaged ||= warning.code === 'DAMAGED_ARCHIVE' || warning.code === 'FILE_GONE';
      reading.warn(warning);
    };
    // A read that starts inside an archive may look behind its start.
    const log = new OpenLog(
      file,
      read.probe,
      { ...reading, warn },
      reverse || (file.compressed === true && read.start > 0),
    );
    try {
      if (job.needsTime) await withLongWork(() => log.clock.surveyIfCertain(), signal);
      const reached = yield* readRange(log, read);
      if (file.compressed && !reverse && !isDamaged && !holdsLastLine && read.end === Infinity) file.length = reached;
      ledger?.reach(file, reached);
    } catch (error) {
      warnIfUnreadable(reading.warn, file.path, error);
    } finally {
      log.close();
      this.#progress.advance(file, Infinity);
    }
  }

  async *#forward(log: OpenLog, read: Read, holdsLastLine: boolean): AsyncGenerator<LogRecord[], number> {
    if (!this.#pool) {
      const start = yield* this.#forwardNearMatches(log, read);
      return yield* this.#reader.forward(log, { start, end: read.end }, holdsLastLine ? 'line' : 'nothing');
    }
    let reached = read.start;
    for (const task of this.#setup.plan.tasksOf(read)) {
      const outcome = await this.#take(task, log.reading);
      if (outcome?.raws.length) yield toRecords(outcome, log);
      reached = outcome?.reached ?? task.start;
      if (!outcome?.done) reached = yield* this.#reader.forward(log, { start: reached, end: task.end }, 'nothing');
    }
    return reached;
  }

  /** Times are read only where they could change the order. */
  async *#copy(
    log: OpenLog,
    { start, end }: Read,
    input: MergeInput<Rank, StoredText>,
  ): AsyncGenerator<StoredText[], number> {
    const middleEnd = input.rivals === 'waiting' ? Math.min(end, input.leadsUntil?.() ?? 0) : 0;
    const cut = middleEnd > start ? log.entryStartBefore(middleEnd, start) : start;
    if (cut > start) yield* this.#reader.copy(log, { start, end: cut }, () => false);
    return yield* this.#reader.copy(log, { start: cut, end }, () => input.rivals !== 'none');
  }

  /** Where the last lines start of a file among whose entries no other's fall, or else 0. */
  #endOfMiddle(member: Member): number {
    const { plan, streams, edgeLength = EDGE_LENGTH } = this.#setup;
    const { compressed, size } = member.file;
    if (compressed || size < 8 * edgeLength || streams.length > 0) return 0;
    return standsApart(member, plan.groups) ? size - edgeLength : 0;
  }

  /** Where neighbours must come from the same file, reads only what is near a match. Returns where the rest starts. */
  async *#forwardNearMatches(log: OpenLog, { member, start, end }: Read): AsyncGenerator<LogRecord[], number> {
    const { job, neighbours, edgeLength: edge = EDGE_LENGTH } = this.#setup;
    const last = Math.min(end, log.file.size);
    if (neighbours === undefined || last - start < 8 * edge || isBounded(job.filter.spec.window)) return start;
    if (this.#endOfMiddle(member) === 0) return start;
    const from = log.entryStartBefore(start + edge, start);
    const to = log.entryStartBefore(last - edge, from);
    yield* this.#reader.forward(log, { start, end: from }, 'nothing');
    const prefilters = { for: () => withNeighbours(job.prefilters.for(log.format), log, neighbours) };
    return yield* this.#reader.forward(log, { start: from, end: to }, 'nothing', {
      ...job,
      prefilters,
      keepsNeighbours: true,
    });
  }

  async #take(task: Task, { warn } = this.#setup.reading): Promise<Outcome | undefined> {
    const { job, signal, onProgress } = this.#setup;
    const outcome = await this.#pool?.take(task);
    if (signal?.aborted) throw aborted(signal);
    if (!outcome) return undefined;
    for (const warning of outcome.warnings) warn(warning);
    if (outcome.census) job.filter.census.of(task.file.series).merge(outcome.census);
    this.#progress.advance(task.file, outcome.reached - task.start);
    onProgress?.(this.#progress.share);
    return outcome;
  }

  /** False if the file could not be read. */
  async #readRows(task: Task, add: (row: Row) => void, warn = this.#setup.reading.warn): Promise<boolean> {
    const { job, reading, signal } = this.#setup;
    const log = new OpenLog(task.file, task.probe, { ...reading, warn }, false);
    try {
      if (job.needsTime) await withLongWork(() => log.clock.surveyIfCertain(), signal);
      await this.#reader.each(log, task, add);
      return true;
    } catch (error) {
      warnIfUnreadable(warn, task.file.path, error);
      return false;
    } finally {
      log.close();
    }
  }

  #specOf(reduction: Reduction | undefined): JobSpec {
    const { job, reading } = this.#setup;
    const { zone, lines, given, timeFormat } = reading;
    return {
      filter: job.filter.spec,
      needsTime: job.needsTime,
      needsMessage: job.needsMessage,
      reduction: reduction?.spec,
      zone: zone.name,
      reading: { lines, given, timeFormat },
    };
  }

  #startPool(reduction: Reduction | undefined): void {
    const { plan, job, reading, jobs, startsWorkersAtOnce } = this.#setup;
    if (jobs === 1 || job.filter.hasPredicates) return;
    const slicer = new TimeSlicer();
    const pool: WorkerPool = new WorkerPool({
      spec: this.#specOf(reduction),
      jobs,
      tasks: plan.tasks(),
      progress: () => this.#progress.share,
      isMostlyArchives: this.#progress.isMostlyArchives,
      run: (task) => runInSlices(runTask(task, job, reduction, reading, pool.tend), slicer),
      isEager: startsWorkersAtOnce,
    });
    this.#pool = pool;
  }
}

function compareRanks(a: Rank, b: Rank): number {
  if ('file' in a && 'file' in b) return compareMembers(a, b);
  return 'file' in a || 'file' in b ? Number('file' in b) - Number('file' in a) : compareText(a.path, b.path);
}

/** Whether the writer has moved on to a later file of the series. */
function isSuperseded({ file, group, index }: Member, lastGroup: FileGroup): boolean {
  const later = group === lastGroup ? group.members.slice(index + 1).map((member) => member.file) : lastGroup.files;
  return later.some(
    (other) => other.size > 0 && !isRotatedFrom(file, other) && (file.compressed || other.mtimeMs >= file.mtimeMs),
  );
}

function toRecords({ raws, numbers, earlier, reports }: Outcome, { file, format }: OpenLog): LogRecord[] {
  return raws.map((raw, index) => {
    const record = new LogRecord(file, format, raw, numbers[3 * index], numbers[3 * index + 1]);
    record.time = numbers[3 * index + 2];
    record.earlier = earlier.get(index);
    record.report = reports.get(index);
    return record;
  });
}
