import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from './paths.mjs';
import { DECODERS } from './wasm.mjs';

/** The dependencies are bundled, so their licences must travel with the bundles. */
export function writeNotices(inputs) {
  const folders = new Set(
    [...inputs, ...Object.values(DECODERS)]
      .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
      .map(inRoot),
  );
  const notices = [...folders].map((folder) => {
    const { name, version, license, main } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
    // A package without a licence file credits its authors in a comment at the top of its code.
    const text = file
      ? readFileSync(join(folder, file), 'utf8')
      : (main && /^\/\*!.*?\*\//s.exec(readFileSync(join(folder, main), 'utf8'))?.[0]) || '';
    return `${name} ${version} (${license})\n\n${text.trim()}\n`;
  });
  writeFileSync(inRoot('dist/THIRD-PARTY-LICENSES.txt'), notices.sort().join(`\n${'-'.repeat(80)}\n\n`));
}
