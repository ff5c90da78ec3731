import { GetLogsError } from '../errors';
import type { Warn } from '../warnings';
import type { AccessPoints } from './access-points';
import { ArchiveSource, type CreateDecompressor } from './archive-source';
import { refuseBundle } from './bundles';
import { createBunzip2 } from './bzip2/bunzip2';
import { createGunzip } from './gzip';
import { Rewindable } from './rewindable';
import { approach } from './slices';
import { type ByteSource, Peekable, type Waiting } from './source';
import { createUnxz } from './xz';
import { createUnzstd } from './zstd';

interface Compression {
  name: string;
  /** The first bytes, as Latin-1. A `?` is any byte. */
  magic: string;
  create?: CreateDecompressor;
  hasAccessPoints?: boolean;
}

const COMPRESSIONS: Compression[] = [
  { name: 'gzip', magic: '\x1f\x8b', create: createGunzip, hasAccessPoints: true },
  { name: 'zstd', magic: '\x28\xb5\x2f\xfd', create: createUnzstd },
  // pzstd starts with a skippable frame.
  { name: 'zstd', magic: '?\x2a\x4d\x18', create: createUnzstd },
  { name: 'bzip2', magic: 'BZh?1AY&SY', create: createBunzip2 },
  { name: 'bzip2', magic: 'BZh?\x17\x72\x45\x38', create: createBunzip2 },
  { name: 'xz', magic: '\xfd7zXZ\x00', create: createUnxz },
  { name: 'lzma', magic: '\x5d\x00\x00?\x00\xff\xff' },
  { name: 'lz4', magic: '\x04\x22\x4d\x18' },
  { name: 'lzip', magic: 'LZIP\x01' },
  { name: 'lzop', magic: '\x89LZO' },
  { name: '7z', magic: '7z\xbc\xaf\x27\x1c' },
  { name: 'compress (.Z)', magic: '\x1f\x9d' },
];

/** The bytes of a file once any compression is undone. */
export interface Content {
  source: Peekable;
  compressed: boolean;
}

/**
 * Recognises compression by content. `rewinds` prepares an archive for reading out of order.
 * With `pauses`, it also starves between the slices of a long first block.
 * `sharedPoints` gives the access points that outlive this reading.
 */
export function* openContent(
  stored: ByteSource,
  file: string,
  warn: Warn,
  rewinds = false,
  pauses = false,
  sharedPoints?: () => AccessPoints | undefined,
): Waiting<Content> {
  const source = new Peekable(stored);
  const mayMatch = ({ magic }: Compression): boolean => {
    const length = Math.min(magic.length, source.head.length);
    for (let index = 0; index < length; index++) {
      if (magic[index] !== '?' && magic.charCodeAt(index) !== source.head[index]) return false;
    }
    return true;
  };
  const isDecided = (compression: Compression): boolean => source.head.length >= compression.magic.length;
  while (!source.ended && !COMPRESSIONS.filter(mayMatch).every(isDecided)) yield* source.peekMore();

  // An archive that has only just been begun may hold part of its magic number.
  const isBegun = ({ magic }: Compression): boolean =>
    magic[0] !== '?' && /[^ -~]/.test(source.head.toString('latin1'));
  const compression = COMPRESSIONS.filter(mayMatch).find(
    (known) => isDecided(known) || (known.create && isBegun(known)),
  );
  if (!compression) {
    yield* refuseBundle(source, file);
    return { source, compressed: false };
  }
  const { name, create, hasAccessPoints = false } = compression;
  const unsupported = (reason: string): Error =>
    new GetLogsError('UNSUPPORTED_COMPRESSION', `${file} ${reason}.`, { file });
  if (!create)
    throw unsupported(`is compressed with ${name}. Only gzip, zstd, xz and bzip2 can be read; unpack it first`);
  const onDamage = (reason: string): void => {
    const message = `${file} is a damaged ${name} archive (${reason}); it was read as far as it goes.`;
    warn({ code: 'DAMAGED_ARCHIVE', message, file });
  };
  const archive = new ArchiveSource(source, create, { onDamage, unsupported });
  if (hasAccessPoints) archive.accessPoints = sharedPoints?.();
  const content = new Peekable(rewinds ? new Rewindable(archive, hasAccessPoints) : archive);
  try {
    if (pauses) yield* approach(content, 0);
    yield* refuseBundle(content, file, name);
  } catch (error) {
    content.close();
    throw error;
  }
  return { source: content, compressed: true };
}
