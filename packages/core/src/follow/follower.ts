import type { LogFile } from '../files/log-file';
import { isRotatedFrom } from '../files/log-file';
import type { Cut } from '../identity/cursor-state';
import { type Batch, Ledger } from '../identity/ledger';
import { headOf } from '../identity/log-source';
import { isAtEnd } from '../identity/mark';
import type { Resume } from '../identity/resume';
import { AT_START, compareMembers, groupsInOrder } from '../identity/series';
import type { LogQuery } from '../query/log-query';
import type { MatchSelector } from '../query/match-selector';
import { findLast } from '../query/tail';
import { orWarning } from '../scan/read-plan';
import { SlicedReader } from '../scan/sliced-reader';
import { compareText } from '../text';
import type { Member } from '../timeline/file-groups';
import { type Batches, type MergeInput, merge } from '../timeline/merge';
import { backToLineStart } from '../timeline/offsets';
import { withLog } from '../timeline/open-log';
import { timeByName } from '../timeline/order';
import { hasTimes, probe } from '../timeline/probe';
import { rangeFor } from '../timeline/seek';
import { Observer } from './observer';
import { PollSchedule } from './poll-schedule';
import { createTrack, type Track } from './track';
import { TrackReader } from './track-reader';
import { Tracker } from './tracker';

/** Delivers what is new in a selection, a poll at a time. When to poll is the caller's business. */
export class Follower {
  readonly observer: Observer;
  /** Whether another poll should follow soon, even if nothing changes. */
  isUnsettled = false;
  /** Whether the last poll had anything to read. */
  hasRead = false;
  readonly #query: LogQuery;
  readonly #tracker: Tracker;
  readonly #ledger: Ledger;
  readonly #selector: MatchSelector;
  readonly #resume: Resume | undefined;
  readonly #reader: TrackReader;
  readonly #schedule = new PollSchedule();
  #isDraining = false;
  #hasStarted = false;
  #hasPolled = false;

  /** Notes where every file ends now; what is written from here on is new. */
  constructor(query: LogQuery) {
    const { catalog, reading, request, groups } = query;
    const resume = query.resume(false);
    this.#query = query;
    const pending = resume?.pending ?? new Map<string, Cut>();
    this.#ledger = new Ledger({
      groups: () => groupsInOrder(this.#tracker.current),
      start: AT_START,
      reverse: false,
      directory: query.directory,
      pending,
    });
    this.#selector = query.selector(false, request.most ?? Infinity, true);
    this.#resume = resume;
    this.#tracker = new Tracker({
      reading,
      ledger: this.#ledger,
      pending,
      keepLogs: (files) => catalog.keepLogs(files),
    });
    const width = new Set(groups.map(({ series }) => series)).size || 1;
    this.#reader = new TrackReader(
      new SlicedReader(query.job(), request.signal, width, query.tuning.chunkSize),
      reading,
      this.#ledger,
    );

    const members = groups.flatMap((group) => group.members).sort(compareMembers);
    const isFromSince = request.last === undefined && query.window.since > -Infinity;
    const newest = new Map<string, Member>();
    for (const member of members.filter(({ file }) => file.head)) {
      const known = newest.get(member.file.series);
      // Times can be out of order, but the writer is at the file that it changed last.
      const isBusier = known && !known.file.compressed && known.file.mtimeMs > member.file.mtimeMs;
      if (!known || !(isBusier || isRotatedFrom(known.file, member.file))) newest.set(member.file.series, member);
    }
    const isNewest = (member: Member): boolean => newest.get(member.file.series) === member;
    // Files beyond the limit are known too, so that their copies are not taken for new files.
    const tracks = catalog.leftOut.filter(headOf).map((file) => ({
      ...createTrack(file, { ...file }, timeByName(file, reading), file.compressed ? Infinity : file.size),
      isSuperseded: true,
    }));
    for (const member of members.sort((a, b) => Number(isNewest(a)) - Number(isNewest(b)))) {
      const { file, startTime } = member;
      const probed = probe(file, reading);
      if (!probed || !file.head || resume?.unreadable.has(file)) continue;
      const start = orWarning(member, () => {
        if (resume) return backToLineStart(member, resume.offsetIn(member));
        return isFromSince ? rangeFor(member, probed, query.window, request.seek ?? true)?.start : undefined;
      });
      const offset = start !== undefined && start < Infinity ? start : endOf(member, isNewest(member));
      tracks.push({
        ...createTrack(file, { ...file }, startTime, offset),
        mayBeInLine: resume !== undefined && offset === file.size,
        isSuperseded: !isNewest(member),
        isDue: !isAtEnd(file, offset) || (isNewest(member) && !file.compressed),
      });
    }
    for (const { file, offset } of tracks) this.#ledger.set(file, offset);
    this.#tracker.tracks = tracks;
    const listed = new Map(tracks.map((track) => [track.file, track.listed as LogFile]));
    this.observer = new Observer(
      catalog.directories,
      catalog.listed.map((file) => listed.get(file) ?? file),
      reading.warn,
    );
  }

  get isDone(): boolean {
    return this.#selector.isDone;
  }

  /** The cursor after everything that has been delivered. */
  cursor(): string {
    return this.#ledger.cursorAtEnd(true);
  }

  /** `changedPaths` are hints. `mustList` looks at every file, whatever the hints say. */
  async *poll(changedPaths: Iterable<string> = [], mustList = false): AsyncGenerator<Batch, void> {
    const tracker = this.#tracker;
    const isFirst = !this.#hasPolled;
    this.#hasPolled = true;
    if (isFirst) await this.start();
    else {
      this.hasRead = false;
      const files = this.observer.look(
        [...this.#schedule.takeDue(), ...changedPaths],
        mustList || (this.isUnsettled && tracker.needsListing),
      );
      if (files) await tracker.observe(files, this.observer.isComplete, this.#query.request.signal);
      else if (!this.isUnsettled && !this.#isDraining) return;
    }
    // What was there at the start is merged by time. Later, each series comes in the order in which it was written.
    const due = isFirst
      ? tracker
          .due()
          .flat()
          .map((track) => [track])
      : tracker.due();
    const inputs = due.map((tracks, index): MergeInput<[string, number]> => {
      const [{ file, startTime }] = tracks;
      const fixedTime = hasTimes(probe(file, this.#query.reading)) ? undefined : startTime;
      return {
        timeline: 0,
        start: isFirst ? startTime : -Infinity,
        rank: [file.series, index],
        fixedTime,
        batches: this.#read(tracks),
      };
    });
    const merged = merge(
      [{ timeline: 0, start: -Infinity, inputs: () => inputs }],
      (a, b) => compareText(a[0], b[0]) || a[1] - b[1],
      false,
    );
    yield* this.#ledger.withCursors(this.#selector.selectFrom(merged));
    tracker.endPoll();
    this.hasRead = inputs.length > 0;
    // Kept, since each walks every track and an idle poll must not.
    this.isUnsettled = tracker.isUnsettled;
    this.#isDraining = tracker.isDraining;
    this.#schedule.update(tracker.tracks, tracker.untracked);
  }

  close(): void {
    this.#tracker.close();
  }

  async *#read(tracks: Track[]): Batches {
    for (const track of tracks) yield* this.#reader.read(track);
  }

  /** The last entries are not delivered apart: the tracks are moved back to where those start. */
  async start(): Promise<void> {
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    await this.#query.recallDelivered(this.#selector, this.#resume, false);
    const { after, last } = this.#query.request;
    if (after !== undefined || !last) return;
    const { tracks } = this.#tracker;
    const ends = new Map(tracks.map(({ file, offset }) => [file, offset]));
    const { starts } = await findLast(this.#query, last, {
      rulesOut: () => false,
      rangeOf: ({ file }) => ({ start: 0, end: ends.get(file) ?? 0 }),
    });
    for (const track of tracks) {
      const offset = starts.get(track.file);
      if (offset === undefined) continue;
      Object.assign(track, { offset, isDue: true });
      this.#ledger.set(track.file, offset);
    }
  }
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
