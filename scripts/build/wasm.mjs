import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import { inRoot, root } from './paths.mjs';

/** The modules that hold each decoder, as Base64. */
export const DECODERS = {
  'zstd.wasm': 'packages/core/node_modules/zstddec/dist/zstddec-stream.mjs',
  'xz.wasm': 'packages/core/node_modules/xz-decompress/dist/package/xz-decompress.js',
};

export async function buildKernel() {
  const { error, stderr } = await asc.main([
    ...['packages/core/kernel/index.ts', '--baseDir', root, '--outFile', 'dist/kernel.wasm'],
    ...['--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--noAssert', '-O3'],
  ]);
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
}

/** The packages' own wrappers start asynchronously, so only their decoders are taken. */
export function copyDecoders() {
  for (const [name, module] of Object.entries(DECODERS)) {
    const [base64] = /AGFzbQ[\w+/=]+/.exec(readFileSync(inRoot(module), 'utf8'));
    writeFileSync(inRoot(`dist/${name}`), Buffer.from(base64, 'base64'));
  }
}
