// What a search looks at: an entry's text as it is stored, and as it is shown.

import type { Row } from '../entries/row';
import { parseJson } from '../formats/fields/json';
import { stripColours } from '../text';

/** A quote that follows a word, as in `5" disk`, opens no string. */
const QUOTED = /(?<![\w\\])"[^"\\\n]*(?:\\.[^"\\\n]*)*"/g;

/** Without colour codes, and with JSON's escapes decoded between quotes. A backslash elsewhere is shown as it is. */
export function shownText(stored: string): string {
  const text = stripColours(stored);
  return text.includes('\\') ? text.replace(QUOTED, decoded) : text;
}

function decoded(quoted: string): string {
  const value = quoted.includes('\\') ? parseJson(quoted) : undefined;
  return typeof value === 'string' ? `"${stripColours(value)}"` : quoted;
}

export function isFoundIn(row: Row, pattern: RegExp): boolean {
  const { raw } = row;
  if (isInText(raw, pattern)) return true;
  const { unwrapped } = row;
  if (unwrapped !== undefined) return isInText(unwrapped, pattern);
  // Records that span lines, as in CSV or from `console.log`, have escapes of their own.
  const record = row.keep();
  if (!record.format.recordsSpanLines || !/\\|""/.test(raw)) return false;
  return isInValue(record.message, pattern) || isInValue(record.fields, pattern);
}

function isInText(stored: string, pattern: RegExp): boolean {
  if (pattern.test(stored)) return true;
  const shown = shownText(stored);
  return shown !== stored && pattern.test(shown);
}

/** Only a value that needed an escape can differ from its stored text. */
function isInValue(value: unknown, pattern: RegExp): boolean {
  const pending = [value];
  for (const item of pending) {
    if (typeof item === 'string' && /["'\\\0-\x1f]/.test(item) && pattern.test(stripColours(item))) return true;
    if (typeof item === 'object' && item !== null) for (const inner of Object.values(item)) pending.push(inner);
  }
  return false;
}
