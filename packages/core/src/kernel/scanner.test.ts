import { randomFrom, seeds } from '../../../../test/support/random';
import { compileAsset } from '../assets';
import { shownText } from '../filter/shown-text';
import { placesIn } from './needle-places';
import { PlainScanner } from './plain-scanner';
import { Finding } from './scanner';
import { SimdScanner } from './simd-scanner';
import { ValueCache, viewOf } from './value-cache';

const LINES = [
  '{"level":"info","a":{"level":[1,2.5e-3,{"b":null}],"c":{}},"n":-0.5,"s":"x\\n\\"y\\\\"}',
  '{ "n" : 10 , "level" : true , "a.level":false, "é":"ü\\u00e9" }\r',
  '{"a":1,"level":50,"a_rather_long_key_name_indeed":"Needle in a haystack that is longer than one vector"}',
  `{"n":${'['.repeat(33)}${']'.repeat(33)}}`,
  '{"level":50,"n":1,"level":20}',
  '{}',
  '',
];
const KEYS = ['level', 'n', 'a_rather_long_key_name_indeed'];

function answers(scanner, bytes) {
  const rows = (numbers, width) =>
    Array.from({ length: numbers.length / width }, (_, row) => [...numbers.slice(row * width, (row + 1) * width)]);
  scanner.load(bytes);
  return {
    count: scanner.countLines(),
    exact: [...scanner.findLines({ text: 'l"', ignoresCase: false })],
    anyCase: [...scanner.findLines({ text: 'needle in a h', ignoresCase: true })],
    several: [false, true].flatMap((ignoresCase) =>
      [
        ['needle in', 'true', '50}'],
        ['{}', 'ull', 'level":2', 'n":[', 'x\\n', '-0', 'vector"}', 'zz'],
      ].map((texts) => [...scanner.findLinesWithAny(texts.map((text) => ({ text, ignoresCase })))]),
    ),
    peeked: KEYS.map((key) =>
      rows(scanner.peekKey(key), 4).map((row) => (row[1] >= Finding.somewhere ? row : row.slice(0, 2))),
    ),
    extracted: rows(scanner.extractKeys(KEYS, 0, bytes.length, ['s', 'n']), 8).map((row) =>
      row[1] ? row : row.slice(0, 2),
    ),
  };
}

test('on damaged JSON the kernel agrees with its twin, and both with JSON.parse', () => {
  const [kernel, twin] = [new SimdScanner(compileAsset('kernel.wasm')), new PlainScanner()];
  let accepted = 0;
  for (const seed of seeds(1500)) {
    const random = randomFrom(seed);
    const line = () =>
      random.chance(0.7) ? random.mutate(random.pick(LINES), '{}[]":,\\ue0.-+ \t\r\n\0lN') : random.pick(LINES);
    const bytes = Buffer.from(random.list(0, 6, line).join('\n'));
    const got = answers(kernel, bytes);
    expect(got, `seed ${seed}`).toEqual(answers(twin, bytes));

    got.extracted.forEach(([end, isObject, ...spans], index) => {
      if (!isObject) return;
      accepted++;
      const record = JSON.parse(bytes.toString('utf8', got.extracted[index - 1]?.[0] ?? 0, end));
      const values = KEYS.map((_, key) =>
        spans[2 * key] ? JSON.parse(bytes.toString('utf8', spans[2 * key], spans[2 * key + 1])) : undefined,
      );
      expect(values, `seed ${seed}`).toEqual(KEYS.map((key) => record[key]));
    });
  }
  expect(accepted).toBeGreaterThan(500);
});

test('a line that shows a needle either stores it or is reported as a disguise', () => {
  const scanners = [new SimdScanner(compileAsset('kernel.wasm')), new PlainScanner()];
  const colours = ['\x1b[0m', '\x1b[1;31m', '\x1b[K', '\x1b[m'];
  const unicodeEscape = (character) => `\\u00${character.charCodeAt(0).toString(16)}`;
  let disguised = 0;
  for (const seed of seeds(3000)) {
    const random = randomFrom(seed);
    const characters = random.list(2, 70, () => random.pick([...'abmuAB01 [;:&/', random.pick([...'"\\ab'])]));
    const escapeSome = (token) => (token.length === 1 && random.chance(0.03) ? unicodeEscape(token) : token);
    const quote = (text) =>
      `"${JSON.stringify(text)
        .slice(1, -1)
        .replace(/\\u.{4}|\\.|./g, escapeSome)}"`;
    let line = characters.map((character) => character + (random.chance(0.1) ? random.pick(colours) : '')).join('');
    const depth = random.int(0, 2);
    if (depth > 0) line = quote(line).replaceAll('/', random.pick(['/', '\\/']));
    const shown = shownText(line);
    if (depth > 1) line = quote(line);

    const from = random.int(0, shown.length - 2);
    const ignoresCase = random.chance(0.3);
    const fold = (text) => (ignoresCase ? text.toLowerCase() : text);
    const text = fold(shown.slice(from, from + random.pick([2, 3, 5, 8, 60])));
    if (fold(line).includes(text)) continue;
    disguised++;
    // A search skips the rest of a line that it has found.
    const above = `${random.chance(0.5) ? text.replace(/[^\w ]/g, '') : ''}${'x'.repeat(random.int(0, 70))}\n`;
    const others = random.chance(0.3) ? [{ text: 'other', ignoresCase }] : [];
    for (const scanner of scanners) {
      scanner.load(Buffer.from(`${above}${line}\nbelow`));
      scanner.findLinesWithAny([{ text, ignoresCase }, ...others]);
      const found = [...scanner.findDisguises(placesIn([{ text, ignoresCase }]))];
      expect(found, `seed ${seed}`).toEqual([above.length, above.length + line.length + 1]);
    }
  }
  expect(disguised).toBeGreaterThan(500);
});

test('a value cache stays right when it fills up', () => {
  const cache = new ValueCache(Number);
  const wrong = Array.from({ length: 150_000 }, (_, index) => index % 70_000).filter((number) => {
    const bytes = Buffer.from(` ${String(number).padStart(number % 20, '0')} `);
    return cache.get(bytes, viewOf(bytes), 1, bytes.length - 1) !== number;
  });
  expect(wrong).toEqual([]);
});
