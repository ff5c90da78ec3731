// No call may unpack much of an archive in one turn of the event loop. Bytes are counted, and no time is measured.

import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { GetLogs, readLines } from '../packages/core/src/index';
import { TimeSlicer } from '../packages/core/src/time-slicer';
import { collect, folder, range } from './support/files';

const unpacked = vi.hoisted(() => ({ inTurn: 0, inAll: 0 }));

vi.mock('../packages/core/src/bytes/gzip', async (original) => {
  const { createGunzip } = await original();
  return {
    createGunzip() {
      const gunzip = createGunzip();
      const step = (input, output) => {
        const progress = gunzip.step(input, output);
        unpacked.inTurn += progress.produced;
        unpacked.inAll += progress.produced;
        return progress;
      };
      return { ...gunzip, step };
    },
  };
});

const COUNT = 16_000;
const MOST_IN_A_TURN = 1.5 * 1024 * 1024;
const START = Date.UTC(2026, 2, 10);
const padding = (n) =>
  String(n * 7919)
    .repeat(80)
    .slice(0, 400);
const line = (n) => `${JSON.stringify({ time: START + n * 1000, n, msg: padding(n) })}\n`;
const TEXT = range(1, COUNT).map(line).join('');
const ARCHIVE = gzipSync(TEXT);

// A pause is always due, so that the result does not depend on the machine's speed.
beforeEach(() => {
  const due = vi.spyOn(TimeSlicer.prototype, 'due', 'get').mockReturnValue(true);
  return () => due.mockRestore();
});

async function inSmallTurns(call) {
  let most = 0;
  let timer = null;
  const endTurn = () => {
    most = Math.max(most, unpacked.inTurn);
    unpacked.inTurn = 0;
    timer = setImmediate(endTurn);
  };
  Object.assign(unpacked, { inTurn: 0, inAll: 0 });
  endTurn();
  const result = await call().finally(() => clearImmediate(timer));
  expect(unpacked.inAll).toBeGreaterThan(TEXT.length / 2);
  expect(Math.max(most, unpacked.inTurn)).toBeLessThan(MOST_IN_A_TURN);
  return result;
}

function logsWith(files) {
  const dir = folder(files);
  const warnings = [];
  onTestFinished(() => expect(warnings).toEqual([]));
  const rotate = (archive = ARCHIVE) => {
    writeFileSync(join(dir, 'app.log.1.gz'), archive);
    rmSync(join(dir, 'app.log'));
    writeFileSync(join(dir, 'app.log'), '');
  };
  return { dir, rotate, logs: new GetLogs({ logsDir: dir, onWarning: (warning) => warnings.push(warning) }) };
}

const archived = () => logsWith({ 'app.log.1.gz': ARCHIVE, 'app.log': '' });
const numbersOf = (entries) => entries.map(({ raw }) => JSON.parse(raw).n);

async function first(iterable) {
  for await (const item of iterable) return item;
}

test('tail, and reading backward beyond what is kept in memory', async () => {
  const { logs } = archived();
  expect(numbersOf(await inSmallTurns(() => logs.tail(2)))).toEqual([COUNT - 1, COUNT]);
  const all = await inSmallTurns(() => collect(logs.entries({ reverse: true })));
  expect(numbersOf(all)).toEqual(range(1, COUNT).reverse());
});

test.each([
  ['an archive', () => ({ ...archived(), rotate() {} })],
  ['a file that has since been compressed', () => logsWith({ 'app.log': TEXT })],
])('a cursor into %s', async (_, setUp) => {
  const { logs, rotate } = setUp();
  const [{ cursor: after }] = await logs.tail(3);
  rotate();
  const next = (query) => inSmallTurns(async () => numbersOf([await first(logs.entries({ after, ...query }))]));
  expect(await next()).toEqual([COUNT - 1]);
  expect(await next({ reverse: true })).toEqual([COUNT - 3]);
  expect(await next({ where: `n=${COUNT}`, context: 1 })).toEqual([COUNT - 1]);
  expect(numbersOf([await inSmallTurns(() => first(logs.follow({ after })))])).toEqual([COUNT - 1]);
});

test('a cursor that divides by time, since its filter has changed', async () => {
  const { logs } = archived();
  const [{ cursor: after }] = await logs.tail(1, { where: `n=${COUNT - 5}` });
  expect(numbersOf([await inSmallTurns(() => first(logs.entries({ after })))])).toEqual([COUNT - 4]);
});

test('following a file that is compressed before its last line is read', async () => {
  const { logs, dir, rotate } = logsWith({ 'app.log': TEXT });
  const entries = logs.follow();
  onTestFinished(() => entries.return());
  rotate(Buffer.concat([ARCHIVE, gzipSync(line(COUNT + 1))]));
  appendFileSync(join(dir, 'app.log'), line(COUNT + 2));
  const two = async () => [(await entries.next()).value, (await entries.next()).value];
  expect(numbersOf(await inSmallTurns(two))).toEqual([COUNT + 1, COUNT + 2]);
});

test('a file beside its own archive', async () => {
  const { logs } = logsWith({ 'app.log.1': TEXT, 'app.log.1.gz': ARCHIVE });
  expect(await inSmallTurns(() => logs.files())).toHaveLength(1);
  expect(numbersOf(await inSmallTurns(() => logs.tail(1)))).toEqual([COUNT]);
  expect((await inSmallTurns(() => logs.stats())).total).toBe(COUNT);
});

test.each(['app.log.1.gz', 'app-2026-03-10.log.gz'])('times of day that need a survey, in %s', async (name) => {
  const timeOfDay = (n) => new Date(START + n * 1000).toISOString().slice(11, 19);
  const text = range(1, COUNT).map((n) => `${timeOfDay(n)} INFO ${padding(n)}\n`);
  const { logs } = logsWith({ [name]: gzipSync(text.join('')) });
  expect((await inSmallTurns(() => first(logs.entries()))).raw).toBe(text[0].trimEnd());
});

test('pages and lines, backward and from a cursor', async () => {
  const { logs, dir } = archived();
  const options = { nameFormat: 'app.log*', lines: 1 };
  const last = await inSmallTurns(async () => first(await logs.get({ ...options, backward: true })));
  expect(last.lines[0].n).toBe(COUNT);
  const { cursor: after } = await first(await logs.get({ ...options, lines: COUNT - 1 }));
  expect((await inSmallTurns(async () => first(await logs.get({ ...options, after })))).lines[0].n).toBe(COUNT);
  const lines = await inSmallTurns(() => collect(readLines(join(dir, 'app.log.1.gz'), { backward: true })));
  expect(lines.map((text) => JSON.parse(text).n)).toEqual(range(1, COUNT).reverse());
});

test('an abort ends the unpacking', async () => {
  const { logs } = archived();
  const stop = new AbortController();
  unpacked.inAll = 0;
  setImmediate(() => stop.abort());
  await expect(logs.tail(1, { signal: stop.signal })).rejects.toMatchObject({ name: 'AbortError' });
  expect(unpacked.inAll).toBeLessThan(MOST_IN_A_TURN);
});

test('an archive that turns up while following, with times of day that need a survey', async () => {
  const { logs, dir } = logsWith({ 'app.log': '' });
  const entries = logs.follow();
  onTestFinished(() => entries.return());
  const text = range(1, COUNT).map((n) => `${new Date(n * 1000).toISOString().slice(11, 19)} INFO ${padding(n)}\n`);
  writeFileSync(join(dir, 'other.log.1.gz'), gzipSync(text.join('')));
  expect((await inSmallTurns(() => entries.next())).value.raw).toBe(text[0].trimEnd());
});

test('an archive that starts like a live file without times', async () => {
  const text = range(1, COUNT).map((n) => `${padding(n).replace(/\d/g, (digit) => 'abcdefghij'[digit])}\n`);
  const { logs } = logsWith({ 'app.log': text.join(''), 'app.log.1.gz': gzipSync(text.slice(0, -1).join('')) });
  expect(await inSmallTurns(() => logs.files())).toHaveLength(2);
});

test('many files are not all opened in one turn', async () => {
  const archiveOf = (n) => [
    `app.log.${n}.gz`,
    gzipSync(
      range(1, 1000)
        .map((k) => line(k - n * 1000))
        .join(''),
    ),
  ];
  const { logs } = logsWith(Object.fromEntries(range(1, 20).map(archiveOf)));
  Object.assign(unpacked, { inAll: 0 });
  const listing = logs.files();
  const atOnce = await new Promise((resolve) => setImmediate(() => resolve(unpacked.inAll)));
  expect(await listing).toHaveLength(20);
  expect(atOnce).toBeLessThan(unpacked.inAll / 4);
});
