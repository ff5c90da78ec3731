import { openContent } from '../bytes/content';
import type { AsyncSource } from '../bytes/fed-source';
import { nameOf } from '../bytes/file-source';
import { openAsync } from '../bytes/open-async';
import { STARVED, type Waiting } from '../bytes/source';
import { REPORT_PATIENCE_MS } from '../entries/assembler';
import type { LogRecord } from '../entries/row';
import { aborted } from '../errors';
import { createLogFile } from '../files/log-file';
import { parseName } from '../files/names';
import { detectFormat } from '../formats/detection/detect';
import { LONGEST_GAP } from '../formats/unwrapper';
import { DEFAULT_CHUNK_SIZE, readBlocks } from '../lines/blocks';
import { Layout, sniffLayout } from '../lines/layout';
import { lineTooLong } from '../lines/line-queue';
import { splitBlock } from '../lines/split';
import { isBounded } from '../time/window';
import { STANDARD_INPUT } from '../timeline/catalog';
import type { Batches } from '../timeline/merge';
import { OpenLog } from '../timeline/open-log';
import { MOST_SAMPLE_LINES, timeHints } from '../timeline/probe';
import type { Reading } from '../timeline/reading';
import { noTimesWarning } from '../timeline/seek';
import { warnIfUnreadable, warnUnreadable } from '../warnings';
import { BlockRouter } from './block-router';
import type { ScanJob } from './job';
import { countLines } from './range-reader';

/** An entry that may yet get more lines is given out after this long. Those lines then come as its rest. */
const LONGEST_HOLD_MS = 50;

interface StreamOptions {
  /** Whether someone waits for each entry. If not, none is given out before it is known to be whole. */
  isPrompt: boolean;
  /** What has been read is given out before this takes effect. */
  signal: AbortSignal | undefined;
}

/** The matching entries of a pipe, as they arrive. Its format is worked out as it goes. */
export async function* scanStream(
  path: string,
  job: ScanJob,
  reading: Reading,
  { isPrompt, signal }: StreamOptions,
): Batches {
  const name = nameOf(path === STANDARD_INPUT ? 0 : path);
  const now = Date.now();
  const status = { dev: 0, ino: 0, birthtimeMs: 0, ctimeMs: 0, size: Infinity, mtimeMs: now };
  const file = createLogFile(path, parseName(path === STANDARD_INPUT ? 'stdin' : path), status);
  const detection = { ...reading, file: name, hints: timeHints(undefined, now, reading) };
  const sample: string[] = [];
  let records: LogRecord[] = [];
  let source: AsyncSource | undefined;
  let log: OpenLog | undefined;
  let scan: BlockRouter | undefined;
  let lineCount = 0;
  let held: { from: number; since: number } | undefined;
  try {
    source = await openAsync(path === STANDARD_INPUT ? 0 : path, true, 1);
    const content = (await waitFor(openContent(source, name, reading.warn), source)).source;
    const layout = new Layout(await waitFor(sniffLayout(content, reading.lines, name), source), name, reading.warn);
    const onLineTooLong = (): void =>
      warnUnreadable(reading.warn, name, lineTooLong(name, lineCount + 1, layout.spec.maxLineLength, false));

    for (const block of readBlocks(content, layout, { start: 0, end: Infinity, chunkSize: DEFAULT_CHUNK_SIZE })) {
      if (block === STARVED) {
        const arrival = source.wait();
        const from = isPrompt ? scan?.assembler.heldFrom : undefined;
        if (scan && from !== undefined) {
          if (held?.from !== from) held = { from, since: performance.now() };
          const dueAt = held.since + (scan.assembler.isInReport ? REPORT_PATIENCE_MS : LONGEST_HOLD_MS);
          const isDue = !(await arrives(arrival, signal, dueAt - performance.now()));
          if (isDue && mayBeWanted(scan.assembler.peek(), job)) {
            scan.assembler.flush('line');
            yield records.splice(0);
          }
        }
        if (!(await arrives(arrival, signal))) break;
        await arrival;
        continue;
      }
      if (sample.length < MOST_SAMPLE_LINES) {
        for (const text of splitBlock(block, layout).texts.slice(0, MOST_SAMPLE_LINES)) if (text) sample.push(text);
        const format = detectFormat(sample, detection);
        const isNew = JSON.stringify({ ...format, settled: false }) !== JSON.stringify(log?.format.spec);
        if (isNew && !scan?.assembler.isInReport) scan?.assembler.flush('line');
        // An entry that is plainly unfinished is read to its end in the format that it began in.
        if (isNew && scan?.assembler.heldFrom === undefined) {
          scan?.assembler.flush();
          const probed = { layout: layout.spec, format: { ...format, settled: false }, survey: log?.probe.survey };
          log = new OpenLog(file, probed, reading, content);
          scan = new BlockRouter(log, block.offset, job, (row) => records.push(row.keep()), onLineTooLong);
        }
        if (format.settled && !isNew) sample.length = MOST_SAMPLE_LINES;
      }
      log?.clock.addPiped(block);
      scan?.add(block);
      lineCount += countLines(block);
      if (records.length > 0) yield records;
      records = [];
    }
    if (log && !log.hasTimes && isBounded(job.filter.spec.window))
      reading.warn(noTimesWarning(name, 'all of it is taken to be in the window'));
  } catch (error) {
    warnIfUnreadable(reading.warn, name, error);
  } finally {
    source?.close();
  }
  scan?.assembler.flush();
  yield records;
  if (signal?.aborted) throw aborted(signal);
}

/** An entry that does not match yet stays open, so that it comes whole if a later line makes it match. */
function mayBeWanted(entry: LogRecord | undefined, { filter, defersFilter }: ScanJob): boolean {
  return !entry || defersFilter || filter.hasPredicates || entry.raw.length > LONGEST_GAP || filter.matches(entry);
}

async function waitFor<Result>(work: Waiting<Result>, source: AsyncSource): Promise<Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    await source.wait();
  }
}

/** False if the time runs out or the signal is aborted first. */
function arrives(arrival: Promise<void>, signal: AbortSignal | undefined, withinMs?: number): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (hasArrived: boolean): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
      resolve(hasArrived);
    };
    // Timers run before input is polled, so input that came while this thread was busy gets its turn first.
    const giveUp = (): void => void setImmediate(settle, false);
    const onArrival = (): void => settle(true);
    const timer = withinMs === undefined ? undefined : setTimeout(giveUp, Math.max(0, withinMs));
    signal?.addEventListener('abort', giveUp);
    arrival.then(onArrival, onArrival);
    if (signal?.aborted) settle(false);
  });
}
