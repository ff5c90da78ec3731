const QUOTE = 34;
const BACKSLASH = 92;
const HASH_BITS = 20;

/** One bit for the hash of each of many texts, which rules out most other JSON strings without decoding them. */
export class StringHashes {
  readonly #bits = new Int32Array(1 << (HASH_BITS - 5));

  constructor(texts: Iterable<string>) {
    for (const text of texts) {
      let hash = 0;
      for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
      const bit = hash >>> (32 - HASH_BITS);
      this.#bits[bit >> 5] |= 1 << bit;
    }
  }

  /** Whether the JSON value from `start` to `end` is a string of ASCII, without escapes, that is none of the texts. */
  rulesOut(bytes: Buffer, start: number, end: number): boolean {
    if (bytes[start] !== QUOTE) return false;
    let hash = 0;
    for (let at = start + 1; at < end - 1; at++) {
      const byte = bytes[at];
      if (byte === BACKSLASH || byte > 127) return false;
      hash = mix(hash, byte);
    }
    const bit = hash >>> (32 - HASH_BITS);
    return (this.#bits[bit >> 5] & (1 << bit)) === 0;
  }
}

const mix = (hash: number, code: number): number => Math.imul(hash ^ code, 0x9e3779b1);
