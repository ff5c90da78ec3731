// A worker thread's side: it does jobs, and turns their results into the text of a response.

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Warning } from '@get-logs/core';
import {
  type Job,
  JobContext,
  perform,
  type Result,
  type Source,
  type Summary,
  useCacheMemory,
} from '@get-logs/core/browsing';
import type { Answer } from '../protocol';
import { countsOf } from './counts';
import { LARGEST_BACKLOG } from './limits';

export type ToThread =
  | { kind: 'start'; id: number; source: Source; job: Job }
  | { kind: 'written'; id: number; length: number }
  | { kind: 'cancel'; id: number }
  | { kind: 'ping' };

export type FromThread =
  | { kind: 'text'; id: number; text: string }
  /** A summary has counted what there was, and now only follows. */
  | { kind: 'scanned'; id: number }
  | { kind: 'done'; id: number; error: string | undefined }
  | { kind: 'warning'; warning: Warning }
  | { kind: 'pong' };

const COUNTS_EVERY_MS = 400;

export function serveTasks(): void {
  useCacheMemory(workerData);
  const port = parentPort as MessagePort;
  const runners = new Map<number, TaskRunner>();
  const post = (message: FromThread): void => port.postMessage(message);
  port.on('message', (message: ToThread) => {
    if (message.kind === 'ping') post({ kind: 'pong' });
    else if (message.kind === 'cancel') runners.get(message.id)?.cancel();
    else if (message.kind === 'written') runners.get(message.id)?.noteWritten(message.length);
    else {
      const runner = new TaskRunner(message.id, message.source, message.job, post);
      runners.set(message.id, runner);
      void perform(runner.context, message.job).then(() => runners.delete(message.id));
    }
  });
}

class TaskRunner {
  readonly context: JobContext;
  readonly #id: number;
  readonly #isDownload: boolean;
  readonly #post: (message: FromThread) => void;
  /** How much has been sent to the host, but not yet written to the client. */
  #backlog = 0;
  #onRoom: (() => void) | undefined;
  /** The latest summary that has not been sent. */
  #summary: Summary | undefined;
  #countsTimer: NodeJS.Timeout | undefined;
  #isScanned = false;

  constructor(id: number, source: Source, job: Job, post: (message: FromThread) => void) {
    this.#id = id;
    this.#isDownload = job.kind === 'download';
    this.#post = post;
    this.context = new JobContext(source, job.view, (result) => this.#take(result), {
      onWarning: (warning) => post({ kind: 'warning', warning }),
      waitForRoom: () => this.#waitForRoom(),
    });
  }

  cancel(): void {
    this.context.cancel();
    this.#onRoom?.();
  }

  noteWritten(length: number): void {
    this.#backlog -= length;
    if (!this.#isFull) this.#onRoom?.();
  }

  get #isFull(): boolean {
    return this.#backlog > LARGEST_BACKLOG;
  }

  async #waitForRoom(): Promise<void> {
    if (!this.#isFull || this.context.signal.aborted) return;
    await new Promise<void>((resolve) => {
      this.#onRoom = resolve;
    });
  }

  #take(result: Result): void {
    if (result.kind === 'done') {
      clearTimeout(this.#countsTimer);
      this.#sendCounts();
      this.#post({ kind: 'done', id: this.#id, error: result.error });
    } else if (result.kind === 'text') this.#write(result.text);
    else if (this.#isDownload) return;
    // The page asks for each next page anew.
    else if (result.kind === 'paused') this.cancel();
    else if (result.kind === 'summary') this.#takeSummary(result.summary);
    else if (!this.#isFull || !this.context.isReporting) this.#answer(result);
  }

  #takeSummary(summary: Summary): void {
    this.#summary = summary;
    const isFirstWhole = summary.isWhole && !this.#isScanned;
    if (isFirstWhole) this.#post({ kind: 'scanned', id: this.#id });
    this.#isScanned ||= summary.isWhole;
    if (isFirstWhole || !this.#countsTimer) this.#sendCountsAndRest();
  }

  #sendCountsAndRest(): void {
    clearTimeout(this.#countsTimer);
    this.#countsTimer = this.#summary && setTimeout(() => this.#sendCountsAndRest(), COUNTS_EVERY_MS);
    if (!this.#isFull) this.#sendCounts();
  }

  #sendCounts(): void {
    if (this.#summary) this.#answer({ kind: 'counts', counts: countsOf(this.#summary, this.context.source.window) });
    this.#summary = undefined;
  }

  #answer(answer: Answer): void {
    this.#write(`${JSON.stringify(answer)}\n`);
  }

  #write(text: string): void {
    this.#backlog += text.length;
    this.#post({ kind: 'text', id: this.#id, text });
  }
}
