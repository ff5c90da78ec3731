// A place as a string that a front end can hold and give back. Links keep these, so every later release must read them.

import * as z from 'zod/mini';
import { GetLogsError } from '../errors';
import { checksumOf } from '../hash';
import type { Mark } from '../identity/mark';
import { NumberReader, NumberWriter } from '../identity/numbers';
import type { Place } from '../query/place';

const PREFIX = 'p1_';
const KEY_LENGTH = 6;
const CHECKSUM_LENGTH = 11;
const LONGEST_PLACE = 4000;

export function encodePlace({ time, series, entry }: Place): string {
  // A file without times is placed by its modification time, which has a fraction.
  const output = new NumberWriter().text(String(time)).text(series);
  if (entry) {
    const { mark, end, fileStartTime } = entry;
    const { head, tailHash } = mark;
    output.flags([mark.isArchive, mark.isLive, mark.isDated, tailHash !== undefined]);
    output.whole(mark.offset).whole(end).signed(fileStartTime).whole(head.at).whole(head.length).whole(mark.end);
    output
      .fixed(head.hash, 4)
      .fixed(tailHash ?? 0, 4)
      .fixed(mark.inode, 4)
      .fixed(mark.stem, 2)
      .signed(mark.modified);
  }
  const payload = output.finish().toString('base64url');
  // The place of a file without times moves as the file is written.
  const key = checksumOf(`${time === entry?.fileStartTime ? '' : time} ${series} ${entry?.mark.offset}`).slice(
    0,
    KEY_LENGTH,
  );
  return `${PREFIX}${key}${checksumOf(key + payload)}${payload}`;
}

/** An entry's place changes as its file grows or is renamed, but this part of it does not. */
export function entryKeyOf(place: string): string {
  return place.slice(PREFIX.length, PREFIX.length + KEY_LENGTH);
}

export function decodePlace(text: string): Place {
  const rest = text.slice(PREFIX.length + KEY_LENGTH);
  const [checksum, payload] = [rest.slice(0, CHECKSUM_LENGTH), rest.slice(CHECKSUM_LENGTH)];
  try {
    if (text.startsWith(PREFIX) && text.length <= LONGEST_PLACE && checksumOf(entryKeyOf(text) + payload) === checksum)
      return readPlace(new NumberReader(Buffer.from(payload, 'base64url')));
  } catch {
    // A payload that does not decode is as damaged as one with a wrong checksum.
  }
  throw new GetLogsError('INVALID_CURSOR', 'The place cannot be used: it is cut short, changed, or no place at all.');
}

function readPlace(input: NumberReader): Place {
  const place = { time: z.number().parse(Number(input.text())), series: input.text() };
  if (input.isAtEnd) return place;
  const [isArchive, isLive, isDated, hasTail] = input.flags(4);
  const [offset, end, fileStartTime] = [input.whole(), input.whole(), input.signed()];
  const [at, length, tailEnd] = [input.whole(), input.whole(), input.whole()];
  const [headHash, tailHash, inode, stem] = [input.fixed(4), input.fixed(4), input.fixed(4), input.fixed(2)];
  const mark: Mark = {
    offset,
    head: { at, length, hash: headHash },
    end: tailEnd,
    tailHash: hasTail ? tailHash : undefined,
    isArchive,
    isFinished: false,
    inode,
    stem,
    modified: input.signed(),
    isLive,
    isDated,
  };
  return { ...place, entry: { mark, end, fileStartTime } };
}
