import { useEffect, useMemo, useReducer, useState } from 'preact/hooks';
import type { Answer, Job } from '../protocol';
import type { Activity } from './activity';

export function useRedraw(): () => void {
  const [, redraw] = useReducer((count: number, _: undefined) => count + 1, 0);
  return useMemo(() => () => redraw(undefined), []);
}

export interface JobState<Found> {
  /** The latest, which is partial until the job is over. */
  answer: Found | undefined;
  isOver: boolean;
  /** Why it ended early. */
  fault: Error | 'stopped' | undefined;
  retry(): void;
}

/** Runs a job for as long as it stays the same, and keeps its latest answer of one kind. */
export function useJob<Kind extends Answer['kind']>(
  activity: Activity,
  label: string | undefined,
  job: Job | undefined,
  kind: Kind,
): JobState<Extract<Answer, { kind: Kind }>> {
  type Found = Extract<Answer, { kind: Kind }>;
  const [attempt, setAttempt] = useState(0);
  const redraw = useRedraw();
  const state = useMemo(
    (): JobState<Found> => ({
      answer: undefined,
      isOver: false,
      fault: undefined,
      retry: () => setAttempt(attempt + 1),
    }),
    [activity, JSON.stringify(job), attempt],
  );
  useEffect(() => {
    if (!job) return undefined;
    const stop = new AbortController();
    const take = (answer: Answer): void => {
      if (answer.kind === kind) state.answer = answer as Found;
      redraw();
    };
    void activity
      .run(label, () => job, take, stop.signal)
      .then((fault) => {
        Object.assign(state, { fault, isOver: true });
        redraw();
      });
    return () => stop.abort();
  }, [state]);
  return state;
}

/** A browser opens six connections to a server at most, so a tab gives up its streams while nobody sees it. */
export function useIsVisible(): boolean {
  const [isVisible, setIsVisible] = useState(!document.hidden);
  useEffect(() => {
    const onChange = (): void => setIsVisible(!document.hidden);
    document.addEventListener('visibilitychange', onChange);
    return () => document.removeEventListener('visibilitychange', onChange);
  }, []);
  return isVisible;
}
