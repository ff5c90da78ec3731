import { StringHashes } from './string-hashes';

const ids = Array.from({ length: 5000 }, (_, index) => `req-${index}`);
const hashes = new StringHashes([...ids, 'a/b', 'é', '7', 'true']);

function rulesOut(json) {
  const bytes = Buffer.from(`:${json},`);
  return hashes.rulesOut(bytes, 1, bytes.length - 1);
}

test('no spelling of a listed text is ruled out', () => {
  const spellings = [...ids.map((id) => `"${id}"`), '"a/b"', '"a\\/b"', '"é"', '"\\u00e9"', '"7"', '7.0', 'true'];
  expect(spellings.filter(rulesOut)).toEqual([]);
});

test('nearly all other strings are ruled out', () => {
  expect(ids.filter((id) => rulesOut(`"${id}x"`)).length).toBeGreaterThan(0.98 * ids.length);
});
