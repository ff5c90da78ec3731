import {
  LEVELS,
  type Level,
  type LogRecord,
  stripColours,
  textOf,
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
  /** Fields that get a column before the message. */
  fieldColumns?: { path: string; width: number }[];
}

const DATE_LENGTH = 11;
const TIME_LENGTH = 23;
/** On a narrower screen, the date gets a line of its own whenever it changes. */
const NARROWEST_WITH_DATES = 80;
const WIDEST_SERIES = 24;
const DEEPEST_FLATTENED = 4;
const NO_COLUMNS: never[] = [];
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
  // Of the entry being rendered.
  #needsCare = false;
  #pairs = '';
  #blocks = '';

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

  readonly render = (record: LogRecord): string => {
    const { fields } = this.#settings;
    if (fields.length === 0 && this.#stored.read(record)) {
      this.#needsCare = false;
      return this.#firstLine(record, record.time, this.#stored.level, this.#stored.message, this.#stored.fields);
    }
    const { time, level, message, stored, timeKey, levelKey, messageKey } = record.parsed;
    // Decoding can bring out what the stored text does not show, as with journald's arrays of bytes.
    this.#needsCare =
      MAY_NEED_CARE.test(record.raw) || !record.format.bare || messageKey === 'MESSAGE' || fields.length > 0;
    this.#pairs = '';
    this.#blocks = '';
    const lineEnd = this.#needsCare ? message.indexOf('\n') : -1;
    if (lineEnd >= 0) this.#addBlock(message.slice(lineEnd + 1));
    if (fields.length > 0) for (const [path, read] of this.#readers) this.#addField(path, read(record), 0);
    else
      for (const key in stored)
        if (key !== timeKey && key !== levelKey && key !== messageKey) this.#addField(key, stored[key], 0);

    const headline = lineEnd < 0 ? message : message.slice(0, lineEnd);
    return this.#firstLine(record, time, level, headline, this.#pairs.slice(1)) + this.#blocks;
  };

  #firstLine(record: LogRecord, time: number, level: Level | null, message: string, pairs: string): string {
    const { style } = this.#settings;
    const headline = this.#show(message);
    const hasColumns = record.format.spec.firstTime !== undefined || !Number.isNaN(time);
    const start = (hasColumns ? this.#timeColumn(time) : '') + (hasColumns || level ? this.#levels.get(level) : '');
    const rest = pairs === '' ? '' : (headline === '' ? '' : '  ') + style.dim(this.#show(pairs));
    return `${start}${this.#seriesColumn(record.file.series)}${this.#fieldColumns(record)}${record.isContext ? style.dim(headline) : headline}${rest}\n`;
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

  #fieldColumns(record: LogRecord): string {
    let cells = '';
    for (const { path, width } of this.#settings.fieldColumns ?? NO_COLUMNS) {
      const value = valueReader(path)(record);
      cells += `${fitted(harmlessLine(value === undefined ? '-' : textOf(value).slice(0, 4 * width)), width)} `;
    }
    return cells;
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

  #addField(path: string, value: unknown, depth: number): void {
    if (typeof value === 'string') {
      if (this.#needsCare && value.trimEnd().includes('\n'))
        this.#addBlock(/(?:^|\.)stack$/.test(path) ? value : `${path}: ${value}`);
      else this.#pairs += /[\s"=]|^$/.test(value) ? ` ${path}=${JSON.stringify(value)}` : ` ${path}=${value}`;
    } else if (typeof value !== 'object' || value === null) {
      if (value !== undefined) this.#pairs += ` ${path}=${value}`;
    } else {
      const keys = Array.isArray(value) || depth === DEEPEST_FLATTENED ? [] : Object.keys(value);
      if (keys.length === 0) this.#pairs += ` ${path}=${textOf(value)}`;
      for (const key of keys) this.#addField(`${path}.${key}`, (value as Record<string, unknown>)[key], depth + 1);
    }
  }

  #addBlock(text: string): void {
    for (const line of text.trimEnd().split(/\r?\n/)) this.#blocks += `${INDENT}${this.#show(line)}\n`;
  }

  #show(text: string): string {
    const { highlight, style } = this.#settings;
    const safe = this.#needsCare ? harmless(stripColours(text)).replaceAll('\n', '\\n') : text;
    return highlight.length > 0 ? markMatches(safe, highlight, style.match) : safe;
  }
}

/** What `#addField` makes of the members, as groups. A value has one for a word, and one for all else. */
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

/** Each pattern has the `g` flag. */
function markMatches(text: string, patterns: RegExp[], mark: (match: string) => string): string {
  const matches = patterns.flatMap((pattern) => spansOf(pattern, text)).sort((a, b) => a[0] - b[0]);
  let marked = '';
  let done = 0;
  for (const [start, end] of matches) {
    if (start < done || start === end) continue;
    marked += text.slice(done, start) + mark(text.slice(start, end));
    done = end;
  }
  return marked + text.slice(done);
}

/** A quoted value is shown with `\"` and `\\`, and is found with or without those backslashes. */
function spansOf(pattern: RegExp, text: string): number[][] {
  const spansIn = (searched: string): number[][] =>
    [...searched.matchAll(pattern)].map(({ index, 0: match }) => [index, index + match.length]);
  if (!text.includes('\\')) return spansIn(text);
  const characters = [...text.matchAll(/\\["\\]|./gs)];
  const unescaped = characters.map(([character]) => character.at(-1)).join('');
  const moved = spansIn(unescaped).map((span) => span.map((at) => characters[at]?.index ?? text.length));
  return [...spansIn(text), ...moved];
}
