import type { SeriesCensus } from '../filter/census';
import type { Prefilter } from '../filter/prefilters';
import type { Scanner } from '../kernel/scanner';
import type { OpenLog } from '../timeline/open-log';
import { LF } from './block-starts';
import type { ScanJob } from './job';
import { isTooMuchPassed, lengthOfRuns, type Runs } from './runs';

/** After every prefilter has passed too much of a block, this many blocks go without one. */
const BLOCKS_OF_REST = 8;
/** This much of each series goes without a prefilter, which is enough to see most fields and how lines group. */
const SAMPLE_LENGTH = 16 * 1024;

/** Applies one prefilter to each block of a file, and turns to the next when that one passes too much. */
export class PrefilterChooser {
  readonly #job: ScanJob;
  readonly #prefilters: Prefilter[];
  readonly #census: SeriesCensus;
  #current = 0;
  #restingBlocks = 0;

  constructor({ file, format }: OpenLog, job: ScanJob) {
    this.#job = job;
    this.#census = job.filter.census.of(file.series);
    this.#prefilters = job.defersFilter && !job.keepsNeighbours ? [] : job.prefilters.for(format);
  }

  get hasAny(): boolean {
    return this.#prefilters.length > 0;
  }

  /** How much of this block the caller must read the plain way, for the census. It is 0 but once in a series. */
  claimSample(bytes: Buffer): number {
    if (this.#census.isSampled || !this.hasAny) return 0;
    this.#census.isSampled = true;
    return bytes.indexOf(LF, SAMPLE_LENGTH) + 1 || bytes.length;
  }

  /** The lines of the loaded block that may match, or undefined if it goes without a prefilter. */
  runsIn(scanner: Scanner, bytes: Buffer): Runs | undefined {
    const census = this.#census;
    // Until a key has been seen, no line is held back for its value there.
    const usable = this.#prefilters.filter(({ key, findKey }) => key === undefined || findKey || !census.lacks(key));
    if (usable.length === 0 || !this.#job.filter.census.hasEntries || this.#restingBlocks-- > 0) return undefined;
    const lacked = usable.find(({ key }) => key !== undefined && census.lacks(key));
    const find = lacked?.findKey ?? usable[this.#current % usable.length].find;
    const runs = find(scanner, bytes);
    const passed = lengthOfRuns(runs);
    if (passed < bytes.length) census.noteHeldBack(lacked?.key);
    if (isTooMuchPassed(passed, bytes.length)) {
      this.#current = (this.#current + 1) % usable.length;
      if (this.#current === 0) this.#restingBlocks = BLOCKS_OF_REST;
    }
    return runs;
  }
}
