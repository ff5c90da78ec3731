import { parseInspected } from '../fields/inspected';
import { TOO_DEEP } from '../fields/json';
import { byBraces } from '../grouping/grouping';
import { shapeOfText } from '../grouping/line-shapes';
import { JSON_START } from './json-lines';
import { AT, type RecordFormat } from './record-format';
import { PLAIN_TEXT, PREFIXED_TEXT } from './text';

const AFTER_RECORD = /(?<=\})[\s,\]]{1,100}$/;
const FIRST_MEMBER = /^\s+(?:"|[\w$]+: |'[^']*': )/;
const HAS_TIME_OR_IS_RECORD = /^\{"|^\W?\w.{0,20}\d\d:\d\d:\d\d/;

/** Whether indented JSON is a logger's, rather than data among lines of text. */
function isMostlyRecords(lines: string[]): boolean {
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  return count(/^\s+"level": /) > 0 || count(/^\s*\{$/) > count(/^[^\s{}[\]]/);
}

/** JSON with an indent, and objects as `util.inspect` prints them, which is winston's `prettyPrint`. */
export const INDENTED_RECORDS: RecordFormat = {
  name: 'indented records',
  spansLines: true,
  grouping: (_, [indent = '']) => byBraces(indent),
  /** One opens with a brace alone, and no line before it has a date or is a whole record. */
  recognise(lines) {
    const opening = lines.findIndex(
      (line, index) => line.trim() === '{' && FIRST_MEMBER.test(lines[index + 1] ?? '  "'),
    );
    if (opening < 0 || lines.slice(0, opening).some((line) => HAS_TIME_OR_IS_RECORD.test(line))) return undefined;
    // The message of a ZodError is indented JSON.
    if (shapeOfText(lines[opening - 1] ?? '') !== 'other') return undefined;
    // A program that prints an object now and then has no such format.
    const isJson = !/^\s+[^\s"]/.test(lines[opening + 1] ?? '');
    return (isJson ? isMostlyRecords(lines) : lines.slice(0, 50).every((line) => /^[\s{}]/.test(line)))
      ? [lines[opening].slice(0, lines[opening].indexOf('{'))]
      : undefined;
  },
  isBlank: (line) => line === '[' || line === ']',
  read(text, { records, context, spec }) {
    if (!/^\s*\{\s/.test(text)) return undefined;
    const record = text.replace(AFTER_RECORD, '');
    const json = JSON_START.test(record) ? records.readJson(record) : undefined;
    if (json === TOO_DEEP) context.warnOfDeepRecord();
    const inspected = json ? undefined : parseInspected(record.trimStart());
    const parsed = typeof json === 'object' ? json : inspected && records.read(inspected);
    // Any other object is a message that its program printed.
    const isAmongText = spec.format === PLAIN_TEXT.name || spec.format === PREFIXED_TEXT.name;
    if (isAmongText) return parsed?.levelKey === 'level' && parsed.messageKey ? parsed : undefined;
    return json || (parsed?.levelKey && parsed.messageKey) ? parsed : undefined;
  },
  samples: [
    [`{\n  "time": "${AT}",\n  "level": "warn",\n  "msg": "hi"\n}`, AT, 'warn', 'hi'],
    [`{\n  level: 'error',\n  message: 'lost',\n  timestamp: '${AT}',\n  n: [ 1 ]\n}`, AT, 'error', 'lost', { n: [1] }],
    ["{ message: 'up', level: 'info' }", null, 'info', 'up'],
  ],
};
