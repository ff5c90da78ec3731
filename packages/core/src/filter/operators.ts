// The one table of operators. The parsers of `where` and `filter`, and their hints, follow from it.

import { escapeRegExp } from '../text';
import { likeTest } from './like';
import { withoutPosixClasses } from './pattern-source';

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=' | '~' | '!~' | 'contains' | 'like';

/** Whether a value passes, given by how much it exceeds the operand. */
export type OrderTest = (difference: number) => boolean;

type Meaning =
  | { kind: 'equality' }
  | { kind: 'order'; accepts: OrderTest }
  /** These test the value's text. The operand of a `pattern` is a regular expression. */
  | { kind: 'pattern' | 'text'; testFor(operand: string): (text: string) => boolean };

interface Spelling {
  alias?: string;
  /** Only `filter` takes a word. It may follow `not`, and be in any letter case. */
  isWord?: boolean;
}

// biome-ignore format: a table, one operator to a row
const OPERATORS: Record<Operator, Spelling & (Meaning | { kind: 'negation'; of: Operator })> = {
  '=': { kind: 'equality', alias: '==' },
  '!=': { kind: 'negation', of: '=' },
  '<': { kind: 'order', accepts: (difference) => difference < 0 },
  '<=': { kind: 'order', accepts: (difference) => difference <= 0 },
  '>': { kind: 'order', accepts: (difference) => difference > 0 },
  '>=': { kind: 'order', accepts: (difference) => difference >= 0 },
  '~': { kind: 'pattern', alias: '=~', testFor: patternTest },
  '!~': { kind: 'negation', of: '~' },
  contains: { kind: 'text', isWord: true, testFor: (operand) => (text) => text.includes(operand) },
  like: { kind: 'text', isWord: true, testFor: likeTest },
};

const NAMES = Object.keys(OPERATORS) as Operator[];
export const WORD_OPERATORS = NAMES.filter((name) => OPERATORS[name].isWord);
export const SYMBOL_OPERATORS = NAMES.filter((name) => !OPERATORS[name].isWord);

const SYMBOLS = SYMBOL_OPERATORS.flatMap((name) => [name, OPERATORS[name].alias ?? []].flat());
/** For regular expressions: any symbol, the longest first, and the inside of a class of their characters. */
export const SYMBOL_SOURCE = SYMBOLS.toSorted((a, b) => b.length - a.length)
  .map(escapeRegExp)
  .join('|');
export const SYMBOL_CHARACTERS = SYMBOLS.join('').replace(/[\\\]^-]/g, '\\$&');

/** A value that starts so is the rest of a mistyped symbol, as in `=>`, `<>` or `===`. */
export const REST_OF_SYMBOL = /^[=<>]/;

export function operatorOf(spelled: string): Operator {
  return NAMES.find((name) => OPERATORS[name].alias === spelled) ?? (spelled as Operator);
}

/** The operator that this one negates, if any. */
export function negatedBy(operator: Operator): Operator | undefined {
  const row = OPERATORS[operator];
  return row.kind === 'negation' ? row.of : undefined;
}

/** A negation gives the meaning of what it negates, since the tree holds it as `not` around that. */
export function meaningOf(operator: Operator): Meaning {
  const row = OPERATORS[operator];
  return row.kind === 'negation' ? meaningOf(row.of) : row;
}

function patternTest(operand: string): (text: string) => boolean {
  const pattern = new RegExp(withoutPosixClasses(operand));
  return (text) => pattern.test(text);
}
