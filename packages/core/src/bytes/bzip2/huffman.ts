import type { BitReader, Pausing } from './bit-reader';

export const LONGEST_CODE = 20;

/** A canonical Huffman code. */
export class HuffmanCode {
  /** In the order of their codes. */
  readonly #symbols: number[] = [];
  /** By length: the first code that is too high for it, padded to LONGEST_CODE bits. */
  readonly #limits = new Int32Array(LONGEST_CODE + 1);
  /** By length: what to add to a code for its index in `#symbols`. */
  readonly #offsets = new Int32Array(LONGEST_CODE + 1);

  constructor(lengths: number[]) {
    for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code *= 2) {
      this.#offsets[length] = this.#symbols.length - code;
      for (let symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] !== length) continue;
        this.#symbols.push(symbol);
        code++;
      }
      this.#limits[length] = code << (LONGEST_CODE - length);
    }
  }

  /** `bits` must have LONGEST_CODE bits ready. */
  decode(bits: BitReader): number {
    const next = bits.peek(LONGEST_CODE);
    for (let length = 1; length <= LONGEST_CODE; length++) {
      if (next >= this.#limits[length]) continue;
      bits.skip(length);
      return this.#symbols[(next >> (LONGEST_CODE - length)) + this.#offsets[length]];
    }
    throw new Error('corrupt data');
  }
}

/** Each symbol's length is stored as steps up or down from the one before. */
export function* readHuffmanCode(bits: BitReader, symbolCount: number): Pausing<HuffmanCode> {
  const lengths: number[] = [];
  let length = yield* bits.read(5);
  while (lengths.length < symbolCount) {
    if (length < 1 || length > LONGEST_CODE) throw new Error('corrupt data');
    if (yield* bits.read(1)) length += (yield* bits.read(1)) ? -1 : 1;
    else lengths.push(length);
  }
  return new HuffmanCode(lengths);
}
