// `key=value` pairs. `src/formats/logfmt.ts` is their reference.
import { HAS_WATCHED_KEY } from './extract';
import { kindOfText, UNWANTED, WATCHED } from './members';
import { endOfPlainText } from './tokens';

/** The value of `LineKind` for a line of text whose pairs take a parse. */
const HAS_OTHER_FIELDS = 3;
const LONGEST_KEY: usize = 128;

/** Returns the address of the LF, or 0 unless the line is nothing but two or more pairs. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function readPairs(origin: usize, start: usize, keys: usize, spans: usize): usize {
  let count = 0;
  let at = start;
  while (true) {
    const equals = endOfKey(at);
    if (equals === 0) return 0;
    const end = takePair(origin, at, equals, keys, spans);
    if (end === 0) return 0;
    if (load<u8>(end) !== 32) return count > 0 ? endOfLineAt(end) : 0;
    at = end + 1;
    count++;
  }
}

/** Returns the address of the LF, or 0 if the line has a control character. Without `keys`, no pairs are sought. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function readText(origin: usize, start: usize, keys: usize, spans: usize): usize {
  let braces = 0;
  let end = start;
  // A fixed stride lets the processor run ahead.
  let controls = 0;
  for (; controls === 0; end += 16) {
    const bytes = v128.load(end);
    controls = i8x16.bitmask(v128.andnot(i8x16.lt_u(bytes, i8x16.splat(32)), i8x16.eq(bytes, i8x16.splat(9))));
    if (keys !== 0) braces |= i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(123))) & ((controls & -controls) - 1);
  }
  end = end - 16 + ctz(controls);
  const lineEnd = endOfLineAt(end);
  if (lineEnd !== 0 && keys !== 0 && (braces !== 0 || !findPairs(origin, start, end, keys, spans)))
    store<i32>(spans - 4, HAS_OTHER_FIELDS);
  return lineEnd;
}

/** False if unsure. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function findPairs(origin: usize, start: usize, end: usize, keys: usize, spans: usize): bool {
  for (let at = start, count = 0; at < end; at++) {
    if (load<u8>(at) <= 32) continue;
    const equals = endOfKey(at);
    const wordEnd = equals === 0 || count < 2 ? endOfWord(at) : 0;
    if (equals === 0) {
      // Some white space is not ASCII, and a key may follow that.
      if (hasHighByteAndEquals(at, wordEnd)) return false;
      at = wordEnd;
    } else {
      // A first word before a dash names the logger, whatever it looks like.
      if (count < 2 && (load<u8>(wordEnd, 1) === 45 || load<u8>(wordEnd, 1) === 32)) return false;
      at = takePair(origin, at, equals, keys, spans);
      if (at === 0 || load<u8>(at) > 32) return false;
    }
    count++;
  }
  return true;
}

/** Returns where the value ends, or 0 for a wanted key that came before, or a quote that is not closed. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function takePair(origin: usize, key: usize, equals: usize, keys: usize, spans: usize): usize {
  const value = equals + 1;
  const end = load<u8>(value) === 34 ? endOfQuoted(value + 1) : endOfWord(value);
  const kind = kindOfText(key, equals - key, keys);
  if (kind === UNWANTED) return end;
  if (kind === WATCHED) {
    store<i32>(spans - 4, HAS_WATCHED_KEY);
    return end;
  }
  if (load<i32>(spans + kind * 8) !== 0) return 0;
  store<i32>(spans + kind * 8, value - origin);
  store<i32>(spans + kind * 8, end - origin, 4);
  return end;
}

/** The address of the `=` after a key, or 0. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function endOfKey(start: usize): usize {
  let at = start;
  for (let length = 16; length === 16; at += length) {
    const bytes = v128.load(at);
    const signsAndDigits = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(45)), i8x16.splat(13));
    const letters = i8x16.lt_u(i8x16.sub(v128.or(bytes, i8x16.splat(32)), i8x16.splat(97)), i8x16.splat(26));
    const others = v128.or(i8x16.eq(bytes, i8x16.splat(95)), i8x16.eq(bytes, i8x16.splat(64)));
    length = ctz(~i8x16.bitmask(v128.or(v128.or(signsAndDigits, letters), others)));
  }
  return load<u8>(at) === 61 && at > start && at - start <= LONGEST_KEY && load<u8>(start) > 47 ? at : 0;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function endOfWord(start: usize): usize {
  let at = start;
  for (let length = 16; length === 16; at += length)
    length = ctz(i8x16.bitmask(i8x16.le_u(v128.load(at), i8x16.splat(32))) | 0x10000);
  return at;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function endOfQuoted(start: usize): usize {
  let at = endOfPlainText(start);
  while (load<u8>(at) === 92 && load<u8>(at, 1) >= 32) at = endOfPlainText(at + 2);
  return load<u8>(at) === 34 ? at + 1 : 0;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function hasHighByteAndEquals(start: usize, end: usize): bool {
  let high = 0;
  let equals = 0;
  for (let at = start; at < end; at += 16) {
    const inside = end - at >= 16 ? 0xffff : (1 << <i32>(end - at)) - 1;
    high |= i8x16.bitmask(v128.load(at)) & inside;
    equals |= i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(61))) & inside;
  }
  return high !== 0 && equals !== 0;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function endOfLineAt(at: usize): usize {
  const end = at + <usize>(load<u8>(at) === 13);
  return load<u8>(end) === 10 ? end : 0;
}
