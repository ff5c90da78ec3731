import { type Fields, setField } from './json';
import { numberOrText } from './logfmt';
/** Patterns see no more of a line than this, which bounds their backtracking. */
export const LONGEST_HEADER = 16 * 1024;
/** A duration of `0.070` is a number, though a version of `1.10` is not. */
const PADDING = /\.0{1,9}$|(?<=\.\d{1,9})0{1,9}$/;

/** The named groups of a pattern as fields. A dash stands for no value. */
export function fieldsOfGroups(groups: Record<string, string | undefined>): Fields {
  const fields: Fields = {};
  for (const key in groups) {
    const value = groups[key];
    const field = value ? decoderOfGroup(key)(value) : undefined;
    if (field !== undefined) setField(fields, key, field);
  }
  return fields;
}

export type GroupDecoder = (text: string) => number | string | undefined;

const decodeGroup: GroupDecoder = (text) => (text === '-' ? undefined : numberOrText(text));
const decodeDuration: GroupDecoder = (text) => (text === '-' ? undefined : numberOrText(text.replace(PADDING, '')));

export function decoderOfGroup(key: string): GroupDecoder {
  return key === 'durationMs' ? decodeDuration : decodeGroup;
}
