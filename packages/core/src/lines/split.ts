import { isAscii } from 'node:buffer';
import type { Block } from './blocks';
import { RAW_BYTES } from './encoding';
import type { Layout } from './layout';

/** The lines of one block. */
export interface Lines {
  /** Buffers when the encoding is `buffer`. `null` stands for a line that is too long. */
  texts: (string | null)[];
  /** Line `i` runs from `bounds[2 * i]` to `bounds[2 * i + 1]`, terminator included, counted from `offset`. */
  bounds: number[];
  offset: number;
  /** Whether any line is empty or too long. */
  irregular: boolean;
  unfinished: boolean;
}

export function splitBlock(block: Block, layout: Layout): Lines {
  const { bytes, offset, end, unfinished } = block;
  if (bytes.length === 0) return { texts: [null], bounds: [0, end - offset], offset, irregular: true, unfinished };
  return (layout.isPlain && splitPlain(block, layout)) || splitAny(block, layout);
}

/** Splits at any terminator and in any encoding. It is the reference for `splitPlain`. */
function splitAny({ bytes, offset, terminators, unfinished }: Block, layout: Layout): Lines {
  const spans = terminators ?? layout.terminator.find(bytes, true);
  const texts: (string | null)[] = [];
  const bounds: number[] = [];
  let irregular = false;
  for (let index = 0, next = 0; next < bytes.length; index += 2) {
    const end = spans[index] ?? bytes.length;
    const start = layout.skipPadding(bytes, next, end);
    next = spans[index + 1] ?? bytes.length;
    if (start === bytes.length) break;
    const isTooLong = end - start > layout.spec.maxLineLength;
    irregular ||= isTooLong || start === end;
    if (isTooLong) texts.push(null);
    else if (layout.spec.encoding !== RAW_BYTES) texts.push(layout.decode(bytes, start, end));
    else texts.push(Buffer.from(bytes.subarray(start, end)) as unknown as string);
    bounds.push(start, next);
  }
  return { texts, bounds, offset, irregular, unfinished };
}

/**
 * UTF-8 and LF: the block is decoded once as Latin-1 and split, and only lines that are not plain ASCII are redone.
 * It declines a block with NUL padding.
 */
function splitPlain({ bytes, offset, unfinished }: Block, layout: Layout): Lines | undefined {
  const { length } = bytes;
  const { maxLineLength } = layout.spec;
  const texts: (string | null)[] = bytes.toString('latin1').split('\n');
  const dropsCr = layout.spec.eol === 'auto';
  if (bytes[length - 1] === 10) texts.pop();
  let nonAscii = isAscii(bytes) ? length : findNonAscii(bytes, 0);
  const needsNoCare = nonAscii === length && length <= maxLineLength && !bytes.includes(13) && !bytes.includes(0);
  if (needsNoCare) return new AsciiLines(texts as string[], offset, length, unfinished);
  const bounds = new Array<number>(2 * texts.length);
  let irregular = false;

  for (let index = 0, start = 0; index < texts.length; index++) {
    const text = texts[index] as string;
    let end = start + text.length;
    const next = end < length ? end + 1 : end;
    if (bytes[start] === 0) return undefined;
    if (end > start && bytes[end - 1] === 13 && dropsCr && next > end) texts[index] = text.slice(0, --end - start);
    if (start === end || end - start > maxLineLength) {
      irregular = true;
      if (start < end) texts[index] = null;
    } else if (end > nonAscii) {
      texts[index] = layout.decode(bytes, start, end);
    }
    if (next > nonAscii) nonAscii = findNonAscii(bytes, next);
    bounds[2 * index] = start;
    bounds[2 * index + 1] = next;
    start = next;
  }
  return { texts, bounds, offset, irregular, unfinished };
}

/** Lines whose lengths give their bounds, which most readers never ask for. */
class AsciiLines implements Lines {
  readonly irregular: boolean;
  #bounds: number[] | undefined;

  constructor(
    readonly texts: string[],
    readonly offset: number,
    readonly length: number,
    public unfinished: boolean,
  ) {
    this.irregular = texts.includes('');
  }

  get bounds(): number[] {
    if (this.#bounds) return this.#bounds;
    this.#bounds = new Array<number>(2 * this.texts.length);
    for (let index = 0, start = 0; index < this.texts.length; index++) {
      this.#bounds[2 * index] = start;
      start = Math.min(start + this.texts[index].length + 1, this.length);
      this.#bounds[2 * index + 1] = start;
    }
    return this.#bounds;
  }
}

/** Long runs find the stretch, and short ones the place, with few calls and few bytes left to look at one by one. */
const RUN_LENGTHS = [16_384, 2048, 256];

export function findNonAscii(bytes: Buffer, from: number): number {
  const { buffer, byteOffset, length } = bytes;
  let index = from;
  for (const run of RUN_LENGTHS) {
    while (index < length && isAscii(new Uint8Array(buffer, byteOffset + index, Math.min(run, length - index))))
      index += run;
  }
  while (index < length && bytes[index] < 0x80) index++;
  return Math.min(index, length);
}
