// Why a filter matched less than it might have, in the words of the command line.

import { ANY_LEVEL, ASKED_LEVEL } from '../filter/census';
import { numberOf, parseWhere } from '../filter/condition';
import { describeUnknownLevel, levelWordKey } from '../filter/level-words';
import { meaningOf } from '../filter/operators';
import { quoteValue } from '../filter/parse-filter';
import { quantityOf } from '../filter/quantity';
import type { LogQuery } from './log-query';

type Note = (message: string) => void;

/** Names the fields and levels that no entry had. `isEmpty` says that nothing matched. */
export function noteUnseen(query: LogQuery, isEmpty: boolean, note: Note): void {
  const { census, paths, level, comparisons } = query.filter;
  if (!census.hasEntries) {
    if (isEmpty && (query.request.since ?? query.request.until) !== undefined)
      note('No entries fall in the time window.');
    return;
  }
  const noteLack = (key: string, what: string): void => {
    note(`No ${census.isProven(key) ? '' : 'matching '}entry has ${what}`);
    query.blindSpots.skip(key);
  };
  for (const path of new Set(paths.filter((path) => census.unseen.has(path)))) {
    const nearest = census.nearestTo(path);
    // The few entries of a tail may well lack a field that others have.
    if (!isEmpty && nearest === undefined && !query.hasReadAll) continue;
    const advice =
      nearest === undefined
        ? 'See get-logs inspect for the fields, and --line-format.'
        : `Did you mean "${nearest}"? See get-logs inspect for the fields.`;
    noteLack(path, `a field "${path}". ${advice}`);
  }
  for (const text of isEmpty ? [query.request.where ?? []].flat() : []) explainWhere(String(text), query, note);
  explainUnits(query, note);
  for (const word of isEmpty ? query.filter.levelWords : []) {
    const key = levelWordKey(word);
    if (census.unseen.has(key) && census.isProven(key)) note(describeUnknownLevel(word));
  }
  if (isEmpty && census.unseen.has(ANY_LEVEL))
    noteLack(ANY_LEVEL, 'a level that --level knows. See get-logs inspect, and --level-key or --line-format.');
  // With other filters, a prefilter may have passed over the entries that have the level.
  else if (isEmpty && census.unseen.has(ASKED_LEVEL))
    note(
      `No ${query.filter.soughtTexts.length + comparisons.length > 0 ? 'matching ' : ''}entry has level ${level} or worse.`,
    );
}

/** A value compares with an operand only if both have a unit of one kind, or neither has. */
function explainUnits({ filter }: LogQuery, note: Note): void {
  for (const comparison of filter.comparisons) {
    const { path, operator, operand } = comparison;
    if (!operator || !['equality', 'order'].includes(meaningOf(operator).kind)) continue;
    const example = filter.unitsMet.get(comparison) ?? filter.census.examples.get(path);
    const [held, asked] = [quantityOf(example), quantityOf(operand)];
    const mended = (value: string): string => `'${path}${operator}${value}'`;
    if (held && (asked ? asked.unit !== held.unit : !Number.isNaN(numberOf(operand)))) {
      const withUnit = `${Number.parseFloat(operand)}${held.unit === 'ms' ? 'ms' : 'B'}`;
      note(
        `"${path}" holds values with a unit, such as ${example}, which do not compare with ${operand}. Give a unit like theirs, as in ${mended(withUnit)}.`,
      );
    } else if (asked && !Number.isNaN(numberOf(example)))
      note(
        `"${path}" holds numbers without a unit, which do not compare with ${operand}. Leave it out, as in ${mended(String(asked.amount))} if they are ${asked.unit}.`,
      );
  }
}

/** With -w, everything after the operator is one value, which is often not what was meant. */
function explainWhere(text: string, { filter }: LogQuery, note: Note): void {
  const { path, operator, operand } = parseWhere(text);
  const quoted = (expression: string): string => `-W '${expression.replaceAll("'", "'\\''")}'`;
  const isOperatorInPath = !operator && /\s|\(/.test(path);
  if (
    isOperatorInPath ||
    /\s(?:and|or)\s|&&|\|\||^\(.*\)$|\s[\w.]+[=<>~]/i.test(operand) ||
    /^(?:not\s|\()/i.test(path)
  )
    note(`-w takes one condition, and all after its operator is the value. For an expression, use ${quoted(text)}.`);
  else if (operator === '=' && /[*?]/.test(operand))
    note(
      `-w takes "${operand}" literally. For a wildcard, use ${quoted(`${quoteValue(path)} like ${quoteValue(operand.replace(/[*?]+/g, '<*>'))}`)}.`,
    );
  else if (
    operator &&
    meaningOf(operator).kind !== 'pattern' &&
    Number.isNaN(numberOf(operand)) &&
    !quantityOf(operand) &&
    typeof filter.census.examples.get(path) === 'number'
  )
    note(
      `"${path}" holds numbers, but "${operand}" is text. For several values or a range, use -W, as in ${quoted(`${path} in (1, 2) or ${path}>=5`)}.`,
    );
}
