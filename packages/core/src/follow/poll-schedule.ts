import { dirname } from 'node:path';
import type { LogFile } from '../files/log-file';
import type { Track } from './track';

/** A file that changed this recently may still be written to, even if a newer one has taken its place. */
const RECENT_MS = 60_000;
const MOST_IN_EVERY_POLL = 500;
/** Shorter than the wait between idle polls, so that each of those is a sweep. */
const SWEEP_INTERVAL_MS = 500;

/** Which files a poll looks at: the latest to change in every poll, and all that may be written to in a sweep. */
export class PollSchedule {
  #inEveryPoll: string[] = [];
  #inSweep: string[] = [];
  #sweepAt = 0;

  update(tracks: Track[], untracked: LogFile[]): void {
    const now = Date.now();
    const listed = tracks.filter((track) => track.listed);
    const live = listed.filter(({ isSuperseded, file }) => !isSuperseded || now - file.mtimeMs < RECENT_MS);
    const latestFirst = [...live.map(({ file }) => file), ...untracked].sort((a, b) => b.mtimeMs - a.mtimeMs);
    this.#inEveryPoll = latestFirst.slice(0, MOST_IN_EVERY_POLL).map(({ path }) => path);
    // Numbered folders can look like one series, though each has a writer of its own.
    const swept = [...latestFirst, ...latestOfEachFolder(listed.map(({ file }) => file))];
    this.#inSweep = [...new Set(swept.map(({ path }) => path))];
  }

  takeDue(): string[] {
    const now = performance.now();
    if (now < this.#sweepAt) return this.#inEveryPoll;
    this.#sweepAt = now + SWEEP_INTERVAL_MS;
    return this.#inSweep;
  }
}

function latestOfEachFolder(files: LogFile[]): Iterable<LogFile> {
  const latest = new Map<string, LogFile>();
  for (const file of files) {
    if (file.compressed) continue;
    const folder = dirname(file.path);
    if (file.mtimeMs >= (latest.get(folder)?.mtimeMs ?? -Infinity)) latest.set(folder, file);
  }
  return latest.values();
}
