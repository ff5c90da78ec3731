import type { LogFile } from '../files/log-file';
import { type CompareContents, dropCopies, shorterOf } from '../identity/copies';
import { headOf } from '../identity/log-source';

/** Smaller files are compared afresh at every poll. */
const SMALLEST_REMEMBERED = 256 * 1024;

/** Leaves out copies at every poll, without comparing a large one again and again. */
export class CopyFinder {
  /** Whether a file was taken for a copy only for being written just now. */
  isUndecided = false;
  readonly #verdicts = new WeakMap<LogFile, { head: string | undefined; isCopy: boolean } | 'seen'>();

  distinctAmong(series: LogFile[]): LogFile[] {
    return dropCopies(series, this.#compare);
  }

  readonly #compare: CompareContents = (original, other) => {
    const [head, otherHead] = [headOf(original), headOf(other)];
    const isLarge = Math.min(original.size, other.size) >= SMALLEST_REMEMBERED;
    if (!isLarge || !head || !otherHead || head.text !== otherHead.text || other.size > original.size)
      return shorterOf(original, other);
    const known = this.#verdicts.get(other);
    if (known === undefined) {
      // A copy that is still growing is listed as a new object each time.
      this.#verdicts.set(other, 'seen');
      this.isUndecided = true;
      return other;
    }
    if (known !== 'seen' && known.head === head.text && known.isCopy) return other;
    const shorter = shorterOf(original, other);
    this.#verdicts.set(other, { head: head.text, isCopy: shorter === other });
    return shorter;
  };
}
