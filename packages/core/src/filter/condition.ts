import { type Row, valueReader } from '../entries/row';
import { invalidOption, messageOf } from '../errors';
import { textOf } from '../formats/fields/json';
import { LEVELS, type Level, levelOfValue, levelOfWord, rankOf } from '../formats/fields/levels';
import { escapeRegExp } from '../text';
import { fromEpoch } from '../time/timestamps';
import { likeTest } from './like';
import { withoutPosixClasses } from './pattern-source';
import { type Quantity, quantityOf } from './quantity';

export type Operator = '=' | '!=' | '~' | '!~' | '<' | '<=' | '>' | '>=' | 'contains' | 'like';

/** Without an operator, it asks whether the field is there. */
export interface Comparison {
  path: string;
  operator?: Operator;
  operand: string;
}

export interface Condition {
  holds(row: Row): boolean;
  /** Set if the condition needs the field to be there, and its stored value alone decides. */
  holdsForValue: ((value: unknown) => boolean) | undefined;
}

/** Told of a value with a unit that a bare number could not be compared with. */
export type OnUnit = (comparison: Comparison, value: string) => void;

const WHERE = /^\s*([^=!<>~]*[^\s=!<>~])\s*(?:(==|=~|!=|!~|<=|>=|[=~<>])\s*(.*))?$/s;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const INTEGER = /^-?\d+$/;

export function operatorOf(spelled: string): Operator {
  return ({ '==': '=', '=~': '~' }[spelled] ?? spelled) as Operator;
}

/** Everything after the operator is the value. */
export function parseWhere(text: string): Comparison {
  const match = WHERE.exec(text);
  if (!match || /^[=<>]/.test(match[3] ?? ''))
    throw invalidOption(
      'where',
      text,
      'a field, or a field, one of = != < <= > >= ~ !~ and a value, such as status>=500',
    );
  const [, path, spelled, quoted = ''] = match;
  const operand = /^(["'])(.*)\1$/s.exec(quoted)?.[2] ?? quoted;
  const comparison = { path, operator: spelled ? operatorOf(spelled) : undefined, operand };
  const fault = faultOf(comparison);
  if (fault !== undefined) throw invalidOption('where', text, `a condition with ${fault}`);
  return comparison;
}

/** What the operand should have been, if it will not do. */
export function faultOf({ path, operator = '=', operand }: Comparison): string | undefined {
  if (isOrdering(operator) && path === 'time' && !NUMBER.test(operand) && Number.isNaN(instantOf(operand)))
    return 'a time with its offset, such as 2026-03-10T14:30:00Z (`since` and `until` take more forms)';
  if (isOrdering(operator) && operand === '') return `a value after ${operator}`;
  if (isOrdering(operator) && path === 'level' && !NUMBER.test(operand) && !levelNamedBy(operand))
    return `a level after ${operator} (${LEVELS.join(', ')})`;
  try {
    if (operator.endsWith('~')) new RegExp(withoutPosixClasses(operand));
    return undefined;
  } catch (error) {
    return `a valid pattern (${messageOf(error)})`;
  }
}

/** A number names no level here: it is compared with the stored number. */
export function levelNamedBy(operand: string): Level | null {
  return NUMBER.test(operand) ? null : levelOfValue(operand);
}

function isOrdering(operator: Operator): boolean {
  return /[<>]/.test(operator);
}

/** The operator is not a negated one. */
export function createCondition(comparison: Comparison, onUnit?: OnUnit): Condition {
  const { path, operator, operand } = comparison;
  const read = valueReader(path);
  if (!operator) {
    const exists = (value: unknown): boolean => value !== undefined;
    return { holds: (row) => exists(read(row)), holdsForValue: exists };
  }
  const instant = path === 'time' && isOrdering(operator) ? instantOf(operand) : NaN;
  if (!Number.isNaN(instant))
    return { holds: (row) => isInOrder(operator, row.keep().parsed.time - instant), holdsForValue: undefined };
  const test = testFor(operator, operand, onUnit && ((value) => onUnit(comparison, value)));
  const holdsForValue = (value: unknown): boolean =>
    Array.isArray(value) ? value.some(test) : value !== undefined && test(value);
  return {
    holds: path === 'level' ? levelTest(operator, operand, holdsForValue) : (row) => holdsForValue(read(row)),
    holdsForValue,
  };
}

/** `level=error` means the same in every format, and `level=50` means the stored number. */
function levelTest(
  operator: Operator,
  operand: string,
  holdsForValue: (value: unknown) => boolean,
): (row: Row) => boolean {
  const level = isOrdering(operator) ? levelNamedBy(operand) : levelOfWord(operand);
  if (level && isOrdering(operator)) {
    return (row) => row.level !== null && isInOrder(operator, rankOf(row.level) - rankOf(level));
  }
  const isLevelName = operator.endsWith('=') && level !== null && spellsName(operand.toLowerCase(), level);
  return (row) =>
    (isLevelName && row.level === level) ||
    holdsForValue(row.stored('level')) ||
    (row.level !== null && holdsForValue(row.level));
}

/** `warning`, `wrn` and `eror` are a level's name made longer or shorter, while `notice` is a finer level than `info`. */
function spellsName(word: string, level: Level): boolean {
  return word.startsWith(level) || new RegExp([...word].map(escapeRegExp).join('.*')).test(level);
}

/** NaN for a small number, since some logs call a duration `time`. */
function instantOf(operand: string): number {
  if (NUMBER.test(operand)) return fromEpoch(Number(operand));
  return /^\d{4}-.*T.*(?:Z|[+-]\d\d:\d\d)$/.test(operand) ? Date.parse(operand) : NaN;
}

function testFor(operator: Operator, operand: string, onUnit?: (value: string) => void): (value: unknown) => boolean {
  if (operator === 'contains') return (value) => textOf(value).includes(operand);
  if (operator === 'like') {
    const fits = likeTest(operand);
    return (value) => fits(textOf(value));
  }
  if (operator.endsWith('~')) {
    const pattern = new RegExp(withoutPosixClasses(operand));
    return (value) => pattern.test(textOf(value));
  }
  const quantity = quantityOf(operand);
  if (quantity) return quantityTest(operator, quantity);
  const number = NUMBER.test(operand) ? Number(operand) : NaN;
  if (operator === '=') {
    const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER || !INTEGER.test(operand);
    return (value) => (typeof value === 'number' ? isExact && value === number : textOf(value) === operand);
  }
  if (Number.isNaN(number))
    return (value) => typeof value === 'string' && isInOrder(operator, value < operand ? -1 : Number(value > operand));
  return (value) => {
    if (typeof value === 'number') return isInOrder(operator, value - number);
    if (typeof value !== 'string') return false;
    if (!NUMBER.test(value)) {
      if (onUnit && quantityOf(value)) onUnit(value);
      return false;
    }
    const areLong = Number(value) === number && INTEGER.test(value) && INTEGER.test(operand);
    return isInOrder(operator, areLong ? Number(BigInt(value) - BigInt(operand)) : Number(value) - number);
  };
}

/** Only a duration compares with a duration, and a size with a size. */
function quantityTest(operator: Operator, { amount, unit }: Quantity): (value: unknown) => boolean {
  return (value) => {
    const other = quantityOf(value);
    if (other?.unit !== unit) return false;
    return operator === '=' ? other.amount === amount : isInOrder(operator, other.amount - amount);
  };
}

/** A number, or a string that spells one; otherwise NaN. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && NUMBER.test(value) ? Number(value) : NaN;
}

function isInOrder(operator: Operator, difference: number): boolean {
  if (difference === 0) return operator.length === 2;
  return operator[0] === '<' ? difference < 0 : difference > 0;
}
