// What the browser asks of its workers, and what they answer. All of it is plain data.

import { type Level, type PatternReport, type Place, quoteValue, type Stats } from '@get-logs/core/internal';
import type { Summary } from './summary';

/** What the user has chosen to see. */
export interface View {
  level: Level | undefined;
  /** Expressions that must all hold. */
  filters: string[];
  /** Undefined for all. */
  series: string[] | undefined;
  /** Whether the filters are set aside for now. */
  isLifted: boolean;
  search: { text: string; pattern: RegExp } | undefined;
  columns: { path: string; width: number }[];
}

export type Side = 'earlier' | 'later';

export function opposite(side: Side): Side {
  return side === 'later' ? 'earlier' : 'later';
}

export type Job = { view: View } & (
  | { kind: 'open'; at: Place | 'start' | 'end'; count: number }
  /** Pauses after each `count` entries. Starting afresh in an archive would decompress it again. */
  | { kind: 'read'; side: Side; cursor: string; count: number }
  | { kind: 'follow'; cursor: string }
  /** With `mayTurn`, what is not on that side is sought on the other. */
  | { kind: 'find'; side: Side; from: Place; target: 'search' | 'error'; mayTurn: boolean }
  /** Counts, and then keeps counting what is written. */
  | { kind: 'summary' }
  | { kind: 'patterns' }
  | { kind: 'values'; path: string }
  | { kind: 'series' }
  /** Where an entry is stored now. */
  | { kind: 'locate'; place: Place }
);

export type JobOf<Kind extends Job['kind']> = Extract<Job, { kind: Kind }>;

/** An entry as the browser holds it. Its texts are safe for a terminal, and bounded. */
export interface Item {
  place: Place;
  level: Level | null;
  isMatch: boolean;
  lines: string[];
  /** For `fieldsOf`. One string crosses between threads several times faster than the fields would. */
  fieldsJson: string;
  raw: string;
  rawLength: number;
  file: string;
  offset: number;
  /** Only the first and last of each batch have one. */
  cursor?: string;
}

export type Result =
  | { kind: 'items'; side: Side; items: Item[] }
  /** There is nothing more on this side. Following goes on from `cursor`. */
  | { kind: 'edge'; side: Side; cursor?: string }
  | { kind: 'found'; place: Place | undefined; hasTurned: boolean }
  | { kind: 'summary'; summary: Summary }
  | { kind: 'patterns'; report: PatternReport }
  | { kind: 'values'; total: number; groups: Stats['groups'] }
  | { kind: 'series'; names: string[] }
  | { kind: 'located'; file: string | undefined }
  | { kind: 'paused' }
  | { kind: 'progress'; share: number }
  | { kind: 'warning'; message: string }
  | { kind: 'done'; error?: string };

/** The expressions in force, but for the level. */
export function filtersOf({ filters, series, isLifted }: View): string[] {
  if (isLifted) return [];
  return series ? [...filters, `series in (${series.map(quoteValue).join(', ')})`] : filters;
}

export function textLengthOf(items: Item[]): number {
  return items.reduce((length, { raw, fieldsJson }) => length + Math.max(raw.length, fieldsJson.length / 2), 0);
}
