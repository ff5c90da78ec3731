// Finds the lines of a block at which reading can begin, for the shortcuts that pass over other lines.

import { isSureStart } from '../formats/grouping/sure-starts';
import type { ProgramLine } from '../formats/program-line';
import { unwrapAll } from '../formats/unwrapper';
import type { OpenLog } from '../timeline/open-log';

export const LF = 10;
const CR = 13;
export const OPENING_BRACE = 123;
const CLOSING_BRACE = 125;

/** For a file without envelopes. It is quickest when asked about lines in their order. */
export class BlockStarts {
  readonly #log: OpenLog;
  readonly #bytes: Buffer;
  /** No line before this offset need be looked at, and whether a link of an error report may be open there. */
  #top: { offset: number; isOpen: boolean };
  readonly #lines = new Map<number, ProgramLine>();

  /** `isOpenAtTop` says whether the line at `top` may be in an error report that began before it. */
  constructor(log: OpenLog, bytes: Buffer, top: number, isOpenAtTop: boolean) {
    this.#log = log;
    this.#bytes = bytes;
    this.#top = { offset: top, isOpen: isOpenAtTop };
  }

  /** Whether the line that starts here surely starts an entry. */
  has(start: number): boolean {
    const bytes = this.#bytes;
    if (this.#log.format.storedJson !== undefined && bytes[start] === OPENING_BRACE) {
      // No line that ends in a brace quotes a record.
      const lineEndLength = bytes[start - 2] === CR ? 2 : 1;
      const isUnderBrace = bytes[start - lineEndLength - 1] === CLOSING_BRACE;
      if (start === this.#top.offset ? !this.#top.isOpen : isUnderBrace) return true;
    }
    const top = start < this.#top.offset ? { offset: 0, isOpen: true } : this.#top;
    const isSure = isSureStart(this.#lineAt(start), this.#linesBetween(top.offset, start), top.isOpen);
    if (isSure && start > top.offset && top === this.#top) this.#top = { offset: start, isOpen: false };
    return isSure;
  }

  /** The latest first. */
  *#linesBetween(top: number, end: number): Generator<ProgramLine> {
    for (let start = end; start > top; ) {
      start = lineStartIn(this.#bytes, start);
      yield this.#lineAt(start);
    }
  }

  #lineAt(start: number): ProgramLine {
    let line = this.#lines.get(start);
    if (line) return line;
    [line] = unwrapAll(this.#log.format.root, [textAt(this.#log, this.#bytes, start)]);
    line.offset = start;
    line.end = lineEndIn(this.#bytes, start);
    this.#lines.set(start, line);
    return line;
  }
}

export function textAt({ layout }: OpenLog, bytes: Buffer, start: number): string {
  const newline = bytes.indexOf(LF, start);
  let end = newline < 0 ? bytes.length : newline;
  if (newline > start && bytes[newline - 1] === CR) end--;
  return layout.decode(bytes, layout.skipPadding(bytes, start, end), end);
}

/** The start of the line that ends at `end`. */
export function lineStartIn(bytes: Buffer, end: number): number {
  return end < 2 ? 0 : bytes.lastIndexOf(LF, end - 2) + 1;
}

/** Just past the end of the line that starts at `start`. */
export function lineEndIn(bytes: Buffer, start: number): number {
  return bytes.indexOf(LF, start) + 1 || bytes.length;
}
