import type { ChildProcess, StdioOptions } from 'node:child_process';
import { builtinModule, messageOf } from '@get-logs/core/internal';
import { LAST_COMMAND_MS } from '../interruption';
import type { BatchFile } from './batch-file';

/** Linux opens a file anew under these names, and `wc -c` only asks for its size. Its position would show nothing. */
const NEEDS_PIPE = /\/dev\/stdin|\/(?:dev|proc\/self)\/fd\/0|(?<!\| *)\bwc +(?:-c|--bytes)\b/;
/** Gives the command in $0 a pipe instead, and counts on descriptor 3 what it leaves there. */
const THROUGH_PIPE = 'cat | { /bin/sh -c "$0" 3>&-; status=$?; wc -c >&3; exit $status; }';
const HAS_GROUPS = process.platform !== 'win32';

/**
 * Runs a shell command on a batch. Returns what went wrong, or undefined if it read all of the batch and exited 0.
 * It has its own process group, so that Ctrl-C does not stop it halfway. After `stop`, it has a little time to finish.
 */
export function runCommand(command: string, batch: BatchFile, stop: AbortSignal): Promise<string | undefined> {
  const { spawn } = builtinModule('node:child_process');
  const needsPipe = process.platform === 'linux' && NEEDS_PIPE.test(command);
  const stdio: StdioOptions = [batch.input, 'inherit', 'inherit'];
  return new Promise<string | undefined>((resolve, reject) => {
    const child = needsPipe
      ? spawn('/bin/sh', ['-c', THROUGH_PIPE, command], { stdio: [...stdio, 'pipe'], detached: true })
      : spawn(command, { shell: true, stdio, detached: HAS_GROUPS });
    let leftInPipe = '';
    let timer: NodeJS.Timeout | undefined;
    const onStop = (): void => {
      timer = setTimeout(killAll, LAST_COMMAND_MS, child);
    };
    stop.addEventListener('abort', onStop);
    child.on('error', reject).on('close', (status, signal) => {
      stop.removeEventListener('abort', onStop);
      clearTimeout(timer);
      if (status !== 0) resolve(describeEnd(status, signal));
      else resolve(describeUnread(batch.countUnread() + Number(leftInPipe), batch.size));
    });
    child.stdio?.[3]?.on('data', (text) => {
      leftInPipe += text;
    });
  }).catch((error) => `could not be started (${messageOf(error)})`);
}

/** A signal that can be caught could end the first part of a pipeline, and leave the next with half an entry. */
function killAll(child: ChildProcess): void {
  try {
    if (child.pid) process.kill(HAS_GROUPS ? -child.pid : child.pid, 'SIGKILL');
  } catch {
    // It has just ended.
  }
}

function describeEnd(status: number | null, signal: string | null): string {
  if (status === null) return `was killed by ${signal}`;
  if (status === 126) return 'could not be executed (status 126)';
  if (status === 127) return 'was not found (status 127)';
  const [name] =
    Object.entries(builtinModule('node:os').constants.signals).find(([, code]) => code === status - 128) ?? [];
  return `exited with status ${status}${name ? `, as after ${name}` : ''}`;
}

function describeUnread(unread: number, size: number): string | undefined {
  if (unread === 0) return undefined;
  if (unread < size) return `exited 0, but read only ${size - unread} of the batch's ${size} bytes`;
  return 'exited 0 without reading its standard input (before a program that reopens or maps its input, put "cat |")';
}
