import { close, createReadStream, fstat, open, type Stats } from 'node:fs';
import type { Readable } from 'node:stream';
import { builtinModule } from '../builtin-module';
import { unreadable } from '../errors';
import { AsyncFileSource } from './async-file-source';
import { nameOf } from './file-source';
import { StreamSource } from './stream-source';

/** Opens a path or descriptor without blocking: a regular file for reading anywhere, anything else as a stream. */
export async function openAsync(
  file: string | number,
  closesDescriptor: boolean,
  pagesAhead: number,
): Promise<AsyncFileSource | StreamSource> {
  const name = nameOf(file);
  if (file === 0) return new StreamSource(process.stdin, name, closesDescriptor);
  const owned = typeof file === 'string' || closesDescriptor;
  let fd: number | undefined;
  try {
    const opened = typeof file === 'number' ? file : await viaCallback<number>((done) => open(file, 'r', done));
    fd = opened;
    const stats = await viaCallback<Stats>((done) => fstat(opened, done));
    if (stats.isFile()) return new AsyncFileSource({ fd, name, size: stats.size, owned }, pagesAhead);
    return new StreamSource(streamOf(fd, stats, owned), name, owned);
  } catch (error) {
    if (typeof file === 'string' && fd !== undefined) close(fd, () => {});
    throw unreadable(name, error);
  }
}

// A read of a silent pipe through `fs` cannot be cancelled, and would keep the process alive.
function streamOf(fd: number, stats: Stats, owned: boolean): Readable {
  if (!owned || !stats.isFIFO()) return createReadStream('', { fd, autoClose: owned });
  const { Socket } = builtinModule('node:net');
  return new Socket({ fd, readable: true, writable: false });
}

function viaCallback<Result>(call: (done: (error: Error | null, result: Result) => void) => void): Promise<Result> {
  return new Promise((resolve, reject) => call((error, result) => (error ? reject(error) : resolve(result))));
}
