// From the flags to the first view, and from the last view back to a command.

import { filtersOf, type Source } from '@get-logs/core/browsing';
import { levelOfValue, parseWhere, quoteValue } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { quoteForShell } from './shell-quoting';
import type { View } from './state';

const IN_VIEW = ['level', 'where', 'filter'];
const OF_WINDOW = ['since', 'until', 'duration'];
const OF_PATTERN = ['grep', 'fixed-strings', 'ignore-case', 'invert-match'];

export function viewOfArguments(args: Arguments): View {
  const conditions = args.list('where').map((text) => {
    const { path, operator, operand } = parseWhere(text);
    return operator ? `${quoteValue(path)}${operator}${quoteValue(operand)}` : `has(${quoteValue(path)})`;
  });
  const level = levelOfValue(args.text('level')) ?? undefined;
  return {
    level,
    filters: [...conditions, ...args.list('filter')],
    series: undefined,
    isLifted: false,
    search: undefined,
    columns: [],
  };
}

/** `window` is that of the flags. */
export function catCommandFor(args: Arguments, view: View, window: Source['window']): string {
  return catWordsFor(args, view, window).map(quoteForShell).join(' ');
}

/** `leftOut` names flags that were given, but are not wanted. */
export function catWordsFor(args: Arguments, view: View, window: Source['window'], leftOut: string[] = []): string[] {
  const { operands, values } = args;
  const edges = edgesOf(view, window);
  const left = [
    ...leftOut,
    ...IN_VIEW,
    ...(view.isLifted || view.ignoresGrep ? OF_PATTERN : []),
    ...(edges.length > 0 ? OF_WINDOW : []),
  ];
  const flags = [...values].flatMap(([{ name, type }, value]) => {
    if (left.includes(name)) return [];
    return type === 'switch'
      ? `--${value ? '' : 'no-'}${name}`
      : [value].flat().flatMap((one) => [`--${name}`, String(one)]);
  });
  for (const [name, time] of edges) flags.push(`--${name}`, new Date(time).toISOString());
  if (view.hide) flags.push('--hide', view.hide.join(','));
  const level = view.level && !view.isLifted ? ['-l', view.level] : [];
  const filters = filtersOf(view).flatMap((filter) => ['-W', filter]);
  const fromEnvironment = operands.length > 0 || args.text('dir') ? [] : [process.env.GET_LOGS_DIR || []].flat();
  const paths = [...operands, ...fromEnvironment].map((path) => (/^-./.test(path) ? `./${path}` : path));
  const merge = paths.length > 1 ? ['--merge'] : [];
  return ['get-logs', 'cat', ...paths, ...merge, ...flags, ...level, ...filters];
}

/** Where the two windows overlap, or nothing if the view has no window of its own. */
function edgesOf({ since, until }: View, window: Source['window']): [flag: string, time: number][] {
  if (since === undefined || until === undefined) return [];
  return [
    ['since', Math.max(since, window.since)],
    ['until', Math.min(until, window.until)],
  ];
}
