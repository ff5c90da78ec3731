import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { buildPage } from './page.mjs';
import { inRoot, root } from './paths.mjs';

const { version } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));

/** Leaves what an import names in a bundle of its own, which only the commands that need it load. */
const separate = (filter, path) => ({
  name: path,
  setup: (builder) => builder.onResolve({ filter }, () => ({ path, external: true })),
});
const SEPARATE_FROM_COMMAND = [separate(/^\.\/help$/, './help.cjs'), separate(/^@get-logs\/viewer/, './serve.cjs')];

/** For bundles that are read at every start. Names stay, for the sake of stack traces. */
const compact = { minifyWhitespace: true, lineLimit: 200 };

/** Returns the paths of every file that went in. CommonJS starts faster, and both module systems can load it. */
export async function buildBundles() {
  const inputs = [
    await bundle('packages/core/src/index.ts', 'index.cjs', {
      footer: { js: 'module.exports = Object.assign(GetLogs, module.exports, { default: GetLogs });' },
    }),
    await bundle('packages/core/src/worker.ts', 'worker.cjs', compact),
    await bundle('packages/cli/src/help.ts', 'help.cjs', {
      define: { 'import.meta.url': 'moduleUrl' },
      banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
    }),
    await bundle('packages/cli/src/run.ts', 'command.cjs', { ...compact, plugins: SEPARATE_FROM_COMMAND }),
    await bundle('packages/viewer/src/index.ts', 'viewer.cjs', {}),
    await bundle('packages/viewer/src/serve.ts', 'serve.cjs', compact),
    await bundle('packages/viewer/src/worker.ts', 'viewer-worker.cjs', compact),
    await buildPage(),
    await bundle('packages/cli/src/main.ts', 'cli.cjs', { banner: { js: '#!/usr/bin/env node' } }),
  ];
  chmodSync(inRoot('dist/cli.cjs'), 0o755);

  const names = Object.keys(createRequire(import.meta.url)(inRoot('dist/index.cjs'))).filter(
    (name) => name !== 'default',
  );
  writeFileSync(
    inRoot('dist/index.mjs'),
    `import api from './index.cjs';\n\nexport const { ${names.join(', ')} } = api;\nexport default api;\n`,
  );
  writeFileSync(inRoot('dist/viewer.mjs'), `import api from './viewer.cjs';\n\nexport const { createViewer } = api;\n`);
  return inputs.flat();
}

async function bundle(entry, output, options) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: `dist/${output}`,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    supported: { 'dynamic-import': false },
    define: { ASSET_DIRECTORY: '__dirname', VERSION: JSON.stringify(version), 'import.meta.url': '__filename' },
    legalComments: 'none',
    metafile: true,
    ...options,
  });
  return Object.keys(metafile.inputs);
}
