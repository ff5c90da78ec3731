import type { Assembler } from '../entries/assembler';
import type { Row } from '../entries/row';
import { LARGEST_BLOCK, type Scanner } from '../kernel/scanner';
import type { Block } from '../lines/blocks';
import type { OpenLog } from '../timeline/open-log';
import type { ScanJob } from './job';
import { PrefilterChooser } from './prefilter-chooser';
import { readPlainly } from './routes/plain';
import type { Route, RouteContext } from './routes/route';
import { shortcutsFor } from './routes/table';
import { RowSink } from './row-sink';

/** Turns the blocks of one file into the rows that match, sending each by the first route that takes it. */
export class BlockRouter {
  readonly assembler: Assembler;
  readonly #context: RouteContext;
  readonly #prefilters: PrefilterChooser;
  readonly #shortcuts: Route[];

  constructor(
    log: OpenLog,
    start: number,
    job: ScanJob,
    emit: (row: Row) => void,
    onLineTooLong: (offset: number) => void,
  ) {
    const sink = new RowSink(log, start, job, emit, onLineTooLong);
    this.assembler = sink.assembler;
    this.#prefilters = new PrefilterChooser(log, job);
    this.#context = { log, job, sink, hasPrefilters: this.#prefilters.hasAny };
    this.#shortcuts = shortcutsFor(this.#context);
  }

  add(block: Block): void {
    const { next } = this.#context.sink.times;
    next.block = block;
    this.#route(block);
    next.block = undefined;
  }

  #route(block: Block): void {
    const { bytes } = block;
    const scanner = this.#scannerFor(bytes.length);
    let from = 0;
    if (scanner) {
      from = this.#prefilters.claimSample(bytes);
      if (from > 0) readPlainly(this.#context, block, 0, from);
      if (from === bytes.length) return;
      scanner.load(bytes);
      const loaded = { block, from, scanner, runs: this.#prefilters.runsIn(scanner, bytes) };
      for (const route of this.#shortcuts) if (route.read(loaded)) return;
    }
    readPlainly(this.#context, block, from, bytes.length);
  }

  /** Undefined if a block of this length can only go the plain way. */
  #scannerFor(length: number): Scanner | undefined {
    const { log, job, hasPrefilters } = this.#context;
    const { isPlain, spec } = log.layout;
    // No line can be too long in a block that is not, so no shortcut need check for that.
    const fits = isPlain && length > 0 && length <= Math.min(LARGEST_BLOCK, spec.maxLineLength);
    return fits && (hasPrefilters || this.#shortcuts.length > 0) ? job.scannerFor(length) : undefined;
  }
}
