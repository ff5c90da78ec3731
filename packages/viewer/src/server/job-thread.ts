import { Worker } from 'node:worker_threads';
import type { Warning } from '@get-logs/core';
import { assetPath, type CacheMemory, type Job, type Source } from '@get-logs/core/browsing';
import { PATTERN_PATIENCE_MS, THREAD_PATIENCE_MS } from './limits';
import type { FromThread, ToThread } from './task-runner';

/** Where a job's answer goes. */
export interface Listener {
  /** The job waits if too much is not yet written. */
  text(text: string, onWritten: () => void): void;
  end(error: string | undefined): void;
  /** The job was ended through no fault of its own, and may be asked again. */
  drop(): void;
}

export interface Task {
  cancel(): void;
}

interface Running {
  listener: Listener | undefined;
  isStream: boolean;
  isScan: boolean;
}

const CHECK_EVERY_MS = 250;
/** A thread without a job is ended after this long. */
const IDLE_MS = { patterns: 2000, others: 300_000 };
const TOO_SLOW = `A regular expression ran for ${PATTERN_PATIENCE_MS / 1000} seconds without an answer, and was ended. Make it simpler.`;

/** One worker thread and its jobs. It is ended when it stops answering, or has long had nothing to do. */
export class JobThread {
  /** A task that was cancelled counts until the thread says that it has stopped. */
  readonly tasks = new Map<number, Running>();
  readonly isForPatterns: boolean;
  readonly #worker: Worker;
  readonly #timer = setInterval(() => this.#check(), CHECK_EVERY_MS).unref();
  readonly #onWarning: ((warning: Warning) => void) | undefined;
  readonly #onEnd: () => void;
  #lastId = 0;
  /** Checks are counted, not timed, so that a host that stalls or sleeps does not end its threads. */
  #unansweredChecks = 0;
  #idleChecks = 0;
  #ending: Promise<unknown> | undefined;

  constructor(
    cacheMemory: CacheMemory,
    isForPatterns: boolean,
    onWarning: ((warning: Warning) => void) | undefined,
    onEnd: () => void,
  ) {
    this.#worker = new Worker(assetPath('viewer-worker.cjs'), {
      workerData: cacheMemory,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 6 },
    });
    this.isForPatterns = isForPatterns;
    this.#onWarning = onWarning;
    this.#onEnd = onEnd;
    this.#worker.on('message', (message: FromThread) => this.#receive(message));
    this.#worker.on('error', (error) => void this.end(error.message));
    this.#worker.on('exit', () => void this.end());
    // Its jobs have sockets, which keep the process alive.
    this.#worker.unref();
  }

  start(source: Source, job: Job, running: Running): Task {
    const id = ++this.#lastId;
    this.tasks.set(id, running);
    this.#post({ kind: 'start', id, source, job });
    return {
      cancel: () => {
        running.listener = undefined;
        if (this.tasks.has(id)) this.#post({ kind: 'cancel', id });
      },
    };
  }

  /** Without an error, its jobs are dropped. */
  async end(error?: string): Promise<void> {
    if (!this.#ending) {
      clearInterval(this.#timer);
      this.#onEnd();
      this.#ending = this.#worker.terminate();
      for (const { listener } of this.tasks.values()) error === undefined ? listener?.drop() : listener?.end(error);
      this.tasks.clear();
    }
    await this.#ending;
  }

  #post(message: ToThread): void {
    this.#worker.postMessage(message);
  }

  #receive(message: FromThread): void {
    this.#unansweredChecks = 0;
    const running = 'id' in message ? this.tasks.get(message.id) : undefined;
    if (message.kind === 'warning') this.#tell(message.warning);
    if (!running) return;
    if (message.kind === 'text') {
      const { id, text } = message;
      running.listener?.text(text, () => this.#post({ kind: 'written', id, length: text.length }));
    } else if (message.kind === 'scanned') running.isScan = false;
    else if (message.kind === 'done') {
      this.tasks.delete(message.id);
      running.listener?.end(message.error);
    }
  }

  #tell(warning: Warning): void {
    try {
      this.#onWarning?.(warning);
    } catch {
      // There is no call for the handler to fail, and it must not end the host.
    }
  }

  #check(): void {
    const { isForPatterns } = this;
    this.#idleChecks = this.tasks.size === 0 ? this.#idleChecks + 1 : 0;
    if (this.#idleChecks * CHECK_EVERY_MS > IDLE_MS[isForPatterns ? 'patterns' : 'others']) void this.end();
    else if (this.#unansweredChecks * CHECK_EVERY_MS >= (isForPatterns ? PATTERN_PATIENCE_MS : THREAD_PATIENCE_MS))
      void this.end(isForPatterns ? TOO_SLOW : 'Reading did not answer, and was ended.');
    else if (this.tasks.size > 0 && this.#unansweredChecks++ === 0) this.#post({ kind: 'ping' });
  }
}
