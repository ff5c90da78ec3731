import { clipped, fitted, rowsOfText, widthOf } from './cells';

test.each([
  ['abc', 3],
  ['\x1b[31mred\x1b[39m', 3],
  ['商品', 4],
  ['한글', 4],
  ['e\u0301', 1],
  ['🙂', 2],
  ['👨‍👩‍👧', 2],
  ['❤️', 2],
  ['🇫🇷', 2],
  ['a\u200bb', 2],
])('%j takes %i cells', (text, width) => {
  expect(widthOf(text)).toBe(width);
});

test('a wide character is never cut in half', () => {
  expect(clipped('a商品です', 5)).toBe('a商…');
  expect(clipped('商品です', 9, 1)).toBe(' 品です');
  expect(fitted('商品です', 4)).toBe('商… ');
  expect(rowsOfText('a商品', 2, 9).rows).toEqual(['a', '商', '品']);
});

test('each row carries its colours and ends them', () => {
  expect(rowsOfText('\x1b[31mabcd', 2, 9).rows).toEqual(['\x1b[31mab\x1b[0m', '\x1b[31mcd\x1b[0m']);
});
