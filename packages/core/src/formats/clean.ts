// Takes off a line what is no part of its text.

import { stripColours } from '../text';

const BYTE_ORDER_MARK = 0xfeff;
const OPENING_BRACE = 0x7b;
const QUOTE = 0x22;

/** Appending or concatenating files leaves these in mid-file. */
export function withoutByteOrderMark(text: string): string {
  return text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text;
}

/** Without colour codes. A JSON record keeps its bytes, which is what the kernel sees. */
export function clean(text: string): string {
  return text.charCodeAt(0) === OPENING_BRACE && text.charCodeAt(1) === QUOTE
    ? text
    : stripColours(withoutByteOrderMark(text));
}
