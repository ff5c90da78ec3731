import type { Scanner } from '../../kernel/scanner';
import type { Block } from '../../lines/blocks';
import type { OpenLog } from '../../timeline/open-log';
import type { ColumnNeeds } from '../columns/columns';
import type { ScanJob } from '../job';
import type { RowSink } from '../row-sink';
import type { Runs } from '../runs';

/** What the routes through one range of a file share. */
export interface RouteContext {
  log: OpenLog;
  job: ScanJob;
  sink: RowSink;
  hasPrefilters: boolean;
}

/** A block of LF-ended lines, which the scanner has loaded. */
export interface LoadedBlock {
  block: Block;
  /** The lines before this have been read. */
  from: number;
  scanner: Scanner;
  /** The lines that a prefilter has passed, perhaps also before `from`. Undefined if any line may match. */
  runs: Runs | undefined;
}

/**
 * A way through a block. It must give the sink the same matches as the plain route, in the same order, and leave the
 * assembler fit for any other route to take the next block.
 */
export interface Route {
  /** Reads all the rest of the block, or gives the sink nothing and returns false. */
  read(loaded: LoadedBlock): boolean;
}

export function columnNeedsOf({ filter, needsTime, needsMessage, values }: ScanJob): ColumnNeeds {
  return { paths: filter.storedPaths, needsTime, needsMessage, values };
}
