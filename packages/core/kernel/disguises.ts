// Finds the lines in which an escape or a colour code may keep a needle from being found in the stored bytes.

import { afterLine, BACKSLASH, ESC, markedEnd, marks, startOfLine, WINDOW } from './search';

const QUOTE = 34;
const SLASH = 47;
const LETTER_U = 117;
/** The bytes of `\u00`, as a number. */
const UNICODE_ESCAPE: u32 = 0x3030755c;

/**
 * Writes the start and end of each such line, and returns how many there are. `places` has 64 bits for each ASCII
 * character, which say where in a needle it stands. It looks only at the windows that the last search listed at `marked`.
 */
export function findDisguises(start: usize, end: usize, places: usize, marked: usize, out: usize): i32 {
  // Only `\u` matters to most needles. A needle's own backslash may stand for any escape.
  const anyLetter = placesOf(BACKSLASH, places) !== 0;
  const quote = i8x16.splat(placesOf(QUOTE, places) !== 0 ? <i8>QUOTE : <i8>LETTER_U);
  const slash = i8x16.splat(placesOf(SLASH, places) !== 0 ? <i8>SLASH : <i8>LETTER_U);
  let count = 0;
  let searched = start;
  for (let item = marked; item < markedEnd; item += 4) {
    const at: usize = load<u32>(item);
    let mask: u64 = 0;
    for (let part: usize = 0; part < WINDOW; part += 16) mask |= suspects(at + part, anyLetter, quote, slash) << <u64>part;
    for (; mask !== 0; mask &= mask - 1) {
      const hit = at + <usize>ctz(mask);
      if (hit < searched || hit >= end || !mayDisguise(hit, start, end, places)) continue;
      searched = afterLine(hit, end);
      store<i32>(out + count * 8, startOfLine(hit, start) - start);
      store<i32>(out + count * 8, searched - start, 4);
      count++;
    }
  }
  return count;
}

/** JSON inside JSON is full of `\"`, which matters to few needles. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function suspects(at: usize, anyLetter: bool, quote: v128, slash: v128): u64 {
  if (anyLetter) return <u64>i8x16.bitmask(marks(at, i8x16.splat(<i8>ESC), i8x16.splat(<i8>BACKSLASH)));
  const bytes = v128.load(at);
  const next = v128.load(at, 1);
  const letters = v128.or(i8x16.eq(next, i8x16.splat(<i8>LETTER_U)), v128.or(i8x16.eq(next, quote), i8x16.eq(next, slash)));
  const escapes = v128.and(i8x16.eq(bytes, i8x16.splat(<i8>BACKSLASH)), letters);
  return <u64>i8x16.bitmask(v128.or(i8x16.eq(bytes, i8x16.splat(<i8>ESC)), escapes));
}

function mayDisguise(at: usize, start: usize, end: usize, places: usize): bool {
  if (load<u8>(at) === ESC) return mayPartNeedle(at, at + 1, start, end, places);
  if (placesOf(BACKSLASH, places) !== 0) return true;
  if (load<u32>(at) === UNICODE_ESCAPE) {
    const code = hexDigit(load<u8>(at, 4)) * 16 + hexDigit(load<u8>(at, 5));
    if (code === ESC) return mayPartNeedle(at, at + 6, start, end, places);
    // Inside an envelope, these could spell another escape.
    const isAlphanumeric = <u32>(code - 48) < 10 || <u32>((code | 32) - 97) < 26;
    return isAlphanumeric || code === BACKSLASH || code === SLASH || placesOf(code, places) !== 0;
  }
  const letter: i32 = load<u8>(at, 1);
  return (letter === QUOTE || letter === SLASH) && (placesAfter(at, start, places) & placesOf(letter, places)) !== 0;
}

/** Whether the colour code at `at`, whose `[` should be at `bracket`, may stand between two characters of a needle. */
function mayPartNeedle(at: usize, bracket: usize, start: usize, end: usize, places: usize): bool {
  if (placesOf(BACKSLASH, places) !== 0) return true;
  const expected = placesAfter(at, start, places);
  if (expected === 0) return false;
  let last = bracket + 1;
  while (last < end && (<u32>(<i32>load<u8>(last) - 48) < 10 || load<u8>(last) === 59)) last++;
  if (load<u8>(bracket) !== 91 || load<u8>(last) !== 109) return true;
  const following: i32 = load<u8>(last, 1);
  return following === ESC || following === BACKSLASH || (expected & placesOf(following, places)) !== 0;
}

/**
 * The places in a needle at which the escape at `at` may be the first thing to part it. One is enough to report the
 * line, and all that comes before the first is stored as it is.
 */
function placesAfter(at: usize, start: usize, places: usize): u64 {
  let first = at;
  while (first > start && load<u8>(first - 1) === BACKSLASH) first--;
  let found: u64 = 0;
  let open: u64 = ~(<u64>1);
  for (let back: usize = 1; open !== 0 && back <= first - start; back++) {
    open &= placesOf(load<u8>(first - back), places) << <u64>back;
    const complete = open & ((<u64>1) << <u64>back);
    found |= complete;
    open ^= complete;
  }
  return found;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function placesOf(code: i32, places: usize): u64 {
  return <u32>code < 128 ? load<u64>(places + code * 8) : 0;
}

function hexDigit(byte: i32): i32 {
  return (byte & 15) + (byte > 57 ? 9 : 0);
}
