import { type Row, valueReader } from '../entries/row';
import { invalidOption, messageOf } from '../errors';
import { textOf } from '../formats/fields/json';
import { levelOfWord, rankOf } from '../formats/fields/levels';
import { fromEpoch } from '../time/timestamps';
import { likeTest } from './like';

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
  try {
    if (operator.endsWith('~')) new RegExp(operand);
    return undefined;
  } catch (error) {
    return `a valid pattern (${messageOf(error)})`;
  }
}

function isOrdering(operator: Operator): boolean {
  return /[<>]/.test(operator);
}

/** The operator is not a negated one. */
export function createCondition({ path, operator, operand }: Comparison): Condition {
  const read = valueReader(path);
  if (!operator) {
    const exists = (value: unknown): boolean => value !== undefined;
    return { holds: (row) => exists(read(row)), holdsForValue: exists };
  }
  const instant = path === 'time' && isOrdering(operator) ? instantOf(operand) : NaN;
  if (!Number.isNaN(instant))
    return { holds: (row) => isInOrder(operator, row.keep().parsed.time - instant), holdsForValue: undefined };
  const test = testFor(operator, operand);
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
  const level = levelOfWord(operand);
  if (level && isOrdering(operator)) {
    return (row) => row.level !== null && isInOrder(operator, rankOf(row.level) - rankOf(level));
  }
  const isLevelName = operator.endsWith('=') && level !== null && operand.toLowerCase().startsWith(level);
  return (row) =>
    (isLevelName && row.level === level) ||
    holdsForValue(row.stored('level')) ||
    (row.level !== null && holdsForValue(row.level));
}

/** NaN for a small number, since some logs call a duration `time`. */
function instantOf(operand: string): number {
  if (NUMBER.test(operand)) return fromEpoch(Number(operand));
  return /^\d{4}-.*T.*(?:Z|[+-]\d\d:\d\d)$/.test(operand) ? Date.parse(operand) : NaN;
}

function testFor(operator: Operator, operand: string): (value: unknown) => boolean {
  if (operator === 'contains') return (value) => textOf(value).includes(operand);
  if (operator === 'like') {
    const fits = likeTest(operand);
    return (value) => fits(textOf(value));
  }
  if (operator.endsWith('~')) {
    const pattern = new RegExp(operand);
    return (value) => pattern.test(textOf(value));
  }
  const number = NUMBER.test(operand) ? Number(operand) : NaN;
  if (operator === '=') {
    const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER || !INTEGER.test(operand);
    return (value) => (typeof value === 'number' ? isExact && value === number : textOf(value) === operand);
  }
  if (Number.isNaN(number))
    return (value) => typeof value === 'string' && isInOrder(operator, value < operand ? -1 : Number(value > operand));
  return (value) => {
    if (typeof value === 'number') return isInOrder(operator, value - number);
    if (typeof value !== 'string' || !NUMBER.test(value)) return false;
    const areLong = Number(value) === number && INTEGER.test(value) && INTEGER.test(operand);
    return isInOrder(operator, areLong ? Number(BigInt(value) - BigInt(operand)) : Number(value) - number);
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
