// The text from a brace or comma to the colon after a key. The lines of a log mostly have the same keys in the same
// order, so the nth such text of a line is first compared with the nth of the line before, which needs no search.
import { equalsAt } from './search';
import { endOfPlainText, skipSpace, skipString } from './tokens';

// A memo holds 16 bytes of that text, a mask of those that count, its length, and what its key is.
export const MEMO_SIZE: usize = 32;
const MASK_AT = 16;
const LENGTH_AT = 20;
const KIND_AT = 24;
const NEVER_EQUAL = 0x10000;

// Beside the index of a wanted key, a key is one of these.
export const UNWANTED = -1;
/** It could be another spelling of a wanted one. */
export const ESCAPED = -2;
/** Only its presence is of interest. */
export const WATCHED = -3;

/** A line with more members wraps around. */
export const MEMOS_SIZE: usize = 64 * MEMO_SIZE;

export function forgetMembers(memos: usize): void {
  for (let memo = memos; memo < memos + MEMOS_SIZE; memo += MEMO_SIZE) store<i32>(memo, NEVER_EQUAL, MASK_AT);
}

/** Returns where the member's value starts, or 0. Afterwards `memo` describes this member. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function skipKey(at: usize, memo: usize, keys: usize): usize {
  const differs = ~i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(memo))) & load<i32>(memo, MASK_AT);
  return differs === 0 || learnKey(at, memo, keys) ? skipSpace(at + load<usize>(memo, LENGTH_AT)) : 0;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function kindOfKey(memo: usize): i32 {
  return load<i32>(memo, KIND_AT);
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function learnKey(at: usize, memo: usize, keys: usize): bool {
  const start = skipSpace(at + 1) + 1;
  if (load<u8>(start - 1) !== 34) return false;
  const plainEnd = endOfPlainText(start);
  const isPlain = load<u8>(plainEnd) === 34;
  const afterKey = isPlain ? plainEnd + 1 : skipString(plainEnd);
  if (afterKey === 0) return false;
  const colon = skipSpace(afterKey);
  if (load<u8>(colon) !== 58) return false;

  const kind = isPlain ? kindOfText(start, plainEnd - start, keys) : ESCAPED;
  const length = <i32>(colon + 1 - at);
  v128.store(memo, v128.load(at));
  store<i32>(memo, length > 16 ? NEVER_EQUAL : (1 << length) - 1, MASK_AT);
  store<i32>(memo, length, LENGTH_AT);
  store<i32>(memo, kind, KIND_AT);
  return true;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function kindOfText(start: usize, length: usize, keys: usize): i32 {
  // Most keys are ruled out by their length.
  if (((load<u64>(keys) >> <u64>length) & 1) === 0) return UNWANTED;
  for (let key = keys + 8; load<u32>(key) !== 0; key += 12) {
    if (load<u32>(key, 4) === length && equalsAt(start, load<u32>(key), length)) return load<i32>(key, 8);
  }
  return UNWANTED;
}
