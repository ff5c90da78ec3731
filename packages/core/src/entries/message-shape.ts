/** Stands for any text, also none, in a shape or a pattern. */
export const VARIABLE = '<*>';

/** How many characters of a line are looked at. */
const MAX_LENGTH = 500;

// What a character is, as bits, so that one pass over a word tells what it holds.
const LETTER = 1;
const DIGIT = 2;
const DOT = 4;
const SLASH = 8;
const AT = 16;
const SPACE = 32;
const PUNCTUATION = 64;
const ENDS_WORD = SPACE | PUNCTUATION;

const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/\s/.test(character)) return SPACE;
  if (/[=,;:()[\]{}<>"'`|*]/.test(character)) return PUNCTUATION;
  if (/\d/.test(character)) return DIGIT;
  if (/[/\\]/.test(character)) return SLASH;
  if (character === '.') return DOT;
  return character === '@' ? AT : LETTER;
});

const UNIT = /(?:[KMGT]i?B|[kmg]b|kB|B|[nu\u00b5m]?s|secs?|min)(?![^\s,;.)\]])/y;
const DATE = /(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? +)?(?:(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) +)?\d+/y;
const URL_REST = /:\/\/[^\s"'<>)\],]*/y;
const PATH_REST = /[^\s"'<>()[\],:;]*/y;
const PORT = /:\d/y;
const REQUEST = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS) \//;

function kindAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code < 128) return ASCII_KINDS[code] as number;
  if (/\s/.test(text.charAt(index))) return SPACE;
  // Scripts from here on put no space around a number, which must not take the sentence with it.
  return code >= 0x2e80 ? PUNCTUATION : LETTER;
}

/** Where a sticky expression ends if it matches at `index`, or else 0. */
function endOf(expression: RegExp, text: string, index: number): number {
  expression.lastIndex = index;
  return expression.test(text) ? expression.lastIndex : 0;
}

/** Where the variable ends that starts with the word from `start` to `end`, or 0 if the word is fixed text. */
function variableEnd(line: string, start: number, end: number, kinds: number): number {
  const next = end < line.length ? line[end] : ' ';
  if (next === ':') {
    const url = endOf(URL_REST, line, end);
    if (url) return url;
    if (kinds & DOT && endOf(PORT, line, end)) return end;
  }
  if (kinds & SLASH) {
    const word = line.slice(start, end);
    // One slash between plain words, as in `read/write`, makes no path.
    if (kinds & (DIGIT | DOT) || /^[/\\].|[/\\].*[/\\]/.test(word)) return endOf(PATH_REST, line, end);
  }
  if (kinds & DIGIT) {
    const isName = kindAt(line, start) === LETTER && (next === '=' || (next === '(' && line[end + 1] === ')'));
    if (isName) return 0;
    return (next === ' ' && endOf(UNIT, line, end + 1)) || (line[end - 1] === '.' ? end - 1 : end);
  }
  if (kinds & AT && kinds & DOT) return end;
  return end - start === 3 && line.charCodeAt(start) < 97 ? endOf(DATE, line, start) : 0;
}

/** Whether the text between two variables only separates the items of a list, or the parts of an address or a time. */
function onlySeparates(line: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const character = line[at];
    if (character !== ' ' && character !== ',' && character !== ':') return false;
  }
  return true;
}

/**
 * A line with what is plainly variable masked: words with a digit, quantities, dates, paths and addresses.
 * A run of variables becomes one. As a pattern, the shape matches the line.
 */
export function shapeOf(firstLine: string): string {
  const line = firstLine.trim();
  if (line.length <= MAX_LENGTH) return masked(line);
  // Half a word or half a surrogate pair is no fixed text.
  const shape = masked(
    line
      .slice(0, MAX_LENGTH)
      .replace(/(?:\s\S{0,40}|[\ud800-\udbff])$/, '')
      .trimEnd(),
  );
  return shape.endsWith(VARIABLE) ? shape : shape + VARIABLE;
}

function masked(line: string): string {
  // A request's route is all that such a line says, so its segments are judged one by one.
  const routeEnd = REQUEST.test(line) ? line.search(/(?<=\/\S*)[\s?]|$/) : 0;
  let shape = '';
  let copied = 0;
  let afterVariable = false;
  let at = 0;
  while (at < line.length) {
    const start = at;
    const endsWord = at < routeEnd ? ENDS_WORD | SLASH : ENDS_WORD;
    let kinds = kindAt(line, at++);
    if (kinds === SPACE) {
      while (at < line.length && kindAt(line, at) === SPACE) at++;
      if (at - start === 1 && line.charCodeAt(start) === 32) continue;
      shape += `${line.slice(copied, start)} `;
      copied = at;
      afterVariable = false;
      continue;
    }
    if (kinds & endsWord) continue;
    for (; at < line.length; at++) {
      const kind = kindAt(line, at);
      if (kind & endsWord || at === routeEnd) break;
      kinds |= kind;
    }
    const isQuery = start === routeEnd && line[start] === '?';
    const end = isQuery ? endOf(PATH_REST, line, at) : variableEnd(line, start, at, kinds);
    if (!end) continue;
    if (!afterVariable || !onlySeparates(line, copied, start)) shape += line.slice(copied, start) + VARIABLE;
    afterVariable = true;
    copied = end;
    at = end;
  }
  return shape + line.slice(copied);
}
