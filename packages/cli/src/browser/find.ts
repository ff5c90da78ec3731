// Going to the next match of the search, or to the next error.

import type { Item, Side } from './jobs';
import { itemWithin, listRows } from './layout';
import { type BrowserState, cancelJobs, startJob } from './state';
import { jumpTo, select } from './window';

type Target = 'search' | 'error';

export function find(state: BrowserState, side: Side, target: Target): BrowserState {
  const { items, selected, view, jump } = state;
  if (target === 'search' && !view.search) return { ...state, notice: 'Search with / or ? first.' };
  if (items.length === 0) return state;
  const isSought = ({ isMatch, level }: Item): boolean =>
    target === 'search' ? isMatch : level === 'error' || level === 'fatal';
  const near =
    side === 'later'
      ? items.findIndex((item, index) => index > selected && isSought(item))
      : items.findLastIndex((item, index) => index < selected && isSought(item));
  if (near >= 0 && !jump) return reveal(cancelJobs(state, 'find'), near);
  const from = typeof jump?.at === 'object' ? jump.at : items[selected].place;
  const sought = target === 'search' ? 'match' : 'error';
  const missed = `No ${side} ${sought}. ${side === 'later' ? 'Earlier' : 'Later'} ones: ${target === 'search' ? (side === state.searchSide ? 'N' : 'n') : side === 'later' ? 'E' : 'e'}`;
  return startJob({ ...state, missed }, 'find', { kind: 'find', view, side, from, target });
}

export function showFound(state: BrowserState, item: Item | undefined): BrowserState {
  return item ? jumpTo(state, item.place) : { ...state, notice: state.missed };
}

/** An entry that was off the screen comes to its middle. */
function reveal(state: BrowserState, index: number): BrowserState {
  const isShown = index >= state.top && index <= itemWithin(state, state.top - 1, 1, listRows(state));
  return { ...select(state, index), rowsAbove: isShown ? undefined : listRows(state) >> 1 };
}
