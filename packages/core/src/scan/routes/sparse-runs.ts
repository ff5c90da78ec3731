import { widenRuns } from '../runs';
import { readPlainly } from './plain';
import type { LoadedBlock, Route, RouteContext } from './route';

/** With more than one run in so many bytes, finding the edges of their entries costs more than it saves. */
const LEAST_BYTES_PER_RUN = 1000;

/** Reads the plain way only the entries around a few runs. It needs entries whose stored lines lie together. */
export class SparseRunsRoute implements Route {
  readonly #context: RouteContext;

  constructor(context: RouteContext) {
    this.#context = context;
  }

  read({ block, from, runs }: LoadedBlock): boolean {
    const { bytes } = block;
    if (!runs || (runs.length / 2) * LEAST_BYTES_PER_RUN > bytes.length) return false;
    const { sink } = this.#context;
    const entries = widenRuns(runs, bytes, sink.startsIn(block, from), { from, neighbours: 0, isClosed: false });
    sink.beginSkipping(block);
    for (let index = 0; index < entries.length; index += 2) {
      const end = entries[index + 1];
      readPlainly(this.#context, block, entries[index], end);
      if (end < bytes.length) sink.endHeldEntry();
    }
    sink.endSkipping(block);
    return true;
  }
}
