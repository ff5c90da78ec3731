import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const DIST = fileURLToPath(new URL('../../../dist', import.meta.url));

test('a new process accepts the code cache that the build made', () => {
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
    require(${JSON.stringify(`${DIST}/cli.cjs`)});`;
  expect(execFileSync(process.execPath, ['-'], { input: program, encoding: 'utf8' })).toMatch(/^false\n/);
});

test('the bundle is ASCII, which is read and held at half the cost', () => {
  expect(readFileSync(`${DIST}/command.cjs`, 'utf8').match(/.{0,40}[^\0-\x7f]/)?.[0]).toBeUndefined();
});
