import { createWriteStream, mkdtempSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { builtinModule } from '@get-logs/core/internal';

/** Neither an archive nor UTF-16. */
const TEXT_START = /^(?!BZh\d|\(\xb5)[^\0-\x08\x1f\xfd-\xff]+$/;

/** Copies standard input to a file without a name, which can be read in both directions. Returns the path to read. */
export function spoolStandardInput(onError: (error: Error) => void): string {
  const folder = mkdtempSync(join(builtinModule('node:os').tmpdir(), 'get-logs-'));
  const path = join(folder, 'stdin');
  const fd = openSync(path, 'wx+', 0o600);
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // Only Linux can open such a file again, with a position of its own.
  const canUnlink = process.platform === 'linux';
  if (canUnlink) remove();
  else process.on('exit', remove);
  const file = createWriteStream('', { fd, autoClose: false }).on('error', onError);
  let isText: boolean | undefined;
  let endsLine = true;
  process.stdin.on('error', onError).pipe(file, { end: false });
  process.stdin.on('data', (bytes: Buffer) => {
    isText ??= TEXT_START.test(bytes.toString('latin1', 0, 4));
    endsLine = bytes.at(-1) === 10;
  });
  // Following would wait for ever for the end of the last line.
  process.stdin.on('end', () => file.end(isText && !endsLine ? '\n' : ''));
  return canUnlink ? `/proc/self/fd/${fd}` : path;
}
