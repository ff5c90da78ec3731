import type { Batch } from '@get-logs/core/internal';
import type { Renderer } from '../output/renderers';
import { BatchFile } from './batch-file';
import type { Sender } from './sender';

/** A single entry that is larger goes alone. */
const LARGEST_BATCH = 32 * 1024 * 1024;

export interface BatcherSetup {
  renderer: Renderer;
  sender: Sender;
  /** Where batches are kept. */
  folder: string;
  mostEntries: number;
  /** A batch is sent this long after its first entry, full or not. */
  longestWaitMs: number | undefined;
  /** Once it is aborted, nothing more is taken in. */
  signal: AbortSignal;
}

interface OpenBatch {
  file: BatchFile;
  count: number;
  cursor(): string;
  timer: NodeJS.Timeout | undefined;
}

/** Gathers whole entries into batches for the sender. */
export class Batcher {
  readonly #setup: BatcherSetup;
  #open: OpenBatch | undefined;

  constructor(setup: BatcherSetup) {
    this.#setup = setup;
  }

  /** Waits while the sender is behind, which is the backpressure. */
  async add({ records, cursorAt }: Batch): Promise<void> {
    const { renderer, sender, mostEntries, signal } = this.#setup;
    let step = records.length;
    for (let start = 0; start < records.length; ) {
      if (!this.#open) await sender.hasRoom;
      if (signal.aborted) return;
      const open = this.#open ?? this.#begin();
      const end = Math.min(records.length, start + step, start + mostEntries - open.count);
      const pieces = renderer.render(records.slice(start, end));
      const size = pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
      const fits = open.file.size + size <= LARGEST_BATCH;
      if (!fits && end - start > 1) step = 1;
      else if (!fits && open.count > 0) this.flush();
      else {
        open.file.append(pieces, size);
        open.count += end - start;
        open.cursor = () => cursorAt(end - 1);
        start = end;
        if (open.count === mostEntries || !fits) this.flush();
      }
    }
  }

  /** Moves the cursor past entries that were read and not wanted, once those before them have been taken. */
  advance(cursor: string): void {
    if (this.#setup.signal.aborted) return;
    if (this.#open) this.#open.cursor = () => cursor;
    else this.#setup.sender.advance(cursor);
  }

  flush(): void {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    clearTimeout(open.timer);
    this.#setup.sender.send(open.file, open.cursor());
  }

  #begin(): OpenBatch {
    const { renderer, folder, longestWaitMs } = this.#setup;
    const file = new BatchFile(folder);
    file.append([renderer.header], Buffer.byteLength(renderer.header));
    const timer = longestWaitMs === undefined ? undefined : setTimeout(() => this.#flushInTime(), longestWaitMs);
    this.#open = { file, count: 0, cursor: () => '', timer };
    return this.#open;
  }

  #flushInTime(): void {
    try {
      this.flush();
    } catch (error) {
      this.#setup.sender.fail(error);
    }
  }
}
