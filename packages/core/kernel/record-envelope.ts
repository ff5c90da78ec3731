// An envelope that is a JSON record with its keys in any order, as journald's is.
import { OBJECT, readObject } from './extract';
import { skipSpace } from './tokens';
import { unescapeLine } from './unescape';

// `src/kernel/simd-scanner.ts` fills its area with a table of keys: the text's, the time's, and those that tell writers apart.
const MEMOS: usize = 3 * 1024;
const SPANS: usize = 5 * 1024 + 8;
const SPAN_SIZE: usize = 8;
const CLOCK: usize = 5 * 1024 + 512;
/** What a template's suffix must fit: the first digits of the time, and then each further value and an LF. */
export const WRITER: usize = CLOCK + 16;
const LONGEST_WRITER: usize = 128;

// The time is in microseconds. The digits after its first few are the clock, in milliseconds.
const TIME_DIGITS: usize = 16;
const FIXED_DIGITS: usize = 5;
const CLOCK_END: usize = 13;

/** Unescapes the line's text to `target`. Returns the address of its LF, or 0 if it is unusual or has a watched key. */
export function openRecord(origin: usize, start: usize, target: usize, area: usize, keyCount: i32): usize {
  const spans = area + SPANS;
  for (let key = 0; key < keyCount; key++) store<u64>(spans + key * SPAN_SIZE, 0);
  store<i32>(spans - 4, OBJECT);
  const objectEnd = readObject(origin, start, area, area + MEMOS, spans);
  if (objectEnd === 0 || load<i32>(spans - 4) !== OBJECT) return 0;
  const lineEnd = skipSpace(objectEnd);
  if (load<u8>(lineEnd) !== 10) return 0;

  const time = stringIn(origin, spans + SPAN_SIZE);
  if (time === 0 || load<u8>(time + TIME_DIGITS) !== 34) return 0;
  if (!i8x16.all_true(i8x16.lt_u(i8x16.sub(v128.load(time), i8x16.splat(48)), i8x16.splat(10)))) return 0;
  let clock = 0;
  for (let place = FIXED_DIGITS; place < CLOCK_END; place++) clock = clock * 10 + <i32>load<u8>(time + place) - 48;
  store<i32>(area + CLOCK, clock);

  store<u64>(area + WRITER, load<u64>(time));
  let to = area + WRITER + FIXED_DIGITS;
  for (let key = 2; key < keyCount; key++) {
    const from = load<usize>(spans + key * SPAN_SIZE);
    const length = load<usize>(spans + key * SPAN_SIZE, 4) - from;
    if (to + length >= area + WRITER + LONGEST_WRITER) return 0;
    for (let done: usize = 0; done < length; done += 16) v128.store(to + done, v128.load(origin + from + done));
    store<u8>(to + length, 10);
    to += length + 1;
  }
  const text = stringIn(origin, spans);
  return text !== 0 && unescapeLine(text, target, true) !== 0 ? lineEnd : 0;
}

/** Of the record that was opened last. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
export function clockOfRecord(area: usize): i32 {
  return load<i32>(area + CLOCK);
}

/** The address after the opening quote, or 0 if the value is absent or no string. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function stringIn(origin: usize, span: usize): usize {
  const start = load<usize>(span);
  return start !== 0 && load<u8>(origin + start) === 34 ? origin + start + 1 : 0;
}
