import { builtinModule } from '@get-logs/core/internal';
import type { CursorFile } from '../cursor-file';
import { Failure } from '../failure';
import type { BatchFile } from './batch-file';
import { runCommand } from './run-command';

const PAUSE_MS = { first: 500, longest: 30_000, growth: 2 };

export interface SenderSetup {
  command: string;
  cursorFile: CursorFile;
  /** Whether a batch is tried until it is taken. Otherwise the first failure ends the delivery. */
  retries: boolean;
  /** Once it is aborted, no command is started. A failure aborts it too. */
  stop: AbortController;
  note(message: string): void;
}

/** Hands batches to the command one at a time, and moves the cursor past each that it takes. */
export class Sender {
  /** Settles when at most one batch is left, so that the next can be gathered while the command runs. */
  hasRoom: Promise<void> = Promise.resolve();
  readonly #setup: SenderSetup;
  #queue: Promise<void> = Promise.resolve();
  /** Where the cursor goes after the last batch in the queue. */
  #last: { cursor: string } | undefined;
  #failure: unknown;

  constructor(setup: SenderSetup) {
    this.#setup = setup;
  }

  send(batch: BatchFile, cursor: string): void {
    const after = { cursor };
    this.#last = after;
    this.hasRoom = this.#queue;
    this.#queue = this.#queue
      .then(async () => {
        if (!(await this.#handOver(batch))) return;
        this.#setup.cursorFile.save(after.cursor);
        if (this.#last === after) this.#last = undefined;
      })
      .catch((error) => this.fail(error));
  }

  /** Moves the cursor here, once every batch so far has been taken. */
  advance(cursor: string): void {
    if (this.#last) this.#last.cursor = cursor;
    else this.#setup.cursorFile.save(cursor);
  }

  fail(error: unknown): void {
    this.#failure ??= error;
    this.#setup.stop.abort();
  }

  /** Waits for the queue. Returns whether every batch was taken, or throws what ended the delivery. */
  async finish(): Promise<boolean> {
    await this.#queue;
    if (this.#failure) throw this.#failure;
    return this.#last === undefined;
  }

  /** False if it was stopped first. */
  async #handOver(first: BatchFile): Promise<boolean> {
    const { command, retries, stop, note } = this.#setup;
    const { signal } = stop;
    const noteWait = (): void => note('Waiting for the command of --pipe-to to finish.');
    let batch = first;
    try {
      for (let pause = PAUSE_MS.first; !signal.aborted; pause = Math.min(PAUSE_MS.longest, pause * PAUSE_MS.growth)) {
        signal.addEventListener('abort', noteWait);
        const fault = await runCommand(command, batch, signal);
        signal.removeEventListener('abort', noteWait);
        if (fault === undefined) {
          if (batch !== first) note('The command of --pipe-to has now taken the batch.');
          return true;
        }
        const problem = `The command of --pipe-to ${fault}.`;
        if (!retries || signal.aborted) {
          const message = `${problem} The next run starts with the same entries.`;
          if (!signal.aborted) throw new Failure(message);
          note(message);
          break;
        }
        note(`${problem} Trying the same batch again in ${pause / 1000} s.`);
        await builtinModule('node:timers/promises')
          .setTimeout(pause, undefined, { signal })
          .catch(() => {});
        const tried = batch;
        batch = tried.copy();
        tried.close();
      }
      return false;
    } finally {
      batch.close();
    }
  }
}
