import type { LogFile } from '../files/log-file';
import { endOfPeriod, startOfPeriod } from '../files/name-dates';
import { addTo } from '../files/names';
import { isLogName } from '../files/side-files';
import { dropCopies } from '../identity/copies';
import type { OrderedGroup, PlacedFile } from '../identity/series';
import { DAY, HOUR, MINUTE } from '../time/calendar';
import { ignoreWarnings, type Warning } from '../warnings';
import { lastWriteTimes, orderFiles, timeByName } from './order';
import { hasTimes, probe } from './probe';
import type { Reading } from './reading';
import { isRotatorRecord, mayBeRotatorRecord } from './rotator-records';

/** Up to these sizes, every file is looked into. In larger directories, names say which to open first, and which a window may skip. */
export const FEW_FILES = 100;
const FEW_BYTES = 64 * 1024 * 1024;
/** The widest gap between two zones, since a name may be dated in another zone than ours. */
const ZONE_SLACK = 26 * HOUR;

/** A file with its place in the timeline. */
export interface Member extends PlacedFile {
  group: FileGroup;
}

/** Files of one series whose names cannot order them. They are opened only when their order is asked for. */
export class FileGroup implements OrderedGroup {
  /** By the names, no entry is outside these. */
  earliest = -Infinity;
  latest = Infinity;
  /** Timelines are read one after the other; within one, everything is merged. */
  timeline = 0;
  /** Whether it is one file that the user has named. */
  isNamed = false;
  /** The group of the next date in its series, unless this one may have been written to since that began. */
  next: FileGroup | undefined;
  #members: Member[] | undefined;

  constructor(
    readonly series: string,
    readonly index: number,
    readonly files: LogFile[],
    readonly reading: Reading,
  ) {}

  narrowedTo(files: LogFile[]): FileGroup {
    return Object.assign(new FileGroup(this.series, this.index, files, this.reading), this, { files });
  }

  /** Whether ordering the files has found this one to repeat another. */
  isDuplicate(file: LogFile): boolean {
    return this.#members?.every((member) => member.file !== file) ?? false;
  }

  get members(): Member[] {
    if (this.#members) return this.#members;
    const { reading } = this;
    const ordered = orderFiles(dropCopies(this.files), reading);
    const firstTimes = ordered.map((file) => probe(file, reading)?.format.firstTime);
    const ceilings = firstTimes.map((time) => time ?? Infinity);
    for (let index = ceilings.length - 2; index >= 0; index--)
      ceilings[index] = Math.min(ceilings[index], ceilings[index + 1]);
    const written = firstTimes.includes(undefined) ? lastWriteTimes(ordered) : undefined;
    let startTime = -Infinity;
    this.#members = ordered.map((file, index) => {
      const byName = file.name.date ? timeByName(file, reading) : (written?.get(file) as number);
      startTime = firstTimes[index] ?? Math.max(startTime, Math.min(byName, ceilings[index]));
      return { file, group: this, index, startTime };
    });
    return this.#members;
  }
}

/** Where the next file of the series starts, if that has lines. */
export function placeOfNext({ group, index }: Member): number | undefined {
  const next = group.members[index + 1] ?? group.next?.members[0];
  return next?.file.head ? next.startTime : undefined;
}

/** Puts files into groups, each series from its oldest to its newest. */
export function groupFiles(files: LogFile[], reading: Reading, mayTrustNames: boolean): FileGroup[] {
  const isLarge = files.length > FEW_FILES || files.reduce((bytes, file) => bytes + file.size, 0) > FEW_BYTES;
  const trustsNames = mayTrustNames && isLarge;
  const bySeries = new Map<string, LogFile[]>();
  for (const file of files) addTo(bySeries, file.series, file);
  return [...bySeries].flatMap(([series, members]) => {
    settleDates(members, reading);
    return trustsNames ? splitByDate(series, members, reading) : [new FileGroup(series, 0, members, reading)];
  });
}

/** A name's date may be when the file was begun or when it was rotated, so only its neighbours' dates bound it. */
function splitByDate(series: string, files: LogFile[], reading: Reading): FileGroup[] {
  const wallOf = (file: LogFile): number => file.name.date?.wall ?? Infinity;
  const groups: FileGroup[] = [];
  for (const file of files.sort((a, b) => wallOf(a) - wallOf(b) || 0)) {
    const last = groups[groups.length - 1];
    if (last && wallOf(last.files[0]) === wallOf(file)) last.files.push(file);
    else groups.push(new FileGroup(series, groups.length, [file], reading));
  }
  const changed = (group: FileGroup): number => group.files.reduce((latest, file) => Math.max(latest, file.mtimeMs), 0);
  groups.forEach((group, index) => {
    if (!group.files[0].name.date) return;
    const before = groups[index - 1]?.files[0].name.date;
    const after = groups[index + 1]?.files[0].name.date;
    if (before) group.earliest = startOfPeriod(before, reading.zone) - ZONE_SLACK;
    if (!after) return;
    group.latest = endOfPeriod(after, reading.zone) + ZONE_SLACK;
    // A file that was changed after its successor may have been written to out of turn.
    if (changed(group) > changed(groups[index + 1]) + MINUTE) group.latest = Math.max(group.latest, changed(group));
    else group.next = groups[index + 1];
  });
  return groups;
}

/** Where the names leave day and month open, the first entries or the times of change may settle them. */
function settleDates(files: LogFile[], reading: Reading): void {
  const open = files.filter(({ name }) => !name.date && name.readings.some(Boolean));
  if (open.length === 0) return;
  for (const file of open.slice(0, FEW_FILES)) {
    const time = probe(file, reading)?.format.firstTime ?? file.mtimeMs;
    const distances = file.name.readings.map((date) =>
      date ? Math.abs(startOfPeriod(date, reading.zone) - time) : Infinity,
    );
    if (distances.filter((distance) => distance < 8 * DAY).length !== 1) continue;
    const order = distances.indexOf(Math.min(...distances));
    for (const { name } of open) name.date = name.readings[order];
    return;
  }
  const { path, name } = open[0];
  const message = `The date ${name.dateText} in ${path} could be read in more than one order, so it was not used. Set \`dateFormat\`, such as DD-MM-YYYY.`;
  reading.warn({ code: 'AMBIGUOUS_DATE', message, file: path });
}

/** Leaves out what is no log by its content. Among many files, those named like logs are not opened for this. */
export function keepLogs(files: LogFile[], reading: Reading, wereNamed: boolean): LogFile[] {
  const areFew = files.length <= FEW_FILES;
  let last = { marked: '', isLogName: false };
  const byName = files.map(({ name }) => {
    if (name.marked !== last.marked) last = { marked: name.marked, isLogName: wereNamed || isLogName(name) };
    return last.isLogName;
  });
  const logSeries = new Set(files.filter((_, index) => byName[index]).map((file) => file.series));
  return files.filter((file) => {
    const isNamedLikeLog = logSeries.has(file.series);
    if (isNamedLikeLog && (!areFew || file.name.date) && !mayBeRotatorRecord(file)) return true;
    const probed = probe(file, isNamedLikeLog ? reading : { ...reading, warn: ignoreWarnings });
    if (!probed) return isNamedLikeLog;
    if (probed.isBinary && isNamedLikeLog) reading.warn(binaryWarning(file));
    if (probed.isBinary || (!wereNamed && isRotatorRecord(file))) return false;
    return isNamedLikeLog || hasTimes(probed) || probed.format.hasLevelKey;
  });
}

/** Opens the file. Binary data is read only where the user has named it. */
export function isLeftOutAsBinary({ file, group }: Member): boolean {
  return probe(file, group.reading)?.isBinary === true && !group.isNamed;
}

export function binaryWarning({ path }: LogFile): Warning {
  return { code: 'NOT_A_LOG', message: `Left out ${path}: it holds binary data, not text.`, file: path };
}
