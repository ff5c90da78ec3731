// Jobs run in threads, so that a front end never waits, and so that even a regular expression that never ends can be stopped.

import type { Worker } from 'node:worker_threads';
import { builtinModule } from '../builtin-module';
import { createCacheMemory, useCacheMemory } from '../bytes/thread-caches';
import { messageOf } from '../errors';
import { JobContext } from './job-context';
import type { Job, Result } from './jobs';
import { perform } from './perform';
import type { Source } from './source';

/** A script that calls `serveJobs`, and its command line. */
export interface WorkerScript {
  path: string;
  argv: string[];
}

/** A job that has not stopped by itself this long after it was cancelled loses its thread. */
const GRACE_MS = 150;
/** Enough to count, to read on both sides and to jump, without waiting for a thread to start. */
const KEPT_WORKERS = 4;
const SPARE_AFTER_MS = 300;

interface Running {
  worker: Worker;
  id: number;
  deadline?: NodeJS.Timeout;
}

export class BrowsingWorkers {
  readonly #script: WorkerScript;
  readonly #source: Source;
  readonly #onResult: (id: number, result: Result) => void;
  readonly #cacheMemory = createCacheMemory();
  readonly #idle: Worker[] = [];
  readonly #running = new Map<Worker, Running>();
  readonly #spareTimer = setTimeout(() => {
    if (this.#idle.length === 0 && this.#running.size < KEPT_WORKERS) this.#idle.push(this.#spawn());
  }, SPARE_AFTER_MS);

  constructor(script: WorkerScript, source: Source, onResult: (id: number, result: Result) => void) {
    this.#script = script;
    this.#source = source;
    this.#onResult = onResult;
  }

  start(id: number, job: Job): void {
    const worker = this.#idle.pop() ?? this.#spawn();
    this.#running.set(worker, { worker, id });
    worker.postMessage(job);
    this.#spareTimer.refresh();
  }

  proceed(id: number): void {
    this.#find(id)?.worker.postMessage('proceed');
  }

  cancel(id: number): void {
    const running = this.#find(id);
    if (!running) return;
    running.worker.postMessage('cancel');
    running.deadline ??= setTimeout(() => {
      this.#running.delete(running.worker);
      void running.worker.terminate();
    }, GRACE_MS);
  }

  #find(id: number): Running | undefined {
    return [...this.#running.values()].find((running) => running.id === id);
  }

  #spawn(): Worker {
    const { Worker } = builtinModule('node:worker_threads');
    const worker = new Worker(this.#script.path, {
      argv: this.#script.argv,
      workerData: { source: this.#source, cacheMemory: this.#cacheMemory },
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 6 },
    });
    worker.on('message', (result: Result) => this.#receive(worker, result));
    worker.on('error', (error) => this.#end(worker, { kind: 'done', error: messageOf(error) }));
    worker.on('exit', () => {
      if (this.#idle.includes(worker)) this.#idle.splice(this.#idle.indexOf(worker), 1);
      this.#end(worker, { kind: 'done' });
    });
    return worker;
  }

  #receive(worker: Worker, result: Result): void {
    const running = this.#running.get(worker);
    if (!running) return;
    if (result.kind !== 'done') this.#onResult(running.id, result);
    else {
      if (this.#idle.length + this.#running.size <= KEPT_WORKERS) this.#idle.push(worker);
      else void worker.terminate();
      this.#end(worker, result);
    }
  }

  #end(worker: Worker, result: Result): void {
    const running = this.#running.get(worker);
    this.#running.delete(worker);
    clearTimeout(running?.deadline);
    if (running) this.#onResult(running.id, result);
  }
}

/** The other end, which never returns. */
export function serveJobs(): Promise<number> {
  const { parentPort, workerData } = builtinModule('node:worker_threads');
  useCacheMemory(workerData.cacheMemory);
  let context: JobContext | undefined;
  parentPort?.on('message', (job: Job | 'cancel' | 'proceed') => {
    if (typeof job === 'string') return context?.[job]();
    context = new JobContext(workerData.source, job.view, (result) => parentPort.postMessage(result));
    void perform(context, job);
  });
  return new Promise(() => {});
}
