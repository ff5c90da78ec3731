// Ids are stored in other systems, so every later release must give an entry the same one.

import { type ByteSource, blocking, readRange } from '../bytes/source';
import type { EntryFile, LogRecord } from '../entries/row';
import type { LogFile } from '../files/log-file';
import { type Halves, halvesOf, textHasher } from '../hash';
import { headOf, tryContent } from './log-source';

/** Files that start with the same banner are told apart if they differ within this many bytes. */
const LONGEST_START = 64 * 1024;
const HASHED_EVERY = 128;
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/**
 * An id is 32 hex digits: a hash of the file's start and the entry's text, then the offset. As with a mark, only
 * content counts. Nothing after the entry does, since that may not have been written yet.
 */
export function idReader(): (record: LogRecord) => string {
  const starts = new WeakMap<EntryFile, FileStart>();
  const hashText = textHasher();
  return ({ file, offset, raw }) => {
    let start = starts.get(file);
    if (!start) {
      start = new FileStart(file as LogFile);
      starts.set(file, start);
    }
    const [high, low] = hashText(raw, start.hashBefore(offset));
    return hexOf(high) + hexOf(low) + hexOf(offset / 2 ** 32) + hexOf(offset);
  };
}

/** The first bytes of a file's content, from its head on. */
class FileStart {
  readonly #file: LogFile;
  readonly #at: number;
  /** One character for each byte. It is let go once an entry lies beyond it, and read again if need be. */
  #text = '';
  /** The hash of the first `HASHED_EVERY * index` bytes. */
  #hashes = [halvesOf('')];
  #wholeHash: Halves | undefined;
  #isGone = false;

  constructor(file: LogFile) {
    this.#file = file;
    this.#at = headOf(file)?.at ?? 0;
  }

  hashBefore(offset: number): Halves {
    if (offset - this.#at < LONGEST_START) return this.#hashOfFirst(Math.max(0, offset - this.#at));
    if (!this.#wholeHash) {
      this.#readUpTo(LONGEST_START);
      this.#wholeHash = halvesOf(this.#text);
      if (!this.#isGone) [this.#text, this.#hashes] = ['', this.#hashes.slice(0, 1)];
    }
    return this.#wholeHash;
  }

  #hashOfFirst(wanted: number): Halves {
    this.#readUpTo(wanted);
    const text = this.#text;
    const hashes = this.#hashes;
    const length = Math.min(wanted, text.length);
    for (let end = hashes.length * HASHED_EVERY; end <= length; end += HASHED_EVERY)
      hashes.push(halvesOf(text.slice(end - HASHED_EVERY, end), hashes.at(-1)));
    const rest = length % HASHED_EVERY;
    return halvesOf(text.slice(length - rest, length), hashes[(length - rest) / HASHED_EVERY]);
  }

  /** Content that is gone cannot be read a second time, so what is left of its start will do for its ids. */
  #readUpTo(length: number): void {
    if (length <= this.#text.length || this.#isGone) return;
    const read = (source: ByteSource): Buffer => blocking(readRange(source, this.#at, this.#at + LONGEST_START));
    const text = this.#file.head?.text ?? '';
    if (length <= text.length) this.#keep(text, length);
    else this.#keep(tryContent(this.#file, read)?.toString('latin1') ?? text, length);
    this.#isGone = this.#text.length < length;
  }

  /** A file that was made longer in advance ends in NULs, which will be written over. */
  #keep(text: string, least: number): void {
    let end = text.length;
    while (end > least && text[end - 1] === '\0') end--;
    if (end > this.#text.length) this.#text = text.slice(0, end);
  }
}

/** The low 32 bits. */
function hexOf(value: number): string {
  return HEX[value >>> 24] + HEX[(value >>> 16) & 255] + HEX[(value >>> 8) & 255] + HEX[value & 255];
}
