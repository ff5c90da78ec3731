// The stored form of a cursor, which docs/following.md describes. Every later release must go on reading each version.

import { GetLogsError } from '../errors';
import { checksumOf } from '../hash';
import type { Mark } from './mark';
import { decodeVersion1 } from './version-1';
import { decodeVersion2, encodeVersion2 } from './version-2';
/** Stands in for the marks of a series' older files, which had all been read. */
export interface Floor {
  /** It covers the files that come before these marks' files, or that start before `place`. */
  pivots: Mark[];
  place: number;
  /** What was added to such a file since is known by being later than this. */
  time: number;
  /** When the series' youngest plain file was created. A younger one is new, whatever its times. */
  born: number | undefined;
  /** No file that was changed before this is new. By default it is the latest of the marks. */
  modified?: number;
}

/** Where reading stands in one series. A file with no mark is unread, unless it is under the floor. */
export interface Cut {
  series: string;
  /** The newest file's comes last. */
  marks: Mark[];
  floor?: Floor;
}

export interface CursorState {
  version: number;
  /** Whether it was made while reading backward. */
  reverse: boolean;
  /** A hash of the directory's path. Elsewhere, its files are copies with inodes and times of their own. */
  home?: number;
  cuts: Cut[];
  /** The mark of the entry or page that the cursor belongs to, and its other end, for turning round. */
  own?: { mark: Mark; otherEnd: number };
  /** A page's line number. */
  line?: number;
  /** The entry's time, for dividing files where the marks do not. `filter` is a hash of what the marks passed over. */
  split?: { time: number; series: string; filter?: number };
}

export const CURSOR_VERSION = 2;
const CHECKSUM_LENGTH = 11;
const DECODERS: Record<string, (payload: Buffer) => CursorState> = { 1: decodeVersion1, 2: decodeVersion2 };

export function encodeCursor(state: CursorState): string {
  const payload = encodeVersion2(state).toString('base64url');
  return `v${CURSOR_VERSION}_${checksumOf(payload)}${payload}`;
}

export function decodeCursor(cursor: string): CursorState {
  const [, version, rest = ''] = /^v(\d{1,4})_([\w-]+)$/.exec(cursor) ?? [];
  if (Number(version) > CURSOR_VERSION)
    throw invalidCursor(`it has format ${version}, from a later release. Upgrade get-logs`);
  const payload = rest.slice(CHECKSUM_LENGTH);
  try {
    if (checksumOf(payload) === rest.slice(0, CHECKSUM_LENGTH))
      return DECODERS[version](Buffer.from(payload, 'base64url'));
  } catch {
    // A payload that does not decode is as damaged as one with a wrong checksum.
  }
  throw invalidCursor('it is cut short, changed, or no cursor at all. Pass a cursor exactly as it was given');
}

function invalidCursor(reason: string): GetLogsError {
  return new GetLogsError('INVALID_CURSOR', `The cursor in \`after\` cannot be used: ${reason}.`);
}
