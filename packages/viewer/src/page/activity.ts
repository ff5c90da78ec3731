import type { Answer, Job } from '../protocol';
import { runJob, type Wait } from './requests';

const MOST_WARNINGS = 20;

interface Running {
  /** What to call it while the user waits for it. */
  label: string | undefined;
  share: number | undefined;
  wait: Wait;
  stop: AbortController;
}

/** The jobs of one view, with their progress and warnings. */
export class Activity {
  /** For each, whether it is only advice. */
  readonly warnings = new Map<string, boolean>();
  readonly running = new Set<Running>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Gives the error that ended the job, if one did, and 'stopped' if the user did. It never rejects. */
  async run(
    label: string | undefined,
    jobNow: () => Job | undefined,
    onAnswer: (answer: Answer) => void,
    signal: AbortSignal,
  ): Promise<Error | 'stopped' | undefined> {
    const running: Running = { label, share: undefined, wait: undefined, stop: new AbortController() };
    const take = (answer: Answer): void => {
      if (answer.kind === 'progress') running.share = answer.share;
      else if (answer.kind === 'warning') this.warn(answer.message, answer.isAdvice);
      else onAnswer(answer);
      // From here on it only follows.
      if (answer.kind === 'counts' && answer.counts.isWhole) running.label = undefined;
      this.#onChange();
    };
    const onWait = (wait: Wait): void => {
      running.wait = wait;
      this.#onChange();
    };
    this.running.add(running);
    try {
      await runJob(jobNow, take, AbortSignal.any([signal, running.stop.signal]), onWait);
      return undefined;
    } catch (error) {
      return signal.aborted || running.stop.signal.aborted ? 'stopped' : (error as Error);
    } finally {
      this.running.delete(running);
      this.#onChange();
    }
  }

  warn(message: string, isAdvice = false): void {
    // A visitor cannot run commands or set options.
    const text = message.replace(/ See (?:`|get-logs ).*$/, '').replaceAll('`', '');
    if (this.warnings.size < MOST_WARNINGS) this.warnings.set(text, isAdvice);
    this.#onChange();
  }

  /** Stops whatever the user is waiting for. */
  cancel(): void {
    for (const { label, stop } of this.running) if (label) stop.abort();
  }
}
