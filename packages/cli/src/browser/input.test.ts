import { parseInput } from './input';

const keysOf = (text) => parseInput(Buffer.from(text), true).inputs.map(({ key }) => key);

test('keys, in the spellings of common terminals', () => {
  expect(keysOf('j\x1b[A\x1bOB\x1b[5~\x1b[1~\x1b[F\x1b[1;5C\r\x7f\x03商\x1b')).toEqual(
    'j up down pageup home end right enter backspace ctrl-c 商 escape'.split(' '),
  );
});

test('an unknown sequence is no key', () => {
  expect(keysOf('\x1b[15~\x1b[?1;2c\x1b[<0;3;4m')).toEqual([]);
});

function expectAtEveryCut(bytes, expected) {
  for (let at = 0; at < bytes.length; at++) {
    const first = parseInput(bytes.subarray(0, at), false);
    const second = parseInput(Buffer.concat([first.rest, bytes.subarray(at)]), false);
    expect([...first.inputs, ...second.inputs]).toEqual(expected);
  }
}

test('the mouse, a paste and wide characters, cut at any point', () => {
  expectAtEveryCut(Buffer.from('\x1b[<64;1;1M\x1b[<0;12;2M\x1b[200~qé\x1b[A\x1b[201~é商😀'), [
    { kind: 'key', key: 'wheelup' },
    { kind: 'click', column: 11, row: 1 },
    { kind: 'paste', text: 'qé\x1b[A' },
    ...['é', '商', '😀'].map((key) => ({ kind: 'key', key })),
  ]);
});

test.each([
  ['the wheel in the column of q', '`q*', [{ kind: 'key', key: 'wheelup' }]],
  ['a click whose place reads as UTF-8', ' \xc3\xa9', [{ kind: 'click', column: 162, row: 136 }]],
  ['a click whose row begins a character', ' !\xe0', [{ kind: 'click', column: 0, row: 191 }]],
  ['a click beyond the last column', ' \0!', []],
  ['a release', '#qq', []],
])('an X10 mouse report is not taken for keys: %s', (_, report, inputs) => {
  expectAtEveryCut(Buffer.from(`\x1b[M${report}j`, 'latin1'), [...inputs, { kind: 'key', key: 'j' }]);
});
