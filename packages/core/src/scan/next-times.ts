import type { ProgramLine } from '../formats/program-line';
import { unwrapAll } from '../formats/unwrapper';
import type { Block } from '../lines/blocks';
import type { OpenLog } from '../timeline/open-log';
import { lineEndIn, textAt } from './block-starts';

/** Finds the latest time at which an entry without one may have been written. */
export class NextTimes {
  /** The block that is being scanned. A pipe has nothing else to look at, and an archive would be unpacked again. */
  block: Block | undefined;
  readonly #log: OpenLog;
  /** The last answer, which holds for every entry that ends up to this offset. */
  #found = { offset: -1, time: NaN };

  constructor(log: OpenLog) {
    this.#log = log;
  }

  /** The next time in the file, or else its modification time. Offsets must not go back. */
  after(offset: number): number {
    if (offset > this.#found.offset) this.#found = this.#find(offset);
    return this.#found.time;
  }

  #find(offset: number): { offset: number; time: number } {
    const { clock, file, surroundings } = this.#log;
    for (const line of this.#linesFrom(offset)) {
      if (line.isIndented && !line.stamp) continue;
      const { time } = clock.settle(line.wrap(line.parsed), line.offset);
      if (!Number.isNaN(time)) return { offset: line.offset, time };
    }
    return surroundings ? { offset: Infinity, time: file.mtimeMs } : { offset, time: Date.now() };
  }

  *#linesFrom(offset: number): Generator<ProgramLine> {
    const { block } = this;
    const log = this.#log;
    let next = offset;
    if (block && log.layout.isPlain && offset >= block.offset) {
      for (; next < block.end; next = block.offset + lineEndIn(block.bytes, next - block.offset)) {
        if (next - block.offset >= block.bytes.length) break;
        const [line] = unwrapAll(log.format.root, [textAt(log, block.bytes, next - block.offset)]);
        line.offset = next;
        yield line;
      }
    }
    yield* log.surroundings?.linesFrom(next) ?? [];
  }
}
