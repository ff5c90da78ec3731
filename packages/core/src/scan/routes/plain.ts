import { type Block, pieceEnd } from '../../lines/blocks';
import { splitBlock } from '../../lines/split';
import type { RouteContext } from './route';

/**
 * Splits lines and has the assembler join and parse them. Every shortcut must agree with this route, and hands it the
 * lines that it is unsure of. A block whose lines do not end at an LF byte gets no shortcut, so it comes whole.
 */
export function readPlainly({ log: { layout }, sink }: RouteContext, block: Block, from: number, to: number): void {
  const { bytes, offset } = block;
  if (!layout.endsAtLfByte || bytes.length === 0) {
    sink.assembler.add(splitBlock(block, layout));
    return;
  }
  for (let start = from, end = from; start < to; start = end) {
    end = pieceEnd(bytes, start, to);
    const part = { bytes: bytes.subarray(start, end), offset: offset + start, end: offset + end, unfinished: false };
    sink.assembler.add(splitBlock(part, layout));
  }
}
