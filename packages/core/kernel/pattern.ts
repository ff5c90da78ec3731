// A backtracking matcher for the programs of `src/kernel/pattern-program.ts`. RegExp is its reference.

// The values of `Op`.
const TEXT = 0;
const RUN = 1;
const YIELDING_RUN = 2;
const SPLIT = 3;
const SAVE = 4;
const START = 5;
const END = 6;

// A program starts with its number of groups and the bounds of its stack. Instructions follow.
const STACK_AT = 2;
const STACK_END_AT = 4;
const HEADER_SIZE = 8;

// An instruction first matches up to 8 bytes of text, and then does its operation.
const LENGTH_AT = 1;
const NEXT_AT = 2;
const SET_AT = 4;
const OTHER_SET_AT = 6;
/** A run's least length, a split's other way, or the place of a span. */
const OPERAND_AT = 8;
const MOST_AT = 10;
const TEXT_AT = 12;
const MASK_AT = 20;

// The stack holds (instruction, position, 0) for a split's other way, (run, position, least position) for a run that
// can give bytes back, and (0, address, value) for a span to restore.
const ENTRY_SIZE = 12;
const MOST_BACKTRACKS = 500;

/**
 * Matches from `start`, and returns where the match ends, or 0 if there is none or it is unsure. Writes a start and an
 * end for each wanted group to `spans`, counted from `origin`, or zeros.
 */
export function matchPattern(program: usize, start: usize, end: usize, origin: usize, spans: usize): usize {
  for (let group: usize = 0; group < <usize>load<u16>(program); group++) store<u64>(spans + group * 8, 0);
  // No text and no run takes a zero, so neither has to look out for the end.
  const beyond = load<u8>(end);
  store<u8>(end, 0);
  const matchEnd = execute(program, start, end, origin, spans);
  store<u8>(end, beyond);
  return matchEnd;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function execute(program: usize, start: usize, end: usize, origin: usize, spans: usize): usize {
  const stack = linked(program, program + STACK_AT);
  const stackEnd = linked(program, program + STACK_END_AT);
  // The stack is followed by these. They are loaded, since V8 would build constants again in every round.
  const rowBits = v128.load(stackEnd);
  const lowNibble = v128.load(stackEnd, 16);
  let top = stack;
  let step = program + HEADER_SIZE;
  let at = start;

  for (let backtracks = 0; backtracks < MOST_BACKTRACKS; backtracks++) {
    while ((load<u64>(at) & load<u64>(step, MASK_AT)) === load<u64>(step, TEXT_AT)) {
      at += load<u8>(step, LENGTH_AT);
      const op: i32 = load<u8>(step);
      if (op === RUN || op === YIELDING_RUN) {
        const from = at;
        at = skipSet(at, v128.load(linked(program, step + SET_AT)), rowBits, lowNibble);
        const most = <usize>load<i16>(step, MOST_AT);
        if (at - from >= most) at = from + most;
        else if (isUnknown(at, end)) return 0;
        const least = from + load<u16>(step, OPERAND_AT);
        if (at < least) break;
        if (op === YIELDING_RUN && at > least) {
          if (top === stackEnd) return 0;
          top = push(top, step, at, least);
        }
      } else if (op === SPLIT) {
        const byte: u32 = load<u8>(at);
        const other = linked(program, step + OPERAND_AT);
        if (holds(linked(program, step + SET_AT), byte)) {
          step = other;
          continue;
        }
        if (!holds(linked(program, step + OTHER_SET_AT), byte)) {
          if (top === stackEnd) return 0;
          top = push(top, other, at, 0);
        }
      } else if (op === SAVE) {
        const span = spans + load<u16>(step, OPERAND_AT);
        if (top === stackEnd) return 0;
        top = push(top, 0, span, load<usize>(span));
        store<usize>(span, at - origin);
      } else if (op === START) {
        if (at !== start) break;
      } else if (op === END) {
        if (isUnknown(at, end)) return 0;
        if (at !== end) break;
      } else if (op !== TEXT) {
        return at;
      }
      step = linked(program, step + NEXT_AT);
    }

    while (true) {
      if (top === stack) return 0;
      top -= ENTRY_SIZE;
      step = load<usize>(top);
      at = load<usize>(top, 4);
      const least = load<usize>(top, 8);
      if (step === 0) {
        store<usize>(at, least);
        continue;
      }
      if (least === 0) break;
      const ruledOut = linked(program, step + OTHER_SET_AT);
      at--;
      while (at >= least && holds(ruledOut, load<u8>(at))) at--;
      if (at < least) continue;
      top = push(top, step, at, least);
      step = linked(program, step + NEXT_AT);
      break;
    }
  }
  return 0;
}

/** The address of the offset that is stored at `link`. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function linked(program: usize, link: usize): usize {
  return program + load<u16>(link);
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function push(top: usize, first: usize, second: usize, third: usize): usize {
  store<usize>(top, first);
  store<usize>(top, second, 4);
  store<usize>(top, third, 8);
  return top + ENTRY_SIZE;
}

/** Sets say nothing of bytes that are not printable ASCII. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function isUnknown(at: usize, end: usize): bool {
  return <u32>load<u8>(at) - 32 > 94 && at !== end;
}

/** A set has a byte for each low nibble, with a bit for each high nibble. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function holds(set: usize, byte: u32): bool {
  return ((<u32>load<u8>(set + (byte & 15)) >> (byte >> 4)) & 1) !== 0;
}

// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function skipSet(start: usize, set: v128, rowBits: v128, lowNibble: v128): usize {
  let at = start;
  let mask = 0;
  do {
    const bytes = v128.load(at);
    const rows = i8x16.swizzle(set, v128.and(bytes, lowNibble));
    const row = i8x16.swizzle(rowBits, v128.and(i16x8.shr_u(bytes, 4), lowNibble));
    mask = i8x16.bitmask(i8x16.eq(v128.and(rows, row), i8x16.splat(0)));
    at += 16;
  } while (mask === 0);
  return at - 16 + ctz(mask);
}
