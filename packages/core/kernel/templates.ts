// A template gives each byte of a line's start, and of the end of an escaped line, a least value and a range.

const LONGEST: usize = 128;
const LENGTH_AT = 0;
const SUFFIX_LENGTH_AT = 4;
export const PAYLOAD_AT = 8;
/** Where the hours are, plus one. It is negative in the suffix, and 0 without a clock. */
const CLOCK_AT = 12;
const FRACTION_DIGITS_AT = 16;
/** Where the program's own text starts. */
export const TEXT_AT = 20;
const PREFIX: usize = 32;
const SUFFIX: usize = PREFIX + 2 * LONGEST;
export const SLOT_SIZE: usize = SUFFIX + 2 * LONGEST;

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function fitsSlot(slot: usize, text: usize, suffix: usize): bool {
  return (
    fits(slot + PREFIX, load<usize>(slot, LENGTH_AT), text) && fits(slot + SUFFIX, load<usize>(slot, SUFFIX_LENGTH_AT), suffix)
  );
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function fits(template: usize, length: usize, text: usize): bool {
  for (let at: usize = 0; at < length; at += 16) {
    const above = i8x16.sub(v128.load(text + at), v128.load(template + at));
    if (v128.any_true(i8x16.sub_sat_u(above, v128.load(template + LONGEST + at)))) return false;
  }
  return true;
}

/** Milliseconds into the day. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function clockIn(slot: usize, text: usize, suffix: usize): i32 {
  const place = load<i32>(slot, CLOCK_AT);
  if (place === 0) return 0;
  const at = place > 0 ? text + place - 1 : suffix - place - 1;
  const digits = load<i32>(slot, FRACTION_DIGITS_AT);
  const seconds = (twoDigits(at) * 60 + twoDigits(at + 3)) * 60 + twoDigits(at + 6);
  const hundreds = digits > 0 ? digit(at + 9) * 100 : 0;
  return seconds * 1000 + hundreds + (digits > 1 ? digit(at + 10) * 10 : 0) + (digits > 2 ? digit(at + 11) : 0);
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function twoDigits(at: usize): i32 {
  return digit(at) * 10 + digit(at + 1);
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function digit(at: usize): i32 {
  return <i32>load<u8>(at) - 48;
}
