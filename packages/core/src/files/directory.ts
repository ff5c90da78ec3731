import { existsSync, lstatSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { GetLogsError, systemCode } from '../errors';
import { type Warn, warnUnreadable } from '../warnings';
import { createLogFile, isSameInode, type LogFile, type Status, statusAt } from './log-file';
import type { DateFinder } from './name-dates';
import { isExcluded, type NameFormat } from './name-format';
import { type Name, parseNames } from './names';
import { isLogName, isSideName } from './side-files';
import { walk } from './walk';

export interface DirectoryRules {
  /** None selects whatever may be a log. */
  formats: NameFormat[];
  /** These leave out what would otherwise be selected. */
  excluded: NameFormat[];
  findDate: DateFinder | undefined;
  /** The folders in a date, when its format is known. */
  dateFolders: number | undefined;
  recursive: boolean;
  /** Put before each series, to tell those of several directories apart. */
  seriesPrefix: string;
}

export interface ListingSteps {
  /** Names that were found at this time, which spare the first walk. */
  found?: { texts: string[]; at: number };
  keeps?(name: Name): boolean;
  /** Looks into the files before the listing is confirmed, and may replace them. False if one has moved meanwhile. */
  examine?(files: LogFile[]): boolean;
}

/** File systems round their times, so a change this close to a listing may not show in them. */
export const CLOCK_GRAIN_MS = 25;
const MOST_ATTEMPTS = 30;
const MOST_FILES = 1_000_000;

/** The files that a selection takes from one directory. */
export class Directory {
  /** The folders that the last listing read. */
  folders: string[];
  /** Whether the last listing is sure to hold every file. */
  isComplete = true;
  readonly path: string;
  readonly rules: DirectoryRules;
  readonly #warn: Warn;
  #hasListed = false;
  /** The series of the last listing, or at first those of a cursor. */
  #knownSeries = new Set<string>();
  readonly #relist = (): LogFile[] => this.list();

  constructor(path: string, rules: DirectoryRules, warn: Warn) {
    this.path = path;
    this.folders = [path];
    this.rules = rules;
    this.#warn = (warning) => {
      if (warning.code === 'UNREADABLE' && !isDangling(warning.file)) this.isComplete = false;
      warn(warning);
    };
  }

  /** A rotation during a listing can hide a file from it, so it is repeated until the directory holds still. */
  list({ found, keeps = () => true, examine }: ListingSteps = {}): LogFile[] {
    const listOnce = (texts = this.walk()): Listing => this.#stat(this.select(texts).filter(keeps));
    for (let attempt = 1, given = found; ; attempt++, given = undefined) {
      this.isComplete = true;
      const startedAt = given?.at ?? Date.now();
      const before = changeTimeOf(this.path);
      const { files, hasVanished } = listOnce(given?.texts);
      let isStill = (examine?.(files) ?? true) && !hasVanished;
      const times = this.folders.map(changeTimeOf);
      const mayHaveChanged = !times.includes(before) || times.some((time) => time > startedAt - CLOCK_GRAIN_MS);
      if (isStill && mayHaveChanged) isStill = areSameFiles(files, listOnce());
      if (!isStill && attempt < MOST_ATTEMPTS) continue;
      this.isComplete &&= isStill;
      this.#hasListed = true;
      return files;
    }
  }

  walk(): string[] {
    const { formats, dateFolders, recursive } = this.rules;
    const depths =
      formats.length > 0 ? formats.map((format) => format.depth(dateFolders)) : [dateFolders ? dateFolders + 1 : 0];
    const { names, folders } = walk(this.path, recursive ? Infinity : Math.max(...depths), this.#warn);
    this.folders = folders;
    return names;
  }

  select(texts: string[]): Name[] {
    const { formats, excluded, recursive } = this.rules;
    let last = { marked: '', isSelected: false };
    return this.#parse(texts).filter((name) => {
      if (isExcluded(name, excluded)) return false;
      if (formats.length > 0) return formats.some((format) => format.matches(name, recursive));
      if (name.marked !== last.marked) last = { marked: name.marked, isSelected: !isSideName(name) };
      return last.isSelected;
    });
  }

  /** Names series that were here before, so that their files stay in them while the live file is missing. */
  expectSeries(cuts: { series: string }[]): void {
    const { seriesPrefix } = this.rules;
    for (const { series: name } of cuts)
      if (name.startsWith(seriesPrefix)) this.#knownSeries.add(name.slice(seriesPrefix.length));
  }

  #parse(texts: string[]): Name[] {
    const names = parseNames(texts, this.rules.findDate, this.#knownSeries);
    this.#knownSeries = new Set(names.map(({ series }) => series));
    return names;
  }

  /** The regular files among the names, each once however many links lead to it. */
  #stat(names: Name[]): Listing {
    if (names.length > MOST_FILES) {
      const message = `${this.path} has more than ${MOST_FILES} log files. Select fewer with \`nameFormat\`.`;
      throw new GetLogsError('LIMIT_EXCEEDED', message, { file: this.path });
    }
    const prefix = this.path.endsWith(sep) ? this.path : this.path + sep;
    const files: LogFile[] = [];
    const indexByInode = new Map<Status['ino'], number>();
    let hasVanished = false;
    for (const name of names) {
      const path = prefix + (sep === '/' ? name.text : name.text.replaceAll('/', sep));
      const stats = this.#statRegular(path, name);
      hasVanished ||= stats === 'vanished';
      if (typeof stats !== 'object') continue;
      const file = createLogFile(path, name, stats, this.#relist);
      file.series = this.rules.seriesPrefix + file.series;
      const twin = indexByInode.get(stats.ino);
      if (twin === undefined || stats.ino === 0 || !mayBeOneFile(files[twin], file))
        indexByInode.set(stats.ino, files.push(file) - 1);
      else if (isLink(files[twin].path)) files[twin] = file;
    }
    return { files, hasVanished };
  }

  #statRegular(path: string, name: Name): Status | 'vanished' | undefined {
    try {
      const stats = statSync(path);
      if (stats.isFile()) return statusAt(path, stats);
      if (isLogName(name) && (!stats.isDirectory() || /\.log$/i.test(name.live))) {
        const kind = stats.isDirectory() ? 'a folder' : stats.isFIFO() ? 'a named pipe' : 'a socket or device';
        this.#warn({ code: 'NOT_A_LOG', message: `Left out ${path}: it is ${kind}, not a regular file.`, file: path });
      }
    } catch (error) {
      const isMissing = systemCode(error) === 'ENOENT';
      if (isMissing && !isLink(path) && !name.text.includes('\ufffd')) return 'vanished';
      // A link to the live file dangles for a moment in each rotation.
      if (isMissing && this.#hasListed) return undefined;
      const reason = name.text.includes('\ufffd') ? 'its name is not UTF-8' : 'it is a symbolic link to nothing';
      if (isLogName(name)) warnUnreadable(this.#warn, path, isMissing ? new Error(reason) : error);
    }
    return undefined;
  }
}

interface Listing {
  files: LogFile[];
  hasVanished: boolean;
}

function areSameFiles(files: LogFile[], again: Listing): boolean {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const isKnown = (file: LogFile): boolean => isSameInode(byPath.get(file.path) ?? { ...file, ino: '' }, file);
  return !again.hasVanished && again.files.length === files.length && again.files.every(isKnown);
}

export function changeTimeOf(folder: string): number {
  try {
    return statusAt(folder).mtimeMs;
  } catch {
    return 0;
  }
}

function mayBeOneFile(a: LogFile, b: LogFile): boolean {
  return a.dev === b.dev && (a.birthtimeMs === b.birthtimeMs || isLink(a.path) || isLink(b.path));
}

function isDangling(path: string): boolean {
  return isLink(path) && !existsSync(path);
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
