// Ending `tail -f`, a delivery or a pipe on a signal. Node runs a signal's handler only when the main thread is idle, and a
// regular expression can keep a thread busy for ever, so a command that has one runs in a worker.

import { fstatSync } from 'node:fs';
import { join } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { builtinModule, MAY_BACKTRACK, messageOf, STANDARD_INPUT } from '@get-logs/core/internal';
import type { Arguments } from './arguments/parse';
import { delivers, follows, patternTexts } from './arguments/request';
import { EXIT, Failure, OutputClosed } from './failure';
import { type Sink, streamSink } from './output/sinks';

/** After a signal, whatever is not done within this time is given up. */
const LAST_WRITE_MS = 500;
/** A command of `--pipe-to` gets this long to finish first. */
export const LAST_COMMAND_MS = 2000;
/** After Ctrl-C, a pipe is read until its writer has shut down, but for no longer than this. */
const WRITER_SHUTDOWN_MS = 3000;
/** `timeout` and `npm run` pass on a signal that their whole process group gets, so that it arrives twice. */
const SAME_SIGNAL_MS = 50;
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

/** Whether the command prints a pipe's entries as they come. Ctrl-C then reaches the pipe's writer too. */
function relaysPipe(args: Arguments): boolean {
  const printsAsItReads = follows(args) || args.command === 'cat' || args.command === 'grep';
  if (!printsAsItReads || delivers(args) || args.operands.at(-1) !== STANDARD_INPUT) return false;
  try {
    const status = fstatSync(0);
    return status.isFIFO() || status.isSocket();
  } catch {
    return false;
  }
}

/** Whether the command has something to finish on a signal. Otherwise the signal ends it as it does any program. */
export function handlesSignals(args: Arguments): boolean {
  if (follows(args) || delivers(args)) return true;
  if (!relaysPipe(args)) return false;
  // A worker slows a pipe down, which is only worth it where someone can press Ctrl-C.
  return !mayKeepThreadBusy(args) || [1, 2].some(builtinModule('node:tty').isatty);
}

/** Calls `stop` on SIGINT or SIGTERM, and ends the process soon after. A second signal ends it at once. */
export function onInterruption(args: Arguments, stop: () => void): void {
  const port = portToMain();
  if (port) {
    port.on('message', ({ kind }: Reply) => kind === 'stop' && stop());
    return;
  }
  const stopAndExit = (): void => {
    stop();
    const patience = LAST_WRITE_MS + (delivers(args) ? LAST_COMMAND_MS : 0);
    setTimeout(() => process.exit(follows(args) ? EXIT.success : EXIT.trouble), patience);
  };
  const endsBySignal = !follows(args) && !delivers(args);
  let firstAt: number | undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (firstAt !== undefined) {
      if (performance.now() - firstAt > SAME_SIGNAL_MS) endBy(signal);
      return;
    }
    firstAt = performance.now();
    if (endsBySignal) process.once('exit', () => endBy(signal));
    if (signal === 'SIGINT' && relaysPipe(args)) setTimeout(stopAndExit, WRITER_SHUTDOWN_MS);
    else stopAndExit();
  };
  process.on('SIGINT', onSignal);
  if (!endsBySignal) process.on('SIGTERM', onSignal);
}

/** A shell stops its script or loop only if the command was ended by the signal itself. */
function endBy(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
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
