import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** What a test imports in order to draw random cases, start a process, or drive the whole browser. */
const SLOW_IMPORT = /from '(?:node:child_process|.*\/support\/(?:random|command|browser))'/;

/** The tests beside the source that do none of these. */
function unitTests() {
  return readdirSync(`${root}packages`)
    .map((name) => `packages/${name}/src`)
    .flatMap((folder) => readdirSync(root + folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith('.test.ts') && !SLOW_IMPORT.test(readFileSync(root + path, 'utf8')));
}

export default ({ mode }) => ({
  root,
  cacheDir: 'test/node_modules/.vite',
  // Tests of the source take the kernel and the worker from the build.
  define: { ASSET_DIRECTORY: JSON.stringify(`${root}dist`) },
  test: {
    globals: true,
    include: mode === 'quick' ? unitTests() : ['packages/*/src/**/*.test.ts', 'test/*.test.ts'],
    // Many tests wait for other processes, so no core needs to be left free.
    maxWorkers: availableParallelism() + 1,
    env: { TZ: 'UTC', GET_LOGS_NO_CONFIG: '1' },
    testTimeout: 120_000 * Number(process.env.FUZZ_ROUNDS ?? 1),
    hookTimeout: 600_000,
  },
});
