import { findStamp, parseFreeText } from '../fields/free-text';
import type { Header } from '../fields/header';
import { levelOfWord } from '../fields/levels';
import { mayOpenSentence } from '../fields/sentences';
import { AT, type RecordFormat } from './record-format';
import { STAMPED_TEXT } from './text';

const CAPITALISED_WORD = /[\])]?[\s|:,-]*([A-Z][a-z]{3,10})(?= )/y;
const SAMPLED_LINES = 30;
/** So many lines in a row hardly all start a sentence with the name of a level. */
const LEAST_DOUBTFUL_LINES = 3;

/** Where each entry has a level such as `Info` after its time, the `Error` of "Error disk full" is one too. */
export const CAPITALISED_LEVELS: RecordFormat = {
  ...STAMPED_TEXT,
  name: 'text with capitalised levels',
  needsDetection: true,
  recognise(lines, { times }) {
    const words = lines.slice(0, SAMPLED_LINES).flatMap((line) => {
      const stamp = findStamp(line, times, false);
      return stamp ? [capitalisedWordAt(line, stamp.end)] : [];
    });
    const levels = words.filter((word) => word === 'Info' || word === 'Warn' || mayOpenSentence(word));
    const isSure = levels.length >= LEAST_DOUBTFUL_LINES || !levels.every(mayOpenSentence);
    return isSure && levels.length * 4 > words.length * 3 ? [] : undefined;
  },
  read(line, reader) {
    const stamp = findStamp(line, reader.times, false);
    const header = stamp && doubtfulHeaderAt(line, stamp.end);
    return header ? parseFreeText(line, stamp, () => header) : STAMPED_TEXT.read(line, reader);
  },
  samples: [['2026-03-10 14:30:04 Info started\n2026-03-10 14:30:05 Error disk full', AT, 'error', 'disk full']],
};

function capitalisedWordAt(line: string, at: number): string | undefined {
  CAPITALISED_WORD.lastIndex = at;
  return CAPITALISED_WORD.exec(line)?.[1];
}

/** The level that other text would take for the first word of a sentence. */
function doubtfulHeaderAt(line: string, at: number): Header | undefined {
  const word = capitalisedWordAt(line, at);
  const level = word && mayOpenSentence(word) && levelOfWord(word);
  return level ? { level, context: '', end: CAPITALISED_WORD.lastIndex } : undefined;
}
