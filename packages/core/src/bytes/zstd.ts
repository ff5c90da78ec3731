// Node 20 has no zstd, so this drives the reference decoder, compiled to WebAssembly by the zstddec package.
import { type Decompressor, UnsupportedArchive } from './decompressor';
import { InstancePool } from './instance-pool';

interface ZstdExports {
  memory: WebAssembly.Memory;
  malloc(size: number): number;
  free(pointer: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const BUFFER_SIZE = 128 * 1024;
/** ZSTD_inBuffer and ZSTD_outBuffer are both three 32-bit words: pointer, size and position. */
const STRUCT_WORDS = 3;
const REASONS: Record<number, string> = {
  10: 'bytes that are not zstd',
  22: 'wrong checksum',
  64: 'out of memory',
};

const UNSUPPORTED: Record<number, string> = {
  16: 'has a window of over 128 MiB; unpack it with zstd -d --long=31',
  32: 'needs a dictionary; unpack it with zstd -d -D',
};
const SHORTEST_HEADER = 5;

const instances = new InstancePool<ZstdExports>('zstd.wasm', { env: { emscripten_notify_memory_growth: () => {} } });

export function createUnzstd(): Decompressor {
  const zstd = instances.take();
  const inputAt = zstd.malloc(2 * BUFFER_SIZE + 2 * STRUCT_WORDS * 4);
  const outputAt = inputAt + BUFFER_SIZE;
  const structs = outputAt + BUFFER_SIZE;
  // The memory grows for large windows, which detaches every view of it.
  const words = (): Uint32Array => new Uint32Array(zstd.memory.buffer, structs, 2 * STRUCT_WORDS);
  const context = zstd.ZSTD_createDCtx();
  let betweenFrames = true;
  /** A failing call loses its output, so one call must not get both a block and the checksum after it. */
  let wanted = SHORTEST_HEADER;

  return {
    step(input, output) {
      const offered = input.subarray(0, Math.min(wanted, BUFFER_SIZE));
      const room = Math.min(output.length, BUFFER_SIZE);
      new Uint8Array(zstd.memory.buffer).set(offered, inputAt);
      words().set([inputAt, offered.length, 0, outputAt, room, 0]);
      const result = zstd.ZSTD_decompressStream(context, structs + STRUCT_WORDS * 4, structs);
      if ((-result) in UNSUPPORTED) throw new UnsupportedArchive(UNSUPPORTED[-result]);
      if (result < 0) throw new Error(REASONS[-result] ?? 'corrupt data');
      const [, , consumed, , , produced] = words();
      output.set(new Uint8Array(zstd.memory.buffer, outputAt, produced));
      if (consumed > 0 || produced > 0) betweenFrames = result === 0;
      wanted = produced === room ? 0 : result || SHORTEST_HEADER;
      return { consumed, produced };
    },
    isComplete: () => betweenFrames,
    close() {
      zstd.ZSTD_freeDCtx(context);
      zstd.free(inputAt);
      instances.giveBack(zstd);
    },
  };
}
