// Whether a record may follow a line's header. `src/formats/records/prefixed-record.ts` decides; this only rules lines out.

// The three bytes before the `=` of `level`, `lvl`, `msg` and `message`, and the `=`, as little-endian numbers.
const LEVEL_END: u32 = 0x3d6c6576;
const LVL_END: u32 = 0x3d6c766c;
const MSG_END: u32 = 0x3d67736d;
const MESSAGE_END: u32 = 0x3d656761;

/** False once prose starts: a word of letters alone, perhaps with a colon, outside brackets and before no separator. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function mayHoldRecord(start: usize, end: usize): bool {
  let isInBracket = false;
  for (let at = start; at < end; ) {
    const wordStart = at;
    at = endOfLetters(at);
    if (at > wordStart && !isInBracket) {
      const after = at + <usize>(load<u8>(at) === 58);
      const next = load<u8>(after, 1);
      if (load<u8>(after) <= 32 && next !== 45 && next !== 124 && next !== 32) return false;
    }
    for (let byte = load<u8>(at); byte > 32; byte = load<u8>(++at)) {
      if (byte === 123) return true;
      if (byte === 61 && !isInBracket) return hasLoggersPair(at, end);
      if (byte === 91 || byte === 93) isInBracket = byte === 91;
    }
    at++;
  }
  return false;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function endOfLetters(start: usize): usize {
  let at = start;
  for (let length = 16; length === 16; at += length) {
    const lowered = v128.or(v128.load(at), i8x16.splat(32));
    length = ctz(~i8x16.bitmask(i8x16.lt_u(i8x16.sub(lowered, i8x16.splat(97)), i8x16.splat(26))));
  }
  return at;
}

function hasLoggersPair(firstEquals: usize, end: usize): bool {
  for (let at = firstEquals; at < end; at++) if (endsLoggersKey(at)) return true;
  return false;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function endsLoggersKey(equals: usize): bool {
  const last = load<u32>(equals - 3);
  return last === LEVEL_END || last === LVL_END || last === MSG_END || last === MESSAGE_END;
}

/** Whether a colon and two spaces occur, as in the lines that PostgreSQL writes under a message. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function mayBeDetail(start: usize, end: usize): bool {
  for (let at = start; at < end; at += 16) {
    const spaces = v128.and(i8x16.eq(v128.load(at, 1), i8x16.splat(32)), i8x16.eq(v128.load(at, 2), i8x16.splat(32)));
    const found = i8x16.bitmask(v128.and(spaces, i8x16.eq(v128.load(at), i8x16.splat(58))));
    if (found !== 0) return at + ctz(found) < end;
  }
  return false;
}
