import { ownTime } from '../entries/assembler';
import type { LogRecord } from '../entries/row';
import type { Block } from '../lines/blocks';
import type { OpenLog } from '../timeline/open-log';
import { lineStartIn, textAt } from './block-starts';
import type { ScanJob } from './job';
import { NextTimes } from './next-times';

/**
 * Gives an entry without a time that of the last entry above it with one, even if that entry was passed over.
 * Entries must come in the order of the file.
 */
export class RowTimes {
  /** False if the job needs no times or the file has none. Each entry then keeps its own. */
  readonly isTracking: boolean;
  readonly next: NextTimes;
  /** The block whose lines are being passed over, if any. */
  skippingIn: Block | undefined;
  readonly #log: OpenLog;
  readonly #job: ScanJob;
  /** The last own time before offset `#knownTo`; undefined until an entry needs it. */
  #lastTime: number | undefined;
  #knownTo: number;

  constructor(log: OpenLog, start: number, job: ScanJob) {
    this.#log = log;
    this.#job = job;
    this.#knownTo = start;
    this.isTracking = job.needsTime && log.hasTimes;
    this.next = new NextTimes(log);
  }

  /** A crash without a time may have come long after the entry above it. `since` keeps it if it may have come since then. */
  ofRecord(record: LogRecord): number {
    const own = ownTime(record);
    const time = this.of(own, record.offset, record.end);
    const { since } = this.#job.filter.spec.window;
    const mayBeLater = record.report === 'crash' && Number.isNaN(own) && time < since;
    return mayBeLater && this.next.after(record.end) >= since ? since : time;
  }

  /** The time of the entry between these offsets. `own` is NaN if it states none. */
  of(own: number, start: number, end: number): number {
    if (!this.isTracking) return own;
    if (Number.isNaN(own)) {
      this.#catchUpTo(start);
      this.#lastTime ??= this.#log.timeBefore(start);
    } else {
      this.#lastTime = own;
    }
    this.#knownTo = end;
    return this.#lastTime;
  }

  /** The block's bytes are about to go. `pendingFrom` is the offset of the first entry that is yet to come. */
  endSkipping(block: Block, pendingFrom: number): void {
    // A plain file can be looked back into in the rare case that the next block needs this one's last time.
    if (this.#log.file.compressed === false && this.#knownTo < block.end) this.#lastTime = undefined;
    else if (this.isTracking) this.#catchUpTo(Math.max(this.#knownTo, pendingFrom));
    this.skippingIn = undefined;
  }

  /** Finds the last time among the lines that were passed over. */
  #catchUpTo(offset: number): void {
    const block = this.skippingIn;
    if (!block) return;
    const { clock, format } = this.#log;
    const floor = Math.max(0, this.#knownTo - block.offset);
    for (let start = offset - block.offset; start > floor; ) {
      start = lineStartIn(block.bytes, start);
      const { time } = clock.settle(format.parse(textAt(this.#log, block.bytes, start)), block.offset + start);
      if (Number.isNaN(time)) continue;
      this.#lastTime = time;
      break;
    }
    this.#knownTo = offset;
  }
}
