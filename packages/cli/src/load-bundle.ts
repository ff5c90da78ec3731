import { closeSync, fstatSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { run } from './run';

export interface Bundle {
  run: typeof run;
  script: Script;
}

const OPENING = '(function (module, require, __filename, __dirname) {';
const CLOSING = '\n})';
/** Fresh memory costs more than the reading does, so what is only compared goes through one small buffer. */
const COMPARED_AT_ONCE = 64 * 1024;

/** The build stores V8's compiled form of the bundle under this name, for the engine that built it. */
function cachePath(folder: string): string {
  return join(folder, `command-${process.versions.v8}-${process.arch}.cache`);
}

/** Loads the command as `require` would, but without compiling it again, which would take longer than `tail` does. */
export function loadBundle(folder: string, load: NodeJS.Require): Bundle {
  const filename = join(folder, 'command.cjs');
  const { source, cachedData } = readCache(cachePath(folder), filename) ?? { source: wrappedSource(filename) };
  const script = new Script(source, { filename, cachedData });
  const module = { exports: {} as Pick<Bundle, 'run'> };
  // Each of the bundled files asks for its own imports, and `require` is slow even for what it has loaded.
  const loaded: Record<string, unknown> = {};
  script.runInThisContext()(module, (name: string) => (loaded[name] ??= load(name)), filename, folder);
  return { run: module.exports.run, script };
}

function wrappedSource(filename: string): string {
  return OPENING + readFileSync(filename, 'utf8') + CLOSING;
}

/**
 * V8 checks only the length of the source, and crashes on damaged code. So the cache holds the source, and then the
 * code twice: to compare bytes takes less time than to load a module that has a checksum.
 */
export function writeCache(folder: string, { script }: Bundle): void {
  const code = script.createCachedData();
  const source = Buffer.from(wrappedSource(join(folder, 'command.cjs')));
  writeFileSync(cachePath(folder), Buffer.concat([source, code, code]));
}

/** Undefined if the cache is missing, damaged, or made from another source. */
function readCache(path: string, filename: string): { source: string; cachedData?: Buffer } | undefined {
  try {
    return withFile(path, (cache, cacheSize) =>
      withFile(filename, (bundle, bundleSize) => {
        const sourceSize = OPENING.length + bundleSize + CLOSING.length;
        const codeSize = (cacheSize - sourceSize) / 2;
        if (!Number.isInteger(codeSize) || codeSize <= 0) return undefined;
        // The code takes over the source's memory.
        const bytes = Buffer.allocUnsafeSlow(Math.max(sourceSize, codeSize));
        bytes.write(OPENING);
        if (readSync(bundle, bytes, OPENING.length, bundleSize, 0) !== bundleSize) return undefined;
        bytes.write(CLOSING, OPENING.length + bundleSize);
        if (!holdsAt(cache, 0, bytes.subarray(0, sourceSize))) return undefined;
        // The build writes only ASCII.
        const source = bytes.toString('latin1', 0, sourceSize);
        const cachedData = bytes.subarray(0, readSync(cache, bytes, 0, codeSize, sourceSize));
        const isIntact = cachedData.length === codeSize && holdsAt(cache, sourceSize + codeSize, cachedData);
        return isIntact ? { source, cachedData } : undefined;
      }),
    );
  } catch {
    return undefined;
  }
}

function withFile<Result>(path: string, use: (fd: number, size: number) => Result): Result {
  const fd = openSync(path, 'r');
  try {
    return use(fd, fstatSync(fd).size);
  } finally {
    closeSync(fd);
  }
}

function holdsAt(fd: number, position: number, expected: Buffer): boolean {
  const piece = Buffer.allocUnsafeSlow(COMPARED_AT_ONCE);
  for (let at = 0; at < expected.length; at += piece.length) {
    const length = Math.min(piece.length, expected.length - at);
    const count = readSync(fd, piece, 0, length, position + at);
    if (piece.compare(expected, at, at + length, 0, count) !== 0) return false;
  }
  return true;
}
