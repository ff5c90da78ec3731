// Colour codes. `stripColours` in `src/text.ts` is the reference.

const ESCAPE = 27;

/** The address of the first control character other than a tab. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function firstControl(start: usize): usize {
  let at = start;
  for (let length = 16; length === 16; at += length) length = lengthBeforeControl(v128.load(at));
  return at;
}

/**
 * Copies a line to `target` without its colour codes, and with an LF. Returns the address of its own LF, or 0 if it has
 * any other control character.
 */
export function copyWithoutColours(start: usize, target: usize): usize {
  let at = start;
  let to = target;
  while (true) {
    const bytes = v128.load(at);
    const length = lengthBeforeControl(bytes);
    v128.store(to, bytes);
    at += length;
    to += length;
    if (length === 16) continue;
    if (load<u8>(at) !== ESCAPE) {
      store<u8>(to, 10);
      at += <usize>(load<u8>(at) === 13);
      return load<u8>(at) === 10 ? at : 0;
    }
    if (load<u8>(at, 1) !== 91) return 0;
    at += 2;
    while (<u32>(load<u8>(at) - 48) < 10 || load<u8>(at) === 59) at++;
    if (load<u8>(at) !== 109 && load<u8>(at) !== 75) return 0;
    at++;
  }
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function lengthBeforeControl(bytes: v128): i32 {
  return ctz(i8x16.bitmask(v128.andnot(i8x16.lt_u(bytes, i8x16.splat(32)), i8x16.eq(bytes, i8x16.splat(9)))) | 0x10000);
}
