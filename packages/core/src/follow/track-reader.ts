import { withLongWork } from '../bytes/slices';
import { type ByteSource, blocking, memorySource, readRange } from '../bytes/source';
import { type Hold, REPORT_PATIENCE_MS } from '../entries/assembler';
import type { Ledger } from '../identity/ledger';
import { LogSource } from '../identity/log-source';
import type { SlicedReader } from '../scan/sliced-reader';
import type { Batches } from '../timeline/merge';
import { startOfLineAround } from '../timeline/offsets';
import { OpenLog } from '../timeline/open-log';
import { knownProbe, probe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';
import { forgetSkips, warnIfUnreadable } from '../warnings';
import { closeTrack, type Track } from './track';

const LONGEST_HELD = 1024 * 1024;
const LF = 10;

/** Reads what a track has gained, and notes how far it got. */
export class TrackReader {
  readonly #reader: SlicedReader;
  readonly #reading: Reading;
  readonly #ledger: Ledger;

  constructor(reader: SlicedReader, reading: Reading, ledger: Ledger) {
    this.#reader = reader;
    this.#reading = reading;
    this.#ledger = ledger;
  }

  async *read(track: Track): Batches {
    const { file } = track;
    const isLost = !track.listed;
    const reading = this.#reading;
    track.isDue = false;
    const probed = isLost ? knownProbe(file, reading) : probe(file, reading);
    const hasFile = isLost ? track.source?.holdsDescriptor : true;
    if (!probed || probed.isBinary || (!hasFile && !track.held)) {
      track.held = undefined;
      return;
    }
    if (hasFile) track.source ??= new LogSource(file, reading.warn);
    const source = hasFile
      ? (track.source as LogSource)
      : { ...memorySource(track.held as Buffer, track.offset), seekable: false };
    const log = new OpenLog(file, probed, reading, source);
    // The newest file is read only as far as it was observed, so that an older one is always drained first.
    const end = isLost || file.compressed || track.isSuperseded ? Infinity : file.size;
    const hold = hasFile ? whatToHold(track) : 'nothing';
    const holdsReport = hold !== 'nothing' && isPatient(track);
    this.#ledger.enter(file, track.startTime);
    try {
      if (hasFile) await withLongWork(() => track.source?.open());
      if (hasFile && track.mayBeInLine && !file.compressed && file.size > track.offset) {
        Object.assign(track, { offset: startOfLineAround(log, track.offset), mayBeInLine: false });
        this.#ledger.restart(file, track.offset);
      }
      const reached = yield* this.#reader.forward(log, { start: track.offset, end, holdsReport }, hold);
      if (file.compressed && hold === 'nothing') file.length = reached;
      this.#advance(track, source, reached, hold, end, holdsReport);
      this.#ledger.reach(file, reached);
      // What is held will be read again, and must not be warned of twice.
      if (!track.held) {
        forgetSkips(reading.warn, file.path);
        reading.warnedOfLongLine.delete(file);
      }
    } catch (error) {
      track.held = undefined;
      warnIfUnreadable(reading.warn, file.path, error);
    }
    log.release();
    if (file.compressed || track.source?.hasMoved) closeTrack(track);
  }

  #advance(track: Track, source: ByteSource, reached: number, hold: Hold, end: number, wasPatient: boolean): void {
    if (source instanceof LogSource) source.extendFingerprint(reached);
    if (reached !== track.offset || !track.held) track.heldSince = performance.now();
    track.offset = reached;
    const held = hold === 'nothing' ? undefined : readHeld(source, reached, end);
    track.held = held?.length ? held : undefined;
    // An entry that may get more lines is let go by the next poll, if the file has not grown by then.
    // So is half an error report, by the first poll after its time is up.
    track.isDue = track.held !== undefined && (hold === 'entry' || (wasPatient && track.held.includes(LF)));
  }
}

/** What the writer may yet add to. */
function whatToHold({ isSuperseded, isGrowing }: Track): Hold {
  if (isSuperseded) return isGrowing ? 'line' : 'nothing';
  return isGrowing ? 'entry' : 'line';
}

function isPatient({ held, heldSince = 0 }: Track): boolean {
  return !held || performance.now() - heldSince < REPORT_PATIENCE_MS;
}

function readHeld(source: ByteSource, start: number, end: number): Buffer | undefined {
  const isThere = start < end && blocking(readRange(source, start, start + 1)).length > 0;
  return isThere ? Buffer.from(blocking(readRange(source, start, Math.min(end, start + LONGEST_HELD)))) : undefined;
}
