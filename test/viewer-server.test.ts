// The viewer's gate, limits and answers, on servers on loopback.
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { MOST_SCANS, MOST_STREAMS } from '../packages/viewer/src/server/limits';
import { CLI, run, shell } from './support/command';
import { folder, ndjson, numbered, ROOT, range, START, seqsIn, until } from './support/files';
import {
  AS_PAGE,
  answersIn,
  ask,
  createViewer,
  entriesIn,
  get,
  jobLink,
  listening,
  open,
  serving,
  viewerOf,
  WHOLE,
} from './support/viewer';

const FIRST_PAGE = { kind: 'open', at: 'start', count: 100 };
const DOWNLOAD = { kind: 'download', format: 'ndjson' };
const smallLogs = () => folder({ 'app.log': numbered(1, 5) });
const endCursorOf = async (origin) =>
  (await ask(origin, { ...FIRST_PAGE, at: 'end' })).find(({ cursor }) => cursor).cursor;

async function everyRoute(origin, page) {
  const assets = [...page.matchAll(/"(\?asset=\w+)"/g)].map(([, query]) => `${origin}/${query}`);
  expect(assets).toHaveLength(2);
  return [
    origin,
    `${origin}/elsewhere`,
    `${origin}/?about`,
    ...assets,
    jobLink(origin, FIRST_PAGE),
    jobLink(origin, DOWNLOAD),
  ];
}

test('authorize is required, is asked on every request, and only true lets one in', async () => {
  const logsDir = smallLogs();
  expect(() => createViewer({ logsDir })).toThrow(/`authorize` must be a function/);
  expect(() => createViewer({ logsDir, authorize: () => true, hid: 'a' })).toThrow(/no option "hid"/);
  let verdict = () => Promise.resolve(true);
  const origin = await listening(viewerOf(logsDir, { authorize: () => verdict() }));
  const links = await everyRoute(origin, (await get(origin)).text);
  for (const link of links) expect((await get(link, AS_PAGE)).status, link).toBe(200);
  const fail = () => {
    throw new Error('no database');
  };
  for (verdict of [
    () => false,
    () => 'true',
    () => 1,
    () => ({}),
    () => undefined,
    async () => 'yes',
    fail,
    async () => fail(),
  ])
    for (const link of links) expect((await get(link, AS_PAGE)).status, `${verdict} ${link}`).toBe(403);
});

test('serve wants its token or its cookie, its own Host and its own Origin, on every route', async () => {
  const { link } = await serving([smallLogs()]);
  const { origin, port } = new URL(link);
  expect(link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  const { headers, text } = await get(link);
  expect(headers['set-cookie'][0]).toMatch(/HttpOnly; SameSite=Lax/);
  const cookie = headers['set-cookie'][0].split(';')[0];
  for (const route of await everyRoute(origin, text)) {
    const statusWith = async (more) => (await get(route, { headers: { ...AS_PAGE.headers, ...more } })).status;
    const allowed = route.endsWith('elsewhere') ? 404 : 200;
    expect(await statusWith({ cookie })).toBe(allowed);
    expect(await statusWith({ cookie, host: 'localhost:1234', origin: 'http://localhost:1234' })).toBe(allowed);
    expect(await statusWith({})).toBe(401);
    expect(await statusWith({ cookie: `${cookie}x` })).toBe(401);
    expect(await statusWith({ cookie, host: `rebound.example:${port}` })).toBe(403);
    expect(await statusWith({ cookie, origin: 'http://other.example' })).toBe(403);
  }
  expect((await get(`${link}x`)).status).toBe(401);
});

test('serve takes GET_LOGS_TOKEN, keeps to its filters, warns beyond loopback, and ends on a signal', async () => {
  const dir = smallLogs();
  const running = await serving([dir, '--host', '0.0.0.0', '-w', 'seq>2', '-g', 'seq.:[^3]'], {
    env: { GET_LOGS_TOKEN: 'a b' },
  });
  expect(running.link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=a%20b$/);
  await until(() => /beyond loopback/.test(running.stderr));
  const { origin, port } = new URL(running.link);
  const lifted = jobLink(origin, { ...FIRST_PAGE, view: { ...WHOLE, isLifted: true, ignoresGrep: true } });
  expect(
    seqsIn(
      entriesIn(answersIn((await get(`${lifted}&token=a+b`, AS_PAGE)).text))
        .map(({ raw }) => raw)
        .join(),
    ),
  ).toEqual([4, 5]);
  expect(run(['serve', dir, '--port', port]).stderr).toMatch(/Cannot listen .*--port \d+: .*EADDRINUSE/);
  running.child.kill('SIGTERM');
  expect(await running.exited).toEqual([0, null]);
});

test('no request widens the selection, or brings out a hidden field', async () => {
  const dir = folder({ 'app.log': numbered(1, 9, { user: { token: 'secret' } }), 'audit.log': numbered(101, 109) });
  const [since, until] = [3, 6].map((seq) => new Date(START + seq * 1000));
  const origin = await listening(viewerOf(dir, { nameFormat: 'app.log', since, until, hide: 'user.token' }));
  const other = await listening(viewerOf(dir));
  const wide = { ...WHOLE, since: 0, until: 8e12, series: ['app', 'audit'], hide: [], nameFormat: '*' };
  const [foreign] = entriesIn(await ask(other, { ...FIRST_PAGE, view: { ...WHOLE, series: ['audit'] } }));
  for (const job of [FIRST_PAGE, DOWNLOAD, { ...FIRST_PAGE, at: { place: foreign.place } }]) {
    const { text } = await get(jobLink(origin, { ...job, view: wide, logsDir: '/', paths: ['/'] }), AS_PAGE);
    expect([...new Set(seqsIn(text.replaceAll('\\"', '"')))].sort()).toEqual([3, 4, 5]);
    expect(text).not.toContain('secret');
  }
  const newestFile = await listening(
    viewerOf(folder({ 'a.log.1': numbered(1, 5), 'a.log': numbered(6, 9) }), { limit: 1 }),
  );
  const countUntil = async (seq) =>
    entriesIn(await ask(newestFile, { ...FIRST_PAGE, view: { ...WHOLE, until: START + seq * 1000 } })).length;
  expect([await countUntil(4), await countUntil(8)]).toEqual([0, 2]);
  expect((await get(`${origin}/?asset=../package.json`)).status).toBe(404);
});

test('what is not a small GET from the page is refused at once', async () => {
  const origin = await listening(viewerOf(smallLogs()));
  const statusOf = async (...args) => (await get(...args)).status;
  expect(await statusOf(origin, { method: 'DELETE' })).toBe(405);
  expect(await statusOf(origin, { method: 'POST', body: 'x' })).toBe(413);
  expect(await statusOf(`${origin}/?filter=${'x'.repeat(9000)}`)).toBe(413);
  expect(await statusOf(jobLink(origin, FIRST_PAGE))).toBe(403);
  expect(await statusOf(jobLink(origin, DOWNLOAD), { headers: { 'sec-fetch-site': 'cross-site' } })).toBe(403);
  expect(await statusOf(`${origin}/?job={`, AS_PAGE)).toBe(400);
  expect(await get(jobLink(origin, { ...FIRST_PAGE, view: { ...WHOLE, filters: ['a='] } }), AS_PAGE)).toMatchObject({
    status: 400,
    text: expect.stringContaining('column 3'),
  });
});

test('streams have a limit, a visitor who leaves frees theirs, and close ends the rest', async () => {
  const viewer = viewerOf(smallLogs());
  const origin = await listening(viewer);
  const link = jobLink(origin, { kind: 'follow', cursor: await endCursorOf(origin) });
  const streams = await Promise.all(range(1, MOST_STREAMS).map(() => open(link, AS_PAGE)));
  expect(streams.map(({ statusCode }) => statusCode)).toEqual(Array(MOST_STREAMS).fill(200));
  expect(await get(link, AS_PAGE)).toMatchObject({ status: 429, headers: { 'retry-after': '1' } });
  streams.pop().destroy();
  await until(async () => (await open(link, AS_PAGE)).statusCode === 200);
  await viewer.close();
  await until(() => streams.every((stream) => stream.resume().destroyed));
  expect((await get(origin)).status).toBe(503);
});

test('clients that do not read hold their scans back, up to a limit, and then get every line', async () => {
  const padding = 'x'.repeat(4000);
  const origin = await listening(viewerOf(folder({ 'app.log': numbered(1, 6000, { padding }) })));
  const [kept, ...others] = await Promise.all(range(1, MOST_SCANS).map(() => open(jobLink(origin, DOWNLOAD))));
  expect((await get(jobLink(origin, FIRST_PAGE), AS_PAGE)).status).toBe(429);
  for (const download of others) download.destroy();
  await until(async () => (await get(jobLink(origin, FIRST_PAGE), AS_PAGE)).status === 200);
  expect(seqsIn((await kept.toArray()).join(''))).toEqual(range(1, 6000));
});

test('a runaway regular expression is ended, and other visitors go on meanwhile', async () => {
  const dir = folder({ 'app.log': ndjson({ level: 30, time: START, msg: `${'a'.repeat(50)}!` }) });
  const origin = await listening(viewerOf(dir));
  const follower = await open(jobLink(origin, { kind: 'follow', cursor: await endCursorOf(origin) }), AS_PAGE);
  let followed = '';
  follower.on('data', (text) => (followed += text));
  const runaway = ask(origin, { ...FIRST_PAGE, view: { ...WHOLE, filters: ['message~"^(a+)+$"'] } });
  expect(entriesIn(await ask(origin, FIRST_PAGE))).toHaveLength(1);
  expect((await runaway).at(-1).error).toMatch(/regular expression ran for 5 seconds/);
  appendFileSync(join(dir, 'app.log'), numbered(7, 7));
  await until(() => followed.includes('seq=7'));
});

test('downloads are what the command prints', async () => {
  const dir = folder({ 'app.log': numbered(1, 3, { note: '=SUM(A1)', é: '"' }), 'old.log': 'plain\n' });
  const origin = await listening(viewerOf(dir));
  for (const [format, output] of [
    ['ndjson', 'json'],
    ['csv', 'csv'],
  ])
    expect((await get(jobLink(origin, { kind: 'download', format }))).text).toBe(
      run(['cat', dir, '-o', output]).stdout,
    );
});

test('the cursor of very many series still fits in a request', async () => {
  const dir = folder(
    Object.fromEntries(
      range(1, 300).map((seq) => [`service-${'abcdefghij'[seq % 10]}${'x'.repeat(seq / 10)}.log`, numbered(seq, seq)]),
    ),
  );
  const origin = await listening(viewerOf(dir));
  const [{ cursor }] = entriesIn(await ask(origin, { ...FIRST_PAGE, at: 'end', count: 1 }));
  const earlier = entriesIn(await ask(origin, { kind: 'read', side: 'earlier', cursor, count: 1000 }));
  expect(earlier).toHaveLength(299);
});

test('a link of the first format still opens its entry', async () => {
  const origin = await listening(viewerOf(join(ROOT, 'fixtures/incident')));
  const { link, raw } = JSON.parse(readFileSync(join(ROOT, 'fixtures/viewer-link.json'), 'utf8'));
  const place = new URLSearchParams(link).get('entry');
  expect(entriesIn(await ask(origin, { ...FIRST_PAGE, at: { place } }))[0].raw).toBe(raw);
});

test('the page is small, and neither the library nor another command loads any of the viewer', () => {
  const page = ['js', 'css'].map((type) => gzipSync(readFileSync(join(ROOT, `dist/viewer-page.${type}`))).length);
  expect(page[0] + page[1]).toBeLessThan(100_000);
  const cwd = folder({ 'spy.cjs': `process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));` });
  const { stderr } = shell(
    `"$NODE" -r ./spy.cjs "${CLI}" tail "${smallLogs()}"; "$NODE" -r ./spy.cjs "${ROOT}/dist/index.cjs"`,
    { cwd },
  );
  expect(stderr).toContain('index.cjs');
  expect(stderr).not.toMatch(/dist.(?:viewer|serve)/);
  for (const bundle of ['index', 'command'])
    expect(readFileSync(join(ROOT, `dist/${bundle}.cjs`), 'utf8')).not.toContain('Content-Security-Policy');
});
