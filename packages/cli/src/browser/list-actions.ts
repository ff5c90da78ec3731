// What keys do in the list of entries, where that takes more than a row of keys.ts.

import { widthOf } from '../output/cells';
import { barAt, barsOf, totalOf } from './histogram';
import { GUTTER, listRows } from './layout';
import { type BrowserState, cancelJobs, isBusy, withEffect } from './state';
import { cancelJump, changeView, jumpTo, land, select } from './window';

export function toEnd(state: BrowserState): BrowserState {
  return state.isAtEdge.later && !state.jump ? select(state, state.items.length) : jumpTo(state, 'end');
}

export function scrollLeft(state: BrowserState): BrowserState {
  return { ...state, left: Math.max(0, state.left - sidewaysStep(state)) };
}

export function scrollRight(state: BrowserState): BrowserState {
  const { items, top, left, width } = state;
  const shown = items.slice(top, top + listRows(state)).flatMap(({ lines }) => lines);
  const hasMore = shown.some((line) => widthOf(line) > left + width - GUTTER);
  return { ...state, wraps: false, left: hasMore ? left + sidewaysStep(state) : left };
}

function sidewaysStep({ width }: BrowserState): number {
  return Math.floor(width / 4);
}

export function copyEntry(state: BrowserState): BrowserState {
  const item = state.items[state.selected];
  if (!item) return state;
  const notice = item.rawLength > item.raw.length ? 'Copied the start of the entry.' : 'Copied.';
  return withEffect({ ...state, notice }, { kind: 'copy', text: item.raw });
}

/** Esc stops whatever the user is waiting for, and else clears the search. */
export function stop(state: BrowserState): BrowserState {
  const { view, jump, items } = state;
  const stopped = { ...state, notice: 'Stopped.' };
  if (jump && items.length > 0) return cancelJump(stopped, jump.before);
  const busy = (['open', 'earlier', 'later', 'find'] as const).filter((slot) => isBusy(state, slot));
  // Marking the matches of a slow pattern would hold up every page.
  if (view.search) return changeView(busy.length > 0 ? stopped : state, { search: undefined });
  const next = isBusy(state, 'summary') ? { ...cancelJobs(stopped, 'summary'), summary: undefined } : state;
  return busy.length > 0 ? { ...land(cancelJobs(next, ...busy)), notice: 'Stopped.', isStopped: true } : next;
}

export function toNeighbouringBar(state: BrowserState, step: 1 | -1): BrowserState {
  const bars = barsOf(state);
  const time = typeof state.jump?.at === 'object' ? state.jump.at.time : state.items[state.selected]?.placeTime;
  if (!bars || time === undefined) return state;
  let index = barAt(bars, time) + step;
  while (state.summary?.isWhole && bars.counts[index] && totalOf(bars.counts[index]) === 0) index += step;
  return bars.counts[index] ? jumpTo(state, { time: bars.first + index * bars.length }, 2) : state;
}
