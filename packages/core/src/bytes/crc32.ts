const REVERSED_POLYNOMIAL = 0xedb88320;

/** Makes a stand-in for `zlib.crc32`, which Node 21, 22.0 and 22.1 lack. */
export function createCrc32(): (bytes: Buffer, before: number) => number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? REVERSED_POLYNOMIAL : 0);
    return remainder;
  });
  return (bytes, before) => {
    let sum = ~before;
    for (let index = 0; index < bytes.length; index++) sum = table[(sum ^ bytes[index]) & 255] ^ (sum >>> 8);
    return ~sum >>> 0;
  };
}
