import { type Level, levelOfNpmWord } from '../fields/levels';
import type { Grouping } from '../grouping/grouped-line';
import type { RecordFormat } from './record-format';

const HEADER = /^\d+ ([a-z]{4,7})(?: |$)/;
/** The messages that run over several lines. */
const MAY_CONTINUE = /^\d+ (?:error|warn|notice|verbose stack)(?: |$)/;

const numberOf = (line: string): number => Number.parseInt(line, 10);
const levelOf = (line: string): Level | null => {
  const header = HEADER.exec(line);
  return header && levelOfNpmWord(header[1]);
};

/** npm repeats a message's number and level on each of its lines. */
const BY_NUMBER: Grouping = {
  starts: ({ text }) => !MAY_CONTINUE.test(text),
  continues: ({ text }, { head }) => numberOf(text) === numberOf(head.text),
};

/** The files in `~/.npm/_logs`. */
export const NPM_DEBUG_LOG: RecordFormat = {
  name: 'npm debug log',
  spansLines: true,
  needsDetection: true,
  grouping: () => BY_NUMBER,
  /** Every line has a number and a level. Ten digits would be a time. */
  recognise: (lines) =>
    lines.some(levelOf) && lines.every((line) => line === '' || (levelOf(line) && numberOf(line) < 1e8))
      ? []
      : undefined,
  read(text) {
    const level = levelOf(text);
    if (!level) return undefined;
    const message = text
      .split('\n')
      .map((line) => line.replace(HEADER, ''))
      .join('\n');
    return { time: NaN, level, message, stored: {}, isText: true };
  },
  samples: [
    [
      '0 verbose cli npm\n1 error Missing script\n1 error\n1 error   npm run',
      null,
      'error',
      'Missing script\n\n  npm run',
    ],
    ['7 error one\n8 error two', null, 'error', 'two'],
  ],
};
