// Entries as front ends hold them.

import { type Outline, outlineOf } from '../entries/outline';
import type { LogRecord } from '../entries/row';
import { compile } from '../filter/expression';
import { matchSpans, type Span } from '../filter/match-spans';
import type { Level } from '../formats/fields/levels';
import type { LogQuery } from '../query/log-query';
import { placeFinder } from '../query/place';
import { detach, stripColours } from '../text';
import { withErrorFirst } from './crash-headline';
import { fieldsJsonOf } from './fields';
import { tellingFirst } from './pair-order';
import { encodePlace } from './places';
import { expressionOfSearch, patternOfSearch } from './search';
import type { View } from './view';

/** Its texts are bounded, and have no colour codes but in `raw`. They are not made safe for any screen. */
export interface BrowsedEntry extends Outline {
  /** An opaque string that finds it again under any filter, also after rotation. */
  place: string;
  /** Where it lies in the timeline: its own time, or what stands in for that. */
  placeTime: number;
  time: number | null;
  /** Whether it or other entries of its file have a time. */
  hasTimes: boolean;
  level: Level | null;
  series: string;
  /** Whether the view's search finds it. */
  isMatch: boolean;
  /** What the search and the filters match in the headline, in the pairs, and then in each line of the details. */
  highlights: Span[][] | undefined;
  /** For `fieldsOf`. One string crosses between threads several times faster than the fields would. */
  fieldsJson: string;
  raw: string;
  rawLength: number;
  file: string;
  offset: number;
  /** Only the first and last of each batch have one. */
  cursor?: string;
}

const LONGEST_LINE = 8000;
const MOST_DETAILS = 499;
/** Terminals take no more than this for the clipboard. */
const LONGEST_RAW = 70_000;

const bounded = (text: string, longest: number): string =>
  text.length > longest ? detach(text.slice(0, longest)) : text;
const shown = (line: string): string => bounded(stripColours(line), LONGEST_LINE);

export function entryMaker(
  { groups, reading, filter, hidden }: LogQuery,
  { search }: View,
): (record: LogRecord) => BrowsedEntry {
  const placeOf = placeFinder(groups, reading);
  const isMatch = search === undefined ? undefined : compile(expressionOfSearch(search));
  const patterns = [...filter.soughtTexts, ...(search === undefined ? [] : [patternOfSearch(search)])].map(
    (pattern) => new RegExp(pattern, `${pattern.flags}g`),
  );
  return (record) => {
    const visible = hidden?.inRecord(record) ?? record;
    const { raw, offset, file, parsed, format } = visible;
    const outline = withErrorFirst(outlineOf(visible, undefined, tellingFirst), parsed);
    const [headline, pairs] = [shown(outline.headline), shown(outline.pairs)];
    const details = outline.details.slice(0, MOST_DETAILS).map(shown);
    const place = placeOf(record);
    const time = Number.isNaN(parsed.time) ? null : parsed.time;
    return {
      place: encodePlace(place),
      placeTime: place.time,
      time,
      hasTimes: time !== null || format.spec.firstTime !== undefined,
      level: parsed.level,
      series: file.series,
      headline,
      pairs,
      details,
      isMatch: isMatch?.(record) ?? false,
      highlights:
        patterns.length > 0 ? [headline, pairs, ...details].map((line) => matchSpans(line, patterns)) : undefined,
      fieldsJson: fieldsJsonOf(visible),
      raw: bounded(raw, LONGEST_RAW),
      rawLength: raw.length,
      file: file.path,
      offset,
    };
  };
}

export function seriesOf({ groups }: LogQuery): string[] {
  return [...new Set(groups.map(({ files }) => files[0].series))];
}
