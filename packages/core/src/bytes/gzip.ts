// zlib loses the output of a call that fails. So it only inflates, and what surrounds that data is checked here, where
// a wrong checksum or junk after the last member costs no line, even on a pipe.

import { builtinModule } from '../builtin-module';
import { createCrc32 } from './crc32';
import type { Decompressor, Progress } from './decompressor';

/** The native handle behind a zlib stream: the only way to stream synchronously, and what `gunzipSync` uses. */
interface ZlibInternals {
  _handle: {
    writeSync(flush: number, ...inputAndOutput: (Buffer | number)[]): void;
    reset(): void;
    onerror: (message: string) => void;
  };
  /** The room left in the output, then the bytes left in the input. */
  _writeState: Uint32Array;
  close(): void;
}

/** Is given bytes one at a time. */
type ByteParser<Result = void> = Generator<void, Result, number>;

const DEFLATE = 8;
const FLAG = { headerChecksum: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

export function createGunzip(): Decompressor {
  const zlib = builtinModule('node:zlib');
  const stream = zlib.createInflateRaw({ chunkSize: zlib.constants.Z_MIN_CHUNK }) as unknown as ZlibInternals;
  const crc32 = zlib.crc32 ?? createCrc32();
  let failure: string | undefined;
  stream._handle.onerror = (message) => {
    failure = message;
  };
  let place: 'between' | 'header' | 'data' | 'trailer' = 'between';
  let checksum = 0;
  let length = 0;

  function* parseMembers(): ByteParser {
    for (;;) {
      // Zero bytes after a member are padding, and another member may follow.
      let first = 0;
      while (first === 0) first = yield;
      place = 'header';
      yield* parseHeader(first);
      stream._handle.reset();
      checksum = 0;
      length = 0;
      place = 'data';
      if ((yield* littleEndian(4)) !== checksum) throw new Error('wrong checksum');
      if ((yield* littleEndian(4)) !== length % 2 ** 32) throw new Error('wrong length');
      place = 'between';
    }
  }
  const members = parseMembers();
  members.next();

  function inflate(input: Buffer, output: Buffer): Progress {
    stream._handle.writeSync(zlib.constants.Z_NO_FLUSH, input, 0, input.length, output, 0, output.length);
    if (failure !== undefined) throw new Error(failure);
    const consumed = input.length - stream._writeState[1];
    const produced = output.length - stream._writeState[0];
    if (produced > 0) checksum = crc32(output.subarray(0, produced), checksum);
    length += produced;
    // With room to spare, zlib leaves input only at the end of the data.
    if (consumed < input.length && produced < output.length) place = 'trailer';
    return { consumed, produced };
  }

  const isInData = (): boolean => place === 'data';
  return {
    step(input, output) {
      if (isInData()) return inflate(input, output);
      let consumed = 0;
      while (consumed < input.length && !isInData()) members.next(input[consumed++]);
      return { consumed, produced: 0 };
    },
    isComplete: () => place === 'between',
    close: () => stream.close(),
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
