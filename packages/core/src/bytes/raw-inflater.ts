// Synchronous inflation, which can also start between two blocks of the data, by the method of zlib's example `zran`.

import { builtinModule } from '../builtin-module';
import type { Progress } from './decompressor';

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

/** All that inflation carries from one block to the next. */
export interface BlockBoundary {
  /** The output that later blocks may copy from. */
  window: Buffer;
  /** The next block starts with this many of the highest bits of `lastByte`. */
  bits: number;
  lastByte: number;
}

export class RawInflater {
  readonly #zlib = builtinModule('node:zlib');
  readonly #stream: ZlibInternals;
  /** Set once the data has proved damaged. */
  failure: string | undefined;

  constructor(from?: BlockBoundary) {
    const dictionary = from?.window.length ? from.window : undefined;
    const options = { chunkSize: this.#zlib.constants.Z_MIN_CHUNK, ...(dictionary && { dictionary }) };
    this.#stream = this.#zlib.createInflateRaw(options) as unknown as ZlibInternals;
    this.#stream._handle.onerror = (message) => {
      this.failure = message;
    };
    if (from?.bits) this.inflate(primer(from), Buffer.alloc(1));
  }

  inflate(input: Buffer, output: Buffer, stopsAfterBlock = false): Progress {
    const { Z_BLOCK, Z_NO_FLUSH } = this.#zlib.constants;
    const stream = this.#stream;
    stream._handle.writeSync(stopsAfterBlock ? Z_BLOCK : Z_NO_FLUSH, input, 0, input.length, output, 0, output.length);
    return { consumed: input.length - stream._writeState[1], produced: output.length - stream._writeState[0] };
  }

  reset(): void {
    this.#stream._handle.reset();
  }

  close(): void {
    this.#stream.close();
  }
}

let stopsAtBlocks: boolean | undefined;

/** Other runtimes imitate the handle, and may not do this. */
export function canStopAfterBlock(): boolean {
  if (stopsAtBlocks !== undefined) return stopsAtBlocks;
  const storedBlock = [0, 1, 0, 0xfe, 0xff, 0];
  const inflater = new RawInflater();
  try {
    const { consumed, produced } = inflater.inflate(
      Buffer.from([...storedBlock, ...storedBlock]),
      Buffer.alloc(8),
      true,
    );
    stopsAtBlocks = inflater.failure === undefined && consumed === storedBlock.length && produced === 1;
  } catch {
    stopsAtBlocks = false;
  }
  inflater.close();
  return stopsAtBlocks;
}

/** A value, and the bits that it takes. */
type BitField = [value: number, length: number];

/** RFC 1951, section 3.2.6: the header, and the code for the end. 10 bits. */
const EMPTY_FIXED_BLOCK: BitField[] = [
  [0b010, 3],
  [0, 7],
];

/** Section 3.2.7. It has 93 bits, an odd number, which no run of fixed blocks has. */
const EMPTY_DYNAMIC_BLOCK: BitField[] = [
  [0b100, 3],
  // There are 257 literal codes, 1 distance code, and 19 codes for their lengths.
  [0, 10],
  [15, 4],
  // Of the last, only two are used: the 3rd for a run of zeros, and the 18th for a length of 1.
  ...Array.from({ length: 19 }, (_, index): BitField => [Number(index === 2 || index === 17), 3]),
  // Runs of 138 and 118 unused literals.
  [1, 1],
  [138 - 11, 7],
  [1, 1],
  [118 - 11, 7],
  // The end and the distance each have a length of 1. Then comes the end itself.
  [0, 3],
];

/** Node lacks `inflatePrime`, so empty blocks go in front, of such a length that the bits keep their place in a byte. */
function primer({ bits, lastByte }: BlockBoundary): Buffer {
  const fields = bits % 2 === 1 ? [...EMPTY_DYNAMIC_BLOCK] : [];
  const lengthSoFar = (): number => fields.reduce((sum, [, length]) => sum + length, 0);
  while ((lengthSoFar() + bits) % 8 !== 0) fields.push(...EMPTY_FIXED_BLOCK);
  fields.push([lastByte >> (8 - bits), bits]);
  const bytes = Buffer.alloc(lengthSoFar() / 8);
  let position = 0;
  for (const [value, length] of fields)
    for (let bit = 0; bit < length; bit++, position++) bytes[position >> 3] |= ((value >> bit) & 1) << (position & 7);
  return bytes;
}
