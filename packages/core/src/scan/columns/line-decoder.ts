import { pieceEnd } from '../../lines/blocks';
import type { Layout } from '../../lines/layout';
import { findNonAscii } from '../../lines/split';

/** After this many lines in a row, the next ones are likely to be wanted too. */
const SHORTEST_RUN = 8;

/** Decodes single lines of a block. While each follows the last, it cuts them from one string, which is faster. */
export class LineDecoder {
  readonly #layout: Layout;
  #bytes!: Buffer;
  /** ASCII lines from `#textStart` on. */
  #text = '';
  #textStart = 0;
  #lastEnd = 0;
  #run = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  enter(bytes: Buffer): void {
    this.#bytes = bytes;
    this.#text = '';
    this.#textStart = 0;
    this.#lastEnd = 0;
  }

  /** Lines are asked for in order. `end` is past the terminator. */
  decode(start: number, end: number): string {
    const bytes = this.#bytes;
    this.#run = start === this.#lastEnd ? this.#run + 1 : 0;
    this.#lastEnd = end;
    if (this.#run >= SHORTEST_RUN && start >= this.#textStart + this.#text.length) {
      const piece = bytes.subarray(start, pieceEnd(bytes, start, bytes.length));
      this.#text = piece.toString('latin1', 0, findNonAscii(piece, 0));
      this.#textStart = start;
    }
    const textEnd = endOfText(bytes, end);
    if (textEnd - this.#textStart <= this.#text.length)
      return this.#text.slice(start - this.#textStart, textEnd - this.#textStart);
    // Where many lines are not ASCII, the pieces would be too short to pay.
    if (this.#run >= SHORTEST_RUN) this.#run = 0;
    return this.#layout.decode(bytes, start, textEnd);
  }
}

/** Where the line that ends at `end` does so without its terminator. */
export function endOfText(bytes: Buffer, end: number): number {
  return bytes[end - 1] === 10 ? end - (bytes[end - 2] === 13 ? 2 : 1) : end;
}
