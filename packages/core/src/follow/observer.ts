import { existsSync } from 'node:fs';
import type { ByteSource } from '../bytes/source';
import type { Directory } from '../files/directory';
import { CLOCK_GRAIN_MS, changeTimeOf } from '../files/directory';
import {
  createLogFile,
  type Head,
  isSameInode,
  isUnchanged,
  type LogFile,
  type Status,
  statusAt,
} from '../files/log-file';
import { holdsFingerprint } from '../identity/fingerprint';
import { tryContent } from '../identity/log-source';
import { pin, takeSnapshot } from '../identity/snapshot';
import { type Warn, warnUnreadable } from '../warnings';

/** A whole listing is made at least this often, but may take no more than a thousandth of the time. */
const LISTING_INTERVAL_MS = 1000;
const LISTING_SHARE = 1 / 1000;

/** Watches for changes cheaply: most polls look only at the folders and at the files that are being written. */
export class Observer {
  readonly #directories: Directory[];
  readonly #warn: Warn;
  /** By path. A file stays the same object while it is unchanged. */
  #files: Map<string, LogFile>;
  #folderTimes = '';
  #listAgainAt = 0;
  #leastCost = Infinity;

  constructor(directories: Directory[], known: LogFile[], warn: Warn) {
    this.#files = new Map(known.map((file) => [file.path, file]));
    this.#directories = directories;
    this.#warn = warn;
  }

  get folders(): string[] {
    return this.#directories.flatMap((directory) => directory.folders);
  }

  /** Whether the last listing is sure to hold every file. */
  isComplete = true;

  /** Every selected file, or undefined if none of `busyPaths` and no folder has changed. */
  look(busyPaths: Iterable<string>, mustList: boolean): LogFile[] | undefined {
    if (mustList || performance.now() >= this.#listAgainAt || this.#readFolderTimes().join() !== this.#folderTimes)
      return this.#list();
    let hasChanged = false;
    for (const path of busyPaths) {
      const known = this.#files.get(path);
      const status = known && statusOrNothing(path);
      if (!known || (status && isUnchanged(status, known))) continue;
      const file = status && { ...createLogFile(path, known.name, status, known.relist), series: known.series };
      // Only growth can be understood without a look at the other files.
      if (!file || !hasGrown(known, file)) return this.#list();
      this.#files.set(path, file);
      hasChanged = true;
    }
    return hasChanged ? [...this.#files.values()] : undefined;
  }

  #list(): LogFile[] {
    const started = performance.now();
    const times = this.#readFolderTimes();
    this.isComplete = true;
    const files = this.#directories.flatMap((directory) => {
      try {
        const listed = takeSnapshot(directory, {}, this.#files);
        this.isComplete &&= directory.isComplete;
        return listed;
      } catch (error) {
        this.isComplete &&= !existsSync(directory.path);
        warnUnreadable(this.#warn, directory.path, error);
        return [];
      }
    });
    const cost = performance.now() - started;
    // The first listings are slow for reasons that pass, and a later one may be slowed by the machine.
    this.#leastCost = Math.min(cost, this.#leastCost * 2);
    this.#files = new Map(files.map((file) => [file.path, file]));
    this.#folderTimes = times.join();
    const isTooRecent = times.some((time) => Math.abs(Date.now() - cost - time) < CLOCK_GRAIN_MS);
    this.#listAgainAt = isTooRecent ? 0 : started + Math.max(LISTING_INTERVAL_MS, this.#leastCost / LISTING_SHARE);
    return files;
  }

  #readFolderTimes(): number[] {
    return this.folders.map(changeTimeOf);
  }
}

function hasGrown(known: LogFile, file: LogFile): boolean {
  if (!isSameInode(known, file) || file.size <= known.size || !known.head || known.compressed || !pin(file))
    return false;
  const holdsKnown = (source: ByteSource): boolean => holdsFingerprint(source, known.head as Head, known.tail);
  return tryContent({ ...file, relist: undefined }, holdsKnown) === true;
}

function statusOrNothing(path: string): Status | undefined {
  try {
    return statusAt(path);
  } catch {
    return undefined;
  }
}
