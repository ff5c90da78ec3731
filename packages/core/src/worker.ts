// The entry point of a worker thread.
import { type MessagePort, workerData } from 'node:worker_threads';
import { Filter } from './filter/filter';
import type { ScanJob } from './scan/block-scan';
import { defaultScannerFor } from './scan/range-scan';
import { type JobSpec, runTask, type Task } from './scan/task';
import { Zone } from './time/zone';
import type { Reading } from './timeline/reading';
import { ignoreWarnings } from './warnings';

const { spec, port } = workerData as { spec: JobSpec; port: MessagePort };
const reading: Reading = { ...spec, zone: new Zone(spec.zone), warn: ignoreWarnings };
const job: ScanJob = {
  filter: new Filter(spec.filter),
  defersFilter: false,
  keepsBlankLines: false,
  needsTime: spec.needsTime,
  scannerFor: defaultScannerFor,
};

port.on('message', (task: Task) => port.postMessage(runTask(task, job, spec.tally, reading) ?? null));
port.postMessage('ready');
