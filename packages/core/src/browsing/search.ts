import type { Expression } from '../filter/expression';
import { withoutPosixClasses } from '../filter/pattern-source';
import { escapeRegExp } from '../text';

const PAIR = /^([\w.]+)=([^\s|]*)$/;

/** As in less: a pattern in lower case matches any case. Text that is no pattern is taken literally. */
export function patternOfSearch(text: string): RegExp {
  const flags = /[A-Z]/.test(text.replace(/\\./g, '')) ? 'm' : 'im';
  try {
    return new RegExp(withoutPosixClasses(text), flags);
  } catch {
    return new RegExp(escapeRegExp(text), flags);
  }
}

/** A field is shown as `key=value` however it is stored, so a search for that finds the field too. */
export function expressionOfSearch(text: string): Expression {
  const pattern = patternOfSearch(text);
  const [, path, value] = PAIR.exec(pattern.source) ?? [];
  const inText: Expression = { kind: 'text', pattern };
  if (path === undefined || /^[*+?{]/.test(value)) return inText;
  return { kind: 'or', parts: [inText, { kind: 'field', comparison: { path, operator: '~', operand: `^${value}` } }] };
}
