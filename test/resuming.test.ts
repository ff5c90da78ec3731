// Particular ways in which a cursor could lose or repeat lines.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { GetLogs } from '../packages/core/src/api/get-logs';
import { inject } from './histories/injector';
import { WAYS } from './histories/readers';
import { collect, folder, numbered, seqsIn } from './support/files';

vi.mock('node:fs', async () => (await import('./histories/spies')).withSpies());

const lines = (...seqs) => seqs.map((seq) => numbered(seq, seq)).join('');

function resuming(files, way = 'a cursor file', beforeCall = () => {}) {
  const dir = folder(files);
  onTestFinished(inject(dir, beforeCall).restore);
  const reader = WAYS[way].open(dir, { timeZone: 'UTC', onWarning: () => {} }, {});
  const at = (name) => join(dir, name);
  return {
    at,
    texts: () => reader.run(),
    run: async () => seqsIn((await reader.run()).join()),
    move: (from, to) => fs.renameSync(at(from), at(to)),
    append: (name, text) => fs.appendFileSync(at(name), text),
    gzip(name, modified = fs.statSync(at(name)).mtime) {
      fs.writeFileSync(at(`${name}.gz`), gzipSync(fs.readFileSync(at(name))));
      fs.utimesSync(at(`${name}.gz`), modified, modified);
      fs.rmSync(at(name));
    },
  };
}

test('pages go on after an archive that is newer than the next file', async () => {
  const { run, move, append, gzip } = resuming({ 'app.log': lines(1) }, 'pages by cursor');
  expect(await run()).toEqual([1]);
  move('app.log', 'app.log.1');
  append('app.log', lines(2));
  gzip('app.log.1', new Date(Date.now() + 100));
  expect(await run()).toEqual([2]);
});

test('a rotation with delayed compression, before any one call of a run, loses nothing', async () => {
  for (let moment = 0, isReached = true; isReached; moment++) {
    let callsLeft = Infinity;
    const { run, move, append, gzip } = resuming({ 'app.log': lines(1) }, 'a cursor file', () => {
      if (callsLeft-- !== 0) return;
      gzip('app.log.1');
      move('app.log.1.gz', 'app.log.2.gz');
      move('app.log', 'app.log.1');
      append('app.log', lines(4));
    });
    expect(await run()).toEqual([1]);
    append('app.log', lines(2));
    move('app.log', 'app.log.1');
    append('app.log', lines(3));
    callsLeft = moment;
    const interrupted = await run();
    isReached = callsLeft < 0;
    callsLeft = Infinity;
    expect([...interrupted, ...(await run())], `call ${moment}`).toEqual(isReached ? [2, 3, 4] : [2, 3]);
  }
});

test('paging backward keeps a series whose last times are out of order', async () => {
  const getLogs = new GetLogs({ logsDir: folder({ 'api.log': lines(3, 1), 'db.log': lines(2) }) });
  const [first, ...rest] = await collect(getLogs.entries({ reverse: true }));
  const resumed = await collect(getLogs.entries({ reverse: true, after: first.cursor }));
  expect(rest).toHaveLength(2);
  expect(resumed.map(({ raw }) => raw)).toEqual(rest.map(({ raw }) => raw));
});

test('a new file with the content of an old one is new', async () => {
  const { at, texts, move, append, gzip } = resuming({ 'job.log': 'backup ok\n' });
  expect(await texts()).toEqual(['backup ok']);
  for (const night of [1, 2]) {
    if (night === 2) move('job.log.1.gz', 'job.log.2.gz');
    move('job.log', 'job.log.1');
    append('job.log', '');
    gzip('job.log.1');
    await vi.waitUntil(() => Date.now() > fs.statSync(at('job.log')).mtimeMs + 20);
    append('job.log', 'backup ok\n');
    expect(await texts(), `night ${night}`).toEqual(['backup ok']);
  }
});

test('the unread lines of a rotated file come once it is readable again', async () => {
  const { at, run, move, append } = resuming({ 'app.log': lines(1) });
  const seqs = await run();
  append('app.log', lines(2));
  move('app.log', 'app.log.1');
  append('app.log', lines(3));
  for (const mode of [0, 0o644]) {
    fs.chmodSync(at('app.log.1'), mode);
    seqs.push(...(await run()));
    expect(seqs.includes(2)).toBe(mode !== 0);
  }
  expect(seqs.sort()).toEqual([1, 2, 3]);
});

test('a series that is unreadable for one run is not read again', async () => {
  const { at, run, append } = resuming({ 'db.log': lines(1, 2), 'app.log': lines(3) });
  expect(await run()).toEqual([1, 2, 3]);
  fs.chmodSync(at('db.log'), 0);
  append('app.log', lines(4));
  expect(await run()).toEqual([4]);
  fs.chmodSync(at('db.log'), 0o644);
  expect(await run()).toEqual([]);
});

test("pm2-logrotate's copy belongs to the series of its original", async () => {
  const { at, run } = resuming({ 'api-out.log': lines(1, 2) });
  expect(await run()).toEqual([1, 2]);
  fs.copyFileSync(at('api-out.log'), at('api-out__2026-03-10_00-00-03.log'));
  fs.writeFileSync(at('api-out.log'), lines(4));
  expect(await run()).toEqual([4]);
});
