import { type Block, pieceEnd } from '../../lines/blocks';
import { splitBlock } from '../../lines/split';
import type { Window } from '../../time/window';
import type { OpenLog } from '../../timeline/open-log';
import { isTooMuchPassed, type Runs } from '../runs';
import type { LoadedBlock, Route, RouteContext } from './route';
import { SparseRunsRoute } from './sparse-runs';

/** Passes over the lines whose times lie outside the window, and reads the few others as sparse runs. */
export class TimeWindowRoute implements Route {
  readonly #context: RouteContext;
  readonly #sparseRuns: SparseRunsRoute;

  constructor(context: RouteContext) {
    this.#context = context;
    this.#sparseRuns = new SparseRunsRoute(context);
  }

  read(loaded: LoadedBlock): boolean {
    const { log, job } = this.#context;
    return this.#sparseRuns.read({ ...loaded, runs: runsInWindow(loaded.block, log, job.filter.spec.window) });
  }
}

/**
 * The runs of text lines that may be in the window: all but those that plainly state a time outside it. Undefined once
 * so much has passed that looking further would not pay.
 */
function runsInWindow({ bytes, offset }: Block, log: OpenLog, { since, until }: Window): Runs | undefined {
  const { layout, format, reading } = log;
  const runs: Runs = [];
  let passed = 0;
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    to = pieceEnd(bytes, from, bytes.length);
    const piece = { bytes: bytes.subarray(from, to), offset: offset + from, end: offset + to, unfinished: false };
    const { texts, bounds } = splitBlock(piece, layout);
    for (let index = 0, start = from, end = from; index < texts.length; index++, start = end) {
      end = from + bounds[2 * index + 1];
      const time = format.quickTimeOf(texts[index] ?? '');
      // In an hour that comes twice, only the file's order settles a time.
      if ((time < since || time >= until) && reading.zone.repeatAt(time) === 0) continue;
      passed += end - start;
      if (isTooMuchPassed(passed, bytes.length)) return undefined;
      if (runs.at(-1) === start) runs[runs.length - 1] = end;
      else runs.push(start, end);
    }
  }
  return runs;
}
