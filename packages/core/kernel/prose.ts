// Whether a line is prose: in no format but plain text, without a time or a level, and no part of an error report.
// The plain reading decides; this only rules lines in.
import { endsLoggersKey } from './prefix';

// The last four bytes of `Error`, and of `Exception` and `Rejection`, as little-endian numbers.
const ERROR_END: u32 = 0x726f7272;
const EXCEPTION_END: u32 = 0x6e6f6974;

/**
 * It starts with two ordinary words, where the search for a level ends, and has no sign of anything else.
 * `openers` are the first words that may mean more: up to eight bytes of each, and then a 0.
 */
export function isProse(start: usize, end: usize, openers: usize): bool {
  const firstEnd = endOfOrdinaryWord(start);
  if (firstEnd === 0 || load<u8>(firstEnd) !== 32) return false;
  const secondEnd = endOfOrdinaryWord(firstEnd + 1);
  if (secondEnd === 0 || load<u8>(secondEnd) > 32) return false;

  const unused = <u64>(8 - min<usize>(firstEnd - start, 8)) * 8;
  const firstWord = (load<u64>(start) << unused) >> unused;
  for (let opener = openers; load<u64>(opener) !== 0; opener += 8) if (load<u64>(opener) === firstWord) return false;
  if (secondEnd + 1 >= end) return true;

  // Before a separator, a word is a column or a label.
  const next = load<u8>(secondEnd, 1);
  if (next <= 32 || next === 45 || next === 124 || next === 58 || next === 61) return false;
  return !mayHaveDate(secondEnd + 1, end) && !hasSignOfStructure(secondEnd, end);
}

/** A letter and then small ones, or 0. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function endOfOrdinaryWord(start: usize): usize {
  if (<u32>((load<u8>(start) | 32) - 97) >= 26) return 0;
  const letters = i8x16.lt_u(i8x16.sub(v128.load(start + 1), i8x16.splat(97)), i8x16.splat(26));
  return start + 1 + ctz(~i8x16.bitmask(letters));
}

/** After a level, a weekday and a month, the day is at most the fourth word. Its clock may have points for colons. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function mayHaveDate(thirdWord: usize, end: usize): bool {
  let at = thirdWord;
  if (!isDigit(at)) {
    // The name of a month is shorter than this.
    at += ctz(i8x16.bitmask(i8x16.le_u(v128.load(at), i8x16.splat(32))) | 0x10000);
    if (load<u8>(at) !== 32 && load<u8>(thirdWord) < 128) return false;
    while (load<u8>(at) > 32) at++;
    while (load<u8>(at) === 32) at++;
    if (!isDigit(at)) return false;
  }
  for (; at < end; at++) if (load<u8>(at) === 46 && isDigit(at - 1) && isDigit(at + 1)) return true;
  return false;
}

/** A brace or a bracket, a logger's pair, or the colon of a clock, a source position or an exception. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function hasSignOfStructure(start: usize, end: usize): bool {
  for (let from = start; from < end; from += 16) {
    const bytes = v128.load(from);
    const brackets = v128.or(i8x16.eq(bytes, i8x16.splat(123)), i8x16.eq(bytes, i8x16.splat(93)));
    const joints = v128.or(i8x16.eq(bytes, i8x16.splat(58)), i8x16.eq(bytes, i8x16.splat(61)));
    for (let mask = i8x16.bitmask(v128.or(brackets, joints)); mask !== 0; mask &= mask - 1) {
      const at = from + ctz(mask);
      if (at >= end) return false;
      const byte = load<u8>(at);
      if (byte === 61) {
        if (endsLoggersKey(at)) return true;
        continue;
      }
      const before = load<u32>(at - 4);
      if (byte !== 58 || isDigit(at + 1) || before === ERROR_END || before === EXCEPTION_END || before >> 24 === 41) return true;
    }
  }
  return false;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function isDigit(at: usize): bool {
  return <u32>(load<u8>(at) - 48) < 10;
}
