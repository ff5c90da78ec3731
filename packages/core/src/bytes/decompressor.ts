/** What one step of decompression did. */
export interface Progress {
  consumed: number;
  produced: number;
  /** Whether another step may get further without more input, even if this one produced nothing. */
  isBusy?: boolean;
}

/** Decompresses into the caller's buffer, so that no input can make it hold more than that. */
export interface Decompressor {
  /** Throws when the data is damaged. */
  step(input: Buffer, output: Buffer): Progress;
  /** Whether many steps may pass before the next byte comes. They can be taken with an empty `output`. */
  isOutputFar?(): boolean;
  /** Whether the input so far ends where an archive may end. */
  isComplete(): boolean;
  close(): void;
}

/** The archive is sound, but made with a setting that cannot be read. The message completes "FILE ...". */
export class UnsupportedArchive extends Error {}
