export type Fields = Record<string, unknown>;

/** Deeper values would overflow the stack of whatever walks or prints them. */
export const DEEPEST_NESTING = 500;
export const TOO_DEEP = Symbol('too deep');

const PLAIN = 0;
const HAS_LONG_INTEGER = 1;
const IS_TOO_DEEP = 2;

/** Like JSON.parse, but integers that a double would round stay exact, as strings. Malformed text gives undefined. */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const finding = inspect(value, 0);
  if (finding === PLAIN) return value;
  return finding & IS_TOO_DEEP ? TOO_DEEP : JSON.parse(quoteLongIntegers(text));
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

function inspect(value: unknown, depth: number): number {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER ? HAS_LONG_INTEGER : PLAIN;
  if (typeof value !== 'object' || value === null) return PLAIN;
  if (depth >= DEEPEST_NESTING) return IS_TOO_DEEP;
  let finding = PLAIN;
  if (Array.isArray(value)) {
    for (const item of value) finding |= inspect(item, depth + 1);
    return finding;
  }
  for (const key in value) {
    const member = (value as Fields)[key];
    if (typeof member !== 'string') finding |= inspect(member, depth + 1);
  }
  return finding;
}

function quoteLongIntegers(json: string): string {
  let inString = false;
  return json.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') inString = !inString;
    return !inString && /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  });
}
