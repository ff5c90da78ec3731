// Entries as the browser holds them.

import { compile, detach, type LogQuery, type LogRecord, placeFinder } from '@get-logs/core/internal';
import { clipped } from '../../../cli/src/output/cells';
import { Pretty } from '../../../cli/src/output/pretty';
import type { Style } from '../../../cli/src/output/style';
import { fieldsJsonOf } from './fields';
import type { Item, View } from './jobs';
import { expressionOfSearch } from './search';

const LONGEST_LINE = 4000;
const MOST_LINES = 500;
/** Terminals take no more than this for the clipboard. */
const LONGEST_RAW = 70_000;

export function itemMaker(query: LogQuery, view: View, style: Style): (record: LogRecord) => Item {
  const { groups, reading, filter } = query;
  const { search, columns } = view;
  const placeOf = placeFinder(groups, reading);
  const isMatch = search && compile(expressionOfSearch(search));
  const { render } = new Pretty({
    style,
    zone: reading.zone,
    columns: Infinity,
    series: seriesOf(query),
    fields: [],
    highlight: [...filter.soughtTexts, ...(search ? [search.pattern] : [])].map(
      (pattern) => new RegExp(pattern, `${pattern.flags}g`),
    ),
    fieldColumns: columns,
  });
  return (record) => {
    const { raw, offset, file, level } = record;
    const lines = render(record).slice(0, -1).split('\n', MOST_LINES);
    return {
      place: placeOf(record),
      level,
      isMatch: isMatch?.(record) ?? false,
      lines: lines.map(drawable),
      fieldsJson: fieldsJsonOf(record),
      raw: raw.length > LONGEST_RAW ? detach(raw.slice(0, LONGEST_RAW)) : raw,
      rawLength: raw.length,
      file: file.path,
      offset,
    };
  };
}

export function seriesOf({ groups }: LogQuery): string[] {
  return [...new Set(groups.map(({ files }) => files[0].series))];
}

function drawable(line: string): string {
  if (line.length <= LONGEST_LINE) return line.replaceAll('\t', '    ');
  const start = line.slice(0, 2 * LONGEST_LINE).replace(/\x1b[^m]*$/, '');
  return clipped(start.replaceAll('\t', '    '), LONGEST_LINE);
}
