// Reads a filter expression: `not` binds tightest, then `and`, which may be left out, and then `or`.

import { GetLogsError, invalidOption } from '../errors';
import { escapeRegExp } from '../text';
import { faultOf } from './condition';
import { combine, type Expression, expressionOf } from './expression';
import { type Operator, operatorOf, REST_OF_SYMBOL, SYMBOL_SOURCE, WORD_OPERATORS } from './operators';

const LONGEST_FILTER = 64 * 1024;
const DEEPEST_FILTER = 100;

const SPACE = /\s*/y;
const OR = /\|\||or(?=[\s("'!]|$)/iy;
const AND = /&&|and(?=[\s("'!]|$)/iy;
const NOT = new RegExp(String.raw`(?!${SYMBOL_SOURCE})!|not(?=[\s("'!]|$)`, 'iy');
const HAS = /has\s*\(/iy;
const OPERATOR = new RegExp(SYMBOL_SOURCE, 'y');
const WORD_OPERATOR = new RegExp(
  String.raw`(not\s+)?(in(?=\s*\()|(?:${WORD_OPERATORS.join('|')})(?=\s+[^\s)]|["']))`,
  'iy',
);
const KEYWORD = new RegExp(`^(?:and|or|not|in|has|${WORD_OPERATORS.join('|')})$`, 'i');
const WORD = new RegExp(String.raw`(?:(?!&&|\|\||${SYMBOL_SOURCE})[^\s()])+`, 'y');
const VALUE = /(?:(?!&&|\|\|)[^\s()])+/y;
const ITEM = /[^\s(),]+/y;

export function parseFilter(text: string): Expression {
  if (text.length > LONGEST_FILTER)
    throw invalidOption('filter', text.slice(0, 40), `at most ${LONGEST_FILTER} characters long`);
  return new Parser(text).parse();
}

/** Text as a value in an expression. */
export function quoteValue(text: string): string {
  const isPlain = /^:?[\w@][\w@./:+-]*$/.test(text) && !KEYWORD.test(text);
  return isPlain ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

class Parser {
  readonly #text: string;
  #at = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
  }

  parse(): Expression {
    const expression = this.#alternatives();
    if (this.#next() !== undefined) this.#fail('"and", "or" or the end, since no parenthesis is open');
    return expression;
  }

  #alternatives(): Expression {
    const parts = [this.#conjunction()];
    while (this.#take(OR)) parts.push(this.#conjunction());
    return combine('or', parts);
  }

  #conjunction(): Expression {
    const parts = [this.#factor()];
    while (this.#take(AND) || (this.#next() !== undefined && this.#next() !== ')' && !this.#sees(OR)))
      parts.push(this.#factor());
    return combine('and', parts);
  }

  #factor(): Expression {
    if (++this.#depth > DEEPEST_FILTER) this.#fail(`at most ${DEEPEST_FILTER} levels of nesting`);
    let expression: Expression;
    if (this.#take(NOT)) expression = { kind: 'not', part: this.#factor() };
    else if (this.#take(/\(/y)) expression = this.#closed(this.#alternatives());
    else if (this.#take(HAS))
      expression = this.#closed(expressionOf({ path: this.#value(ITEM, 'a field'), operand: '' }));
    else expression = this.#test();
    this.#depth--;
    return expression;
  }

  #test(): Expression {
    const expected = 'a comparison, a word or "("';
    if (this.#sees(AND) || this.#sees(OR)) this.#fail(expected);
    const path = this.#value(WORD, expected);
    const symbol = this.#take(OPERATOR)?.[0];
    if (symbol) return this.#comparison(path, operatorOf(symbol), VALUE);
    const [, negation, word] = this.#take(WORD_OPERATOR) ?? [];
    if (!word) return { kind: 'text', pattern: new RegExp(escapeRegExp(path), 'i') };
    const operator = word.toLowerCase() as Operator | 'in';
    const part = operator === 'in' ? this.#list(path) : this.#comparison(path, operator, VALUE);
    return negation ? { kind: 'not', part } : part;
  }

  #list(path: string): Expression {
    this.#take(/\(/y);
    const parts: Expression[] = [];
    do parts.push(this.#comparison(path, '=', ITEM));
    while (this.#take(/,/y));
    return this.#closed(combine('or', parts), '"," or ")"');
  }

  #comparison(path: string, operator: Operator, bare: RegExp): Expression {
    const isWord = WORD_OPERATORS.includes(operator);
    const isSpaced = /\s/.test(this.#text[this.#at] ?? '');
    const isKeyword = isSpaced && (this.#sees(AND) || this.#sees(OR));
    if (isKeyword || (!isWord && REST_OF_SYMBOL.test(this.#next() ?? ''))) this.#fail('a value');
    const start = this.#at;
    const comparison = {
      path,
      operator,
      operand: this.#value(bare, 'a value, quoted if it has a space or a parenthesis'),
    };
    // Otherwise `url~/(a|b)` would quietly be two tests.
    if (this.#text[this.#at] === '(') this.#fail('a space, or quotes around a value that has a parenthesis');
    const fault = faultOf(comparison);
    return fault === undefined ? expressionOf(comparison) : this.#fail(fault, start);
  }

  #closed(inside: Expression, expected = '")"'): Expression {
    return this.#take(/\)/y) ? inside : this.#fail(expected);
  }

  /** Between quotes, a backslash escapes only the quote and itself, so that patterns need no more of them. */
  #value(bare: RegExp, expected: string): string {
    const quote = this.#next();
    if (quote !== '"' && quote !== "'") return this.#take(bare)?.[0] ?? this.#fail(expected);
    let value = '';
    for (let at = this.#at + 1; at < this.#text.length; at++) {
      const character = this.#text[at];
      if (character === quote) {
        this.#at = at + 1;
        return value;
      }
      const isEscape = character === '\\' && (this.#text[at + 1] === quote || this.#text[at + 1] === '\\');
      value += isEscape ? this.#text[++at] : character;
    }
    return this.#fail(`a closing ${quote}`, this.#text.length);
  }

  /** The next character after any space. */
  #next(): string | undefined {
    SPACE.lastIndex = this.#at;
    SPACE.test(this.#text);
    this.#at = SPACE.lastIndex;
    return this.#text[this.#at];
  }

  #sees(pattern: RegExp): RegExpExecArray | null {
    this.#next();
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = this.#sees(pattern);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  #fail(expected: string, at = this.#at): never {
    const from = Math.max(0, at - 40);
    const shown = this.#text.slice(from, at + 30).replace(/\s/g, ' ');
    const message = `\`filter\` has an error at column ${at + 1}: expected ${expected}.\n  ${shown}\n  ${' '.repeat(at - from)}^`;
    throw new GetLogsError('INVALID_OPTION', message);
  }
}
