// Backward reading has no splitter of its own: it finds ranges of whole lines, from the end, and reads each forward.

import { type ByteSource, readRange, STARVED, type Starved, sizeOf, type Waiting } from '../bytes/source';
import { type BlockRange, readBlocks } from './blocks';
import type { Layout } from './layout';
import { type Lines, splitBlock } from './split';

export type LineBlocks = Generator<Lines | Starved, void>;

export function* readForward(source: ByteSource, layout: Layout, range: BlockRange): LineBlocks {
  for (const block of readBlocks(source, layout, range)) yield block === STARVED ? STARVED : splitBlock(block, layout);
}

/** The last block comes first; the lines within a block stay in file order. */
export function* readBackward(source: ByteSource, layout: Layout, range: BlockRange): LineBlocks {
  const { chunkSize } = range;
  const floor = Math.max(range.start, layout.spec.start);
  const anywhere = layout.endsAtLfByte || layout.terminator.findsEndsAnywhere;
  let end = range.end === Infinity ? yield* sizeOf(source) : range.end;
  const knownStarts = anywhere ? undefined : yield* surveyStarts(source, layout, { ...range, end });

  while (end > floor) {
    const start = knownStarts
      ? (knownStarts.pop() ?? floor)
      : yield* lineStartBefore(source, layout, end - chunkSize, floor);
    const blocks: Lines[] = [];
    // A RegExp may need to look past the end of the range.
    for (const lines of readForward(source, layout, { start, end: anywhere ? end : Infinity, chunkSize })) {
      if (lines === STARVED) yield STARVED;
      else if (!keepBefore(end, lines, blocks)) break;
    }
    yield* blocks.reverse();
    end = start;
  }
}

/** Adds the lines that start before `end`, and says whether more may follow. */
function keepBefore(end: number, lines: Lines, blocks: Lines[]): boolean {
  const { texts, bounds, offset } = lines;
  while (texts.length > 0 && offset + bounds[2 * texts.length - 2] >= end) {
    texts.pop();
    lines.unfinished = false;
  }
  blocks.push(lines);
  return bounds.length === 0 || offset + bounds[bounds.length - 1] < end;
}

const FIRST_LOOK = 512;
const LARGEST_LOOK = 256 * 1024;
/** Looks overlap by this much, so that no terminator falls between two. */
const OVERLAP = 4;

/** The start of a line at or shortly before `position`. Line ends must be recognisable from anywhere. */
export function* lineStartBefore(source: ByteSource, layout: Layout, position: number, floor: number): Waiting<number> {
  let end = position - (position % layout.unit);
  for (let look = FIRST_LOOK; end > floor; look = Math.min(look * 4, LARGEST_LOOK)) {
    const start = Math.max(floor, end - look);
    const bytes = yield* readRange(source, start, end);
    const found = layout.endsAtLfByte ? bytes.lastIndexOf(10) + 1 : (layout.terminator.find(bytes, false).at(-1) ?? 0);
    if (found > 0) return start + found;
    if (start === floor) break;
    end = start + OVERLAP;
  }
  return floor;
}

const SURVEY_STEP = 64 * 1024;

/** Separators can overlap or depend on what came before, so only a forward pass knows where they are. */
function* surveyStarts(source: ByteSource, layout: Layout, { start, end }: BlockRange): Waiting<number[]> {
  const starts: number[] = [];
  for (const block of readBlocks(source, layout, { start, end: Infinity, chunkSize: SURVEY_STEP })) {
    if (block === STARVED) yield STARVED;
    else if (block.offset >= end) break;
    else starts.push(block.offset);
  }
  return starts;
}
