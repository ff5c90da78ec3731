import { type BigIntStats, type Stats, statSync } from 'node:fs';
import type { Name } from './names';
import { isLiveName } from './names';

/** The first bytes of a file's content, after decompression and after any NUL padding. */
export interface Head {
  at: number;
  /** One character for each byte. */
  text: string;
}

/** The stored bytes just before `end`. With the head, it tells this content from any other. */
export interface Tail {
  end: number;
  text: string;
}

/** What `stat` says about a file. */
export interface Status {
  dev: number;
  /** In digits where a number would round it, as on Windows. */
  ino: number | string;
  birthtimeMs: number;
  size: number;
  mtimeMs: number;
  ctimeMs: number;
}

/** A file as it was listed. Rotation may since have renamed, compressed or emptied it. */
export interface LogFile extends Status {
  path: string;
  name: Name;
  series: string;
  /** These three are set when the file is first opened. An empty file has no head and no tail. */
  head: Head | undefined;
  tail: Tail | undefined;
  compressed: boolean | undefined;
  /** The length of an archive's content, once it has been read to its end. */
  length: number | undefined;
  /** Lists the selection again, to find where the content has gone. */
  relist: (() => LogFile[]) | undefined;
}

/** Where a file system keeps no time of birth, Node reports the time of the last change instead. */
const devicesWithBirthTimes = new Set<number>();

export function statusOf(stats: Stats, statExactly: () => BigIntStats): Status {
  const { dev, birthtimeMs, size, mtimeMs, ctimeMs } = stats;
  const ino = Number.isSafeInteger(stats.ino) ? stats.ino : String(statExactly().ino);
  if (birthtimeMs > 0 && birthtimeMs !== ctimeMs) devicesWithBirthTimes.add(dev);
  return { dev, ino, birthtimeMs, size, mtimeMs, ctimeMs };
}

export function statusAt(path: string, stats: Stats = statSync(path)): Status {
  return statusOf(stats, () => statSync(path, { bigint: true }));
}

export function createLogFile(path: string, name: Name, status: Status, relist?: () => LogFile[]): LogFile {
  const { dev, ino, birthtimeMs, size, mtimeMs, ctimeMs } = status;
  return {
    path,
    name,
    series: name.series,
    dev,
    ino,
    birthtimeMs,
    size,
    mtimeMs,
    ctimeMs,
    head: undefined,
    tail: undefined,
    compressed: undefined,
    length: undefined,
    relist,
  };
}

/** Windows gives a file the time of birth of the last one that had its name, but does not reuse ids. */
export function hasBirthTime({ dev, ino }: Status): boolean {
  return typeof ino === 'number' && process.platform !== 'win32' && devicesWithBirthTimes.has(dev);
}

/** Inodes are reused, so without times of birth this is only a hint, which the content must confirm. */
export function isSameInode(a: Status, b: Status): boolean {
  return a.ino === b.ino && a.dev === b.dev && (a.birthtimeMs === b.birthtimeMs || !hasBirthTime(a));
}

export function isUnchanged(a: Status, b: Status): boolean {
  return isSameInode(a, b) && a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs;
}

/** Whether the live file is the newer one, whatever its lines' times say. winston's `app1.log` may follow `app.log`. */
export function isRotatedFrom(live: LogFile, { name, mtimeMs }: LogFile): boolean {
  return (
    isLiveName(live.name) &&
    !isLiveName(name) &&
    (name.stem !== name.text || (mtimeMs <= live.mtimeMs && name.counterStyle !== 'glued'))
  );
}
