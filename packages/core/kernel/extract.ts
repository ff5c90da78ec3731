import { kindOfKey, MEMO_SIZE, MEMOS_SIZE, skipKey, UNWANTED, WATCHED } from './members';
import { afterLine } from './search';
import { skipScalar, skipSpace } from './tokens';

const DEEPEST = 32;

// The values of `LineKind`.
export const UNSURE = 0;
export const OBJECT = 1;
export const HAS_WATCHED_KEY = 2;

/**
 * Checks that each line is one JSON object, and finds the values of some of its top-level keys.
 * `keys` holds 64 bits that tell which lengths occur; then an address, a length and a kind for each key; then a 0.
 * For each line it writes its end, a `LineKind`, and a start and an end for each of the `keyCount` wanted keys (0 when
 * absent), all counted from `origin`. It stops early once it has passed `outEnd`. Returns the number of lines.
 */
export function extractKeys(
  origin: usize,
  start: usize,
  end: usize,
  keys: usize,
  keyCount: i32,
  memos: usize,
  out: usize,
  outEnd: usize,
): i32 {
  const beyond = load<u8>(end);
  store<u8>(end, 10);
  let count = 0;
  let row = out;
  for (let at = start; at < end && row < outEnd; count++) {
    for (let index = 0; index < keyCount; index++) store<u64>(row + index * 8, 0, 8);
    store<i32>(row, OBJECT, 4);
    const objectEnd = readObject(origin, at, keys, memos, row + 8);
    const lineEnd = objectEnd === 0 ? 0 : skipSpace(objectEnd);
    const isObject = lineEnd !== 0 && load<u8>(lineEnd) === 10;
    at = isObject ? min<usize>(lineEnd + 1, end) : afterLine(at, end);
    store<i32>(row, at - origin);
    if (!isObject) store<i32>(row, UNSURE, 4);
    row += 8 + keyCount * 8;
  }
  store<u8>(end, beyond);
  return count;
}

/** One loop with no calls, since a call costs as much as a member does. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function readObject(origin: usize, start: usize, keys: usize, memos: usize, spans: usize): usize {
  if (load<u8>(start) !== 123) return 0;
  // A leading 1, and then a bit for each open bracket inside the object: 1 for an array.
  let brackets: u64 = 1;
  let isInArray = false;
  let memoAt: usize = 0;
  let kind = UNWANTED;
  // At an opening bracket or a comma.
  let at = start;
  while (true) {
    if (isInArray) {
      at = skipSpace(at + 1);
    } else {
      const memo = memos + (memoAt & (MEMOS_SIZE - 1));
      memoAt += MEMO_SIZE;
      at = skipKey(at, memo, keys);
      if (at === 0) return 0;
      if (brackets === 1) {
        kind = kindOfKey(memo);
        if (kind >= 0) {
          if (load<i32>(spans + kind * 8) !== 0) return 0;
          store<i32>(spans + kind * 8, at - origin);
        } else if (kind !== UNWANTED) {
          if (kind !== WATCHED) return 0;
          store<i32>(spans - 4, HAS_WATCHED_KEY);
        }
      }
    }

    const first = load<u8>(at);
    if ((first | 32) === 123) {
      if (brackets >> DEEPEST !== 0) return 0;
      const inside = skipSpace(at + 1);
      if (load<u8>(inside) !== first + 2) {
        isInArray = first === 91;
        brackets = (brackets << 1) | <u64>isInArray;
        continue;
      }
      at = inside + 1;
    } else {
      at = skipScalar(at);
      if (at === 0) return 0;
    }

    while (true) {
      if (brackets === 1 && kind >= 0) store<i32>(spans + kind * 8, at - origin, 4);
      at = skipSpace(at);
      if (load<u8>(at) === 44) break;
      if (load<u8>(at) !== (isInArray ? 93 : 125)) return 0;
      at++;
      if (brackets === 1) return at;
      brackets >>= 1;
      isInArray = brackets !== 1 && (brackets & 1) === 1;
    }
  }
}
