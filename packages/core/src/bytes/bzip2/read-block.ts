// Undoes a block's Huffman codes, its runs of zeros and its move-to-front coding.
import { type BitReader, BUSY, type Pausing } from './bit-reader';
import { type HuffmanCode, LONGEST_CODE, readHuffmanCode } from './huffman';

const SYMBOLS_PER_GROUP = 50;
const SYMBOLS_PER_STEP = 0x8000;

/** Fills `cells` with the last column of the Burrows-Wheeler transform, and returns the part that is used. */
export function* readBlock(bits: BitReader, cells: Uint32Array): Pausing<Uint32Array> {
  const recent = yield* readUsedBytes(bits);
  const endOfBlock = recent.length + 1;
  const codes = yield* readGroupCodes(bits, endOfBlock + 1);
  let length = 0;
  let runDigit = 1;
  for (let index = 0; index < codes.length * SYMBOLS_PER_GROUP; index++) {
    if ((index + 1) % SYMBOLS_PER_STEP === 0) yield BUSY;
    while (!bits.has(LONGEST_CODE)) yield;
    const symbol = codes[(index / SYMBOLS_PER_GROUP) | 0].decode(bits);
    if (symbol === endOfBlock) return cells.subarray(0, length);
    // 0 and 1 are the digits 1 and 2 of a binary count of the most recent byte.
    const isRun = symbol < 2;
    const end = length + (isRun ? runDigit << symbol : 1);
    if (end > cells.length) break;
    runDigit = isRun ? runDigit * 2 : 1;
    const byte = moveToFront(recent, isRun ? 0 : symbol - 1);
    while (length < end) cells[length++] = byte;
  }
  throw new Error('corrupt data');
}

function* readUsedBytes(bits: BitReader): Pausing<Uint8Array> {
  const used: number[] = [];
  const rows = yield* bits.read(16);
  for (let row = 0; row < 16; row++) {
    const columns = rows & (0x8000 >> row) ? yield* bits.read(16) : 0;
    for (let column = 0; column < 16; column++) if (columns & (0x8000 >> column)) used.push(row * 16 + column);
  }
  if (used.length === 0) throw new Error('corrupt data');
  return Uint8Array.from(used);
}

/** The code for each group of symbols. */
function* readGroupCodes(bits: BitReader, symbolCount: number): Pausing<HuffmanCode[]> {
  const codeCount = yield* bits.read(3);
  const groupCount = yield* bits.read(15);
  const recent = Uint8Array.from({ length: codeCount }, (_, index) => index);
  const selectors: number[] = [];
  while (selectors.length < groupCount) {
    let rank = 0;
    while (rank < codeCount && (yield* bits.read(1))) rank++;
    if (rank === codeCount) throw new Error('corrupt data');
    selectors.push(moveToFront(recent, rank));
  }
  const codes: HuffmanCode[] = [];
  while (codes.length < codeCount) codes.push(yield* readHuffmanCode(bits, symbolCount));
  return selectors.map((selector) => codes[selector]);
}

function moveToFront(values: Uint8Array, rank: number): number {
  const value = values[rank];
  for (let index = rank; index > 0; index--) values[index] = values[index - 1];
  values[0] = value;
  return value;
}
