// From a state to the rows of the screen.

import { clipped, fitted, rowsOfText, widthOf } from '../output/cells';
import { harmlessLine } from '../output/safe-text';
import { formatNumber } from '../output/table';
import { describeFilters, describeWindow } from './filters';
import { NEW_SEARCH } from './find';
import { drawHistogram } from './histogram';
import { hintsOf } from './keys';
import { GUTTER, listRows, rowsOfItem } from './layout';
import { type BrowserState, isBusy, isFollowing, type Panel, type Prompt, type Slot } from './state';

export interface Frame {
  rows: string[];
  /** The column of the cursor on the last row, while something is typed. */
  cursor: number | undefined;
}

const PROMPT_LABELS: Record<Prompt['kind'], string> = { '/': '/', '?': '?', filter: 'Filter: ', time: 'Go to: ' };
const SEARCH_HINT = 'A regular expression, or field=value. Lower case matches any case. ↑ recalls';
const PROMPT_HINTS: Record<Prompt['kind'], string> = {
  '/': SEARCH_HINT,
  '?': SEARCH_HINT,
  filter: 'Such as status>=500 and not "health check". Tab completes, ↑ recalls',
  time: 'Such as 14:30, 2026-03-10T14:30, yesterday or 2h',
};
const ACTIVITIES: [Slot, string][] = [
  ['find', 'searching'],
  ['panel', 'reading'],
  ['open', 'reading'],
  ['earlier', 'reading'],
  ['later', 'reading'],
  ['summary', 'counting'],
];

export function draw(state: BrowserState): Frame {
  const { panel, prompt, height } = state;
  const body = panel ? drawPanel(state, panel) : drawList(state);
  const typed = prompt && drawPrompt(state, prompt);
  const rows = [
    ...drawHistogram(state),
    ...Array.from({ length: listRows(state) }, (_, index) => body[index] ?? ''),
    drawStatus(state),
    typed?.row ?? drawHints(state),
  ];
  return { rows: rows.slice(-height), cursor: typed?.cursor };
}

function drawList(state: BrowserState): string[] {
  const { items, top, selected, style, width } = state;
  if (items.length === 0)
    return [whyEmpty(state), ...state.warnings.map(harmlessLine)].flatMap((text) => [
      '',
      ...rowsOfText(text, width - GUTTER, 5).rows.map((row) => `  ${row}`),
    ]);
  const rows: string[] = [];
  for (let index = top; index < items.length && rows.length < listRows(state); index++) {
    const gutter = index === selected ? `${style.series[0](style.bold('▌'))} ` : '  ';
    rows.push(...rowsOfItem(state, items[index]).map((row) => gutter + row));
  }
  return rows;
}

function whyEmpty(state: BrowserState): string {
  const { view, jobs, isStopped, fixedFilter } = state;
  if (jobs.open) return 'Reading…';
  if (isStopped) return 'Stopped. G reads again, and u undoes the last change.';
  const filters = describeFilters(state);
  if (view.isLifted || filters.length === 0) return `Waiting for the first line in ${harmlessLine(state.title)}…`;
  const earlier = state.history.at(-1);
  const kept = earlier ? describeFilters({ ...state, view: earlier.view }) : [fixedFilter];
  const last = filters.findLast((filter) => !kept.includes(filter));
  return last
    ? `Nothing matches. Press u to take off ${harmlessLine(last)}, or x to lift every filter.`
    : 'Nothing matches. Press x to lift the filters.';
}

function drawPanel(state: BrowserState, { title, rows, top, selected, chosen, kind }: Panel): string[] {
  const { style, width } = state;
  const lineCount = rows.reduce((count, { details }) => count + 1 + (details?.length ?? 0), 0);
  const position = lineCount >= listRows(state) ? style.dim(`  ${selected + 1} of ${rows.length}`) : '';
  const shown = rows.slice(top, top + listRows(state) - 1).flatMap(({ text, details = [], series }, index) => {
    const tick = series === undefined ? '' : chosen?.includes(series) ? '[x] ' : '[ ] ';
    const gutter =
      top + index === selected && (kind !== 'help' || position) ? `${style.series[0](style.bold('▌'))} ` : '  ';
    return [tick + text, ...details].map((line) => gutter + clipped(line, width - GUTTER));
  });
  const whyNone = state.jobs.panel ? 'Reading…' : kind === 'causes' ? 'No error matches.' : 'Nothing matches.';
  return [clipped(`  ${style.bold(title)}${position}`, width), ...(rows.length > 0 ? shown : [`  ${whyNone}`])];
}

function drawStatus(state: BrowserState): string {
  const { style, width, view, notice, prompt, summary, jobs, warnings, newWarning } = state;
  const bar = (text: string): string => style.match(fitted(text, width));
  if (notice && prompt) return style.bold(bar(` ${harmlessLine(notice)}`));
  if (prompt) {
    const { choices, index } = prompt.completion ?? {};
    return bar(
      ` ${choices ? harmlessLine([...choices.slice(index), ...choices.slice(0, index)].join('  ')) : PROMPT_HINTS[prompt.kind]}`,
    );
  }
  const filters = describeFilters(state);
  const isFiltered = filters.length > 0 && !view.isLifted;
  const [slot, activity] =
    ACTIVITIES.find(
      ([name]) =>
        isBusy(state, name) && (jobs[name]?.share !== undefined || name === 'find' || state.keysAhead.length > 0),
    ) ?? [];
  const noun = isFiltered ? (summary?.total === 1 ? 'match' : 'matches') : summary?.total === 1 ? 'entry' : 'entries';
  const facts = [
    warnings.length > 0 && !newWarning && `${warnings.length} ${warnings.length === 1 ? 'warning' : 'warnings'} (h)`,
    slot &&
      `${state.keysAhead.includes(NEW_SEARCH) ? 'searching' : activity} ${Math.floor((jobs[slot]?.share ?? 0) * 100)}%`,
    summary &&
      (summary.total > 0 || summary.isWhole) &&
      `${formatNumber(summary.total)}${summary.isWhole ? '' : '+'} ${noun}`,
    isFollowing(state) && jobs.follow && 'following',
  ];
  const right = ` ${facts.filter(Boolean).join(' · ')} `;
  const question = [
    filters.length > 0 && `${view.isLifted ? 'lifted (x): ' : ''}${filters.join(' and ')}`,
    describeWindow(state),
    view.hide && `hidden (+): ${view.hide.join(',')}`,
    view.search && `${state.searchSide === 'later' ? '/' : '?'}${view.search}`,
    newWarning && `Warning (h): ${newWarning}`,
  ];
  const left = ` ${harmlessLine((notice ?? question.filter(Boolean).join('  ')).slice(0, 2 * width) || state.title)}`;
  const room = width - right.length;
  if (notice) return style.bold(bar(widthOf(left) > room ? left : fitted(left, room) + right));
  return bar(fitted(left, Math.max(0, room)) + right);
}

function drawHints({ panel, style, width }: BrowserState): string {
  const hints = hintsOf(panel?.kind ?? 'list');
  while (hints.length > 2 && hints.join('  ').length >= width - 1) hints.splice(-3, 1);
  return clipped(
    ` ${hints.map((hint) => hint.replace(/^(\S+)(.*)/, (_, key, action) => style.bold(key) + style.dim(action))).join('  ')}`,
    width,
  );
}

function drawPrompt({ style, width }: BrowserState, { kind, text, at }: Prompt): { row: string; cursor: number } {
  const label = PROMPT_LABELS[kind];
  const room = width - label.length - 1;
  const column = widthOf(harmlessLine(text.slice(0, at)));
  const skipped = Math.max(0, column - room + 1);
  return {
    row: style.bold(label) + clipped(harmlessLine(text), room, skipped),
    cursor: label.length + column - skipped,
  };
}
