import type { Filter } from '../filter/filter';
import { PrefilterPlanner } from '../filter/prefilters';
import type { Scanner } from '../kernel/scanner';
import { sharedScanner } from '../kernel/shared-scanner';
import { ValueCaches } from './columns/value-caches';

/** What a scan does with the entries that it reads. */
export interface ScanJob {
  filter: Filter;
  /** Passes on every entry in the window, for a later step to apply the rest of the filter. */
  defersFilter: boolean;
  /** Set if the prefilters apply all the same, since they pass the neighbours of matches too. */
  keepsNeighbours?: boolean;
  keepsBlankLines: boolean;
  /** False when nothing will ask for the time of a row. */
  needsTime: boolean;
  /** Whether the message of every row will be asked for, so that it pays to find it without a parse. */
  needsMessage: boolean;
  /** Gives the scanner for a block of this length. Without one, every line is split and parsed. */
  scannerFor(length: number): Scanner | undefined;
  values: ValueCaches;
  prefilters: Pick<PrefilterPlanner, 'for'>;
}

/** Less than this is parsed sooner than the kernel is compiled. */
const SMALLEST_KERNEL_BLOCK = 24 * 1024;

/** A job that passes on every match, with its time. Copies of it share what it learns. */
export function createJob(filter: Filter, scannerFor = scannerOnceWorthIt()): ScanJob {
  return {
    filter,
    defersFilter: false,
    keepsBlankLines: false,
    needsTime: true,
    needsMessage: false,
    scannerFor,
    prefilters: new PrefilterPlanner(filter),
    values: new ValueCaches(),
  };
}

function scannerOnceWorthIt(): ScanJob['scannerFor'] {
  let isWorthIt = false;
  let total = 0;
  return (length) => {
    total += length;
    // A wide merge has only small blocks, but many.
    isWorthIt ||= length >= SMALLEST_KERNEL_BLOCK || total >= 8 * SMALLEST_KERNEL_BLOCK;
    return isWorthIt ? sharedScanner() : undefined;
  };
}
