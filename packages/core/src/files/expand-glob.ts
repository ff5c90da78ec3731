import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { compareText } from '../text';
import type { Warn } from '../warnings';
import { translateGlob } from './name-format';
import { walk } from './walk';

const WILDCARD = /[*?[{]/;

/** The paths that a shell would put in place of a glob. None if it is no glob, or if a file has that very name. */
export function expandGlob(glob: string, warn: Warn): string[] {
  if (!WILDCARD.test(glob) || existsSync(glob)) return [];
  const segments = (process.platform === 'win32' ? glob.replaceAll('\\', '/') : glob).split('/');
  if (segments.at(-1) === '**') segments.push('*');
  let paths = [''];
  for (const [index, segment] of segments.entries()) {
    const slash = index < segments.length - 1 ? '/' : '';
    paths = paths.flatMap((folder) =>
      segment === '**' ? foldersBelow(folder, warn) : namesIn(folder, segment).map((name) => folder + name + slash),
    );
  }
  // `**` has found the files of each folder already, so the folder itself would repeat them.
  const takesFolders = !segments.includes('**') || glob.endsWith('/');
  const isWanted = (path: string): boolean => existsSync(path) && (takesFolders || !lstatSync(path).isDirectory());
  return [...new Set(paths)].filter(isWanted).sort(compareText);
}

function namesIn(folder: string, segment: string): string[] {
  if (!WILDCARD.test(segment) || existsSync(folder + segment)) return [segment];
  if (!existsSync(`${folder}.`)) return [];
  const pattern = new RegExp(`^${translateGlob(segment)}$`, 's');
  return readdirSync(`${folder}.`).filter((name) => pattern.test(name) && (name[0] !== '.' || segment[0] === '.'));
}

function foldersBelow(folder: string, warn: Warn): string[] {
  if (!existsSync(`${folder}.`)) return [];
  const { names } = walk(`${folder}.`, Infinity, warn);
  return [...new Set([folder, ...names.map((name) => folder + name.slice(0, name.lastIndexOf('/') + 1))])];
}
