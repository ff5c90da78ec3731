import type { Request } from '@get-logs/core/internal';
import { type LogFile, type LogQuery, STANDARD_INPUT, stampOf } from '@get-logs/core/internal';
import { withFlagNames } from '../../../cli/src/arguments/flags';
import { Arguments, parseArguments } from '../../../cli/src/arguments/parse';
import { createQuery } from '../../../cli/src/arguments/request';
import { filtersOf, type Result, type View } from './jobs';

/** What is the same for all the jobs of one browser. */
export interface Session {
  words: string[];
  /** Takes the place of standard input among the paths. */
  spool: string | undefined;
  /** Fixed at the start, since an age such as `2h` would move. */
  window: { since: number; until: number };
  hasColour: boolean;
  hiddenFiles: string[] | undefined;
}

export function createSession(words: string[], query: LogQuery, hasColour: boolean, spool?: string): Session {
  const hasNamedFiles = !spool && query.groups.some(({ isNamed }) => isNamed);
  return {
    words,
    spool,
    window: query.window,
    hasColour,
    hiddenFiles: hasNamedFiles ? olderSiblings(words) : undefined,
  };
}

/** As in `tail -f`, a file that is the newest of its series stands for the series from there on. Undefined if one is not. */
function olderSiblings(words: string[]): string[] | undefined {
  const { groups, catalog } = createQuery(parseArguments(words) as Arguments, () => {}, {}, { widensFiles: true });
  const files = groups.flatMap(({ members }) => members.map(({ file }) => file));
  const named = files.filter((file) => !catalog.isOnlySibling(file));
  const siblings = files.filter((file) => catalog.isOnlySibling(file));
  const isOlder = (sibling: LogFile): boolean =>
    named.some(
      (file) => file.series === sibling.series && (!file.head || files.indexOf(file) > files.indexOf(sibling)),
    );
  if (!siblings.every(isOlder)) return undefined;
  return siblings.map(stampOf).filter((stamp) => !named.some((file) => stampOf(file) === stamp));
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
    const {
      window: { since, until },
      hiddenFiles,
    } = this.session;
    return createQuery(
      this.#args,
      this.warn,
      {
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
      },
      { hiddenFiles, widensFiles: hiddenFiles !== undefined },
    );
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
