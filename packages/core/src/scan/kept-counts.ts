// What a file added to a reduction, kept so that the same question need not read the same file again.

import { builtinModule } from '../builtin-module';
import type { SharedCache } from '../bytes/shared-cache';
import type { Row } from '../entries/row';
import { isUnchanged, type LogFile, statusAt } from '../files/log-file';
import type { CensusPart } from '../filter/census';
import type { Warn, Warning } from '../warnings';
import type { ScanJob } from './job';
import type { Read } from './read-plan';
import type { Reducer, Reduction } from './reducer';
import type { JobSpec, Outcome } from './task';

type Kept = Pick<Outcome, 'state' | 'warnings'> & { census: CensusPart };

/** Reads the whole of a `Read`, and says whether it could. */
type ReadRows = (add: (row: Row) => void, warn: Warn) => Promise<boolean>;

/** A second change within one tick of the file system's clock leaves a file's times as they were. */
const LONGEST_TICK_MS = { fine: 50, wholeSeconds: 2000 };
/** The total is shown while it grows, so it must not wait for the end of a file. */
const ROWS_BETWEEN_MERGES = 20_000;

export class KeptCounts {
  readonly #cache: SharedCache;
  readonly #question: string;
  readonly #job: ScanJob;
  readonly #reduction: Reduction;
  readonly #warn: Warn;
  /** Taken before any row is read. */
  readonly #startedAt = Date.now();

  constructor(cache: SharedCache, spec: JobSpec, job: ScanJob, reduction: Reduction, warn: Warn) {
    this.#cache = cache;
    this.#question = keyOf(spec);
    this.#job = job;
    this.#reduction = reduction;
    this.#warn = warn;
  }

  /** Adds the rows of `read` to `total`, from what was kept if the file is as it was then. */
  async add(read: Read, total: Reducer<unknown>, readRows: ReadRows): Promise<void> {
    const file = { ...read.member.file };
    if (!this.#isFinished(file)) {
      await readRows(total.add, this.#warn);
      return;
    }
    const { serialize, deserialize } = builtinModule('node:v8');
    const key = this.#question + keyOfRead(read);
    const bytes = this.#cache.get(key);
    if (!bytes) {
      const kept = await this.#count(file, total, readRows);
      if (kept && this.#isFinished(file)) this.#cache.set(key, serialize(kept));
      return;
    }
    const { state, census, warnings }: Kept = deserialize(bytes);
    total.merge(state);
    this.#job.filter.census.of(file.series).merge(census);
    for (const warning of warnings) this.#warn(warning);
  }

  /** Whether the file is as it was listed, and any change from now on will show in its status. */
  #isFinished(file: LogFile): boolean {
    const tick = LONGEST_TICK_MS[file.ctimeMs % 1000 === 0 ? 'wholeSeconds' : 'fine'];
    try {
      return file.ctimeMs < this.#startedAt - tick && isUnchanged(file, statusAt(file.path));
    } catch {
      return false;
    }
  }

  /** Undefined if the file's share is too large to keep, or is not all of it. */
  async #count(file: LogFile, total: Reducer<unknown>, readRows: ReadRows): Promise<Kept | undefined> {
    const share = this.#reduction.create();
    const warnings = new Map<string, Warning>();
    let recent = this.#reduction.create();
    let rows = 0;
    const mergeRecent = (): void => {
      if (recent === total) return;
      const state = recent.snapshot();
      total.merge(state);
      share.merge(state);
      recent = share.isTooLargeToSend ? total : this.#reduction.create();
    };
    const seriesCensus = this.#job.filter.census.of(file.series);
    const earlierCensus = seriesCensus.takePart();
    const isRead = await readRows(
      (row) => {
        recent.add(row);
        if (++rows % ROWS_BETWEEN_MERGES === 0 || recent.isTooLargeToSend) mergeRecent();
      },
      (warning) => {
        if (!warnings.has(warning.code)) warnings.set(warning.code, warning);
        this.#warn(warning);
      },
    );
    mergeRecent();
    const census = seriesCensus.takePart();
    seriesCensus.merge(earlierCensus);
    seriesCensus.merge(census);
    if (share.isTooLargeToSend || !isRead || warnings.has('FILE_GONE')) return undefined;
    return { state: share.snapshot(), census, warnings: [...warnings.values()] };
  }
}

function keyOfRead({ member: { file }, probe, start, end }: Read): string {
  const { path, series, dev, ino, size, mtimeMs, ctimeMs, head, tail, compressed } = file;
  const range = [start, !compressed && end >= size ? Infinity : end];
  return keyOf([path, series, dev, ino, size, mtimeMs, ctimeMs, head, tail, range, probe.layout, probe.format]);
}

/** JSON that also tells apart the plain data that JSON has no form for. */
function keyOf(data: unknown): string {
  return JSON.stringify(data, (_, value) => {
    if (value instanceof Map || value instanceof Set) return [...value];
    const lacksForm =
      value instanceof RegExp || typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
    return lacksForm ? { [typeof value]: String(value) } : value;
  });
}
