// Entries as the browser holds them.

import { detach, fieldsInText, type LogQuery, type LogRecord, placeFinder, textOf } from '@get-logs/core/internal';
import { clipped } from '../output/cells';
import { Pretty } from '../output/pretty';
import type { Style } from '../output/style';
import type { Item, View } from './jobs';

const LONGEST_LINE = 4000;
const MOST_LINES = 500;
const LONGEST_VALUE = 2000;
const MOST_FIELDS = 300;
const DEEPEST_FIELD = 8;
/** Terminals take no more than this for the clipboard. */
const LONGEST_RAW = 70_000;

export function itemMaker(query: LogQuery, view: View, style: Style): (record: LogRecord) => Item {
  const { groups, reading, filter } = query;
  const { search, columns } = view;
  const placeOf = placeFinder(groups, reading);
  const { render } = new Pretty({
    style,
    zone: reading.zone,
    columns: Infinity,
    series: [...new Set(groups.map(({ files }) => files[0].series))],
    fields: [],
    highlight: [...filter.soughtTexts, ...(search ? [search] : [])].map(
      (pattern) => new RegExp(pattern, `${pattern.flags}g`),
    ),
    fieldColumns: columns,
  });
  return (record) => {
    const { raw, offset, file, level } = record;
    const place = placeOf(record);
    const lines = render(record).slice(0, -1).split('\n', MOST_LINES);
    return {
      key: `${place.series} ${place.entry?.filePlace} ${offset} ${raw.slice(0, 16)}`,
      place,
      level,
      isMatch: search !== undefined && (search.test(raw) || search.test(record.unwrapped ?? raw)),
      lines: lines.map((line) =>
        line.length > LONGEST_LINE
          ? clipped(
              line
                .slice(0, 2 * LONGEST_LINE)
                .replace(/\x1b[^m]*$/, '')
                .replaceAll('\t', '    '),
              LONGEST_LINE,
            )
          : line.replaceAll('\t', '    '),
      ),
      fields: fieldsOf(record),
      raw: raw.length > LONGEST_RAW ? detach(raw.slice(0, LONGEST_RAW)) : raw,
      rawLength: raw.length,
      file: file.path,
      offset,
    };
  };
}

function fieldsOf(record: LogRecord): Item['fields'] {
  const { level, message, isText } = record.parsed;
  const fields: Item['fields'] = [];
  const add = (path: string, value: unknown, depth: number): void => {
    if (fields.length === MOST_FIELDS) return;
    const members = typeof value === 'object' && value !== null && depth < DEEPEST_FIELD ? Object.entries(value) : [];
    for (const [key, member] of members) add(depth === 0 ? key : `${path}.${key}`, member, depth + 1);
    if (members.length > 0 || depth === 0) return;
    const text = textOf(value);
    const longest = text.includes('\n') ? LONGEST_RAW : LONGEST_VALUE;
    fields.push({ path: path.slice(0, LONGEST_VALUE), value: text.slice(0, longest), isWhole: text.length <= longest });
  };
  const pairs = isText ? fieldsInText(message.slice(0, LONGEST_RAW)) : {};
  add(
    '',
    {
      ...(level && { level }),
      ...(message && { message }),
      ...pairs,
      ...record.fields,
      series: record.fields.series ?? record.file.series,
    },
    0,
  );
  return fields;
}
