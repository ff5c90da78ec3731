// The line at the bottom, on which a search, a filter or a time is typed.

import { completionsOf } from '@get-logs/core/browsing';
import { parseEdge } from '@get-logs/core/internal';
import { formatWall } from '../output/clock';
import { addFilter } from './filters';
import { NEW_SEARCH } from './find';
import type { Item } from './items';
import type { BrowserState, Prompt } from './state';
import { changeView, jumpTo } from './window';

const LONGEST_INPUT = 4000;
const MOST_RECALLED = 100;

export function openPrompt(state: BrowserState, kind: Prompt['kind']): BrowserState {
  return { ...state, prompt: { kind, text: '', at: 0 } };
}

export function typeText(state: BrowserState, { kind, text, at }: Prompt, typed: string): BrowserState {
  const added = typed
    .replace(/\r?\n$/, '')
    .replace(/[\0-\x1f\x7f-\x9f]+/g, ' ')
    .slice(0, LONGEST_INPUT - text.length);
  return { ...state, prompt: { kind, text: text.slice(0, at) + added + text.slice(at), at: at + added.length } };
}

export function pressInPrompt(state: BrowserState, prompt: Prompt, key: string, now: number): BrowserState {
  const { kind, text, at } = prompt;
  const before = at - ([...text.slice(0, at)].at(-1)?.length ?? 0);
  const after = at + ([...text.slice(at)][0]?.length ?? 0);
  const cut = (from: number, to: number): BrowserState => ({
    ...state,
    prompt: { kind, text: text.slice(0, from) + text.slice(to), at: from },
  });
  switch (key) {
    case 'escape':
      return { ...state, prompt: undefined };
    case 'enter':
      return submit(remember(state, prompt), prompt, now);
    case 'up':
      return recall(state, prompt, 1);
    case 'down':
      return recall(state, prompt, -1);
    case 'tab':
      return kind === 'filter' ? { ...state, prompt: complete(prompt, state.items) } : state;
    case 'backspace':
      return text === '' ? { ...state, prompt: undefined } : cut(before, at);
    case 'delete':
      return cut(at, after);
    case 'ctrl-u':
      return cut(0, at);
    case 'ctrl-w':
      return cut(text.slice(0, at).search(/\S*\s*$/), at);
    case 'left':
      return cut(before, before);
    case 'right':
      return cut(after, after);
    case 'home':
    case 'ctrl-a':
      return cut(0, 0);
    case 'end':
    case 'ctrl-e':
      return cut(text.length, text.length);
    default:
      return [...key].length === 1 ? typeText(state, prompt, key) : state;
  }
}

const listOf = (kind: Prompt['kind']): Prompt['kind'] => (kind === '?' ? '/' : kind);

function remember(state: BrowserState, { kind, text }: Prompt): BrowserState {
  if (text.trim() === '') return state;
  const others = state.entered[listOf(kind)]?.filter((earlier) => earlier !== text) ?? [];
  return { ...state, entered: { ...state.entered, [listOf(kind)]: [text, ...others].slice(0, MOST_RECALLED) } };
}

function recall(state: BrowserState, prompt: Prompt, step: 1 | -1): BrowserState {
  const { kind } = prompt;
  const { steps, draft } = prompt.recall ?? { steps: 0, draft: prompt.text };
  const text = [draft, ...(state.entered[listOf(kind)] ?? [])][steps + step];
  if (text === undefined) return state;
  return { ...state, prompt: { kind, text, at: text.length, recall: { steps: steps + step, draft } } };
}

/** What does not parse stays on the line, to be mended. */
function submit(state: BrowserState, { kind, text }: Prompt, now: number): BrowserState {
  const closed = { ...state, prompt: undefined };
  if (kind === '/' || kind === '?') {
    const searchSide = kind === '/' ? 'later' : 'earlier';
    const searching = text === '' ? closed : changeView(closed, { search: text });
    return { ...searching, searchSide, keysAhead: [...state.keysAhead, text === '' ? 'n' : NEW_SEARCH] };
  }
  if (text.trim() === '') return closed;
  if (kind === 'filter') {
    const next = addFilter(closed, text.trim());
    return next.notice ? { ...next, prompt: state.prompt } : next;
  }
  try {
    return jumpTo(closed, { time: parseEdge('since', onDayOf(state, text.trim(), now), state.zone, now) }, 2);
  } catch {
    return { ...state, notice: 'Type a time such as 14:30, 2026-03-10, 2026-03-10T14:30, yesterday or 2h.' };
  }
}

/** In a log that ended before today, a time of day can only mean the day that is on the screen. */
function onDayOf({ items, selected, zone, summary }: BrowserState, text: string, now: number): string {
  const dayOf = (time: number): string => formatWall(zone.toWall(time)).slice(0, 10);
  const isOld = items[selected] && dayOf(summary?.last || items[selected].placeTime) < dayOf(now);
  return isOld && /^\d\d?:\d\d(?::\d\d)?$/.test(text)
    ? `${dayOf(items[selected].placeTime)}T${text.replace(/^\d:/, '0$&')}`
    : text;
}

/** Each press takes the next choice. */
function complete({ kind, text, at, completion }: Prompt, items: Item[]): Prompt {
  const { from, choices, index } = completion ?? { ...completionsOf(text.slice(0, at), items), index: -1 };
  if (choices.length === 0) return { kind, text, at };
  const next = (index + 1) % choices.length;
  const typed = { kind, text: text.slice(0, from) + choices[next] + text.slice(at), at: from + choices[next].length };
  return choices.length > 1 ? { ...typed, completion: { from, choices, index: next } } : typed;
}
