// Which track, if any, an unknown file is a copy of.

import { readTail } from '../identity/mark';
import { headsAgree, isSameInode, LEAST_PROOF, type LogFile } from '../files/log-file';
import { LogSource } from '../identity/log-source';
import { isLiveName } from '../files/names';
import { isLogName } from '../files/side-files';
import { ignoreWarnings, type Warn, warnUnreadable } from '../warnings';
import type { Track } from './track';

/** `short` means that the file ends before what the track has seen, and agrees as far as can be told. */
export type Likeness = 'same' | 'short' | 'other';

/** A file was renamed, emptied or deleted after it was listed, so nothing can be concluded from that listing. */
export class StaleListing extends Error {}

/** Opens a file once, for its head. False if it has none yet, or cannot be read. */
export function hasContent(file: LogFile, warn: Warn): boolean {
  if (file.head) return true;
  const opened: LogFile = { ...file };
  lookInto(opened, (source) => source.open(), isLogName(file.name) ? warn : ignoreWarnings);
  file.head = opened.head;
  file.compressed = opened.compressed;
  return file.head !== undefined;
}

/** Compares a file that has content with what a track has read. */
export function likeness(track: Track, file: LogFile): Likeness {
  if (!track.file.head || !file.head || !headsAgree(track.file.head, file.head)) return 'other';
  if (file.head.text.length < track.file.head.text.length) return 'short';
  if (track.offset === Infinity) return 'same';
  const tail = lookInto({ ...file }, (source) => readTail(source, track.offset), ignoreWarnings);
  if (tail === undefined) return 'short';
  return (track.tail ?? tail) === tail ? 'same' : 'other';
}

/** Looks only where the file was listed. `file` must be the caller's own copy. */
function lookInto<Result>(file: LogFile, use: (source: LogSource) => Result, warn: Warn): Result | undefined {
  file.relist = undefined;
  const source = new LogSource(file, ignoreWarnings);
  let result: Result | undefined;
  try {
    result = use(source);
  } catch (error) {
    warnUnreadable(warn, file.path, error);
  }
  source.close();
  if (source.hasMoved) throw new StaleListing();
  return result;
}

/** The tracks that have the most in common with a file, among those from which rotation could have made it. */
export function likeliestOriginals(file: LogFile, tracks: Track[]): Track[] {
  const possible = tracks.filter((track) => mayBeCopy(track, file));
  const shared = (track: Track): number => Math.min(track.file.head?.text.length ?? 0, file.head?.text.length ?? 0);
  const most = possible.reduce((length, track) => Math.max(length, shared(track)), 0);
  return possible.filter((track) => shared(track) === most);
}

/** Two logs can hold the same lines by chance, so the names must fit as well. */
export function mayBeCopy(track: Track, file: LogFile): boolean {
  const { name, head, series, path } = track.file;
  if (!head || !file.head || !headsAgree(head, file.head)) return false;
  if (isSameInode(track.file, file)) return true;
  if (series !== file.series) return false;
  if (file.compressed) return true;
  if (track.file.compressed) return file.name.stem === name.stem;
  // Such a file is a newer version, as rsync leaves it.
  if (file.path === path) return track.offset >= LEAST_PROOF;
  return !isLiveName(file.name) && (isLiveName(name) || file.name.stem.startsWith(name.stem));
}
