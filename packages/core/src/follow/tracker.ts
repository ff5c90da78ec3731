// The rotation logic: a state machine from observations of a directory to what should be read next. It has no timers.

import { type Head, isSameInode, isUnchanged, LEAST_PROOF, type LogFile, startsWith } from '../files/log-file';
import { addTo, isLiveName } from '../files/names';
import type { Reading } from '../timeline/reading';
import type { Warning } from '../warnings';
import { hasContent, likeliestOriginals, likeness, mayBeCopy, StaleListing } from './copies';
import { closeTrack, isDraining, moveTrack, type Track } from './track';
import { UnknownFiles } from './unknown-files';

/** A new file waits at most this many polls for the older files of its series to fall quiet. */
const MOST_WAITS = 4;
const LOOKS_FOR_A_COPY = 3;
const MOST_LOST = 256;

export class Tracker {
  /** The oldest first, within each series. */
  tracks: Track[] = [];
  readonly unknownFiles: UnknownFiles;
  readonly #suspected = new Map<Track, { warning: Warning; looksLeft: number }>();
  readonly #reading: Reading;
  /** Lost tracks that have yet to be checked for lines that went with them. */
  readonly #newlyLost = new Set<Track>();
  #wasStale = false;

  constructor(reading: Reading, keepLogs: (files: LogFile[]) => LogFile[]) {
    this.#reading = reading;
    this.unknownFiles = new UnknownFiles(reading, keepLogs);
  }

  /** Takes in a listing of the whole selection. */
  observe(files: LogFile[]): void {
    try {
      this.#reconcile(files);
      this.#wasStale = false;
    } catch (error) {
      if (!(error instanceof StaleListing)) throw error;
      this.#wasStale = true;
    }
  }

  #reconcile(files: LogFile[]): void {
    const present = new Map<number, Track[]>();
    for (const track of this.tracks) if (!track.isLost) addTo(present, track.file.ino, track);
    const missing = new Set([...present.values()].flat());
    const unknown = files.filter((file) => !present.get(file.ino)?.some((track) => isSameInode(track.file, file)));
    const unknownFiles = files.filter((file) => {
      const track = present.get(file.ino)?.find((other) => missing.has(other) && isSameInode(other.file, file));
      if (!track || !this.#isStillIn(track, file, unknown)) return true;
      missing.delete(track);
      moveTrack(track, file, this.#reading);
      return false;
    });
    for (const track of missing) {
      const wasEmptied = unknownFiles.some((file) => isSameInode(file, track.file));
      this.#lose(track, wasEmptied);
    }

    const added = this.unknownFiles.admit(unknownFiles, this.tracks);
    this.tracks = this.tracks.concat(added);
    for (const track of this.#newlyLost) if (track.isLost) this.#suspectLoss(track, files, added);
    this.#newlyLost.clear();
    this.#reportLosses();
    this.#forgetOldLosses();
  }

  /** The tracks to read now, by series and in order. */
  due(): Track[][] {
    // An older file's remainder may be in a copy that has not been recognised yet.
    if (this.#wasStale && this.#newlyLost.size > 0) return [];
    const bySeries = new Map<string, Track[]>();
    for (const track of this.tracks) addTo(bySeries, track.file.series, track);
    const due = [...bySeries.values()].map((series) => {
      // A writer may still be flushing the old file when the new one appears.
      const firstBusy = series.findIndex((track) => track.isGrowing || this.#suspected.has(track));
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
    return this.#wasStale || this.#suspected.size > 0 || this.unknownFiles.isUndecided;
  }

  get isDraining(): boolean {
    return this.tracks.some(isDraining);
  }

  /** After the due tracks have been read. */
  endPoll(): void {
    for (const track of this.tracks) {
      track.isGrowing = false;
      if (track.isSuperseded ? !track.held : isDraining(track) && this.unknownFiles.hasCopyOf(track)) closeTrack(track);
    }
  }

  close(): void {
    for (const track of this.tracks) closeTrack(track);
  }

  #isStillIn(track: Track, file: LogFile, unknown: LogFile[]): boolean {
    if (isUnchanged(track.file, file)) return true;
    if (!hasContent(file, this.#reading.warn)) return track.file.head === undefined;
    if (track.file.compressed) return mayBeCopy(track, file);
    if (file.size < track.file.size || likeness(track, file) !== 'same') return false;
    // If all that has been read is a banner, only its copy shows that the file was emptied and begun again.
    const goesOnDifferently = (other: LogFile): boolean =>
      other.series === file.series &&
      hasContent(other, this.#reading.warn) &&
      !startsWith(file.head, other.head as Head) &&
      likeliestOriginals(other, this.tracks).includes(track) &&
      likeness(track, other) === 'same';
    return !(isLiveName(file.name) && track.offset < LEAST_PROOF && unknown.some(goesOnDifferently));
  }

  #lose(track: Track, wasEmptied: boolean): void {
    track.isLost = true;
    this.#newlyLost.add(track);
    track.isDue = false;
    if (wasEmptied || track.source?.hasMoved) closeTrack(track);
    // The few bytes that it had at the last look could be the start of any file.
    if (isDraining(track)) track.source?.lengthenHead();
  }

  #suspectLoss(track: Track, files: LogFile[], added: Track[]): void {
    const { path, series, size, compressed } = track.file;
    const wasEmptied = files.some((file) => isSameInode(file, track.file));
    const successors = added.filter(({ file }) => file.series === series).length;
    const hasUnread =
      !isDraining(track) &&
      (track.waited !== undefined || (!compressed && size > track.offset + (track.held?.length ?? 0)));
    if (!hasUnread && (track.isSuperseded || !(wasEmptied || successors > 1))) return;
    const message = `${path} was ${wasEmptied ? 'truncated' : 'deleted'}, and no copy of it was found. Lines written since it was last read may be lost.`;
    this.#suspected.set(track, { warning: { code: 'LINES_GONE', message, file: path }, looksLeft: LOOKS_FOR_A_COPY });
  }

  /** One listing can miss a copy that is being compressed or renamed just then. */
  #reportLosses(): void {
    for (const [track, suspicion] of this.#suspected) {
      const isFound = !track.isLost || this.unknownFiles.hasCopyOf(track);
      const isGivenUp = !isFound && --suspicion.looksLeft === 0;
      if (isGivenUp) this.#reading.warn(suspicion.warning);
      if (isFound || isGivenUp) this.#suspected.delete(track);
    }
  }

  #forgetOldLosses(): void {
    const forgotten = new Set(this.tracks.filter((track) => track.isLost).slice(0, -MOST_LOST));
    if (forgotten.size === 0) return;
    for (const track of forgotten) closeTrack(track);
    this.tracks = this.tracks.filter((track) => !forgotten.has(track));
  }
}
