// Ending `tail -f` or a delivery on a signal. Node runs a signal's handler only when the main thread is idle, and a regular
// expression can keep a thread busy for ever, so a command that has one runs in a worker.

import { join } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { builtinModule, messageOf, STANDARD_INPUT } from '@get-logs/core/internal';
import type { Arguments } from './arguments/parse';
import { delivers, follows, patternTexts } from './arguments/request';
import { EXIT, Failure, OutputClosed } from './failure';
import { type Sink, streamSink } from './output/sinks';

/** After a signal, whatever is not done within this time is given up. */
const LAST_WRITE_MS = 500;
/** A command of `--pipe-to` gets this long to finish first. */
export const LAST_COMMAND_MS = 2000;
/** Without a repeat or a choice, a pattern has nothing to backtrack over. */
const MAY_BACKTRACK = /[*+?{|]/;

/** The worker sends text to write, and gets one of these. */
type Reply = { kind: 'written' | 'closed' | 'stop' } | { kind: 'failed'; message: string };

export function mayKeepThreadBusy(args: Arguments): boolean {
  return [...patternTexts(args), ...args.list('where'), ...args.list('filter'), ...args.list('line-format')].some(
    (text) => MAY_BACKTRACK.test(text),
  );
}

/** The way to the main thread, if this is the worker. */
function portToMain(): MessagePort | null {
  return builtinModule('node:worker_threads').parentPort;
}

/** Calls `stop` on SIGINT or SIGTERM, and ends the process soon after. */
export function onInterruption(args: Arguments, stop: () => void): void {
  const patience = LAST_WRITE_MS + (delivers(args) ? LAST_COMMAND_MS : 0);
  const port = portToMain();
  port?.on('message', ({ kind }: Reply) => kind === 'stop' && stop());
  for (const signal of port ? [] : ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      stop();
      setTimeout(() => process.exit(follows(args) ? EXIT.success : EXIT.trouble), patience);
    });
  }
}

/** Runs the command line in a worker, while this thread takes the signals and does the writing. */
export function runInWorker(words: string[], args: Arguments): Promise<number> {
  const { Worker } = builtinModule('node:worker_threads');
  const { columns } = process.stdout;
  const worker = new Worker(join(__dirname, 'cli.cjs'), {
    argv: words,
    env: columns ? { ...process.env, COLUMNS: String(columns) } : process.env,
    stdin: args.operands.includes(STANDARD_INPUT),
  });
  const reply = (message: Reply): void => worker.postMessage(message);
  const output = streamSink(process.stdout);
  if (worker.stdin) process.stdin.pipe(worker.stdin);
  onInterruption(args, () => reply({ kind: 'stop' }));
  worker.on('message', async (text: string) => {
    try {
      await output.write(text);
      reply({ kind: 'written' });
    } catch (error) {
      reply(error instanceof OutputClosed ? { kind: 'closed' } : { kind: 'failed', message: messageOf(error) });
    }
  });
  return new Promise((resolve, reject) => worker.on('exit', resolve).on('error', reject));
}

/** The worker's output, or undefined on the main thread. A write ends only when it is real, as a cursor relies on that. */
export function workerSink(): Sink | undefined {
  const port = portToMain();
  if (!port) return undefined;
  const write = (...pieces: string[]): Promise<void> =>
    new Promise((resolve, reject) => {
      const onReply = (reply: Reply): void => {
        if (reply.kind === 'stop') return;
        port.off('message', onReply);
        if (reply.kind === 'written') resolve();
        else reject(reply.kind === 'failed' ? new Failure(reply.message) : new OutputClosed());
      };
      port.on('message', onReply).postMessage(pieces.join(''));
    });
  return { write, end: () => {} };
}
