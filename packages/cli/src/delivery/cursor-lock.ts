import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { builtinModule, systemCode } from '@get-logs/core/internal';
import { CursorFile } from '../cursor-file';
import { Failure } from '../failure';

/**
 * Opens a cursor file for this process alone. The lock is a name among Linux's abstract sockets, which the kernel frees
 * however the process ends. Where there are none, two runs at once may repeat entries, but lose none.
 */
export async function lockCursorFile(given: string): Promise<CursorFile> {
  const { path } = new CursorFile(given);
  if (process.platform === 'linux' && (await isTaken(lockNameOf(path))))
    throw new Failure(`Another get-logs is delivering with --cursor-file ${given}. Give each job its own file.`);
  // The last holder may have moved the cursor just before it ended.
  return new CursorFile(given);
}

function lockNameOf(path: string): string {
  const { dev, ino } = statSync(dirname(path), { bigint: true });
  const hash = builtinModule('node:crypto').createHash('sha256');
  // Versions of Node differ in how they pad a shorter name.
  return `\0get-logs-${hash.update(`${dev} ${ino} ${basename(path)}`).digest('hex')}`.padEnd(108, '-');
}

function isTaken(name: string): Promise<boolean> {
  return new Promise((resolve) => {
    builtinModule('node:net')
      .createServer((socket) => socket.destroy())
      .on('error', (error) => resolve(systemCode(error) === 'EADDRINUSE'))
      .listen(name, () => resolve(false))
      .unref();
  });
}
