import { writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { inRoot } from './paths.mjs';

/** One declaration file from the source, and a face on it for each module system. */
export async function buildTypes() {
  const bundle = await rollup({
    input: inRoot('packages/core/src/index.ts'),
    external: /^node:/,
    plugins: [dts({ tsconfig: inRoot('packages/core/tsconfig.json') })],
  });
  // The CommonJS face can only alias what is exported without `type`.
  const code = (await bundle.generate({ format: 'es' })).output[0].code.replace(/^export type \{/m, 'export {');
  const names = [...code.matchAll(/^export \{(.*)\}/gm)].flatMap(([, list]) => list.match(/\w+/g));

  writeFileSync(
    inRoot('dist/api.d.cts'),
    `/// <reference types="node" />\n/// <reference lib="esnext.disposable" />\n${code}`,
  );
  writeFileSync(
    inRoot('dist/index.d.mts'),
    `export * from './api.cjs';\nexport { GetLogs as default } from './api.cjs';\n`,
  );
  await buildViewerTypes();
  const members = names.map((name) => `  export import ${name} = api.${name};\n`).join('');
  writeFileSync(
    inRoot('dist/index.d.cts'),
    `import api = require('./api.cjs');\n\ndeclare class GetLogs extends api.GetLogs {}\ndeclare namespace GetLogs {\n${members}}\nexport = GetLogs;\n`,
  );
}

/** They refer to the library's own types, rather than repeat them. */
async function buildViewerTypes() {
  const bundle = await rollup({
    input: inRoot('packages/viewer/src/index.ts'),
    external: /^(?:node:|@get-logs\/)/,
    plugins: [dts({ tsconfig: inRoot('packages/viewer/tsconfig.json') })],
  });
  const { code } = (await bundle.generate({ format: 'es', paths: { '@get-logs/core': './api.cjs' } })).output[0];
  writeFileSync(inRoot('dist/viewer.d.cts'), `/// <reference types="node" />\n${code}`);
  writeFileSync(inRoot('dist/viewer.d.mts'), `export * from './viewer.cjs';\n`);
}
