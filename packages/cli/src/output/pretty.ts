import type { BrowsedEntry } from '@get-logs/core/browsing';
import {
  DEEPEST_FLATTENED,
  LEVELS,
  type Level,
  type LogRecord,
  matchSpans,
  outlineOf,
  type Span,
  stripColours,
  valueReader,
  type Zone,
} from '@get-logs/core/internal';
import { fitted } from './cells';
import { createClock } from './clock';
import { harmless, harmlessLine } from './safe-text';
import { type Capture, type Cutting, keySource, StoredJson, valueSource } from './stored-json';
import type { Style } from './style';

export interface PrettySettings {
  style: Style;
  zone: Zone;
  columns: number;
  /** The series that are known at the start. Their column is shown once there are several. */
  series: string[];
  /** Only these fields follow the message. */
  fields: string[];
  highlight: RegExp[];
  /** Gives a column to put before the message. */
  gapOf?: (record: LogRecord) => string;
}

const DATE_LENGTH = 11;
const TIME_LENGTH = 23;
/** On a narrower screen, the date gets a line of its own whenever it changes. */
const NARROWEST_WITH_DATES = 80;
const WIDEST_SERIES = 24;
const INDENT = '    ';
/** Without any of these in its raw text, nothing in an entry can harm a terminal or span lines. */
const MAY_NEED_CARE = /[^ -[\]-~]/;
/** Text that needs no care, and such text that needs no quotes either. */
const PLAIN_TEXT = String.raw`[ !#-[\]-~]*`;
const PLAIN_WORD = String.raw`[!#-<>-[\]-~]+`;
const CUTTING: Cutting = { text: PLAIN_TEXT, capture: (members, isFirst) => capturePairs(members, '', 0, isFirst) };

/** Renders an entry for people: time, level, series, message, fields, and then stacks on lines of their own. */
export class Pretty {
  readonly #settings: PrettySettings;
  readonly #clock: (instant: number) => string;
  readonly #levels = new Map<string | null, string>([[null, '      ']]);
  readonly #seriesLabels = new Map<string, string>();
  readonly #readers: [path: string, read: (record: LogRecord) => unknown][];
  readonly #stored = new StoredJson(CUTTING);
  #lastDate = '';
  /** Of the entry being rendered. */
  #needsCare = false;
  #gap = '';

  constructor(settings: PrettySettings) {
    this.#settings = settings;
    this.#clock = createClock(settings.zone);
    for (const level of LEVELS)
      this.#levels.set(level, `${settings.style.level[level](level.toUpperCase().padEnd(5))} `);
    this.#readers = settings.fields
      .filter((path) => !['time', 'level', 'message'].includes(path))
      .map((path) => [path, valueReader(path)]);
    this.#labelSeries(settings.series);
  }

  readonly render = (record: LogRecord, original = record): string => {
    const { fields, gapOf, style } = this.#settings;
    if (gapOf) this.#gap = style.dim(gapOf(original));
    if (fields.length === 0 && this.#stored.read(record)) {
      this.#needsCare = false;
      return this.#firstLine(record, record.time, this.#stored.level, this.#stored.message, this.#stored.fields);
    }
    const { time, level, messageKey } = record.parsed;
    // Decoding can bring out what the stored text does not show, as with journald's arrays of bytes.
    this.#needsCare =
      MAY_NEED_CARE.test(record.raw) || record.format.hasEnvelope || messageKey === 'MESSAGE' || fields.length > 0;
    const chosen =
      fields.length > 0 ? this.#readers.map(([path, read]): [string, unknown] => [path, read(record)]) : undefined;
    const { headline, pairs, details } = outlineOf(record, chosen);
    let text = this.#firstLine(record, time, level, headline, pairs);
    for (const line of details) text += `${INDENT}${this.#show(line)}\n`;
    return text;
  };

  /** The same lines for an entry of the browser, whose matches are known. `cells` come before its message. */
  linesOf(
    { time, hasTimes, level, series, headline, pairs, details, highlights }: BrowsedEntry,
    cells: string,
  ): string[] {
    const [first, second, ...rest] = [headline, pairs, ...details].map((text, index) =>
      this.#marked(text, highlights?.[index] ?? [], safeLine),
    );
    const start = this.#columns(time ?? NaN, hasTimes, level, series);
    return [start + cells + this.#withPairs(first, second), ...rest.map((line) => INDENT + line)];
  }

  #firstLine(record: LogRecord, time: number, level: Level | null, message: string, pairs: string): string {
    const hasTimes = record.format.spec.firstTime !== undefined || !Number.isNaN(time);
    const headline = this.#show(message);
    const shown = record.isContext && headline !== '' ? this.#settings.style.dim(headline) : headline;
    return `${this.#columns(time, hasTimes, level, record.file.series)}${this.#gap}${this.#withPairs(shown, this.#show(pairs))}\n`;
  }

  #columns(time: number, hasTimes: boolean, level: Level | null, series: string): string {
    const start = (hasTimes ? this.#timeColumn(time) : '') + (hasTimes || level ? this.#levels.get(level) : '');
    return start + this.#seriesColumn(series);
  }

  #withPairs(headline: string, pairs: string): string {
    if (pairs === '') return headline;
    return `${headline}${headline === '' ? '' : '  '}${this.#settings.style.dim(pairs)}`;
  }

  #timeColumn(time: number): string {
    const { style, columns } = this.#settings;
    const text = Number.isNaN(time) ? ' '.repeat(TIME_LENGTH) : this.#clock(time);
    if (columns >= NARROWEST_WITH_DATES) return `${style.dim(text)} `;
    const date = Number.isNaN(time) ? this.#lastDate : text.slice(0, DATE_LENGTH - 1);
    const heading = date === this.#lastDate ? '' : `${style.bold(date)}\n`;
    this.#lastDate = date;
    return `${heading}${style.dim(text.slice(DATE_LENGTH))} `;
  }

  #seriesColumn(series: string): string {
    if (!this.#seriesLabels.has(series)) this.#labelSeries([...this.#seriesLabels.keys(), series]);
    return this.#seriesLabels.get(series) as string;
  }

  #labelSeries(all: string[]): void {
    const paints = this.#settings.style.series;
    const width = Math.min(
      WIDEST_SERIES,
      all.reduce((widest, series) => Math.max(widest, series.length), 0),
    );
    all.forEach((series, index) => {
      const label = series.length > width ? `…${series.slice(1 - width)}` : fitted(series, width);
      this.#seriesLabels.set(series, all.length > 1 ? `${paints[index % paints.length](harmlessLine(label))} ` : '');
    });
  }

  #show(text: string): string {
    const { highlight } = this.#settings;
    const safe = this.#needsCare ? safeLine(stripColours(text)) : text;
    return highlight.length > 0 ? this.#marked(safe, matchSpans(safe, highlight), String) : safe;
  }

  #marked(text: string, spans: Span[], prepare: (part: string) => string): string {
    let marked = '';
    let done = 0;
    for (const [start, end] of spans) {
      marked += prepare(text.slice(done, start)) + this.#settings.style.match(prepare(text.slice(start, end)));
      done = end;
    }
    return marked + prepare(text.slice(done));
  }
}

const safeLine = (text: string): string => harmless(text).replaceAll('\n', '\\n');

/** What `outlineOf` makes of the members, as groups. A value has one for a word, and one for all else. */
function capturePairs(members: [string, unknown][], prefix: string, depth: number, isFirst: boolean): Capture {
  const captures = members.map(([key, value], index): Capture => {
    const opens = isFirst && index === 0;
    const isFlattened =
      typeof value === 'object' && value !== null && !Array.isArray(value) && depth < DEEPEST_FLATTENED;
    const inside = isFlattened ? Object.entries(value) : [];
    if (inside.length > 0) {
      const { source, leads } = capturePairs(inside, `${prefix}${key}.`, depth + 1, opens);
      return { source: `${keySource(key)}\\{${source}\\}`, leads };
    }
    const lead = [opens ? '' : ' ', prefix, key, '='].join('');
    const source = `${keySource(key)}(?:"(${PLAIN_WORD})"|(?!"${PLAIN_WORD}")(${valueSource(value, PLAIN_TEXT)}))`;
    return { source, leads: [lead, lead] };
  });
  return { source: captures.map(({ source }) => source).join(','), leads: captures.flatMap(({ leads }) => leads) };
}
