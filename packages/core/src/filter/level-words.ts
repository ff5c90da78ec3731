// A word that a condition compares `level` with is a level, a log's own value such as `audit`, or a slip.

import { GetLogsError } from '../errors';
import { LEVELS, levelOfValue } from '../formats/fields/levels';
import type { Comparison } from './condition';
import { nearestName } from './field-names';

/** The word of `level=audit`, if it is not simply the name of a level. */
export function ownLevelWord({ path, operator, operand }: Comparison): string | undefined {
  const isWord = path === 'level' && operator === '=' && /^[a-z]+$/i.test(operand);
  return isWord && !LEVELS.some((level) => level === operand.toLowerCase()) ? operand : undefined;
}

/** Stands in the census for an entry that has this word as its level. */
export function levelWordKey(word: string): string {
  return `\0level=${word}`;
}

/** Whether it is close to a level's name, but no logger's spelling of one. */
export function looksMistyped(word: string): boolean {
  return levelOfValue(word) === null && nearestName(word, [...LEVELS, 'warning', 'critical']) !== undefined;
}

export function describeUnknownLevel(word: string): string {
  return `No entry has the level "${word}". The levels are ${LEVELS.join(', ')}.`;
}

export function mistypedLevel(word: string): GetLogsError {
  const advice = `If it is a level of your own that is yet to come, write level~^${word}$.`;
  return new GetLogsError('INVALID_OPTION', `${describeUnknownLevel(word)} ${advice}`);
}
