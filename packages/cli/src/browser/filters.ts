// The filters in force: naming them, adding one, taking one off, and lifting them all.

import { filtersOf } from '@get-logs/core/browsing';
import { messageOf, parseFilter } from '@get-logs/core/internal';
import type { BrowserState } from './state';
import { changeView } from './window';

export function describeFilters({ view, fixedFilter }: BrowserState): string[] {
  const filters = filtersOf({ ...view, isLifted: false }).map((text) =>
    /\bor\b|\|\|/i.test(text) ? `(${text})` : text,
  );
  return [fixedFilter, view.level && `level>=${view.level}`, ...filters].filter((text) => text !== undefined);
}

export function addFilter(state: BrowserState, expression: string): BrowserState {
  try {
    parseFilter(expression);
  } catch (error) {
    return { ...state, notice: messageOf(error).split('\n')[0].replace('`filter`', 'The filter') };
  }
  return changeView(state, { filters: [...state.view.filters, expression], isLifted: false });
}

export function undoFilter(state: BrowserState): BrowserState {
  const { filters, series, level } = state.view;
  if (filters.length > 0) return changeView(state, { filters: filters.slice(0, -1) });
  if (series) return changeView(state, { series: undefined });
  if (level) return changeView(state, { level: undefined });
  return {
    ...state,
    notice: state.fixedFilter ? 'The pattern of --grep stays; x lifts it.' : 'There is no filter to take off.',
  };
}

export function toggleFilters(state: BrowserState): BrowserState {
  return describeFilters(state).length > 0
    ? changeView(state, { isLifted: !state.view.isLifted })
    : { ...state, notice: 'There are no filters to lift.' };
}
