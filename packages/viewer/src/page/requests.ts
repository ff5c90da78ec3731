// Everything that the page asks of its server.

import { type About, type Answer, JOB_HEADER, type Job, type Question } from '../protocol';

/** The server said no, and asking again will not help. */
export class Refused extends Error {}

/** What a job is waiting for, if it is: the connection, or room at the server. */
export type Wait = 'offline' | 'busy' | undefined;

const RETRY_MS = 1000;
/** The server sends a line end more often than this, so a stream that is silent for so long is dead. */
const LONGEST_SILENCE_MS = 40_000;

export function jobLink(job: Job): string {
  return `?${new URLSearchParams({ job: JSON.stringify(job) })}`;
}

export async function askAbout(question: Question, signal: AbortSignal, onWait: (wait: Wait) => void): Promise<About> {
  const link = `?${new URLSearchParams({ about: '', ...question })}`;
  return retrying(async () => (await request(link, signal)).json(), signal, onWait);
}

/** Runs a job to its end. After a lost connection, `jobNow` says how to go on, or gives undefined if nothing is left. */
export function runJob(
  jobNow: () => Job | undefined,
  onAnswer: (answer: Answer) => void,
  signal: AbortSignal,
  onWait: (wait: Wait) => void,
): Promise<void> {
  const attempt = async (): Promise<void> => {
    const job = jobNow();
    if (!job) return;
    const response = await request(jobLink(job), signal);
    onWait(undefined);
    for await (const line of linesOf(response)) {
      signal.throwIfAborted();
      const answer: Answer = JSON.parse(line);
      if (answer.kind !== 'done') onAnswer(answer);
      else if (answer.error === undefined) return;
      else throw new Refused(answer.error);
    }
    throw new Error('The answer was cut short.');
  };
  return retrying(attempt, signal, onWait);
}

async function retrying<Result>(
  attempt: () => Promise<Result>,
  signal: AbortSignal,
  onWait: (wait: Wait) => void,
): Promise<Result> {
  try {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (error instanceof Refused || signal.aborted) throw error;
        onWait((error as Error).cause === 429 ? 'busy' : 'offline');
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
  } finally {
    onWait(undefined);
  }
}

async function request(link: string, signal: AbortSignal): Promise<Response> {
  const response = await fetch(link, { signal, headers: { [JOB_HEADER]: '1' }, redirect: 'manual' });
  const { ok, status, type, headers } = response;
  if (ok) return response;
  if (status === 429 || status >= 500) throw new Error('The server cannot answer now.', { cause: status });
  if (type === 'opaqueredirect') throw new Refused('You have been signed out. Load the page again.');
  const isOwnWords = headers.get('content-type')?.startsWith('text/plain');
  throw new Refused(isOwnWords ? (await response.text()).trim() : `The server answered with status ${status}.`);
}

async function* linesOf({ body }: Response): AsyncGenerator<string> {
  const reader = (body as ReadableStream<BufferSource>).pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ''; ; ) {
    const timer = setTimeout(() => void reader.cancel(), LONGEST_SILENCE_MS);
    const { done, value } = await reader.read().finally(() => clearTimeout(timer));
    if (done) return;
    const lines = (rest + value).split('\n');
    rest = lines.pop() as string;
    yield* lines.filter(Boolean);
  }
}
