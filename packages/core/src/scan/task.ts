// A share of a scan that any thread can do. Everything here is plain data.

import type { LogFile } from '../files/log-file';
import type { FilterSpec } from '../filter/filter';
import type { FormatSpec } from '../formats/format';
import type { RecordKeys } from '../formats/record-keys';
import type { LayoutSpec, LineSettings } from '../lines/layout';
import { Tally, type TallySpec, type TallyState } from '../summary/tally';
import { OpenLog } from '../timeline/open-log';
import type { Reading } from '../timeline/reading';
import type { ByteRange } from '../timeline/seek';
import type { Warning } from '../warnings';
import type { ScanJob } from './block-scan';
import { RangeScan, SCAN_CHUNK_SIZE } from './range-scan';

/** What is the same for all tasks of a scan. */
export interface JobSpec {
  filter: FilterSpec;
  needsTime: boolean;
  /** Set when rows are added up rather than returned. */
  tally: TallySpec | undefined;
  zone: string | undefined;
  lines: LineSettings;
  givenKeys: RecordKeys;
  timeFormat: string | undefined;
}

export interface Task extends ByteRange {
  file: LogFile;
  probe: { layout: LayoutSpec; format: FormatSpec };
}

export interface Outcome {
  /** The text of each entry, and its offset, end and time. */
  raws: string[];
  numbers: number[];
  tally: TallyState | undefined;
  /** Where the task stopped. If it is not `done`, its output grew too large, and the rest is left to its reader. */
  reached: number;
  done: boolean;
  warnings: Warning[];
  unseen: string[];
  hasSeenEntries: boolean;
}

const MOST_OUTPUT = 2 * 1024 * 1024;
/** More groups take longer to send and merge than to count. */
const MOST_GROUPS_SENT = 2000;

/** Undefined if the task failed, was given up, or lost its file. Its reader then does it, and reports any fault. */
export function runTask(
  task: Task,
  job: ScanJob,
  tallySpec: TallySpec | undefined,
  reading: Reading,
  onBlock?: () => void,
): Outcome | undefined {
  const outcome: Outcome = {
    raws: [],
    numbers: [],
    tally: undefined,
    reached: 0,
    done: false,
    warnings: [],
    unseen: [],
    hasSeenEntries: false,
  };
  const warn = (warning: Warning): void => {
    if (!outcome.warnings.some(({ code }) => code === warning.code)) outcome.warnings.push(warning);
  };
  const log = new OpenLog({ ...task.file, relist: undefined }, task.probe, { ...reading, warn }, false);
  const tally = tallySpec && new Tally(tallySpec, reading.zone);
  let output = 0;
  const scan = new RangeScan(
    log,
    { ...task, hold: 'nothing', chunkSize: SCAN_CHUNK_SIZE },
    job,
    tally?.add ??
      ((row) => {
        const { raw, offset, end, time } = row.keep();
        outcome.raws.push(raw);
        outcome.numbers.push(offset, end, time);
        output += raw.length + 64;
      }),
  );
  try {
    while (!outcome.done && output < MOST_OUTPUT) {
      outcome.done = !scan.step();
      if (tally && tally.state.groups.size > MOST_GROUPS_SENT) return undefined;
      onBlock?.();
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
    tally: tally?.snapshot(),
    reached: scan.reached,
    unseen: [...job.filter.unseen.keys()],
    hasSeenEntries: job.filter.hasSeenEntries,
  };
}
