import type { MessagePort, Worker } from 'node:worker_threads';
import { assetPath } from '../assets';
import { builtinModule } from '../builtin-module';
import type { JobSpec, Outcome, Task } from './task';

const TASKS_PER_WORKER = 2;
/** Outcomes that may wait to be taken, for each thread. */
const OUTCOMES_PER_THREAD = 3;
const MOST_DEFAULT_THREADS = 4;
/** A worker must start and warm up, and competes with the compiler meanwhile; a scan that ends sooner is faster alone. */
const SHORTEST_SHARED_MS = { plain: 1200, archives: 400 };
/** The pace of a scan is judged over this long, after as long again for it to warm up. */
const TRIAL_MS = { plain: 150, archives: 50 };

interface Thread {
  worker: Worker;
  port: MessagePort;
  isReady: boolean;
  queue: Task[];
}

export interface PoolPlan {
  spec: JobSpec;
  /** The most threads, this one included. */
  jobs: number | undefined;
  /** Every task, in the order in which they are likely to be taken. */
  tasks: Iterator<Task>;
  /** The share of the scan that is done, from 0 to 1. */
  progress(): number;
  /** Decompression needs no warming up, so it pays to share it sooner. */
  isMostlyArchives: boolean;
  /** Does a task on this thread. */
  run(task: Task): Promise<Outcome | undefined>;
  /** Starts the workers at once and leaves all that it can to them, so that tests are sure to use them. */
  isEager: boolean;
}

/** Lets worker threads do tasks ahead of the scan that will need them. The scan works too, rather than wait. */
export class WorkerPool {
  readonly #plan: PoolPlan;
  readonly #startedAt = Date.now();
  readonly #claimed = new WeakSet<Task>();
  /** Null for a task that failed. */
  readonly #outcomes = new Map<Task, Outcome | null>();
  #trial: { at: number; share: number } | undefined;
  #threads: Thread[] | undefined;
  #wake: (() => void) | undefined;

  constructor(plan: PoolPlan) {
    this.#plan = plan;
  }

  /** The outcome of a task, or undefined if the caller is to do it. */
  async take(task: Task): Promise<Outcome | undefined> {
    const { isEager, run } = this.#plan;
    this.#startWhenWorthIt();
    while (isEager && this.#threads?.some((thread) => !thread.isReady)) await this.#nextMessage();
    if (isEager) this.tend();
    if (!this.#claimed.has(task)) {
      this.#claimed.add(task);
      this.tend();
      return undefined;
    }
    for (this.tend(); !this.#outcomes.has(task); this.tend()) {
      const spare = isEager ? undefined : this.#claimNext();
      if (spare) this.#outcomes.set(spare, (await run(spare)) ?? null);
      else await this.#nextMessage();
    }
    const outcome = this.#outcomes.get(task);
    this.#outcomes.delete(task);
    return outcome ?? undefined;
  }

  /** Collects outcomes and hands out tasks. It needs no turn of the event loop, so a busy scan can call it. */
  readonly tend = (): void => {
    this.#startWhenWorthIt();
    for (const thread of this.#threads ?? []) {
      const { receiveMessageOnPort } = builtinModule('node:worker_threads');
      for (let received = receiveMessageOnPort(thread.port); received; received = receiveMessageOnPort(thread.port)) {
        this.#receive(thread, received.message);
      }
      while (thread.isReady && thread.queue.length < TASKS_PER_WORKER) {
        const task = this.#claimNext();
        if (!task) break;
        thread.queue.push(task);
        thread.port.postMessage({ ...task, file: { ...task.file, relist: undefined } });
      }
    }
  };

  close(): void {
    for (const thread of this.#threads ?? []) this.#dismiss(thread);
    this.#threads = [];
  }

  #startWhenWorthIt(): void {
    if (this.#threads) return;
    const { isEager, jobs } = this.#plan;
    if (!isEager && !this.#hasLongToGo()) return;
    const count = jobs ?? Math.min(MOST_DEFAULT_THREADS, builtinModule('node:os').availableParallelism());
    this.#threads = [];
    try {
      while (this.#threads.length < count - 1) this.#threads.push(this.#startThread());
    } catch {
      // Where threads are not to be had, the scan does all of its own work.
    }
  }

  #hasLongToGo(): boolean {
    const now = Date.now();
    const kind = this.#plan.isMostlyArchives ? 'archives' : 'plain';
    if (now - this.#startedAt < TRIAL_MS[kind]) return false;
    const share = this.#plan.progress();
    this.#trial ??= { at: now, share };
    const elapsed = now - this.#trial.at;
    const remaining = (elapsed * (1 - share)) / (share - this.#trial.share);
    return elapsed >= TRIAL_MS[kind] && remaining > SHORTEST_SHARED_MS[kind];
  }

  #startThread(): Thread {
    const workerThreads = builtinModule('node:worker_threads');
    const { port1: port, port2 } = new workerThreads.MessageChannel();
    const worker = new workerThreads.Worker(assetPath('worker.cjs'), {
      workerData: { spec: this.#plan.spec, port: port2 },
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 8, maxOldGenerationSizeMb: 256 },
    });
    const thread: Thread = { worker, port, isReady: false, queue: [] };
    port.on('message', (message) => this.#receive(thread, message));
    worker.on('error', () => this.#dismiss(thread));
    worker.on('exit', () => this.#dismiss(thread));
    // A scan that is dropped half way must not keep the process alive.
    worker.unref();
    port.unref();
    return thread;
  }

  #receive(thread: Thread, message: Outcome | null | 'ready'): void {
    if (message === 'ready') thread.isReady = true;
    else if (thread.queue.length > 0) this.#outcomes.set(thread.queue.shift() as Task, message);
    this.#wake?.();
  }

  #dismiss(thread: Thread): void {
    for (const task of thread.queue.splice(0)) this.#outcomes.set(task, null);
    this.#threads = this.#threads?.filter((other) => other !== thread);
    thread.port.close();
    void thread.worker.terminate();
    this.#wake?.();
  }

  #claimNext(): Task | undefined {
    const threads = this.#threads ?? [];
    const ahead = threads.reduce((count, thread) => count + thread.queue.length, this.#outcomes.size);
    if (ahead >= OUTCOMES_PER_THREAD * (threads.length + 1)) return undefined;
    for (;;) {
      const { done, value: task } = this.#plan.tasks.next();
      if (done) return undefined;
      if (this.#claimed.has(task)) continue;
      this.#claimed.add(task);
      return task;
    }
  }

  async #nextMessage(): Promise<void> {
    const workers = (this.#threads ?? []).map(({ worker }) => worker);
    for (const worker of workers) worker.ref();
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
    });
    for (const worker of workers) worker.unref();
  }
}
