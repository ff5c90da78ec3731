// Whole numbers as bytes: seven bits to each, the lowest first, with the top bit set on all but the last.

export class NumberWriter {
  readonly #bytes: number[] = [];

  whole(value: number): this {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.#bytes.push(128 + (rest % 128));
    this.#bytes.push(rest);
    return this;
  }

  /** Even numbers stand for those from zero up, and odd ones for those below. */
  signed(value: number): this {
    const whole = Math.floor(value);
    return this.whole(whole < 0 ? -2 * whole - 1 : 2 * whole);
  }

  flags(flags: boolean[]): this {
    return this.whole(flags.reduce((bits, isSet, index) => bits | (Number(isSet) << index), 0));
  }

  fixed(value: number, length: number): this {
    for (let index = 0; index < length; index++) this.#bytes.push((value >>> (8 * index)) & 255);
    return this;
  }

  text(text: string): this {
    const bytes = Buffer.from(text);
    this.whole(bytes.length).#bytes.push(...bytes);
    return this;
  }

  finish(): Buffer {
    return Buffer.from(this.#bytes);
  }
}

/** Reading past the end throws. */
export class NumberReader {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.#at === this.#bytes.length;
  }

  whole(): number {
    for (let value = 0, weight = 1; value <= Number.MAX_SAFE_INTEGER && weight < 2 ** 56; weight *= 128) {
      const byte = this.fixed(1);
      value += (byte % 128) * weight;
      if (byte < 128 && Number.isSafeInteger(value)) return value;
    }
    throw new RangeError('A number is too large.');
  }

  signed(): number {
    const value = this.whole();
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  flags(count: number): boolean[] {
    const bits = this.whole();
    return Array.from({ length: count }, (_, index) => ((bits >> index) & 1) === 1);
  }

  fixed(length: number): number {
    this.#at += length;
    return this.#bytes.readUIntLE(this.#at - length, length);
  }

  text(): string {
    const length = this.whole();
    this.#at += length;
    return this.#bytes.toString('utf8', this.#at - length, this.#at);
  }
}
