// The one table of keys. Dispatch, help and hints follow from it. Only the editing of a typed line is in prompt.ts.

import { opposite } from '@get-logs/core/browsing';
import { LEVELS } from '@get-logs/core/internal';
import { showRequest, toggleFilters, undo } from './filters';
import { find, NEW_SEARCH } from './find';
import { listRows } from './layout';
import { copyEntry, scrollLeft, scrollRight, stop, toEnd, toNeighbouringBar } from './list-actions';
import {
  closePanel,
  dropRow,
  hideField,
  keepRow,
  keepRowOrClose,
  moveInPanel,
  openCauses,
  openEntry,
  openHelp,
  openPatterns,
  openSeries,
  openValues,
  pageInPanel,
  showHiddenFields,
  showOnlySeries,
  showTickedSeries,
  tickAllSeries,
  tickSeries,
  toggleColumn,
} from './panels';
import { openPrompt } from './prompt';
import { type BrowserState, type Panel, withEffect } from './state';
import { changeView, jumpTo, scrollBy, select } from './window';

/** What takes the keys: the list of entries, a panel, or the line that is being typed. */
export type Mode = 'list' | Panel['kind'] | 'prompt';

type HelpLine = [keys: string, text: string];

export interface Binding {
  /** As input.ts names them. */
  keys: string[];
  modes: Mode[];
  action(state: BrowserState, key: string): BrowserState;
  /**
   * Typed ahead in the list, the key is kept until a `jump` has arrived, until a jump or a `search` has, or until
   * the `entry` that Enter asked for is open. A key that does not wait drops those that do, unless it `keepsWaiting`.
   */
  waitsFor?: 'jump' | 'search' | 'entry';
  /** While it waits for a jump, it also acts on the old entries. */
  actsMeanwhile?: boolean;
  keepsWaiting?: boolean;
  /** Help lists these in the table's order. One line may speak for the rows below it too. */
  help?: HelpLine;
  /** The bottom line shows these by rank. Where it is narrow the higher ranks go, but never the last two. */
  hint?: [rank: number, text: string];
}

const WHEEL_ROWS = 3;
const LIST: Mode[] = ['list'];
const PANELS: Mode[] = ['entry', 'causes', 'patterns', 'values', 'series', 'help'];
const MOVES = { modes: LIST, waitsFor: 'jump', actsMeanwhile: true } as const;
const FINDS = { modes: LIST, waitsFor: 'search' } as const;
const ON_FIELD: Pick<Binding, 'modes' | 'waitsFor'> = { modes: ['entry'], waitsFor: 'entry' };

/** The first row that has the key and the mode wins. */
// biome-ignore format: a table, one action to a row
const BINDINGS: Binding[] = [
  { keys: ['j', 'down'], ...MOVES, action: (state) => select(state, state.selected + 1), help: ['j k ↑ ↓', 'The next or the previous entry'] },
  { keys: ['k', 'up'], ...MOVES, action: (state) => select(state, state.selected - 1) },
  { keys: ['wheeldown'], ...MOVES, action: (state) => scrollBy(state, 1, WHEEL_ROWS) },
  { keys: ['wheelup'], ...MOVES, action: (state) => scrollBy(state, -1, WHEEL_ROWS) },
  { keys: [' ', 'pagedown'], ...MOVES, action: (state) => scrollBy(state, 1, listRows(state)), help: ['Space b PgDn PgUp', 'A screen on, or back'] },
  { keys: ['b', 'pageup'], ...MOVES, action: (state) => scrollBy(state, -1, listRows(state)) },
  { keys: ['g', 'home'], modes: LIST, action: (state) => jumpTo(state, 'start'), help: ['g G Home End', 'The first entry; the last, which follows'] },
  { keys: ['G', 'end'], modes: LIST, action: toEnd },
  { keys: ['w'], modes: LIST, keepsWaiting: true, action: (state) => ({ ...state, wraps: !state.wraps, left: 0 }), help: ['w ← →', 'Wrap long lines, or scroll sideways'], hint: [100, 'w wrap'] },
  { keys: ['left'], modes: LIST, action: scrollLeft },
  { keys: ['right'], modes: LIST, action: scrollRight },

  // A search starts from where the keys before it lead.
  { keys: ['/'], modes: LIST, keepsWaiting: true, action: (state) => openPrompt(state, '/'), help: ['/ ? n N', 'Search later or earlier; again, or the other way'], hint: [10, '/ search'] },
  { keys: ['?'], modes: LIST, keepsWaiting: true, action: (state) => openPrompt(state, '?') },
  { keys: [NEW_SEARCH], ...FINDS, action: (state) => find(state, state.searchSide, 'search', true) },
  { keys: ['n'], ...FINDS, action: (state) => find(state, state.searchSide, 'search') },
  { keys: ['N'], ...FINDS, action: (state) => find(state, opposite(state.searchSide), 'search') },
  { keys: ['f'], modes: LIST, action: (state) => openPrompt(state, 'filter'), help: ['f u', 'Add a filter, such as status>=500; undo the last change'], hint: [20, 'f filter'] },
  { keys: ['u'], modes: LIST, action: undo, hint: [65, 'u undo'] },
  { keys: [...'0123456'], modes: LIST, action: (state, key) => changeView(state, { level: LEVELS[Number(key) - 1], isLifted: false }), help: ['1 to 6, 0', 'From trace, debug, info, warn, error or fatal up; all'], hint: [30, '1-6 level'] },
  { keys: ['x'], modes: LIST, waitsFor: 'jump', action: toggleFilters, help: ['x', 'Lift the filters around this entry; put them back'], hint: [70, 'x context'] },
  { keys: ['e'], ...FINDS, action: (state) => find(state, 'later', 'error'), help: ['e E', 'The next or the previous error'] },
  { keys: ['E'], ...FINDS, action: (state) => find(state, 'earlier', 'error'), hint: [40, 'E error'] },
  { keys: ['t'], modes: LIST, action: (state) => openPrompt(state, 'time'), help: ['t [ ]', 'Go to a time, such as 14:30 or 2h; to a neighbouring bar'], hint: [80, 't time'] },
  { keys: ['['], modes: LIST, action: (state) => toNeighbouringBar(state, -1) },
  { keys: [']'], modes: LIST, action: (state) => toNeighbouringBar(state, 1) },

  { keys: ['enter'], modes: LIST, waitsFor: 'jump', action: openEntry, help: ['Enter', 'The whole entry: = keep, ! drop, c column, s values'], hint: [50, 'Enter entry'] },
  { keys: ['='], ...ON_FIELD, action: keepRow, hint: [10, '= keep'] },
  { keys: ['!'], ...ON_FIELD, action: dropRow, hint: [20, '! drop'] },
  { keys: ['c'], ...ON_FIELD, action: toggleColumn, hint: [30, 'c column'] },
  { keys: ['s'], ...ON_FIELD, action: openValues, hint: [40, 's values'] },
  { keys: ['-'], ...ON_FIELD, action: hideField, help: ['- +', 'Hide a field of that entry; in the list, show all again'], hint: [50, '- hide'] },
  { keys: ['+'], modes: LIST, action: showHiddenFields },
  { keys: ['r'], modes: ['list', 'entry'], waitsFor: 'jump', action: showRequest, help: ['r', "All the entries of this entry's request"], hint: [55, 'r request'] },

  { keys: ['c'], modes: LIST, action: openCauses, help: ['c p', 'Causes of errors; patterns. Enter keeps one, ! hides it'], hint: [35, 'c causes'] },
  { keys: ['p'], modes: LIST, action: openPatterns, hint: [60, 'p patterns'] },
  { keys: ['enter'], modes: ['causes', 'patterns', 'values'], action: keepRowOrClose, hint: [10, 'Enter keep'] },
  { keys: ['='], modes: ['causes', 'patterns', 'values'], action: keepRow },
  { keys: ['!'], modes: ['causes', 'patterns'], action: dropRow, hint: [20, '! hide'] },
  { keys: ['!'], modes: ['values'], action: dropRow, hint: [20, '! drop'] },

  { keys: ['S'], modes: LIST, action: openSeries, help: ['S', 'Choose series'], hint: [110, 'S series'] },
  { keys: [' '], modes: ['series'], action: tickSeries, hint: [10, 'Space tick'] },
  { keys: ['a'], modes: ['series'], action: tickAllSeries, hint: [20, 'a all or none'] },
  { keys: ['o'], modes: ['series'], action: showOnlySeries, hint: [30, 'o only this'] },
  { keys: ['enter'], modes: ['series'], action: showTickedSeries, hint: [40, 'Enter show'] },

  { keys: ['j', 'down'], modes: PANELS, action: (state) => moveInPanel(state, 1) },
  { keys: ['k', 'up'], modes: PANELS, action: (state) => moveInPanel(state, -1) },
  { keys: ['wheeldown'], modes: PANELS, action: (state) => moveInPanel(state, WHEEL_ROWS) },
  { keys: ['wheelup'], modes: PANELS, action: (state) => moveInPanel(state, -WHEEL_ROWS) },
  { keys: [' ', 'pagedown'], modes: PANELS, action: (state) => pageInPanel(state, 1) },
  { keys: ['b', 'pageup'], modes: PANELS, action: (state) => pageInPanel(state, -1) },
  { keys: ['g', 'home'], modes: PANELS, action: (state) => moveInPanel(state, -Infinity) },
  { keys: ['G', 'end'], modes: PANELS, action: (state) => moveInPanel(state, Infinity) },

  { keys: ['y'], modes: ['list', 'entry'], waitsFor: 'jump', action: copyEntry, help: ['y', 'Copy the entry'], hint: [120, 'y copy'] },
  { keys: ['y'], modes: PANELS, action: copyEntry },
  { keys: ['h'], modes: LIST, action: (state) => openHelp(state, HELP_LINES), hint: [900, 'h help'] },
  { keys: ['h'], modes: ['help'], action: closePanel },
  { keys: ['escape', 'enter'], modes: PANELS, action: closePanel, help: ['Esc', 'Close a panel, or stop a search or a scan'], hint: [900, 'Esc close'] },
  { keys: ['escape'], modes: LIST, action: stop },
  { keys: ['q', 'ctrl-c'], modes: [...LIST, ...PANELS], keepsWaiting: true, action: (state) => withEffect(state, { kind: 'quit' }), help: ['q', 'Quit, and print the command for what is shown'], hint: [1000, 'q quit'] },
  { keys: ['ctrl-c'], modes: ['prompt'], keepsWaiting: true, action: (state) => ({ ...state, prompt: undefined }) },
  { keys: ['ctrl-z'], modes: [...LIST, ...PANELS, 'prompt'], keepsWaiting: true, action: (state) => withEffect(state, { kind: 'suspend' }) },
];

const HELP_LINES: HelpLine[] = BINDINGS.flatMap(({ help }) => (help ? [help] : []));

export function bindingOf(mode: Mode, key: string): Binding | undefined {
  return BINDINGS.find(({ keys, modes }) => keys.includes(key) && modes.includes(mode));
}

export function hintsOf(mode: Mode): string[] {
  return BINDINGS.flatMap(({ modes, hint }) => (hint && modes.includes(mode) ? [hint] : []))
    .sort(([rank], [otherRank]) => rank - otherRank)
    .map(([, text]) => text);
}
