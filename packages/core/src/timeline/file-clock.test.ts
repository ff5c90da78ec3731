import { appendFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { run } from '../../../../test/support/command';
import { collect, folder } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';
import { randomFrom, seeds } from '../../../../test/support/random';
import { Follower } from '../follow/follower';
import { resolveSettings } from '../options/settings';
import { LogQuery } from '../query/log-query';

const timeZone = 'Europe/Berlin';
const settings = resolveSettings({ timeZone, onWarning: () => {} });
const ask = (dir, request = {}, tuning = {}) =>
  new LogQuery({ paths: [dir], merges: true, widensFiles: false }, settings, { jobs: 1, ...request }, tuning);
const timesOf = async (batches) =>
  (await collect(batches)).flatMap(({ records }) => records.map(({ parsed }) => parsed.time));
const CHANGE = Date.parse('2026-10-25T01:00Z');
const wallOf = (time) => new Date(time + (time < CHANGE ? 2 : 1) * 3_600_000).toISOString().slice(0, 19);
const textOf = (stamps) => stamps.map((stamp) => `${stamp} INFO up\n`).join('');
const autumn = (...times) => times.map((time) => `2026-10-25 ${time}:00`);

test.each([
  [
    'a step back',
    'a.log',
    autumn('02:50', '02:10', '03:05'),
    '2026-10-25T03:00Z',
    ['25T00:50', '25T01:10', '25T02:05'],
  ],
  [
    'a sparse second hour',
    'a.log',
    autumn('02:50', '02:01', '02:59'),
    '2026-12-01',
    ['25T00:50', '25T01:01', '25T01:59'],
  ],
  ['later lines', 'a.log', autumn('02:10', '02:40', '03:05'), '2026-12-01', ['25T01:10', '25T01:40', '25T02:05']],
  ['a change in the second hour', 'a.log', autumn('02:10', '02:40'), '2026-10-25T01:40Z', ['25T01:10', '25T01:40']],
  ['a change in the first hour', 'a.log', autumn('02:10', '02:40'), '2026-10-25T00:40Z', ['25T00:10', '25T00:40']],
  ['nothing', 'a.log', autumn('02:10', '02:40'), '2026-12-01', ['25T00:10', '25T00:40']],
  ['the name', 'a-2026-03-10.log', ['23:59:00', '00:01:00'], '2026-12-01', ['10T22:59', '10T23:01']],
  ['a change on the next day', 'a.log', ['22:00:00', '23:00:00'], '2026-03-11T08:00Z', ['10T21:00', '10T22:00']],
  [
    'an hour skipped a day later',
    'a.log',
    ['02:30:00', '23:00:00', '04:00:00'],
    '2026-03-29T02:00Z',
    ['28T01:30', '28T22:00', '29T02:00'],
  ],
  [
    'disorder at midnight',
    'a-2026-03-10.log',
    ['23:59:58', '00:00:01', '23:59:59', '00:00:02'],
    '2026-12-01',
    ['10T22:59', '10T23:00', '10T22:59', '10T23:00'],
  ],
])('times are settled by %s', async (_, name, stamps, modified, expected) => {
  const entries = await logsOf({ [name]: [textOf(stamps), modified] }, { timeZone }).entries();
  expect(entries.map(({ time }) => time.toISOString().slice(8, 16))).toEqual(expected);
});

test('a file that starts in the second hour comes after one of the first', async () => {
  const { names } = logsOf(
    {
      'a.log.1': [textOf(autumn('02:40', '02:50')), '2026-10-25T00:50Z'],
      'a.log': [textOf(autumn('02:10', '02:20')), '2026-10-25T01:20Z'],
    },
    { timeZone },
  );
  expect(await names()).toEqual(['a.log.1', 'a.log']);
});

const DATED = [
  (wall, level) => `${wall.replace('T', ' ')} ${level} up\n    more\n`,
  (wall, level) => `{"time":"${wall}","level":"${level}","msg":"up"}\n`,
  (wall, level) => `${wall}: {"level":"${level}","msg":"up"}\n`,
];
const DAYLESS = [
  (wall, level) => `[${wall.slice(11)}.000] ${level} (7): up\n    more\n`,
  (wall, level) => `{"time":"${wall.slice(11)}","level":"${level}","msg":"up"}\n`,
];
const WRITERS = [...DATED, ...DAYLESS];

function logFrom(seed) {
  const random = randomFrom(seed);
  const write = WRITERS[seed % WRITERS.length];
  let time = CHANGE - random.int(3, 60) * 3_600_000;
  const events = [];
  for (const end = CHANGE + random.int(-30, 1800) * 60_000, most = random.pick([60, 2400]); time < end; ) {
    time += random.int(1, most) * 1000;
    const level = random.pick(['INFO', 'INFO', 'INFO', 'ERROR']);
    events.push({ time, level, text: write(wallOf(time), level) });
  }
  return { random, write, events, text: events.map(({ text }) => text).join('') };
}

test.each(seeds(15))('a time is the same however it is reached, seed %i', async (seed) => {
  const { random, write, events, text } = logFrom(seed);
  const name = random.pick(['a.log', `a-${wallOf(events[0].time).slice(0, 10)}.log`]);
  const modified = events.at(-1).time;
  const dir = folder(
    random.chance(0.3) ? { [`${name}.gz`]: [gzipSync(text), modified] } : { [name]: [text, modified] },
  );
  const level = random.pick([undefined, 'error']);
  const expected = events.filter((event) => !level || event.level === 'ERROR').map(({ time }) => time);
  const tuning = { chunkSize: random.int(200, 9000), taskSize: random.int(3000, 30_000) };

  expect(await timesOf(ask(dir, { level }, tuning).entries())).toEqual(expected);
  expect((await timesOf(ask(dir, { level, reverse: true }, tuning).entries())).reverse()).toEqual(expected);
  const threaded = ask(dir, { level, jobs: 2 }, { ...tuning, startsWorkersAtOnce: true });
  expect(await timesOf(threaded.entries())).toEqual(expected);

  const { entries } = logsOf(dir, { timeZone });
  const timesIn = async (query) => (await entries({ level, ...query })).map(({ time }) => +time);
  const since = CHANGE + random.int(-60, 60) * 60_000;
  expect(await timesIn({ since: new Date(since) })).toEqual(expected.filter((time) => time >= since));
  const { cursor, time: reached } = random.pick(await entries({ level }));
  expect(await timesIn({ after: cursor })).toEqual(expected.filter((time) => time > reached));

  if (DAYLESS.includes(write)) return;
  const { stdout } = run(['cat', '-', '--tz', timeZone, '-o', 'json', ...(level ? ['-l', level] : [])], {
    input: text,
  });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => Date.parse(JSON.parse(line).time)),
  ).toEqual(expected);
});

test.each(seeds(5))('a followed file grows past midnights and the repeated hour, seed %i', async (seed) => {
  const { random, events } = logFrom(seed);
  const dir = folder({ 'a.log': [events[0].text, events[0].time] });
  const follower = new Follower(ask(dir));
  const shown = [];
  const poll = async () => shown.push(...(await timesOf(follower.poll([], true))));
  await poll();
  for (const rest = events.slice(1); rest.length > 0; await poll()) {
    const added = rest.splice(0, random.int(1, events.length / 10));
    const modified = new Date(added.at(-1).time);
    appendFileSync(join(dir, 'a.log'), added.map(({ text }) => text).join(''));
    utimesSync(join(dir, 'a.log'), modified, modified);
  }
  await poll();
  await poll();
  follower.close();
  expect(shown).toEqual(events.slice(1).map(({ time }) => time));
});

test('a pipe passes midnight in lines that a filter drops', () => {
  const input = '12:00:00 ERROR a\n23:00:00 INFO b\n01:00:00 INFO c\n13:00:00 ERROR d\n';
  const { stdout } = run(['cat', '-', '-l', 'error', '-o', 'json'], { input });
  const [first, last] = stdout
    .trim()
    .split('\n')
    .map((line) => Date.parse(JSON.parse(line).time));
  expect(last - first).toBe(25 * 3_600_000);
});
