export type Fields = Record<string, unknown>;

/** Deeper values would overflow the stack of whatever walks or prints them. */
export const DEEPEST_NESTING = 500;
export const TOO_DEEP = Symbol('too deep');

/** Where a record that repeats keys has the first value of each. Under the keys themselves it has the last. */
const FIRST_VALUES = Symbol('first values');
/** `"t":0,` */
const SHORTEST_MEMBER = 6;

/**
 * Like JSON.parse, but integers that a double would round stay exact, as strings, and so do the `NaN` and `Infinity`
 * that Python writes. Malformed text gives undefined.
 */
export function parseJson(text: string): unknown {
  const value = parseStrictly(text);
  if (value === undefined) return /^\s*[{[].*?(?:NaN|Infinity)/s.test(text) ? parseQuoted(text) : undefined;
  const least = leastLength(value, 0);
  if (!Number.isFinite(least)) return parseQuoted(text);
  if (text.length - least >= SHORTEST_MEMBER) noteRepeatedKeys(text, value);
  return value;
}

export function firstValuesOf(record: Fields): Fields | undefined {
  return (record as { [FIRST_VALUES]?: Fields })[FIRST_VALUES];
}

/** Notes a value of `key` that a later one replaces. */
export function noteReplaced(record: Fields, key: string, value: unknown): void {
  if (!firstValuesOf(record)) Object.defineProperty(record, FIRST_VALUES, { value: {} });
  const firstValues = firstValuesOf(record) as Fields;
  if (!Object.hasOwn(firstValues, key)) setField(firstValues, key, value);
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value at a dotted path, through nested and literally dotted keys alike. */
export function lookUp(container: unknown, path: string): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  if (Array.isArray(container) && path === 'length') return undefined;
  if (Object.hasOwn(container, path)) return (container as Fields)[path];
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const key = path.slice(0, dot);
    const value = Object.hasOwn(container, key) ? lookUp((container as Fields)[key], path.slice(dot + 1)) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Assignment would take `__proto__` for the prototype. */
export function setField(fields: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') fields[key] = value;
  else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
}

export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseQuoted(text: string): unknown {
  const quoted = quoteOddNumbers(text);
  const value = parseStrictly(quoted);
  if (isTooDeep(value, 0)) return TOO_DEEP;
  noteRepeatedKeys(quoted, value);
  return value;
}

/**
 * No JSON text for the value is shorter than this, so a text that is hardly longer has no room for a repeated key.
 * Infinite if the value is too deep or has a long integer.
 */
function leastLength(value: unknown, depth: number): number {
  if (typeof value === 'string') return value.length + 2;
  if (typeof value === 'number') return leastDigits(Math.abs(value));
  if (typeof value !== 'object' || value === null) return 4;
  if (depth >= DEEPEST_NESTING) return Infinity;
  let length = 1;
  if (Array.isArray(value)) {
    for (const item of value) length += leastLength(item, depth + 1) + 1;
    return length;
  }
  for (const key in value) {
    const member = (value as Fields)[key];
    length += key.length + 4 + (typeof member === 'string' ? member.length + 2 : leastLength(member, depth + 1));
  }
  return length;
}

function leastDigits(size: number): number {
  if (size > Number.MAX_SAFE_INTEGER) return Infinity;
  // Thousands may be written with an exponent.
  if (Number.isInteger(size / 1000)) return 1;
  let digits = Number.isInteger(size) ? 1 : 3;
  for (let limit = 10; limit <= size; limit *= 10) digits++;
  return digits;
}

function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= DEEPEST_NESTING || Object.values(value).some((member) => isTooDeep(member, depth + 1));
}

function quoteOddNumbers(json: string): string {
  let inString = false;
  return json.replace(/\\.|"|-?\d[\d.eE+-]*|NaN|-?Infinity/g, (token) => {
    if (token === '"') inString = !inString;
    const isOdd = /^-?\d{16,}$/.test(token) ? !Number.isSafeInteger(Number(token)) : /^-?[NI]/.test(token);
    return isOdd && !inString ? `"${token}"` : token;
  });
}

/** `json` is valid, and `record` is its value. */
function noteRepeatedKeys(json: string, record: unknown): void {
  if (!isObject(record) || mostKeysIn(json) <= countKeys(record)) return;
  const texts = new Map<string, string>();
  for (const [key, text] of membersOf(json)) {
    const first = texts.get(key);
    if (first === undefined) texts.set(key, text);
    else if (!Object.hasOwn(firstValuesOf(record) ?? {}, key)) {
      const value = JSON.parse(quoteOddNumbers(first));
      noteReplaced(record, key, isTooDeep(value, 1) ? first : value);
    }
  }
}

/** Counts the colons that could follow a key. */
function mostKeysIn(json: string): number {
  let count = 0;
  for (let at = json.indexOf(':'); at >= 0; at = json.indexOf(':', at + 1)) if (json.charCodeAt(at - 1) <= 34) count++;
  return count;
}

function countKeys(value: object): number {
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item === 'object' && item !== null) count += countKeys(item);
    return count;
  }
  for (const key in value) {
    const member = (value as Fields)[key];
    count += typeof member === 'object' && member !== null ? 1 + countKeys(member) : 1;
  }
  return count;
}

/** The key, and the text of the value, of each member of a valid object. */
function membersOf(json: string): [key: string, text: string][] {
  const members: [string, string][] = [];
  let start = json.indexOf('{') + 1;
  let colon = 0;
  for (let at = start, depth = 0; depth >= 0; at++) {
    const char = json[at];
    if (char === '"') for (at++; json[at] !== '"'; at++) at += Number(json[at] === '\\');
    else if (char === '{' || char === '[') depth++;
    else if (char === '}' || char === ']') depth--;
    else if (char === ':' && depth === 0) colon = at;
    if (depth < 0 || (char === ',' && depth === 0)) {
      members.push([JSON.parse(json.slice(start, colon)), json.slice(colon + 1, at)]);
      start = at + 1;
    }
  }
  return members;
}
