import type { Expression } from '@get-logs/core/internal';
import { escapeRegExp, withoutPosixClasses } from '@get-logs/core/internal';
import type { View } from './jobs';

const PAIR = /^([\w.]+)=([^\s|]*)$/;

/** As in less: a pattern in lower case matches any case. Text that is no pattern is taken literally. */
export function searchFor(text: string): View['search'] {
  const flags = /[A-Z]/.test(text.replace(/\\./g, '')) ? 'm' : 'im';
  try {
    return { text, pattern: new RegExp(withoutPosixClasses(text), flags) };
  } catch {
    return { text, pattern: new RegExp(escapeRegExp(text), flags) };
  }
}

/** A field is shown as `key=value` however it is stored, so a search for that finds the field too. */
export function expressionOfSearch({ pattern }: NonNullable<View['search']>): Expression {
  const [, path, value] = PAIR.exec(pattern.source) ?? [];
  const inText: Expression = { kind: 'text', pattern };
  if (path === undefined || /^[*+?{]/.test(value)) return inText;
  return { kind: 'or', parts: [inText, { kind: 'field', comparison: { path, operator: '~', operand: `^${value}` } }] };
}
