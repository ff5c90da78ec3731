import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { run } from './run';

export interface Bundle {
  run: typeof run;
  script: Script;
  source: Buffer;
}

/** The build stores V8's compiled form of the bundle under this name, for the engine that built it. */
function cachePath(folder: string): string {
  return join(folder, `command-${process.versions.v8}-${process.arch}.cache`);
}

/** Loads the command as `require` would, but without compiling it again, which would take longer than `tail` does. */
export function loadBundle(folder: string, load: NodeJS.Require): Bundle {
  const filename = join(folder, 'command.cjs');
  const source = readFileSync(filename);
  const wrapped = `(function (module, require, __filename, __dirname) {${source}\n})`;
  const script = new Script(wrapped, { filename, cachedData: readCache(folder, source) });
  const module = { exports: {} as Pick<Bundle, 'run'> };
  // Each of the bundled files asks for its own imports, and `require` is slow even for what it has loaded.
  const loaded: Record<string, unknown> = {};
  script.runInThisContext()(module, (name: string) => (loaded[name] ??= load(name)), filename, folder);
  return { run: module.exports.run, script, source };
}

/**
 * V8 checks only the length of the source, and crashes on damaged code. So the cache holds the code twice, and then the
 * source: to compare bytes takes less time than to load a module that has a checksum.
 */
export function writeCache(folder: string, { script, source }: Bundle): void {
  const code = script.createCachedData();
  writeFileSync(cachePath(folder), Buffer.concat([code, code, source]));
}

/** Undefined if the cache is missing, damaged, or made from another source. */
function readCache(folder: string, source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(cachePath(folder));
    const code = cache.subarray(0, (cache.length - source.length) / 2);
    const copy = cache.subarray(code.length, 2 * code.length);
    return code.equals(copy) && source.equals(cache.subarray(2 * code.length)) ? code : undefined;
  } catch {
    return undefined;
  }
}
