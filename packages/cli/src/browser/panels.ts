// Lists that take the place of the entries: one entry, causes, patterns, values, series and help.

import { fieldsOf, filterForField, filterForPattern, filterForValue, type Result } from '@get-logs/core/browsing';
import { causeRows } from '../output/causes-view';
import { clipped, fitted, rowsOfText } from '../output/cells';
import { createClock } from '../output/clock';
import { patternRows } from '../output/patterns-view';
import { harmlessLine } from '../output/safe-text';
import { formatNumber, percent } from '../output/table';
import { addFilter } from './filters';
import type { Item } from './items';
import { GUTTER, listRows, panelRowWithin } from './layout';
import { type BrowserState, cancelJobs, type Panel, type PanelRow, startJob } from './state';
import { changeView } from './window';

const WIDEST_PATH = 28;
const WIDEST_COLUMN = 30;
const WIDEST_CAUSE = 60;

function openPanel(
  state: BrowserState,
  kind: Panel['kind'],
  title: string,
  rows: PanelRow[] = [],
  more: Partial<Panel> = {},
): BrowserState {
  return { ...cancelJobs(state, 'panel'), panel: { kind, title, rows, selected: 0, top: 0, ...more } };
}

export function openHelp(state: BrowserState, lines: [keys: string, text: string][]): BrowserState {
  const { style, warnings } = state;
  const rows = [
    ...lines.map(([keys, action]) => style.bold(fitted(keys, 19)) + action),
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
export function openEntry(state: BrowserState): BrowserState {
  const item = state.items[state.selected];
  if (!item) return state;
  const opened = openPanel(
    state,
    'entry',
    `Entry at ${createClock(state.zone)(item.placeTime)}`,
    entryRows(state, item),
    { item },
  );
  return startJob(opened, 'panel', { kind: 'locate', view: state.view, place: item.place });
}

export function openCauses(state: BrowserState): BrowserState {
  return startJob(openPanel(state, 'causes', 'Causes of errors'), 'panel', { kind: 'causes', view: state.view });
}

export function openPatterns(state: BrowserState): BrowserState {
  return startJob(openPanel(state, 'patterns', 'Patterns'), 'panel', { kind: 'patterns', view: state.view });
}

export function openSeries(state: BrowserState): BrowserState {
  return startJob(openPanel(state, 'series', 'Series'), 'panel', { kind: 'series', view: state.view });
}

export function openValues(state: BrowserState): BrowserState {
  const { path } = selectedRow(state);
  if (path === undefined) return state;
  const opened = openPanel(state, 'values', `The commonest values of ${harmlessLine(path)}`, [], { path });
  return startJob(opened, 'panel', { kind: 'values', view: state.view, path });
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
  if (result.kind === 'causes') {
    const { causes } = result.report;
    const blocks = causeRows(result.report, { style, columns: width - GUTTER, zone: state.zone });
    return fill(
      blocks.map(([text, ...details], index) => {
        const { type, message, frame, filter } = causes[index];
        const words = [type, message].filter(Boolean).join(': ') || frame || 'no message';
        return {
          text,
          details,
          expression: filter,
          description: `cause (${clipped(harmlessLine(words), WIDEST_CAUSE)})`,
        };
      }),
    );
  }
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

export function closePanel(state: BrowserState): BrowserState {
  return { ...cancelJobs(state, 'panel'), panel: undefined };
}

/** Empty while the panel has no rows. */
function selectedRow({ panel }: BrowserState): Partial<PanelRow> {
  return panel?.rows[panel.selected] ?? {};
}

export function moveInPanel(state: BrowserState, rows: number): BrowserState {
  return state.panel ? selectInPanel(state, state.panel, state.panel.selected + rows) : state;
}

export function pageInPanel(state: BrowserState, step: 1 | -1): BrowserState {
  const { panel } = state;
  if (!panel) return state;
  const reached = panelRowWithin(panel, panel.selected, step, listRows(state) - 1);
  return selectInPanel(state, panel, reached === panel.selected ? reached + step : reached);
}

export function selectInPanel(state: BrowserState, panel: Panel, index: number): BrowserState {
  const selected = Math.max(0, Math.min(panel.rows.length - 1, index));
  const top = Math.min(selected, Math.max(panel.top, panelRowWithin(panel, selected + 1, -1, listRows(state) - 1)));
  return { ...state, panel: { ...panel, selected, top } };
}

export function keepRow(state: BrowserState): BrowserState {
  const { expression, description } = selectedRow(state);
  return expression === undefined ? state : addFilter(closePanel(state), expression, description);
}

export function keepRowOrClose(state: BrowserState): BrowserState {
  return closePanel(keepRow(state));
}

export function dropRow(state: BrowserState): BrowserState {
  const { panel, jobs } = state;
  const { expression, description } = selectedRow(state);
  if (expression === undefined) return state;
  // The filter of a cause has two conditions.
  const operand = panel?.kind === 'causes' ? `(${expression})` : expression;
  const negation = operand.startsWith('not ') ? operand.slice('not '.length) : `not ${operand}`;
  const hidden = addFilter(closePanel(state), negation, description && `not ${description}`);
  if ((panel?.kind !== 'patterns' && panel?.kind !== 'causes') || jobs.panel) return hidden;
  // Noise is hidden one row after another.
  return selectInPanel(hidden, { ...panel, rows: panel.rows.toSpliced(panel.selected, 1) }, panel.selected);
}

/** The panel stays, so that one field after another can be hidden. */
export function hideField(state: BrowserState): BrowserState {
  const { panel, view } = state;
  const { path } = selectedRow(state);
  if (!panel || path === undefined) return state;
  if (path.startsWith(':') || path === 'level')
    return { ...state, notice: 'The level, the message and the series always show.' };
  if (/[,*]|^$|^[.\s]|[.\s]$|\.\./.test(path))
    return { ...state, notice: 'This field cannot be hidden, since --hide could not name it.' };
  const rows = panel.rows.filter((row) => row.path !== path);
  const hidden = changeView(cancelJobs(state, 'panel'), { hide: [...(view.hide ?? []), path] });
  return selectInPanel(
    hidden,
    { ...panel, rows },
    panel.rows.findIndex((row) => row.path === path),
  );
}

export function showHiddenFields(state: BrowserState): BrowserState {
  return state.view.hide
    ? changeView(state, { hide: undefined })
    : { ...state, notice: 'No field was hidden here. To hide one, press Enter, and - on the field.' };
}

/** A column is as wide as the values that are at hand. */
export function toggleColumn(state: BrowserState): BrowserState {
  const { path } = selectedRow(state);
  if (path === undefined) return state;
  const { columns } = state.view;
  if (columns.some((column) => column.path === path))
    return changeView(closePanel(state), { columns: columns.filter((column) => column.path !== path) });
  const lengths = state.items.map((item) => fieldsOf(item).find((field) => field.path === path)?.value.length ?? 0);
  const width = Math.min(WIDEST_COLUMN, Math.max(2, ...lengths));
  return changeView(closePanel(state), { columns: [...columns, { path, width }] });
}

export function tickSeries(state: BrowserState): BrowserState {
  const { series } = selectedRow(state);
  const isTicked = (name: string): boolean => state.panel?.chosen?.includes(name) ?? false;
  return withTicks(
    state,
    listedSeries(state).filter((name) => (name === series ? !isTicked(name) : isTicked(name))),
  );
}

export function tickAllSeries(state: BrowserState): BrowserState {
  const all = listedSeries(state);
  return withTicks(state, state.panel?.chosen?.length === all.length ? [] : all);
}

export function showOnlySeries(state: BrowserState): BrowserState {
  const { series } = selectedRow(state);
  return series === undefined ? state : showSeries(state, [series]);
}

/** With none ticked, the selected one is meant. */
export function showTickedSeries(state: BrowserState): BrowserState {
  const { series } = selectedRow(state);
  if (series === undefined) return closePanel(state);
  return showSeries(state, state.panel?.chosen?.length ? state.panel.chosen : [series]);
}

function showSeries(state: BrowserState, kept: string[]): BrowserState {
  const series = kept.length === listedSeries(state).length ? undefined : kept;
  return changeView({ ...state, panel: undefined }, { series, isLifted: false });
}

function listedSeries({ panel }: BrowserState): string[] {
  return panel?.rows.flatMap(({ series }) => series ?? []) ?? [];
}

function withTicks(state: BrowserState, chosen: string[]): BrowserState {
  return { ...state, panel: state.panel && { ...state.panel, chosen } };
}
