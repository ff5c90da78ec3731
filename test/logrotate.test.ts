// Real logrotate against the three readers that keep their place. LOGROTATE_MATRIX=full runs every combination.
import { execFile } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CLI, ENV, hasProgram, start } from './support/command';
import { folder, range, START, until } from './support/files';

const execute = promisify(execFile);
const ROTATIONS = 3;
const BURST = 20;

const CHOICES = [
  [[], ['compress'], ['compress', 'delaycompress']],
  [['create'], ['nocreate'], ['copytruncate']],
  [[], ['dateext']],
  [[], ['olddir']],
  [[], ['postrotate']],
];
const EVERY_COMBINATION = CHOICES.reduce((all, choices) =>
  all.flatMap((some) => choices.map((one) => [...some, ...one])),
);
const FULL = EVERY_COMBINATION.flatMap((words) => ['access', 'json'].map((format) => [words.join(' '), format]));
const QUICK = [
  ['compress create postrotate', 'access'],
  ['compress copytruncate', 'json'],
  ['compress delaycompress nocreate dateext olddir postrotate', 'access'],
];

const FORMATS = {
  access: (seq, time) =>
    `10.0.0.1 - - [10/Mar/2026:${time.toISOString().slice(11, 19)} +0000] "GET /n${seq}_ HTTP/1.1" 200 17 "-" "curl/8"\n`,
  json: (seq, time) => `{"level":30,"time":${time.getTime()},"msg":"n${seq}_"}\n`,
};
const seqsIn = (text) => [...text.matchAll(/n(\d+)_/g)].map((match) => Number(match[1]));

/** A log and its logrotate. All the lines between two rotations have one time. */
function rotatedLog(words, format) {
  const dir = folder({ 'logs/app.log': '', piped: '' });
  const live = join(dir, 'logs/app.log');
  const log = { dir, count: 0, write: () => appendFileSync(live, burst()), rotate };
  let rotations = 0;

  function burst() {
    const time = new Date(START + rotations * 1000);
    log.count += BURST;
    return range(log.count - BURST + 1, log.count)
      .map((seq) => FORMATS[format](seq, time))
      .join('');
  }

  async function rotate() {
    const directives = {
      // logrotate refuses to rotate twice into one name.
      dateext: `dateext\ndateformat -%Y%m%d-${rotations + 1}`,
      olddir: 'olddir old\ncreateolddir',
      // The writer goes on through the descriptor that it had before the rotation.
      postrotate: 'postrotate\ncat late >&3\nendscript',
    };
    if (words.includes('postrotate')) writeFileSync(join(dir, 'late'), burst());
    const body = words.map((word) => directives[word] ?? word).join('\n');
    writeFileSync(join(dir, 'conf'), `${live} {\nrotate 9\n${body.replace('cat late', `cat ${dir}/late`)}\n}\n`, {
      mode: 0o644,
    });
    await execute('sh', ['-c', 'logrotate --force --state state conf 3>> logs/app.log'], { cwd: dir });
    rotations++;
  }

  return log;
}

const hasLogrotate = hasProgram('logrotate');

test.skipIf(!hasLogrotate).each(process.env.LOGROTATE_MATRIX === 'full' ? FULL : QUICK)(
  'logrotate with "%s" on %s lines: each comes once',
  async (directives, format) => {
    const log = rotatedLog(directives.split(' '), format);
    const options = { cwd: log.dir, env: ENV };
    const selection = directives.includes('olddir') ? ['logs', '--recursive'] : ['logs'];
    const piped = () => readFileSync(join(log.dir, 'piped'), 'utf8');
    const resumed = { stdout: '', stderr: '' };
    const resume = async () => {
      const { stdout, stderr } = await execute(
        process.execPath,
        [CLI, 'cat', ...selection, '--cursor-file', 'c'],
        options,
      );
      resumed.stdout += stdout;
      resumed.stderr += stderr;
    };

    log.write();
    const follow = [CLI, 'tail', '-f', '-n', '1000', ...selection];
    const follower = start(follow, options);
    const feeder = start([...follow, '--cursor-file', 'p', '--pipe-to', 'cat >> piped'], options);
    const catchUp = () => until(() => [follower.stdout, piped()].every((text) => text.includes(`n${log.count}_`)));
    await Promise.all([resume(), catchUp()]);
    for (let rotation = 1; rotation <= ROTATIONS; rotation++) {
      // The first rotation takes a file that has been read to its end, and the others one with unread lines.
      if (rotation > 1) log.write();
      await log.rotate();
      // Under `nocreate`, this run finds no live file. The cursor of the last run is two rotations old.
      if (rotation === 1) await resume();
    }
    log.write();
    await Promise.all([resume(), catchUp()]);

    const outcome = (stdout, stderr) => ({ seqs: seqsIn(stdout), stderr });
    const right = { seqs: range(1, log.count), stderr: '' };
    expect({
      follower: outcome(follower.stdout, follower.stderr),
      feeder: outcome(piped(), feeder.stderr),
      resumed: outcome(resumed.stdout, resumed.stderr),
    }).toEqual({ follower: right, feeder: right, resumed: right });
  },
);
