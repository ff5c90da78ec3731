import { readTail } from '../identity/mark';
import { type Batch, ReadPositions } from '../identity/ledger';
import type { LogFile } from '../files/log-file';
import { addTo } from '../files/names';
import type { LogQuery } from '../query/log-query';
import { MatchSelector } from '../query/match-selector';
import { findLast } from '../query/tail';
import { FileScans } from '../scan/file-scans';
import { orWarning } from '../scan/read-plan';
import { compareText } from '../text';
import { compareMembers, type Member } from '../timeline/file-groups';
import { type Batches, merge, type Run } from '../timeline/merge';
import { withLog } from '../timeline/open-log';
import { hasTimes, probe } from '../timeline/probe';
import { rangeFor } from '../timeline/seek';
import { ignoreWarnings } from '../warnings';
import { Observer } from './observer';
import { createTrack, type Track } from './track';
import { TrackReader } from './track-reader';
import { Tracker } from './tracker';

/** Files that changed this recently are looked at in every poll. */
const BUSY_MS = 60_000;
const MOST_BUSY = 500;
const SEEDS_PER_SERIES = 3;

/** Delivers what is new in a selection, a poll at a time. When to poll is the caller's business. */
export class Follower {
  readonly observer: Observer;
  /** Whether another poll should follow soon, even if nothing changes. */
  isUnsettled = false;
  /** Whether the last poll had anything to read. */
  hasRead = false;
  readonly #query: LogQuery;
  readonly #tracker: Tracker;
  readonly #positions: ReadPositions;
  readonly #selector: MatchSelector;
  readonly #reader: TrackReader;
  readonly #members = new Map<Track, Member>();
  #busyPaths: string[] = [];
  #isDraining = false;
  #hasStarted = false;

  /** Notes where every file ends now; what is written from here on is new. */
  constructor(query: LogQuery) {
    const { catalog, reading, request, filter, context, groups } = query;
    const resume = query.resume(false);
    this.#query = query;
    this.#positions = new ReadPositions(false, resume, groups);
    this.#selector = new MatchSelector(filter, context, false, request.most ?? Infinity);
    this.observer = new Observer(catalog.directories, reading.warn);
    this.#tracker = new Tracker(reading, (files) => catalog.keepLogs(files));
    const width = new Set(groups.map(({ series }) => series)).size || 1;
    this.#reader = new TrackReader(
      new FileScans(query.job(), request.signal, width, query.tuning.chunkSize),
      reading,
      this.#positions,
    );

    const members = groups.flatMap((group) => group.members);
    const isFromSince = request.last === undefined && query.window.since > -Infinity;
    const newest = new Map(
      members
        .filter(({ file }) => file.head)
        .sort(compareMembers)
        .map((member) => [member.file.series, member]),
    );
    for (const member of members) {
      const probed = probe(member.file, reading);
      if (!probed || !member.file.head) continue;
      const isNewest = newest.get(member.file.series) === member;
      const track = { ...createTrack(member.file, member.place, endOf(member, isNewest)), isSuperseded: !isNewest };
      const start = orWarning(member, () => {
        if (resume) return resume.rulesOut(member.group, false) ? Infinity : resume.offsetIn(member);
        return isFromSince ? rangeFor(member, probed, query.window, request.seek ?? true)?.start : undefined;
      });
      if (start !== undefined && start < Infinity) rewind(track, start);
      track.isDue ||= isNewest && !member.file.compressed;
      this.#members.set(track, member);
    }
    this.#tracker.tracks = [...this.#members].sort(([, a], [, b]) => compareMembers(a, b)).map(([track]) => track);
    // Files beyond the limit are known too, so that their copies are not taken for new files.
    const leftOut = catalog.leftOut.filter((file) => probe(file, { ...reading, warn: ignoreWarnings }) && file.head);
    const finished = leftOut.map((file) => ({
      ...createTrack(file, 0, file.compressed ? Infinity : file.size),
      isSuperseded: true,
    }));
    this.#tracker.tracks = [...finished, ...this.#tracker.tracks];
  }

  get isDone(): boolean {
    return this.#selector.isDone;
  }

  /** The cursor after everything that has been delivered. */
  cursor(): string {
    return this.#positions.cursorAtEnd(true);
  }

  /** `changedPaths` are hints. `mustList` looks at every file, whatever the hints say. */
  async *poll(changedPaths: Iterable<string> = [], mustList = false): AsyncGenerator<Batch, void> {
    const tracker = this.#tracker;
    const isFirst = !this.#hasStarted;
    if (isFirst) await this.#start();
    else {
      this.hasRead = false;
      const files = this.observer.look(
        [...this.#busyPaths, ...changedPaths],
        mustList || (this.isUnsettled && tracker.needsListing),
      );
      if (files) tracker.observe(files);
      else if (!this.isUnsettled && !this.#isDraining) return;
    }
    // What was there at the start is merged by time. Later, each series comes in the order in which it was written.
    const due = isFirst
      ? tracker
          .due()
          .flat()
          .map((track) => [track])
      : tracker.due();
    const runs = due.map((tracks, index): Run<[string, number]> => {
      const [{ file, place }] = tracks;
      const fixedTime = hasTimes(probe(file, this.#query.reading)) ? undefined : place;
      return {
        timeline: 0,
        start: isFirst ? place : -Infinity,
        rank: [file.series, index],
        fixedTime,
        batches: this.#read(tracks),
      };
    });
    const merged = merge(
      [{ timeline: 0, start: -Infinity, runs: () => runs }],
      (a, b) => compareText(a[0], b[0]) || a[1] - b[1],
      false,
    );
    yield* this.#positions.withCursors(this.#selector.selectFrom(merged));
    tracker.endPoll();
    this.hasRead = runs.length > 0;
    // Kept, since each walks every track and an idle poll must not.
    this.isUnsettled = tracker.isUnsettled;
    this.#isDraining = tracker.isDraining;
    this.#busyPaths = this.#findBusy();
  }

  close(): void {
    this.#tracker.close();
  }

  async *#read(tracks: Track[]): Batches {
    for (const track of tracks) yield* this.#reader.read(track);
  }

  /** The last entries are not delivered apart: the tracks are moved back to where those start. */
  async #start(): Promise<void> {
    this.#hasStarted = true;
    const { request, reading } = this.#query;
    const ends = new Map([...this.#members.keys()].map((track) => [track.file, track.offset]));
    if (request.after === undefined && request.last) {
      const { starts } = await findLast(this.#query, request.last, {
        rulesOut: () => false,
        rangeOf: ({ file }) => ({ start: 0, end: ends.get(file) ?? 0 }),
      });
      for (const track of this.#members.keys())
        if (starts.has(track.file)) rewind(track, starts.get(track.file) as number);
    }

    const bySeries = new Map<string, Track[]>();
    for (const track of this.#members.keys()) if (track.offset > 0) addTo(bySeries, track.file.series, track);
    for (const tracks of bySeries.values()) {
      for (const track of tracks.sort((a, b) => a.place - b.place).slice(-SEEDS_PER_SERIES)) {
        const { file, place, offset } = track;
        const probed = probe(file, reading);
        const time = orWarning(this.#members.get(track) as Member, () => {
          if (!probed || file.compressed) return place;
          return withLog(file, probed, reading, (log) => {
            track.tail = readTail(log.source, offset);
            return log.timeBefore(offset);
          });
        });
        if (request.after === undefined) this.#positions.seed(file, place, offset, time || place);
      }
    }
    this.#members.clear();
  }

  #findBusy(): string[] {
    const { tracks, unknownFiles } = this.#tracker;
    const isRecent = (file: LogFile): boolean => Date.now() - file.mtimeMs < BUSY_MS;
    const busy = tracks
      .filter((track) => !track.isLost && (!track.isSuperseded || isRecent(track.file)))
      .map(({ file }) => file);
    const waiting = [...unknownFiles.parked.values()].map(({ file }) => file);
    return [...busy, ...waiting]
      .sort((a, b) => b.mtimeMs - a.mtimeMs)
      .slice(0, MOST_BUSY)
      .map(({ path }) => path);
  }
}

function rewind(track: Track, offset: number): void {
  track.offset = offset;
  track.isDue = true;
}

/** A half-written line at the end of the newest file is yet to come. */
function endOf(member: Member, isNewest: boolean): number {
  const { file, group } = member;
  const probed = probe(file, group.reading);
  if (file.compressed) return Infinity;
  if (!isNewest || !probed) return file.size;
  return (
    orWarning(member, () => withLog(file, probed, group.reading, (log) => log.lineStartBefore(file.size))) ?? file.size
  );
}
