// zlib stops at the end of a block, but Node does not say at which bit. So each bit is tried, and a point is kept only
// if unpacking from it gives what really came next.

import { type AccessPoint, type AccessPoints, type GzipPosition, SPAN, spanOf } from './access-points';
import { RawInflater } from './raw-inflater';

const WINDOW_SIZE = 32 * 1024;
const TRIAL_INPUT = 1024;
const TRIAL_OUTPUT = 512;
const ALL_BITS = [0, 1, 2, 3, 4, 5, 6, 7];
/** The header of a block with codes of its own that is not the last. */
const DYNAMIC_HEADER = 0b100;
const NOTHING = Buffer.alloc(0);

/** The end of a block, with the bytes that came after it. */
interface Candidate {
  point: Omit<AccessPoint, 'bits'>;
  input: Buffer;
  output: Buffer;
}

/** Watches one pass over an archive, and adds a point for each span that lacks one. */
export class AccessPointFinder {
  readonly #points: AccessPoints;
  /** The member's latest output is at its end. */
  readonly #window = Buffer.allocUnsafe(WINDOW_SIZE);
  #candidate: Candidate | undefined;
  /** No point is needed before this. */
  #dueFrom = SPAN;

  constructor(points: AccessPoints, from: AccessPoint | undefined) {
    this.#points = points;
    if (from) this.noteOutput(from.window);
  }

  needsPointAt(produced: number): boolean {
    if (produced < this.#dueFrom || this.#candidate) return false;
    if (this.#points.hasOneInSpanOf(produced)) this.#skipSpanOf(produced);
    return produced >= this.#dueFrom;
  }

  noteMemberStart(position: GzipPosition): void {
    this.#candidate = undefined;
    if (this.needsPointAt(position.produced)) this.#add({ ...position, window: NOTHING, bits: 0, lastByte: 0 });
  }

  /** The block ended within the first `consumed` bytes of `input`. */
  noteBlockEnd(position: GzipPosition, input: Buffer, consumed: number): void {
    if (consumed === 0 || consumed + TRIAL_INPUT > input.length) return;
    const window = Buffer.from(this.#window.subarray(Math.max(0, WINDOW_SIZE - position.memberLength)));
    this.#candidate = {
      point: { ...position, window, lastByte: input[consumed - 1] },
      input: Buffer.from(input.subarray(consumed, consumed + TRIAL_INPUT)),
      output: NOTHING,
    };
  }

  noteOutput(output: Buffer): void {
    const latest = output.subarray(-WINDOW_SIZE);
    this.#window.copyWithin(0, latest.length);
    latest.copy(this.#window, WINDOW_SIZE - latest.length);

    const candidate = this.#candidate;
    if (!candidate) return;
    candidate.output = Buffer.concat([candidate.output, output.subarray(0, TRIAL_OUTPUT - candidate.output.length)]);
    if (candidate.output.length < TRIAL_OUTPUT) return;
    this.#candidate = undefined;
    const bits = bitsOfNextBlock(candidate);
    if (bits !== undefined) this.#add({ ...candidate.point, bits });
  }

  #add(point: AccessPoint): void {
    this.#points.add(point);
    this.#skipSpanOf(point.produced);
  }

  #skipSpanOf(produced: number): void {
    this.#dueFrom = (spanOf(produced) + 1) * SPAN;
  }
}

function bitsOfNextBlock({ point, input, output }: Candidate): number | undefined {
  const headerAt = (bits: number): number => ((point.lastByte | (input[0] << 8)) >> (8 - bits)) & 0b111;
  const givesOutput = (bits: number): boolean => {
    const inflater = new RawInflater({ ...point, bits });
    const trial = Buffer.allocUnsafe(TRIAL_OUTPUT);
    const isFilled = inflater.failure === undefined && inflater.inflate(input, trial).produced === TRIAL_OUTPUT;
    inflater.close();
    return isFilled && inflater.failure === undefined && trial.equals(output);
  };
  const usual = ALL_BITS.find((bits) => headerAt(bits) === DYNAMIC_HEADER && givesOutput(bits));
  if (usual !== undefined) return usual;
  // Padding follows a stored block's header, so several bits may do. They must agree on whether it is the last block.
  const fitting = ALL_BITS.filter(givesOutput);
  return fitting.every((bits) => headerAt(bits) === headerAt(fitting[0])) ? fitting[0] : undefined;
}
