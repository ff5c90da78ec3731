import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { answersTo } from '../../../../test/support/browsing';
import { folder, ndjson, numbered, START } from '../../../../test/support/files';
import { fieldsOf, filterForField, filterForPattern, viewOfRequest, WHOLE_VIEW } from './index';

const entriesAt = async (dir, at, view = {}) =>
  (await answersTo(dir, { kind: 'open', at, count: 5, view: { ...WHOLE_VIEW, ...view } }))
    .filter(({ kind, side }) => kind === 'entries' && side === 'later')
    .flatMap(({ entries }) => entries);
const errorOf = async (job) => (await answersTo(folder({ 'a.log': numbered(1, 3) }), job)).at(-1).error;

test('an entry is structured, and says what the search matches', async () => {
  const record = {
    time: START,
    level: 50,
    msg: '\x1b[31mno cart\x1b[0m',
    status: 502,
    stack: 'Error: no cart\n  at a',
  };
  const [entry] = await entriesAt(folder({ 'shop.log': ndjson(record) }), 'start', { search: 'cart|status=5' });
  expect(entry).toMatchObject({
    time: START,
    level: 'error',
    series: 'shop',
    headline: 'no cart',
    pairs: 'status=502',
    details: ['Error: no cart', '  at a'],
    isMatch: true,
    highlights: [[[3, 7]], [[0, 8]], [[10, 14]], []],
  });
});

test('a place names no path, is no cursor, and finds its entry after rotation and under another filter', async () => {
  const dir = folder({ 'app.log': numbered(1, 20) });
  const { place, raw } = (await entriesAt(dir, 'start'))[3];
  expect(place).toMatch(/^p1_[\w-]+$/);
  expect(Buffer.from(place.slice(20), 'base64url').toString('latin1')).not.toContain(basename(dir));
  renameSync(join(dir, 'app.log'), join(dir, 'old'));
  writeFileSync(join(dir, 'app.log.1.gz'), gzipSync(readFileSync(join(dir, 'old'))));
  rmSync(join(dir, 'old'));
  writeFileSync(join(dir, 'app.log'), numbered(21, 30));
  expect((await entriesAt(dir, { place }))[0].raw).toBe(raw);
  expect((await entriesAt(dir, { place }, { filters: ['seq in (2, 9)'] }))[0].pairs).toBe('seq=9');
  expect(await errorOf({ kind: 'read', side: 'later', cursor: place, count: 1, view: WHOLE_VIEW })).toMatch(
    /no cursor/,
  );
  for (const changed of [place.slice(0, -2), `${place}A`, '../app.log'])
    expect(await errorOf({ kind: 'locate', place: changed, view: WHOLE_VIEW })).toMatch(/place cannot be used/);
});

test('a line that is written while the end is being opened is left to following', async () => {
  const dir = folder({ 'a.log': numbered(1, 3) });
  const write = ({ cursor }) => cursor && appendFileSync(join(dir, 'a.log'), numbered(4, 4));
  const opened = await answersTo(dir, { kind: 'open', at: 'end', count: 9, view: WHOLE_VIEW }, {}, write);
  const later = await answersTo(dir, {
    kind: 'read',
    side: 'later',
    cursor: opened[0].cursor,
    count: 9,
    view: WHOLE_VIEW,
  });
  const shown = [...opened, ...later].flatMap(({ entries = [] }) => entries.map(({ pairs }) => pairs));
  expect(shown).toEqual(['seq=1', 'seq=2', 'seq=3', 'seq=4']);
});

test.each([
  [{ kind: 'remove', view: WHOLE_VIEW }, 'kind'],
  [{ kind: 'open', at: 'start', count: 1e9, view: WHOLE_VIEW }, 'count'],
  [{ kind: 'summary', view: { ...WHOLE_VIEW, level: 'loud' } }, 'view.level'],
  [{ kind: 'summary', view: { ...WHOLE_VIEW, since: 1e300 } }, 'view.since'],
])('the job %j is refused', async (job, name) => {
  expect(await errorOf(job)).toBe(`The job has no valid "${name}".`);
});

test("a record's own series and message fields do not shadow the filters that are made here", async () => {
  const record = (msg) => ({ level: 30, time: START, pid: 1, hostname: 'a', msg, series: 'Dune', message: 'other' });
  const dir = folder({ 'shop.log': ndjson(record('sold 1'), record('lent 2')), 'jobs.log': ndjson(record('ran')) });
  const headlines = async (view) => (await entriesAt(dir, 'start', view)).map(({ headline }) => headline);
  expect(await headlines({ series: ['shop'] })).toEqual(['sold 1', 'lent 2']);
  expect(await headlines({ filters: [filterForPattern('sold <*>')] })).toEqual(['sold 1']);
  expect(await headlines({ filters: ['series=Dune', 'message=other'] })).toHaveLength(3);
  const [entry] = await entriesAt(dir, 'start');
  for (const field of fieldsOf(entry))
    expect(await headlines({ filters: [filterForField(field)] }), field.path).toContain(entry.headline);
});

const request = (id, url, statusCode, time = START) => ({
  level: 30,
  time,
  pid: 7,
  hostname: 'web',
  req: { id, method: 'GET', url, headers: { cookie: 'secret' } },
  res: { statusCode },
  responseTime: 3,
  msg: 'request completed',
});

test('what tells entries apart comes first, and nothing comes twice', async () => {
  const access = '192.0.2.1 - - [10/Mar/2026:00:00:01 +0000] "GET /cart HTTP/1.1" 502 12\n';
  const [json, line] = await entriesAt(folder({ 'a.log': ndjson(request(1, '/a', 200)), 'b.log': access }), 'start');
  expect(json.pairs).toMatch(/^res.statusCode=200 req.method=GET req.url=\/a responseTime=3 req.id=1 pid=7/);
  expect(`${line.headline} ${line.pairs}`.match(/GET|\/cart|502/g)).toEqual(['GET', '/cart', '502']);
});

test("an entry's request is the entries near it that have its id", async () => {
  const records = [
    request(1, '/a', 200),
    request(2, '/b', 200),
    request(1, '/a', 500),
    request(1, '/c', 200, START + 1e6),
  ];
  const dir = folder({ 'a.log': ndjson(...records) });
  const [first] = await entriesAt(dir, 'start');
  const story = await entriesAt(dir, 'start', viewOfRequest(first));
  expect(story.map(({ raw }) => JSON.parse(raw))).toEqual([records[0], records[2]]);
  expect(viewOfRequest((await entriesAt(folder({ 'a.log': numbered(1, 1) }), 'start'))[0])).toBeUndefined();
});

test('a hidden field is in no answer', async () => {
  const time = new Date(START).toISOString();
  const dir = folder({
    'json.log': ndjson({ ...request(1, '/a', 500), level: 50, users: [{ name: 'a', token: 'secret' }] }),
    'text.log': `${time} ERROR signed in token=secret user=a\n${time} ERROR sent {"token":"secret","to":"a"}\n`,
    'pairs.log': `time=${time} level=error msg=up token="a secret"\n`,
  });
  const paths = ['token', 'req', 'req.headers.cookie', 'users', 'users.0', 'users.0.token', 'raw', ':raw', 'message'];
  const jobs = [
    { kind: 'open', at: 'start', count: 9 },
    { kind: 'patterns' },
    { kind: 'causes' },
    ...paths.map((path) => ({ kind: 'values', path })),
  ].map((job) => ({ ...job, view: WHOLE_VIEW }));
  for (const job of jobs)
    expect(JSON.stringify(await answersTo(dir, job, { hide: ['req.headers', '*token'] }))).not.toContain('secret');
  expect(JSON.stringify(await answersTo(dir, jobs[0]))).toContain('secret');
  expect((await entriesAt(dir, 'start', { hide: ['token'] })).map(({ headline }) => headline)).toEqual([
    'request completed',
    'up',
    'signed in user=a',
    'sent {"to":"a"}',
  ]);
});
