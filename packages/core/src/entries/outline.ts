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

/** `chosen` are the paths and values to show in place of its own fields. */
export function outlineOf({ parsed }: LogRecord, chosen?: [path: string, value: unknown][]): Outline {
  const { message, stored, timeKey, levelKey, messageKey } = parsed;
  const lineEnd = message.indexOf('\n');
  const outline: Outline = { headline: lineEnd < 0 ? message : message.slice(0, lineEnd), pairs: '', details: [] };
  if (lineEnd >= 0) addDetails(outline, message.slice(lineEnd + 1));
  if (chosen) for (const [path, value] of chosen) addField(outline, path, value, 0);
  else
    for (const key in stored)
      if (key !== timeKey && key !== levelKey && key !== messageKey) addField(outline, key, stored[key], 0);
  outline.pairs = outline.pairs.slice(1);
  return outline;
}

function addField(outline: Outline, path: string, value: unknown, depth: number): void {
  if (typeof value === 'string') {
    if (value.includes('\n') && value.trimEnd().includes('\n'))
      addDetails(outline, /(?:^|\.)stack$/.test(path) ? value : `${path}: ${value}`);
    else outline.pairs += /[\s"=]|^$/.test(value) ? ` ${path}=${JSON.stringify(value)}` : ` ${path}=${value}`;
  } else if (typeof value !== 'object' || value === null) {
    if (value !== undefined) outline.pairs += ` ${path}=${value}`;
  } else {
    const keys = Array.isArray(value) || depth === DEEPEST_FLATTENED ? [] : Object.keys(value);
    if (keys.length === 0) outline.pairs += ` ${path}=${textOf(value)}`;
    for (const key of keys) addField(outline, `${path}.${key}`, (value as Record<string, unknown>)[key], depth + 1);
  }
}

function addDetails({ details }: Outline, text: string): void {
  for (const line of text.trimEnd().split(/\r?\n/)) details.push(line);
}
