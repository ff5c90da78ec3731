// Viewers on loopback, and Chromium to look at them.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CLI, start } from './command';
import { ROOT, until, WAIT_MS } from './files';

export const { createViewer } = createRequire(import.meta.url)(join(ROOT, 'dist/viewer.cjs'));
export const CHROMIUM = spawnSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).stdout.trim();
export const WHOLE = { filters: [], isLifted: false };

export function viewerOf(logsDir, options = {}) {
  const viewer = createViewer({ logsDir, timeZone: 'UTC', authorize: () => true, ...options });
  onTestFinished(() => viewer.close());
  return viewer;
}

/** Gives the origin of a server that lasts as long as the test. */
export async function listening(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** `get-logs serve`, once it has printed its address. */
export async function serving(args, options = {}, command = CLI) {
  const running = start([command, 'serve', ...(args.includes('--port') ? [] : ['--port', '0']), ...args], options);
  await until(() => running.stdout.includes('\n') || running.child.exitCode !== null);
  return Object.assign(running, { link: running.stdout.split('\n')[0] });
}

/** Unlike `fetch`, it may set Host and Origin, and reads only when asked to. */
export async function open(link, options = {}) {
  const sent = request(link, { agent: false, ...options }).end(options.body);
  sent.on('error', () => {});
  onTestFinished(() => sent.destroy());
  const [response] = await once(sent, 'response');
  return response.setEncoding('utf8').on('error', () => {});
}

export async function get(link, options) {
  const response = await open(link, options);
  return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') };
}

export const jobLink = (origin, job) =>
  `${origin}/?${new URLSearchParams({ job: JSON.stringify({ view: WHOLE, ...job }) })}`;
export const AS_PAGE = { headers: { 'x-get-logs': '1' } };
export const answersIn = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .filter(Boolean)
    .map((line) => JSON.parse(line));
export const ask = async (origin, job, options = AS_PAGE) => answersIn((await get(jobLink(origin, job), options)).text);
export const entriesIn = (answers) => answers.flatMap(({ entries = [] }) => entries);

/** For a whole test file. Each page fails its test on an error in its console, or a request to another origin. */
export function useChromium() {
  let launching = null;
  afterAll(async () => (await launching)?.close());
  return async (link, options = {}) => {
    launching ??= import('playwright-core').then(({ chromium }) => chromium.launch({ executablePath: CHROMIUM }));
    const context = await (await launching).newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const page = await context.newPage();
    const faults = [];
    page.setDefaultTimeout(WAIT_MS);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (line) => line.type() === 'error' && !/Failed to load/.test(line.text()) && faults.push(line.text()),
    );
    page.on('request', (sent) => new URL(sent.url()).origin !== new URL(link).origin && faults.push(sent.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(link);
    return page;
  };
}
