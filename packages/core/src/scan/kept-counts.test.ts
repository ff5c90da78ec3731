import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folder, ndjson, range, START, until } from '../../../../test/support/files';
import { randomFrom, seeds } from '../../../../test/support/random';
import { createCacheMemory, useCacheMemory } from '../bytes/thread-caches';
import { resolveSettings } from '../options/settings';
import { LogQuery } from '../query/log-query';

const VIEWS = [
  { interval: '1m' },
  { interval: '1m', level: 'error' },
  { interval: '5m', by: 'status' },
  { interval: '1m', filter: 'status=500' },
  { interval: '1m', grep: /status":2/ },
  { interval: '1m', grep: /status":5/ },
  { interval: '1m', since: new Date(START + 50_000) },
];

async function count(dir, request, memory) {
  const warnings = [];
  const settings = resolveSettings({ timeZone: 'UTC', onWarning: ({ code }) => warnings.push(code) });
  let blocks = 0;
  const places = { paths: [dir], merges: true, widensFiles: false };
  useCacheMemory(memory);
  try {
    const stats = await new LogQuery(places, settings, { ...request, jobs: 1, onProgress: () => blocks++ }).stats();
    return { answer: { stats, warnings }, blocks };
  } finally {
    useCacheMemory(undefined);
  }
}

const untilFinished = (dir) =>
  until(() => readdirSync(dir).every((name) => statSync(join(dir, name)).ctimeMs < Date.now() - 60));
const lines = (from, to, extra = () => ({})) =>
  range(from, to)
    .map((seq) => ndjson({ time: START + seq * 1000, level: seq % 5 ? 30 : 50, status: 200, seq, ...extra(seq) }))
    .join('');

test('files that were counted are not read again, and still give their warnings', async () => {
  const dir = folder({ 'app.log.1.gz': gzipSync(lines(1, 25_000)).subarray(0, -20), 'app.log': lines(25_001, 25_100) });
  const memory = createCacheMemory();
  await untilFinished(dir);
  const { answer } = await count(dir, VIEWS[2]);
  expect(answer.warnings).toEqual(['DAMAGED_ARCHIVE']);
  expect((await count(dir, VIEWS[2], memory)).answer).toEqual(answer);
  expect(await count(dir, VIEWS[2], memory)).toEqual({ answer, blocks: 0 });
});

test('a file with too many values to keep is counted in full each time', async () => {
  const dir = folder({ 'app.log': lines(1, 3000) });
  const memory = createCacheMemory();
  await untilFinished(dir);
  const view = { by: 'seq', top: 5000, interval: '1m' };
  const plain = await count(dir, view);
  for (const _ of range(1, 2)) expect(await count(dir, view, memory)).toEqual(plain);
});

test.each(seeds(2))('kept counts are the plain counts, whatever happens to the files (seed %i)', async (seed) => {
  const random = randomFrom(seed);
  const dir = folder({ 'app.log': lines(1, 60) });
  const live = join(dir, 'app.log');
  const plainFiles = () =>
    readdirSync(dir)
      .filter((name) => !name.endsWith('.gz'))
      .map((name) => join(dir, name));
  let written = 60;
  const more = () => {
    written += 40;
    return lines(written - 39, written);
  };
  const changes = {
    grow: () => appendFileSync(random.pick(plainFiles()), more()),
    rotate: () => {
      renameSync(live, `${live}.${written}`);
      writeFileSync(live, more());
    },
    copyAndTruncate: () => {
      writeFileSync(`${live}.${written}`, readFileSync(live));
      writeFileSync(live, more());
    },
    compress: () => {
      const path = random.pick(plainFiles());
      if (path === live || existsSync(`${path}.gz`)) return;
      writeFileSync(`${path}.gz`, gzipSync(readFileSync(path)));
      rmSync(path);
    },
    // The size, both ends and the modification time stay as they were.
    rewriteMiddle: () => {
      const path = random.pick(plainFiles());
      const text = readFileSync(path, 'latin1');
      writeFileSync(path, text.slice(0, 700) + text.slice(700).replace('"status":200', '"status":500'));
    },
  };
  const memory = createCacheMemory();
  for (const name of [...Object.keys(changes), ...range(1, 10).map(() => random.pick(Object.keys(changes)))]) {
    changes[name]();
    for (const path of plainFiles()) if (statSync(path).mtimeMs !== START) utimesSync(path, START / 1000, START / 1000);
    if (random.pick([true, true, false])) await untilFinished(dir);
    for (const view of VIEWS)
      expect((await count(dir, view, memory)).answer, name).toEqual((await count(dir, view)).answer);
  }
});
