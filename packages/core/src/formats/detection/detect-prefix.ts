// Works out where the prefix ends that most lines of a sample bear.

import { stripColours } from '../../text';
import { learnedPrefix, type PrefixShape, textAfter } from '../envelopes/learned-prefix';
import { isFrame, shapeOfText } from '../grouping/line-shapes';
import { isFolder, MOST_PREFIX_WORDS, type PrefixWord, readPrefix } from '../prefix';
import { findPrefixedRecord, isBeyondDoubt } from '../records/prefixed-record';
import type { RecordContext } from '../records/record-format';

const MOST_SHAPES = 4;
/** Fewer lines than this do not show a plain word to be a label. */
const FEWEST_LINES = 3;
/** Lines without a tag or a deep indent after their first word can show no end but a record's start. */
const MAY_SHOW_END = /^\S+(?: \S+)?: |\]: |\] \S+ \[|\S[ \t](?: {2}|\t)/;
/** turbo's `package:task:`, and a scoped package's name. */
const TASK = /^(?:(?:@[\w.-]+\/)?[a-z][\w-]*(?::[a-z][\w-]*)+|@[\w.-]+\/[\w.-]+):$/;
/** A platform's `source[instance]`. */
const INSTANCE = /^[a-z][\w-]*\[[\w.-]+\]:?$/;
/** npm, yarn and pnpm print the command that they run. */
const ECHOED_COMMAND = /^[>$] \S/;

/** The shortest shape that some line shows to be a whole prefix, and that most lines have. */
export function detectPrefix(lines: string[], reader: RecordContext): PrefixShape | undefined {
  const heads = lines.map(stripColours).filter((line) => line.charCodeAt(0) > 32);
  const shapes = new Map<string, PrefixShape>();
  for (const line of heads) {
    const words = evidentPrefix(line, reader) ?? prefixOfRecord(line, reader, heads.length >= FEWEST_LINES);
    const shape = words?.map(({ kind }) => kind);
    // A time alone is an envelope of its own.
    if (shape?.some((kind) => kind !== 'time')) shapes.set(shape.join(), shape);
  }
  return [...shapes.values()]
    .sort((a, b) => a.length - b.length)
    .slice(0, MOST_SHAPES)
    .find((shape) => {
      const { open } = learnedPrefix(shape);
      return heads.filter((line) => open(line, reader.context.envelopeTimes)).length * 2 > heads.length;
    });
}

/** With a level it is a logger's own header, which the lines of a stack do not bear. */
function prefixOfRecord(line: string, reader: RecordContext, acceptsDoubt: boolean): PrefixWord[] | undefined {
  const found = findPrefixedRecord(line, reader);
  if (!found || found.prefix.some(({ level }) => level)) return undefined;
  return isBeyondDoubt(found) || (acceptsDoubt && found.record.level !== null) ? found.prefix : undefined;
}

function evidentPrefix(line: string, reader: RecordContext): PrefixWord[] | undefined {
  if (!MAY_SHOW_END.test(line)) return undefined;
  const words = readPrefix(line, reader.context.envelopeTimes, MOST_PREFIX_WORDS);
  const last = words.findIndex((_, index) => endsPrefix(words, index, line));
  return last < 0 ? undefined : words.slice(0, last + 1);
}

function endsPrefix(words: PrefixWord[], index: number, line: string): boolean {
  const word = words[index];
  const text = textAfter(word, line);
  if (word.kind === 'word') return false;
  if (/^(?: {2}|\t)/.test(text) && isFrame(shapeOfText(text))) return true;
  const [first, second, third] = words;
  // Heroku ends with the instance, and Fly adds a region and a level.
  if (first.stamp && second && INSTANCE.test(second.text))
    return second.kind === 'tag' ? index === 1 : index === 3 && third.kind === 'word' && word.kind === 'level';
  if (word.kind !== 'tag' || index > 1 || first.stamp || first.level) return false;
  const startsHeader = words[index + 1]?.kind === 'time' && words[index + 2]?.kind === 'level';
  return (
    ECHOED_COMMAND.test(text) ||
    (index === 0 ? TASK.test(word.text) || INSTANCE.test(word.text) || startsHeader : isFolder(first))
  );
}
