import { LARGEST_PLAN, type LinePlan } from './line-plan';
import { LARGEST_BLOCK, LineField, type LineScanner, LONGEST_NEEDLE, type Needle, type Scanner } from './scanner';

interface Kernel {
  countLines(start: number, end: number): number;
  findLines(
    start: number,
    end: number,
    needle: number,
    length: number,
    fold: number,
    marked: number,
    out: number,
  ): number;
  findLinesWithAny(
    start: number,
    end: number,
    needles: number,
    count: number,
    fold: number,
    marked: number,
    out: number,
  ): number;
  findDisguises(start: number, end: number, places: number, marked: number, out: number): number;
  peekKey(start: number, end: number, key: number, length: number, scratch: number, out: number): number;
  extractKeys(
    origin: number,
    start: number,
    end: number,
    keys: number,
    keyCount: number,
    memos: number,
    out: number,
    outEnd: number,
  ): number;
  scanLines(
    origin: number,
    start: number,
    end: number,
    plan: number,
    stopsAtMiss: boolean,
    shift: number,
    keys: number,
    keyCount: number,
    memos: number,
    envelopeArea: number,
    out: number,
    outEnd: number,
  ): number;
  forgetMembers(memos: number): void;
}

// The memory never grows, so views of it stay valid. Pages that are never touched cost nothing.
const GAP = 1024;
const NEEDLE_AT = GAP;
const KEY_TABLE_AT = 2 * GAP;
/** How far the keys' texts and their memos lie behind a table of keys. */
const TO_KEY_TEXT = GAP;
const TO_MEMOS = 3 * GAP;
const MEMOS_AT = KEY_TABLE_AT + TO_MEMOS;
/** A second table, for `kernel/record-envelope.ts`. */
const ENVELOPE_AT = 8 * GAP;
const PLAN_AT = 14 * GAP;
const LENT_AT = PLAN_AT + LARGEST_PLAN + GAP;
const COPY_AT = LENT_AT + LARGEST_BLOCK + GAP;
const SCRATCH_AT = COPY_AT + LARGEST_BLOCK + GAP;
const OUT_AT = SCRATCH_AT + 4 * LARGEST_BLOCK + GAP;
/** Room for what `peekKey` finds. It is kept small, since V8 collects its whole heap once 64 MB lie outside that. */
const OUT_END = OUT_AT + (LARGEST_BLOCK + 1) * 4 * 4;
const MEMORY_SIZE = OUT_END + GAP;

/** The kernel's kind for a key whose presence alone is reported. */
const WATCHED = -3;

/** The Scanner that runs in WebAssembly. */
export class SimdScanner implements Scanner, LineScanner {
  readonly lines: LineScanner = this;
  readonly #kernel: Kernel;
  readonly #bytes: Buffer;
  readonly #words: Int32Array;
  #start = 0;
  #end = 0;
  #isLent = false;
  #keys: string[] | undefined;
  #plan: Uint8Array | undefined;

  constructor(module: WebAssembly.Module) {
    const pages = Math.ceil(MEMORY_SIZE / 65_536);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.#kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel;
    this.#bytes = Buffer.from(memory.buffer);
    this.#words = new Int32Array(memory.buffer);
  }

  load(bytes: Buffer): void {
    const isInPlace = bytes.buffer === this.#bytes.buffer;
    if (!isInPlace) this.#bytes.set(bytes, COPY_AT);
    this.#start = isInPlace ? bytes.byteOffset : COPY_AT;
    this.#end = this.#start + bytes.length;
  }

  countLines(): number {
    return this.#kernel.countLines(this.#start, this.#end);
  }

  findLines({ text, ignoresCase }: Needle): Int32Array {
    const length = this.#bytes.write(text, NEEDLE_AT);
    return this.#output(
      2 * this.#kernel.findLines(this.#start, this.#end, NEEDLE_AT, length, ignoresCase ? 0x20 : 0, SCRATCH_AT, OUT_AT),
    );
  }

  findLinesWithAny(needles: Needle[]): Int32Array {
    if (needles.length === 1) return this.findLines(needles[0]);
    needles.forEach(({ text }, index) => {
      const at = NEEDLE_AT + index * (LONGEST_NEEDLE + 1);
      this.#bytes[at] = this.#bytes.write(text, at + 1);
    });
    const fold = needles[0].ignoresCase ? 0x20 : 0;
    return this.#output(
      2 * this.#kernel.findLinesWithAny(this.#start, this.#end, NEEDLE_AT, needles.length, fold, SCRATCH_AT, OUT_AT),
    );
  }

  findDisguises(places: BigUint64Array): Int32Array {
    this.#bytes.set(new Uint8Array(places.buffer), NEEDLE_AT);
    return this.#output(2 * this.#kernel.findDisguises(this.#start, this.#end, NEEDLE_AT, SCRATCH_AT, OUT_AT));
  }

  peekKey(key: string): Int32Array {
    const length = this.#bytes.write(`${key}"`, NEEDLE_AT);
    return this.#output(4 * this.#kernel.peekKey(this.#start, this.#end, NEEDLE_AT, length, SCRATCH_AT, OUT_AT));
  }

  extractKeys(keys: string[], start: number, end: number, watched: string[]): Int32Array {
    if (keys !== this.#keys) this.#storeKeys(keys, watched);
    const origin = this.#start;
    const lines = this.#kernel.extractKeys(
      origin,
      origin + start,
      origin + end,
      KEY_TABLE_AT,
      keys.length,
      MEMOS_AT,
      OUT_AT,
      OUT_END,
    );
    return this.#output(lines * (2 + 2 * keys.length));
  }

  get memory(): Buffer {
    return this.#bytes.subarray(this.#start, OUT_AT);
  }

  scanLines(
    { bytes, envelopeKeys }: LinePlan,
    keys: string[],
    watched: string[],
    start: number,
    end: number,
    stopsAtMiss: boolean,
  ): Int32Array {
    if (keys !== this.#keys) this.#storeKeys(keys, watched);
    if (bytes !== this.#plan && envelopeKeys) this.#storeTable(ENVELOPE_AT, envelopeKeys.wanted, envelopeKeys.watched);
    if (bytes !== this.#plan) this.#bytes.set(bytes, PLAN_AT);
    this.#plan = bytes;
    const origin = this.#start;
    const shift = SCRATCH_AT - origin;
    const lines = this.#kernel.scanLines(
      origin,
      origin + start,
      origin + end,
      PLAN_AT,
      stopsAtMiss,
      shift,
      KEY_TABLE_AT,
      keys.length,
      MEMOS_AT,
      ENVELOPE_AT,
      OUT_AT,
      OUT_END,
    );
    return this.#output(lines * (LineField.spans + 2 * keys.length));
  }

  borrowBuffer(): Buffer | undefined {
    if (this.#isLent) return undefined;
    this.#isLent = true;
    return this.#bytes.subarray(LENT_AT, LENT_AT + LARGEST_BLOCK);
  }

  returnBuffer(): void {
    this.#isLent = false;
  }

  #storeKeys(keys: string[], watched: string[]): void {
    this.#keys = keys;
    this.#storeTable(KEY_TABLE_AT, keys, watched);
  }

  #storeTable(at: number, keys: string[], watched: string[]): void {
    this.#kernel.forgetMembers(at + TO_MEMOS);
    const table: number[] = [];
    let lengths = 0n;
    let address = at + TO_KEY_TEXT;
    [...keys, ...watched].forEach((key, index) => {
      const length = this.#bytes.write(key, address);
      table.push(address, length, index < keys.length ? index : WATCHED);
      lengths |= 1n << BigInt(length);
      address += length;
    });
    this.#bytes.writeBigUInt64LE(lengths, at);
    this.#words.set([...table, 0], at / 4 + 2);
  }

  #output(length: number): Int32Array {
    return this.#words.subarray(OUT_AT / 4, OUT_AT / 4 + length);
  }
}
