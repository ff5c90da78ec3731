// The stored form of a cursor. docs/following.md describes it; every later release must go on reading version 1.
import * as z from 'zod/mini';
import { GetLogsError } from '../errors';

/** A position in one file, which is known by its content rather than its name. */
export interface Mark {
  /** Where the head starts, its length, and its hash. */
  head: [at: number, length: number, hash: string];
  /** A hash of the inode and its time of birth, to choose among files that hold the same. */
  inode: string;
  /** The file's modification time then, for the same purpose. */
  modified: number;
  /** The file's place in time. */
  place: number;
  /** ARCHIVE_END stands for the end of a whole archive. */
  offset: number;
  /** A hash of the bytes just before `offset`, where they were cheap to read. */
  tail?: string;
}

/** Where reading stands in one series. */
export interface Cut {
  series: string;
  /** Files without a mark are divided at this time. */
  time: number;
  /** When the series' youngest file with lines was created. A younger one is unread, whatever its times. */
  born?: number;
  /** The most recently read comes last. */
  marks: Mark[];
}

export interface CursorState {
  /** Whether it was made while reading backward. */
  reverse: boolean;
  /** The most recently read comes last. */
  cuts: Cut[];
  /** The other end of the entry or page that the cursor belongs to, for going on in the other direction. */
  otherEnd?: number;
  /** Series without a cut are divided here. Without it, nothing of them has been read. */
  split?: { time: number; series: string };
  /** A page's line number. */
  line?: number;
}

export const ARCHIVE_END = -1;
const VERSION = 1;
const HASH_LENGTH = 11;

/** 64 bits of FNV-1a, in two lanes. It tells files apart and catches damage; it is no defence against forgery. */
export function hashOf(text: string): string {
  let [low, high] = [0x811c9dc5 | 0, 0x050c5d1f];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(index) ^ (low >>> 15), 0x01000193);
  }
  const bytes = Buffer.allocUnsafe(8);
  bytes.writeInt32BE(high, 0);
  bytes.writeInt32BE(low, 4);
  return bytes.toString('base64url');
}

export function encodeCursor(state: CursorState): string {
  const payload = Buffer.from(JSON.stringify(state)).toString('base64url');
  return `v${VERSION}_${hashOf(payload)}${payload}`;
}

export function decodeCursor(cursor: string): CursorState {
  const [, version, rest = ''] = /^v(\d{1,4})_([\w-]+)$/.exec(cursor) ?? [];
  if (Number(version) > VERSION)
    throw invalidCursor(`it has format ${version}, from a later release. Upgrade get-logs`);
  const payload = rest.slice(HASH_LENGTH);
  if (Number(version) === VERSION && hashOf(payload) === rest.slice(0, HASH_LENGTH)) {
    const state = stateSchema().safeParse(parseOrNothing(Buffer.from(payload, 'base64url').toString()));
    if (state.success) return state.data;
  }
  throw invalidCursor('it is cut short, changed, or no cursor at all. Pass a cursor exactly as it was given');
}

function invalidCursor(reason: string): GetLogsError {
  return new GetLogsError('INVALID_CURSOR', `The cursor in \`after\` cannot be used: ${reason}.`);
}

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function stateSchema(): z.ZodMiniType<CursorState> {
  const position = z.int().check(z.gte(0));
  const mark = z.object({
    head: z.tuple([position, position, z.string()]),
    inode: z.string(),
    modified: z.number(),
    place: z.number(),
    offset: z.int().check(z.gte(ARCHIVE_END)),
    tail: z.optional(z.string()),
  });
  return z.object({
    reverse: z.boolean(),
    cuts: z.array(
      z.object({
        series: z.string(),
        time: z.number(),
        born: z.optional(z.number()),
        marks: z.array(mark).check(z.minLength(1)),
      }),
    ),
    otherEnd: z.optional(position),
    split: z.optional(z.object({ time: z.number(), series: z.string() })),
    line: z.optional(position),
  });
}
