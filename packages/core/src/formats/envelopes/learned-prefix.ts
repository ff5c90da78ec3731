// A prefix that a task runner, a hosting platform or the like puts before every line. Its shape is learned from a sample.

import { stripColours } from '../../text';
import { labelsIn, type PrefixWord, readPrefix, type WordKind } from '../prefix';
import type { Envelope } from './envelope';

/** The kinds of its words, in order. */
export type PrefixShape = WordKind[];

const EVEN_INDENT = /^(?: {2})+(?! )/;

export function learnedPrefix(shape: PrefixShape): Envelope {
  return {
    name: 'prefix',
    marksFirstLine: shape.includes('time') || undefined,
    samples: [],
    open(stored, times) {
      const line = stripColours(stored);
      const words = readPrefix(line, times, shape.length);
      if (words.length < shape.length || !words.every((word, index) => fits(word, index, shape))) return undefined;
      const origin = labelsIn(words).join(' ') || undefined;
      return {
        text: textAfter(words[words.length - 1], line),
        stamp: words.find(({ stamp }) => stamp)?.stamp,
        level: words.find(({ level }) => level)?.level,
        fields: origin ? { origin } : {},
        hidden: origin ? { context: origin } : undefined,
        program: origin,
      };
    },
  };
}

/** One space or tab belongs to the prefix, and any more are the program's indentation. Fly leaves it out after its bracket. */
export function textAfter({ text, end }: PrefixWord, line: string): string {
  if (text.endsWith(']') && EVEN_INDENT.test(line.slice(end))) return line.slice(end);
  return line.slice(end + Number(line[end] === ' ' || line[end] === '\t'));
}

function fits({ kind }: PrefixWord, index: number, shape: PrefixShape): boolean {
  const expected = shape[index];
  if (kind === expected) return true;
  // Cloud Foundry has `OUT` or `ERR` in one place.
  if (kind === 'level') return expected === 'id' && index > 0;
  // A name may or may not have a digit, but a plain word at the end could be the first of any sentence.
  return (kind === 'id' && expected === 'word') || (kind === 'word' && expected === 'id' && index < shape.length - 1);
}
