// The text of entries as bytes, for a reader that only copies it.
import { isUtf8 } from 'node:buffer';
import { type EntryFile, LogRecord } from '../entries/row';
import type { Block } from '../lines/blocks';
import type { Layout } from '../lines/layout';

/** Whole lines in a block. They are valid until their file is read further. */
export class StoredLines {
  constructor(
    readonly buffer: ArrayBufferLike,
    readonly start: number,
    readonly end: number,
    readonly time: number,
    /** Where they start in their file. */
    readonly offset: number,
    readonly file: EntryFile,
  ) {}

  /** One character for each byte, which is enough to find digits in. */
  get raw(): string {
    return Buffer.from(this.buffer, this.start, this.end - this.start).toString('latin1');
  }
}

export type StoredText = StoredLines | LogRecord;

/** A longer stretch is handed on where it lies. */
const LONGEST_GATHERED = 16 * 1024;
const GATHERED_SIZE = 128 * 1024;

/** Whether decoding the lines, and writing each as UTF-8 with an LF, would give these same bytes. */
export function isVerbatim({ bytes }: Block, { isPlain, spec }: Layout): boolean {
  const { length } = bytes;
  if (!isPlain || length > spec.maxLineLength || bytes[length - 1] !== 10) return false;
  return !bytes.includes(13) && !bytes.includes(0) && isUtf8(bytes);
}

/** Joins the text of entries into a few long pieces. */
export class TextGatherer {
  readonly #buffer = Buffer.allocUnsafeSlow(GATHERED_SIZE);

  /** Each piece is valid until the next is asked for. */
  *piecesOf(texts: StoredText[]): Generator<Uint8Array | string> {
    const buffer = this.#buffer;
    let filled = 0;
    for (let index = 0; index < texts.length; ) {
      const first = texts[index++];
      let piece: Uint8Array | string;
      if (first instanceof LogRecord) {
        piece = `${first.raw}\n`;
        for (let next = texts[index]; next instanceof LogRecord && piece.length < 4096; next = texts[++index])
          piece += `${next.raw}\n`;
      } else {
        const { buffer: source, start } = first;
        let { end } = first;
        for (; index < texts.length; index++) {
          const next = texts[index];
          if (!(next instanceof StoredLines) || next.buffer !== source || next.start !== end) break;
          end = next.end;
        }
        piece = new Uint8Array(source, start, end - start);
      }
      const isLong = piece.length > LONGEST_GATHERED;
      // A character takes at most three bytes.
      if (filled > 0 && (isLong || filled + 3 * piece.length > buffer.length)) {
        yield buffer.subarray(0, filled);
        filled = 0;
      }
      if (isLong) yield piece;
      else if (typeof piece === 'string') filled += buffer.write(piece, filled);
      else {
        buffer.set(piece, filled);
        filled += piece.length;
      }
    }
    if (filled > 0) yield buffer.subarray(0, filled);
  }
}
