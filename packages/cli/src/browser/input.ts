// From the bytes that a terminal sends to keys, clicks and pasted text.

import type { BrowserEvent } from './state';

export type Input =
  Exclude<BrowserEvent, { kind: 'key' | 'resize' | 'result' | 'warning' }> | { kind: 'key'; key: string };

const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
const SEQUENCE = /^\x1b(?:\[[0-?]*[ -/]*[@-~]|O[@-~])/;
const BEGUN_SEQUENCE = /^\x1b(?:\[[0-?]*[ -/]*|O)?$/;
const SGR_MOUSE = /^\x1b\[<(\d+);(\d+);(\d+)([Mm])$/;
/** From a terminal without SGR reports: a byte each for the button, the column and the row. */
const X10_MOUSE = /^\x1b\[M.{3}/s;
const X10_OFFSET = 32;
const CHARACTER = /^[\xc2-\xf4][\x80-\xbf]{1,3}/;
/** Part of an X10 report or of a character. Neither is a key, however long the rest takes. */
const UNFINISHED = /^(?:\x1b\[M.{0,2}|[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/s;
const NAMES: Record<string, string> = {
  ...{ A: 'up', B: 'down', C: 'right', D: 'left', H: 'home', F: 'end' },
  ...{ '1~': 'home', '7~': 'home', '4~': 'end', '8~': 'end', '3~': 'delete', '5~': 'pageup', '6~': 'pagedown' },
  ...{ '\r': 'enter', '\n': 'enter', '\t': 'tab', '\x7f': 'backspace', '\b': 'backspace', '\x1b': 'escape' },
};

/** `rest` may be the start of a sequence. Once no more comes, `isFinal` takes it for what it is. */
export function parseInput(bytes: Buffer, isFinal: boolean): { inputs: Input[]; rest: Buffer } {
  const inputs: Input[] = [];
  // One character for each byte, since an X10 report is not UTF-8.
  let rest = bytes.toString('latin1');
  while (rest !== '') {
    if (rest.startsWith(PASTE_START)) {
      const end = rest.indexOf(PASTE_END);
      if (end < 0) break;
      inputs.push({ kind: 'paste', text: decodeUtf8(rest.slice(PASTE_START.length, end)) });
      rest = rest.slice(end + PASTE_END.length);
      continue;
    }
    if (UNFINISHED.test(rest) || (!isFinal && BEGUN_SEQUENCE.test(rest))) break;
    const [token] = X10_MOUSE.exec(rest) ?? SEQUENCE.exec(rest) ?? CHARACTER.exec(rest) ?? [rest[0]];
    const input = inputOf(token);
    if (input) inputs.push(input);
    rest = rest.slice(token.length);
  }
  return { inputs, rest: bytes.subarray(bytes.length - rest.length) };
}

function decodeUtf8(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}

function inputOf(token: string): Input | undefined {
  if (X10_MOUSE.test(token)) {
    const [button, column, row] = [3, 4, 5].map((index) => token.charCodeAt(index) - X10_OFFSET);
    return mouseInput(button, column, row);
  }
  const [, button, column, row, action] = SGR_MOUSE.exec(token) ?? [];
  if (action) return action === 'M' ? mouseInput(Number(button), Number(column), Number(row)) : undefined;
  return keyInput(decodeUtf8(token));
}

function mouseInput(button: number, column: number, row: number): Input | undefined {
  if (button === 64 || button === 65) return { kind: 'key', key: button === 64 ? 'wheelup' : 'wheeldown' };
  // X10 has no number for a place beyond 223.
  return button === 0 && column > 0 && row > 0 ? { kind: 'click', column: column - 1, row: row - 1 } : undefined;
}

function keyInput(token: string): Input | undefined {
  const code = token.charCodeAt(0);
  const isSequence = code === 27 && token.length > 1;
  const name = NAMES[isSequence ? token.slice(2).replace(/^1;\d+|;\d+/, '') : code < 32 || code === 127 ? token : ''];
  const key = name ?? (isSequence ? undefined : code < 32 ? `ctrl-${String.fromCharCode(code + 96)}` : token);
  return key === undefined ? undefined : { kind: 'key', key };
}
