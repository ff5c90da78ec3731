const SLOT_BITS = 12;
const SLOT_LENGTH = 256;

/** Like ValueCache, for runs as long as a message, which are hashed and compared word by word. */
export class LongValueCache<Value> {
  readonly #compute: (text: string) => Value;
  readonly #words = new Int32Array((SLOT_LENGTH / 4) << SLOT_BITS);
  readonly #lengths = new Int32Array(1 << SLOT_BITS);
  readonly #values = new Array<Value>(1 << SLOT_BITS);

  constructor(compute: (text: string) => Value) {
    this.#compute = compute;
  }

  /** `view` is over the same bytes. */
  get(bytes: Buffer, view: DataView, start: number, end: number): Value {
    const length = end - start;
    if (length < 4 || length > SLOT_LENGTH) return this.#compute(bytes.toString('utf8', start, end));
    // The last word overlaps the one before, so that none reaches past the end.
    const last = end - 4;
    let hash = view.getInt32(last, true);
    for (let at = start; at < last; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) ^ view.getInt32(at, true);
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);

    const words = this.#words;
    let difference = this.#lengths[slot] ^ length;
    for (let at = start, index = slot * (SLOT_LENGTH / 4); at < end; at += 4, index++) {
      const word = view.getInt32(Math.min(at, last), true);
      difference |= words[index] ^ word;
      words[index] = word;
    }
    if (difference !== 0) {
      this.#lengths[slot] = length;
      this.#values[slot] = this.#compute(bytes.toString('utf8', start, end));
    }
    return this.#values[slot];
  }
}
