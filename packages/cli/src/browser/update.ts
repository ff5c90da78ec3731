// From a state and a key or a result to the next state. Nothing here touches the terminal or a file.

import { opposite, type Result } from '@get-logs/core/browsing';
import { LEVELS } from '@get-logs/core/internal';
import { withFlagNames } from '../arguments/flags';
import { widthOf } from '../output/cells';
import { describeFilters } from './draw';
import { find, NEW_SEARCH, showFound } from './find';
import { barAt, barsOf, totalOf } from './histogram';
import { type Item, itemsOf } from './items';
import { GUTTER, headerRows, itemWithin, listRows } from './layout';
import { fillPanel, openEntry, openHelp, openPanel, pressInPanel, selectInPanel } from './panels';
import { openPrompt, pressInPrompt, typeText } from './prompt';
import { type BrowserEvent, type BrowserState, cancelJobs, isBusy, type Slot, startJob, withEffect } from './state';
import {
  addItems,
  cancelJump,
  changeView,
  jumpTo,
  land,
  reachEdge,
  scrollBy,
  select,
  settle,
  summarise,
} from './window';

const MOST_WARNINGS = 20;
const WHEEL_ROWS = 3;
const MOST_KEYS_AHEAD = 100;
const MOVING_KEYS = ['j', 'k', 'down', 'up', ' ', 'b', 'pagedown', 'pageup', 'wheeldown', 'wheelup'];
const FINDING_KEYS = ['n', 'N', 'e', 'E'];
const FIELD_KEYS = ['=', '!', 'c', 's'];
const ENTRY_KEYS = ['enter', 'y', 'x'];

export function begin(state: BrowserState): BrowserState {
  return jumpTo(state, 'end');
}

export function update(previous: BrowserState, event: BrowserEvent): BrowserState {
  const state: BrowserState = { ...previous, effects: [] };
  switch (event.kind) {
    case 'key':
      return settle(
        catchUp(press({ ...state, notice: undefined, newWarning: undefined, isStopped: false }, event.key, event.now)),
      );
    case 'paste':
      return state.prompt ? typeText(state, state.prompt, event.text) : state;
    case 'click':
      return settle(click(state, event.column, event.row));
    case 'warning':
      return warn(state, event.message);
    case 'resize':
      return settle({ ...state, width: event.width, height: event.height });
    case 'result':
      return settle(catchUp(receive(state, event.id, event.result)));
  }
}

function press(state: BrowserState, key: string, now: number): BrowserState {
  if (key === 'ctrl-c' && state.prompt) return { ...state, prompt: undefined };
  if (key === 'ctrl-z') return withEffect(state, { kind: 'suspend' });
  if (state.prompt) return pressInPrompt(state, state.prompt, key, now);
  if (key === 'q' || key === 'ctrl-c') return withEffect(state, { kind: 'quit' });
  const { keysAhead, jump, panel, jobs } = state;
  const needsPlace =
    jump || (jobs.open && keysAhead.length > 0)
      ? [...MOVING_KEYS, ...FINDING_KEYS, ...ENTRY_KEYS]
      : jobs.find
        ? FINDING_KEYS
        : [];
  if (!panel && (needsPlace.includes(key) || (keysAhead.includes('enter') && FIELD_KEYS.includes(key)))) {
    const waiting = { ...state, keysAhead: [...keysAhead, key].slice(0, MOST_KEYS_AHEAD) };
    // The old entries answer meanwhile.
    return (jump && MOVING_KEYS.includes(key) && move(waiting, key)) || waiting;
  }
  // A search starts from where the keys before it lead. Any other question overtakes them.
  return act('/?w'.includes(key) ? state : { ...state, keysAhead: [] }, key);
}

function catchUp(given: BrowserState): BrowserState {
  let state = given;
  while (state.keysAhead.length > 0 && !state.jobs.open && !state.jobs.find) {
    const [key, ...keysAhead] = state.keysAhead;
    state = act({ ...state, keysAhead }, key);
  }
  return state;
}

function act(state: BrowserState, key: string): BrowserState {
  const item: Item | undefined = state.items[state.selected];
  if (key === 'y' && item) {
    const notice = item.rawLength > item.raw.length ? 'Copied the start of the entry.' : 'Copied.';
    return withEffect({ ...state, notice }, { kind: 'copy', text: item.raw });
  }
  if (state.panel) return pressInPanel(state, state.panel, key);
  return move(state, key) ?? ask(state, key, item);
}

function move(state: BrowserState, key: string): BrowserState | undefined {
  const { selected, isAtEdge, jump, left, width, wraps, items } = state;
  switch (key) {
    case 'j':
    case 'down':
      return select(state, selected + 1);
    case 'k':
    case 'up':
      return select(state, selected - 1);
    case ' ':
    case 'pagedown':
      return scrollBy(state, 1, listRows(state));
    case 'b':
    case 'pageup':
      return scrollBy(state, -1, listRows(state));
    case 'wheeldown':
      return scrollBy(state, 1, WHEEL_ROWS);
    case 'wheelup':
      return scrollBy(state, -1, WHEEL_ROWS);
    case 'g':
    case 'home':
      return jumpTo(state, 'start');
    case 'G':
    case 'end':
      return isAtEdge.later && !jump ? select(state, items.length) : jumpTo(state, 'end');
    case 'w':
      return { ...state, wraps: !wraps, left: 0 };
    case 'left':
      return { ...state, left: Math.max(0, left - (width >> 2)) };
    case 'right': {
      const shown = items.slice(state.top, state.top + listRows(state)).flatMap(({ lines }) => lines);
      return {
        ...state,
        wraps: false,
        left: shown.some((line) => widthOf(line) > left + width - GUTTER) ? left + (width >> 2) : left,
      };
    }
    case '[':
    case ']':
      return toNeighbouringBar(state, key === ']' ? 1 : -1);
    default:
      return undefined;
  }
}

function ask(state: BrowserState, key: string, item: Item | undefined): BrowserState {
  const { view, searchSide } = state;
  if (/^[0-6]$/.test(key)) return changeView(state, { level: LEVELS[Number(key) - 1], isLifted: false });
  switch (key) {
    case '/':
    case '?':
      return openPrompt(state, key);
    case 'f':
      return openPrompt(state, 'filter');
    case 't':
      return openPrompt(state, 'time');
    case 'n':
    case NEW_SEARCH:
      return find(state, searchSide, 'search', key === NEW_SEARCH);
    case 'N':
      return find(state, opposite(searchSide), 'search');
    case 'e':
    case 'E':
      return find(state, key === 'e' ? 'later' : 'earlier', 'error');
    case 'u':
      return undoFilter(state);
    case 'x':
      return describeFilters(state).length > 0
        ? changeView(state, { isLifted: !view.isLifted })
        : { ...state, notice: 'There are no filters to lift.' };
    case 'enter':
      return item ? openEntry(state, item) : state;
    case 'p':
      return startJob(openPanel(state, 'patterns', 'Patterns'), 'panel', { kind: 'patterns', view });
    case 'S':
      return startJob(openPanel(state, 'series', 'Series'), 'panel', { kind: 'series', view });
    case 'h':
      return openHelp(state);
    case 'escape':
      return stop(state);
    default:
      return state;
  }
}

function undoFilter(state: BrowserState): BrowserState {
  const { filters, series, level } = state.view;
  if (filters.length > 0) return changeView(state, { filters: filters.slice(0, -1) });
  if (series) return changeView(state, { series: undefined });
  if (level) return changeView(state, { level: undefined });
  return {
    ...state,
    notice: state.fixedFilter ? 'The pattern of --grep stays; x lifts it.' : 'There is no filter to take off.',
  };
}

/** Esc stops whatever the user is waiting for, and else clears the search. */
function stop(state: BrowserState): BrowserState {
  const { view, jump, items } = state;
  const stopped = { ...state, notice: 'Stopped.' };
  if (jump && items.length > 0) return cancelJump(stopped, jump.oldView);
  const busy = (['open', 'earlier', 'later', 'find'] as const).filter((slot) => isBusy(state, slot));
  // Marking the matches of a slow pattern would hold up every page.
  if (view.search) return changeView(busy.length > 0 ? stopped : state, { search: undefined });
  const next = isBusy(state, 'summary') ? { ...cancelJobs(stopped, 'summary'), summary: undefined } : state;
  return busy.length > 0 ? { ...land(cancelJobs(next, ...busy)), notice: 'Stopped.', isStopped: true } : next;
}

function toNeighbouringBar(state: BrowserState, step: 1 | -1): BrowserState {
  const bars = barsOf(state);
  const time = typeof state.jump?.at === 'object' ? state.jump.at.time : state.items[state.selected]?.placeTime;
  if (!bars || time === undefined) return state;
  let index = barAt(bars, time) + step;
  while (state.summary?.isWhole && bars.counts[index] && totalOf(bars.counts[index]) === 0) index += step;
  return bars.counts[index] ? jumpTo(state, { time: bars.first + index * bars.length }, 2) : state;
}

function click(state: BrowserState, column: number, row: number): BrowserState {
  const { panel, top } = state;
  const below = row - headerRows(state);
  if (below >= listRows(state) || state.prompt) return state;
  if (below >= 0)
    return panel
      ? selectInPanel(state, panel, panel.top + below - 1)
      : select(state, itemWithin(state, top - 1, 1, below) + 1);
  const bars = barsOf(state);
  const index = bars?.edges.findLastIndex((edge) => edge <= column) ?? -1;
  return bars?.counts[index]
    ? jumpTo({ ...cancelJobs(state, 'panel'), panel: undefined }, { time: bars.first + index * bars.length }, 2)
    : state;
}

function receive(state: BrowserState, id: number, result: Result): BrowserState {
  const slot = (Object.keys(state.jobs) as Slot[]).find((name) => state.jobs[name]?.id === id);
  if (!slot) return state;
  switch (result.kind) {
    case 'entries': {
      const items = itemsOf(result.entries, result.series, state.view.columns, state.zone, state.style);
      return addItems(state, result.side, items, slot === 'follow');
    }
    case 'edge':
      return reachEdge(state, result.side, result.cursor);
    case 'found':
      return showFound(state, result.at, result.hasTurned);
    case 'summary':
      return { ...state, summary: result.summary };
    case 'paused':
      return { ...state, jobs: { ...state.jobs, [slot]: { id, isPaused: true } } };
    case 'progress':
      return { ...state, jobs: { ...state.jobs, [slot]: { id, share: result.share } } };
    case 'warning':
      return warn(state, withFlagNames(result.message));
    case 'done':
      return finish(state, slot, result.error);
    default:
      return fillPanel(state, result);
  }
}

function finish(state: BrowserState, slot: Slot, error: string | undefined): BrowserState {
  const { [slot]: _, ...jobs } = state.jobs;
  const next = slot === 'open' ? land({ ...state, jobs }) : { ...state, jobs };
  if (error !== undefined) return { ...warn(next, withFlagNames(error)), isStopped: true };
  // The time window is over.
  if (slot === 'follow') return { ...next, endCursor: undefined };
  // The first screen does not wait for the histogram.
  return slot === 'open' && !state.hasCounted ? summarise(next) : next;
}

function warn(state: BrowserState, message: string): BrowserState {
  if (state.warnings.includes(message)) return state;
  return {
    ...state,
    warnings: [...state.warnings, message].slice(-MOST_WARNINGS),
    newWarning: state.oldWarnings.includes(message) ? state.newWarning : message,
  };
}
