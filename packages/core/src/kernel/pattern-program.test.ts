import { randomFrom, seeds } from '../../../../test/support/random';
import { compileAsset } from '../assets';
import { RECORD_FORMATS } from '../formats/records/table';
import { stripColours } from '../text';
import { compilePattern } from './pattern-program';

const [SPANS_AT, PROGRAM_AT, LINE_AT] = [1024, 2048, 16_384];
const memory = new WebAssembly.Memory({ initial: 1 });
const bytes = Buffer.from(memory.buffer);
const { matchPattern } = new WebAssembly.Instance(compileAsset('kernel.wasm'), { env: { memory } }).exports;

const groupsOf = (pattern) => [...pattern.source.matchAll(/\(\?<(\w+)>/g)].map(([, name]) => name);

/** The end of the match and the span of each group, or undefined. */
function inKernel(program, groups, line) {
  bytes.set(program, PROGRAM_AT);
  const end = LINE_AT + bytes.write(`${line}a 1"`, LINE_AT) - 4;
  const matchEnd = matchPattern(PROGRAM_AT, LINE_AT, end, LINE_AT - 1, SPANS_AT);
  if (matchEnd === 0) return undefined;
  return [matchEnd - LINE_AT, ...new Int32Array(memory.buffer, SPANS_AT, groups.length * 2)].join();
}

function inRegExp(pattern, groups, line) {
  const match = new RegExp(pattern, `${pattern.flags}dy`).exec(line);
  if (!match) return undefined;
  const spans = groups.flatMap((name) => match.indices.groups[name]?.map((at) => at + 1) ?? [0, 0]);
  return [match[0].length, ...spans].join();
}

/** Returns how many of the lines the kernel matched. */
function compare(pattern, groups, lines) {
  const program = compilePattern(pattern, groups);
  const shortened = compilePattern(pattern, groups, false);
  const spansOf = (result) => result?.split(',').slice(1).join();
  return lines.filter((line) => {
    const early = inKernel(shortened, groups, line);
    if (early || !/[^ -~]/.test(line))
      expect(spansOf(early), `${pattern} on ${line}`).toBe(spansOf(inRegExp(pattern, groups, line)));
    const found = inKernel(program, groups, line);
    if (found || !/[^ -~]/.test(line)) expect(found, `${pattern} on ${line}`).toBe(inRegExp(pattern, groups, line));
    return found;
  }).length;
}

test.each(RECORD_FORMATS.filter(({ syntax }) => syntax?.pattern))(
  '$name matches as in RegExp',
  ({ syntax: { pattern }, samples }) => {
    const lines = samples.map(([line]) => stripColours(line));
    const mutations = seeds(1500).map((seed) => {
      const { mutate, pick } = randomFrom(seed);
      return mutate(pick(lines), '  ""\\[]-.:,/019aZ\té\0');
    });
    expect(compare(pattern, groupsOf(pattern), [...lines, ...mutations])).toBeGreaterThan(100);
    expect(
      compare(
        pattern,
        ['time', 'status'].filter((name) => groupsOf(pattern).includes(name)),
        lines,
      ),
    ).toBeGreaterThan(0);
  },
);

test('random patterns match as in RegExp', () => {
  let matches = 0;
  for (const seed of seeds(1500)) {
    const { pick, list, chance } = randomFrom(seed);
    let names = 0;
    const repeat = () => pick(['', '', '', '?', '*', '+', '{2}', '{0,2}', '{2,}']);
    const atom = (depth) =>
      depth < 2 && chance(0.3)
        ? `(${pick(['', '?:', `?<g${names++}>`])}${choices(depth + 1)})`
        : pick(['a', 'b', ' ', '\\.', '.', '\\s', '\\S', '\\d', '[ab]', '[^a]', 'ab']);
    const choices = (depth) =>
      list(1, 2, () => list(0, 3, () => (chance(0.08) ? pick(['^', '$']) : atom(depth) + repeat())).join('')).join('|');
    const pattern = new RegExp(choices(0), pick(['', '', 'i', 'm', 's', 'u']));
    const lines = list(20, 20, () => list(0, 6, () => pick([...'aaabb A.1', pick([...'é\t\r\0'])])).join(''));
    if (compilePattern(pattern, groupsOf(pattern))) matches += compare(pattern, groupsOf(pattern), lines);
  }
  expect(matches).toBeGreaterThan(5000);
});

test.each([/a(?=b)/, /(?<!a)b/, /a+?/, /(a)\1/, /\ba/, /é/, /a/g, /(?:a*)+/, /(?:(?<x>a)|b)+/, /(?:a\d){900}/])(
  '%s is left to RegExp',
  (pattern) => expect(compilePattern(pattern, ['x'])).toBeUndefined(),
);

test('the matcher gives up on endless backtracking and on a full stack', () => {
  expect(inKernel(compilePattern(/(?:a+)+b|a/, []), [], 'a'.repeat(60))).toBeUndefined();
  expect(inKernel(compilePattern(/(?:ab)*a/, []), [], 'ab'.repeat(100))).toBe('199');
  expect(inKernel(compilePattern(/(?:ab)*a/, []), [], 'ab'.repeat(200))).toBeUndefined();
});
