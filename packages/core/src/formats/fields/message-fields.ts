// The fields that the message of a text entry holds.

import { type Fields, isObject, lookUp, parseJson } from './json';
import { parsePairs } from './logfmt';

/** Text loggers append their fields to the message, as JSON or as `key=value` pairs. */
export function fieldsInText(message: string): Fields {
  return { ...parsePairs(message).pairs, ...objectIn(message) };
}

export function lookUpInText(message: string, path: string): unknown {
  const value = lookUp(objectIn(message), path);
  return value === undefined && message.includes(`${path}=`) ? lookUp(parsePairs(message).pairs, path) : value;
}

function objectIn(message: string): Fields | undefined {
  const brace = message.indexOf('{"');
  const json = brace < 0 ? undefined : parseJson(message.slice(brace, message.lastIndexOf('}') + 1));
  return isObject(json) ? json : undefined;
}
