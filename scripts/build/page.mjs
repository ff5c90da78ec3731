import { build } from 'esbuild';
import { root } from './paths.mjs';

/** The viewer's script and style. Returns the paths of the files that went in. */
export async function buildPage() {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['packages/viewer/src/page/main.tsx'],
    outfile: 'dist/viewer-page.js',
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2023',
    // The page takes a few plain functions from files that also hold code for Node, which is shaken out.
    plugins: [
      {
        name: 'no-node',
        setup: (builder) => builder.onResolve({ filter: /^node:/ }, () => ({ external: true, sideEffects: false })),
      },
    ],
    legalComments: 'none',
    metafile: true,
  });
  const { imports, inputs } = metafile.outputs['dist/viewer-page.js'];
  if (imports.length > 0) throw new Error(`The page needs ${imports[0].path}, which a browser lacks.`);
  return Object.keys(inputs);
}
