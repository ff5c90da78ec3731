import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { GetLogsError, systemCode, unreadable } from '../errors';
import type { ByteSource } from './source';
import { statStandardStream } from './standard-streams';

const LONGEST_PIPE_WAIT_MS = 16;

/** A file or descriptor that a caller named, read with blocking calls. */
export class FileSource implements ByteSource {
  readonly name: string;
  readonly seekable: boolean;
  readonly #path: string | undefined;
  readonly #owned: boolean;
  readonly #inode: number;
  #fd: number | undefined;
  /** Where the descriptor itself stands. Standard input is read from there, as every command reads it. */
  #ownPosition: number | undefined;

  constructor(file: string | number, closesDescriptor: boolean) {
    this.name = nameOf(file);
    this.#path = typeof file === 'string' ? file : undefined;
    this.#owned = typeof file === 'string' || closesDescriptor;
    try {
      this.#fd = typeof file === 'string' ? openSync(file, 'r') : file;
      const stats = file === 0 ? statStandardStream(0) : fstatSync(this.#fd);
      if (stats?.isDirectory()) throw Object.assign(new Error('it is a directory'), { code: 'EISDIR' });
      this.seekable = stats?.isFile() ?? false;
      this.#inode = stats?.ino ?? 0;
      this.#ownPosition = file === 0 ? 0 : undefined;
    } catch (error) {
      if (typeof file === 'string') this.close();
      throw unreadable(this.name, error);
    }
  }

  read(target: Buffer, position: number): number {
    if (position !== this.#ownPosition) this.#ownPosition = undefined;
    const at = this.seekable && this.#ownPosition === undefined ? position : null;
    for (let wait = 1; ; wait = Math.min(wait * 2, LONGEST_PIPE_WAIT_MS)) {
      try {
        const count = readSync(this.#descriptor(), target, 0, target.length, at);
        if (this.#ownPosition !== undefined) this.#ownPosition += count;
        return count;
      } catch (error) {
        // Windows reports the end of a pipe as an error.
        if (systemCode(error) === 'EOF') return 0;
        if (systemCode(error) !== 'EAGAIN') throw unreadable(this.name, error);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
      }
    }
  }

  size(): number {
    this.#ownPosition = undefined;
    return fstatSync(this.#descriptor()).size;
  }

  /** Closes the descriptor, if a later read can open the file again. */
  release(): void {
    if (this.#path !== undefined && this.seekable) this.close();
  }

  close(): void {
    const fd = this.#fd;
    if (fd === undefined || !this.#owned) return;
    this.#fd = undefined;
    closeSync(fd);
  }

  #descriptor(): number {
    if (this.#fd !== undefined) return this.#fd;
    if (this.#path === undefined || !this.seekable) throw this.#lost('it has been closed');
    this.#fd = openSync(this.#path, 'r');
    if (fstatSync(this.#fd).ino === this.#inode) return this.#fd;
    this.close();
    throw this.#lost('another file has taken its name');
  }

  #lost(reason: string): GetLogsError {
    return new GetLogsError('UNREADABLE', `Cannot go on reading ${this.name}: ${reason}.`, { file: this.name });
  }
}

export function nameOf(file: string | number): string {
  if (typeof file === 'string') return file;
  return file === 0 ? 'standard input' : `descriptor ${file}`;
}
