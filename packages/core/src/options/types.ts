import type { GetLogsError } from '../errors';
import type { Warning } from '../warnings';

export interface GetLogsOptions {
  /** An existing directory, taken literally. */
  logsDir: string | URL;
  /** The date in file names, in dayjs tokens. `list` and `get` default to `YYYY-MM-DD`; the others work it out. */
  dateFormat?: string;
  /** An IANA name or `UTC`, for windows, the buckets of `stats` and the logs. Default: the machine's zone. */
  timeZone?: string;
  /** The zone of dates in names and of times without an offset. Default: `timeZone`. */
  logTimeZone?: string;
  now?: () => Date;
  /** Default: `process.emitWarning`. */
  onWarning?: (warning: Warning) => void;
}

export interface DecodingOptions {
  /** `auto` (the default), a WHATWG label, or, for line readers, `buffer`. */
  encoding?: string;
  /** In bytes. Default: 16 MiB. */
  maxLineLength?: number;
}

export interface LineOptions extends DecodingOptions {
  eol?: 'auto' | 'lf' | 'crlf' | 'any' | 'unicode';
  /** Instead of `eol`. */
  separator?: string | RegExp;
  keepEmptyLines?: boolean;
  /** Bytes in each read. Results never depend on it. */
  chunkSize?: number;
  /** Lines in a page. Default: 1000. */
  pageSize?: number;
  /** How far `readLines` reads a file ahead, in pages of 256 KiB. Default: 1. */
  prefetch?: number;
}

export interface SplitLinesOptions extends LineOptions {
  onWarning?: (warning: Warning) => void;
}

export interface OpenLinesOptions extends SplitLinesOptions {
  backward?: boolean;
  /** Also close a descriptor or stream that was passed in. */
  autoClose?: boolean;
}

export interface ReadLinesOptions extends OpenLinesOptions {
  signal?: AbortSignal;
}

export interface WindowOptions {
  /** How far back from now, such as `3days`. Instead of `since` and `until`. */
  duration?: string;
  /** Inclusive. A Date, an ISO time, a date, `14:30`, `today`, `yesterday`, an age such as `2h`, or a count since 1970. */
  since?: Date | string | number;
  /** Exclusive, but a bare date includes that day. */
  until?: Date | string | number;
  /** One or more globs inside `logsDir`, where `{date}` stands for the date. Rotated forms match too. */
  nameFormat?: string | string[];
  /** Globs, written as `nameFormat` is, of files to leave out with their rotated forms. */
  exclude?: string | string[];
}

export interface ListOptions extends WindowOptions {
  /** Default: `DESC`, the newest first. */
  sort?: 'ASC' | 'DESC' | 'asc' | 'desc' | 'Asc' | 'Desc';
  /** The most files, taken after sorting. */
  limit?: number;
}

export interface GetOptions<Line = unknown, Stored = string> extends ListOptions, LineOptions {
  /** Lines in a page. Default: 20. */
  lines?: number;
  /** Default: `JSON.parse`. */
  parser?: (line: Stored) => Line;
  /** What to do when the parser throws. Default: `throw`. */
  onError?: 'throw' | 'skip' | ((error: GetLogsError) => void);
  /** Read each file from its last line to its first. */
  backward?: boolean;
  /** A page's `cursor`. */
  after?: string;
}

export interface Selection extends WindowOptions, DecodingOptions {
  /** Only the newest this many files. */
  limit?: number;
  /** Look in subfolders too. */
  recursive?: boolean;
  timeKey?: string;
  levelKey?: string;
  messageKey?: string;
  /** The timestamps' format in dayjs tokens, where detection fails. */
  timeFormat?: string;
  /** Matches the start of an entry. The groups `time`, `level` and `message` mean what they say; others are fields. */
  lineFormat?: string | RegExp;
  /** `false` reads every file whole instead of trusting that times run in order. */
  seek?: boolean;
}
