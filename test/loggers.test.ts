// Real loggers and rotators, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { CLI, hasProgram, run, start } from './support/command';
import { folder, numbered, ROOT, range, seqsIn, until } from './support/files';
import { logsOf } from './support/library';

const LOGGER = join(ROOT, 'test/support/logger.mjs');
const COUNT = 1500;
const MOST_ATTEMPTS = 5;
const textOf = (bytes) => String(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes);

async function follow(dir) {
  const follower = start([CLI, 'tail', '-f', dir]);
  await until(() => follower.stderr.includes('Waiting') || follower.stdout !== '');
  return follower;
}

/** On a busy disk, winston may compress a file before its last lines are in it. Only such a run is made again. */
async function followLogger(name, attempt = 1) {
  const dir = folder();
  const follower = await follow(dir);
  const writer = start([LOGGER, name, dir, COUNT]);
  expect([await writer.exited, writer.stderr]).toEqual([[0, null], '']);
  const stored = new Set(readdirSync(dir).flatMap((file) => seqsIn(textOf(readFileSync(join(dir, file))))));
  if (stored.size === COUNT) return { dir, follower };
  follower.child.kill();
  if (attempt === MOST_ATTEMPTS)
    throw new Error(`${name} itself lost lines in ${attempt} runs; the last stored ${stored.size} of ${COUNT}.`);
  return followLogger(name, attempt + 1);
}

test.each(['winston-daily-rotate-file', 'pino-roll', 'log4js', 'rotating-file-stream', 'bunyan'])(
  '%s is followed, and then read back',
  async (name) => {
    const { dir, follower } = await followLogger(name);
    expect(readdirSync(dir).length).toBeGreaterThan(name === 'bunyan' ? 0 : 12);

    await until(() => seqsIn(follower.stdout).includes(COUNT));
    follower.child.kill('SIGINT');
    expect(await follower.exited).toEqual([0, null]);
    expect(seqsIn(follower.stdout)).toEqual(range(1, COUNT));
    expect(follower.stderr).not.toContain('warning');

    expect(seqsIn(run(['cat', dir]).stdout)).toEqual(range(1, COUNT));
    const { entries, logs, warnings } = logsOf(dir);
    const errors = await entries({ level: 'warn', since: '1h' });
    expect(errors).toMatchObject([
      { level: 'error', message: expect.stringMatching(/^failed/), raw: expect.stringMatching(/Error: boom.*at /s) },
    ]);
    expect([new Set((await logs.files()).map(({ series }) => series)), warnings]).toEqual([new Set(['app']), []]);
    if (name === 'winston-daily-rotate-file') {
      expect(
        [...(await logs.get({ sort: 'ASC', lines: 100 }))].flatMap(({ lines }) => lines.map(({ seq }) => seq)),
      ).toEqual(range(1, COUNT));
    }
  },
);

const hasLogrotate = hasProgram('logrotate');
if (!hasLogrotate) console.warn('logrotate is not installed, so its tests are skipped.');

test.skipIf(!hasLogrotate).each(['create', 'copytruncate', 'create\ndelaycompress\nolddir old\ncreateolddir'])(
  'logrotate with %j is followed',
  async (mode) => {
    const dir = folder({ 'logs/app.log': numbered(1, 1) });
    const live = join(dir, 'logs/app.log');
    writeFileSync(join(dir, 'conf'), `${live} {\nrotate 100\ncompress\n${mode}\n}\n`, { mode: 0o644 });
    const follower = start([CLI, 'tail', '-f', '--recursive', join(dir, 'logs')]);
    await until(() => follower.stdout !== '');
    for (let round = 0; round < 30; round++) {
      appendFileSync(live, numbered(2 + round * 50, 51 + round * 50));
      execFileSync('logrotate', ['--force', '--state', join(dir, 'state'), join(dir, 'conf')]);
    }
    appendFileSync(live, numbered(1502, 1502));
    await until(() => follower.stdout.includes('"seq":1502'));
    expect([seqsIn(follower.stdout), follower.stderr]).toEqual([range(1, 1502), '']);
  },
);

const SAMPLES = join(ROOT, 'fixtures/rotators');

test.each(readdirSync(SAMPLES).flatMap((name) => /(.*)\.json$/.exec(name)?.[1] ?? []))(
  'the directory of %s needs no options',
  async (name) => {
    const truth = JSON.parse(readFileSync(join(SAMPLES, `${name}.json`), 'utf8'));
    const contents = Object.fromEntries(
      readdirSync(join(SAMPLES, name)).map((file) => [file, readFileSync(join(SAMPLES, name, file))]),
    );
    const { dir, logs, entries } = logsOf(contents, { timeZone: truth.timeZone });
    // Where lines have times, the modification times say nothing, as after a copy.
    for (const file of Object.keys(contents)) {
      const time = new Date(Date.UTC(2026, 2, 20, 0, truth.timestamps ? 0 : truth.oldestFirst.indexOf(file)));
      utimesSync(join(dir, file), time, time);
    }
    for (const [link, target] of Object.entries(truth.symlinks)) symlinkSync(target, join(dir, link));

    const expected = seqsIn(truth.oldestFirst.map((file) => textOf(contents[file])).join('')).sort((a, b) => a - b);
    const seqs = (list) => seqsIn(list.map(({ raw }) => raw).join('\n'));
    expect(seqs(await entries())).toEqual(expected);
    expect(seqs(await logs.tail(25))).toEqual(expected.slice(-25));
    const files = await logs.files();
    expect(files.filter(({ size }) => size > 0).map(({ path }) => basename(path))).toEqual(truth.oldestFirst);
    expect(new Set(files.map(({ series }) => series)).size).toBe(1);
  },
);
