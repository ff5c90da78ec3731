// An entry's fields as a flat list, for its panel and for completion.

import { builtInNameOf, type LogRecord } from '../entries/row';
import { quoteValue } from '../filter/parse-filter';
import { textOf } from '../formats/fields/json';
import { fieldsInText } from '../formats/fields/message-fields';

export interface Field {
  /** For filters. No text here is made safe. */
  path: string;
  /** For people: the path, without a built-in one's colon unless the entry has a field of that name. */
  name: string;
  value: string;
  /** False for a value that was cut short. */
  isWhole: boolean;
}

const LONGEST_PATH = 2000;
const LONGEST_VALUE = 70_000;
const LONGEST_OPERAND = 2000;
const MOST_FIELDS = 300;
const DEEPEST_FIELD = 8;

export function fieldsJsonOf({ parsed, fields, file, raw }: LogRecord): string {
  const { level, message, isText } = parsed;
  const all = {
    level: level ?? undefined,
    ':message': message || undefined,
    ...(isText && fieldsInText(message.slice(0, LONGEST_VALUE))),
    ...fields,
    ':series': file.series,
  };
  if (raw.length <= LONGEST_VALUE) return JSON.stringify(all);
  // One character more than is shown tells that there was more.
  const cut = flatten(all).map(([path, text]) => [path, text.slice(0, LONGEST_VALUE + 1)]);
  return JSON.stringify(Object.fromEntries(cut));
}

export function fieldsOf({ fieldsJson }: { fieldsJson: string }): Field[] {
  const fields = JSON.parse(fieldsJson);
  return flatten(fields).map(([path, text]) => {
    const value = text.slice(0, LONGEST_VALUE);
    const builtIn = builtInNameOf(path) ?? path;
    return { path, name: Object.hasOwn(fields, builtIn) ? path : builtIn, value, isWhole: value === text };
  });
}

/** Keeps the entries that have this field's value. */
export function filterForField({ path, value }: Field): string {
  const operator = value.length > LONGEST_OPERAND ? ' contains ' : '=';
  return `${quoteValue(path)}${operator}${quoteValue(value.slice(0, LONGEST_OPERAND))}`;
}

function flatten(fields: object): [path: string, text: string][] {
  const flat: [string, string][] = [];
  const add = (path: string, value: unknown, depth: number): void => {
    if (flat.length === MOST_FIELDS || value === undefined) return;
    const members = typeof value === 'object' && value !== null && depth < DEEPEST_FIELD ? Object.entries(value) : [];
    for (const [key, member] of members) add(`${path}.${key}`, member, depth + 1);
    if (members.length === 0) flat.push([path.slice(0, LONGEST_PATH), textOf(value)]);
  };
  for (const [key, value] of Object.entries(fields)) add(key, value, 1);
  return flat;
}
