// Objects as Node's `util.inspect` prints them: `console.log` of an object, and winston's `prettyPrint`.

import { DEEPEST_NESTING, type Fields, isObject, setField } from './json';
import { numberOrText } from './logfmt';

const SPACE = /\s*/y;
/** Made where it is used, since a Unicode property takes long to load. */
const bareKey = (): RegExp => /([\p{L}\p{N}_$]+):|\[([\w$]+)\]:/uy;
const SYMBOL_KEY = /\[?Symbol\([^\n)]{0,200}\)\]?:/y;
/** What may stand before a bracket: `User `, `Map(2) `, `<ref *1> `, `[Object: null prototype] `. */
const TYPE_NAME = /(?:<ref \*\d+> )?(?:[\w$]+(?:\(\d+\))? (?:\[\w+\] )?|\[\w+: null prototype\] )?(?=[{[])/y;
/** `[Object]`, `[Function: f]`, `[Circular *1]`, `[Error: lost]`. An array of this kind would have a space first. */
const PLACEHOLDER = /\[[A-Za-z]/y;
const ERROR_START = /(?:<ref \*\d+> )?(?:[\w$.]*(?:Error|Exception)\b|[\w$.]+(?: \[\w+\])?: )/y;
const FRAME = /[ \t]+(?:at |\.\.\. \d+ lines? matching)/y;
const NEXT_MEMBER = /\n\s{0,1000}(?:[}\]]|(?:[\w$]+|'[^'\n]{0,200}'|\[?Symbol\([^\n)]{0,200}\)\]?): )/y;
const CUT_SHORT = /\.\.\. \d+ more characters?/y;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|(.))/g;
const ESCAPED: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', null],
]);
const MALFORMED = Symbol('malformed');

/** Undefined unless the text is one such object. What JSON has no type for, such as a Date or an Error, stays text. */
export function parseInspected(text: string): Fields | undefined {
  const value = new InspectedParser(text).parse();
  return isObject(value) ? value : undefined;
}

class InspectedParser {
  readonly #text: string;
  readonly #lastLineEnd: number;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    this.#lastLineEnd = text.lastIndexOf('\n');
  }

  parse(): unknown {
    if (!/^\s*(?:<ref \*\d+> )?\{/.test(this.#text)) return MALFORMED;
    const value = this.#value(0);
    return this.#peek() === undefined ? value : MALFORMED;
  }

  #value(depth: number): unknown {
    if (depth >= DEEPEST_NESTING) return MALFORMED;
    if (isQuote(this.#peek())) return this.#strings();
    const start = this.#at;
    if (this.#take(TYPE_NAME) && !this.#sees(PLACEHOLDER))
      return this.#text[this.#at] === '{' &&
        !this.#text.startsWith('Map(', start) &&
        !this.#text.startsWith('Set(', start)
        ? this.#object(depth)
        : this.#list(depth);
    this.#at = start;
    const isError = this.#sees(ERROR_START);
    const text = isError ? this.#error() : this.#bare();
    if (text === '') return MALFORMED;
    if (this.#peek() !== '{') return WORDS.has(text) ? WORDS.get(text) : numberOrText(text.replace(/^(-?\d+)n$/, '$1'));
    const properties = this.#object(depth);
    return isObject(properties) ? { [isError ? 'stack' : 'value']: text, ...properties } : MALFORMED;
  }

  #object(depth: number): unknown {
    const fields: Fields = {};
    const isWhole = this.#members('}', () => {
      const key = this.#take(SYMBOL_KEY) ? undefined : this.#key();
      const value = key === MALFORMED ? key : this.#value(depth + 1);
      if (typeof key === 'string') setField(fields, key, value);
      return value !== MALFORMED;
    });
    return isWhole ? fields : MALFORMED;
  }

  /** An array, a Set, or a Map, whose items become pairs. */
  #list(depth: number): unknown {
    const items: unknown[] = [];
    const isWhole = this.#members(this.#text[this.#at] === '[' ? ']' : '}', () => {
      const item = this.#value(depth + 1);
      if (item === MALFORMED) return false;
      const isPair = this.#peek() === '=' && this.#text[this.#at + 1] === '>';
      if (isPair) this.#at += 2;
      const value = isPair ? this.#value(depth + 1) : undefined;
      items.push(isPair ? [item, value] : item);
      return value !== MALFORMED;
    });
    return isWhole ? items : MALFORMED;
  }

  #members(closing: string, readMember: () => boolean): boolean {
    this.#at++;
    while (this.#peek() !== closing) {
      if (!readMember()) return false;
      if (this.#peek() === ',') this.#at++;
      else if (this.#peek() !== closing) return false;
    }
    this.#at++;
    return true;
  }

  #key(): string | typeof MALFORMED {
    if (!isQuote(this.#text[this.#at])) {
      const match = this.#take(bareKey());
      return match ? (match[1] ?? match[2]) : MALFORMED;
    }
    const key = this.#string();
    return this.#text[this.#at++] === ':' ? key : MALFORMED;
  }

  /** A long string is printed as the sum of its lines. */
  #strings(): string | typeof MALFORMED {
    for (let sum = ''; isQuote(this.#peek()); this.#at++) {
      const part = this.#string();
      if (part === MALFORMED) break;
      sum += part + (this.#take(CUT_SHORT)?.[0] ?? '');
      if (this.#peek() !== '+') return sum;
    }
    return MALFORMED;
  }

  #string(): string | typeof MALFORMED {
    const text = this.#text;
    const start = this.#at;
    for (let at = start + 1; at < text.length && text[at] !== '\n'; at += text[at] === '\\' ? 2 : 1) {
      if (text[at] !== text[start]) continue;
      this.#at = at + 1;
      return text
        .slice(start + 1, at)
        .replace(ESCAPE, (_, byte, unit, char) =>
          char === undefined ? String.fromCharCode(Number.parseInt(byte ?? unit, 16)) : (ESCAPED[char] ?? char),
        );
    }
    return MALFORMED;
  }

  /** Text up to the end of the member, past whatever is in brackets. */
  #bare(): string {
    const text = this.#text;
    const start = this.#at;
    for (let open = 0; this.#at < text.length; this.#at++) {
      const char = text[this.#at];
      const followsSpace = text[this.#at - 1] === ' ';
      if (char === '[' || char === '(') open++;
      else if (open > 0) open -= Number(char === ']' || char === ')');
      else if (char === '\n' || (followsSpace && ('{}]'.includes(char) || text.startsWith('=>', this.#at)))) break;
      else if (char === ',' && /\s/.test(text[this.#at + 1] ?? ' ')) break;
    }
    return text.slice(start, this.#at).trim();
  }

  /** An Error's message may hold anything, so it runs to the last frame of its stack, or else to the next member. */
  #error(): string {
    const text = this.#text;
    const start = this.#at;
    if (start > this.#lastLineEnd) return this.#bare();
    for (let hasFrames = false; ; ) {
      const end = text.indexOf('\n', this.#at);
      if (end < 0) break;
      this.#at = end + 1;
      if (this.#sees(FRAME)) {
        hasFrames = true;
        continue;
      }
      this.#at = end;
      if (hasFrames || (text[end - 1] === ',' && this.#sees(NEXT_MEMBER))) break;
      this.#at++;
    }
    if (text[this.#at - 1] === ',' || text[this.#at - 1] === '{') this.#at--;
    return text.slice(start, this.#at).trimEnd();
  }

  /** The next character that is not white space. */
  #peek(): string | undefined {
    this.#take(SPACE);
    return this.#text[this.#at];
  }

  #sees(token: RegExp): boolean {
    token.lastIndex = this.#at;
    return token.test(this.#text);
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at;
    const match = token.exec(this.#text);
    if (match) this.#at = token.lastIndex;
    return match;
  }
}

function isQuote(char: string | undefined): boolean {
  return char === "'" || char === '"' || char === '`';
}
