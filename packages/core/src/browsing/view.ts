import { quoteValue } from '../filter/parse-filter';
import type { Level } from '../formats/fields/levels';

/** What the user has chosen to see of a source. */
export interface View {
  level?: Level;
  /** Expressions that must all hold. */
  filters: string[];
  /** Undefined for all. */
  series?: string[];
  /** Whether the filters are set aside for now. */
  isLifted: boolean;
  /** Whether the source's `grep` is set aside, though the filters hold. */
  ignoresGrep?: boolean;
  /** A pattern whose matches are marked and can be found, but which hides nothing. */
  search?: string;
  /** Fields to leave out, beside those that the source hides. */
  hide?: string[];
  /** These narrow the source's window, and are never lifted. */
  since?: number;
  until?: number;
}

export const WHOLE_VIEW: View = { filters: [], isLifted: false };

/** The expressions in force, but for the level. */
export function filtersOf({ filters, series, isLifted }: View): string[] {
  if (isLifted) return [];
  return series ? [...filters, `:series in (${series.map(quoteValue).join(', ')})`] : filters;
}

export function filterForPattern(pattern: string): string {
  return pattern === '' ? 'not :message~.' : `:message like ${quoteValue(pattern)}`;
}

/** `value` is null for the entries that lack the field. */
export function filterForValue(path: string, value: string | null): string {
  return value === null ? `not has(${quoteValue(path)})` : `${quoteValue(path)}=${quoteValue(value)}`;
}
