// How each series is being read, from a bounded sample.

import type { LogRecord } from '../entries/row';
import type { LogFile } from '../files/log-file';
import { addTo } from '../files/names';
import { createFilter } from '../filter/filter';
import { loggerOf } from '../formats/fields/record-keys';
import type { FormatSpec } from '../formats/format';
import { programsOf } from '../formats/layers';
import { createJob, type ScanJob } from '../scan/job';
import { RangeReader } from '../scan/range-reader';
import { scanStream } from '../scan/stream-scan';
import { compareText } from '../text';
import { TimeSlicer } from '../time-slicer';
import { STANDARD_INPUT, type Stream } from '../timeline/catalog';
import { type OpenLog, withLog } from '../timeline/open-log';
import { lastTime } from '../timeline/order';
import { probe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';
import { warnIfUnreadable } from '../warnings';
import { commonestFirst, countIn, type FieldReport, FieldSurvey } from './field-survey';
import type { LeftOut } from './left-out';
import { dateOf } from './patterns/occurrences';

export interface Inspection {
  series: SeriesReport[];
  leftOut: LeftOut[];
}

interface SeriesReport {
  series: string;
  /** How many files it has, and their size as stored. */
  files: number;
  bytes: number;
  first: Date | null;
  /** Also null where the end is out of reach, as in a long pipe or a large archive. */
  last: Date | null;
  /** The outermost first. */
  envelopes: string[];
  format: string;
  /** Shares of the sampled entries, from 0 to 1. */
  withTime: number;
  withLevel: number;
  fields: FieldReport[];
}

const MOST_FILES = 8;
/** Shared out among the stretches that are read, within these bounds for each. */
const SAMPLE_BYTES = 8 * 1024 * 1024;
const STRETCH = { least: 4000, most: 64 * 1024 };
const STREAM_BYTES = 2 * 1024 * 1024;

/** `files` are in order, the oldest first. */
export async function inspectSeries(files: LogFile[], streams: Stream[], reading: Reading): Promise<SeriesReport[]> {
  const job = createJob(createFilter({}, { since: -Infinity, until: Infinity }));
  const bySeries = new Map<string, LogFile[]>();
  for (const file of files) addTo(bySeries, file.series, file);
  const stretches = 2 * Math.min(files.length, MOST_FILES * bySeries.size);
  const length = Math.max(STRETCH.least, Math.min(STRETCH.most, Math.floor(SAMPLE_BYTES / stretches)));
  const slicer = new TimeSlicer();
  const reports: SeriesReport[] = [];
  for (const [series, members] of [...bySeries].sort(([a], [b]) => compareText(a, b))) {
    const sample = new SeriesSample();
    for (const file of spread(members.filter(({ size }) => size > 0))) {
      sampleFile(file, length, sample, job, reading);
      if (slicer.due) await slicer.pause();
    }
    reports.push(
      sample.report(
        series,
        members.length,
        members.reduce((bytes, { size }) => bytes + size, 0),
      ),
    );
  }
  for (const { path } of streams) reports.push(await inspectStream(path, job, reading));
  return reports;
}

/** The first, the last, and some evenly between. */
function spread(files: LogFile[]): LogFile[] {
  if (files.length <= MOST_FILES) return files;
  return Array.from(
    { length: MOST_FILES },
    (_, index) => files[Math.round((index * (files.length - 1)) / (MOST_FILES - 1))],
  );
}

function sampleFile(file: LogFile, length: number, sample: SeriesSample, job: ScanJob, reading: Reading): void {
  const probed = probe(file, reading);
  if (!probed) return;
  /** Returns where it stopped, or undefined at the end of the file. */
  const read = (log: OpenLog, start: number, enough: number): number | undefined => {
    const range = { start, end: Infinity, hold: 'nothing', chunkSize: length } as const;
    const scan = new RangeReader(log, range, job, (row) => sample.add(row.keep()));
    try {
      while (scan.step()) if (scan.reached >= enough) return scan.reached;
      return undefined;
    } finally {
      scan.close();
    }
  };
  try {
    if (file.head) sample.addFormat(probed.format);
    sample.hasEnd = true;
    withLog(file, probed, reading, (log) => {
      const reached = read(log, 0, length);
      if (reached === undefined) return;
      if (file.compressed) {
        const last = lastTime(file, reading);
        sample.addTime(last ?? NaN);
        sample.hasEnd = last !== undefined;
      } else read(log, log.entryStartBefore(Math.max(reached, file.size - length), reached), file.size + length);
    });
  } catch (error) {
    warnIfUnreadable(reading.warn, file.path, error);
  }
}

async function inspectStream(path: string, job: ScanJob, reading: Reading): Promise<SeriesReport> {
  const sample = new SeriesSample();
  let last: LogRecord | undefined;
  for await (const records of scanStream(path, job, reading, { isPrompt: true, signal: undefined })) {
    for (const record of records) sample.add(record);
    last = records.at(-1) ?? last;
    sample.hasEnd = (last?.end ?? 0) < STREAM_BYTES;
    if (!sample.hasEnd) break;
  }
  if (last) sample.addFormat(last.format.spec);
  return sample.report(last?.file.series ?? (path === STANDARD_INPUT ? 'stdin' : path), 1, last?.end ?? 0);
}

class SeriesSample {
  /** Whether the end of the newest content was reached. */
  hasEnd = true;
  readonly #fields = new FieldSurvey();
  readonly #formats = new Map<string, number>();
  readonly #loggers = new Map<string, number>();
  readonly #envelopes: string[][] = [];
  #entries = 0;
  #withTime = 0;
  #withLevel = 0;
  #first = Infinity;
  #last = -Infinity;

  add({ parsed, fields, earlier }: LogRecord): void {
    if (earlier !== undefined) return;
    this.#entries++;
    if (!Number.isNaN(parsed.time)) this.#withTime++;
    if (parsed.level !== null) this.#withLevel++;
    this.addTime(parsed.time);
    this.#fields.add(fields);
    const logger = parsed.isText ? undefined : loggerOf(parsed.stored);
    if (logger) countIn(this.#loggers, logger);
  }

  addTime(time: number): void {
    if (time < this.#first) this.#first = time;
    if (time > this.#last) this.#last = time;
  }

  addFormat({ root }: FormatSpec): void {
    for (const { envelopes, program } of programsOf(root)) {
      this.#envelopes.push(envelopes);
      if (program.format) countIn(this.#formats, program.format);
    }
  }

  report(series: string, files: number, bytes: number): SeriesReport {
    const entries = this.#entries || 1;
    // A stray record that resembles some logger's says nothing of the series.
    const loggers = commonestFirst(new Map([...this.#loggers].filter(([, count]) => count * 10 >= entries)));
    const formats = commonestFirst(this.#formats).join(', ') || 'unknown';
    return {
      series,
      files,
      bytes,
      first: dateOf(this.#first),
      last: this.hasEnd ? dateOf(this.#last) : null,
      envelopes: [...new Set(this.#envelopes.sort((a, b) => b.length - a.length).flat())],
      format: loggers.length > 0 ? `${formats} (${loggers.join(', ')})` : formats,
      withTime: this.#withTime / entries,
      withLevel: this.#withLevel / entries,
      fields: this.#fields.report(),
    };
  }
}
