// What a program prints without a logger is prose, in which the name of a level or a date is one word among others.

import type { Level } from './levels';

const SENTENCE_OPENERS = new Set(['Trace', 'Debug', 'Information', 'Warning', 'Error', 'Fatal']);
const NEXT_WORD_OF_SENTENCE = / (?:[a-z\d]|[A-Z][a-z]+: \d)/y;
/** `console.log('error:', error)` when there was none. */
const LOGGED_VALUE = /[Ee]rr(?:or)?: null,?$/y;
/** "Error handling" and its like name a part of the program. */
const FAILED_ACTION = '(?!(?:handl|report|track|logg|monitor)ing\\b[^:]*$)[a-z]{2,}ing';
const FAILURE = new RegExp(
  `(?:[A-Z]\\w{0,60})?Error(?: \\[\\w+\\])?:(?: |$)|Error (?:${FAILED_ACTION}|in|on|at|from|with|while|when|during|occurred)\\b`,
  'y',
);
const FATAL_FAILURE = /Fatal (?:error|exception)\b/y;
const NODE_WARNING = /\(node:\d+\) (?:\[[\w -]+\] )?\w*Warning: /y;

function isAt(pattern: RegExp, line: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(line);
}

/** Whether it takes the next word to tell if this one is a level. */
export function mayOpenSentence(word: string | undefined): boolean {
  return word !== undefined && SENTENCE_OPENERS.has(word);
}

/** As in "Error rate: 0%". `word` ends at `end`. */
export function opensSentence(word: string, line: string, end: number): boolean {
  return mayOpenSentence(word) && isAt(NEXT_WORD_OF_SENTENCE, line, end);
}

/** A quick test that spares most words the patterns of `isLoggedValue` and `levelOfSentence`. */
export function mayOpenFailure(word: string): boolean {
  return word.includes('rr') || word === 'Fatal' || word.startsWith('(node:');
}

export function isLoggedValue(line: string, at: number): boolean {
  return isAt(LOGGED_VALUE, line, at);
}

/** The level of a sentence that plainly reports a failure, or of one of Node's own warnings. */
export function levelOfSentence(line: string, at: number): Level | undefined {
  if (isAt(FAILURE, line, at)) return 'error';
  if (isAt(FATAL_FAILURE, line, at)) return 'fatal';
  return isAt(NODE_WARNING, line, at) ? 'warn' : undefined;
}

const LEADS_TO_DATE = /\s(?:at|on|by|to|from|for|of|is|was|until|till|since|before|after|expires|expired|due):? $/;
const PLAIN_WORD = /(?:^|\s)[A-Za-z]+:? $/;
const OPEN_OBJECT = /\{ [^}]*$/;

/** Whether the date from `start` to `end` follows a word like "at", ends a line of words, or lies in a logged object. */
export function isDateInSentence(line: string, start: number, end: number): boolean {
  const before = line.slice(0, start);
  const isLast = /^[.!]?\s*$/.test(line.slice(end));
  return LEADS_TO_DATE.test(before) || (isLast && PLAIN_WORD.test(before)) || OPEN_OBJECT.test(before);
}
