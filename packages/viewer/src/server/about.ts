import { windowNow } from '@get-logs/core/browsing';
import { parseEdge, parseFilter, type Zone } from '@get-logs/core/internal';
import type { About } from '../protocol';
import type { Selected } from './selected';

/** Checks what was typed, by the rules of the command. Nothing here reads a file or runs a pattern. */
export function describe({ query, title, command, filters }: Selected, asked: URLSearchParams): About {
  const { zone, now } = query.settings;
  const { grep, invertsGrep } = query.request;
  const patterns = grep === undefined ? [] : [`${invertsGrep ? 'not ' : ''}${String(grep).replace(/m?$/, '')}`];
  const about: About = { title, command, filters: [...filters, ...patterns], zone: nameOf(zone), window: {} };
  const window = windowNow(query);
  for (const edge of ['since', 'until'] as const) {
    if (Number.isFinite(window[edge])) about.window[edge] = window[edge];
    const text = asked.get(edge)?.trim();
    try {
      if (text) about[edge] = parseEdge(edge, text, zone, now());
    } catch {
      about.fault = { in: edge, message: `"${text}" is no time. Try 15min, 14:30, yesterday or 2026-03-10T14:30.` };
    }
  }
  if ((about.since ?? -Infinity) > (about.until ?? Infinity))
    about.fault = { in: 'until', message: 'The window ends before it starts.' };
  try {
    const filter = asked.get('filter') ?? '';
    if (filter.trim()) parseFilter(filter);
  } catch (error) {
    const { message } = error as Error;
    const [, column, expected] = /at column (\d+): e(.*)/.exec(message) ?? [];
    about.fault = column
      ? { in: 'filter', message: `E${expected}`, at: Number(column) - 1 }
      : { in: 'filter', message };
  }
  return about;
}

/** Not every browser takes an offset for a zone. */
function nameOf(zone: Zone): About['zone'] {
  if (zone.name === undefined || zone.name === 'local') return Intl.DateTimeFormat().resolvedOptions().timeZone ?? 0;
  return /^(?:utc$|z$|[+-])/i.test(zone.name) ? zone.offsetAt(0) : zone.name;
}
