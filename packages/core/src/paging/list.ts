import { withLongWork } from '../bytes/slices';
import { Directory } from '../files/directory';
import { globNames } from '../files/glob';
import type { LogFile } from '../files/log-file';
import { type DateFinder, dateFinderFor, endOfPeriod, findAnyDate, startOfPeriod } from '../files/name-dates';
import { excludedFormats, NameFormat } from '../files/name-format';
import { addTo, isLiveName, type Name } from '../files/names';
import { isSideName } from '../files/side-files';
import { dropCopies, dropTwins } from '../identity/copies';
import { takeSnapshot } from '../identity/snapshot';
import type { Settings } from '../options/settings';
import type { ListOptions } from '../options/types';
import { compareText } from '../text';
import { DAY } from '../time/calendar';
import { DateFormat } from '../time/date-format';
import { overlaps, resolveWindow, type Window } from '../time/window';
import { lastWriteTimes, orderFiles, timeByName } from '../timeline/order';
import type { Reading } from '../timeline/reading';
import { isRotatorRecord, mayBeRotatorRecord } from '../timeline/rotator-records';

const DEFAULT_DATE_FORMAT = 'YYYY-MM-DD';
const DEFAULT_DURATION = '3days';
/** How many of a series' newest files are opened to see whether one is a copy of the live file. */
const MOST_COMPARED = 3;

export interface ListedFile {
  file: LogFile;
  /** The date in its name, or else when it was last written to. */
  startTime: number;
}

/** The files of `list` and `get`, in the order asked for, before any limit. Their names' dates decide. */
export async function listFiles(
  path: string,
  settings: Settings,
  options: ListOptions,
  reading: Reading,
  cuts: { series: string }[] = [],
): Promise<ListedFile[]> {
  const { logZone: zone, dateFormat = new DateFormat(DEFAULT_DATE_FORMAT) } = settings;
  const window = windowOf(options, settings);
  const dateFolders = dateFormat.text.split('/').length - 1;
  const texts = [options.nameFormat ?? (dateFolders > 0 ? ['*{date}*', '*{date}/*'] : '*{date}*')].flat();
  const findGiven = dateFinderFor(dateFormat);
  const findEither: DateFinder = (name) => findGiven(name) ?? findAnyDate(name);

  const excluded = excludedFormats(options.exclude);
  const selected = new Map<string, LogFile>();
  for (const format of texts.map((text) => new NameFormat(text))) {
    // A series may be rotated into dates of any style, as logrotate does.
    const findDate = format.hasDate ? findGiven : settings.dateFormat ? findEither : undefined;
    const directory = new Directory(
      path,
      { formats: [format], excluded, findDate, dateFolders, recursive: false, seriesPrefix: '' },
      reading.warn,
    );
    directory.expectSeries(cuts);
    // tiny-glob gives up at the first fault; the plain walk reports it and goes on.
    const at = Date.now();
    const found = { at, texts: await globNames(path, format, dateFormat, window).catch(() => directory.walk()) };
    const isWanted = (name: Name): boolean =>
      (!name.date || overlaps(window, startOfPeriod(name.date, zone), endOfPeriod(name.date, zone) - 1)) &&
      (options.nameFormat !== undefined || !isSideName(name));
    for (const file of takeSnapshot(directory, { found, keeps: isWanted })) {
      if (options.nameFormat === undefined && mayBeRotatorRecord(file) && isRotatorRecord(file)) continue;
      if (file.name.date || overlaps(window, file.mtimeMs, file.mtimeMs)) selected.set(file.path, file);
    }
  }
  const series = new Map<string, LogFile[]>();
  for (const file of selected.values()) addTo(series, file.series, file);
  const ordered = await withLongWork(() =>
    orderByTime(
      [...series.values()].flatMap((files) => placeFiles(files, reading)),
      reading,
    ),
  );
  return isDescending(options) ? ordered.reverse() : ordered;
}

export function isDescending({ sort = 'DESC' }: ListOptions): boolean {
  return sort.toUpperCase() === 'DESC';
}

/** A writer in another zone may date its files up to a day ahead. */
function windowOf(options: ListOptions, { zone, now }: Settings): Window {
  const { duration, since, until } = options;
  const moment = now();
  if (since !== undefined || until !== undefined) return resolveWindow(options, zone, moment);
  return { ...resolveWindow({ duration: duration ?? DEFAULT_DURATION }, zone, moment), until: moment + DAY + 1 };
}

function placeFiles(series: LogFile[], reading: Reading): ListedFile[] {
  // A copy of the live file would be among the newest, and the others are not opened for this.
  const live = series.find(({ name }) => isLiveName(name));
  const mayBeCopy = (file: LogFile): boolean =>
    live !== undefined && (file === live || file.mtimeMs >= live.birthtimeMs);
  const recent = new Set(
    series
      .filter(mayBeCopy)
      .sort((a, b) => b.mtimeMs - a.mtimeMs)
      .slice(0, MOST_COMPARED),
  );
  const files = dropTwins([...series.filter((file) => !recent.has(file)), ...dropCopies([...recent])]);
  const written = lastWriteTimes(files);
  return files.map((file) => ({
    file,
    startTime: file.name.date ? timeByName(file, reading) : (written.get(file) as number),
  }));
}

/** Files that their names and times cannot tell apart are ordered by content, as everywhere else. */
function orderByTime(placed: ListedFile[], reading: Reading): ListedFile[] {
  const compare = (a: ListedFile, b: ListedFile): number =>
    a.startTime - b.startTime || compareText(a.file.series, b.file.series);
  placed.sort(compare);
  const ordered: ListedFile[] = [];
  for (let start = 0, end = 1; start < placed.length; start = end++) {
    while (end < placed.length && compare(placed[start], placed[end]) === 0) end++;
    const tied = placed.slice(start, end).map(({ file }) => file);
    for (const file of orderFiles(tied, reading)) ordered.push({ file, startTime: placed[start].startTime });
  }
  return ordered;
}
