// Where settings files are, and where the paths in them lead.

import { lstatSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { builtinModule, nearestName } from '@get-logs/core/internal';

const PROJECT_FILE = '.get-logs.json';

/** The user's file and then the project's, where they exist. */
export function findSettingsFiles(): string[] {
  const ofUser = join(configurationFolder(), 'get-logs', 'config.json');
  return [exists(ofUser) ? ofUser : undefined, findProjectFile()].filter((path) => path !== undefined);
}

function findProjectFile(): string | undefined {
  for (let folder = workingDirectory(); folder !== undefined; folder = parentOf(folder)) {
    const path = join(folder, PROJECT_FILE);
    if (exists(path)) return path;
  }
  return undefined;
}

/** No shell sees a path in a file, so `~` is expanded here. */
export function resolveFrom(file: string, path: string): string {
  return /^~(?:$|[/\\])/.test(path) ? join(homeFolder(), path.slice(1)) : resolve(dirname(file), path);
}

/** The path itself if it is a directory, or else one that differs from it by slips in its names. */
export function nearestDirectory(path: string): string | undefined {
  if (isDirectory(path)) return path;
  const above = parentOf(path);
  const parent = above && nearestDirectory(above);
  if (parent === undefined) return undefined;
  const names = foldersIn(parent);
  const name = names.includes(basename(path)) ? basename(path) : nearestName(basename(path), names);
  return name && join(parent, name);
}

function configurationFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  if (XDG_CONFIG_HOME && isAbsolute(XDG_CONFIG_HOME)) return XDG_CONFIG_HOME;
  return (process.platform === 'win32' && APPDATA) || join(homeFolder(), '.config');
}

/** The variable spares loading node:os at every start. A container's user may have no home at all. */
function homeFolder(): string {
  return process.env.HOME || orElse('/', () => builtinModule('node:os').homedir());
}

function parentOf(path: string): string | undefined {
  return dirname(path) === path ? undefined : dirname(path);
}

/** Undefined if it has been removed. */
function workingDirectory(): string | undefined {
  return orElse(undefined, () => process.cwd());
}

/** A broken link exists, so that it is reported and not passed over. */
function exists(path: string): boolean {
  return orElse(false, () => lstatSync(path, { throwIfNoEntry: false }) !== undefined);
}

function isDirectory(path: string): boolean {
  return orElse(false, () => statSync(path).isDirectory());
}

function foldersIn(path: string): string[] {
  return orElse([], () => readdirSync(path).filter((name) => isDirectory(join(path, name))));
}

function orElse<Value>(fallback: Value, attempt: () => Value): Value {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
