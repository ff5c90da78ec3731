import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { answersTo } from '../../../../test/support/browsing';
import { folder, ndjson, numbered, START } from '../../../../test/support/files';
import { fieldsOf, filterForField, filterForPattern, WHOLE_VIEW } from './index';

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
  expect(Buffer.from(place.slice(14), 'base64url').toString('latin1')).not.toContain(basename(dir));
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
