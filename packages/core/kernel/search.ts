// Searches over a block of lines. Positions are addresses in this module's memory, which has room to read past any block.

/** The number of LF bytes. */
export function countLines(start: usize, end: usize): i32 {
  const newline = i8x16.splat(10);
  let count = 0;
  for (let at = start; at < end; at += 16) {
    const mask = i8x16.bitmask(i8x16.eq(v128.load(at), newline));
    count += popcnt(end - at >= 16 ? mask : mask & ((1 << <i32>(end - at)) - 1));
  }
  return count;
}

/** Searches take this many bytes at a time. */
export const WINDOW: usize = 64;
export const ESC = 27;
export const BACKSLASH = 92;

/** Where the list of marked windows ends: those with an ESC or a backslash, at which `findDisguises` looks. */
export let markedEnd: usize = 0;

/**
 * Writes the start and end of each line that holds the needle, and returns how many there are.
 * With `fold` 0x20, letters of either case match a needle in lower case; with 0, bytes match exactly.
 * On its way it lists at `marked` at least the marked windows of all other lines.
 */
export function findLines(start: usize, end: usize, needle: usize, length: usize, fold: i32, marked: usize, out: usize): i32 {
  const folding = i8x16.splat(<i8>fold);
  const middleAt = length >> 1;
  const lastAt = length - 1;
  const first = v128.or(i8x16.splat(load<i8>(needle)), folding);
  const middle = v128.or(i8x16.splat(load<i8>(needle + middleAt)), folding);
  const last = v128.or(i8x16.splat(load<i8>(needle + lastAt)), folding);
  markedEnd = marked;
  let count = 0;
  let at = start;
  while (at < end) {
    at = skipToCandidate(at, end, middleAt, lastAt, first, middle, last, fold);
    let mask: u64 = 0;
    for (let part: usize = 0; part < WINDOW; part += 16)
      mask |= <u64>i8x16.bitmask(probe(at + part, middleAt, lastAt, first, middle, last, folding, true)) << <u64>part;
    let next = at + WINDOW;
    for (; mask !== 0; mask &= mask - 1) {
      const hit = at + <usize>ctz(mask);
      if (hit + length > end || !holdsAt(hit, needle, length, fold)) continue;
      next = afterLine(hit, end);
      store<i32>(out + count * 8, startOfLine(hit, start) - start);
      store<i32>(out + count * 8, next - start, 4);
      count++;
      break;
    }
    at = next;
  }
  return count;
}

/** The first window from `from` in which the needle may start, or else one past the end. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function skipToCandidate(from: usize, end: usize, middleAt: usize, lastAt: usize, first: v128, middle: v128, last: v128, fold: i32): usize {
  const folding = i8x16.splat(<i8>fold);
  return fold === 0
    ? skipWindows(from, end, middleAt, lastAt, first, middle, last, folding, false)
    : skipWindows(from, end, middleAt, lastAt, first, middle, last, folding, true);
}

/** The loop calls nothing, so that its vectors stay in registers. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function skipWindows(from: usize, end: usize, middleAt: usize, lastAt: usize, first: v128, middle: v128, last: v128, folding: v128, folds: bool): usize {
  const escape = i8x16.splat(<i8>ESC);
  const backslash = i8x16.splat(<i8>BACKSLASH);
  let listEnd = markedEnd;
  let at = from;
  for (; at < end; at += WINDOW) {
    const low = v128.or(
      probe(at, middleAt, lastAt, first, middle, last, folding, folds),
      probe(at + 16, middleAt, lastAt, first, middle, last, folding, folds),
    );
    const high = v128.or(
      probe(at + 32, middleAt, lastAt, first, middle, last, folding, folds),
      probe(at + 48, middleAt, lastAt, first, middle, last, folding, folds),
    );
    const hits = v128.or(low, high);
    if (!v128.any_true(v128.or(hits, marksInWindow(at, escape, backslash)))) continue;
    store<u32>(listEnd, at);
    listEnd += 4;
    if (v128.any_true(hits)) break;
  }
  markedEnd = listEnd;
  return at;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function marksInWindow(at: usize, escape: v128, backslash: v128): v128 {
  const low = v128.or(marks(at, escape, backslash), marks(at + 16, escape, backslash));
  const high = v128.or(marks(at + 32, escape, backslash), marks(at + 48, escape, backslash));
  return v128.or(low, high);
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function marks(at: usize, escape: v128, backslash: v128): v128 {
  const bytes = v128.load(at);
  return v128.or(i8x16.eq(bytes, escape), i8x16.eq(bytes, backslash));
}

/** A needle's length in one byte, and then its text. */
const NEEDLE_SIZE: usize = 64;

/**
 * As `findLines`, for any of up to eight needles in one pass. Each needle has a bit, and tables say for each half of a
 * byte which needles allow it at three places. The tables are built after the last needle.
 */
export function findLinesWithAny(start: usize, end: usize, needles: usize, needleCount: usize, fold: i32, marked: usize, out: usize): i32 {
  const escape = i8x16.splat(<i8>ESC);
  const backslash = i8x16.splat(<i8>BACKSLASH);
  let listEnd = marked;
  for (let at = start; at < end; at += WINDOW) {
    if (!v128.any_true(marksInWindow(at, escape, backslash))) continue;
    store<u32>(listEnd, at);
    listEnd += 4;
  }
  markedEnd = listEnd;

  let lastAt = NEEDLE_SIZE;
  for (let index: usize = 0; index < needleCount; index++)
    lastAt = min<usize>(lastAt, <usize>load<u8>(needles + index * NEEDLE_SIZE) - 1);
  const middleAt = lastAt >> 1;
  const tables = needles + needleCount * NEEDLE_SIZE;
  for (let at: usize = 0; at < 96; at += 16) v128.store(tables + at, i8x16.splat(0));
  for (let index: usize = 0; index < needleCount; index++) {
    const text = needles + index * NEEDLE_SIZE + 1;
    allow(tables, load<u8>(text), 1 << <i32>index, fold);
    allow(tables + 32, load<u8>(text + middleAt), 1 << <i32>index, fold);
    allow(tables + 64, load<u8>(text + lastAt), 1 << <i32>index, fold);
  }
  const nibble = i8x16.splat(15);
  let count = 0;
  let at = start;
  while (at < end) {
    const hits = v128.and(
      v128.and(allowing(at, tables, nibble), allowing(at + middleAt, tables + 32, nibble)),
      allowing(at + lastAt, tables + 64, nibble),
    );
    let next = at + 16;
    if (v128.any_true(hits)) {
      v128.store(tables + 96, hits);
      for (let mask = i8x16.bitmask(i8x16.ne(hits, i8x16.splat(0))); mask !== 0; mask &= mask - 1) {
        const hit = at + ctz(mask);
        if (!holdsAnyAt(hit, end, needles, load<u8>(tables + 96 + ctz(mask)), fold)) continue;
        next = afterLine(hit, end);
        store<i32>(out + count * 8, startOfLine(hit, start) - start);
        store<i32>(out + count * 8, next - start, 4);
        count++;
        break;
      }
    }
    at = next;
  }
  return count;
}

function allow(table: usize, byte: i32, bit: i32, fold: i32): void {
  const low = table + (byte & 15);
  const high = table + 16 + (byte >> 4);
  const otherCase = table + 16 + ((<u32>(byte - 97) < 26 ? byte ^ fold : byte) >> 4);
  store<u8>(low, load<u8>(low) | bit);
  store<u8>(high, load<u8>(high) | bit);
  store<u8>(otherCase, load<u8>(otherCase) | bit);
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function allowing(at: usize, table: usize, nibble: v128): v128 {
  const bytes = v128.load(at);
  return v128.and(
    i8x16.swizzle(v128.load(table), v128.and(bytes, nibble)),
    i8x16.swizzle(v128.load(table, 16), v128.and(i16x8.shr_u(bytes, 4), nibble)),
  );
}

function holdsAnyAt(at: usize, end: usize, needles: usize, candidates: i32, fold: i32): bool {
  for (let bits = candidates; bits !== 0; bits &= bits - 1) {
    const needle = needles + ctz(bits) * NEEDLE_SIZE;
    const length: usize = load<u8>(needle);
    if (at + length <= end && holdsAt(at, needle + 1, length, fold)) return true;
  }
  return false;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function probe(at: usize, middleAt: usize, lastAt: usize, first: v128, middle: v128, last: v128, folding: v128, folds: bool): v128 {
  return v128.and(
    v128.and(i8x16.eq(folded(at, folding, folds), first), i8x16.eq(folded(at + lastAt, folding, folds), last)),
    i8x16.eq(folded(at + middleAt, folding, folds), middle),
  );
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function folded(at: usize, folding: v128, folds: bool): v128 {
  return folds ? v128.or(v128.load(at), folding) : v128.load(at);
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function equalsAt(at: usize, key: usize, length: usize): bool {
  if (length > 16) return holdsAt(at, key, length, 0);
  return <usize>ctz(~i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(key)))) >= length;
}

function holdsAt(at: usize, needle: usize, length: usize, fold: i32): bool {
  for (let index: usize = 0; index < length; index++) {
    let byte: i32 = load<u8>(at + index);
    if (<u32>(byte - 65) < 26) byte |= fold;
    if (byte !== <i32>load<u8>(needle + index)) return false;
  }
  return true;
}

/** The first `byte` from `start`, or `end`. */
export function findByte(start: usize, end: usize, byte: i8): usize {
  const sought = i8x16.splat(byte);
  for (let at = start; at < end; at += 16) {
    const mask = i8x16.bitmask(i8x16.eq(v128.load(at), sought));
    if (mask !== 0) return min<usize>(at + ctz(mask), end);
  }
  return end;
}

export function afterLine(at: usize, end: usize): usize {
  return min<usize>(findByte(at, end, 10) + 1, end);
}

export function startOfLine(hit: usize, floor: usize): usize {
  const newline = i8x16.splat(10);
  for (let at = hit; at > floor; at -= 16) {
    const mask = i8x16.bitmask(i8x16.eq(v128.load(at - 16), newline));
    if (mask !== 0) return max<usize>(at + 16 - clz(mask), floor);
  }
  return floor;
}
