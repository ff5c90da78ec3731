import { fsyncSync, writeSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { messageOf, systemCode } from '@get-logs/core/internal';
import { Failure, OutputClosed } from '../failure';

/** Where output goes. A write is over once its text has been handed on, which is the backpressure. */
export interface Sink {
  write(...pieces: string[]): void | Promise<void>;
  /** Only for a sink that is done with the bytes when it returns. */
  writeBytes?(bytes: Uint8Array): void;
  end(): void | Promise<void>;
}

/** A longer text is encoded in slices, so that the buffer stays small. */
const LONGEST_SLICE = 1024 * 1024;

let buffer = Buffer.allocUnsafeSlow(0);

/** Blocking writes need neither a stream nor a turn of the event loop, so they start and run fastest. */
export function writeFully(fd: number, ...pieces: string[]): void {
  let length = 0;
  for (const piece of pieces) {
    if (piece.length > LONGEST_SLICE) {
      writeBytes(fd, buffer, length);
      length = 0;
      for (const slice of slicesOf(piece)) writeFully(fd, slice);
      continue;
    }
    const size = Buffer.byteLength(piece);
    if (length + size > buffer.length) buffer = Buffer.concat([buffer.subarray(0, length)], 2 * length + size);
    // Copying ASCII as Latin-1 is several times faster than encoding it.
    length += buffer.write(piece, length, size === piece.length ? 'latin1' : 'utf8');
  }
  writeBytes(fd, buffer, length);
}

function* slicesOf(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + LONGEST_SLICE;
    // The halves of a surrogate pair stay together.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end--;
    yield text.slice(start, end);
  }
}

export function writeBytes(fd: number, bytes: Uint8Array, length: number): void {
  for (let written = 0; written < length; ) {
    try {
      written += writeSync(fd, bytes, written, length - written);
    } catch (error) {
      if (systemCode(error) !== 'EAGAIN') throw outputFailure(error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export const blockingStdout: Sink = {
  write: (...pieces) => writeFully(1, ...pieces),
  writeBytes: (bytes) => writeBytes(1, bytes, bytes.length),
  end: () => {},
};

/** Leaves the event loop free, so that a signal gets through while a reader is stalled. */
export function streamSink(stream: Writable): Sink {
  stream.on('error', () => {});
  return {
    write: (...pieces) =>
      new Promise((resolve, reject) =>
        stream.write(pieces.join(''), (error) => (error ? reject(outputFailure(error)) : resolve())),
      ),
    end: () => {},
  };
}

/** Makes output to a file as durable as the cursor that will say it was written. */
export function syncStdout(): void {
  try {
    fsyncSync(1);
  } catch (error) {
    if (systemCode(error) === 'ENOSPC' || systemCode(error) === 'EIO') throw outputFailure(error);
  }
}

function outputFailure(error: unknown): Error {
  if (['EPIPE', 'ECONNRESET', 'ERR_STREAM_DESTROYED'].includes(systemCode(error) ?? '')) return new OutputClosed();
  return Object.assign(new Failure(`Cannot write the output: ${describeWriteError(error)}.`), { cause: error });
}

export function describeWriteError(error: unknown): string {
  return messageOf(error).replace(/^E[A-Z]+: (.*?), \w+(?: '.*)?$/s, '$1');
}
