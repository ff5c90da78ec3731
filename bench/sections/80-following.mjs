import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import * as corpora from '../corpora.mjs';
import { CLI, ENV, here } from '../measure.mjs';
import { count, table } from '../report.mjs';
import { scaled } from '../settings.mjs';

const LINES_PER_FILE = 4000;
const LINES = Math.max(scaled(2_000_000, LINES_PER_FILE), 40 * LINES_PER_FILE);
const LINES_PER_SECOND = 80_000;
/** Long enough to take in the rare whole listings, and V8 tidying its heap. */
const IDLE_SECONDS = scaled(120);
const TICKS_PER_SECOND = 100;

export async function run() {
  if (process.platform !== 'linux') return console.error('Following is left out, since its measures come from /proc.');
  const dir = corpora.freshFolder('follow');
  writeFileSync(join(dir, 'app.log'), 'ready\n');
  const [ours, theirs] = [
    watch(process.execPath, [CLI, 'tail', '-f', dir]),
    watch('tail', ['-F', join(dir, 'app.log')]),
  ];
  await Promise.all([ours.isReady, theirs.isReady]);

  const usage = [];
  const sampler = setInterval(() => usage.push(usageOf(ours.child.pid)), 250);
  await once(
    spawn(process.execPath, [here('rotating-writer.mjs'), dir, LINES, LINES_PER_FILE, LINES_PER_SECOND], {
      stdio: 'inherit',
    }),
    'exit',
  );
  clearInterval(sampler);
  await setTimeout(2000);
  const both = (measure) => [ours, theirs].map(measure);
  const [faults, late] = [both(faultsOf), both(({ delays }) => delays.subarray(0, LINES).toSorted()[LINES * 0.99])];
  both(({ child }) => child.kill());

  if (faults[0] !== 0) process.exitCode = 1;
  const rows = [
    ['Lines lost, repeated or out of order', ...faults],
    ['99% of lines shown within', ...late.map((delay) => `${delay} ms`)],
  ];
  // The first quarters include V8 growing its heap to the size that it then keeps.
  const quarter = Math.ceil(usage.length / 4);
  for (const [name, label] of Object.entries({
    megabytes: 'Most memory in each quarter, MB',
    descriptors: 'Most descriptors in each quarter',
  })) {
    const most = [0, 1, 2, 3].map((index) =>
      Math.round(Math.max(...usage.slice(index * quarter, (index + 1) * quarter).map((sample) => sample[name]))),
    );
    rows.push([label, most.join(', '), '']);
  }
  rows.push(['Idle CPU beside 1,000 old files', await idleShare(oldFiles()), '']);
  rows.push(['Idle CPU among 2,000 folders', await idleShare(liveFolders(), '--recursive'), '']);
  table(
    `Following ${count(LINES)} lines through ${LINES / LINES_PER_FILE - 1} rotations`,
    ['Measure', 'get-logs', '`tail -F`'],
    rows,
  );
}

function watch(program, args) {
  const child = spawn(program, args, { env: ENV, stdio: ['ignore', 'pipe', 'ignore'] });
  const seen = {
    child,
    isReady: once(child.stdout, 'data'),
    delays: new Uint32Array(LINES),
    times: new Uint8Array(LINES),
    disorders: 0,
  };
  let [rest, last] = ['', 0];
  child.stdout.setEncoding('latin1').on('data', (text) => {
    const lines = (rest + text).split('\n');
    const now = Date.now();
    rest = lines.pop();
    for (const line of lines.filter((candidate) => candidate !== 'ready')) {
      const seq = Number.parseInt(line.slice(line.lastIndexOf(':') + 1), 10);
      seen.delays[seq - 1] = now - Number.parseInt(line.slice('{"time":'.length), 10);
      seen.times[seq - 1]++;
      if (seq < last) seen.disorders++;
      last = seq;
    }
  });
  return seen;
}

const faultsOf = ({ times, disorders }) => disorders + times.reduce((sum, value) => sum + Number(value !== 1), 0);

function usageOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  const kibibytes = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
  return {
    ticks: Number(fields[11]) + Number(fields[12]),
    megabytes: (kibibytes * 1024) / 1e6,
    descriptors: readdirSync(`/proc/${pid}/fd`).length,
  };
}

function oldFiles() {
  const dir = corpora.freshFolder('idle');
  cpSync(corpora.manyFiles(1000).dir, dir, { recursive: true });
  appendFileSync(join(dir, 'app.log'), 'ready\n');
  return dir;
}

/** Each folder has a live file of its own. */
function liveFolders() {
  const dir = corpora.freshFolder('idle-folders');
  for (let index = 0; index < 2000; index++) {
    const folder = join(dir, `service${index}x`);
    mkdirSync(folder);
    writeFileSync(join(folder, 'app.log'), 'ready\n');
  }
  return dir;
}

async function idleShare(dir, ...flags) {
  const { child, isReady } = watch(process.execPath, [CLI, 'tail', '-f', '-n', '1', ...flags, dir]);
  await isReady;
  const before = usageOf(child.pid).ticks;
  await setTimeout(IDLE_SECONDS * 1000);
  const ticks = usageOf(child.pid).ticks - before;
  child.kill();
  return `${((100 * ticks) / TICKS_PER_SECOND / IDLE_SECONDS).toFixed(2)}%`;
}
