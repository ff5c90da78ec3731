import type { LogQuery, Request } from '../query/log-query';
import type { Warning } from '../warnings';
import type { Result } from './jobs';
import { querySource, type Source } from './source';
import { filtersOf, type View } from './view';

const PROGRESS_EVERY_MS = 100;
const PARTIAL_EVERY_MS = 300;

/** For a front end that is further away than another thread. */
export interface Hooks {
  /** Gets the warnings of the library, with their codes. */
  onWarning?(warning: Warning): void;
  /** Resolves once the front end can take more entries. */
  waitForRoom?(): Promise<void>;
}

/** What a running job has: queries for its view, and a line to the front end. */
export class JobContext {
  /** With the view's window. */
  readonly source: Source;
  readonly view: View;
  readonly send: (result: Result) => void;
  /** Gives the result so far, which is then sent now and again. */
  partialResult: (() => Result) | undefined;
  /** Set while such a result, or progress, is being sent. The front end may leave these out. */
  isReporting = false;
  readonly #hooks: Hooks;
  readonly #stop = new AbortController();
  #progressDueAt = Date.now() + PROGRESS_EVERY_MS;
  #partialDueAt = Date.now() + PROGRESS_EVERY_MS;
  #endPause: (() => void) | undefined;

  constructor(source: Source, view: View, send: (result: Result) => void, hooks: Hooks = {}) {
    const { since, until } = source.window;
    const window = { since: Math.max(since, view.since ?? since), until: Math.min(until, view.until ?? until) };
    this.source = { ...source, window };
    this.view = view;
    this.send = send;
    this.#hooks = hooks;
  }

  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  cancel(): void {
    this.#stop.abort();
    this.proceed();
  }

  /** Ends with `proceed`. */
  async pause(): Promise<void> {
    this.signal.throwIfAborted();
    await new Promise<void>((resolve) => {
      this.#endPause = resolve;
      this.send({ kind: 'paused' });
    });
    this.signal.throwIfAborted();
  }

  proceed(): void {
    this.#endPause?.();
  }

  async waitForRoom(): Promise<void> {
    await this.#hooks.waitForRoom?.();
    this.signal.throwIfAborted();
  }

  readonly warn = (warning: Warning | { message: string }): void => {
    this.send({ kind: 'warning', message: warning.message, isAdvice: !('file' in warning) });
    if ('file' in warning) this.#hooks.onWarning?.(warning);
  };

  query(extra: Request = {}, view = this.view): LogQuery {
    const request: Request = {
      level: view.isLifted ? undefined : view.level,
      filter: filtersOf(view),
      ...((view.isLifted || view.ignoresGrep) && { grep: undefined }),
      hide: [...(this.source.request.hide ?? []), ...(view.hide ?? [])],
      jobs: 1,
      signal: this.signal,
      onProgress: (share) => {
        this.isReporting = true;
        this.#report(share);
        this.isReporting = false;
      },
      ...extra,
    };
    return querySource(this.source, request, this.warn);
  }

  #report(share: number): void {
    const now = Date.now();
    if (now < this.#progressDueAt) return;
    this.#progressDueAt = now + PROGRESS_EVERY_MS;
    this.send({ kind: 'progress', share });
    if (now < this.#partialDueAt || !this.partialResult) return;
    this.send(this.partialResult());
    // Partial results may take no more than a fifth of the time.
    this.#partialDueAt = Date.now() + Math.max(PARTIAL_EVERY_MS, 4 * (Date.now() - now));
  }
}
