// The bytes by which content is known: its first ones, and its last ones at some moment.

import { type ByteSource, blocking, readRange } from '../bytes/source';
import type { Head, Tail } from '../files/log-file';
import { skipZeros } from '../lines/layout';

export const HEAD_LENGTH = 512;
const TAIL_LENGTH = 256;
/** Two logs do not have this many bytes in common by chance, unless a job prints the same each time. */
export const LEAST_PROOF = 1024;
/** A rotator is done with a copy, and with its original, within this time. */
export const LONGEST_COPY_MS = 60_000;
/** The lookbehind keeps the end of the year out of an access log's `2026:12:00:05`. */
const TIME = /(?<!\d)\d\d?[:.]\d\d[:.]\d\d[.,]?\d{0,3}|\d{10,}|\d{8}[T_ -]\d{6}/;
const DATE = /\d[-/.]\d\d?[-/.]\d{1,4}|\d[-/ ][a-z]{3}[-/ ]\d{2,4}|\b[a-z]{3} [ \d]?\d(?:,? \d{4})?|\b[IWEF]\d{4}/;
/** A bare number may be a size, so it counts only at the start of a line or under a name for a time. */
const EPOCH = /(?:^|(?:time|stamp|date|\bts?)"?[:=] ?"?)[12]\d{9}/;
const DATE_AND_TIME = new RegExp(
  String.raw`(?:${DATE.source})[T_:, -]{1,3}\d\d?:\d\d:\d\d|\d{8}[T_ -]\d{6}|${EPOCH.source}`,
  'im',
);

export function readHead(content: ByteSource, start = 0): Head | undefined {
  for (let at = start, length = HEAD_LENGTH; ; length = 1 << 20) {
    const bytes = blocking(readRange(content, at, at + length));
    const zeros = skipZeros(bytes, 0, bytes.length);
    if (bytes.length === 0) return undefined;
    if (zeros === 0) return { at, text: bytes.toString('latin1', 0, HEAD_LENGTH) };
    at += zeros;
  }
}

/** Undefined if the bytes end before `end`. */
export function readTail(source: ByteSource, end: number): Tail | undefined {
  const start = Math.max(0, end - TAIL_LENGTH);
  const text = readText(source, start, end);
  return text.length === end - start ? { end, text } : undefined;
}

/** A file that was made longer in advance ends in NULs, which will be written over. */
export function endsInPadding(source: ByteSource, end: number): boolean {
  return end > 4 && !blocking(readRange(source, end - 4, end)).some(Boolean);
}

export function holdsFingerprint(stored: ByteSource, head: Head, tail: Tail | undefined): boolean {
  const end = head.at + head.text.length;
  if (readText(stored, head.at, end) !== head.text) return false;
  return tail === undefined || tail.end <= end || readTail(stored, tail.end)?.text === tail.text;
}

/** A fingerprint is checked after every read of a scan, so the usual case is one call. */
function readText(source: ByteSource, start: number, end: number): string {
  const bytes = Buffer.allocUnsafe(end - start);
  const isWhole = source.read(bytes, start) === bytes.length;
  return (isWhole ? bytes : blocking(readRange(source, start, end))).toString('latin1');
}

/** Whether the text says when it was written, so that another log would not hold it too. */
export function isTimed(text: string): boolean {
  return DATE_AND_TIME.test(text.replaceAll('\0', '')) || timesMoveOn(text);
}

/** Whether the text has two different times, or one in a line that fills a head. */
export function timesMoveOn(text: string): boolean {
  const times = text
    .replaceAll('\0', '')
    .split('\n')
    .map((line) => line.match(TIME)?.[0]);
  return (
    new Set(times.filter((time) => time !== undefined)).size > 1 ||
    (times.length <= 2 && text.length === HEAD_LENGTH && times[0] !== undefined)
  );
}

/** Whether the shorter head is the start of the longer. */
export function headsAgree(a: Head, b: Head): boolean {
  return a.at === b.at && (a.text.startsWith(b.text) || b.text.startsWith(a.text));
}
