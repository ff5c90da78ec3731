// The fields that the message of a text entry holds.

import { type Fields, isObject, lookUp, parseJson } from './json';
import { parsePairs, valueOfPair, withoutPairs } from './logfmt';

/** Text loggers append their fields to the message, as JSON or as `key=value` pairs. */
export function fieldsInText(message: string): Fields {
  return { ...parsePairs(message).pairs, ...objectIn(message) };
}

export function lookUpInText(message: string, path: string): unknown {
  const value = lookUp(objectIn(message), path);
  return value === undefined ? valueOfPair(message, path) : value;
}

/** `keep` gives what is left of some fields: the same object if that is all of them. */
export function withoutFieldsInText(message: string, keep: (fields: Fields) => Fields): string {
  const object = objectIn(message);
  const kept = object && keep(object);
  const text =
    kept === object
      ? message
      : message.slice(0, message.indexOf('{"')) + JSON.stringify(kept) + message.slice(message.lastIndexOf('}') + 1);
  return withoutPairs(text, (key) => Object.keys(keep({ [key]: true })).length === 0);
}

function objectIn(message: string): Fields | undefined {
  const brace = message.indexOf('{"');
  const json = brace < 0 ? undefined : parseJson(message.slice(brace, message.lastIndexOf('}') + 1));
  return isObject(json) ? json : undefined;
}
