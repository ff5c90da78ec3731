import type { Request } from '@get-logs/core/internal';
import { type LogQuery, STANDARD_INPUT } from '@get-logs/core/internal';
import { withFlagNames } from '../arguments/flags';
import { Arguments, parseArguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { filtersOf, type Result, type View } from './jobs';

/** What is the same for all the jobs of one browser. */
export interface Session {
  words: string[];
  /** Takes the place of standard input among the paths. */
  spool: string | undefined;
  /** Fixed at the start, since an age such as `2h` would move. */
  window: { since: number; until: number };
  hasColour: boolean;
}

const PROGRESS_EVERY_MS = 100;
const PARTIAL_EVERY_MS = 300;

/** What a running job has: queries for its view, and a line to the browser. */
export class JobContext {
  readonly session: Session;
  readonly view: View;
  readonly send: (result: Result) => void;
  /** Gives the result so far, which is then sent now and again. */
  partialResult: (() => Result) | undefined;
  readonly #args: Arguments;
  readonly #stop = new AbortController();
  #progressDueAt = Date.now() + PROGRESS_EVERY_MS;
  #partialDueAt = Date.now() + PROGRESS_EVERY_MS;
  #endPause: (() => void) | undefined;

  constructor(session: Session, view: View, send: (result: Result) => void) {
    const { command, operands, values } = parseArguments(session.words) as Arguments;
    const paths = operands.map((path) => (path === STANDARD_INPUT ? (session.spool ?? path) : path));
    this.session = session;
    this.view = view;
    this.send = send;
    this.#args = new Arguments(command, paths, values);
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

  readonly warn = ({ message }: { message: string }): void => {
    this.send({ kind: 'warning', message: withFlagNames(message) });
  };

  query(extra: Request = {}, view = this.view): LogQuery {
    const { since, until } = this.session.window;
    return createQuery(this.#args, this.warn, {
      duration: undefined,
      since: Number.isFinite(since) ? new Date(since) : undefined,
      until: Number.isFinite(until) ? new Date(until) : undefined,
      level: view.isLifted ? undefined : view.level,
      where: undefined,
      filter: filtersOf(view),
      ...(view.isLifted && { grep: undefined }),
      jobs: 1,
      signal: this.signal,
      onProgress: (share) => this.#report(share),
      ...extra,
    });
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
