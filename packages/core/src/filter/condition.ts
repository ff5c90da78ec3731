import { type Row, valueReader } from '../entries/row';
import { invalidOption, messageOf } from '../errors';
import { textOf } from '../formats/json';
import { levelOfWord, rankOf } from '../formats/levels';
import { fromEpoch } from '../time/timestamps';

type Operator = '=' | '!=' | '~' | '!~' | '<' | '<=' | '>' | '>=';

/** One `where` expression. */
export interface Condition {
  path: string;
  read(row: Row): unknown;
  holds(row: Row): boolean;
  /** Such a condition is met by an entry without the field. */
  isNegated?: boolean;
  /** Set if the condition needs the field to be there, and its stored value alone decides. */
  holdsForValue: ((value: unknown) => boolean) | undefined;
}

const EXPRESSION = /^\s*([^=!<>~]*[^\s=!<>~])\s*(?:(==|=~|!=|!~|<=|>=|[=~<>])\s*(.*))?$/s;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const INTEGER = /^-?\d+$/;

export function parseCondition(expression: string): Condition {
  const match = EXPRESSION.exec(expression);
  if (!match || /^[=<>]/.test(match[3] ?? '')) {
    throw invalidOption(
      'where',
      expression,
      'a field, or a field, one of = != < <= > >= ~ !~ and a value, such as status>=500',
    );
  }
  const [, path, spelled, quotedOperand = ''] = match;
  const operator = ({ '==': '=', '=~': '~' }[spelled] ?? spelled) as Operator | undefined;
  const operand = /^(["'])(.*)\1$/s.exec(quotedOperand)?.[2] ?? quotedOperand;
  const read = valueReader(path);
  if (!operator) {
    const exists = (value: unknown): boolean => value !== undefined;
    return { path, read, holds: (row) => exists(read(row)), holdsForValue: exists };
  }

  const instant = path === 'time' && /[<>]/.test(operator) ? instantOf(operand, expression) : NaN;
  if (!Number.isNaN(instant)) {
    return {
      path,
      read,
      holds: (row) => isInOrder(operator, row.keep().parsed.time - instant),
      holdsForValue: undefined,
    };
  }
  const test = testFor(operator, operand, expression);
  const holdsForValue = (value: unknown): boolean =>
    Array.isArray(value) ? value.some(test) : value !== undefined && test(value);
  const holds = path === 'level' ? levelTest(operator, operand, holdsForValue) : (row: Row) => holdsForValue(read(row));
  if (operator[0] === '!')
    return { path, read, holds: (row) => !holds(row), holdsForValue: undefined, isNegated: true };
  return { path, read, holds, holdsForValue };
}

/** `level=error` means the same in every format, and `level=50` means the stored number. */
function levelTest(
  operator: Operator,
  operand: string,
  holdsForValue: (value: unknown) => boolean,
): (row: Row) => boolean {
  const level = levelOfWord(operand);
  if (level && /[<>]/.test(operator)) {
    return (row) => row.level !== null && isInOrder(operator, rankOf(row.level) - rankOf(level));
  }
  const isLevelName = operator.endsWith('=') && level !== null && operand.toLowerCase().startsWith(level);
  return (row) =>
    (isLevelName && row.level === level) ||
    holdsForValue(row.stored('level')) ||
    (row.level !== null && holdsForValue(row.level));
}

/** NaN for a small number, since some logs call a duration `time`. */
function instantOf(operand: string, expression: string): number {
  if (NUMBER.test(operand)) return fromEpoch(Number(operand));
  const instant = /^\d{4}-.*T.*(?:Z|[+-]\d\d:\d\d)$/.test(operand) ? Date.parse(operand) : NaN;
  if (!Number.isNaN(instant)) return instant;
  throw invalidOption(
    'where',
    expression,
    'given a time with its offset, such as 2026-03-10T14:30:00Z (`since` and `until` take more forms)',
  );
}

/** The test of one value, before any negation. */
function testFor(operator: Operator, operand: string, expression: string): (value: unknown) => boolean {
  if (operator.endsWith('~')) {
    const pattern = compilePattern(operand, expression);
    return (value) => pattern.test(textOf(value));
  }
  const number = NUMBER.test(operand) ? Number(operand) : NaN;
  if (operator === '=' || operator === '!=') {
    const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER || !INTEGER.test(operand);
    return (value) => (typeof value === 'number' ? isExact && value === number : textOf(value) === operand);
  }
  if (operand === '') throw invalidOption('where', expression, `a condition with a value after ${operator}`);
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

function compilePattern(source: string, expression: string): RegExp {
  try {
    return new RegExp(source);
  } catch (error) {
    throw invalidOption('where', expression, `a condition with a valid pattern (${messageOf(error)})`);
  }
}
