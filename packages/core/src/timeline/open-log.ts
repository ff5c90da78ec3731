import { type ByteSource, blocking } from '../bytes/source';
import { ownTime } from '../entries/assembler';
import { Surroundings } from '../entries/surroundings';
import type { LogFile } from '../files/log-file';
import { Format } from '../formats/format';
import { LogSource } from '../identity/log-source';
import { lineStartBefore } from '../lines/directions';
import { Layout } from '../lines/layout';
import { ignoreWarnings } from '../warnings';
import { FileClock, type Surveyed } from './file-clock';
import { hasTimes } from './probe';
import type { Reading } from './reading';

/** The start of an entry that has a time of its own. */
export interface Anchor {
  offset: number;
  time: number;
}

/** A file, ready to be read as entries. */
export class OpenLog {
  readonly source: ByteSource;
  readonly layout: Layout;
  readonly format: Format;
  readonly clock: FileClock;
  /** Undefined for content that can only be read forward. */
  readonly surroundings: Surroundings | undefined;
  /** An archive that is being read forward must not be moved back, so it is opened again for that. */
  #rewindable: ByteSource | undefined;
  /** The last search's result, which also answers any search from between these two offsets. */
  #lastSearch: { from: number; anchor: Anchor | undefined } | undefined;

  /** `source` is the content, or else says whether it will be read out of order. */
  constructor(
    readonly file: LogFile,
    readonly probe: Surveyed,
    readonly reading: Reading,
    source: ByteSource | boolean = true,
  ) {
    this.source = typeof source === 'boolean' ? new LogSource(file, reading.warn, source) : source;
    this.layout = new Layout(probe.layout, file.path, reading.warn);
    this.format = new Format(probe.format, reading.zone, file.path, reading.warn);
    this.clock = new FileClock(file, probe, reading.zone);
    this.format.clock = this.clock;
    const outOfOrder = (): ByteSource => {
      if (source === true || !file.compressed) return this.source;
      this.#rewindable ??= new LogSource(file, ignoreWarnings, true);
      return this.#rewindable;
    };
    this.surroundings = this.source.seekable ? new Surroundings(file, this.layout, this.format, outOfOrder) : undefined;
  }

  get hasTimes(): boolean {
    return hasTimes(this.probe);
  }

  lineStartBefore(position: number, floor = 0): number {
    return blocking(lineStartBefore(this.source, this.layout, position, Math.max(floor, this.layout.spec.start)));
  }

  /** The start of an entry at or shortly before any position, or else the floor. */
  entryStartBefore(position: number, floor: number): number {
    return this.surroundings?.entryStartBefore(this.lineStartBefore(position, floor), floor) ?? floor;
  }

  /** The anchors before a line boundary, the latest first. */
  *anchorsBefore(end: number, floor = 0): Generator<Anchor> {
    for (const record of this.surroundings?.entriesBefore(end, Math.max(floor, this.layout.spec.start)) ?? []) {
      const time = ownTime(record);
      if (!Number.isNaN(time)) yield { offset: record.offset, time };
    }
  }

  /** The time that an entry at `offset` takes if it has none. */
  timeBefore(offset: number): number {
    const { firstTime = NaN } = this.clock;
    if (!this.hasTimes) return firstTime;
    let last = this.#lastSearch;
    if (!last || offset > last.from || offset <= (last.anchor?.offset ?? -1)) {
      const [anchor] = this.anchorsBefore(offset);
      last = { from: offset, anchor };
      this.#lastSearch = last;
    }
    return last.anchor?.time ?? firstTime;
  }

  /** Closes all but `source`, for a caller that gave its own. */
  release(): void {
    this.#rewindable?.close();
  }

  close(): void {
    this.release();
    this.source.close();
  }
}

export function withLog<Result>(
  file: LogFile,
  probe: OpenLog['probe'],
  reading: Reading,
  use: (log: OpenLog) => Result,
): Result {
  const log = new OpenLog(file, probe, reading);
  try {
    return use(log);
  } finally {
    log.close();
  }
}
