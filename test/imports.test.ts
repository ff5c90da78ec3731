import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { folder } from './support/files';

const SCRIPT = fileURLToPath(new URL('../scripts/check-imports.mjs', import.meta.url));
const SOUND = {
  'packages/core/src/entries/row.ts': "import { a } from '../formats/json';\nimport { b } from './entry';",
  'packages/core/src/formats/json.test.ts': "import { a } from '../entries/row';",
  'packages/core/src/worker.ts': "import { a } from './summary/tally';",
  'packages/cli/src/run.ts': "import { a } from './commands/cat';",
  'packages/viewer/src/page/app.tsx': "import { a } from '../protocol';",
};

function check(files) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [SCRIPT, folder(files)], { encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

test('imports that point one way pass in silence', () => {
  expect(check(SOUND)).toEqual({ status: 0, output: '' });
});

test.each([
  ['core/src/formats/a.ts', "import type {\n  Row,\n} from '../entries/row';", '"formats" must not import "entries"'],
  ['core/src/formats/records/a.ts', "export * from '../../timeline/probe';", '"formats" must not import "timeline"'],
  ['core/src/scan/a.ts', "await import('../summary/tally');", '"scan" must not import "summary"'],
  ['core/src/errors.ts', "import './index';", '"errors" must not import "index"'],
  ['core/src/utils/a.ts', '', '"utils" is not among the layers'],
  ['cli/src/output/a.ts', "import { a } from '../commands/cat';", '"output" must not import "commands"'],
])('%s with %j fails', (file, text, fault) => {
  expect(check({ ...SOUND, [`packages/${file}`]: text })).toEqual({
    status: 1,
    output: expect.stringContaining(`packages/${file}: ${fault}`),
  });
});

const inScan = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`packages/core/src/scan/${name}`, text]));

test.each([
  [{ 'a.ts': "import './a';" }, 'a.ts → scan/a.ts'],
  [{ 'a.ts': "import { b } from './b';", 'b.ts': "import type { A } from './a.js';" }, 'a.ts → scan/b.ts → scan/a.ts'],
  [
    { 'a.ts': "import './b';", 'b/index.ts': "export * from './c';", 'b/c.ts': "await import('../a');" },
    'a.ts → scan/b/index.ts → scan/b/c.ts → scan/a.ts',
  ],
])('the circle in %j fails, and is spelled out', (files, circle) => {
  expect(check({ ...SOUND, ...inScan(files) })).toEqual({
    status: 1,
    output: `packages/core/src/scan/a.ts: it imports itself (scan/${circle}).\n`,
  });
});

test('two ways to the same file are no circle', () => {
  const files = { 'a.ts': "import './b';\nimport './c';", 'b.ts': "import './c';", 'c.ts': '' };
  expect(check({ ...SOUND, ...inScan(files) })).toEqual({ status: 0, output: '' });
});
