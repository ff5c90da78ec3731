// What a front end asks, and what it is answered. All of it is plain data.

import * as z from 'zod/mini';
import { GetLogsError } from '../errors';
import { LEVELS } from '../formats/fields/levels';
import type { CauseReport } from '../summary/causes/report';
import type { PatternReport } from '../summary/patterns/report';
import type { BrowsedEntry } from './entries';
import type { Summary } from './summary';
import type { View } from './view';

export type Side = 'earlier' | 'later';

export function opposite(side: Side): Side {
  return side === 'later' ? 'earlier' : 'later';
}

/** Where to open a view: at an end, at an entry's place, or just before the entries from a time on. */
export type Target = 'start' | 'end' | { place: string } | { time: number };

export type Job = { view: View } & (
  | { kind: 'open'; at: Target; count: number }
  /** Pauses after each `count` entries. Starting afresh in an archive would decompress it again. */
  | { kind: 'read'; side: Side; cursor: string; count: number }
  | { kind: 'follow'; cursor: string }
  /** With `mayTurn`, what is not on that side is sought on the other. */
  | { kind: 'find'; side: Side; from: string; sought: 'search' | 'error'; mayTurn: boolean }
  /** Counts, and then keeps counting what is written. */
  | { kind: 'summary' }
  | { kind: 'patterns' }
  | { kind: 'causes' }
  | { kind: 'values'; path: string }
  | { kind: 'series' }
  | { kind: 'download'; format: 'ndjson' | 'csv' }
  /** Where an entry is stored now. */
  | { kind: 'locate'; place: string }
);

export type JobOf<Kind extends Job['kind']> = Extract<Job, { kind: Kind }>;

export type Result =
  /** `series` are those of the source, whichever of them the entries are from. */
  | { kind: 'entries'; side: Side; entries: BrowsedEntry[]; series: string[] }
  /** There is nothing more on this side. Following goes on from `cursor`. */
  | { kind: 'edge'; side: Side; cursor?: string }
  | { kind: 'found'; at: { place: string; time: number } | undefined; hasTurned: boolean }
  | { kind: 'summary'; summary: Summary }
  | { kind: 'patterns'; report: PatternReport }
  | { kind: 'causes'; report: CauseReport }
  | { kind: 'values'; total: number; groups: { key: string | null; count: number }[] }
  | { kind: 'series'; names: string[] }
  | { kind: 'located'; file: string | undefined }
  /** A piece of a download. */
  | { kind: 'text'; text: string }
  | { kind: 'paused' }
  | { kind: 'progress'; share: number }
  /** Messages name the library's options, in backticks. Advice is about a filter, and says that nothing was lost. */
  | { kind: 'warning'; message: string; isAdvice: boolean }
  | { kind: 'done'; error?: string };

const LARGEST_PAGE = 10_000;
/** The furthest that a Date goes. */
const LATEST_TIME = 8.64e15;

function createSchema(): z.ZodMiniType<Job> {
  const time = z.number().check(z.gte(-LATEST_TIME), z.lte(LATEST_TIME));
  const text = z.string().check(z.minLength(1));
  const view = z.object({
    level: z.optional(z.literal(LEVELS)),
    filters: z.array(text),
    series: z.optional(z.array(z.string()).check(z.minLength(1))),
    isLifted: z.boolean(),
    ignoresGrep: z.optional(z.boolean()),
    search: z.optional(text),
    hide: z.optional(z.array(text)),
    since: z.optional(time),
    until: z.optional(time),
  });
  const side = z.literal(['earlier', 'later']);
  const count = z.int().check(z.gte(1), z.lte(LARGEST_PAGE));
  const at = z.union([z.literal(['start', 'end']), z.object({ place: text }), z.object({ time })]);
  const sought = z.literal(['search', 'error']);
  return z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('open'), view, at, count }),
    z.object({ kind: z.literal('read'), view, side, cursor: text, count }),
    z.object({ kind: z.literal('follow'), view, cursor: text }),
    z.object({ kind: z.literal('find'), view, side, from: text, sought, mayTurn: z.boolean() }),
    z.object({ kind: z.literal(['summary', 'patterns', 'causes', 'series']), view }),
    z.object({ kind: z.literal('values'), view, path: text }),
    z.object({ kind: z.literal('download'), view, format: z.literal(['ndjson', 'csv']) }),
    z.object({ kind: z.literal('locate'), view, place: text }),
  ]);
}

let schema: z.ZodMiniType<Job> | undefined;

/** Returns a copy that has only what a job may say. Its expressions, places and cursors are checked as they are used. */
export function checkJob(given: unknown): Job {
  schema ??= createSchema();
  const { data, error } = schema.safeParse(given);
  if (data) return data;
  throw new GetLogsError('INVALID_OPTION', `The job has no valid "${error.issues[0].path.join('.') || 'kind'}".`);
}

export function textLengthOf(entries: BrowsedEntry[]): number {
  return entries.reduce((length, { raw, fieldsJson }) => length + Math.max(raw.length, fieldsJson.length / 2), 0);
}
