// Levels outside the keys that loggers keep for them. Data may lie there too, so only a level's usual name counts.

import { type Fields, isObject } from './json';
import { type Level, levelOfWord } from './levels';

const LEVEL_NAME =
  /^(?:trace|silly|verbose|debug|info|information|notice|warn|warning|error|critical|fatal|alert|emerg|emergency)$/i;
const LEVEL_KEY = /^(?:log_?)?level(?:_?name)?$/i;
const MOST_WRAPPERS = 2;

/** Datadog's `status`, which elsewhere holds an HTTP status or an outcome such as `ok` or `success`. */
export function levelOfStatus(value: unknown): Level | null {
  return isLevelName(value) ? levelOfWord(value) : null;
}

/** The path of a level inside any wrapper, such as `context.level`. */
export function nestedLevelPath(record: Fields, wrappersLeft = MOST_WRAPPERS): string | undefined {
  for (const wrapper in record) {
    const inner = record[wrapper];
    if (!isObject(inner)) continue;
    const key = levelKeyOf(inner) ?? (wrappersLeft > 1 ? nestedLevelPath(inner, wrappersLeft - 1) : undefined);
    if (key !== undefined) return `${wrapper}.${key}`;
  }
  return undefined;
}

function levelKeyOf(fields: Fields): string | undefined {
  for (const key in fields) if (LEVEL_KEY.test(key) && isLevelName(fields[key])) return key;
  return undefined;
}

function isLevelName(value: unknown): value is string {
  return typeof value === 'string' && LEVEL_NAME.test(value);
}
