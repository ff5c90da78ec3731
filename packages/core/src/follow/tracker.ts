// From listings of a directory to what should be read next. It has no timers.

import { withLongWork } from '../bytes/slices';
import { isRotatedFrom, isSameInode, type LogFile } from '../files/log-file';
import { addTo } from '../files/names';
import { isLogName } from '../files/side-files';
import type { Cut } from '../identity/cursor-state';
import { isTimed } from '../identity/fingerprint';
import type { Ledger } from '../identity/ledger';
import { headOf, tryContent } from '../identity/log-source';
import type { Mark } from '../identity/mark';
import { markOf } from '../identity/mark';
import { matchMarks } from '../identity/match';
import { repeatWarning } from '../identity/resume';
import { FileGroup, type Member } from '../timeline/file-groups';
import { probe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';
import { CopyFinder } from './copy-finder';
import { closeTrack, createTrack, isDraining, moveTrack, type Track } from './track';

/** A new file waits at most this many polls for the older files of its series to fall quiet. */
const MOST_WAITS = 4;
/** A rotator may keep content under a name outside the selection for a moment. */
const LOOKS_FOR_A_COPY = 3;
const MOST_LOST = 256;

export interface TrackerSetup {
  reading: Reading;
  ledger: Ledger;
  /** By series: a cursor's marks that may be in files that could not be read. */
  pending: Map<string, Cut>;
  keepLogs(files: LogFile[]): LogFile[];
}

export class Tracker {
  /** The oldest first, within each series. */
  tracks: Track[] = [];
  /** Files that no track is in: empty, no logs, or copies. */
  untracked: LogFile[] = [];
  readonly #setup: TrackerSetup;
  readonly #copies = new CopyFinder();
  readonly #notLogs = new WeakSet<LogFile>();
  /** Series in which lost content may be in a file that cannot be read. */
  #unsure = new Set<string>();

  constructor(setup: TrackerSetup) {
    this.#setup = setup;
  }

  /** Takes in a listing of the whole selection. */
  async observe(listing: LogFile[], isComplete: boolean, signal?: AbortSignal): Promise<void> {
    const draining = this.#startDraining(listing);
    const files = await withLongWork(
      () => this.#withoutCopies(listing.filter(({ series }) => !draining.has(series))),
      signal,
    );
    const present = new Set(files);
    const moved = this.tracks.filter(
      ({ listed, file }) => !(listed && present.has(listed)) && !draining.has(file.series),
    );
    for (const { listed } of this.tracks) if (listed) present.delete(listed);

    const { taken, unreadable, lookAlikes } = await this.#findAgain(moved, [...present], signal);
    const lost = moved.filter(({ listed }) => !(listed && taken.has(listed)));
    const added = await this.#admit(
      [...present].filter((file) => !taken.has(file) && !unreadable.has(file)),
      0,
      signal,
    );
    this.#unsure = new Set((isComplete ? [...unreadable] : lost.map(({ file }) => file)).map(({ series }) => series));
    for (const track of lost) this.#lose(track, listing, added, lookAlikes.get(track));
    for (const series of this.#setup.pending.keys())
      if (isComplete && !this.#unsure.has(series)) this.#setup.pending.delete(series);
    this.#forgetOldLosses();
    const tracked = new Set(this.tracks.map(({ listed }) => listed));
    this.untracked = listing.filter((file) => !tracked.has(file));
  }

  /** The tracks to read now, by series and in order. */
  due(): Track[][] {
    const ofSeries = new Map<string, Track[]>();
    for (const track of this.tracks) addTo(ofSeries, track.file.series, track);
    const due = [...ofSeries.values()].map((series) => {
      // A writer may still be flushing the old file when the new one appears.
      const firstBusy = series.findIndex((track) => track.isGrowing || track.looksLeft > 0);
      const last = series.findLastIndex(
        ({ waited = 0 }, index) => waited >= MOST_WAITS || (waited > 0 && (firstBusy < 0 || index <= firstBusy)),
      );
      series.forEach((track, index) => {
        if (index <= last) {
          track.waited = undefined;
          track.isSuperseded = index < last;
        } else if (track.waited !== undefined) track.waited++;
      });
      return series.filter(
        (track) =>
          track.waited === undefined && (track.isDue || (track.held && track.isSuperseded) || isDraining(track)),
      );
    });
    return due.filter((series) => series.length > 0);
  }

  /** Whether another poll should follow soon, even if nothing changes. */
  get isUnsettled(): boolean {
    const isPending = (track: Track): boolean =>
      track.waited !== undefined || track.isDue || (track.isSuperseded && track.held !== undefined);
    return this.tracks.some(isPending) || this.needsListing;
  }

  /** Whether the last listing left something to be looked at again. */
  get needsListing(): boolean {
    return this.#copies.isUndecided || this.tracks.some(({ looksLeft }) => looksLeft > 0);
  }

  get isDraining(): boolean {
    return this.tracks.some(isDraining);
  }

  /** The tracks that a cursor must hold. */
  get current(): Track[] {
    return this.tracks.filter(({ listed, looksLeft, isInDoubt }) => listed || looksLeft > 0 || isInDoubt);
  }

  /** After the due tracks have been read. */
  endPoll(): void {
    for (const track of this.tracks) {
      track.isGrowing = false;
      if (track.isSuperseded && !track.held) closeTrack(track);
    }
  }

  close(): void {
    for (const track of this.tracks) closeTrack(track);
  }

  /** A deleted file may hold more than its archive, so it is read to its end before its series is looked at again. */
  #startDraining(listing: LogFile[]): Set<string> {
    const open = this.tracks.filter(({ listed, source }) => listed && source?.holdsDescriptor);
    const deleted = open.filter((track) => !listing.some((file) => isSameInode(file, track.file)));
    for (const track of deleted) Object.assign(track, { listed: undefined, looksLeft: LOOKS_FOR_A_COPY + 1 });
    return new Set(deleted.map(({ file }) => file.series));
  }

  #withoutCopies(files: LogFile[]): LogFile[] {
    const tracked = new Set(this.tracks.map(({ listed }) => listed));
    const series = new Map<string, LogFile[]>();
    for (const file of files) if (!this.#notLogs.has(file)) addTo(series, file.series, file);
    this.#copies.isUndecided = false;
    return [...series.values()].flatMap((all) =>
      all.every((file) => tracked.has(file)) ? all : this.#copies.distinctAmong(all),
    );
  }

  /** Moves tracks to where their content now is, and starts those of pending marks. */
  async #findAgain(
    moved: Track[],
    files: LogFile[],
    signal: AbortSignal | undefined,
  ): Promise<{ taken: Set<LogFile>; unreadable: Set<LogFile>; lookAlikes: Map<Track, LogFile> }> {
    const { reading, pending, ledger } = this.#setup;
    const owners = new Map<Mark, Track | Cut>();
    for (const track of moved) owners.set(markOf(track.file, track.offset) as Mark, track);
    for (const cut of pending.values()) for (const mark of cut.marks) owners.set(mark, cut);
    const ofSeries = new Map<string, LogFile[]>();
    for (const file of files) addTo(ofSeries, file.series, file);
    const candidatesFor = (mark: Mark): LogFile[] => {
      const owner = owners.get(mark) as Track | Cut;
      return ofSeries.get('file' in owner ? owner.file.series : owner.series) ?? [];
    };
    const search = { files, candidatesFor, read: tryContent };
    const { found, unreadable, lookAlikes } = await withLongWork(() => matchMarks([...owners.keys()], search), signal);
    for (const [mark, match] of found) {
      const owner = owners.get(mark) as Track | Cut;
      if ('file' in owner) {
        moveTrack(owner, match, reading);
        if (match.isShort) ledger.restart(owner.file, match.offset);
        continue;
      }
      await this.#admit([match.file], match.offset, signal);
      owner.marks = owner.marks.filter((other) => other !== mark);
    }
    for (const file of unreadable) if (isLogName(file.name)) probe(file, reading);
    return {
      taken: new Set([...found.values()].map(({ file }) => file)),
      unreadable,
      lookAlikes: new Map([...lookAlikes].map(([mark, file]) => [owners.get(mark) as Track, file])),
    };
  }

  /** Starts a track for each of the files that is a log with lines. */
  async #admit(files: LogFile[], offset: number, signal: AbortSignal | undefined): Promise<Track[]> {
    if (files.length === 0) return [];
    const { ledger } = this.#setup;
    const mayHaveLines = (file: LogFile): boolean => headOf(file) !== undefined || file.compressed === undefined;
    const candidates = await withLongWork(() => files.filter(mayHaveLines), signal);
    const listedOf = new Map(candidates.map((file) => [{ ...file }, file]));
    const members = await withLongWork(() => this.#logsInOrder(listedOf), signal);
    return members.map(({ file, startTime }) => {
      const track = { ...createTrack(file, listedOf.get(file) as LogFile, startTime, offset), isDue: true };
      // An older file that turns up late must not seem to have taken the place of the one that is being written.
      const next = this.tracks.findIndex(
        (other) => other.listed && other.file.series === file.series && isRotatedFrom(other.file, file),
      );
      if (next < 0) this.tracks.push(Object.assign(track, { isGrowing: true, waited: 0 }));
      else this.tracks.splice(next, 0, Object.assign(track, { isSuperseded: true }));
      ledger.set(file, offset);
      return track;
    });
  }

  #logsInOrder(listedOf: Map<LogFile, LogFile>): Member[] {
    const { reading, keepLogs } = this.#setup;
    const logs = new Set(listedOf.size > 0 ? keepLogs([...listedOf.keys()]) : []);
    const series = new Map<string, LogFile[]>();
    for (const [file, listed] of listedOf) {
      if (logs.has(file) && probe(file, reading) && file.head) addTo(series, file.series, file);
      else if (listed.head && !logs.has(file)) this.#notLogs.add(listed);
    }
    return [...series.values()].flatMap((ofSeries) => placeInOrder(ofSeries, reading));
  }

  #lose(track: Track, listing: LogFile[], added: Track[], lookAlike: LogFile | undefined): void {
    const { path, series, size, compressed } = track.file;
    const isNewlyLost = track.listed !== undefined || track.looksLeft > LOOKS_FOR_A_COPY;
    track.listed = undefined;
    track.isDue = false;
    if (this.#unsure.has(series)) {
      // It is lost anew, or found, once every file can be read.
      Object.assign(track, { looksLeft: 0, isInDoubt: isNewlyLost || track.isInDoubt });
      return;
    }
    if (isNewlyLost || track.isInDoubt) {
      const wasEmptied = listing.some((file) => isSameInode(file, track.file));
      if (wasEmptied || track.source?.hasMoved) closeTrack(track);
      const successors = added.filter(({ file }) => file.series === series).length;
      const hasUnread =
        !isDraining(track) &&
        (track.waited !== undefined || (!compressed && size > track.offset + (track.held?.length ?? 0)));
      const message = `${path} was ${wasEmptied ? 'truncated' : 'deleted'}, and no copy of it was found. Lines written since it was last read may be lost.`;
      if (hasUnread || (!track.isSuperseded && (wasEmptied || successors > 1)))
        track.loss = { code: 'LINES_GONE', message, file: path };
      if (lookAlike) track.loss = repeatWarning(lookAlike);
      Object.assign(track, { looksLeft: LOOKS_FOR_A_COPY, isInDoubt: false });
    }
    if (track.looksLeft > 0 && --track.looksLeft === 0 && track.loss) this.#setup.reading.warn(track.loss);
  }

  /** Content with times is known again however late it turns up. Other content could be taken for a new file's. */
  #forgetOldLosses(): void {
    const given = this.tracks.filter(
      (track) => !track.listed && track.looksLeft === 0 && !track.isInDoubt && !track.held && !isDraining(track),
    );
    const kept = new Set(given.filter(({ file }) => isTimed(file.head?.text ?? '')).slice(-MOST_LOST));
    const forgotten = new Set(given.filter((track) => !kept.has(track)));
    for (const track of forgotten) {
      closeTrack(track);
      this.#setup.ledger.forget(track.file);
    }
    if (forgotten.size > 0) this.tracks = this.tracks.filter((track) => !forgotten.has(track));
  }
}

function placeInOrder(files: LogFile[], reading: Reading): Member[] {
  return new FileGroup(files[0].series, 0, files, reading).members;
}
