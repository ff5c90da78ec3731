/** Most caches hold a few values, and a large one takes long to make. */
const FEWEST_SLOT_BITS = 9;
const MOST_SLOT_BITS = 16;
const LONGEST_PACKED = 16;
/** A packed value is its length and four words. */
const WORDS_PER_SLOT = 5;

/** Remembers what was computed from a run of bytes, so that a repeated short value costs no string and no parse. */
export class ValueCache<Value> {
  readonly #compute: (text: string) => Value;
  #slotBits = FEWEST_SLOT_BITS;
  #added = 0;
  #packed = new Int32Array((WORDS_PER_SLOT << FEWEST_SLOT_BITS) + WORDS_PER_SLOT);
  #values = new Array<Value>((1 << FEWEST_SLOT_BITS) + 1);

  constructor(compute: (text: string) => Value) {
    this.#compute = compute;
  }

  /** `view` is over the same bytes, and the run is not empty. */
  get(bytes: Buffer, view: DataView, start: number, end: number): Value {
    const length = end - start;
    if (length > LONGEST_PACKED) return this.#compute(bytes.toString('utf8', start, end));
    // The words overlap where the value is shorter, so that none reaches past its end.
    const a =
      length < 4
        ? bytes[start] | (bytes[start + (length >> 1)] << 8) | (bytes[end - 1] << 16)
        : view.getInt32(start, true);
    const b = length > 4 ? view.getInt32(end - 4, true) : 0;
    const c = length > 8 ? view.getInt32(start + 4, true) : 0;
    const d = length > 12 ? view.getInt32(start + 8, true) : 0;
    const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + length, 0x85ebca6b) ^ Math.imul(c ^ (d << 3), 0xc2b2ae35);
    const home = mixed >>> (32 - this.#slotBits);
    const packed = this.#packed;
    for (let slot = home; slot <= home + 1; slot++) {
      const at = slot * WORDS_PER_SLOT;
      if (
        packed[at] === length &&
        packed[at + 1] === a &&
        packed[at + 2] === b &&
        packed[at + 3] === c &&
        packed[at + 4] === d
      ) {
        return this.#values[slot];
      }
    }
    return this.#add(home, [length, a, b, c, d], bytes.toString('utf8', start, end));
  }

  /** The newcomer takes its home slot, and whatever was there moves next door. */
  #add(home: number, words: number[], text: string): Value {
    if (++this.#added === 1 << (FEWEST_SLOT_BITS - 1)) {
      this.#slotBits = MOST_SLOT_BITS;
      this.#packed = new Int32Array((WORDS_PER_SLOT << MOST_SLOT_BITS) + WORDS_PER_SLOT);
      this.#values = new Array<Value>((1 << MOST_SLOT_BITS) + 1);
      return this.#compute(text);
    }
    const at = home * WORDS_PER_SLOT;
    if (this.#packed[at] !== 0) {
      this.#packed.copyWithin(at + WORDS_PER_SLOT, at, at + WORDS_PER_SLOT);
      this.#values[home + 1] = this.#values[home];
    }
    this.#packed.set(words, at);
    this.#values[home] = this.#compute(text);
    return this.#values[home];
  }
}

export function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
