import { type Fields, noteReplaced, parseJson, setField } from './json';

const KEY = /(?<=^|\s)([\w@][\w@./-]{0,127})=/g;

/** The `key=value` pairs in a line, and how many of its characters they cover. */
export function parsePairs(line: string): { pairs: Fields; count: number; covered: number } {
  const pairs: Fields = {};
  let count = 0;
  let covered = 0;
  KEY.lastIndex = 0;
  for (let match = KEY.exec(line); match; match = KEY.exec(line)) {
    const start = KEY.lastIndex;
    const end = line[start] === '"' ? endOfQuoted(line, start) : endOfBare(line, start);
    if (Object.hasOwn(pairs, match[1])) noteReplaced(pairs, match[1], pairs[match[1]]);
    setField(pairs, match[1], decodeValue(line.slice(start, end)));
    count++;
    covered += end - match.index + 1;
    KEY.lastIndex = end;
  }
  return { pairs, count, covered };
}

/** The same as `parsePairs(line).pairs[key]`, without decoding the other values. */
export function valueOfPair(line: string, key: string): unknown {
  const lastPlace = line.lastIndexOf(`${key}=`);
  let value: string | undefined;
  for (KEY.lastIndex = 0; KEY.lastIndex <= lastPlace; ) {
    const match = KEY.exec(line);
    if (!match) break;
    const start = KEY.lastIndex;
    KEY.lastIndex = line[start] === '"' ? endOfQuoted(line, start) : endOfBare(line, start);
    if (match[1] === key) value = line.slice(start, KEY.lastIndex);
  }
  return value === undefined ? undefined : decodeValue(value);
}

/** The line without the pairs that have certain keys. */
export function withoutPairs(line: string, isLeftOut: (key: string) => boolean): string {
  let kept = '';
  let done = 0;
  KEY.lastIndex = 0;
  for (let match = KEY.exec(line); match; match = KEY.exec(line)) {
    const start = KEY.lastIndex;
    KEY.lastIndex = line[start] === '"' ? endOfQuoted(line, start) : endOfBare(line, start);
    if (!isLeftOut(match[1])) continue;
    kept += line.slice(done, match.index).replace(/ $/, '');
    done = KEY.lastIndex;
  }
  return kept + line.slice(done);
}

/** A line that starts with a pair and is mostly pairs. */
export function parseLogfmt(line: string): Fields | undefined {
  if (!/^[\w@][\w@./-]{0,127}=/.test(line)) return undefined;
  const { pairs, count, covered } = parsePairs(line);
  return count >= 2 && covered * 2 > line.length ? pairs : undefined;
}

function endOfQuoted(line: string, start: number): number {
  for (let at = start + 1; at < line.length; at++) {
    if (line[at] === '\\') at++;
    else if (line[at] === '"') return at + 1;
  }
  return line.length;
}

function endOfBare(line: string, start: number): number {
  let at = start;
  while (at < line.length && line.charCodeAt(at) > 32) at++;
  return at;
}

export function decodeValue(text: string): unknown {
  if (text[0] !== '"') return numberOrText(text);
  const unquoted = text.slice(1, text.length > 1 && text.endsWith('"') ? -1 : undefined);
  return unquoted.includes('\\') ? (parseJson(text) ?? unquoted) : unquoted;
}

/** A number only where nothing is lost by it: `007` and long ids stay text. */
export function numberOrText(text: string): number | string {
  // Most values start with a letter, and converting them is slow.
  if (text.charCodeAt(0) > 57) return text;
  const number = Number(text);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === text ? number : text;
}
