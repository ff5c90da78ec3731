// zlib loses the output of a call that fails. So it only inflates, and what surrounds that data is checked here, where
// a wrong checksum or junk after the last member costs no line, even on a pipe.

import { builtinModule } from '../builtin-module';
import { AccessPointFinder } from './access-point-finder';
import type { AccessPoint, AccessPoints, GzipPosition } from './access-points';
import { createCrc32 } from './crc32';
import type { Decompressor, Progress } from './decompressor';
import { canStopAfterBlock, RawInflater } from './raw-inflater';

/** Is given bytes one at a time. */
type ByteParser<Result = void> = Generator<void, Result, number>;

const DEFLATE = 8;
const FLAG = { headerChecksum: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

/** Adds to `points` as it goes. With `from`, its input starts at that point. */
export function createGunzip(points?: AccessPoints, from?: AccessPoint): Decompressor {
  const inflater = new RawInflater(from);
  const crc32 = builtinModule('node:zlib').crc32 ?? createCrc32();
  const finder = points && canStopAfterBlock() ? new AccessPointFinder(points, from) : undefined;
  const { consumed = 0, produced = 0, checksum = 0, memberLength = 0 } = from ?? {};
  const position: GzipPosition = { consumed, produced, checksum, memberLength };
  let place: 'between' | 'header' | 'data' | 'trailer' = from ? 'data' : 'between';
  /** The end of a block may be the end of the data, which only a step that would not stop there can tell. */
  let isAtBlockEnd = false;

  function* parseMembers(): ByteParser {
    if (from) yield* parseTrailer();
    for (;;) {
      // Zero bytes after a member are padding, and another member may follow.
      let first = 0;
      while (first === 0) first = yield;
      place = 'header';
      yield* parseHeader(first);
      inflater.reset();
      position.checksum = 0;
      position.memberLength = 0;
      place = 'data';
      finder?.noteMemberStart(position);
      yield* parseTrailer();
    }
  }

  function* parseTrailer(): ByteParser {
    if ((yield* littleEndian(4)) !== position.checksum) throw new Error('wrong checksum');
    if ((yield* littleEndian(4)) !== position.memberLength % 2 ** 32) throw new Error('wrong length');
    place = 'between';
  }
  const members = parseMembers();
  members.next();

  function inflate(input: Buffer, output: Buffer): Progress {
    const stopsAfterBlock = !isAtBlockEnd && finder?.needsPointAt(position.produced) === true;
    const { consumed, produced } = inflater.inflate(input, output, stopsAfterBlock);
    if (inflater.failure !== undefined) throw new Error(inflater.failure);
    if (produced > 0) position.checksum = crc32(output.subarray(0, produced), position.checksum);
    position.consumed += consumed;
    position.produced += produced;
    position.memberLength += produced;
    finder?.noteOutput(output.subarray(0, produced));
    // With room to spare, zlib leaves input only at the end of the data, or of a block if it was asked to.
    const hasStopped = consumed < input.length && produced < output.length;
    isAtBlockEnd = hasStopped && stopsAfterBlock;
    if (isAtBlockEnd) finder?.noteBlockEnd(position, input, consumed);
    else if (hasStopped) place = 'trailer';
    return { consumed, produced };
  }

  const isInData = (): boolean => place === 'data';
  return {
    step(input, output) {
      if (isInData()) return inflate(input, output);
      let consumed = 0;
      while (consumed < input.length && !isInData()) {
        position.consumed++;
        members.next(input[consumed++]);
      }
      return { consumed, produced: 0 };
    },
    isComplete: () => place === 'between',
    close: () => inflater.close(),
  };
}

/** RFC 1952, section 2.3. */
function* parseHeader(first: number): ByteParser {
  if (first !== 0x1f || (yield) !== 0x8b) throw new Error('bytes that are not gzip');
  const method = yield;
  const flags = yield;
  if (method !== DEFLATE || flags & FLAG.reserved) throw new Error('a corrupt header');
  yield* skip(6);
  if (flags & FLAG.extra) yield* skip(yield* littleEndian(2));
  if (flags & FLAG.name) while ((yield) !== 0);
  if (flags & FLAG.comment) while ((yield) !== 0);
  if (flags & FLAG.headerChecksum) yield* skip(2);
}

function* littleEndian(size: number): ByteParser<number> {
  let value = 0;
  for (let index = 0; index < size; index++) value += (yield) * 256 ** index;
  return value;
}

function* skip(count: number): ByteParser {
  for (let left = count; left > 0; left--) yield;
}
