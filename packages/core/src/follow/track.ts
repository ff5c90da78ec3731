import { isSameInode, type LogFile } from '../files/log-file';
import type { LogSource } from '../identity/log-source';
import { isAtEnd } from '../identity/mark';
import type { Match } from '../identity/match';
import { knownProbe, refreshProbe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';
import type { Warning } from '../warnings';

/** One run of log content, followed from name to name and from file to file. */
export interface Track {
  /** Where the content was last seen. The object stays the same; its fields change. */
  file: LogFile;
  /** That file as it was last listed, unless the content is lost. */
  listed: LogFile | undefined;
  startTime: number;
  /** Everything before this offset has been delivered. Infinite for an archive that was there from the start. */
  offset: number;
  /** Whether the offset is a cursor's, at the end of what may turn out to be half a line. */
  mayBeInLine?: boolean;
  /** While its file has gone or been emptied: how many more listings may yet show the content under another name. */
  looksLeft: number;
  /** Whether it is lost only for as long as some file cannot be read. */
  isInDoubt: boolean;
  /** What to say if none does. */
  loss: Warning | undefined;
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
  /** When it was first left unread from this offset, by `performance.now()`. */
  heldSince?: number;
  /** Kept open, so that what is written just before a deletion can still be read. */
  source: LogSource | undefined;
}

export function createTrack(file: LogFile, listed: LogFile, startTime: number, offset: number): Track {
  return {
    file,
    listed,
    startTime,
    offset,
    looksLeft: 0,
    isInDoubt: false,
    loss: undefined,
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
  return !track.listed && track.source?.holdsDescriptor === true;
}

/** Notes that the content is now in this file. */
export function moveTrack(track: Track, { file, offset }: Match, reading: Reading): void {
  const isInPlace = isSameInode(track.file, file);
  const hasChanged = !isInPlace || file.size !== track.file.size || !track.listed;
  if (!isInPlace) closeTrack(track);
  Object.assign(track.file, file);
  Object.assign(track, { listed: file, offset, looksLeft: 0, isInDoubt: false, loss: undefined });
  if (hasChanged || !knownProbe(track.file, reading)) refreshProbe(track.file, reading);
  track.isDue ||= !isAtEnd(file, offset) && (hasChanged || !track.held);
  track.isGrowing ||= hasChanged && isInPlace;
}
