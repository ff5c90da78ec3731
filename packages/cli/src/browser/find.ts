// Going to the next match of the search, or to the next error.

import { opposite, type Side } from '@get-logs/core/browsing';
import type { Item } from './items';
import { itemWithin, listRows } from './layout';
import { type BrowserState, cancelJobs, type Destination, startJob } from './state';
import { jumpTo, select } from './window';

/** Stands among the keys typed ahead for the search that was just typed. */
export const NEW_SEARCH = 'search';

type Target = 'search' | 'error';

/** A new search that finds nothing on its side turns round, since the browser opens where nothing is later. */
export function find(state: BrowserState, side: Side, target: Target, isNew = false): BrowserState {
  const { items, selected, view } = state;
  if (target === 'search' && !view.search) return { ...state, notice: 'Search with / or ? first.' };
  if (items.length === 0) return { ...state, notice: 'There are no entries to search.' };
  const isSought = ({ isMatch, level }: Item): boolean =>
    target === 'search' ? isMatch : level === 'error' || level === 'fatal';
  const near =
    side === 'later'
      ? items.findIndex((item, index) => index > selected && isSought(item))
      : items.findLastIndex((item, index) => index < selected && isSought(item));
  if (near >= 0) return reveal(cancelJobs(state, 'find'), near);
  const from = items[selected].place;
  const [sought, otherKey] =
    target === 'search' ? ['match', side === state.searchSide ? 'N' : 'n'] : ['error', side === 'later' ? 'E' : 'e'];
  const missed = isNew ? 'Nothing matches the search.' : `No ${side} ${sought}; ${otherKey} goes the other way.`;
  return startJob({ ...state, missed }, 'find', { kind: 'find', view, side, from, sought: target, mayTurn: isNew });
}

export function showFound(state: BrowserState, place: Destination | undefined, hasTurned: boolean): BrowserState {
  if (!place) return { ...state, notice: state.missed };
  const searchSide = hasTurned ? opposite(state.searchSide) : state.searchSide;
  return jumpTo(
    hasTurned ? { ...state, searchSide, notice: `No ${state.searchSide} match, so searching ${searchSide}.` } : state,
    place,
  );
}

/** An entry that was off the screen comes to its middle. */
function reveal(state: BrowserState, index: number): BrowserState {
  const isShown = index >= state.top && index <= itemWithin(state, state.top - 1, 1, listRows(state));
  return { ...select(state, index), rowsAbove: isShown ? undefined : listRows(state) >> 1 };
}
