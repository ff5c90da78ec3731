/** The bytes of `\n"`, and of `\u00`, as numbers. */
const LINE_END: u32 = 0x226e5c;
const UNICODE_ESCAPE: u32 = 0x3030755c;

/**
 * Copies a JSON string that holds one whole line to `target`, with its LF. Returns the address of the closing quote, or 0
 * if there is anything else in it, or an escape that could hide a letter or a control character from a search.
 */
export function unescapeLine(start: usize, target: usize, mayLackLineEnd: bool): usize {
  let to = target;
  let at = start;
  while (true) {
    const bytes = v128.load(at);
    const quoteOrControl = i8x16.lt_u(v128.xor(bytes, i8x16.splat(2)), i8x16.splat(0x21));
    const backslashes = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(92)));
    const stops = i8x16.bitmask(quoteOrControl);
    // Most escapes are of quotes. Those in front of any other stop are dropped together.
    const escapedQuotes = backslashes & (i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(34))) >> 1);
    const length = ctz((backslashes & ~escapedQuotes) | (stops & ~(escapedQuotes << 1)) | 0x10000);
    let from = at;
    for (let mask = escapedQuotes & ((1 << length) - 1); mask !== 0; mask &= mask - 1) {
      const backslash = at + ctz(mask);
      v128.store(to, v128.load(from));
      to += backslash - from;
      from = backslash + 1;
    }
    at += length;
    v128.store(to, v128.load(from));
    to += at - from;
    if (length === 16) continue;

    const word = load<u32>(at);
    if ((word & 0xffffff) === LINE_END) {
      store<u8>(to, 10);
      return at + 2;
    }
    if (mayLackLineEnd && (word & 0xff) === 34) {
      store<u8>(to, 10);
      // Without an LF, a CR is part of the text.
      return to > target && load<u8>(to - 1) === 13 ? 0 : at;
    }
    const byte = (word & 0xff) === 92 ? escapedByte(word, load<u16>(at, 4)) : 0;
    if (byte === 0) return 0;
    store<u8>(to++, byte);
    at += word === UNICODE_ESCAPE ? 6 : 2;
  }
}

/** Go escapes `<`, `>` and `&`. */
// @ts-expect-error: AssemblyScript allows decorators on functions.
@inline
function escapedByte(word: u32, lastDigits: u32): u32 {
  if (word === UNICODE_ESCAPE) return lastDigits === 0x6333 ? 60 : lastDigits === 0x6533 ? 62 : lastDigits === 0x3632 ? 38 : 0;
  const letter = (word >> 8) & 0xff;
  if (letter === 34 || letter === 92) return letter;
  return letter === 116 ? 9 : letter === 114 ? 13 : 0;
}
