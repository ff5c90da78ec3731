// The window of entries: moving in it, reading on at its edges, and jumping elsewhere.

import { type Side, textLengthOf } from '@get-logs/core/browsing';
import type { Item } from './items';
import { heightOf, itemWithin, listRows } from './layout';
import {
  type BrowserState,
  cancelJobs,
  type Destination,
  isFollowing,
  startJob,
  type View,
  type ViewAndHistory,
  withEffect,
} from './state';

const PAGE = 300;
/** The next page is read when the selected entry is this near to an edge. */
const MARGIN = 150;
const MOST_ITEMS = 1200;
const MOST_TEXT = 4_000_000;
const LONGEST_HISTORY = 200;

/** Reads the entries around a place, of which the first from there on is selected. */
export function jumpTo(
  state: BrowserState,
  at: Destination,
  rowsAbove = listRows(state) >> 1,
  { view, history }: ViewAndHistory = state,
): BrowserState {
  const next = cancelJobs(state, 'earlier', 'later', 'follow', 'find');
  const jump = { at, isAtEdge: { earlier: false, later: false }, before: state.jump?.before ?? { view, history } };
  return startJob({ ...next, jump, rowsAbove, isStopped: false }, 'open', {
    kind: 'open',
    view: state.view,
    at,
    count: listRows(state) + 2,
  });
}

/** Reads the same place again for another view, and keeps it on the same row. */
export function changeView(state: BrowserState, change: Partial<View>): BrowserState {
  const { items, selected, top, jump } = state;
  const view = { ...state.view, ...change };
  const isToggled = 'isLifted' in change && Object.keys(change).length === 1;
  const rowNow = items.slice(top, selected).reduce((rows, item) => rows + heightOf(state, item), 0);
  const here =
    jump?.at ?? ((isFollowing(state) && !isToggled) || items.length === 0 ? 'end' : placeOf(items[selected]));
  // What surrounds an entry is on both sides of it.
  const rowsAbove = isToggled && view.isLifted ? undefined : rowNow;
  const history = isSame(view, state.view)
    ? state.history
    : [...state.history, { view: state.view, at: here, rowsAbove: rowNow }].slice(-LONGEST_HISTORY);
  return showView(state, { view, history }, here, rowsAbove);
}

/** Goes back to the view before the last change, and to the place in it. */
export function restoreView(state: BrowserState): BrowserState {
  const earlier = state.history.at(-1);
  if (!earlier) return state;
  return showView(state, { view: earlier.view, history: state.history.slice(0, -1) }, earlier.at, earlier.rowsAbove);
}

function showView(state: BrowserState, shown: ViewAndHistory, at: Destination, rowsAbove?: number): BrowserState {
  const next = jumpTo({ ...state, ...shown }, at, rowsAbove, state);
  return haveSameMatches(shown.view, state.view) ? next : summarise(next);
}

const isSame = (a: View, b: View): boolean => JSON.stringify(a) === JSON.stringify(b);

const placeOf = ({ place, placeTime }: Item): Destination => ({ place, time: placeTime });

/** Takes back the change of view that a jump was for. The old entries are still there. */
export function cancelJump(state: BrowserState, before: ViewAndHistory): BrowserState {
  const next = { ...cancelJobs(state, 'open'), jump: undefined, rowsAbove: undefined, ...before };
  return haveSameMatches(before.view, state.view) ? next : summarise(next);
}

function haveSameMatches(a: View, b: View): boolean {
  return (['level', 'filters', 'series', 'isLifted', 'ignoresGrep', 'since', 'until'] as const).every(
    (key) => a[key] === b[key],
  );
}

export function summarise(state: BrowserState): BrowserState {
  // Those that still hold come again.
  const warnings = state.hasCounted ? [] : state.warnings;
  const summary = state.summary && { ...state.summary, isWhole: false, total: 0, buckets: [] };
  return startJob({ ...state, summary, hasCounted: true, warnings, oldWarnings: state.warnings }, 'summary', {
    kind: 'summary',
    view: state.view,
  });
}

export function select(state: BrowserState, index: number): BrowserState {
  return { ...state, selected: Math.max(0, Math.min(state.items.length - 1, index)), rowsAbove: undefined };
}

/** Moves the screen and the selection together. */
export function scrollBy(state: BrowserState, step: 1 | -1, rows: number): BrowserState {
  const { top, selected, items } = state;
  if (items.length === 0) return state;
  const lastShown = itemWithin(state, top - 1, 1, rows);
  const moved = step === 1 ? Math.max(1, lastShown + 1 - top) : Math.min(-1, itemWithin(state, top, -1, rows) - top);
  return { ...select(state, selected + moved), top: Math.max(0, Math.min(items.length - 1, top + moved)) };
}

export function addItems(given: BrowserState, side: Side, added: Item[], isLive: boolean): BrowserState {
  const state = land(given);
  const { items, selected, top } = state;
  if (side === 'earlier') {
    const shift = items.length === 0 ? added.length - 1 : added.length;
    return { ...state, items: [...added, ...items], selected: selected + shift, top: top + shift };
  }
  // A line that was half written comes again, whole.
  const isStartOf = (old: Item, item: Item): boolean =>
    item.offset === old.offset && item.file === old.file && item.raw !== old.raw && item.raw.startsWith(old.raw);
  const kept = items.filter((old) => !added.some((item) => isStartOf(old, item)));
  const all = [...kept, ...added];
  const endCursor = isLive ? added[added.length - 1].cursor : state.endCursor;
  return {
    ...state,
    items: all,
    endCursor,
    selected: isLive && isFollowing(state) ? all.length - 1 : Math.min(selected, all.length - 1),
  };
}

export function reachEdge(state: BrowserState, side: Side, cursor: string | undefined): BrowserState {
  const { isAtEdge, endCursor } = state.jump ?? state;
  const reached = { isAtEdge: { ...isAtEdge, [side]: true }, endCursor: cursor ?? endCursor };
  return state.jump ? { ...state, jump: { ...state.jump, ...reached } } : { ...state, ...reached };
}

/** The entries of a jump take the place of the old ones. */
export function land(state: BrowserState): BrowserState {
  const { jump } = state;
  return jump
    ? { ...state, isAtEdge: jump.isAtEdge, endCursor: jump.endCursor, jump: undefined, items: [], selected: 0, top: 0 }
    : state;
}

/** After every event: the selected entry is on the screen, and the window is neither too small nor too large. */
export function settle(state: BrowserState): BrowserState {
  return readOn(scrollToSelected(trim(trim(state, 'earlier'), 'later')));
}

function scrollToSelected(state: BrowserState): BrowserState {
  const { items, selected, rowsAbove } = state;
  if (items.length === 0) return state;
  const rows = listRows(state);
  const topFor = (index: number): number => itemWithin(state, index, -1, rows - heightOf(state, items[index]));
  const wanted = rowsAbove === undefined || state.jump ? state.top : itemWithin(state, selected, -1, rowsAbove);
  const lowest = state.isAtEdge.later ? topFor(items.length - 1) : selected;
  return { ...state, top: Math.max(topFor(selected), Math.min(wanted, selected, lowest)) };
}

/** It is cut only at an entry with a cursor, from which reading can go on. */
function trim(state: BrowserState, side: Side): BrowserState {
  const { items, selected, top } = state;
  const isEarlier = side === 'earlier';
  const isTooLarge = items.length > MOST_ITEMS || textLengthOf(items) > MOST_TEXT;
  if (!isTooLarge || state.jump || isEarlier !== selected > items.length / 2) return state;
  const kept = marginOf(state) * 2 + listRows(state);
  const edge = isEarlier
    ? items.findLastIndex(({ cursor }, index) => cursor && index <= top - kept)
    : items.findIndex(({ cursor }, index) => cursor && index >= selected + kept);
  if (edge <= 0 || edge === items.length - 1) return state;
  const next = {
    ...cancelJobs(state, side, ...(isEarlier ? [] : (['follow'] as const))),
    isAtEdge: { ...state.isAtEdge, [side]: false },
  };
  if (!isEarlier) return { ...next, items: items.slice(0, edge + 1) };
  return { ...next, items: items.slice(edge), selected: selected - edge, top: top - edge };
}

/** Of very long entries, only a screenful is read ahead. */
function marginOf(state: BrowserState): number {
  return (state.items[state.selected]?.raw.length ?? 0) * MOST_ITEMS > MOST_TEXT
    ? listRows(state)
    : Math.max(MARGIN, listRows(state));
}

function readOn(given: BrowserState): BrowserState {
  let state = given;
  const { view, items, selected, jobs, isAtEdge, endCursor } = state;
  if (jobs.open || state.jump || state.isStopped) return state;
  for (const side of ['earlier', 'later'] as const) {
    const index = side === 'earlier' ? 0 : items.length - 1;
    const cursor = items[index]?.cursor;
    if (!cursor || isAtEdge[side] || Math.abs(index - selected) >= marginOf(state)) continue;
    const job = jobs[side];
    if (!job) state = startJob(state, side, { kind: 'read', view, side, cursor, count: PAGE });
    else if (job.isPaused)
      state = withEffect(
        { ...state, jobs: { ...state.jobs, [side]: { id: job.id } } },
        { kind: 'proceed', id: job.id },
      );
  }
  return isAtEdge.later && endCursor && !jobs.follow && !jobs.later
    ? startJob(state, 'follow', { kind: 'follow', view, cursor: endCursor })
    : state;
}
