// Passes a job's answer from its thread to its client.

import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Job, Source } from '@get-logs/core/browsing';
import type { Answer } from '../protocol';
import type { JobThreads } from './job-threads';
import { CLIENT_PATIENCE_MS } from './limits';
import type { LongCursors } from './long-cursors';
import { headersFor, refuse } from './responses';

/** Proxies close a stream that is quiet for a minute. */
const HEARTBEAT_MS = 15_000;

export function relay(
  threads: JobThreads,
  cursors: LongCursors,
  source: Source,
  job: Job,
  response: ServerResponse,
): void {
  const isDownload = job.kind === 'download';
  let unwritten = 0;
  let movedAt = Date.now();
  const write = (text: string, onWritten?: () => void): void => {
    if (!response.headersSent) response.writeHead(200, headersOf(job));
    if (unwritten++ === 0) movedAt = Date.now();
    response.write(text, () => {
      unwritten--;
      movedAt = Date.now();
      onWritten?.();
    });
  };
  const task = threads.start(source, job, {
    text: (text, onWritten) => write(isDownload ? text : cursors.shortenIn(text), onWritten),
    end(error) {
      clearInterval(heartbeat);
      // A download that fails must not look whole.
      if (isDownload && error !== undefined) return refuse(response, { status: 400, message: error });
      write(isDownload ? '' : `${JSON.stringify({ kind: 'done', error } satisfies Answer)}\n`);
      response.end();
    },
    drop: () => response.destroy(),
  });
  if (typeof task === 'string') {
    refuse(response, { status: 429, message: task });
    return;
  }
  const heartbeat = setInterval(() => {
    if (unwritten > 0 && Date.now() - movedAt > CLIENT_PATIENCE_MS) response.destroy();
    else if (!isDownload && unwritten === 0) write('\n');
  }, HEARTBEAT_MS);
  response.once('close', () => {
    clearInterval(heartbeat);
    task.cancel();
  });
  // The page then knows that it is connected, though a followed log be quiet.
  if (!isDownload) write('\n');
}

function headersOf(job: Job): OutgoingHttpHeaders {
  const type = job.kind === 'download' && job.format === 'csv' ? 'text/csv' : 'application/x-ndjson';
  return {
    ...headersFor(type),
    // nginx would otherwise hold the lines until its buffer is full.
    'X-Accel-Buffering': 'no',
    ...(job.kind === 'download' && { 'Content-Disposition': `attachment; filename="logs.${job.format}"` }),
  };
}
