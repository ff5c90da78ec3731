import { openContent } from '../bytes/content';
import type { AsyncSource } from '../bytes/fed-source';
import { nameOf } from '../bytes/file-source';
import { openAsync } from '../bytes/open-async';
import { STARVED, type Waiting } from '../bytes/source';
import type { LogRecord } from '../entries/row';
import { createLogFile } from '../files/log-file';
import { parseName } from '../files/names';
import { detectFormat } from '../formats/detect';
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
import { BlockScan } from './block-scan';
import type { ScanJob } from './job';
import { countLines } from './range-scan';

/** An entry of a text log is given out once its pipe has been silent this long. */
const QUIET_MS = 1000;

/** The matching entries of a pipe, as they arrive. Its format is worked out as it goes. */
export async function* scanStream(path: string, job: ScanJob, reading: Reading): Batches {
  const name = nameOf(path === STANDARD_INPUT ? 0 : path);
  const now = Date.now();
  const status = { dev: 0, ino: 0, birthtimeMs: 0, ctimeMs: 0, size: Infinity, mtimeMs: now };
  const file = createLogFile(path, parseName(path === STANDARD_INPUT ? 'stdin' : path), status);
  const detection = { ...reading, file: name, hints: timeHints(undefined, now, reading) };
  const sample: string[] = [];
  let records: LogRecord[] = [];
  let source: AsyncSource | undefined;
  let log: OpenLog | undefined;
  let scan: BlockScan | undefined;
  let lineCount = 0;
  try {
    source = await openAsync(path === STANDARD_INPUT ? 0 : path, true, 1);
    const content = (await waitFor(openContent(source, name, reading.warn), source)).source;
    const layout = new Layout(await waitFor(sniffLayout(content, reading.lines, name), source), name, reading.warn);
    const onLineTooLong = (): void =>
      warnUnreadable(reading.warn, name, lineTooLong(name, lineCount + 1, layout.spec.maxLineLength, false));

    for (const block of readBlocks(content, layout, { start: 0, end: Infinity, chunkSize: DEFAULT_CHUNK_SIZE })) {
      if (block === STARVED) {
        const arrival = source.wait();
        if (scan?.assembler.heldFrom !== undefined && (await isSilent(arrival))) {
          scan.assembler.flush('line');
          yield records.splice(0);
        }
        await arrival;
        continue;
      }
      if (sample.length < MOST_SAMPLE_LINES) {
        for (const text of splitBlock(block, layout).texts.slice(0, MOST_SAMPLE_LINES)) if (text) sample.push(text);
        const format = detectFormat(sample, detection);
        const isNew = JSON.stringify({ ...format, settled: false }) !== JSON.stringify(log?.format.spec);
        if (isNew) scan?.assembler.flush('line');
        // An entry that is plainly unfinished is read to its end in the format that it began in.
        if (isNew && scan?.assembler.heldFrom === undefined) {
          scan?.assembler.flush();
          const probed = { layout: layout.spec, format: { ...format, settled: false }, survey: log?.probe.survey };
          log = new OpenLog(file, probed, reading, content);
          scan = new BlockScan(log, block.offset, job, (row) => records.push(row.keep()), onLineTooLong);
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
}

async function waitFor<Result>(work: Waiting<Result>, source: AsyncSource): Promise<Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    await source.wait();
  }
}

function isSilent(arrival: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, QUIET_MS, true);
    const onArrival = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    arrival.then(onArrival, onArrival);
  });
}
