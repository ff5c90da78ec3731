// The words that may stand before what a program wrote: times, ids, labels and a level. Anything else is prose.

import type { Stamp } from '../time/iso';
import type { StampReader } from './envelopes/envelope';
import { readHeader } from './fields/header';
import type { Level } from './fields/levels';

/** A `tag` ends in a colon. An `id` is told from a `word` by a digit, or by punctuation inside it. */
export type WordKind = 'time' | 'level' | 'separator' | 'bracketed' | 'tag' | 'id' | 'word';

export interface PrefixWord {
  kind: WordKind;
  text: string;
  end: number;
  stamp?: Stamp;
  level?: Level;
  /** Whether it could as well be prose, like `payload:`. */
  isDoubtful?: boolean;
}

export const MOST_PREFIX_WORDS = 12;

const GAP = /[ \t]*/y;
const AFTER_TIME = /\]?:?(?=[ \t[]|$)/y;
const BRACKETED = /\[[^\]{"]{0,100}\]+:?|[(<][^\s)>{"=[]{1,100}[)>]:?/y;
const UNBRACKETED = /[^\s{="]{1,200}(?=[ \t{]|$)/y;
const SEPARATOR = /^[|:>\u203a\xbb\u27a4-]{1,3}$/;
const NAME = /^[\w@$#./:|[\]-]+$/;
const SIGN_OF_ID = /\d|\w[.:/@_|[]+[\w$]|^[@/]|^\.$/;
const LOWER_CASE = /^[a-z][a-z-]*:?$/;
const STREAM = /^(?:OUT|stdout|stderr)$/;
const BEFORE_SEPARATOR = / +[|-] /y;

/**
 * The words at the start of a line, as far as they are no prose. A logger's message starts after its level, so from
 * there, or from `messageAt`, a plain word needs a separator after it. `kernel/prefix.ts` relies on that.
 */
export function readPrefix(line: string, times: StampReader, most: number, messageAt = Infinity): PrefixWord[] {
  const words: PrefixWord[] = [];
  let hasLevel = false;
  for (let at = 0; words.length < most; ) {
    const last = words.at(-1);
    const start = last ? endOfGap(line, at) : 0;
    const isInMessage: boolean = hasLevel || start >= messageAt;
    const word: PrefixWord | undefined =
      (isInMessage && words.some(({ stamp }) => stamp) ? undefined : timeAt(line, start, times)) ??
      wordAt(line, start, isInMessage);
    if (!word || (word.kind === 'word' && word.isDoubtful && last?.kind === 'word' && last.isDoubtful)) break;
    // A host or a region comes before a time or a level, and a script after its package's folder.
    if (last?.kind === 'word' && (word.stamp || word.level)) last.isDoubtful = false;
    if (word.kind === 'tag' && isFolder(last)) word.isDoubtful = false;
    hasLevel ||= word.kind === 'level';
    words.push(word);
    at = word.end;
  }
  return words;
}

export function endOfGap(line: string, at: number): number {
  return at + (matchAt(GAP, line, at) as string).length;
}

export function isFolder(word: PrefixWord | undefined): boolean {
  return word?.kind === 'id' && /^\.$|^[\w.-]+\/[\w./-]+$/.test(word.text);
}

/** The words that say where a line comes from, without the punctuation around them. */
export function labelsIn(words: PrefixWord[]): string[] {
  return words
    .filter(({ kind }) => kind !== 'time' && kind !== 'level' && kind !== 'separator')
    .map(({ kind, text }) => text.replace(kind === 'bracketed' ? /^.|.:?$/g : /:$/, '').trim());
}

function timeAt(line: string, start: number, times: StampReader): PrefixWord | undefined {
  const stamp = times.readAt(line, start + Number(line[start] === '['));
  const closing = stamp && matchAt(AFTER_TIME, line, stamp.end);
  if (!stamp || closing === undefined) return undefined;
  const end = stamp.end + closing.length;
  return { kind: 'time', text: line.slice(start, end), end, stamp };
}

function wordAt(line: string, start: number, isInMessage: boolean): PrefixWord | undefined {
  const bracketed = matchAt(BRACKETED, line, start);
  const text = bracketed ?? matchAt(UNBRACKETED, line, start);
  if (text === undefined) return undefined;
  const end = start + text.length;
  const level = isInMessage ? undefined : readHeader(text, 0, true)?.level;
  if (level) return { kind: 'level', text, end, level };
  if (bracketed) return { kind: 'bracketed', text, end };
  if (SEPARATOR.test(text)) return { kind: 'separator', text, end };
  if (!NAME.test(text)) return undefined;
  const isTag = text.endsWith(':');
  if (SIGN_OF_ID.test(text) || (!isInMessage && STREAM.test(text))) return { kind: isTag ? 'tag' : 'id', text, end };
  const kind = isTag ? 'tag' : 'word';
  if (matchAt(BEFORE_SEPARATOR, line, end)) return { kind, text, end };
  return !isInMessage && LOWER_CASE.test(text) ? { kind, text, end, isDoubtful: true } : undefined;
}

function matchAt(pattern: RegExp, line: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0];
}
