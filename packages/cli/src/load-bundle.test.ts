import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const DIST = fileURLToPath(new URL('../../../dist', import.meta.url));

/** Prints whether V8 rejected the cache, or `undefined` if it was given none, and then the version. */
function startFrom(dist) {
  // The test's own process has other flags.
  const program = `
    const vm = require('node:vm');
    const { Script } = vm;
    vm.Script = function (...parameters) {
      const script = new Script(...parameters);
      console.log(script.cachedDataRejected);
      return script;
    };
    process.argv[2] = '--version';
    require(${JSON.stringify(`${dist}/cli.cjs`)});`;
  return execFileSync(process.execPath, ['-'], { input: program, encoding: 'utf8' });
}

function copyOfDist(ending, change) {
  const dist = mkdtempSync(join(tmpdir(), 'get-logs-test-'));
  onTestFinished(() => rmSync(dist, { recursive: true }));
  cpSync(DIST, dist, { recursive: true });
  for (const name of readdirSync(dist).filter((name) => name.endsWith(ending)))
    writeFileSync(join(dist, name), change(readFileSync(join(dist, name))));
  return dist;
}

test('a new process accepts the code cache that the build made, wherever it is copied', () => {
  expect(startFrom(copyOfDist('.cache', (bytes) => bytes))).toMatch(/^false\n/);
});

test('a change to the bundle that keeps its length takes effect', () => {
  const version = startFrom(DIST).split('\n')[1];
  const patched = 'x'.repeat(version.length);
  const dist = copyOfDist('command.cjs', (bytes) => String(bytes).replaceAll(`"${version}"`, `"${patched}"`));
  expect(startFrom(dist)).toBe(`undefined\n${patched}\n`);
});

const withBitFlipped = (bytes, at) => bytes.fill(bytes[at] ^ 1, at, at + 1);

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -2)],
  ['overwritten in its source', (bytes) => bytes.fill(0xff, 1000, 9000)],
  ['wrong in one bit of its code', (bytes) => withBitFlipped(bytes, bytes.length >> 1)],
  ['wrong in its last bit', (bytes) => withBitFlipped(bytes, bytes.length - 1)],
])('a cache that is %s is ignored', (_, damage) => {
  expect(startFrom(copyOfDist('.cache', damage))).toMatch(/^undefined\n\d+\.\d+/);
});

test('the bundle is ASCII, which is read and held at half the cost', () => {
  expect(readFileSync(`${DIST}/command.cjs`, 'utf8').match(/.{0,40}[^\0-\x7f]/)?.[0]).toBeUndefined();
});
