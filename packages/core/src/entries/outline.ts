// The text of an entry as people read it, apart from any colours or columns.

import { textOf } from '../formats/fields/json';
import type { LogRecord } from './row';

export interface Outline {
  /** The first line of its message. */
  headline: string;
  /** Its fields of one line, as `key=value` with spaces between. */
  pairs: string;
  /** The rest of its message, and then its stacks and other fields of several lines. */
  details: string[];
}

/** Objects that lie deeper are shown as JSON. */
export const DEEPEST_FLATTENED = 4;

/** The rank of a pair, where the lowest come first; or undefined to leave it out. */
export type PairOrder = (path: string, text: string, headline: string) => number | undefined;

interface Draft {
  message: string;
  headline: string;
  /** For each rank, its pairs so far, each after a space. */
  pairs: string[];
  details: string[];
  order: PairOrder | undefined;
}

/** `chosen` are the paths and values to show in place of its own fields. */
export function outlineOf(
  { parsed }: LogRecord,
  chosen?: [path: string, value: unknown][],
  order?: PairOrder,
): Outline {
  const { message, stored, timeKey, levelKey, messageKey } = parsed;
  const lineEnd = message.indexOf('\n');
  const headline = lineEnd < 0 ? message : message.slice(0, lineEnd);
  const draft: Draft = { message, headline, pairs: [''], details: [], order };
  if (lineEnd >= 0) addDetails(draft, message.slice(lineEnd + 1));
  if (chosen) for (const [path, value] of chosen) addField(draft, path, value, 0);
  else
    for (const key in stored)
      if (key !== timeKey && key !== levelKey && key !== messageKey) addField(draft, key, stored[key], 0);
  return { headline, pairs: (order ? draft.pairs.join('') : draft.pairs[0]).slice(1), details: draft.details };
}

function addField(draft: Draft, path: string, value: unknown, depth: number): void {
  if (typeof value === 'string') {
    if (!value.includes('\n') || !value.trimEnd().includes('\n'))
      addPair(draft, path, /[\s"=]|^$/.test(value) ? JSON.stringify(value) : value);
    else if (!/(?:^|\.)stack$/.test(path)) addDetails(draft, `${path}: ${value}`);
    // winston has an uncaught error's stack in its message too.
    else if (!draft.message.includes(value.trim())) addDetails(draft, value);
  } else if (typeof value !== 'object' || value === null) {
    if (value !== undefined) addPair(draft, path, String(value));
  } else {
    const keys = Array.isArray(value) || depth === DEEPEST_FLATTENED ? [] : Object.keys(value);
    if (keys.length === 0) addPair(draft, path, textOf(value));
    for (const key of keys) addField(draft, `${path}.${key}`, (value as Record<string, unknown>)[key], depth + 1);
  }
}

function addPair({ pairs, order, headline }: Draft, path: string, text: string): void {
  const rank = order ? order(path, text, headline) : 0;
  if (rank !== undefined) pairs[rank] = `${pairs[rank] ?? ''} ${path}=${text}`;
}

function addDetails({ details }: Draft, text: string): void {
  for (const line of text.trimEnd().split(/\r?\n/)) details.push(line);
}
