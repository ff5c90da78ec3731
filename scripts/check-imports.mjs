// Checks that imports point one way, between folders and between files. Usage: check-imports.mjs [ROOT]
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folders and root files of each package. Each may import only itself and those before it. */
const LAYERS = {
  'packages/core/src': [
    'text',
    'remembered',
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
  'packages/viewer/src': ['protocol', 'server', 'page', 'index', 'serve', 'worker'],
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
const faults = Object.entries(LAYERS).flatMap(([folder, layers]) => {
  const imports = new Map(sourcesIn(folder).map((file) => [file, importsOf(folder, file)]));
  return [
    ...[...imports].flatMap(([file, paths]) => layerFaults(folder, file, paths, layers)),
    ...circlesIn(imports).map((circle) => `${folder}/${circle[0]}: it imports itself (${circle.join(' → ')}).`),
  ];
});
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;

function sourcesIn(folder) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
    .map((name) => name.replaceAll(sep, '/'))
    .sort();
}

/** Imports of types count too: a reader has to follow them all the same. */
function importsOf(folder, file) {
  return [...readFileSync(join(root, folder, file), 'utf8').matchAll(RELATIVE_IMPORT)].map(([, path]) => path);
}

function layerFaults(folder, file, paths, layers) {
  const unknown = (layer) => `${folder}/${file}: "${layer}" is not among the layers in scripts/check-imports.mjs.`;
  const own = layerOf(file);
  if (!layers.includes(own)) return [unknown(own)];
  return paths.flatMap((path) => {
    const other = layerOf(posix.join(posix.dirname(file), path));
    if (!layers.includes(other)) return [unknown(other)];
    const pointsUp = layers.indexOf(other) > layers.indexOf(own);
    return pointsUp ? [`${folder}/${file}: "${own}" must not import "${other}" (${path}).`] : [];
  });
}

function layerOf(path) {
  return path.split('/')[0].replace(/\.[jt]sx?$/, '');
}

/** One circle for each import that leads back to a file on the way to it. Each starts and ends with that file. */
function circlesIn(imports) {
  const circles = [];
  const done = new Set();
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file]);
    else if (!done.has(file)) {
      const targets = new Set(imports.get(file).flatMap((path) => resolve(file, path, imports) ?? []));
      for (const target of targets) visit(target, [...way, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

/** The source file that an import names, if it is one. */
function resolve(file, path, sources) {
  const stem = posix.join(posix.dirname(file), path).replace(/\.[jt]s$/, '');
  return [`${stem}.ts`, `${stem}.tsx`, posix.join(stem, 'index.ts')].find((name) => sources.has(name));
}
