// The stored form of a cursor, which docs/following.md describes. Every later release must go on reading each version.

import { GetLogsError } from '../errors';
import { checksumOf } from '../hash';
import type { CursorState } from './cursor-state';
import { decodeVersion1 } from './version-1';
import { decodeVersion2, encodeVersion2 } from './version-2';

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
