import { join } from 'node:path';
import {
  BrowsingWorkers,
  type Job,
  JobContext,
  perform,
  type Result,
  type Source,
  sourceOf,
} from '@get-logs/core/browsing';
import { builtinModule, messageOf, STANDARD_INPUT } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { catCommandFor, viewOfArguments } from '../browser/command-line';
import { draw } from '../browser/draw';
import { Screen } from '../browser/screen';
import { spoolStandardInput } from '../browser/spool';
import { type BrowserEvent, type Effect, initialState } from '../browser/state';
import { begin, update } from '../browser/update';
import { EXIT, Failure } from '../failure';
import { mayKeepThreadBusy } from '../interruption';
import { noFiles } from '../output/explain';
import { browserStyle } from '../output/style';
import type { Terminal } from '../output/terminal';

/** The whole command line of a worker. It starts as the command does, so that it has the code cache. */
export const WORKER_WORD = '--browser-worker';
/** The first page gets this long on the main thread, which spares it the start of a worker. */
const FIRST_PAGE_MS = 150;

export async function browse(args: Arguments, terminal: Terminal): Promise<number> {
  if (!terminal.isTerminal || process.env.TERM === 'dumb')
    throw new Failure('browse needs a terminal. In a pipe or a script, use cat.');
  // This checks the flags, while their errors can still be printed.
  const query = createQuery(args, () => {});
  const { streams, directories } = query.catalog;
  if (streams.some(({ path }) => path !== STANDARD_INPUT))
    throw new Failure('browse reads a pipe only on standard input; give - for that.');
  if (streams.length + directories.length === 0 && query.groups.length === 0)
    throw noFiles(createQuery(args, terminal.onWarning), terminal);
  if (streams.length > 0 && builtinModule('node:tty').isatty(0))
    throw new Failure('browse - needs a pipe on standard input.');

  const { hasColour } = terminal.style;
  const spool =
    streams.length > 0
      ? spoolStandardInput((error) =>
          dispatch({ kind: 'warning', message: `Standard input was not kept: ${messageOf(error)}` }),
        )
      : undefined;
  const source = sourceOf(query, spool);
  const { grep, invertsGrep } = query.request;
  const setting = {
    title: spool ? 'standard input' : args.operands.join(' ') || query.directory,
    zone: query.settings.zone,
    style: browserStyle(hasColour),
    fixedFilter: grep === undefined ? undefined : `${invertsGrep ? 'not ' : ''}${grep.toString().replace(/m?$/, '')}`,
  };
  const { width, height } = Screen.size;
  let state = begin(initialState(setting, viewOfArguments(args), width, height));
  let isDrawDue = false;
  let quit = (): void => {};
  const script = { path: join(__dirname, 'cli.cjs'), argv: [WORKER_WORD] };
  const workers = new BrowsingWorkers(script, source, (id, result) => dispatch({ kind: 'result', id, result }));
  const screen = new Screen(dispatch);

  function dispatch(event: BrowserEvent): void {
    state = update(state, event);
    // The screen is drawn before any worker is started.
    const { effects } = state;
    if (!isDrawDue) setImmediate(show);
    isDrawDue = true;
    if (effects.length > 0) setImmediate(() => effects.forEach(act));
  }

  function show(): void {
    isDrawDue = false;
    screen.show(draw(state));
  }

  function act(effect: Effect): void {
    if (effect.kind === 'start') workers.start(effect.id, effect.job);
    else if (effect.kind === 'cancel') workers.cancel(effect.id);
    else if (effect.kind === 'proceed') workers.proceed(effect.id);
    else if (effect.kind === 'copy') screen.copy(effect.text);
    else if (effect.kind === 'suspend') screen.suspend();
    else quit();
  }

  const hasQuit = new Promise<void>((resolve) => {
    quit = resolve;
  });
  const [first] = state.effects;
  const results = first.kind === 'start' && !mayKeepThreadBusy(args) ? await tryAtOnce(source, first.job) : undefined;
  if (first.kind === 'start' && results)
    for (const result of results) dispatch({ kind: 'result', id: first.id, result });
  else act(first);
  dispatch({ kind: 'resize', ...Screen.size });
  await hasQuit;
  screen.leave();
  await terminal.write(`${catCommandFor(args, state.view, source.window)}\n`);
  return EXIT.success;
}

/** Undefined if it takes too long. */
async function tryAtOnce(source: Source, job: Job): Promise<Result[] | undefined> {
  const results: Result[] = [];
  const context = new JobContext(source, job.view, (result) => results.push(result));
  const timer = setTimeout(() => context.cancel(), FIRST_PAGE_MS);
  await perform(context, job);
  clearTimeout(timer);
  return context.signal.aborted ? undefined : results;
}
