// From the bytes that a terminal sends to keys, clicks and pasted text.

import type { BrowserEvent } from './state';

export type Input =
  Exclude<BrowserEvent, { kind: 'key' | 'resize' | 'result' | 'warning' }> | { kind: 'key'; key: string };

const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
const SEQUENCE = /^\x1b(?:\[[0-?]*[ -/]*[@-~]|O[@-~])/;
const BEGUN_SEQUENCE = /^\x1b(?:\[[0-?]*[ -/]*|O)?$/;
const MOUSE = /^\x1b\[<(\d+);(\d+);(\d+)([Mm])$/;
const NAMES: Record<string, string> = {
  ...{ A: 'up', B: 'down', C: 'right', D: 'left', H: 'home', F: 'end' },
  ...{ '1~': 'home', '7~': 'home', '4~': 'end', '8~': 'end', '3~': 'delete', '5~': 'pageup', '6~': 'pagedown' },
  ...{ '\r': 'enter', '\n': 'enter', '\t': 'tab', '\x7f': 'backspace', '\b': 'backspace', '\x1b': 'escape' },
};

/** `rest` may be the start of a sequence. Once no more comes, `isFinal` takes it for what it is. */
export function parseInput(text: string, isFinal: boolean): { inputs: Input[]; rest: string } {
  const inputs: Input[] = [];
  let rest = text;
  while (rest !== '') {
    if (rest.startsWith(PASTE_START)) {
      const end = rest.indexOf(PASTE_END);
      if (end < 0) break;
      inputs.push({ kind: 'paste', text: rest.slice(PASTE_START.length, end) });
      rest = rest.slice(end + PASTE_END.length);
      continue;
    }
    if (!isFinal && BEGUN_SEQUENCE.test(rest)) break;
    const token = SEQUENCE.exec(rest)?.[0] ?? String.fromCodePoint(rest.codePointAt(0) as number);
    const input = inputOf(token);
    if (input) inputs.push(input);
    rest = rest.slice(token.length);
  }
  return { inputs, rest };
}

function inputOf(token: string): Input | undefined {
  const [, button, column, row, action] = MOUSE.exec(token) ?? [];
  if (action) {
    if (button === '64' || button === '65') return { kind: 'key', key: button === '64' ? 'wheelup' : 'wheeldown' };
    return button === '0' && action === 'M'
      ? { kind: 'click', column: Number(column) - 1, row: Number(row) - 1 }
      : undefined;
  }
  const code = token.charCodeAt(0);
  const isSequence = code === 27 && token.length > 1;
  const name = NAMES[isSequence ? token.slice(2).replace(/^1;\d+|;\d+/, '') : code < 32 || code === 127 ? token : ''];
  const key = name ?? (isSequence ? undefined : code < 32 ? `ctrl-${String.fromCharCode(code + 96)}` : token);
  return key === undefined ? undefined : { kind: 'key', key };
}
