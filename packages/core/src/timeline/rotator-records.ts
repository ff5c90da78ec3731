// The files in which rotators keep track of their logs. They can have any name, so they are known by their content.

import { basename } from 'node:path';
import type { LogFile } from '../files/log-file';
import { parseName } from '../files/names';
import { headOf } from '../identity/log-source';

/** The audit file of file-stream-rotator, and so of winston-daily-rotate-file. */
const AUDIT_FILE = /^\s*\{\s*"keep"\s*:\s*\{[^{}]*\}\s*,\s*"(?:auditLog|files)"\s*:/;
const LOGROTATE_STATE = /^logrotate state -- version \d/;

/** Whether a file is worth opening for this question alone. */
export function mayBeRotatorRecord({ name }: LogFile): boolean {
  return /audit\.json$/i.test(name.text);
}

export function isRotatorRecord(file: LogFile): boolean {
  const head = headOf(file)?.text ?? '';
  return AUDIT_FILE.test(head) || LOGROTATE_STATE.test(head) || isHistoryList(file, head);
}

/** rotating-file-stream lists the rotated forms of `app.log` in `app.log.txt`. */
function isHistoryList({ name }: LogFile, head: string): boolean {
  if (!name.text.endsWith('.txt')) return false;
  const [firstLine] = Buffer.from(head, 'latin1').toString().split(/\r?\n/);
  return `${parseName(basename(firstLine)).live}.txt` === basename(name.text);
}
