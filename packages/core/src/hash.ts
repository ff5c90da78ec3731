export type Halves = readonly [high: number, low: number];

/**
 * 64 bits of FNV-1a, in two halves. It tells files apart and catches damage; it is no defence against forgery.
 * Given the hash of an earlier text, it returns that of the two texts joined.
 */
export function halvesOf(text: string, earlier: Halves = [0x050c5d1f, 0x811c9dc5]): Halves {
  let high = earlier[0] | 0;
  let low = earlier[1] | 0;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(index) ^ (low >>> 15), 0x01000193);
  }
  return [high >>> 0, low >>> 0];
}

export function hashOf(text: string): number {
  return halvesOf(text)[0];
}

/** All 64 bits, as 11 characters of base64url. */
export function checksumOf(text: string): string {
  const bytes = Buffer.allocUnsafe(8);
  for (const [index, half] of halvesOf(text).entries()) bytes.writeUInt32BE(half, 4 * index);
  return bytes.toString('base64url');
}

export function hashInChecksum(checksum: string): number {
  return Buffer.concat([Buffer.from(checksum, 'base64url')], 4).readUInt32BE(0);
}

const SCRATCH_SIZE = 16 * 1024;

/** For text by the gigabyte: a hash of its UTF-8, four bytes at a step, which is several times faster than `halvesOf`. */
export function textHasher(): (text: string, seed: Halves) => Halves {
  const scratch = Buffer.allocUnsafeSlow(SCRATCH_SIZE);
  const scratchView = new DataView(scratch.buffer);
  return (text, seed) => {
    // A character takes at most three bytes, and the last word is filled with zeros.
    const bytes = 3 * text.length + 4 <= SCRATCH_SIZE ? scratch : Buffer.allocUnsafeSlow(Buffer.byteLength(text) + 4);
    const view = bytes === scratch ? scratchView : new DataView(bytes.buffer);
    const length = bytes.write(text);
    view.setInt32(length, 0);
    let high = seed[0] ^ length;
    let low = seed[1] | 0;
    for (let at = 0; at < length; at += 4) {
      const word = view.getInt32(at, true);
      low = Math.imul(low ^ word, 0x85ebca6b);
      low ^= low >>> 15;
      high = (Math.imul(high ^ word, 0xc2b2ae35) + low) | 0;
      high = (high << 13) | (high >>> 19);
    }
    return [high, low];
  };
}
