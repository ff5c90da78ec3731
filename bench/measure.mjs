import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { DATA } from './corpora.mjs';
import { REPEATS } from './settings.mjs';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const CLI = here('../dist/cli.cjs');

// With extra certificates, every Node process takes several times as long to start, which would flatter our ratios.
const { NODE_EXTRA_CA_CERTS, ...inherited } = process.env;
export const ENV = { ...inherited, GET_LOGS_NO_CONFIG: '1', TZ: 'UTC', NO_COLOR: '1' };

export const quote = (word) => `'${String(word).replaceAll("'", "'\\''")}'`;
export const node = (...words) => [process.execPath, ...words].map(quote).join(' ');
export const getLogs = (...words) => node(CLI, ...words);
export const job = (name, ...words) => node(here('jobs.mjs'), name, ...words);
export const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
};

/** An entry for `race` that is named after the program, or none if that is not installed. */
export function ifInstalled(program, command) {
  if (spawnSync('sh', ['-c', `command -v ${program}`]).status === 0) return { [program]: command };
  console.error(`${program} is not installed, so its rows are left out.`);
  return {};
}

/** Returns the seconds that a command took to give the right answer. */
export function once(command, isRight, env = ENV) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync('sh', ['-c', command], { env, encoding: 'utf8', maxBuffer: 1 << 30 });
  const elapsed = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${command}\nexited with ${status}: ${stderr}`);
  if (!isRight(stdout)) throw new Error(`${command}\ngave a wrong answer: ${stdout.slice(0, 300)}`);
  return elapsed;
}

/**
 * Times whole processes in turns, so that the machine's moods hit all alike, and checks every answer.
 * Returns the median seconds of each.
 */
export function race(commands, isRight) {
  const times = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < REPEATS.runs; round++) {
    for (const [name, command] of Object.entries(commands)) {
      if (times[name].reduce((a, b) => a + b, 0) > REPEATS.seconds) continue;
      times[name].push(once(command, (stdout) => isRight(stdout, name)));
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

export const prints = (expected) => (stdout) => stdout.trim() === String(expected);
export const printsLines = (count) => (stdout) => stdout.split('\n').length - 1 === count;

/** Whether the output of `stats --by KEY -o json` has exactly these counts. */
export const printsGroups = (counts) => (stdout) =>
  isDeepStrictEqual(Object.fromEntries(JSON.parse(stdout).groups.map(({ key, count }) => [key, count])), counts);

/** The peak resident memory of a Node command, in bytes. */
export function peakMemory(command, isRight) {
  const file = join(DATA, 'peak');
  rmSync(file, { force: true });
  once(command, isRight, {
    ...ENV,
    NODE_OPTIONS: `--require "${here('peak.cjs')}"`,
    PEAK_FILE: file,
  });
  return Number(readFileSync(file, 'utf8')) * 1024;
}
