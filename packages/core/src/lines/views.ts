// Line ends are sought in text, but lines are cut from bytes. A view is text that knows its way back.

import { isAscii, isUtf8 } from 'node:buffer';
import { AUTO, decodeUtf16, decodeWindows1252, isUtf8Like, isUtf16 } from './encoding';

export interface View {
  text: string;
  byteAt(index: number): number;
}

/** One character for each byte, or for each two bytes of UTF-16. */
export function unitView(bytes: Buffer, encoding: string): View {
  if (!isUtf16(encoding)) return { text: bytes.toString('latin1'), byteAt: (index) => index };
  return { text: decodeUtf16(bytes.subarray(0, bytes.length & ~1), encoding), byteAt: (index) => index * 2 };
}

/** The real characters. `bytes` must start with a whole one. */
export function characterView(bytes: Buffer, encoding: string): View {
  if (isUtf16(encoding) || (encoding !== 'iso-2022-jp' && isAscii(bytes))) return unitView(bytes, encoding);
  if (isUtf8Like(encoding)) return mappedView(bytes, utf8Characters(bytes, encoding));
  if (encoding === 'windows-1252') return { text: decodeWindows1252(bytes, 0, bytes.length), byteAt: (index) => index };
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  if (text.length === bytes.length) return { text, byteAt: (index) => index };
  return mappedView(bytes, legacyCharacters(bytes, encoding));
}

type Characters = Iterable<[text: string, start: number]>;

function mappedView(bytes: Buffer, characters: Characters): View {
  const starts = new Uint32Array(bytes.length + 1);
  const pieces: string[] = [];
  let length = 0;
  let end = bytes.length;
  for (const [piece, start] of characters) {
    if (piece === '') end = start;
    pieces.push(piece);
    const step = piece.charCodeAt(0) < 0x80 ? 1 : 0;
    for (let index = 0; index < piece.length; index++) starts[length++] = start + index * step;
  }
  starts[length] = end;
  return { text: pieces.join(''), byteAt: (index) => starts[index] };
}

/** Runs of ASCII, and single other characters. A byte that is not UTF-8 is one character. */
function* utf8Characters(bytes: Buffer, encoding: string): Characters {
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (bytes[end] < 0x80) end++;
    if (end === start) {
      end += bytes[start] >= 0xf0 ? 4 : 2 + Number(bytes[start] >= 0xe0);
      if (end > bytes.length || !isUtf8(bytes.subarray(start, end))) {
        end = start + 1;
        yield [encoding === AUTO ? decodeWindows1252(bytes, start, end) : '\ufffd', start];
        continue;
      }
    }
    yield [bytes.toString('utf8', start, end), start];
  }
}

/** In Shift_JIS and its like, the second byte of a character can look like ASCII; only the decoder can tell. */
function* legacyCharacters(bytes: Buffer, encoding: string): Characters {
  const decoder = new TextDecoder(encoding);
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    const text = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    if (text === '') continue;
    const followsBadByte = text.length > 1 && text.charCodeAt(text.length - 1) < 0x80;
    yield [followsBadByte ? text.slice(0, -1) : text, start];
    if (followsBadByte) yield [text.slice(-1), end - 1];
    start = end;
  }
  yield ['', start];
}
