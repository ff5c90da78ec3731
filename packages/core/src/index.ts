// The public API. Whatever is exported here is kept for good.

export type { FileInfo } from './api/file-info';
export { GetLogs } from './api/get-logs';
export type { Entry } from './entries/entry';
export { GetLogsError } from './errors';
export type { Level } from './formats/fields/levels';
export { type LineReader, openLines } from './lines/open-lines';
export { type AsyncLineReader, readLines } from './lines/read-lines';
export { splitLines } from './lines/split-lines';
export type {
  GetLogsOptions,
  GetOptions,
  ListOptions,
  OpenLinesOptions,
  ReadLinesOptions,
  Selection,
  SplitLinesOptions,
} from './options/types';
export type { Page, PageReader } from './paging/pager';
export type { ErrorsQuery, FollowQuery, PatternsQuery, Query, StatsQuery, TailQuery } from './query/types';
export type { ErrorGroup } from './summary/causes/report';
export type { Inspection } from './summary/inspection';
export type { Pattern } from './summary/patterns/report';
export type { Stats } from './summary/report';
export type { Warning } from './warnings';
