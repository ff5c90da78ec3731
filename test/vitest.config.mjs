import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

export default {
  root,
  cacheDir: 'test/node_modules/.vite',
  // Tests of the source take the kernel and the worker from the build.
  define: { ASSET_DIRECTORY: JSON.stringify(`${root}dist`) },
  test: {
    globals: true,
    include: ['packages/*/src/**/*.test.ts', 'test/*.test.ts'],
    // Many tests wait for other processes, so no core needs to be left free.
    maxWorkers: availableParallelism() + 1,
    env: { TZ: 'UTC' },
    testTimeout: 120_000 * Number(process.env.FUZZ_ROUNDS ?? 1),
    hookTimeout: 600_000,
  },
};
