import { serveJobs } from '@get-logs/core/browsing';
import { builtinModule, messageOf, STANDARD_INPUT } from '@get-logs/core/internal';
import type { CommandName } from './arguments/flags';
import { Arguments, parseArguments } from './arguments/parse';
import { delivers, follows, namesStandardInput } from './arguments/request';
import { withOrigins, withSettings } from './arguments/settings';
import { browse, WORKER_WORD } from './commands/browse';
import { cat } from './commands/cat';
import { deliver } from './commands/deliver';
import { errors } from './commands/errors';
import { inspect } from './commands/inspect';
import { list } from './commands/list';
import { patterns } from './commands/patterns';
import { serve } from './commands/serve';
import { stats } from './commands/stats';
import { tail } from './commands/tail';
import { defaultWords } from './default-command';
import { EXIT, Failure, OutputClosed } from './failure';
import { limitHeapGrowth } from './heap';
import { handlesSignals, mayKeepThreadBusy, runInWorker, workerSink } from './interruption';
import { writeFully } from './output/sinks';
import { say, Terminal } from './output/terminal';

/** Set by the build. */
declare const VERSION: string;

const COMMANDS: Record<CommandName, (args: Arguments, terminal: Terminal, words: string[]) => Promise<number>> = {
  browse,
  serve,
  list,
  cat,
  grep: cat,
  tail,
  errors,
  stats,
  patterns,
  inspect,
};

/** Runs the command line, and returns its exit code. */
export async function run(given: string[]): Promise<number> {
  if (given[0] === WORKER_WORD && !builtinModule('node:worker_threads').isMainThread) return serveJobs();
  let args: Arguments | undefined;
  try {
    const words = given.length > 0 ? given : defaultWords();
    if (words[0] === 'completion' || words[0] === '--get-yargs-completions') {
      await (await import('./help')).complete(words);
      return EXIT.success;
    }
    const parsed = parseArguments(words.length > 0 ? words : ['--help']);
    if (parsed instanceof Arguments) {
      args = withSettings(parsed);
      return await runCommand(args, words);
    }
    const text = parsed.asks === 'version' ? VERSION : await (await import('./help')).helpFor(parsed.command);
    writeFully(words.length > 0 ? 1 : 2, `${text}\n`);
    return words.length > 0 ? EXIT.success : EXIT.trouble;
  } catch (error) {
    if (error instanceof OutputClosed) return EXIT.success;
    say(args ? withOrigins(messageOf(error), args) : messageOf(error));
    return error instanceof Failure ? error.exitCode : EXIT.trouble;
  }
}

async function runCommand(args: Arguments, words: string[]): Promise<number> {
  const needsWorker = mayKeepThreadBusy(args) && handlesSignals(args);
  const sink = needsWorker ? workerSink() : undefined;
  if (needsWorker && !sink) return runInWorker(words, args);
  limitHeapGrowth();
  const terminal = new Terminal(
    args,
    follows(args) || ['browse', 'serve'].includes(args.command) || args.operands.includes(STANDARD_INPUT),
    sink,
  );
  const mayIgnorePipe = terminal.isTerminal && !namesStandardInput(args);
  try {
    // The note goes below the output, where it is seen, unless that has no end.
    if (mayIgnorePipe && follows(args)) terminal.noteIgnoredPipe();
    const exitCode = await (delivers(args) ? deliver : COMMANDS[args.command])(args, terminal, words);
    if (mayIgnorePipe) terminal.noteIgnoredPipe();
    // Following outlives its warnings, and is ended by the user.
    return terminal.hasLostData && !follows(args) ? EXIT.trouble : exitCode;
  } finally {
    await terminal.close();
  }
}
