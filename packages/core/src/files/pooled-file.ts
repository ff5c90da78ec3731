import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import type { ByteSource } from '../bytes/source';
import { systemCode, unreadable } from '../errors';
import { isSameInode, type LogFile, type Status, statusOf } from './log-file';

/** Leaves room under a limit of 64 for Node itself, its threads and temporary files. */
const MOST_OPEN = 16;

/** The path no longer leads to the file that was listed. */
export class FileMoved extends Error {}

/**
 * One pool for each thread, since the limit on descriptors is the process's and not a query's. Each file has the time of
 * its last use: reordering a set on every read would fill V8's old space with its dead tables.
 */
const openFiles = new Map<PooledFile, number>();
let clock = 0;

/** A listed file that gives up its descriptor when too many are open, and opens it again when it is next read. */
export class PooledFile implements ByteSource {
  readonly seekable = true;
  readonly #file: LogFile;
  #fd: number | undefined;

  constructor(file: LogFile) {
    this.#file = file;
  }

  get isOpen(): boolean {
    return this.#fd !== undefined;
  }

  read(target: Buffer, position: number): number {
    const fd = this.#descriptor();
    try {
      return readSync(fd, target, 0, target.length, position);
    } catch (error) {
      throw unreadable(this.#file.path, error);
    }
  }

  size(): number {
    return fstatSync(this.#descriptor()).size;
  }

  status(): Status {
    return this.#statusOf(this.#descriptor());
  }

  close(): void {
    if (this.#fd !== undefined) closeSync(this.#fd);
    this.#fd = undefined;
    openFiles.delete(this);
  }

  #descriptor(): number {
    this.#fd ??= this.#open();
    openFiles.set(this, ++clock);
    return this.#fd;
  }

  #open(): number {
    if (openFiles.size >= MOST_OPEN) closeLeastRecent();
    let fd: number;
    try {
      // Without O_NONBLOCK, a named pipe that has taken the file's place would block for ever.
      fd = openSync(this.#file.path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    } catch (error) {
      if (systemCode(error) === 'ENOENT') throw new FileMoved();
      if (systemCode(error) !== 'EMFILE' || openFiles.size === 0) throw unreadable(this.#file.path, error);
      closeLeastRecent();
      return this.#open();
    }
    if (isSameInode(this.#statusOf(fd), this.#file)) return fd;
    closeSync(fd);
    throw new FileMoved();
  }

  /** On Windows, some versions of libuv give another device for a descriptor than for its path. */
  #statusOf(fd: number): Status {
    return { ...statusOf(fstatSync(fd), () => fstatSync(fd, { bigint: true })), dev: this.#file.dev };
  }
}

function closeLeastRecent(): void {
  const [file] = [...openFiles].reduce((a, b) => (b[1] < a[1] ? b : a));
  file.close();
}
