// Checks that imports point one way. Usage: check-imports.mjs [ROOT]
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folders and root files of each package. Each may import only itself and those before it. */
const LAYERS = {
  'packages/core/src': [
    'text',
    'hash',
    'errors',
    'warnings',
    'assets',
    'builtin-module',
    'time-slicer',
    'time',
    'options',
    'bytes',
    'lines',
    'files',
    'formats',
    'entries',
    'kernel',
    'filter',
    'identity',
    'timeline',
    'scan',
    'summary',
    'query',
    'follow',
    'browsing',
    'paging',
    'api',
    'index',
    'internal',
    'worker',
  ],
  'packages/cli/src': [
    'failure',
    'arguments',
    'output',
    'cursor-file',
    'help',
    'heap',
    'interruption',
    'delivery',
    'browser',
    'default-command',
    'commands',
    'run',
    'load-bundle',
    'main',
  ],
};
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?(?:\/[^'"]*)?)['"]/g;

const root = process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url));
const faults = Object.entries(LAYERS).flatMap(([folder, layers]) =>
  sourcesIn(folder).flatMap((file) => faultsOf(folder, file, layers)),
);
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;

function sourcesIn(folder) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .map((name) => name.replaceAll(sep, '/'))
    .sort();
}

function faultsOf(folder, file, layers) {
  const unknown = (layer) => `${folder}/${file}: "${layer}" is not among the layers in scripts/check-imports.mjs.`;
  const own = layerOf(file);
  if (!layers.includes(own)) return [unknown(own)];
  return [...readFileSync(join(root, folder, file), 'utf8').matchAll(RELATIVE_IMPORT)].flatMap(([, path]) => {
    const other = layerOf(posix.join(posix.dirname(file), path));
    if (!layers.includes(other)) return [unknown(other)];
    const pointsUp = layers.indexOf(other) > layers.indexOf(own);
    return pointsUp ? [`${folder}/${file}: "${own}" must not import "${other}" (${path}).`] : [];
  });
}

function layerOf(path) {
  return path.split('/')[0].replace(/\.[jt]s$/, '');
}
