import {
  cellOf,
  csvRow,
  ENTRY_COLUMNS,
  LEVELS,
  type LogQuery,
  type LogRecord,
  plainEntryOf,
  valueReader,
  wellFormedJson,
} from '@get-logs/core/internal';
import { type FormatName, OUTPUT_FORMATS } from '../arguments/output-formats';
import type { Arguments } from '../arguments/parse';
import { Failure } from '../failure';
import { createClock } from './clock';
import { gapColumn } from './gaps';
import { Pretty } from './pretty';
import { harmless, harmlessJson } from './safe-text';
import { type Cutting, membersSource, StoredJson } from './stored-json';
import type { Terminal } from './terminal';
import { withId } from './with-id';

export interface Renderer {
  header: string;
  /** In pieces, so that one character outside ASCII does not slow the encoding of a whole batch. */
  render(records: LogRecord[]): string[];
}

/** `original` is the record with its hidden fields, if it had any. */
type RenderOne = (record: LogRecord, original?: LogRecord) => string;

const PIECE_LENGTH = 8 * 1024;
const UNESCAPED = String.raw`[^"\\\0-\x1f\ud800-\udfff]*`;
const JSON_TEXT = String.raw`${UNESCAPED}(?:\\["\\nrt]${UNESCAPED})*`;
const JSON_CUTTING: Cutting = {
  text: JSON_TEXT,
  capture: (members, isFirst) => ({ source: `(${membersSource(members, JSON_TEXT)})`, leads: [isFirst ? '' : ','] }),
};
const GUARDS = { text: harmless, json: harmlessJson };

export function createRenderer(args: Arguments, terminal: Terminal, query: LogQuery): Renderer {
  const { format, isTerminal } = terminal;
  const fields = query.request.fields ?? [];
  const whole = RENDERERS[format](fields, terminal, query);
  const hidden = format === 'raw' || fields.length > 0 ? undefined : query.hidden;
  const plain: RenderOne = hidden ? (record) => whole(hidden.inRecord(record), record) : whole;
  const renderOne = args.isOn('with-id') ? withId(plain, format, query) : plain;
  const columns = [...(fields.length > 0 ? fields : ENTRY_COLUMNS), ...(args.isOn('with-id') ? ['id'] : [])];
  const { escapes, hasHeader } = OUTPUT_FORMATS[format];
  const guard = isTerminal && escapes ? GUARDS[escapes] : undefined;
  const number = numberer(args, format);
  return {
    header: hasHeader ? csvRow(columns) : '',
    render(records) {
      const pieces: string[] = [];
      for (let index = 0; index < records.length; ) {
        let text = '';
        while (index < records.length && text.length < PIECE_LENGTH) text += renderOne(records[index++]);
        if (guard) text = guard(text);
        pieces.push(number ? number(text) : text);
      }
      return pieces;
    },
  };
}

const RENDERERS: Record<FormatName, (fields: string[], terminal: Terminal, query: LogQuery) => RenderOne> = {
  raw(fields) {
    if (fields.length === 0) return (record) => `${record.raw}\n`;
    const cellsOf = cellReader(fields);
    return (record) =>
      `${cellsOf(record)
        .map((cell) => cell.replace(/[\t\n\r]/g, (space) => JSON.stringify(space).slice(1, -1)))
        .join('\t')}\n`;
  },
  json(fields) {
    if (fields.length === 0) return entryJson();
    const readers = fields.map((path) => [path, valueReader(path)] as const);
    const project = (record: LogRecord): object =>
      Object.fromEntries(readers.map(([path, read]) => [path, read(record) ?? null]));
    return (record) => `${wellFormedJson(project(record))}\n`;
  },
  csv(fields) {
    const entryOf = entryReader();
    const cellsOf = cellReader(fields);
    return (record) => csvRow(fields.length > 0 ? cellsOf(record) : Object.values(entryOf(record)).map(cellOf));
  },
  pretty(fields, { style, columns, isTerminal }, { filter, groups, settings, catalog, request }) {
    const series = new Set(
      catalog.streams.length > 0 && groups.length === 0 ? [] : groups.map(({ files }) => files[0].series),
    );
    const highlight = style.hasColour
      ? filter.soughtTexts.map((pattern) => new RegExp(pattern, `${pattern.flags}g`))
      : [];
    return new Pretty({
      style,
      columns: isTerminal ? columns : Infinity,
      zone: settings.zone,
      series: [...series],
      fields,
      highlight,
      // Backward, an entry is printed before the one that it followed is known.
      gapOf: request.same === undefined || request.reverse ? undefined : gapColumn(request.same),
    }).render;
  },
};

/** The same text as that of `entryReader`'s object. */
export function entryJson(): RenderOne {
  const entryOf = entryReader();
  const stored = new StoredJson(JSON_CUTTING);
  const clock = createClock(undefined);
  const levelKeys = Object.fromEntries(
    LEVELS.map((level) => [level, ['","level":"', level, '","message":"'].join('')]),
  );
  const digitsOf = createDigits();
  const fileKeys = new WeakMap<object, string>();
  return (record) => {
    if (!stored.read(record)) return `${wellFormedJson(entryOf(record))}\n`;
    const { time, file, offset } = record;
    let fileKey = fileKeys.get(file);
    if (fileKey === undefined) {
      fileKey = ['},"file":', wellFormedJson(file.path), ',"offset":'].join('');
      fileKeys.set(file, fileKey);
    }
    return `{"time":"${clock(time)}${levelKeys[stored.level]}${stored.message}","fields":{${stored.fields}${fileKey}${digitsOf(offset)}}\n`;
  };
}

/** V8 caches the text of each number, so that of ever new offsets would outlive the young generation. */
function createDigits(): (whole: number) => string {
  const endings = new Array<string>(10_000);
  return (whole) => {
    if (whole < 10_000) return `${whole}`;
    const ending = whole % 10_000;
    endings[ending] ??= String(ending).padStart(4, '0');
    return (whole - ending) / 10_000 + endings[ending];
  };
}

function entryReader(): (record: LogRecord) => object {
  const clock = createClock(undefined);
  return (record) => plainEntryOf(record, clock);
}

function cellReader(fields: string[]): (record: LogRecord) => string[] {
  const readers = fields.map(valueReader);
  return (record) => readers.map((read) => cellOf(read(record)));
}

/** As GNU cat: the number in six columns and a tab, running on across files. -b beats -n. */
function numberer(args: Arguments, format: FormatName): ((text: string) => string) | undefined {
  const skipsEmpty = args.isOn('number-nonblank');
  if (!skipsEmpty && !args.isOn('number')) return undefined;
  if (OUTPUT_FORMATS[format].isStructured)
    throw new Failure(`-n and -b cannot number --output ${format}, which would no longer parse.`);
  let count = 0;
  return (text) =>
    text.replace(/[^\n]*\n/g, (line) =>
      skipsEmpty && line === '\n' ? line : `${String(++count).padStart(6)}\t${line}`,
    );
}
