import { parseInput } from './input';

const keysOf = (text) => parseInput(text, true).inputs.map(({ key }) => key);

test('keys, in the spellings of common terminals', () => {
  expect(keysOf('j\x1b[A\x1bOB\x1b[5~\x1b[1~\x1b[F\x1b[1;5C\r\x7f\x03商\x1b')).toEqual(
    'j up down pageup home end right enter backspace ctrl-c 商 escape'.split(' '),
  );
});

test('an unknown sequence is no key', () => {
  expect(keysOf('\x1b[15~\x1b[?1;2c\x1b[<0;3;4m')).toEqual([]);
});

test('the mouse and a paste, cut at any point', () => {
  const text = '\x1b[<64;1;1M\x1b[<0;12;2M\x1b[200~q\x1b[A\x1b[201~';
  for (let at = 0; at < text.length; at++) {
    const first = parseInput(text.slice(0, at), false);
    expect([...first.inputs, ...parseInput(first.rest + text.slice(at), false).inputs]).toEqual([
      { kind: 'key', key: 'wheelup' },
      { kind: 'click', column: 11, row: 1 },
      { kind: 'paste', text: 'q\x1b[A' },
    ]);
  }
});
