// Why there was nothing to show, or less than there might have been.

import { readdirSync } from 'node:fs';
import { type LogQuery, noteUnseen } from '@get-logs/core/internal';
import { EXIT, Failure } from '../failure';
import { formatWall } from './clock';
import type { Terminal } from './terminal';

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
    [request.exclude ?? []].flat().length === 0 ? [] : `are left by --exclude ${request.exclude}`,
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
export function explainUnseen(query: LogQuery, terminal: Terminal, isEmpty: boolean): void {
  noteUnseen(query, isEmpty, (message) => terminal.note(message));
  if (query.filter.census.hasEntries) explainBlindSpots(query, terminal);
}

/** `count` is how many patterns or causes are new, and `first` the time of the first matching entry. */
export function explainNewSince(query: LogQuery, terminal: Terminal, noun: string, count: number, first: number): void {
  const { newSince, settings } = query;
  if (newSince === undefined || first === Infinity) return;
  const time = formatWall(settings.zone.toWall(newSince));
  if (count === 0) terminal.note(`No ${noun} is new since ${time}.`);
  else if (first >= newSince)
    terminal.note(
      `No ${noun === 'cause' ? 'error' : 'matching entry'} is older than ${time}, so every ${noun} is new.`,
    );
}

/** Says only what it has not said before, so following can call it again and again. */
export function explainBlindSpots(query: LogQuery, terminal: Terminal): void {
  terminal.noteUntimedFiles();
  for (const { message } of query.blindSpots.take()) terminal.note(message);
  const repeatNote = query.repeatWatcher.take();
  if (repeatNote !== undefined) terminal.note(repeatNote);
}

export function explainPoll(query: LogQuery, terminal: Terminal, isFirst: boolean): void {
  if (isFirst && query.request.after === undefined) explainUnseen(query, terminal, query.filter.census.unseen.size > 0);
  else explainBlindSpots(query, terminal);
}

export function explainWaiting(query: LogQuery, terminal: Terminal): void {
  if (query.groups.length > 0) return;
  terminal.note(terminal.hasLostData ? 'Waiting for it.' : `${noFiles(query, terminal).message} Waiting for some.`);
}
