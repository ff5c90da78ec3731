// The entry point of a worker thread.

import { type MessagePort, workerData } from 'node:worker_threads';
import { blocking } from './bytes/source';
import { Filter } from './filter/filter';
import { createJob, type ScanJob } from './scan/job';
import type { Reduction } from './scan/reducer';
import { type JobSpec, runTask, type Task } from './scan/task';
import { shapeReduction } from './summary/patterns/shape-counter';
import { tallyReduction } from './summary/tally';
import { Zone } from './time/zone';
import { createReading } from './timeline/reading';
import { ignoreWarnings } from './warnings';

const REDUCTIONS: Record<string, (spec: never, zone: Zone) => Reduction> = {
  tally: tallyReduction,
  shapes: shapeReduction,
};

const { spec, port } = workerData as { spec: JobSpec; port: MessagePort };
const reading = createReading(spec.reading, new Zone(spec.zone), ignoreWarnings);
const job: ScanJob = {
  ...createJob(new Filter(spec.filter)),
  needsTime: spec.needsTime,
  needsMessage: spec.needsMessage,
};
const reduction =
  spec.reduction && REDUCTIONS[spec.reduction.kind](spec.reduction as never, new Zone(spec.reduction.zone));

port.on('message', (task: Task) => port.postMessage(blocking(runTask(task, job, reduction, reading)) ?? null));
port.postMessage('ready');
