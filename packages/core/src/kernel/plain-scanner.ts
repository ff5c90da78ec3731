import { escapeRegExp } from '../text';
import { Finding, LineKind, type Needle, type Scanner } from './scanner';

const SPACE = /[ \t\r]*/y;
const PLAIN_STRING = /"[^"\\\0-\x1f]*"/y;
const STRING = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"/y;
const SCALAR = new RegExp(
  `${STRING.source}|true|false|null|-?(?:0|[1-9]\\d*(?!\\d))(?:\\.\\d+(?!\\d)|(?!\\.))(?:[eE][+-]?\\d+|(?![eE]))`,
  'y',
);
const DEEPEST = 32;
const FAILED = -1;

/** The Scanner in plain TypeScript: the kernel's reference, and its stand-in where WebAssembly SIMD is missing. */
export class PlainScanner implements Scanner {
  /** One character for each byte. */
  #text = '';

  load(bytes: Buffer): void {
    this.#text = bytes.toString('latin1');
  }

  countLines(): number {
    return this.#text.split('\n').length - 1;
  }

  findLines(needle: Needle): Int32Array {
    return this.findLinesWithAny([needle]);
  }

  findLinesWithAny(needles: Needle[]): Int32Array {
    const needle = new RegExp(
      needles.map(({ text }) => escapeRegExp(text)).join('|'),
      needles[0].ignoresCase ? 'i' : '',
    );
    return this.#eachLine(0, this.#text.length, (line, start) =>
      needle.test(line) ? [start, start + line.length] : [],
    );
  }

  findDisguises(places: BigUint64Array): Int32Array {
    const mindsShortEscapes = [...'"/\\'].some((character) => places[character.charCodeAt(0)] > 0n);
    const disguise = mindsShortEscapes ? /[\x1b\\]/ : /\x1b|\\u00/;
    return this.#eachLine(0, this.#text.length, (line, start) =>
      disguise.test(line) ? [start, start + line.length] : [],
    );
  }

  peekKey(key: string): Int32Array {
    const occurrence = new RegExp(`(?<=[".])${escapeRegExp(key)}"[ \\t\\r]*:[ \\t\\r]*`, 'g');
    return this.#eachLine(0, this.#text.length, (line, start) => {
      const end = start + line.length;
      const matches = [...line.matchAll(occurrence)];
      if (!line.startsWith('{"') || line.includes('\\u') || matches.length > 1) return [end, Finding.unsure, 0, 0];
      if (matches.length === 0) return [end, Finding.absent, 0, 0];
      const [{ index, 0: found }] = matches;
      const valueEnd = skip(SCALAR, line, index + found.length);
      if (valueEnd === FAILED) return [end, Finding.unsure, 0, 0];
      const isTopLevel = /^\{[^{]*(?<!\\)"$/.test(line.slice(0, index));
      return [end, isTopLevel ? Finding.topLevel : Finding.somewhere, start + index + found.length, start + valueEnd];
    });
  }

  extractKeys(keys: string[], from: number, to: number, watched: string[]): Int32Array {
    const quote = (key: string): string => `"${Buffer.from(key).toString('latin1')}"`;
    const wanted = keys.map(quote);
    const quotedWatched = watched.map(quote);
    return this.#eachLine(from, to, (line, start) => {
      const spans = new Array<number>(2 * keys.length).fill(0);
      let isRepeated = false;
      let kind: number = LineKind.object;
      const noteValue = (key: string, valueStart: number, valueEnd: number): void => {
        const at = 2 * wanted.indexOf(key);
        if (at >= 0) isRepeated ||= spans.splice(at, 2, start + valueStart, start + valueEnd)[0] !== 0;
        else if (quotedWatched.includes(key)) kind = LineKind.hasWatchedKey;
      };
      const objectEnd = /^\{[ \t\r]*"/.test(line) ? skipNested(line, 0, 0, noteValue) : FAILED;
      const isObject = objectEnd !== FAILED && /^[ \t\r]*\n?$/.test(line.slice(objectEnd));
      return [start + line.length, isObject && !isRepeated ? kind : LineKind.unsure, ...spans];
    });
  }

  borrowBuffer(): undefined {}

  returnBuffer(): void {}

  #eachLine(from: number, to: number, numbersFor: (line: string, start: number) => number[]): Int32Array {
    const numbers: number[] = [];
    for (let start = from, end = 0; start < to; start = end) {
      end = this.#text.indexOf('\n', start) + 1 || to;
      numbers.push(...numbersFor(this.#text.slice(start, end), start));
    }
    return Int32Array.from(numbers);
  }
}

function skip(token: RegExp, line: string, at: number): number {
  token.lastIndex = at;
  return token.test(line) ? token.lastIndex : FAILED;
}

function skipNested(
  line: string,
  start: number,
  depth: number,
  onMember?: (key: string, start: number, end: number) => void,
): number {
  if (depth > DEEPEST) return FAILED;
  const closing = line[start] === '{' ? '}' : ']';
  let at = skip(SPACE, line, start + 1);
  if (line[at] === closing) return at + 1;
  for (;;) {
    let key = '';
    if (closing === '}') {
      // A top-level key with an escape could be another spelling of a wanted one.
      const keyEnd = skip(depth === 0 ? PLAIN_STRING : STRING, line, at);
      if (keyEnd === FAILED) return FAILED;
      key = line.slice(at, keyEnd);
      at = skip(SPACE, line, keyEnd);
      if (line[at] !== ':') return FAILED;
      at = skip(SPACE, line, at + 1);
    }
    const end = line[at] === '{' || line[at] === '[' ? skipNested(line, at, depth + 1) : skip(SCALAR, line, at);
    if (end === FAILED) return FAILED;
    onMember?.(key, at, end);
    at = skip(SPACE, line, end);
    if (line[at] !== ',') return line[at] === closing ? at + 1 : FAILED;
    at = skip(SPACE, line, at + 1);
  }
}
