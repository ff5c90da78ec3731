// Why there was nothing to show, or less than there might have been.

import { readdirSync } from 'node:fs';
import {
  ANY_LEVEL,
  ASKED_LEVEL,
  describeUnknownLevel,
  type LogQuery,
  levelWordKey,
  numberOf,
  parseWhere,
  quantityOf,
  quoteValue,
} from '@get-logs/core/internal';
import { EXIT, Failure } from '../failure';
import type { Terminal } from './terminal';

type Notes = Pick<Terminal, 'note'> & Partial<Pick<Terminal, 'noteUntimedFiles'>>;

const NAMES_SHOWN = 8;

/** Whoever pipes into the command and finds nothing may not know that it was the directory that was read. */
export function hintAtPipe(query: LogQuery, terminal: Terminal): void {
  if (query.catalog.streams.length === 0) terminal.noteIgnoredPipe();
}

export function requireFiles(query: LogQuery, terminal: Terminal): void {
  const isEmpty = query.groups.length === 0 || (query.request.duration !== undefined && query.files().length === 0);
  if (!isEmpty || query.catalog.streams.length > 0) return;
  hintAtPipe(query, terminal);
  throw noFiles(query, terminal);
}

export function noFiles({ catalog, request }: LogQuery, terminal: Terminal): Failure {
  const causes = [
    request.nameFormat === undefined ? [] : `match --name ${request.nameFormat}`,
    (request.duration ?? request.since ?? request.until) === undefined ? [] : 'fall in the time window',
  ].flat();
  const problem = causes.length > 0 ? `No log files ${causes.join(' and ')}.` : 'No log files were found.';
  const holdings = catalog.directories.map(({ path }) => describeDirectory(path, request.recursive ?? false));
  return new Failure([problem, ...holdings].join(' '), terminal.hasLostData ? EXIT.trouble : EXIT.nothingFound);
}

function describeDirectory(path: string, isRecursive: boolean): string {
  const entries = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  if (entries.length === 0) return `${path} is empty.`;
  const names = entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : '')).sort();
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  const hint =
    !isRecursive && entries.some((entry) => entry.isDirectory()) ? ' Add --recursive to look in its folders.' : '';
  return `${path} holds ${names.slice(0, NAMES_SHOWN).join(', ')}${more}.${hint}`;
}

/** Names the fields and levels that no entry had, and then the series that lack them. `isEmpty` says that nothing matched. */
export function explainUnseen(query: LogQuery, terminal: Notes, isEmpty: boolean): void {
  const { census, paths, level, comparisons } = query.filter;
  if (!census.hasEntries) {
    if (isEmpty && (query.request.since ?? query.request.until) !== undefined)
      terminal.note('No entries fall in the time window.');
    return;
  }
  const noteLack = (key: string, what: string): void => {
    terminal.note(`No ${census.isProven(key) ? '' : 'matching '}entry has ${what}`);
    query.blindSpots.skip(key);
  };
  for (const path of new Set(paths.filter((path) => census.unseen.has(path)))) {
    const nearest = census.nearestTo(path);
    // The few entries of a tail may well lack a field that others have.
    if (!isEmpty && nearest === undefined && !query.hasReadAll) continue;
    const advice =
      nearest === undefined
        ? 'See get-logs inspect for the fields, and --line-format.'
        : `Did you mean "${nearest}"? See get-logs inspect for the fields.`;
    noteLack(path, `a field "${path}". ${advice}`);
  }
  for (const text of isEmpty ? [query.request.where ?? []].flat() : []) explainWhere(String(text), query, terminal);
  explainUnits(query, terminal);
  for (const word of isEmpty ? query.filter.levelWords : []) {
    const key = levelWordKey(word);
    if (census.unseen.has(key) && census.isProven(key)) terminal.note(describeUnknownLevel(word));
  }
  if (isEmpty && census.unseen.has(ANY_LEVEL))
    noteLack(ANY_LEVEL, 'a level that --level knows. See get-logs inspect, and --level-key or --line-format.');
  // With other filters, a prefilter may have passed over the entries that have the level.
  else if (isEmpty && census.unseen.has(ASKED_LEVEL))
    terminal.note(
      `No ${query.filter.soughtTexts.length + comparisons.length > 0 ? 'matching ' : ''}entry has level ${level} or worse.`,
    );
  explainBlindSpots(query, terminal);
}

/** A value compares with an operand only if both have a unit of one kind, or neither has. */
function explainUnits({ filter }: LogQuery, terminal: Notes): void {
  for (const comparison of filter.comparisons) {
    const { path, operator = '', operand } = comparison;
    if (!/^[<>=]/.test(operator)) continue;
    const example = filter.unitsMet.get(comparison) ?? filter.census.examples.get(path);
    const [held, asked] = [quantityOf(example), quantityOf(operand)];
    const mended = (value: string): string => `'${path}${operator}${value}'`;
    if (held && (asked ? asked.unit !== held.unit : !Number.isNaN(numberOf(operand)))) {
      const withUnit = `${Number.parseFloat(operand)}${held.unit === 'ms' ? 'ms' : 'B'}`;
      terminal.note(
        `"${path}" holds values with a unit, such as ${example}, which do not compare with ${operand}. Give a unit like theirs, as in ${mended(withUnit)}.`,
      );
    } else if (asked && !Number.isNaN(numberOf(example)))
      terminal.note(
        `"${path}" holds numbers without a unit, which do not compare with ${operand}. Leave it out, as in ${mended(String(asked.amount))} if they are ${asked.unit}.`,
      );
  }
}

/** With -w, everything after the operator is one value, which is often not what was meant. */
function explainWhere(text: string, { filter }: LogQuery, terminal: Notes): void {
  const { path, operator, operand } = parseWhere(text);
  const quoted = (expression: string): string => `-W '${expression.replaceAll("'", "'\\''")}'`;
  const isOperatorInPath = !operator && /\s|\(/.test(path);
  if (
    isOperatorInPath ||
    /\s(?:and|or)\s|&&|\|\||^\(.*\)$|\s[\w.]+[=<>~]/i.test(operand) ||
    /^(?:not\s|\()/i.test(path)
  )
    terminal.note(
      `-w takes one condition, and all after its operator is the value. For an expression, use ${quoted(text)}.`,
    );
  else if (operator === '=' && /[*?]/.test(operand))
    terminal.note(
      `-w takes "${operand}" literally. For a wildcard, use ${quoted(`${quoteValue(path)} like ${quoteValue(operand.replace(/[*?]+/g, '<*>'))}`)}.`,
    );
  else if (
    operator &&
    !operator.endsWith('~') &&
    Number.isNaN(numberOf(operand)) &&
    !quantityOf(operand) &&
    typeof filter.census.examples.get(path) === 'number'
  )
    terminal.note(
      `"${path}" holds numbers, but "${operand}" is text. For several values or a range, use -W, as in ${quoted(`${path} in (1, 2) or ${path}>=5`)}.`,
    );
}

/** Says only what it has not said before, so following can call it again and again. */
export function explainBlindSpots(query: LogQuery, terminal: Notes): void {
  terminal.noteUntimedFiles?.();
  for (const { message } of query.blindSpots.take()) terminal.note(message);
}

export function explainPoll(query: LogQuery, terminal: Terminal, isFirst: boolean): void {
  if (isFirst && query.request.after === undefined) explainUnseen(query, terminal, query.filter.census.unseen.size > 0);
  else explainBlindSpots(query, terminal);
}

export function explainWaiting(query: LogQuery, terminal: Terminal): void {
  if (query.groups.length > 0) return;
  terminal.note(terminal.hasLostData ? 'Waiting for it.' : `${noFiles(query, terminal).message} Waiting for some.`);
}
