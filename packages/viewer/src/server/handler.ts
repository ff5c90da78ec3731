// One gate, and then the few things that can be asked.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkJob, type Job, type Source, sourceOf, windowNow } from '@get-logs/core/browsing';
import { JOB_HEADER } from '../protocol';
import { describe } from './about';
import { sendAsset, sendPage } from './assets';
import { JobThreads } from './job-threads';
import { LONGEST_URL } from './limits';
import { LongCursors } from './long-cursors';
import { relay } from './relay';
import { type Refusal, refuse, send } from './responses';
import type { Selected } from './selected';

/** Undefined lets the request in. */
export type Gate = (request: IncomingMessage, response: ServerResponse) => Promise<Refusal | undefined>;

export interface Handler {
  (request: IncomingMessage, response: ServerResponse): void;
  close(): Promise<void>;
}

export function createHandler(selected: Selected, gate: Gate): Handler {
  const source = sourceOf(selected.query);
  const threads = new JobThreads(selected.onWarning);
  const cursors = new LongCursors();

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A gate that fails has not said yes.
    const refusal = await gate(request, response).catch(() => ({ status: 403, message: 'Access was not granted.' }));
    const { url = '' } = request;
    const fault = refusal ?? faultOf(request, threads.isClosed);
    if (fault) return refuse(response, fault);
    const asked = new URLSearchParams(url.includes('?') ? url.slice(url.indexOf('?')) : '');
    const job = asked.get('job');
    if (job !== null) return answerJob(job, request, response);
    if (asked.has('about')) return send(response, 'application/json', JSON.stringify(describe(selected, asked)));
    const asset = asked.get('asset');
    return asset === null ? sendPage(response) : sendAsset(asset, response);
  }

  function answerJob(text: string, request: IncomingMessage, response: ServerResponse): void {
    const job = narrowed(checkJob(JSON.parse(text)), selected, cursors);
    // A download is a link, which cannot have the header.
    const site = request.headers['sec-fetch-site'] ?? 'none';
    const isOwn = job.kind === 'download' ? site === 'same-origin' || site === 'none' : JOB_HEADER in request.headers;
    const current: Source = { ...source, window: windowNow(selected.query) };
    if (!isOwn) refuse(response, { status: 403, message: 'Only the page itself may ask this.' });
    else if (request.method === 'HEAD') refuse(response, { status: 405, message: 'A job must be asked with GET.' });
    else if (!request.socket.destroyed) relay(threads, cursors, current, job, response);
  }

  const handler = (request: IncomingMessage, response: ServerResponse): void => {
    answer(request, response).catch((error: Error) => refuse(response, { status: 400, message: error.message }));
  };
  return Object.assign(handler, { close: () => threads.close() });
}

function faultOf({ url = '', method, headers }: IncomingMessage, isClosed: boolean): Refusal | undefined {
  if (isClosed) return { status: 503, message: 'The viewer has been closed.' };
  if (url.length > LONGEST_URL)
    return { status: 413, message: `An address may have ${LONGEST_URL} characters at most.` };
  if (Number(headers['content-length']) > 0 || headers['transfer-encoding'])
    return { status: 413, message: 'A request may have no body.' };
  return method === 'GET' || method === 'HEAD' ? undefined : { status: 405, message: 'The viewer is read-only.' };
}

/** Nothing in a view may set the selection's own filters aside. */
function narrowed(job: Job, { query, filters }: Selected, cursors: LongCursors): Job {
  const view = { ...job.view, isLifted: false, ignoresGrep: false, filters: [...filters, ...job.view.filters] };
  // `limit` takes the newest files of the window, so an earlier end would bring in older ones.
  if (query.request.limit !== undefined && view.until !== undefined) {
    view.filters.push(`time<${new Date(view.until).toISOString()}`);
    view.until = undefined;
  }
  return 'cursor' in job ? { ...job, view, cursor: cursors.expand(job.cursor) } : { ...job, view };
}
