// The mock of `node:fs`. It is apart from the injector, since what a mock's factory imports gets no mock.
import { createRequire } from 'node:module';

/** The file system without the mock. */
export const realFs: typeof import('node:fs') = createRequire(import.meta.url)('node:fs');

export const CALLS = ['statSync', 'lstatSync', 'fstatSync', 'readdirSync', 'openSync', 'readSync'];

export function withSpies() {
  const fs = { ...realFs, ...Object.fromEntries(CALLS.map((name) => [name, vi.fn(realFs[name])])) };
  return { ...fs, default: fs };
}
