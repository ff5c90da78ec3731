// A stored line as the kernel sees it: a text, and a suffix from an envelope that holds that text as a JSON string.

import type { RecordEnvelopeKeys } from './envelopes/envelope';
import { isObject, parseJson } from './fields/json';
import type { Format } from './format';
import { EnvelopeLayer } from './layers';

/** Of a time in microseconds, `kernel/record-envelope.ts` takes the digits after the first five for a clock. */
const MICROSECONDS = /^([1-9]\d{4})\d{11}$/;
const MS_PER_FIXED_DIGIT = 1e8;

export interface StoredLine {
  text: string;
  suffix: string;
  /** Set for an envelope that is a record. `writer` stands in for a suffix, and `time` is when its clock is at 0. */
  record?: { writer: string; time: number };
  /** The stored line with another text and suffix. */
  store(text: string, suffix: string): string;
}

/** What comes before the program's text in a file whose lines hold it as a JSON string. */
export function escapedOpeningOf({ root }: Format): string | undefined {
  return root instanceof EnvelopeLayer ? root.envelope.escapedAfter : undefined;
}

export function envelopeKeysOf({ root }: Format): RecordEnvelopeKeys | undefined {
  return root instanceof EnvelopeLayer ? root.envelope.keys : undefined;
}

export function splitStored(format: Format, stored: string): StoredLine | undefined {
  const keys = envelopeKeysOf(format);
  return keys ? splitRecord(stored, keys) : splitEscaped(stored, escapedOpeningOf(format));
}

function splitRecord(stored: string, keys: RecordEnvelopeKeys): StoredLine | undefined {
  const record = parseJson(stored);
  if (!isObject(record)) return undefined;
  const { [keys.text]: text, [keys.time]: time } = record;
  const fixedDigits = typeof time === 'string' && MICROSECONDS.exec(time)?.[1];
  if (typeof text !== 'string' || !fixedDigits) return undefined;
  const values = keys.writer.map((key) => `${JSON.stringify(record[key]) ?? ''}\n`);
  return {
    text: text.replace(/\r?\n$/, ''),
    suffix: '',
    record: { writer: fixedDigits + values.join(''), time: Number(fixedDigits) * MS_PER_FIXED_DIGIT },
    store: (inside) => JSON.stringify({ ...record, [keys.text]: inside }),
  };
}

function splitEscaped(stored: string, opening: string | undefined): StoredLine | undefined {
  if (opening === undefined) return { text: stored, suffix: '', store: (text) => text };
  const quote = stored.indexOf('\\n",') + 2;
  const text =
    stored.startsWith(opening) && quote > 1 ? parseJson(stored.slice(opening.length - 1, quote + 1)) : undefined;
  if (typeof text !== 'string') return undefined;
  const store: StoredLine['store'] = (inside, suffix) => opening + JSON.stringify(`${inside}\n`).slice(1, -1) + suffix;
  return { text: text.replace(/\r?\n$/, ''), suffix: stored.slice(quote), store };
}
