import { type Row, valueReader } from '../entries/row';
import { invalidOption, messageOf } from '../errors';
import { textOf } from '../formats/fields/json';
import { LEVELS, type Level, levelOfValue, levelOfWord, rankOf } from '../formats/fields/levels';
import { escapeRegExp } from '../text';
import { fromEpoch } from '../time/timestamps';
import {
  meaningOf,
  type Operator,
  type OrderTest,
  operatorOf,
  REST_OF_SYMBOL,
  SYMBOL_CHARACTERS,
  SYMBOL_OPERATORS,
  SYMBOL_SOURCE,
} from './operators';
import { type Quantity, quantityOf } from './quantity';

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

const WHERE = new RegExp(
  String.raw`^\s*([^${SYMBOL_CHARACTERS}]*[^\s${SYMBOL_CHARACTERS}])\s*(?:(${SYMBOL_SOURCE})\s*(.*))?$`,
  's',
);
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const INTEGER = /^-?\d+$/;

/** Everything after the operator is the value. */
export function parseWhere(text: string): Comparison {
  const match = WHERE.exec(text);
  if (!match || REST_OF_SYMBOL.test(match[3] ?? ''))
    throw invalidOption(
      'where',
      text,
      `a field, or a field, one of ${SYMBOL_OPERATORS.join(' ')} and a value, such as status>=500`,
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
  const meaning = meaningOf(operator);
  const isOrdering = meaning.kind === 'order';
  if (isOrdering && path === 'time' && !NUMBER.test(operand) && Number.isNaN(instantOf(operand)))
    return 'a time with its offset, such as 2026-03-10T14:30:00Z (`since` and `until` take more forms)';
  if (isOrdering && operand === '') return `a value after ${operator}`;
  if (isOrdering && path === 'level' && !NUMBER.test(operand) && !levelNamedBy(operand))
    return `a level after ${operator} (${LEVELS.join(', ')})`;
  try {
    if (meaning.kind === 'pattern') meaning.testFor(operand);
    return undefined;
  } catch (error) {
    return `a valid pattern (${messageOf(error)})`;
  }
}

/** A number names no level here: it is compared with the stored number. */
export function levelNamedBy(operand: string): Level | null {
  return NUMBER.test(operand) ? null : levelOfValue(operand);
}

/** The operator is not a negated one. */
export function createCondition(comparison: Comparison, onUnit?: OnUnit): Condition {
  const { path, operator, operand } = comparison;
  const read = valueReader(path);
  if (!operator) {
    const exists = (value: unknown): boolean => value !== undefined;
    return { holds: (row) => exists(read(row)), holdsForValue: exists };
  }
  const meaning = meaningOf(operator);
  const instant = path === 'time' ? instantOf(operand) : NaN;
  if (meaning.kind === 'order' && !Number.isNaN(instant))
    return { holds: (row) => meaning.accepts(row.keep().parsed.time - instant), holdsForValue: undefined };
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
  const meaning = meaningOf(operator);
  const level = meaning.kind === 'order' ? levelNamedBy(operand) : levelOfWord(operand);
  if (level && meaning.kind === 'order') {
    return (row) => row.level !== null && meaning.accepts(rankOf(row.level) - rankOf(level));
  }
  const isLevelName = meaning.kind === 'equality' && level !== null && spellsName(operand.toLowerCase(), level);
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
  const meaning = meaningOf(operator);
  if (meaning.kind === 'equality') return equalityTest(operand);
  if (meaning.kind === 'order') return orderTest(meaning.accepts, operand, onUnit);
  const fits = meaning.testFor(operand);
  return (value) => fits(textOf(value));
}

function equalityTest(operand: string): (value: unknown) => boolean {
  const quantity = quantityOf(operand);
  if (quantity) return quantityTest(quantity, (amount) => amount === quantity.amount);
  const number = numberOf(operand);
  const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER || !INTEGER.test(operand);
  return (value) => (typeof value === 'number' ? isExact && value === number : textOf(value) === operand);
}

function orderTest(accepts: OrderTest, operand: string, onUnit?: (value: string) => void): (value: unknown) => boolean {
  const quantity = quantityOf(operand);
  if (quantity) return quantityTest(quantity, (amount) => accepts(amount - quantity.amount));
  const number = numberOf(operand);
  if (Number.isNaN(number))
    return (value) => typeof value === 'string' && accepts(value < operand ? -1 : Number(value > operand));
  return (value) => {
    if (typeof value === 'number') return accepts(value - number);
    if (typeof value !== 'string') return false;
    if (!NUMBER.test(value)) {
      if (onUnit && quantityOf(value)) onUnit(value);
      return false;
    }
    const areLong = Number(value) === number && INTEGER.test(value) && INTEGER.test(operand);
    return accepts(areLong ? Number(BigInt(value) - BigInt(operand)) : Number(value) - number);
  };
}

/** Only a duration compares with a duration, and a size with a size. */
function quantityTest({ unit }: Quantity, fits: (amount: number) => boolean): (value: unknown) => boolean {
  return (value) => {
    const other = quantityOf(value);
    return other?.unit === unit && fits(other.amount);
  };
}

/** A number, or a string that spells one; otherwise NaN. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && NUMBER.test(value) ? Number(value) : NaN;
}
