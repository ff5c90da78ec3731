import { type ByteSource, blocking, STARVED } from '../bytes/source';
import { LONGEST_ENTRY } from '../entries/assembler';
import type { LogFile } from '../files/log-file';
import { LogSource } from '../files/log-source';
import { Format } from '../formats/format';
import { DEFAULT_CHUNK_SIZE } from '../lines/blocks';
import { lineStartBefore, readBackward, readForward } from '../lines/directions';
import { Layout } from '../lines/layout';
import { hasTimes, type Probe } from './probe';
import type { Reading } from './reading';

/** The start of an entry that has a time of its own. Reading can start there with no knowledge of what came before. */
export interface Anchor {
  offset: number;
  time: number;
}

const LOOK_BACK_CHUNK = 1024;

/** A file, ready to be read as entries. */
export class OpenLog {
  readonly source: ByteSource;
  readonly layout: Layout;
  readonly format: Format;
  /** The last search's result, which also answers any search from between these two offsets. */
  #lastSearch: { from: number; floor: number; anchor: Anchor | undefined } | undefined;

  /** `source` is the content, or else says whether it will be read out of order. */
  constructor(
    readonly file: LogFile,
    readonly probe: Pick<Probe, 'layout' | 'format'>,
    readonly reading: Reading,
    source: ByteSource | boolean = true,
  ) {
    this.source = typeof source === 'boolean' ? new LogSource(file, reading.warn, source) : source;
    this.layout = new Layout(probe.layout, file.path, reading.warn);
    this.format = new Format(probe.format, reading.zone, file.path, reading.warn);
  }

  get hasTimes(): boolean {
    return hasTimes(this.probe);
  }

  lineStartBefore(position: number, floor = 0): number {
    return blocking(lineStartBefore(this.source, this.layout, position, Math.max(floor, this.layout.spec.start)));
  }

  /** The anchors before a line boundary, the latest first. In a file without times, every entry is one. */
  *anchorsBefore(end: number, floor = 0): Generator<Anchor> {
    const { format, hasTimes: isTimed } = this;
    let linesBelow = '';
    for (const lines of readBackward(this.source, this.layout, { start: floor, end, chunkSize: LOOK_BACK_CHUNK })) {
      if (lines === STARVED) continue;
      for (let index = lines.texts.length - 1; index >= 0; index--) {
        const text = lines.texts[index];
        if (text === null || format.isBlank(text)) continue;
        let time = format.opening(text);
        if (time === undefined) {
          if (format.spec.shape === 'indented-json' && linesBelow.length < LONGEST_ENTRY)
            linesBelow = `\n${text}${linesBelow}`;
          continue;
        }
        if (Number.isNaN(time) && isTimed) time = format.parse(text + linesBelow).time;
        linesBelow = '';
        if (!isTimed || !Number.isNaN(time)) yield { offset: lines.offset + lines.bounds[2 * index], time };
      }
    }
  }

  /** The last anchor before any position. */
  anchorBefore(position: number, floor = 0): Anchor | undefined {
    const from = this.lineStartBefore(position, floor);
    const last = this.#lastSearch;
    if (last?.floor === floor && from <= last.from && from > (last.anchor?.offset ?? -1)) return last.anchor;
    const [anchor] = this.anchorsBefore(from, floor);
    this.#lastSearch = { from, floor, anchor };
    return anchor;
  }

  /** The time that an entry at `offset` takes if it has none. */
  timeBefore(offset: number): number {
    const { firstTime = NaN } = this.probe.format;
    return this.#lookBack(offset, (log) => log.anchorBefore(offset)?.time) ?? firstTime;
  }

  /** The text of the entry that a line at `offset` continues, up to there. */
  linesOfEntryBefore(offset: number): string | undefined {
    return this.#lookBack(offset, (log) => {
      const start = log.anchorBefore(offset)?.offset;
      if (start === undefined || offset - start >= LONGEST_ENTRY) return undefined;
      const blocks = readForward(log.source, log.layout, { start, end: offset, chunkSize: DEFAULT_CHUNK_SIZE });
      return [...blocks].flatMap((lines) => (lines === STARVED ? [] : lines.texts)).join('\n');
    });
  }

  #lookBack<Result>(offset: number, look: (log: OpenLog) => Result): Result | undefined {
    if (!this.hasTimes || offset <= this.layout.spec.start || !this.source.seekable) return undefined;
    // An archive that is being read forward must not be moved back.
    return this.file.compressed ? withLog(this.file, this.probe, this.reading, look) : look(this);
  }

  close(): void {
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
