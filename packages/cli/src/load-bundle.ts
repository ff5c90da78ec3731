import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { run } from './run';

export interface Bundle {
  run: typeof run;
  script: Script;
}

/** The build stores V8's compiled form of the bundle under this name, for the engine that built it. */
export function cachePath(folder: string): string {
  return join(folder, `command-${process.versions.v8}-${process.arch}.cache`);
}

/** Loads the command as `require` would, but without compiling it again, which would take longer than `tail` does. */
export function loadBundle(folder: string, load: NodeJS.Require): Bundle {
  const filename = join(folder, 'command.cjs');
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, { filename, cachedData: readCache(folder) });
  const module = { exports: {} as Pick<Bundle, 'run'> };
  // Each of the bundled files asks for its own imports, and `require` is slow even for what it has loaded.
  const loaded: Record<string, unknown> = {};
  script.runInThisContext()(module, (name: string) => (loaded[name] ??= load(name)), filename, folder);
  return { run: module.exports.run, script };
}

function readCache(folder: string): Buffer | undefined {
  try {
    return readFileSync(cachePath(folder));
  } catch {
    return undefined;
  }
}
