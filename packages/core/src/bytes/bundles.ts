// A tar or a zip holds several files. It is refused, since read as text it would pass for one odd log.

import { GetLogsError } from '../errors';
import { nameOf } from './file-source';
import type { Peekable, Waiting } from './source';

const TAR_HEADER = 512;
const CHECKSUM = { start: 148, end: 156 };
/** A name, and the NULs that pad it. A pipe that starts otherwise is not kept waiting for a whole header. */
const TAR_START = /^[^\0\n]+\0{8}/;
const ZIP_START = /^PK(?:\x03\x04|\x05\x06|\x07\x08)/;
/** tar finds out the compression of a file, but not that of a pipe. */
const TAR_FLAGS: Record<string, string> = { gzip: '-xzf', bzip2: '-xjf', xz: '-xJf', zstd: '--zstd -xf' };

/** `compression` is what has been undone to give `content`. */
export function* refuseBundle(content: Peekable, file: string, compression?: string): Waiting<void> {
  const start = (): string => content.head.toString('latin1', 0, TAR_HEADER);
  const isUndecided = (): boolean =>
    content.head.length === 0 || (content.head.length < TAR_HEADER && TAR_START.test(start()));
  while (!content.ended && isUndecided()) yield* content.peekMore();

  const isPiped = file === nameOf(0);
  const refusal = (kind: string, advice: string): GetLogsError =>
    new GetLogsError('UNSUPPORTED_COMPRESSION', `${file} is a ${kind} archive, not a log. ${advice}`, { file });
  if (isTarHeader(content.head)) {
    const command = isPiped ? `tar ${TAR_FLAGS[compression ?? ''] ?? '-xf'} -` : `tar -xf ${shellWord(file)}`;
    throw refusal('tar', `Unpack it first: ${command}`);
  }
  if (!ZIP_START.test(start())) return;
  if (isPiped || compression) throw refusal('zip', 'Save it as logs.zip, and unpack it first: unzip logs.zip');
  throw refusal('zip', `Unpack it first: unzip ${shellWord(file)}`);
}

/** Every kind of tar has the checksum, while only some have a magic word. */
function isTarHeader(head: Buffer): boolean {
  if (head.length < TAR_HEADER) return false;
  const stated = /^ *([0-7]+)[\0 ]+$/.exec(head.toString('latin1', CHECKSUM.start, CHECKSUM.end))?.[1];
  if (stated === undefined) return false;
  const header = Buffer.from(head.subarray(0, TAR_HEADER)).fill(' ', CHECKSUM.start, CHECKSUM.end);
  return header.includes(0) && header.reduce((sum, byte) => sum + byte, 0) === Number.parseInt(stated, 8);
}

function shellWord(path: string): string {
  return /^[\w@%+=:,./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
