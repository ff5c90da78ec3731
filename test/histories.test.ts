// No line is lost: random histories of writing and rotation, against every way of reading.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { QUIRKS, withStepsAtCalls } from './histories/injector';
import { CHANGES, CHOICES, type Style } from './histories/model';
import { type History, play } from './histories/play';
import { WAYS } from './histories/readers';
import { realFs } from './histories/spies';
import { folder, numbered, range } from './support/files';
import { logsOf } from './support/library';

vi.mock('node:fs', async () => (await import('./histories/spies')).withSpies());

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1);
const HISTORIES = 30 * ROUNDS;
const MOST_WITH_REPEATS = 0.1;

const between = (min: number, max: number) => fc.integer({ min, max });
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
/** The first choice is the plainest: it is twice as likely, and shrinking moves towards it. */
const oneOf = (choices: string[]) => fc.constantFrom(choices[0], ...choices);

const style = fc.record(Object.fromEntries(Object.entries(CHOICES).map(([key, choices]) => [key, oneOf(choices)])));
const change = fc.record({
  kind: oneOf(['append', 'append', 'rotate', 'rotate', ...CHANGES]),
  series: fc.constantFrom(0, 0, 0, 0, 1, 1, 2),
  size: between(1, 6),
});
const round = fc.record({
  changes: fc.array(change, { maxLength: 7, size: 'max' }),
  ahead: maybe(between(0, 12)),
  during: maybe(fc.record({ at: between(0, 30), gap: between(1, 8), burst: between(1, 10) })),
  most: maybe(between(1, 5)),
});
const histories = fc.record({
  styles: fc.array(style, { minLength: 1, maxLength: 3 }),
  errorsOnly: fc.constantFrom(false, false, true),
  rounds: fc.array(round, { minLength: 1, maxLength: 8, size: 'max' }),
}) as fc.Arbitrary<History>;

test.each(Object.keys(WAYS))(
  '%s gives every line, in order, and twice only after a warning',
  async (name) => {
    let withRepeats = 0;
    const property = fc.asyncProperty(histories, async (history) => {
      if ((await play(WAYS[name], history)).hasRepeats) withRepeats++;
    });
    const seed = Number(process.env.FUZZ_SEED ?? 1) + Object.keys(WAYS).indexOf(name);
    const { failed, errorInstance, numRuns } = await fc.check(property, { seed, numRuns: HISTORIES });
    if (failed) throw new Error(`history ${numRuns}, shrunk: ${(errorInstance as Error).message}`);
    expect(withRepeats / HISTORIES).toBeLessThanOrEqual(MOST_WITH_REPEATS);
  },
  120_000 * ROUNDS,
);

describe.each([['nothing is amiss', []], ...QUIRKS.map((quirk) => [quirk, [quirk]]), ['all three hold', QUIRKS]])(
  'on Windows, where %s',
  (_, quirks: string[]) => {
    const plain = Object.fromEntries(Object.entries(CHOICES).map(([key, [first]]) => [key, first])) as Style;
    const changes = (...kinds: string[]) =>
      kinds.flatMap((kind) => [0, 1].map((series) => ({ kind, series, size: 2 })));
    const rounds = [
      { changes: changes('append', 'rotate', 'append'), most: 3 },
      { changes: changes('append', 'rotate', 'append'), most: 2 },
      { changes: changes('append', 'rotate', 'append', 'rotate', 'append') },
    ];

    test.each(Object.keys(WAYS))('%s gives each line once through rotations', async (name) => {
      // Files that begin alike and have no times leave the most to ids and creation times.
      for (const variant of [{}, { scheme: 'copytruncate' }, { format: 'untimed', banner: 'long' }]) {
        const styles = [{ ...plain, ...variant }, plain];
        const result = await play(WAYS[name], { styles, errorsOnly: false, rounds }, quirks);
        expect(result, JSON.stringify(variant)).toEqual({ hasRepeats: false, warnings: [] });
      }
    });
  },
);

test('an archive that is filled between any two calls is never taken for a plain file', async () => {
  const archive = gzipSync(numbered(1, 50));
  for (let moment = 0, hasMore = true; hasMore; moment++) {
    const dir = folder({ 'app.log.1.gz': '', 'app.log': numbered(51, 60) });
    const fill = () => realFs.writeFileSync(join(dir, 'app.log.1.gz'), archive);
    const { seqs: readSeqs, warnings } = logsOf(dir);
    const { result: seqs, wasInTime } = await withStepsAtCalls(dir, [[moment, fill]], readSeqs);
    hasMore = wasInTime;
    expect([seqs, warnings]).toEqual([range(moment === 0 || seqs.length > 10 ? 1 : 51, 60), []]);
  }
});
