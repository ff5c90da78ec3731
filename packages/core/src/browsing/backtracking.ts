import { leavesOf } from '../filter/expression';
import { parseFilter } from '../filter/parse-filter';
import { MAY_BACKTRACK } from '../filter/pattern-source';
import type { View } from './view';

/** The regular expressions of a view that could run for ever. A bare word is taken literally, and is none. */
export function patternsThatMayBacktrack({ filters, search }: View): string[] {
  const operands = filters
    .flatMap((filter) => leavesOf(parseFilter(filter)))
    .flatMap(({ leaf }) => (leaf.kind === 'field' && leaf.comparison.operator === '~' ? leaf.comparison.operand : []));
  return [...operands, ...(search === undefined ? [] : [search])].filter((source) => MAY_BACKTRACK.test(source));
}
