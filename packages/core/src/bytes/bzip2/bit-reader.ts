/** Yielded by work that could go on at once, and pauses only to keep a step short. */
export const BUSY = Symbol('busy');

/** Work that pauses whenever it needs more input, or more room for output. */
export type Pausing<Result = void> = Generator<typeof BUSY | undefined, Result, void>;

/** Bits, the highest first, from input that comes in pieces. At most 24 can be asked for at once. */
export class BitReader {
  /** How many bytes of the current piece have been taken in. */
  consumed = 0;
  /** How many of the low bits of `#bits` are unread. */
  held = 0;
  #bits = 0;
  #input: Uint8Array = new Uint8Array(0);

  feed(input: Uint8Array): void {
    this.#input = input;
    this.consumed = 0;
  }

  has(count: number): boolean {
    for (; this.held < count; this.held += 8) {
      if (this.consumed === this.#input.length) return false;
      this.#bits = (this.#bits << 8) | this.#input[this.consumed++];
    }
    return true;
  }

  /** Only after `has`. */
  peek(count: number): number {
    return (this.#bits >>> (this.held - count)) & ((1 << count) - 1);
  }

  skip(count: number): void {
    this.held -= count;
  }

  *read(count: number): Pausing<number> {
    while (!this.has(count)) yield;
    const value = this.peek(count);
    this.skip(count);
    return value;
  }

  *readInt32(): Pausing<number> {
    return ((yield* this.read(16)) << 16) | (yield* this.read(16));
  }
}
