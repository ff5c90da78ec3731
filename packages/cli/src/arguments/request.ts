import { existsSync, type Stats, statSync } from 'node:fs';
import {
  expandGlob,
  grepPattern,
  LogQuery,
  messageOf,
  type Places,
  type Request,
  resolveSettings,
  statStandardStream,
  type Warning,
} from '@get-logs/core/internal';
import { Failure } from '../failure';
import type { Arguments } from './parse';

export const TAIL_COUNT = 10;

/** Puts the flags to the library. `extra` holds what the command adds. */
export function createQuery(
  args: Arguments,
  onWarning: (warning: Warning) => void,
  extra: Request = {},
  morePlaces: Partial<Places> = {},
): LogQuery {
  const options = Object.fromEntries(
    [...args.values].flatMap(([{ option }, value]) => (option ? [[option, value]] : [])),
  );
  const context = args.number('context');
  const request: Request = {
    ...options,
    grep: patternOf(args),
    invertsGrep: args.isOn('invert-match'),
    context: { before: args.number('before-context') ?? context, after: args.number('after-context') ?? context },
    most: args.number('max-count'),
    fields: fieldPathsOf(args, 'fields'),
    hide: fieldPathsOf(args, 'hide'),
    ...extra,
  };
  const places = {
    paths: pathsOf(args, onWarning),
    merges: args.isOn('merge') || args.isOn('unique') || request.same !== undefined || args.command === 'browse',
    widensFiles: follows(args) || args.text('cursor-file') !== undefined,
    ownOutput: outputFile(),
    ...morePlaces,
  };
  return new LogQuery(places, resolveSettings({ ...options, onWarning }), request);
}

/** With no pattern for it to apply to, `tail -F` means what it means to tail. */
export function follows(args: Arguments): boolean {
  return (
    args.isOn('follow') || (args.command === 'tail' && args.isOn('fixed-strings') && args.list('grep').length === 0)
  );
}

/** How many entries of the past following starts with. Undefined for all that are in the time window. */
export function lastToFollow(args: Arguments): number | undefined {
  return args.number('lines') ?? ((args.text('since') ?? args.text('duration')) === undefined ? TAIL_COUNT : undefined);
}

/** Whether the entries go to a command, and not to standard output. */
export function delivers(args: Arguments): boolean {
  return args.text('pipe-to') !== undefined;
}

export function namesStandardInput(args: Arguments): boolean {
  return givenPaths(args).some((path) => /^(?:-|\/dev\/stdin|\/(?:dev|proc\/self)\/fd\/0)$/.test(path));
}

function givenPaths(args: Arguments): string[] {
  return args.operands.slice(takesPatternOperand(args) ? 1 : 0);
}

function pathsOf(args: Arguments, onWarning: (warning: Warning) => void): string[] {
  const given = givenPaths(args).flatMap((path) => {
    const matches = expandGlob(path, onWarning);
    // Following would wait for ever for a file of that very name.
    if (matches.length === 0 && follows(args) && /[*?]/.test(path) && !existsSync(path))
      throw new Failure(`No file matches ${path}. To wait for one, give its directory and --name.`);
    return matches.length > 0 ? matches : path;
  });
  if (given.includes('')) throw new Failure('A path cannot be empty.');
  if (given.length > 0) return given;
  const fromFlag = args.text('dir');
  const directory = fromFlag ?? (process.env.GET_LOGS_DIR || (isDirectory('logs') ? 'logs' : '.'));
  if (isDirectory(directory)) return [directory];
  throw new Failure(
    `${fromFlag === undefined ? 'GET_LOGS_DIR' : '--dir'} must be a directory that exists; got "${directory}".`,
  );
}

function takesPatternOperand(args: Arguments): boolean {
  return args.command === 'grep' && patternFlags(args).length === 0;
}

export function patternTexts(args: Arguments): string[] {
  return takesPatternOperand(args) ? args.operands.slice(0, 1) : patternFlags(args);
}

function patternFlags(args: Arguments): string[] {
  return [...args.list('grep'), ...args.list('regexp')];
}

function patternOf(args: Arguments): RegExp | undefined {
  const texts = patternTexts(args);
  if (texts.length === 0) {
    if (args.command === 'grep')
      throw new Failure(
        `grep needs a pattern: get-logs grep PATTERN [path…]${args.text('level') ? '. Here -l takes a level.' : ''}`,
      );
    if (args.isOn('invert-match')) throw new Failure('--invert-match (-v) needs a pattern; give one with --grep.');
    return undefined;
  }
  try {
    return grepPattern(texts, { isLiteral: args.isOn('fixed-strings'), ignoresCase: args.isOn('ignore-case') });
  } catch (error) {
    const reason = messageOf(error).replace(/^.*: /s, '');
    throw new Failure(
      `The pattern of --grep must be a regular expression; got "${texts.join('|')}" (${reason}). Add -F to take it literally.`,
    );
  }
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Output that is redirected into the logs directory must not be read back. */
function outputFile(): Stats | undefined {
  const stats = statStandardStream(1);
  return stats?.isFile() ? stats : undefined;
}

function fieldPathsOf(args: Arguments, flag: string): string[] {
  const fields = args.list(flag).flatMap((list) => list.split(',').map((path) => path.trim()));
  if (fields.includes(''))
    throw new Failure(
      `--${flag} must be paths with commas between, such as ${flag === 'hide' ? 'pid' : 'time'},req.url; got "${args.list(flag)}".`,
    );
  return fields;
}
