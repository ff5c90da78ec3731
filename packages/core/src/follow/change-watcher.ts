import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';

const MOST_WATCHED = 256;

/** Waits between polls. Watch events only end the wait early; polling is the guarantee. */
export class ChangeWatcher {
  /** The paths that events have named since they were last taken. */
  #named = new Set<string>();
  readonly #watchers = new Map<string, FSWatcher | undefined>();
  readonly #signal: AbortSignal | undefined;
  #hasEvents = false;
  #onEvent: (() => void) | undefined;

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  watch(folders: string[]): void {
    const wanted = new Set(folders.slice(-MOST_WATCHED));
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#unwatch(folder);
    for (const folder of wanted) if (!this.#watchers.has(folder)) this.#watchers.set(folder, this.#watchOne(folder));
  }

  takeNamed(): Set<string> {
    const named = this.#named;
    this.#named = new Set();
    this.#hasEvents = false;
    return named;
  }

  /** Waits at least `least` and at most `most` milliseconds. An abort ends it at once. */
  async wait(least: number, most: number): Promise<void> {
    await this.#sleep(least, false);
    if (!this.#hasEvents && most > least) await this.#sleep(most - least, true);
  }

  close(): void {
    for (const folder of this.#watchers.keys()) this.#unwatch(folder);
  }

  #sleep(milliseconds: number, endsOnEvent: boolean): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        this.#onEvent = undefined;
        this.#signal?.removeEventListener('abort', end);
        resolve();
      };
      const timer = setTimeout(end, this.#signal?.aborted ? 0 : milliseconds);
      this.#signal?.addEventListener('abort', end);
      if (endsOnEvent) this.#onEvent = end;
    });
  }

  #watchOne(folder: string): FSWatcher | undefined {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        if (name && this.#named.size < 10_000) this.#named.add(join(folder, name));
        this.#hasEvents = true;
        this.#onEvent?.();
      });
      return watcher.on('error', () => this.#unwatch(folder));
    } catch {
      return undefined;
    }
  }

  #unwatch(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
