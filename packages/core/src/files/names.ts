import { type DateFinder, findAnyDate, type NameDate } from './name-dates';

/** Stands for the date in a name or a name format. No file name can hold it. */
export const DATE_MARK = '\0';

/** `app.log.1`, `app.1.log`, `app-2026-03-10-1.log`, `app1.log`. */
export type CounterStyle = 'suffix' | 'inner' | 'afterDate' | 'glued';

/** A path inside the logs directory, taken apart. */
export interface Name {
  text: string;
  /** Without a compression suffix. */
  stem: string;
  /** The stem with DATE_MARK for its date. */
  marked: string;
  /** `marked` without the counter. */
  uncounted: string;
  dateText: string;
  /** Every way to read the date; none if there is no date. */
  readings: (NameDate | undefined)[];
  /** The reading that holds, once that is known. */
  date: NameDate | undefined;
  counter: number | undefined;
  counterStyle: CounterStyle | undefined;
  /** The name of the live file: no date, counter or compression. */
  live: string;
  series: string;
}

const COMPRESSION_SUFFIX = /\.(?:gz|gzip|zst|zstd|bz2|xz|lz4|lzma|lz|zip|z)$/i;
// The lookbehinds leave addresses and versions, such as 10.0.0.1.log, alone.
const COUNTERS: [RegExp, CounterStyle][] = [
  [/(?<!\d\.\d{1,3})\.(\d{1,9})$|(?<=\.log)(?:[-_](\d{1,9})|\.old|\.bak)$/i, 'suffix'],
  [/(?<!\d\.\d{1,3})\.(\d{1,9})(?=\.[a-z]+$)/i, 'inner'],
  [/(?<=\0)[-_.](\d{1,13})(?![a-z\d])/i, 'afterDate'],
];
/** Higher numbers in a run are likelier to be ports or process ids. */
const FIRST_PORT = 1000;
const GLUED_COUNTER = /(?<=[^\d./])[-_]?(\d{1,9})(?=\.[a-z]+$)/i;

/** A separator may be doubled, as in pm2-logrotate's `app-out__2026-03-10.log`, or be a spaced dash. */
const DATE_AND_SEPARATOR = /(?<=^|\/)\0(?:[ _]-[ _]|([-_ ])\1?|\/)|(?:[ _]-[ _]|([-_. ])\2?)?\0/g;
/** pm2 ends the names of a cluster's logs with the ids of its processes. */
const PM2_INSTANCE = /-(?:out|error)-\d+\.log$/;

/**
 * Parses the names of one listing, where each can tell something about the others. A live name gives `old/app.log.1`
 * and `app1.log` their series. While rotation has taken it away, `knownSeries` stands in for it.
 */
export function parseNames(
  texts: string[],
  findDate: DateFinder = findAnyDate,
  knownSeries: ReadonlySet<string> = new Set(),
): Name[] {
  const shapes: Shapes = new Map();
  const names = texts.map((text) => parseName(text, findDate, shapes));
  if (findDate === findAnyDate) rereadHoursAsCounters(names);
  // A series of dated files needs no live name, so a newcomer with a like name is another writer's.
  const dated = new Set<string>();
  for (const name of knownSeries.size > 0 ? names : []) if (name.readings.length > 0) dated.add(name.series);
  const belongsTo: BelongsTo = (name, series) =>
    knownSeries.has(series) && !knownSeries.has(name.series) && !dated.has(series);
  acceptGluedCounters(names, belongsTo);
  joinArchiveFolders(names, belongsTo);
  settleReadings(names);
  return names;
}

export function parseName(text: string, findDate: DateFinder = findAnyDate, shapes?: Shapes): Name {
  const stem = text.replace(COMPRESSION_SUFFIX, '');
  const baseAt = stem.lastIndexOf('/') + 1;
  const inBase = baseAt > 0 ? findDate(stem.slice(baseAt)) : undefined;
  const found = inBase ? { ...inBase, start: inBase.start + baseAt, end: inBase.end + baseAt } : findDate(stem);
  const marked = found ? stem.slice(0, found.start) + DATE_MARK + stem.slice(found.end) : stem;
  const name: Name = {
    text,
    stem,
    marked,
    uncounted: marked,
    dateText: found ? stem.slice(found.start, found.end) : '',
    readings: found?.readings ?? [],
    date: found?.readings.length === 1 ? found.readings[0] : undefined,
    counter: undefined,
    counterStyle: undefined,
    live: '',
    series: '',
  };
  const known = shapes?.get(marked);
  if (known) return Object.assign(name, known);
  if (!COUNTERS.some(([pattern, style]) => takeCounter(name, pattern, style))) nameSeries(name);
  const { uncounted, counter, counterStyle, live, series } = name;
  shapes?.set(marked, { uncounted, counter, counterStyle, live, series });
  return name;
}

/** Whether a name is of a series that was seen before, and has not been seen as one of its own. */
type BelongsTo = (name: Name, series: string) => boolean;

/** Thousands of names in a directory differ only by their date. */
type Shapes = Map<string, Partial<Name>>;

export function isLiveName(name: Name): boolean {
  return name.readings.length === 0 && name.counter === undefined && name.stem === name.text;
}

function takeCounter(name: Name, pattern: RegExp, style: CounterStyle): boolean {
  const match = pattern.exec(name.marked);
  if (!match) return false;
  name.counter = Number(match[1] ?? match[2] ?? 1);
  name.counterStyle = style;
  name.uncounted = name.marked.slice(0, match.index) + name.marked.slice(match.index + match[0].length);
  nameSeries(name);
  return true;
}

function nameSeries(name: Name): void {
  const folderEnd = name.uncounted.lastIndexOf('/') + 1;
  const folder = name.uncounted.slice(0, folderEnd);
  const folderDate = folder === '' ? undefined : findAnyDate(folder);
  const marked = folderDate
    ? folder.slice(0, folderDate.start) + DATE_MARK + name.uncounted.slice(folderDate.end)
    : name.uncounted;
  name.live = marked.replace(DATE_AND_SEPARATOR, '');
  name.series = name.live.replace(/\.log$/i, '').replace(/(?<=^|\/)\.|\/$/, '') || 'log';
}

/** In `app-2026-03-10-12.log` the 12 is an hour, unless a sibling has a number there that cannot be one. */
function rereadHoursAsCounters(names: Name[]): void {
  const counted = new Set<string>();
  for (const name of names)
    if (name.counterStyle === 'afterDate' && name.date?.unit === 'day') counted.add(name.series);
  if (counted.size === 0) return;
  names.forEach((name, index) => {
    if (name.date?.unit === 'hour' && counted.has(name.series))
      names[index] = parseName(name.text, (text) => findAnyDate(text, false));
  });
}

/**
 * `app1.log` is a rotated `app.log` if that exists, or if the numbers are a run whose start has been deleted. But files
 * that are themselves rotated into dated names are live, and their numbers tell writers apart.
 */
function acceptGluedCounters(names: Name[], belongsTo: BelongsTo): void {
  const runs = new Map<string, Name[]>();
  for (const name of names) {
    if (name.counter !== undefined || name.readings.length > 0) continue;
    const counted = { ...name };
    if (takeCounter(counted, GLUED_COUNTER, 'glued')) addTo(runs, counted.live, name);
  }
  if (runs.size === 0) return;
  const stems = new Set(names.map((name) => name.stem));
  const rotatedByDate = new Set(names.filter((name) => name.readings.length > 0).map((name) => name.live));
  for (const [live, run] of runs) {
    if (run.some((name) => rotatedByDate.has(name.stem))) continue;
    const counters = new Set(run.map((name) => Number(GLUED_COUNTER.exec(name.marked)?.[1])));
    const runStarts = [...counters].filter((counter) => !counters.has(counter - 1));
    const isRun = runStarts.length === 1 && runStarts[0] > 1 && runStarts[0] < FIRST_PORT && counters.size > 1;
    const { series } = parseName(live);
    if (stems.has(live) || run.every((name) => belongsTo(name, series)) || (isRun && !PM2_INSTANCE.test(run[0].stem)))
      for (const name of run) takeCounter(name, GLUED_COUNTER, 'glued');
  }
}

/** logrotate's `olddir` holds only rotated files, of a series whose live file is in a folder above. */
function joinArchiveFolders(names: Name[], belongsTo: BelongsTo): void {
  if (!names.some((name) => name.series.includes('/'))) return;
  const liveSeries = new Set(names.filter(isLiveName).map((name) => name.series));
  for (const name of names) {
    const above = seriesAbove(name.series);
    if (!liveSeries.has(name.series) && (liveSeries.has(above) || belongsTo(name, above))) name.series = above;
  }
}

/** What the files of `old/app` or `app1` are called once their live file is there. */
export function seriesJoinedBy(series: string): string[] {
  return [seriesAbove(series), series.replace(/[-_]?\d+(?=(?:\.[a-z]+)?$)/i, '')];
}

/** The series of the same name, one folder up. */
function seriesAbove(series: string): string {
  return series.replace(/[^/]+\/(?=[^/]+$)/, '');
}

/** One `13-04-2026` shows which way round all the dates of its series are. */
function settleReadings(names: Name[]): void {
  const open = new Map<string, Name[]>();
  for (const name of names) if (name.readings.length > 1) addTo(open, `${name.readings.length} ${name.series}`, name);
  for (const series of open.values()) {
    const counts = series[0].readings.map((_, order) => series.filter((name) => name.readings[order]).length);
    const possible = counts.map((count) => count === Math.max(...counts));
    for (const name of series) {
      name.readings = name.readings.map((reading, order) => (possible[order] ? reading : undefined));
      const walls = new Set(name.readings.filter((_, order) => possible[order]).map((reading) => reading?.wall));
      if (walls.size === 1) name.date = name.readings[possible.indexOf(true)];
    }
  }
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
