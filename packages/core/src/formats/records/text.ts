// Text whose only structure is a time, a level, or pairs.

import { stripColours } from '../../text';
import { findStamp, headerThroughLevel, levelAfterStamp, parseFreeText } from '../fields/free-text';
import { parseLogfmt } from '../fields/logfmt';
import { rivalFirstKeys } from '../fields/record-keys';
import { ONE_LINE, UNTIMED } from '../grouping/grouping';
import { FIRST_WORDS_OF_SHAPES, namesException } from '../grouping/line-shapes';
import { mayHoldRecord } from './prefixed-record';
import { AT, AT_MS, type RecordFormat, textGrouping } from './record-format';
export const LOGFMT: RecordFormat = {
  name: 'logfmt',
  syntax: {
    name: 'pairs',
    headerOf(line, { spec }) {
      const key = /^([A-Za-z_@][\w@./-]*)=/.exec(line)?.[1];
      return key && !rivalFirstKeys(spec.usualKeys).includes(key)
        ? { length: key.length + 1, payloadAt: 0 }
        : undefined;
    },
  },
  grouping: textGrouping,
  read(line, { records }) {
    const pairs = parseLogfmt(line);
    return pairs && records.read(pairs);
  },
  samples: [[`time=${AT_MS} level=warn msg="hi \\"you\\"" n=5 id=007`, AT_MS, 'warn', 'hi "you"', { n: 5, id: '007' }]],
};

export const STAMPED_TEXT: RecordFormat = {
  name: 'text',
  syntax: { name: 'text', headerOf: (line, { times }) => headerThroughLevel(line, times) },
  grouping: textGrouping,
  read(line, { times }) {
    const stamp = findStamp(line, times, false);
    return stamp && parseFreeText(line, stamp);
  },
  quickTimeOf(line, { times }) {
    const stamp = line.charCodeAt(0) === 123 || mayHoldRecord(line) ? undefined : findStamp(line, times, false);
    return stamp?.lacksDay ? undefined : stamp?.time;
  },
  quickLevelOf: (text, start, end, { times }) =>
    mayHoldRecord(stripColours(text.slice(start, end))) ? undefined : levelAfterStamp(text, start, end, times),
  samples: [['2026-03-10 14:30:05,123 - app.db - CRITICAL - hi', AT_MS, 'fatal', 'hi', { context: 'app.db' }]],
};

export const PREFIXED_TEXT: RecordFormat = {
  name: 'text with a prefix',
  needsDetection: true,
  grouping: textGrouping,
  read(line, { times }) {
    const stamp = findStamp(line, times, true);
    return stamp && parseFreeText(line, stamp);
  },
  samples: [['node7 rack2 2026-03-10 14:30:05 WARN hi', AT, 'warn', 'hi', { context: 'node7 rack2' }]],
};

/** winston's simple format has its time in a JSON object after the message. */
export const TEXT_THEN_RECORD: RecordFormat = {
  name: 'text, then a JSON record',
  // Where the time comes last, the lines without one are the start of the next entry.
  grouping: () => ONE_LINE,
  read(line, { records }) {
    const brace = line.endsWith('}') && line.charCodeAt(0) > 32 ? line.lastIndexOf(' {"') : -1;
    const parsed = brace < 0 ? undefined : records.readJson(line.slice(brace + 1));
    if (typeof parsed !== 'object' || Number.isNaN(parsed.time)) return undefined;
    // winston takes these two out of the object, so one that has them is another logger's record, quoted in a message.
    if (parsed.level !== null && parsed.messageKey !== undefined) return undefined;
    const { level, message } = parseFreeText(line.slice(0, brace), undefined);
    return level ? { ...parsed, level, levelKey: undefined, message, messageKey: undefined } : undefined;
  },
  samples: [[`error: hi {"status":500,"timestamp":"${AT_MS}"}`, AT_MS, 'error', 'hi', { status: 500 }]],
};

/** Two ordinary words are prose, unless the first is one of these, which may start a report or give a level. */
export const NOT_PROSE = [...FIRST_WORDS_OF_SHAPES, 'Error', 'npm'];

export const PLAIN_TEXT: RecordFormat = {
  name: 'plain text',
  syntax: {
    name: 'prose',
    // The kernel judges each line, so the header is only a letter.
    headerOf(line, { spec, context }) {
      const words = /^([A-Za-z][a-z]*) [A-Za-z][a-z]*(?: [^\s:=|-][^{\]:]*)?$/.exec(line);
      if (!words || NOT_PROSE.includes(words[1]) || spec.hasTimes || context.hints.timeFormat !== undefined)
        return undefined;
      return { length: 0, next: line[0] < 'a' ? [65, 90] : [97, 122], payloadAt: 0 };
    },
  },
  grouping: () => UNTIMED,
  read(line) {
    const parsed = parseFreeText(line, undefined);
    if (parsed.level === null && namesException(line)) parsed.level = 'error';
    return parsed;
  },
  samples: [
    ['WARNING:root:hi', null, 'warn', 'root:hi'],
    ['TypeError: no cart\n    at save (cart.js:9:1)', null, 'error', 'TypeError: no cart\n    at save (cart.js:9:1)'],
    ['just words', null, null, 'just words'],
  ],
};
