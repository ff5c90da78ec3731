import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../failure';
import { describeWriteError, writeBytes, writeFully } from '../output/sinks';

const CHUNK_SIZE = 64 * 1024;

/**
 * A batch, in an unlinked file. As a command's standard input it has two merits that a pipe lacks: it is whole before
 * the command starts, whatever then happens to this process, and its position shows afterwards how much was read.
 */
export class BatchFile {
  /** For the command to inherit. */
  readonly input: number;
  size = 0;
  readonly #folder: string;
  readonly #own: number;

  constructor(folder: string) {
    const path = join(folder, `.get-logs-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    this.#folder = folder;
    this.#own = this.#attempt(() => openSync(path, 'wx+', 0o600));
    try {
      this.input = this.#attempt(() => openSync(path, 'r'));
    } finally {
      rmSync(path, { force: true });
    }
  }

  /** `size` is that of the pieces, in bytes. */
  append(pieces: string[], size: number): void {
    this.#attempt(() => writeFully(this.#own, ...pieces));
    this.size += size;
  }

  /** How many bytes the command left unread. It can be asked once. */
  countUnread(): number {
    const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
    let unread = 0;
    for (let count = readSync(this.input, chunk); count > 0; count = readSync(this.input, chunk)) unread += count;
    return unread;
  }

  /** The same batch, unread. Node cannot move a descriptor back, and an earlier command may still hold this one. */
  copy(): BatchFile {
    const copy = new BatchFile(this.#folder);
    const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
    this.#attempt(() => {
      while (copy.size < this.size) {
        const count = readSync(this.#own, chunk, 0, CHUNK_SIZE, copy.size);
        if (count === 0) throw new Error('it was cut short');
        writeBytes(copy.#own, chunk, count);
        copy.size += count;
      }
    });
    return copy;
  }

  close(): void {
    closeSync(this.#own);
    closeSync(this.input);
  }

  #attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      const reason = describeWriteError((error as Error).cause ?? error);
      throw new Failure(`Cannot keep a batch in ${this.#folder}, beside the cursor file: ${reason}.`);
    }
  }
}
