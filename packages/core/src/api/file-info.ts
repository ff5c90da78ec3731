import type { LogFile } from '../files/log-file';
import { startOfPeriod } from '../files/name-dates';
import { withContent } from '../identity/log-source';
import type { Reading } from '../timeline/reading';
import { ignoreWarnings } from '../warnings';

export interface FileInfo {
  path: string;
  /** The name without its date, counter and `.log`. */
  series: string;
  /** The start of the period that the name gives, if it gives one. */
  date: Date | null;
  /** In bytes, as stored. */
  size: number;
  /** By content. In a large directory, reading this opens the file. */
  readonly compressed: boolean;
}

const FILE = Symbol('file');

/** One accessor for all, since a closure for each of 50,000 files would cost more than listing them. */
const COMPRESSED_ON_DEMAND = {
  enumerable: true,
  get(this: { [FILE]: LogFile }): boolean {
    const file = this[FILE];
    try {
      if (file.compressed === undefined) withContent(file, ignoreWarnings, (source) => source.open());
    } catch {
      // Only its name can say.
    }
    return file.compressed ?? file.name.stem !== file.name.text;
  },
};

export function describeFile(file: LogFile, { zone }: Reading): FileInfo {
  const { path, series, size, name, compressed } = file;
  const info = { path, series, date: name.date ? new Date(startOfPeriod(name.date, zone)) : null, size };
  if (compressed !== undefined) return { ...info, compressed };
  Object.defineProperty(info, FILE, { value: file });
  return Object.defineProperty(info, 'compressed', COMPRESSED_ON_DEMAND) as FileInfo;
}
