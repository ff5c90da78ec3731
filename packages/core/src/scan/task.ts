// A share of a scan that any thread can do. Everything here is plain data.

import { approach } from '../bytes/slices';
import { STARVED, type Waiting } from '../bytes/source';
import type { LogFile } from '../files/log-file';
import type { CensusPart } from '../filter/census';
import type { FilterSpec } from '../filter/filter';
import type { ReportKind } from '../formats/grouping/report-level';
import type { Surveyed } from '../timeline/file-clock';
import { OpenLog } from '../timeline/open-log';
import type { Reading, ReadingSpec } from '../timeline/reading';
import type { ByteRange } from '../timeline/seek';
import type { Warning } from '../warnings';
import type { ScanJob } from './job';
import { RangeReader, SCAN_CHUNK_SIZE } from './range-reader';
import type { Reduction, ReductionSpec } from './reducer';

/** What is the same for all tasks of a scan. */
export interface JobSpec {
  filter: FilterSpec;
  needsTime: boolean;
  needsMessage: boolean;
  /** Set when rows are added up rather than returned. */
  reduction: ReductionSpec | undefined;
  zone: string | undefined;
  reading: ReadingSpec;
}

export interface Task extends ByteRange {
  file: LogFile;
  probe: Surveyed;
}

export interface Outcome {
  /** The text of each entry, and its offset, end and time. */
  raws: string[];
  numbers: number[];
  /** For each that is the rest of an entry, by its index: the lines that came before. */
  earlier: Map<number, string>;
  /** For each whose first line starts an error report, by its index. */
  reports: Map<number, ReportKind>;
  /** The reducer's snapshot, if rows were added up. */
  state: unknown;
  /** Where the task stopped. If it is not `done`, its output grew too large, and the rest is left to its reader. */
  reached: number;
  done: boolean;
  warnings: Warning[];
  census?: CensusPart;
}

const MOST_OUTPUT = 2 * 1024 * 1024;

/** Undefined if the task failed, was given up, or lost its file. Its reader then does it, and reports any fault. */
export function* runTask(
  task: Task,
  job: ScanJob,
  reduction: Reduction | undefined,
  reading: Reading,
  onBlock?: () => void,
): Waiting<Outcome | undefined> {
  const outcome: Outcome = {
    raws: [],
    numbers: [],
    earlier: new Map(),
    reports: new Map(),
    state: undefined,
    reached: 0,
    done: false,
    warnings: [],
  };
  const warn = (warning: Warning): void => {
    if (!outcome.warnings.some(({ code }) => code === warning.code)) outcome.warnings.push(warning);
  };
  const log = new OpenLog({ ...task.file, relist: undefined }, task.probe, { ...reading, warn }, false);
  log.clock.maySurvey = false;
  const reducer = reduction?.create();
  let output = 0;
  const scan = new RangeReader(
    log,
    { ...task, hold: 'nothing', chunkSize: SCAN_CHUNK_SIZE },
    job,
    reducer?.add ??
      ((row) => {
        const { raw, offset, end, time, earlier, report } = row.keep();
        if (report) outcome.reports.set(outcome.raws.length, report);
        if (earlier !== undefined) outcome.earlier.set(outcome.raws.length, earlier);
        outcome.raws.push(raw);
        outcome.numbers.push(offset, end, time);
        output += raw.length + (earlier?.length ?? 0) + 64;
      }),
  );
  try {
    yield* approach(log.source, task.start);
    while (!outcome.done && output < MOST_OUTPUT) {
      outcome.done = !scan.step();
      if (reducer?.isTooLargeToSend) return undefined;
      onBlock?.();
      do yield STARVED;
      while (!outcome.done && log.source.approachNext?.() === false);
    }
  } catch {
    return undefined;
  } finally {
    scan.close();
    log.close();
  }
  if (outcome.warnings.some(({ code }) => code === 'FILE_GONE')) return undefined;
  return {
    ...outcome,
    state: reducer?.snapshot(),
    reached: scan.reached,
    census: job.filter.census.of(task.file.series).takePart(),
  };
}
