// The one tree that `filter`, `where`, `level` and `grep` all become. It is plain data, so that it can be sent to a worker.

import { builtInNameOf, type Row, valueReader } from '../entries/row';
import { textOf } from '../formats/fields/json';
import { type Level, rankOf } from '../formats/fields/levels';
import { type Comparison, createCondition, levelNamedBy, type OnUnit } from './condition';
import { negatedBy } from './operators';
import { isFoundIn } from './shown-text';

export type Expression =
  | { kind: 'and' | 'or'; parts: Expression[] }
  | { kind: 'not'; part: Expression }
  | { kind: 'level'; least: Level }
  | { kind: 'text'; pattern: RegExp }
  | { kind: 'field'; comparison: Comparison }
  /** The field's value, as text, is one of these, however many they are. */
  | { kind: 'among'; path: string; values: Set<string> };

export type RowTest = (row: Row) => boolean;

export function combine(kind: 'and' | 'or', parts: Expression[]): Expression {
  const flat = parts.flatMap((part) => (part.kind === kind ? part.parts : part));
  return flat.length === 1 ? flat[0] : { kind, parts: flat };
}

export function compile(expression: Expression, onUnit?: OnUnit): RowTest {
  switch (expression.kind) {
    case 'and':
    case 'or': {
      // Text needs the whole line as a string, which the other tests may spare.
      const tests = expression.parts
        .toSorted((a, b) => Number(a.kind === 'text') - Number(b.kind === 'text'))
        .map((part) => compile(part, onUnit));
      const decisive = expression.kind === 'or';
      return (row) => {
        for (const test of tests) if (test(row) === decisive) return decisive;
        return !decisive;
      };
    }
    case 'not': {
      const test = compile(expression.part, onUnit);
      return (row) => !test(row);
    }
    case 'level': {
      const leastRank = rankOf(expression.least);
      return (row) => rankOf(row.level) >= leastRank;
    }
    case 'text':
      return (row) => isFoundIn(row, expression.pattern);
    case 'field':
      return createCondition(expression.comparison, onUnit).holds;
    case 'among': {
      const read = valueReader(expression.path);
      return (row) => isAmong(read(row), expression.values);
    }
  }
}

export function isAmong(value: unknown, values: Set<string>): boolean {
  return value !== undefined && values.has(textOf(value));
}

/** What the tree says of all rows that have this value at a built-in `path`, or undefined if that depends on more. */
export function verdictFor(expression: Expression, path: string, value: unknown): boolean | undefined {
  if (expression.kind === 'field')
    return builtInNameOf(expression.comparison.path) === path
      ? createCondition(expression.comparison).holdsForValue?.(value)
      : undefined;
  if (expression.kind === 'not') {
    const verdict = verdictFor(expression.part, path, value);
    return verdict === undefined ? undefined : !verdict;
  }
  if (!('parts' in expression)) return undefined;
  const decisive = expression.kind === 'or';
  const verdicts = expression.parts.map((part) => verdictFor(part, path, value));
  return verdicts.includes(decisive) ? decisive : verdicts.includes(undefined) ? undefined : !decisive;
}

/** The tests at the ends of the tree. One is required if nothing matches without it. */
export function leavesOf(expression: Expression, isRequired = true): { leaf: Expression; isRequired: boolean }[] {
  if (expression.kind === 'not') return leavesOf(expression.part, false);
  if (!('parts' in expression)) return [{ leaf: expression, isRequired }];
  return expression.parts.flatMap((part) => leavesOf(part, isRequired && expression.kind === 'and'));
}

/** A comparison as a tree, in which `!=` is `not =`, and `level>=warn` is what `level` asks. */
export function expressionOf(comparison: Comparison): Expression {
  const { path, operator, operand } = comparison;
  // No field shadows `level` where there is one.
  if (path === ':level' && levelNamedBy(operand)) return expressionOf({ ...comparison, path: 'level' });
  const negated = operator && negatedBy(operator);
  if (negated) return { kind: 'not', part: expressionOf({ ...comparison, operator: negated }) };
  const least = path === 'level' && operator === '>=' ? levelNamedBy(operand) : null;
  return least ? { kind: 'level', least } : { kind: 'field', comparison };
}
