import type { Filter } from '../filter/filter';
import { levelWordKey, looksMistyped, mistypedLevel } from '../filter/level-words';

/** `level=trade` is a slip for `trace` only if no entry has that level, which takes a look at the logs. */
export class LevelCheck {
  readonly #filter: Filter;
  readonly #isInFiles: ((word: string) => Promise<boolean>) | undefined;
  #doubted: string[];

  /** Without `isInFiles`, as for a pipe, the verdict waits until all has been read. */
  constructor(filter: Filter, isInFiles: ((word: string) => Promise<boolean>) | undefined) {
    this.#filter = filter;
    this.#isInFiles = isInFiles;
    this.#doubted = filter.levelWords.filter(looksMistyped);
  }

  async beforeReading(): Promise<void> {
    if (!this.#isInFiles) return;
    for (const word of this.#doubted) if (!(await this.#isInFiles(word))) throw mistypedLevel(word);
    this.#doubted = [];
  }

  afterReading(): void {
    const { census } = this.#filter;
    for (const word of this.#doubted) {
      const key = levelWordKey(word);
      if (census.hasEntries && census.unseen.has(key) && census.isProven(key)) throw mistypedLevel(word);
    }
  }
}
