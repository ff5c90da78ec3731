// Lists that take the place of the entries: one entry, patterns, values, series and help.

import { fieldsOf, filterForField, filterForPattern, filterForValue, type Result } from '@get-logs/core/browsing';
import { messageOf, parseFilter } from '@get-logs/core/internal';
import { fitted, rowsOfText } from '../output/cells';
import { createClock } from '../output/clock';
import { patternRows } from '../output/patterns-view';
import { harmlessLine } from '../output/safe-text';
import { formatNumber, percent } from '../output/table';
import type { Item } from './items';
import { GUTTER, listRows } from './layout';
import { type BrowserState, cancelJobs, type Panel, type PanelRow, startJob, type View } from './state';
import { changeView } from './window';

const WIDEST_PATH = 28;
const WIDEST_COLUMN = 30;

const HELP: [keys: string, action: string][] = [
  ['j k ↑ ↓', 'The next or the previous entry'],
  ['Space b PgDn PgUp', 'A screen on, or back'],
  ['g G Home End', 'The first entry; the last, which follows'],
  ['w ← →', 'Wrap long lines, or scroll sideways'],
  ['/ ? n N', 'Search later or earlier; again, or the other way'],
  ['f u', 'Add a filter, such as status>=500; take the last one off'],
  ['1 to 6, 0', 'From trace, debug, info, warn, error or fatal up; all'],
  ['x', 'Lift the filters around this entry; put them back'],
  ['e E', 'The next or the previous error'],
  ['t [ ]', 'Go to a time, such as 14:30 or 2h; to a neighbouring bar'],
  ['Enter', 'The whole entry: = keep, ! drop, c column, s values'],
  ['p', 'The patterns of what matches. Enter keeps one, ! hides it'],
  ['S', 'Choose series'],
  ['y', 'Copy the entry'],
  ['Esc', 'Close a panel, or stop a search or a scan'],
  ['q', 'Quit, and print the command for the filters in force'],
];

export function openPanel(
  state: BrowserState,
  kind: Panel['kind'],
  title: string,
  rows: PanelRow[] = [],
  more: Partial<Panel> = {},
): BrowserState {
  return { ...cancelJobs(state, 'panel'), panel: { kind, title, rows, selected: 0, top: 0, ...more } };
}

export function openHelp(state: BrowserState): BrowserState {
  const { style, warnings } = state;
  const rows = [
    ...HELP.map(([keys, action]) => style.bold(fitted(keys, 19)) + action),
    ...warnings.flatMap((warning) => [
      '',
      ...rowsOfText(style.level.warn(harmlessLine(warning)), state.width - GUTTER, 10).rows,
    ]),
  ];
  return openPanel(
    state,
    'help',
    warnings.length > 0 ? 'Keys, and warnings below them' : 'Keys',
    rows.map((text) => ({ text })),
  );
}

/** Its file may have been rotated since it was read. */
export function openEntry(state: BrowserState, item: Item): BrowserState {
  const opened = openPanel(
    state,
    'entry',
    `Entry at ${createClock(state.zone)(item.placeTime)}`,
    entryRows(state, item),
    { item },
  );
  return startJob(opened, 'panel', { kind: 'locate', view: state.view, place: item.place });
}

function entryRows(state: BrowserState, item: Item): PanelRow[] {
  const { file, offset, rawLength, raw } = item;
  const fields = fieldsOf(item);
  const { style } = state;
  const pathWidth = Math.min(WIDEST_PATH, Math.max(6, ...fields.map(({ name }) => name.length)));
  const room = Math.max(10, state.width - GUTTER - pathWidth - 2);
  const rowsOf = (name: string, value: string, more: Partial<PanelRow> = {}): PanelRow[] =>
    value
      .split('\n')
      .flatMap((line) => rowsOfText(harmlessLine(line), room, Infinity).rows)
      .map((text, index) => ({
        text: `${style.dim(fitted(index === 0 ? harmlessLine(name) : '', pathWidth))}  ${text}`,
        ...more,
      }));
  return [
    ...fields.flatMap((field) =>
      rowsOf(field.name, field.isWhole ? field.value : `${field.value}…`, {
        path: field.path,
        expression: filterForField(field),
      }),
    ),
    ...rowsOf('file', file),
    ...rowsOf(
      'offset',
      `${offset}${rawLength > raw.length ? ` (only the start of its ${formatNumber(rawLength)} characters is shown)` : ''}`,
    ),
  ];
}

export function fillPanel(state: BrowserState, result: Result): BrowserState {
  const { panel, style, width, view } = state;
  if (!panel) return state;
  const fill = (rows: PanelRow[], more: Partial<Panel> = {}): BrowserState => ({
    ...state,
    panel: { ...panel, rows, selected: Math.max(0, Math.min(panel.selected, rows.length - 1)), ...more },
  });
  if (result.kind === 'located' && panel.item)
    return fill(entryRows(state, { ...panel.item, file: result.file ?? `${panel.item.file} (it is no longer there)` }));
  if (result.kind === 'series')
    return fill(
      result.names.map((series) => ({ text: harmlessLine(series), series })),
      { chosen: view.series ?? result.names },
    );
  if (result.kind === 'patterns') {
    const texts = patternRows(result.report, { style, columns: width - GUTTER });
    return fill(
      result.report.patterns.map(({ pattern }, index) => ({
        text: texts[index],
        expression: filterForPattern(pattern),
      })),
    );
  }
  if (result.kind !== 'values') return state;
  const countWidth = formatNumber(result.groups[0]?.count ?? 0).length;
  return fill(
    result.groups.map(({ key, count }) => ({
      text: `${formatNumber(count).padStart(countWidth)} ${style.dim(percent(count, result.total).padStart(6))}  ${key === null ? style.dim('(none)') : harmlessLine(key.slice(0, 2 * width))}`,
      expression: filterForValue(panel.path ?? '', key),
    })),
  );
}

export function pressInPanel(state: BrowserState, panel: Panel, key: string): BrowserState {
  const { view } = state;
  const { expression, path, series } = panel.rows[panel.selected] ?? {};
  const closed = { ...cancelJobs(state, 'panel'), panel: undefined };
  const page = listRows(state) - 1;
  if (panel.kind === 'series' && series !== undefined && [' ', 'o', 'a', 'enter'].includes(key))
    return chooseSeries(state, panel, series, key);
  const step = {
    j: 1,
    down: 1,
    wheeldown: 3,
    k: -1,
    up: -1,
    wheelup: -3,
    ' ': page,
    pagedown: page,
    b: -page,
    pageup: -page,
    G: Infinity,
    end: Infinity,
    g: -Infinity,
    home: -Infinity,
  }[key];
  if (step !== undefined) return selectInPanel(state, panel, panel.selected + step);
  if (expression !== undefined && (key === '=' || (key === 'enter' && panel.kind !== 'entry')))
    return addFilter(closed, expression);
  if (expression !== undefined && key === '!') {
    const hidden = addFilter(closed, expression.startsWith('not ') ? expression.slice(4) : `not ${expression}`);
    // Noise is hidden one pattern after another.
    const rows = panel.rows.filter((_, index) => index !== panel.selected);
    return panel.kind === 'patterns' && !state.jobs.panel
      ? selectInPanel(hidden, { ...panel, rows }, panel.selected)
      : hidden;
  }
  if (path !== undefined && key === 'c') return changeView(closed, { columns: toggleColumn(state, path) });
  if (path !== undefined && key === 's')
    return startJob(
      openPanel(state, 'values', `The commonest values of ${harmlessLine(path)}`, [], { path }),
      'panel',
      { kind: 'values', view, path },
    );
  return key === 'escape' || key === 'enter' || (key === 'h' && panel.kind === 'help') ? closed : state;
}

export function selectInPanel(state: BrowserState, panel: Panel, index: number): BrowserState {
  const selected = Math.max(0, Math.min(panel.rows.length - 1, index));
  const top = Math.min(selected, Math.max(panel.top, selected - (listRows(state) - 2)));
  return { ...state, panel: { ...panel, selected, top } };
}

export function addFilter(state: BrowserState, expression: string): BrowserState {
  try {
    parseFilter(expression);
  } catch (error) {
    return { ...state, notice: messageOf(error).split('\n')[0].replace('`filter`', 'The filter') };
  }
  return changeView(state, { filters: [...state.view.filters, expression], isLifted: false });
}

function chooseSeries(state: BrowserState, panel: Panel, series: string, key: string): BrowserState {
  const { rows, chosen = [] } = panel;
  const all = rows.map((row) => row.series as string);
  if (key === 'a') return { ...state, panel: { ...panel, chosen: chosen.length === all.length ? [] : all } };
  if (key === ' ')
    return { ...state, panel: { ...panel, chosen: all.filter((name) => chosen.includes(name) !== (name === series)) } };
  const kept = key === 'o' || chosen.length === 0 ? [series] : chosen;
  return changeView(
    { ...state, panel: undefined },
    { series: kept.length === all.length ? undefined : kept, isLifted: false },
  );
}

/** A column is as wide as the values that are at hand. */
function toggleColumn({ view: { columns }, items }: BrowserState, path: string): View['columns'] {
  if (columns.some((column) => column.path === path)) return columns.filter((column) => column.path !== path);
  const lengths = items.map((item) => fieldsOf(item).find((field) => field.path === path)?.value.length ?? 0);
  return [...columns, { path, width: Math.min(WIDEST_COLUMN, Math.max(2, ...lengths)) }];
}
