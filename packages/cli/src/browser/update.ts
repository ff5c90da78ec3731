// From a state and a key or a result to the next state. Nothing here touches the terminal or a file.

import type { Result } from '@get-logs/core/browsing';
import { withFlagNames } from '../arguments/flags';
import { showFound } from './find';
import { barsOf } from './histogram';
import { itemsOf } from './items';
import { bindingOf } from './keys';
import { headerRows, itemWithin, listRows, panelRowWithin } from './layout';
import { fillPanel, selectInPanel } from './panels';
import { pressInPrompt, typeText } from './prompt';
import { type BrowserEvent, type BrowserState, cancelJobs, type Slot } from './state';
import { addItems, jumpTo, land, reachEdge, select, settle, summarise } from './window';

const MOST_WARNINGS = 20;
const MOST_KEYS_AHEAD = 100;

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
  const { prompt, panel, keysAhead, jump } = state;
  const binding = bindingOf(prompt ? 'prompt' : (panel?.kind ?? 'list'), key);
  if (prompt && !binding) return pressInPrompt(state, prompt, key, now);
  if (!prompt && !panel && mustWait(state, key)) {
    const waiting = { ...state, keysAhead: [...keysAhead, key].slice(0, MOST_KEYS_AHEAD) };
    return jump && binding?.actsMeanwhile ? binding.action(waiting, key) : waiting;
  }
  const next = binding?.keepsWaiting ? state : { ...state, keysAhead: [] };
  return binding?.action(next, key) ?? next;
}

/** Whether a key that is pressed in the list is meant for a place that has not been reached yet. */
function mustWait({ jump, jobs, keysAhead }: BrowserState, key: string): boolean {
  if (keysAhead.includes('enter') && bindingOf('entry', key)?.waitsFor === 'entry') return true;
  const waitsFor = bindingOf('list', key)?.waitsFor;
  const isJumping = jump !== undefined || (jobs.open !== undefined && keysAhead.length > 0);
  if (waitsFor === 'search') return isJumping || jobs.find !== undefined;
  return waitsFor === 'jump' && isJumping;
}

function catchUp(given: BrowserState): BrowserState {
  let state = given;
  while (state.keysAhead.length > 0 && !state.jobs.open && !state.jobs.find) {
    const [key, ...keysAhead] = state.keysAhead;
    state = { ...state, keysAhead };
    state = bindingOf(state.panel?.kind ?? 'list', key)?.action(state, key) ?? state;
  }
  return state;
}

function click(state: BrowserState, column: number, row: number): BrowserState {
  const { panel, top } = state;
  const below = row - headerRows(state);
  if (below >= listRows(state) || state.prompt) return state;
  if (below >= 0)
    return panel
      ? selectInPanel(
          state,
          panel,
          below === 0 ? panel.top - 1 : panelRowWithin(panel, panel.top - 1, 1, below - 1) + 1,
        )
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
