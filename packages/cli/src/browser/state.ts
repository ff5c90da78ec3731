import type { View as BrowsedView, Job, Result, Side, Summary, Target } from '@get-logs/core/browsing';
import type { Zone } from '@get-logs/core/internal';
import type { Style } from '../output/style';
import type { Column, Item } from './items';

export interface View extends BrowsedView {
  columns: Column[];
}

/** An entry's place comes with its time, by which the histogram is walked. */
export type Destination = Target & (string | { time: number });

/** A view that was left, and where the user was in it. */
export interface EarlierView {
  view: View;
  at: Destination;
  rowsAbove: number;
}

/** At most one job of each kind runs, and the next of that kind cancels it. */
export type Slot = 'open' | Side | 'follow' | 'summary' | 'find' | 'panel';

export interface PanelRow {
  /** Safe for a terminal. */
  text: string;
  /** Further lines, which are selected with it. */
  details?: string[];
  /** What the row stands for: a filter, a field, or a series. */
  expression?: string;
  /** The expression in words, where it says nothing to people. */
  description?: string;
  path?: string;
  series?: string;
}

export interface Panel {
  kind: 'entry' | 'causes' | 'patterns' | 'values' | 'series' | 'help';
  title: string;
  rows: PanelRow[];
  selected: number;
  top: number;
  /** The entry of `entry`, the field of `values`, and the series that are ticked. */
  item?: Item;
  path?: string;
  chosen?: string[];
}

export interface Prompt {
  kind: '/' | '?' | 'filter' | 'time';
  text: string;
  /** Where typing goes, in code units. */
  at: number;
  /** While Tab goes round: what may stand from `from` on, and which does now. */
  completion?: { from: number; choices: string[]; index: number };
  /** While Up goes back: how far, and what had been typed. */
  recall?: { steps: number; draft: string };
}

export interface Setting {
  title: string;
  zone: Zone;
  style: Style;
  /** Filters from the command line that `u` does not take off. */
  fixedFilter: string | undefined;
}

export interface BrowserState extends Setting {
  width: number;
  height: number;
  view: View;
  /** What `u` goes back to, the latest last. */
  history: EarlierView[];
  /** The words for filters, by their expressions. */
  descriptions: Map<string, string>;
  /** A window of the entries, in the order of `cat`. */
  items: Item[];
  /** Whether the window reaches the start or the end of the selection. */
  isAtEdge: Record<Side, boolean>;
  endCursor?: string;
  /** Set from a jump until its first entries come. The old ones stay on the screen meanwhile. */
  jump?: { at: Destination; isAtEdge: Record<Side, boolean>; endCursor?: string; before: ViewAndHistory };
  /** Keys that were typed ahead, and are meant for where a jump or a search arrives. */
  keysAhead: string[];
  /** The rows to keep above the selected entry while those before it arrive. */
  rowsAbove?: number;
  selected: number;
  top: number;
  wraps: boolean;
  left: number;
  searchSide: Side;
  /** What to say if the running search finds nothing. */
  missed?: string;
  summary?: Summary;
  hasCounted?: boolean;
  jobs: Partial<Record<Slot, { id: number; share?: number; isPaused?: boolean }>>;
  lastJobId: number;
  /** Whether reading was cancelled or failed, and so waits for the next key. */
  isStopped: boolean;
  panel?: Panel;
  prompt?: Prompt;
  /** What was entered at each prompt, the latest first. Both searches share `/`. */
  entered: Partial<Record<Prompt['kind'], string[]>>;
  /** These two are shown until the next key. */
  notice?: string;
  newWarning?: string;
  warnings: string[];
  /** Those of earlier questions, which are not announced again. */
  oldWarnings: string[];
  /** What the last event asks of the world. */
  effects: Effect[];
}

export type ViewAndHistory = Pick<BrowserState, 'view' | 'history'>;

export type BrowserEvent =
  | { kind: 'key'; key: string; now: number }
  | { kind: 'paste'; text: string }
  | { kind: 'click'; column: number; row: number }
  | { kind: 'warning'; message: string }
  | { kind: 'resize'; width: number; height: number }
  | { kind: 'result'; id: number; result: Result };

export type Effect =
  | { kind: 'start'; id: number; job: Job }
  | { kind: 'cancel' | 'proceed'; id: number }
  | { kind: 'copy'; text: string }
  | { kind: 'suspend' }
  | { kind: 'quit' };

export function initialState(setting: Setting, view: View, width: number, height: number): BrowserState {
  return {
    ...setting,
    view,
    history: [],
    descriptions: new Map(),
    entered: {},
    width,
    height,
    items: [],
    keysAhead: [],
    isAtEdge: { earlier: false, later: false },
    selected: 0,
    top: 0,
    wraps: false,
    left: 0,
    searchSide: 'later',
    jobs: {},
    lastJobId: 0,
    isStopped: false,
    warnings: [],
    oldWarnings: [],
    effects: [],
  };
}

export function withEffect(state: BrowserState, effect: Effect): BrowserState {
  return { ...state, effects: [...state.effects, effect] };
}

export function cancelJobs(state: BrowserState, ...slots: Slot[]): BrowserState {
  const jobs = { ...state.jobs };
  const effects = [...state.effects];
  for (const slot of slots) {
    if (jobs[slot]) effects.push({ kind: 'cancel', id: jobs[slot].id });
    delete jobs[slot];
  }
  return { ...state, jobs, effects };
}

export function startJob(state: BrowserState, slot: Slot, job: Job): BrowserState {
  const id = state.lastJobId + 1;
  const next = cancelJobs(state, slot);
  return withEffect({ ...next, lastJobId: id, jobs: { ...next.jobs, [slot]: { id } } }, { kind: 'start', id, job });
}

export function isFollowing({ isAtEdge, selected, items, jump }: BrowserState): boolean {
  return !jump && isAtEdge.later && selected >= items.length - 1;
}

/** Whether the user is waiting for this job. Following, and reading that has paused, are no such jobs. */
export function isBusy({ jobs, summary }: BrowserState, slot: Slot): boolean {
  return (
    jobs[slot] !== undefined && !jobs[slot].isPaused && slot !== 'follow' && !(slot === 'summary' && summary?.isWhole)
  );
}
