import { isUnchanged, type LogFile, longerHead } from '../files/log-file';
import type { LogSource } from '../identity/log-source';
import { refreshProbe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';

/** One run of log content, followed from name to name and from file to file. */
export interface Track {
  /** Where the content was last seen. The object stays the same; its fields change. */
  file: LogFile;
  place: number;
  /** Everything before this offset has been delivered. Infinite for an archive that was there from the start. */
  offset: number;
  /** The bytes just before `offset`. With the head, they tell this content from any other. */
  tail: string | undefined;
  /** Whether its file has gone or been emptied. The content may yet turn up under another name. */
  isLost: boolean;
  /** Whether there may be something to read. */
  isDue: boolean;
  /** Whether it changed between the last two observations. */
  isGrowing: boolean;
  /** Whether a newer file has appeared in its series, so that its writer has moved on. */
  isSuperseded: boolean;
  /** For a new file: the polls that it has waited for older ones to fall quiet. Undefined once it is being read. */
  waited: number | undefined;
  /** What was left unread at its end, kept in case the file is emptied. */
  held: Buffer | undefined;
  /** Kept open, so that what is written just before a deletion can still be read. */
  source: LogSource | undefined;
}

export function createTrack(file: LogFile, place: number, offset: number): Track {
  return {
    file,
    place,
    offset,
    tail: undefined,
    isLost: false,
    isDue: false,
    isGrowing: false,
    isSuperseded: false,
    waited: undefined,
    held: undefined,
    source: undefined,
  };
}

export function closeTrack(track: Track): void {
  track.source?.close();
  track.source = undefined;
}

/** A deleted file can still be read, and written, through the descriptors that are open on it. */
export function isDraining(track: Track): boolean {
  return track.isLost && track.source?.holdsDescriptor === true;
}

/** Notes that the content is now in `file`. */
export function moveTrack(track: Track, file: LogFile, reading: Reading): void {
  const hasChanged = !isUnchanged(track.file, file);
  const head = longerHead(track.file.head, file.head);
  Object.assign(track.file, file, { head, compressed: file.compressed ?? track.file.compressed });
  if (!hasChanged || track.offset === Infinity) return;
  refreshProbe(track.file, reading);
  track.isDue = true;
  track.isGrowing = true;
}
