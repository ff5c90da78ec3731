// From what the user named to the files that are meant, in order.

import { type Stats, statSync } from 'node:fs';
import { basename, dirname, normalize, resolve, sep } from 'node:path';
import { withoutPostponing } from '../bytes/slices';
import { systemCode } from '../errors';
import { Directory } from '../files/directory';
import { createLogFile, type LogFile, type Status, statusAt } from '../files/log-file';
import { dateFinderFor } from '../files/name-dates';
import { escapeGlob, excludedFormats, isExcluded, NameFormat } from '../files/name-format';
import { addTo, parseName } from '../files/names';
import { pin, takeSnapshot } from '../identity/snapshot';
import type { Settings } from '../options/settings';
import type { Selection } from '../options/types';
import { compareText } from '../text';
import { isBounded, overlaps, type Window } from '../time/window';
import { ignoreWarnings, warnUnreadable } from '../warnings';
import { FEW_FILES, FileGroup, groupFiles, isLeftOutAsBinary, keepLogs } from './file-groups';
import { timeByName } from './order';
import { probe } from './probe';
import type { Reading } from './reading';
import { extentOf } from './seek';

export const STANDARD_INPUT = '-';

export interface Places {
  /** Directories, files, or `-`. */
  paths: string[];
  /** Whether files are merged by time, like directories, instead of read in the order given. */
  merges: boolean;
  /** Whether a file stands for its whole series, as following and resuming need. */
  widensFiles: boolean;
  /** With `widensFiles`: the `stampOf` each sibling to leave out. Every other is then read like the named file. */
  hiddenFiles?: string[];
  /** The file that the results are being written to, which is never read. */
  ownOutput?: Pick<Stats, 'ino' | 'birthtimeMs'>;
}

/** A pipe, which can be read once and only forward. */
export interface Stream {
  path: string;
  timeline: number;
}

/** It stays the same while a file is only renamed. */
export function stampOf({ size, mtimeMs }: Pick<Status, 'size' | 'mtimeMs'>): string {
  return `${size} ${mtimeMs}`;
}

export class Catalog {
  readonly directories: Directory[] = [];
  readonly streams: Stream[] = [];
  /** Every file that the directories held, logs or not. */
  readonly listed: LogFile[] = [];
  /** The files that `limit` has left out. */
  readonly leftOut: LogFile[] = [];
  /** The files that were named one by one, and that `exclude` has left out. */
  readonly excludedPaths: string[] = [];
  /** The files that were named one by one, where they stand for their series, and the directories made for them. */
  readonly #widened = new Set<string | Directory>();
  readonly #siblings = new WeakSet<LogFile>();
  readonly #reading: Reading;
  readonly #isInput: (file: Pick<Status, 'ino' | 'birthtimeMs' | 'size' | 'mtimeMs'>) => boolean;
  readonly #settings: Settings;
  readonly #selection: Selection;
  readonly #excluded: NameFormat[];
  readonly #named: FileGroup[] = [];
  readonly #snapshots = new Map<Directory, LogFile[]>();
  readonly #timelines = new Map<Directory, number>();

  constructor(
    { paths, merges, widensFiles, hiddenFiles, ownOutput }: Places,
    settings: Settings,
    selection: Selection,
    reading: Reading,
  ) {
    this.#reading = reading;
    // On Windows, a descriptor and its path may disagree on the device.
    this.#isInput = (file) =>
      (Number(file.ino) !== ownOutput?.ino || file.birthtimeMs !== ownOutput.birthtimeMs) &&
      !hiddenFiles?.includes(stampOf(file));
    this.#settings = settings;
    this.#selection = selection;
    this.#excluded = excludedFormats(selection.exclude);
    const formats = [selection.nameFormat ?? []].flat().map((text) => new NameFormat(text));
    const widenedByFolder = new Map<string, string[]>();
    let timeline = 0;
    let followsDirectory = false;
    for (const given of paths) {
      const path = resolve(given);
      const stats = given === STANDARD_INPUT ? undefined : this.#stat(path, widensFiles);
      const isDirectory = stats?.isDirectory() ?? false;
      if (!merges && !widensFiles && !(isDirectory && followsDirectory)) timeline++;
      followsDirectory = isDirectory;
      if (isDirectory)
        this.#addDirectory(path, formats, paths.length > 1 ? `${given.replace(/\/+$/, '')}/` : '', timeline);
      else if (stats === null) continue;
      else if (given === STANDARD_INPUT || (stats && !stats.isFile()))
        this.streams.push({ path: stats ? path : given, timeline });
      else if (this.#excludes(given)) this.excludedPaths.push(path);
      else if (stats && !this.#isInput(stats)) warnUnreadable(reading.warn, path, new Error('it is the output file'));
      else if (widensFiles) addTo(widenedByFolder, dirname(path), path);
      else if (stats) this.#addFile(createLogFile(path, parseName(basename(path)), statusAt(path, stats)), timeline);
    }
    for (const [folder, files] of widenedByFolder) {
      for (const file of files) this.#widened.add(file);
      const series = files.map((file) => new NameFormat(escapeGlob(parseName(basename(file)).live)));
      const directory = this.#addDirectory(folder, series, widenedByFolder.size > 1 ? `${folder}/` : '', timeline);
      if (!hiddenFiles) this.#widened.add(directory);
    }
  }

  /** Before the first listing: the series that a cursor has marks in. */
  expectSeries(cuts: { series: string }[]): void {
    for (const directory of this.directories) directory.expectSeries(cuts);
  }

  /** Every selected file, in groups. */
  groups(window: Window): FileGroup[] {
    const groups = [...this.#named];
    // Every directory is listed before any long work.
    for (const directory of this.directories) this.#snapshotOf(directory);
    for (const directory of this.directories) {
      const listed = this.#snapshotOf(directory);
      const files = keepLogs(listed.filter(this.#isInput), this.#reading, directory.rules.formats.length > 0);
      if (this.#widened.has(directory))
        for (const file of files) if (!this.#widened.has(file.path)) this.#siblings.add(file);
      for (const group of groupFiles(files, this.#reading, this.#selection.seek !== false)) {
        group.timeline = this.#timelines.get(directory) as number;
        groups.push(group);
      }
    }
    const { limit } = this.#selection;
    if (limit === undefined) return groups;
    const newest = new Set(orderedFiles(groups, window).slice(-limit));
    return groups.flatMap((group) => {
      const files = group.files.filter((file) => newest.has(file));
      for (const file of group.files) if (!newest.has(file)) this.leftOut.push(file);
      return files.length > 0 ? group.narrowedTo(files) : [];
    });
  }

  /** Whether a file is selected only for being in the series of one that was named. */
  isOnlySibling(file: LogFile): boolean {
    return this.#siblings.has(file);
  }

  /** The logs among files that have appeared since. */
  keepLogs(files: LogFile[]): LogFile[] {
    return keepLogs(
      files.filter(this.#isInput),
      this.#reading,
      this.directories.every(({ rules }) => rules.formats.length > 0),
    );
  }

  /** A file that is named is excluded by its own name, or by its path as it was given. */
  #excludes(given: string): boolean {
    if (this.#excluded.length === 0) return false;
    const spellings = [basename(given), normalize(given).replaceAll(sep, '/')];
    return spellings.some((text) => isExcluded(parseName(text), this.#excluded));
  }

  /** Taken once, since `groups` may be given up for long work and run again. */
  #snapshotOf(directory: Directory): LogFile[] {
    const known = this.#snapshots.get(directory);
    if (known) return known;
    const listed = withoutPostponing(() => takeSnapshot(directory));
    this.#snapshots.set(directory, listed);
    for (const file of listed) this.listed.push(file);
    return listed;
  }

  /** Null if it cannot be read. A file that is yet to be followed need not exist. */
  #stat(path: string, mayBeAwaited: boolean): Stats | undefined | null {
    try {
      return statSync(path);
    } catch (error) {
      warnUnreadable(this.#reading.warn, path, error);
      const isAwaited =
        mayBeAwaited && systemCode(error) === 'ENOENT' && statSync(dirname(path), { throwIfNoEntry: false });
      return isAwaited ? undefined : null;
    }
  }

  #directory(path: string, formats: NameFormat[], seriesPrefix: string, warn: Reading['warn']): Directory {
    const { dateFormat } = this.#settings;
    const findDate = dateFormat && dateFinderFor(dateFormat);
    const dateFolders = dateFormat && dateFormat.text.split('/').length - 1;
    return new Directory(
      path,
      {
        formats,
        excluded: this.#excluded,
        findDate,
        dateFolders,
        recursive: this.#selection.recursive ?? false,
        seriesPrefix,
      },
      warn,
    );
  }

  #addDirectory(path: string, formats: NameFormat[], seriesPrefix: string, timeline: number): Directory {
    const directory = this.#directory(path, formats, seriesPrefix, this.#reading.warn);
    this.directories.push(directory);
    this.#timelines.set(directory, timeline);
    return directory;
  }

  #addFile(file: LogFile, timeline: number): void {
    file.relist = () =>
      this.#directory(dirname(file.path), [new NameFormat(escapeGlob(file.name.live))], '', ignoreWarnings).list();
    if (file.name.readings.length === 0 && file.name.stem === file.name.text) pin(file);
    // Ties between merged files keep the order in which they were given.
    const group = new FileGroup(String(this.#named.length).padStart(9, '0'), 0, [file], this.#reading);
    group.timeline = timeline;
    group.isNamed = true;
    this.#named.push(group);
  }
}

/** The files that may hold entries of the window, the oldest first. In a large directory, few of them are opened. */
export function orderedFiles(groups: FileGroup[], window: Window): LogFile[] {
  const placed: { file: LogFile; startTime: number; timeline: number }[] = [];
  const areFew = groups.reduce((count, group) => count + group.files.length, 0) <= FEW_FILES;
  for (const group of groups) {
    const { files, reading, earliest, latest, timeline } = group;
    if (!overlaps(window, earliest, latest)) continue;
    const isInside = earliest >= window.since && (latest < window.until || window.until === Infinity);
    if (!areFew && files.length === 1 && isInside) {
      const isLive = !files[0].name.date && group.index > 0;
      const startTime = timeByName(files[0], reading);
      placed.push({
        file: files[0],
        startTime: isLive ? Math.max(startTime, placed[placed.length - 1]?.startTime ?? 0) : startTime,
        timeline,
      });
      continue;
    }
    for (const member of group.members) {
      const { file } = member;
      if (isLeftOutAsBinary(member)) continue;
      if (isBounded(window) && !overlaps(window, ...extentOf(member, probe(file, reading)))) continue;
      placed.push({
        file,
        startTime: !areFew && file.name.date ? timeByName(file, reading) : member.startTime,
        timeline,
      });
    }
  }
  return placed
    .sort((a, b) => a.timeline - b.timeline || a.startTime - b.startTime || compareText(a.file.series, b.file.series))
    .map(({ file }) => file);
}
