// Drives XZ Embedded, compiled to WebAssembly by the xz-decompress package.
import { type Decompressor, UnsupportedArchive } from './decompressor';
import { InstancePool } from './instance-pool';

interface XzExports {
  memory: WebAssembly.Memory;
  create_context(): number;
  destroy_context(context: number): void;
  /** Takes an input size of 0 for the end of the archive. */
  get_next_output(context: number): number;
}

/** A context starts with these 32-bit words: the size of its two buffers, then a `struct xz_buf`. */
const WORD = { bufferSize: 0, input: 1, inputPosition: 2, inputSize: 3, output: 4, outputPosition: 5, outputSize: 6 };
const WORDS = 7;
const RESULT = { ok: 0, end: 1, noProgress: 8 };
const REASONS: Record<number, string> = { 3: 'out of memory', 5: 'bytes that are not xz' };
const UNSUPPORTED: Record<number, string> = {
  4: 'has a dictionary of over 64 MiB; unpack it with xz -d',
  6: 'has a SHA-256 check or a filter besides LZMA2; unpack it with xz -d',
};

const instances = new InstancePool<XzExports>('xz.wasm');

export function createUnxz(): Decompressor {
  const xz = instances.take();
  const context = xz.create_context();
  // The memory grows for the dictionary, which detaches every view of it.
  const words = (): Uint32Array => new Uint32Array(xz.memory.buffer, context, WORDS);
  const [bufferSize, inputAt, outputAt] = [WORD.bufferSize, WORD.input, WORD.output].map((word) => words()[word]);
  /** Thrown by the next step, once the output before it has been delivered. */
  let failure: Error | undefined;

  function run(inputStart: number, inputEnd: number, room: number): number {
    words().set([inputStart, inputEnd], WORD.inputPosition);
    words().set([0, room], WORD.outputPosition);
    return xz.get_next_output(context);
  }

  return {
    step(input, output) {
      if (failure) throw failure;
      // The input starts at 1, so that having none for now does not look like the end.
      const offered = input.subarray(0, bufferSize - 1);
      new Uint8Array(xz.memory.buffer).set(offered, inputAt + 1);
      const result = run(1, 1 + offered.length, Math.min(output.length, bufferSize));
      if (result in UNSUPPORTED) failure = new UnsupportedArchive(UNSUPPORTED[result]);
      else if (result !== RESULT.ok && result !== RESULT.noProgress)
        failure = new Error(REASONS[result] ?? 'corrupt data');
      const produced = words()[WORD.outputPosition];
      if (failure && produced === 0) throw failure;
      output.set(new Uint8Array(xz.memory.buffer, outputAt, produced));
      return { consumed: words()[WORD.inputPosition] - 1, produced };
    },
    isComplete: () => run(0, 0, bufferSize) === RESULT.end,
    close() {
      xz.destroy_context(context);
      instances.giveBack(xz);
    },
  };
}
