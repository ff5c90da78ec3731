// The bzip2 packages can pause neither for input nor inside a block's output, so the format is decoded here.
import { type Decompressor, UnsupportedArchive } from '../decompressor';
import { BitReader, BUSY, type Pausing } from './bit-reader';
import { BlockWriter, linkCells } from './block-writer';
import { readBlock } from './read-block';

const BLOCK_MAGIC = 0x314159265359;
const END_MAGIC = 0x177245385090;
const CELLS_PER_LEVEL = 100_000;

export function createBunzip2(): Decompressor {
  const bits = new BitReader();
  let cells = new Uint32Array(0);
  let writer: BlockWriter | undefined;
  let betweenStreams = true;

  function* readStreams(): Pausing {
    for (;;) {
      // Zero bytes after a stream are padding.
      let first = 0;
      while (first === 0) first = yield* bits.read(8);
      betweenStreams = false;
      const size = (yield* readLevel(bits, first)) * CELLS_PER_LEVEL;
      if (cells.length !== size) cells = new Uint32Array(size);
      yield* readBlocks();
      bits.skip(bits.held % 8);
      betweenStreams = true;
    }
  }

  function* readBlocks(): Pausing {
    for (let combined = 0; ; ) {
      const magic = (yield* bits.read(24)) * 2 ** 24 + (yield* bits.read(24));
      const checksum = yield* bits.readInt32();
      if (magic === END_MAGIC && checksum === combined) return;
      if (magic !== BLOCK_MAGIC) throw new Error(magic === END_MAGIC ? 'wrong checksum' : 'corrupt data');
      if (yield* bits.read(1)) throw new UnsupportedArchive('has a randomised block; unpack it with bzip2 -d');
      const origin = yield* bits.read(24);
      const block = yield* readBlock(bits, cells);
      yield* linkCells(block);
      writer = new BlockWriter(block, origin);
      while (!writer.isDone) yield;
      if (writer.checksum !== checksum) throw new Error('wrong checksum');
      combined = ((combined << 1) | (combined >>> 31)) ^ checksum;
    }
  }

  const hasBlock = (): boolean => writer?.isDone === false;
  const streams = readStreams();
  return {
    step(input, output) {
      bits.feed(input);
      const isBusy = streams.next().value === BUSY || hasBlock();
      return { consumed: bits.consumed, produced: writer?.write(output) ?? 0, isBusy };
    },
    isOutputFar: () => !hasBlock(),
    isComplete: () => betweenStreams,
    close: () => {},
  };
}

/** A stream starts with `BZh` and a digit. */
function* readLevel(bits: BitReader, first: number): Pausing<number> {
  const level = first === 0x42 && (yield* bits.read(16)) === 0x5a68 ? (yield* bits.read(8)) - 0x30 : 0;
  if (level < 1 || level > 9) throw new Error('bytes that are not bzip2');
  return level;
}
