// What may finish a filter that is being typed.

import { quoteValue } from '../filter/parse-filter';
import { fieldsOf } from './fields';

const MOST_CHOICES = 200;
const LONGEST_CHOICE = 80;
const VALUE_BEGUN = /([^\s()!=<>~]+)\s*(?:!=|<=|>=|[=<>]|\sin\s*\((?:[^(),]*,)*)\s*("[^"]*|[^\s(),"]*)$/;

/** The fields or values of these entries, the commonest first. A choice replaces what was typed from `from` on. */
export function completionsOf(typed: string, entries: { fieldsJson: string }[]): { from: number; choices: string[] } {
  const [, path, begun = /[^\s()!]*$/.exec(typed)?.[0] ?? ''] = VALUE_BEGUN.exec(typed) ?? [];
  const start = begun.replace(/^"/, '').toLowerCase();
  const counts = new Map<string, number>();
  for (const field of entries.flatMap(fieldsOf)) {
    const choice =
      path === undefined ? field.name : field.name === path || field.path === path ? field.value : undefined;
    if (
      choice !== undefined &&
      choice.length <= LONGEST_CHOICE &&
      choice.toLowerCase().startsWith(start) &&
      !/[\0-\x1f]/.test(choice)
    )
      counts.set(choice, (counts.get(choice) ?? 0) + 1);
  }
  const ranked = [...counts].sort((a, b) => b[1] - a[1] || Number(a[0] > b[0]) - 0.5).slice(0, MOST_CHOICES);
  return { from: typed.length - begun.length, choices: ranked.map(([choice]) => quoteValue(choice)) };
}
