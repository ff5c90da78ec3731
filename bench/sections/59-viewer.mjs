import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, linkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as corpora from '../corpora.mjs';
import { median } from '../measure.mjs';
import { count, megabytes, seconds, table } from '../report.mjs';
import { IS_QUICK } from '../settings.mjs';

export const isQuick = false;

const VISITORS = 20;
const VISIT_MS = IS_QUICK ? 10_000 : 60_000;
/** How long a visitor keeps one filter, and how often a line is written. */
const FILTER_MS = 10_000;
const LINE_MS = 20;
const TRIES = 9;
/** Every line that is written meets each of these. */
const FILTERS = ['status>=500', 'level>=error', 'service=api', 'declined', 'durationMs>1000', 'req.url~^/v1/orders'];

export async function run() {
  const columns = {};
  for (const corpus of IS_QUICK ? [corpora.main()] : [corpora.main(), corpora.tenTimes()])
    columns[megabytes(corpus.bytes)] = await measure(corpus);
  const rows = Object.keys(Object.values(columns)[0]).map((row) => [
    row,
    ...Object.values(columns).map((column) => column[row]),
  ]);
  table('The viewer', ['', ...Object.keys(columns)], rows);
}

async function measure(corpus) {
  const dir = corpora.freshFolder('viewer');
  for (const file of corpus.files) linkSync(file, join(dir, basename(file)));
  const log = liveLog(join(dir, `app-${new Date().toISOString().slice(0, 10)}.log`));
  const host = fork(new URL('../viewer-host.mjs', import.meta.url), [dir]);
  try {
    const origin = `http://127.0.0.1:${(await once(host, 'message'))[0]}`;
    const newest = await timeNewest(origin, log);
    const onPage = await timeLineOnPage(origin, log, corpus);
    host.send('start');
    const lost = await visitTogether(origin, log);
    host.send('report');
    const [{ p99, peak }] = await once(host, 'message');
    return {
      'The newest entries, from a warm server': seconds(newest),
      'A new line, until it is on the page in Chromium': onPage === undefined ? 'no Chromium' : seconds(onPage),
      [`${VISITORS} visitors filtering and following: lines lost or repeated`]: `${lost} of ${count(log.written)}`,
      "The host's event loop meanwhile, delay at p99": seconds(p99),
      'Peak memory of the host': megabytes(peak),
    };
  } finally {
    host.kill();
  }
}

function liveLog(path) {
  const record = {
    level: 'error',
    message: 'payment declined',
    service: 'api',
    req: { url: '/v1/orders' },
    status: 502,
    durationMs: 1500,
  };
  const log = {
    written: 0,
    write: () => appendFileSync(path, `${JSON.stringify({ ...record, live: ++log.written, timestamp: new Date() })}\n`),
  };
  writeFileSync(path, '');
  log.write();
  return log;
}

/** Asks as the page does, which waits when the server is busy. */
async function* answersTo(origin, job, signal) {
  const link = `${origin}/?${new URLSearchParams({ job: JSON.stringify(job) })}`;
  const ask = () => fetch(link, { signal, headers: { 'x-get-logs': '1' } });
  let response = await ask();
  for (; response.status === 429; response = await ask()) await sleep(1000);
  let rest = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const lines = (rest + text).split('\n');
    rest = lines.pop();
    yield* lines.filter(Boolean).map((line) => JSON.parse(line));
  }
}

const liveNumbersIn = ({ entries = [] }) => entries.flatMap(({ fieldsJson }) => JSON.parse(fieldsJson).live ?? []);

/** Gives the newest live line, and the cursor to follow from. */
async function openAtEnd(origin, view) {
  const opened = { newest: 0, cursor: undefined };
  for await (const answer of answersTo(origin, { kind: 'open', view, at: 'end', count: 80 })) {
    opened.newest = Math.max(opened.newest, ...liveNumbersIn(answer));
    opened.cursor = answer.cursor ?? opened.cursor;
  }
  return opened;
}

async function timeNewest(origin, log) {
  const times = [];
  for (let tries = 0; tries <= TRIES; tries++) {
    const start = performance.now();
    const { newest } = await openAtEnd(origin, { filters: [], isLifted: false });
    if (newest !== log.written) throw new Error('The viewer did not give the newest entry.');
    if (tries > 0) times.push((performance.now() - start) / 1000);
  }
  return median(times);
}

async function timeLineOnPage(origin, log, corpus) {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium || true'], { encoding: 'utf8' }).trim();
  if (!executablePath) return undefined;
  const { chromium } = createRequire(new URL('../../test/package.json', import.meta.url))('playwright-core');
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    await page.goto(origin);
    await page.getByText(`${count(corpus.lines + log.written)} entries`, { exact: true }).waitFor({ timeout: 600_000 });
    const times = [];
    for (let tries = 0; tries < TRIES; tries++) {
      await sleep(300);
      const shown = page.evaluate(timeWhenShown, `live=${log.written + 1}`);
      await sleep(50);
      const start = Date.now();
      log.write();
      times.push(((await shown) - start) / 1000);
    }
    return median(times);
  } finally {
    await browser.close();
  }
}

/** It runs in the page. */
function timeWhenShown(text) {
  return new Promise((resolve) => {
    const look = () =>
      document.querySelector('.list').textContent.includes(text) ? resolve(Date.now()) : requestAnimationFrame(look);
    look();
  });
}

/** Gives how many lines did not come exactly once and in order. */
async function visitTogether(origin, log) {
  const writer = setInterval(log.write, LINE_MS);
  const end = Date.now() + VISIT_MS;
  setTimeout(() => clearInterval(writer), VISIT_MS);
  const visit = async (visitor) => {
    let wrong = 0;
    await sleep((visitor * FILTER_MS) / VISITORS);
    for (let turn = visitor; Date.now() < end; turn++)
      wrong += await keepView(origin, FILTERS[turn % FILTERS.length], log, Math.min(FILTER_MS, end - Date.now()));
    return wrong;
  };
  const wrong = await Promise.all(Array.from({ length: VISITORS }, (_, visitor) => visit(visitor)));
  return wrong.reduce((sum, lines) => sum + lines, 0);
}

/** Opens a view, counts it and follows it, until every line that was written in that time has come. */
async function keepView(origin, filter, log, ms) {
  const view = { filters: [filter], isLifted: false };
  const stop = new AbortController();
  const read = async (job, take) => {
    for await (const answer of answersTo(origin, { ...job, view }, stop.signal)) take(answer);
  };
  let { newest, cursor } = await openAtEnd(origin, view);
  let wrong = 0;
  const follow = (answer) => {
    for (const number of liveNumbersIn(answer)) {
      wrong += Math.abs(number - newest - 1);
      newest = number;
    }
  };
  const jobs = Promise.allSettled([read({ kind: 'summary' }, () => {}), read({ kind: 'follow', cursor }, follow)]);
  await sleep(ms);
  const due = log.written;
  for (const deadline = Date.now() + 30_000; newest < due && Date.now() < deadline; ) await sleep(20);
  stop.abort();
  await jobs;
  return wrong + Math.max(0, due - newest);
}
