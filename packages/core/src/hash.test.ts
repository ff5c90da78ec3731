import { halvesOf, textHasher } from './hash';

test('texts that differ a little, short or long, have different hashes, whatever was hashed before', () => {
  const hash = textHasher();
  const keyOf = (text: string): string => hash(text, halvesOf('')).join();
  const texts = ['', '\0', '\0\0\0\0', 'é', 'e'];
  for (let count = 0; count < 200_000; count++) texts.push(`job ${count % 500} of ${Math.floor(count / 500)}`);
  for (let length = 5440; length < 5480; length++) texts.push('€'.repeat(length), `${'€'.repeat(length)}x`);
  const keys = texts.map(keyOf);
  expect(new Set(keys).size).toBe(texts.length);
  expect(texts.toReversed().map(keyOf).reverse().join()).toBe(keys.join());
  expect(hash('a', halvesOf('b'))).not.toEqual(hash('a', halvesOf('c')));
});
