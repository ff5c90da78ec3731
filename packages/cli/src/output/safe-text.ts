// Log text is anyone's text. It must not drive the terminal.
import { stripColours } from '@get-logs/core/internal';

/** Control characters but tab and LF, and the marks that reverse the direction of text. */
const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

export function harmless(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, '0')}`;
  });
}

/** For a cell of a table. */
export function harmlessLine(text: string): string {
  return harmless(stripColours(text)).replaceAll('\n', '\\n').replaceAll('\t', ' ');
}

/** JSON.stringify escapes the control characters below the space, but not the rest. */
export function harmlessJson(json: string): string {
  return json.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
