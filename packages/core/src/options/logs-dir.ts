import { type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { GetLogsError, invalidOption, systemCode, unreadable } from '../errors';
import { checkOption, toPath } from './check';

/** The absolute path. */
export function resolveLogsDir(logsDir: string | URL): string {
  checkOption('logsDir', logsDir);
  return resolve(toPath(logsDir, 'logsDir'));
}

export function checkDirectory(path: string): void {
  let stats: Stats | undefined;
  try {
    stats = statSync(path);
  } catch (error) {
    if (systemCode(error) !== 'ENOENT') throw unreadable(path, error);
  }
  if (stats?.isDirectory()) return;
  const { code, message } = invalidOption(
    'logsDir',
    path,
    stats ? 'a directory, not a file' : 'a directory that exists',
  );
  throw new GetLogsError(code, message, { file: path });
}
