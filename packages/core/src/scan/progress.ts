import type { LogFile } from '../files/log-file';

/** Logs compress about this well. It only makes the estimate smoother. */
const TYPICAL_RATIO = 10;

/** How much of a scan is done, by the bytes of its files. */
export class Progress {
  readonly isMostlyArchives: boolean;
  readonly #left = new Map<LogFile, number>();
  #total = 0;
  #done = 0;

  constructor(files: LogFile[]) {
    for (const file of files) this.#total += weightOf(file);
    this.isMostlyArchives = this.#total > 2 * files.reduce((bytes, { size }) => bytes + size, 0);
  }

  /** From 0 to 1. */
  get share(): number {
    return this.#total > 0 ? Math.min(1, this.#done / this.#total) : 1;
  }

  /** Infinite `bytes` say that nothing more of the file will be read. */
  advance(file: LogFile, bytes: number): void {
    const left = this.#left.get(file) ?? weightOf(file);
    const step = Math.min(left, bytes);
    this.#left.set(file, left - step);
    this.#done += step;
  }
}

function weightOf({ size, name }: LogFile): number {
  return name.stem === name.text ? size : size * TYPICAL_RATIO;
}
