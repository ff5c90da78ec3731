import { TOO_DEEP } from '../fields/json';
import { ONE_LINE } from '../grouping/grouping';
import { AT_MS, type RecordFormat } from './record-format';
export const JSON_START = /^\s*\{\s*"/;

/** Such a line starts with no time, label or header, unless the user's `timeFormat` says so. */
export function opensRecord(line: string): boolean {
  return line.charCodeAt(0) === 123 && line.charCodeAt(1) === 34;
}

export const JSON_LINES: RecordFormat = {
  name: 'JSON',
  isJson: true,
  syntax: { name: 'json', headerOf: (line) => (line.startsWith('{"') ? { length: 2, payloadAt: 0 } : undefined) },
  grouping: () => ONE_LINE,
  read(line, { records, context }) {
    if (!opensRecord(line) && !JSON_START.test(line)) return undefined;
    // In a JSON array that has one record to a line, a comma follows each.
    const parsed = records.readJson(line.endsWith('},') ? line.slice(0, -1) : line);
    if (parsed === TOO_DEEP) context.warnOfDeepRecord();
    // A malformed record has neither a time nor a level nor fields. Prefilters rely on that.
    return typeof parsed === 'object' ? parsed : { time: NaN, level: null, message: line, stored: {} };
  },
  samples: [[`{"level":"warn","message":"hi","timestamp":"${AT_MS}","a":1}`, AT_MS, 'warn', 'hi', { a: 1 }]],
};
