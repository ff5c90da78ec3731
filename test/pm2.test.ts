// Directories that a real pm2 has written.
import { readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, run, start } from './support/command';
import { folder, ROOT, range, seqsIn, until } from './support/files';
import { privatePm2 } from './support/pm2';

const LOGGERS = ['pino', 'json', 'prettyPrint', 'printf', 'console'];
const SIZE_OF_80_LINES = 80 * 64;
const entriesIn = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** The service that each entry names, if it is an error with its whole stack. */
const failuresIn = (text) =>
  entriesIn(text)
    .map((entry) => JSON.stringify([entry.level, entry.message, entry.fields]))
    .map((entry) =>
      /^\["error".*boom\\n +at .*node:internal\/timers/.test(entry) ? /failed in (\w+)/.exec(entry)?.[1] : entry,
    )
    .sort();

test.each([
  ['by default', {}],
  ['with --time', { time: true }],
  ['in a cluster', { exec_mode: 'cluster', instances: 2 }],
  ['in a cluster with --time', { exec_mode: 'cluster', instances: 2, time: true }],
  [
    'with one file and a date format',
    { exec_mode: 'cluster', instances: 2, merge_logs: true, log_date_format: 'YYYY-MM-DD HH:mm:ss.SSS Z' },
  ],
])('errors are found and followed %s', async (_, options) => {
  const { pm2, logs, startApps } = privatePm2();
  const GO = join(folder(), 'go');
  const expected = LOGGERS.flatMap((name) => Array(options.instances ?? 1).fill(name)).sort();
  const follower = start([CLI, 'tail', '-f', '-l', 'error', '-o', 'json', logs]);
  const witness = start([CLI, 'tail', '-f', '-g', 'done', '-o', 'json', logs]);
  await until(() => [follower, witness].every(({ stderr }) => stderr.includes('Waiting')));
  startApps(
    LOGGERS.map((name) => ({
      name,
      script: join(ROOT, 'test/support/service.cjs'),
      env: { LOGGER: name, GO },
      ...options,
    })),
  );
  writeFileSync(GO, '');
  await until(() => [follower, witness].every(({ stdout }) => entriesIn(stdout).length >= expected.length));

  expect(failuresIn(follower.stdout)).toEqual(expected);
  expect(failuresIn(run(['cat', '-l', 'error', '-o', 'json', logs]).stdout)).toEqual(expected);
  expect(run(['cat', '-c', logs]).stdout).toBe(`${3 * expected.length}\n`);
  // It mixes its files' lines as they happen to arrive, and an entry that is interrupted comes in pieces.
  const labelOf = (line) => line.split('| ')[0];
  const lines = pm2('logs', '--nostream', '--lines', '100').split('\n');
  const input = lines.sort((a, b) => Number(labelOf(a) > labelOf(b)) - Number(labelOf(a) < labelOf(b))).join('\n');
  expect(failuresIn(run(['cat', '-', '-l', 'error', '-o', 'json'], { input }).stdout)).toEqual(expected);
});

test('through pm2-logrotate, each line comes once', async () => {
  const { logs, startApps } = privatePm2();
  const scratch = folder({ goal: '0' });
  const [GOAL, cursorFile, ownLog] = ['goal', 'cursor', 'rotator.log'].map((name) => join(scratch, name));
  const rotator = realpathSync(join(ROOT, 'test/node_modules/pm2-logrotate'));
  const follower = start([CLI, 'tail', '-f', logs]);
  await until(() => follower.stderr.includes('Waiting'));
  startApps([
    { name: 'api', script: join(ROOT, 'test/support/bursts.cjs'), env: { GOAL } },
    {
      // Under its own name, pm2 would replace its settings.
      name: 'rotator',
      script: join(rotator, 'app.js'),
      cwd: rotator,
      out_file: ownLog,
      error_file: ownLog,
      env: { 'pm2-logrotate': JSON.stringify({ max_size: SIZE_OF_80_LINES, workerInterval: 1 }) },
    },
  ]);
  const live = join(logs, 'api-out.log');
  let resumed = '';
  const resume = () => {
    resumed += run(['cat', logs, '--cursor-file', cursorFile]).stdout;
  };
  // What is written between the copy and the truncation is lost, so only a burst's last line reaches the size limit.
  for (const burst of range(1, 5)) {
    writeFileSync(GOAL, String(burst * 80 - 40));
    await until(() => seqsIn(readFileSync(live, 'utf8')).length === 40);
    resume();
    writeFileSync(GOAL, String(burst * 80));
    await until(() => readdirSync(logs).filter((name) => name.includes('__')).length === burst);
    await until(() => statSync(live).size === 0);
    if (burst % 2 === 1) resume();
  }
  await until(() => seqsIn(follower.stdout).includes(400));

  expect.soft(seqsIn(run(['cat', logs]).stdout), 'cat').toEqual(range(1, 400));
  expect.soft(seqsIn(resumed), 'cat --cursor-file').toEqual(range(1, 400));
  expect.soft(seqsIn(follower.stdout), 'tail -f').toEqual(range(1, 400));
});
