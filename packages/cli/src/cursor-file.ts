import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure } from './failure';
import { describeWriteError, syncStdout } from './output/sinks';

/** While output flows, the file is replaced this often. */
export const SAVE_INTERVAL_MS = 250;

/** A file that holds one cursor and a newline. It is only ever replaced whole, after the output that it vouches for. */
export class CursorFile {
  /** What the file holds. An empty or missing file is the start. */
  cursor: string | undefined;
  /** With links resolved. */
  readonly path: string;
  #savedAt = Date.now();

  constructor(path: string) {
    try {
      this.path = existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
      const stats = statSync(this.path, { throwIfNoEntry: false });
      if (stats && !stats.isFile()) throw new Error('it is not a regular file');
      this.cursor = (stats && readFileSync(this.path, 'utf8').trim()) || undefined;
    } catch (error) {
      throw new Failure(`Cannot use --cursor-file ${path}: ${describeWriteError(error)}.`);
    }
  }

  get isDue(): boolean {
    return Math.abs(Date.now() - this.#savedAt) >= SAVE_INTERVAL_MS;
  }

  save(cursor: string | undefined): void {
    this.#savedAt = Date.now();
    if (cursor === undefined || cursor === this.cursor) return;
    syncStdout();
    const temporary = join(dirname(this.path), `.${basename(this.path)}.${process.pid}.tmp`);
    try {
      rmSync(temporary, { force: true });
      const fd = openSync(temporary, 'wx');
      try {
        writeFileSync(fd, `${cursor}\n`);
        fsyncSync(fd);
      } finally {
        closeSync(fd);
      }
      renameSync(temporary, this.path);
      this.cursor = cursor;
    } catch (error) {
      if (existsSync(temporary)) rmSync(temporary);
      throw new Failure(
        `Cannot write --cursor-file ${this.path}: ${describeWriteError(error)}. The next run will repeat this output.`,
      );
    }
  }
}

export function openCursorFile(path: string | undefined): CursorFile | undefined {
  return path === undefined ? undefined : new CursorFile(path);
}
