import { createWriteStream, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Copies standard input to a file without a name, which can be read in both directions. Returns the path to read. */
export function spoolStandardInput(onError: (error: Error) => void): string {
  const folder = mkdtempSync(join(tmpdir(), 'get-logs-'));
  const path = join(folder, 'stdin');
  const fd = openSync(path, 'wx+', 0o600);
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // Only Linux can open such a file again, with a position of its own.
  const canUnlink = process.platform === 'linux';
  if (canUnlink) remove();
  else process.on('exit', remove);
  process.stdin.on('error', onError).pipe(createWriteStream('', { fd, autoClose: false }).on('error', onError));
  return canUnlink ? `/proc/self/fd/${fd}` : path;
}
