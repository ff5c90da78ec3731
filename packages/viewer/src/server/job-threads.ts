// All reading is in a few threads, each of which takes turns among its jobs.

import type { Warning } from '@get-logs/core';
import {
  type CacheMemory,
  createCacheMemory,
  type Job,
  patternsThatMayBacktrack,
  type Source,
} from '@get-logs/core/browsing';
import { JobThread, type Listener, type Task } from './job-thread';
import * as limits from './limits';

/** These read a page or what is new, and must not wait behind a scan of everything. */
const QUICK_JOBS: Job['kind'][] = ['open', 'read', 'follow', 'series', 'locate'];
const THREADS_FOR_SCANS = 2;

export class JobThreads {
  isClosed = false;
  /** By what they are for. */
  readonly #threads = new Map<string, JobThread>();
  /** It goes with the last thread, so that a viewer that no one uses holds none. */
  #cacheMemory: CacheMemory | undefined;
  readonly #onWarning: ((warning: Warning) => void) | undefined;

  constructor(onWarning: ((warning: Warning) => void) | undefined) {
    this.#onWarning = onWarning;
  }

  /** Gives the reason if there is no room for it. */
  start(source: Source, job: Job, listener: Listener): Task | string {
    const tasks = [...this.#threads.values()].flatMap((thread) => [...thread.tasks.values()]);
    const isStream = job.kind === 'follow' || job.kind === 'summary';
    const isScan = job.kind !== 'follow';
    if (isStream && tasks.filter((task) => task.isStream).length >= limits.MOST_STREAMS)
      return `The viewer has ${limits.MOST_STREAMS} streams open already.`;
    if (isScan && tasks.filter((task) => task.isScan).length >= limits.MOST_SCANS)
      return `The viewer is running ${limits.MOST_SCANS} scans already.`;
    const thread = this.#threadFor(job);
    if (!thread) return `The viewer is running ${limits.MOST_PATTERN_THREADS} other regular expressions already.`;
    return thread.start(source, job, { listener, isStream, isScan });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.#threads.values()].map((thread) => thread.end()));
  }

  /** A pattern that never ends costs its thread, which it therefore shares only with jobs that have the same. */
  #threadFor(job: Job): JobThread | undefined {
    const patterns = patternsThatMayBacktrack(job.view);
    if (patterns.length > 0) return this.#threadForPatterns(JSON.stringify(patterns));
    if (QUICK_JOBS.includes(job.kind)) return this.#thread('quick', false);
    const scansOf = (name: string): number =>
      [...(this.#threads.get(name)?.tasks.values() ?? [])].filter(({ isScan }) => isScan).length;
    const names = Array.from({ length: THREADS_FOR_SCANS }, (_, index) => `scans ${index}`);
    return this.#thread(names.sort((a, b) => scansOf(a) - scansOf(b))[0], false);
  }

  #threadForPatterns(name: string): JobThread | undefined {
    const others = [...this.#threads].filter(([other, thread]) => thread.isForPatterns && other !== name);
    if (others.length >= limits.MOST_PATTERN_THREADS) {
      const [, idle] = others.find(([, thread]) => thread.tasks.size === 0) ?? [];
      if (!idle) return undefined;
      void idle.end();
    }
    return this.#thread(name, true);
  }

  #thread(name: string, isForPatterns: boolean): JobThread {
    this.#cacheMemory ??= createCacheMemory();
    const onEnd = (): void => {
      this.#threads.delete(name);
      if (this.#threads.size === 0) this.#cacheMemory = undefined;
    };
    const thread = this.#threads.get(name) ?? new JobThread(this.#cacheMemory, isForPatterns, this.#onWarning, onEnd);
    this.#threads.set(name, thread);
    return thread;
  }
}
