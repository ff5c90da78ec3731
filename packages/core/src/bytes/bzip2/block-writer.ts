import { BUSY, type Pausing } from './bit-reader';

const CELLS_PER_STEP = 0x20000;
let crcTable: Int32Array | undefined;

/** Undoes a block's Burrows-Wheeler transform and its runs, a piece at a time: a block can grow to 45 MB. */
export class BlockWriter {
  /** The low byte of a cell is its value, and the rest is the index of the next cell. */
  readonly #cells: Uint32Array;
  #next: number;
  #cellsLeft: number;
  #byte = -1;
  /** How often `#byte` has come in a row. After four, a cell is a count of further copies. */
  #streak = 0;
  #copiesLeft = 0;
  #crc = -1;

  /** `cells` have been through `linkCells`. `origin` is the row of the transform that holds the original text. */
  constructor(cells: Uint32Array, origin: number) {
    if (origin >= cells.length) throw new Error('corrupt data');
    this.#cells = cells;
    this.#next = cells[origin] >>> 8;
    this.#cellsLeft = cells.length;
  }

  get isDone(): boolean {
    return this.#cellsLeft === 0 && this.#copiesLeft === 0;
  }

  get checksum(): number {
    return ~this.#crc;
  }

  /** Returns how many bytes it wrote. */
  write(output: Uint8Array): number {
    let count = 0;
    while (count < output.length && !this.isDone) {
      if (this.#copiesLeft === 0) this.#readCell();
      if (this.#copiesLeft === 0) continue;
      output[count++] = this.#byte;
      this.#copiesLeft--;
    }
    this.#crc = updateCrc(this.#crc, output.subarray(0, count));
    return count;
  }

  #readCell(): void {
    const cell = this.#cells[this.#next];
    const value = cell & 0xff;
    this.#next = cell >>> 8;
    this.#cellsLeft--;
    if (this.#streak === 4) {
      this.#streak = 0;
      this.#copiesLeft = value;
    } else {
      this.#streak = value === this.#byte ? this.#streak + 1 : 1;
      this.#byte = value;
      this.#copiesLeft = 1;
    }
  }
}

/** Gives each cell the index of the next. */
export function* linkCells(cells: Uint32Array): Pausing {
  const starts = new Int32Array(257);
  yield* inSteps(cells.length, (start, end) => countBytes(cells, starts, start, end));
  for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
  yield* inSteps(cells.length, (start, end) => link(cells, starts, start, end));
}

function* inSteps(length: number, work: (start: number, end: number) => void): Pausing {
  for (let start = 0; start < length; start += CELLS_PER_STEP) {
    work(start, Math.min(length, start + CELLS_PER_STEP));
    yield BUSY;
  }
}

function countBytes(cells: Uint32Array, counts: Int32Array, start: number, end: number): void {
  for (let index = start; index < end; index++) counts[cells[index] + 1]++;
}

function link(cells: Uint32Array, starts: Int32Array, start: number, end: number): void {
  for (let index = start; index < end; index++) cells[starts[cells[index] & 0xff]++] |= index << 8;
}

/** CRC-32 with the highest bit first, unlike zlib's. */
function updateCrc(before: number, bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
    return crc;
  });
  const table = crcTable;
  let crc = before;
  for (let index = 0; index < bytes.length; index++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[index]];
  return crc;
}
