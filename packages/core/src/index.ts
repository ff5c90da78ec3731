// The public API. Whatever is exported here is kept for good.

export type { FileInfo } from './api/file-info';
export { GetLogs } from './api/get-logs';
export type { Entry } from './entries/entry';
export { GetLogsError } from './errors';
export type { Level } from './formats/levels';
export { type LineReader, openLines } from './lines/open-lines';
export { type AsyncLineReader, readLines } from './lines/read-lines';
export { splitLines } from './lines/split-lines';
export type {
  FollowQuery,
  GetLogsOptions,
  GetOptions,
  ListOptions,
  OpenLinesOptions,
  Query,
  ReadLinesOptions,
  Selection,
  SplitLinesOptions,
  StatsQuery,
  TailQuery,
} from './options/types';
export type { Page, PageReader } from './paging/pager';
export type { Stats } from './summary/report';
export type { Warning } from './warnings';
