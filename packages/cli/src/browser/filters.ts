// The filters in force: naming them, adding one, undoing a change, and lifting them all.

import { filtersOf, viewOfRequest, WHOLE_VIEW } from '@get-logs/core/browsing';
import { messageOf, parseFilter } from '@get-logs/core/internal';
import { formatWall } from '../output/clock';
import { type BrowserState, cancelJobs } from './state';
import { changeView, restoreView } from './window';

export function describeFilters({ view, fixedFilter, descriptions }: BrowserState): string[] {
  const filters = filtersOf({ ...view, isLifted: false }).map(
    (text) => descriptions.get(text) ?? (/\bor\b|\|\|/i.test(text) ? `(${text})` : text),
  );
  const pattern = view.ignoresGrep ? undefined : fixedFilter;
  return [pattern, view.level && `level>=${view.level}`, ...filters].filter((text) => text !== undefined);
}

export function describeWindow({ view: { since, until }, zone }: BrowserState): string | undefined {
  if (since === undefined || until === undefined) return undefined;
  return [since, until].map((time) => formatWall(zone.toWall(time)).slice(11, 16)).join(' to ');
}

export function addFilter(state: BrowserState, expression: string, description?: string): BrowserState {
  try {
    parseFilter(expression);
  } catch (error) {
    return { ...state, notice: messageOf(error).split('\n')[0].replace('`filter`', 'The filter') };
  }
  const descriptions = description ? new Map(state.descriptions).set(expression, description) : state.descriptions;
  return changeView({ ...state, descriptions }, { filters: [...state.view.filters, expression], isLifted: false });
}

/** The request takes the place of every other filter, since its other entries would seldom pass them. */
export function showRequest(state: BrowserState): BrowserState {
  const item = state.panel?.item ?? state.items[state.selected];
  if (!item) return state;
  const request = viewOfRequest(item);
  if (!request) return { ...state, notice: 'This entry has no id of a request, such as reqId, req.id or trace_id.' };
  const { filters, since, until, ignoresGrep } = request;
  const unfiltered = { ...WHOLE_VIEW, level: undefined, series: undefined };
  return changeView(
    { ...cancelJobs(state, 'panel'), panel: undefined },
    { ...unfiltered, filters, since, until, ignoresGrep },
  );
}

/** Before the first change there are the filters of the command line, which come off one by one. */
export function undo(state: BrowserState): BrowserState {
  return state.history.length > 0 ? restoreView(state) : { ...takeOffFilter(state), history: [] };
}

function takeOffFilter(state: BrowserState): BrowserState {
  const { filters, level } = state.view;
  if (filters.length > 0) return changeView(state, { filters: filters.slice(0, -1) });
  if (level) return changeView(state, { level: undefined });
  return {
    ...state,
    notice: state.fixedFilter ? 'The pattern of --grep stays; x lifts it.' : 'There is nothing to undo.',
  };
}

export function toggleFilters(state: BrowserState): BrowserState {
  return describeFilters(state).length > 0
    ? changeView(state, { isLifted: !state.view.isLifted })
    : { ...state, notice: 'There are no filters to lift.' };
}
