import { type Head, isSameInode, isUnchanged, type LogFile, startsWith } from '../files/log-file';
import { addTo, isLiveName } from '../files/names';
import { FileGroup } from '../timeline/file-groups';
import type { Reading } from '../timeline/reading';
import { hasContent, likeliestOriginals, likeness } from './copies';
import { closeTrack, createTrack, isDraining, moveTrack, type Track } from './track';

/** A file that is not being read: empty, no log, or a copy of a track that is still there. */
interface Parked {
  file: LogFile;
  copyOf?: Track;
  /** An archive is compared in full only once it has stopped growing. */
  isVerified: boolean;
}

/** Decides what the files are that no track is in. */
export class UnknownFiles {
  /** By path. */
  parked = new Map<string, Parked>();
  readonly #reading: Reading;
  readonly #keepLogs: (files: LogFile[]) => LogFile[];

  constructor(reading: Reading, keepLogs: (files: LogFile[]) => LogFile[]) {
    this.#reading = reading;
    this.#keepLogs = keepLogs;
  }

  /** Whether a parked file is waiting to be looked at again. */
  get isUndecided(): boolean {
    return [...this.parked.values()].some(({ copyOf, isVerified }) => !isVerified || copyOf?.isLost);
  }

  hasCopyOf(track: Track): boolean {
    return [...this.parked.values()].some(({ copyOf }) => copyOf === track);
  }

  /** Sorts unknown files into copies of known content and new content. Returns the new tracks, the oldest first in each series. */
  admit(unknownFiles: LogFile[], tracks: Track[]): Track[] {
    const wasParked = this.parked;
    this.parked = new Map();
    const examined = unknownFiles.filter((file) => {
      const before = wasParked.get(file.path);
      const isSettled = before?.isVerified && isUnchanged(before.file, file) && !before.copyOf?.isLost;
      if (isSettled || !hasContent(file, this.#reading.warn))
        this.parked.set(file.path, isSettled ? before : { file, isVerified: true });
      return !this.parked.has(file.path);
    });
    const rank = (file: LogFile): number => (file.compressed ? 2 : Number(!isLiveName(file.name)));
    const oldestFirst = examined.sort((a, b) => a.mtimeMs - b.mtimeMs || rank(a) - rank(b));
    const unadopted = oldestFirst
      .filter((file) => !this.#adopt(file, tracks, 'same'))
      .filter((file) => !this.#adopt(file, tracks, 'short'));
    const fresh: Track[] = [];
    for (const file of unadopted.sort((a, b) => rank(a) - rank(b) || a.name.text.length - b.name.text.length)) {
      const before = wasParked.get(file.path);
      const isQuiet = before !== undefined && isUnchanged(before.file, file);
      if (!this.#parkAsCopy(file, [...tracks, ...fresh], isQuiet)) fresh.push(createTrack(file, 0, 0));
    }

    const logs = new Set(fresh.length > 0 ? this.#keepLogs(fresh.map(({ file }) => file)) : []);
    const bySeries = new Map<string, LogFile[]>();
    for (const { file } of fresh) {
      if (logs.has(file)) addTo(bySeries, file.series, file);
      else this.parked.set(file.path, { file, isVerified: true });
    }
    const members = [...bySeries].flatMap(([series, files]) => new FileGroup(series, 0, files, this.#reading).members);
    const trackOf = new Map(fresh.map((track) => [track.file, track]));
    return members.map(({ file, place }) =>
      Object.assign(trackOf.get(file) as Track, { place, isDue: true, isGrowing: true, waited: 0 }),
    );
  }

  /** Lets a lost track go on in the file that now holds its content. */
  #adopt(file: LogFile, tracks: Track[], wanted: 'same' | 'short'): boolean {
    // A copy or archive lacks what was written to its original while it was being made, and we may have read just that.
    const isShortCopy = wanted === 'short';
    for (const track of likeliestOriginals(file, tracks)) {
      const isOwnInode = isSameInode(track.file, file);
      if (!track.isLost || (isOwnInode ? file.size < track.file.size : isDraining(track))) continue;
      const hasItsHead = startsWith(file.head, track.file.head as Head);
      const isItsArchive = file.compressed && file.name.stem === track.file.name.stem && hasItsHead;
      const mayBeShort = isItsArchive || (!track.isSuperseded && isLiveName(track.file.name) && !isLiveName(file.name));
      if ((isShortCopy && !mayBeShort) || likeness(track, file) !== wanted) continue;
      closeTrack(track);
      track.isLost = false;
      moveTrack(track, file, this.#reading);
      track.isDue = !isShortCopy && track.offset < Infinity;
      track.isGrowing = false;
      if (isShortCopy) track.file.head = file.head;
      if (isShortCopy && !file.compressed)
        Object.assign(track, { offset: Math.min(track.offset, file.size), tail: undefined });
      return true;
    }
    return false;
  }

  #parkAsCopy(file: LogFile, tracks: Track[], isQuiet: boolean): boolean {
    const isVerified = isQuiet || !file.compressed;
    const copyOf = likeliestOriginals(file, tracks).find((track) => {
      if ((track.isLost && !isDraining(track)) || track.file.path === file.path) return false;
      // A copy cannot hold more than an original that is still there.
      const arePlain = !file.compressed && !track.file.compressed;
      const holdsMore = !startsWith(track.file.head, file.head as Head) || (arePlain && file.size > track.file.size);
      if (holdsMore && !track.isLost && !track.file.compressed) return false;
      return !isVerified || likeness(track, file) !== 'other';
    });
    if (copyOf) this.parked.set(file.path, { file, copyOf, isVerified });
    return copyOf !== undefined;
  }
}
