import { execFileSync } from 'node:child_process';
import { appendFileSync, copyFileSync, linkSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as corpora from '../corpora.mjs';
import { getLogs, ifInstalled, median, quote } from '../measure.mjs';
import { comparisons, count, faster, megabytes, seconds, table } from '../report.mjs';
import { IS_QUICK, REPEATS, scaled } from '../settings.mjs';
import { onTerminal } from '../terminal.mjs';

export const isQuick = true;

const SCROLLED = scaled(1_000_000);
const KEYS = 300;
const JUMPS = 9;
const IDLE_SECONDS = IS_QUICK ? 5 : 20;
const TIME = /\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}/g;

export async function run() {
  const columns = {};
  for (const plain of IS_QUICK ? [corpora.main()] : [corpora.main(), corpora.tenTimes()]) {
    const inPlain = await measure(plain, plain.dir);
    const inArchives = await measure(plain, corpora.archived(plain).dir);
    for (const [suffix, { cells, jump }] of Object.entries({ '': inPlain, ', gzipped': inArchives })) {
      columns[megabytes(plain.bytes) + suffix] = {
        ...cells,
        'A jump into a file that was counted, against a plain file': `${(jump / inPlain.jump).toFixed(2)}×`,
      };
    }
  }
  const rows = Object.keys(Object.values(columns)[0]);
  table(
    'The browser',
    ['', ...Object.keys(columns)],
    rows.map((row) => [row, ...Object.values(columns).map((column) => column[row])]),
  );
  comparisons('The browser, against lnav', [await againstLnav()]);
}

const lastLine = (file) => execFileSync('tail', ['-n1', file], { encoding: 'utf8' });

async function measure(corpus, dir) {
  const { requestId } = JSON.parse(lastLine(corpus.files.at(-1)));
  const showsNewest = (text) => text.includes(requestId);
  const first = await raceToScreen({ browse: getLogs('browse', dir), tail: getLogs('tail', dir) }, showsNewest);
  const terminal = onTerminal(getLogs('browse', dir), { rows: 100 });
  try {
    await terminal.press('', showsNewest);
    const keys = await keysWhileCounting(terminal);
    await terminal.press('u', (text) => text.includes(` ${count(corpus.lines)} entries`));
    const jumps = await jumpAround(terminal, corpus);
    await terminal.press('G', showsNewest);
    const scrolling = await scrollBack(terminal, corpus);
    await terminal.press('G', showsNewest);
    const cells = {
      'The first screen, and against `tail`': `${seconds(first.browse)}, ${(first.browse / first.tail).toFixed(2)}×`,
      'A jump to a time: median, slowest': `${seconds(median(jumps))}, ${seconds(Math.max(...jumps))}`,
      'A key while it counts: median, p99': `${seconds(median(keys))}, ${seconds(keys[Math.floor(keys.length * 0.99)])}`,
      [`Scrolling back ${count(SCROLLED)} entries`]: seconds(scrolling),
      'Peak memory': megabytes(terminal.peakMemory()),
      'CPU when idle': `${(await idleShare(terminal)).toFixed(1)}%`,
      'The counts of a view: first, and again after more was written': await countTwice(corpus, dir),
    };
    return { cells, jump: median(jumps) };
  } finally {
    await terminal.close();
  }
}

/** In a folder of links, with a copy of the live file, so that the corpus stays as it is. */
async function countTwice(corpus, dir) {
  const folder = corpora.freshFolder('counted-twice');
  const names = readdirSync(dir)
    .filter((name) => /\.log(\.gz)?$/.test(name))
    .sort();
  const live = join(folder, basename(corpus.files.at(-1)));
  for (const name of names.slice(0, -1)) linkSync(join(dir, name), join(folder, name));
  copyFileSync(corpus.files.at(-1), live);
  const shows = (total) => (text) => text.includes(` ${count(total)} entries`);
  const terminal = onTerminal(getLogs('browse', folder), { rows: 100 });
  try {
    const shown = await terminal.press('', (text) => text.includes('▌'), { from: terminal.started });
    const first = (await terminal.press('', shows(corpus.lines), { from: terminal.started })) - shown;
    await terminal.press('5', (text) => /\d match/.test(text));
    appendFileSync(live, lastLine(live));
    const again = await terminal.press('0', shows(corpus.lines + 1));
    return `${seconds(first)}, ${seconds(again)}, ${(again / first).toFixed(2)}×`;
  } finally {
    await terminal.close();
    rmSync(folder, { recursive: true });
  }
}

async function raceToScreen(commands, isShown, env) {
  const times = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < REPEATS.runs; round++) {
    for (const [name, command] of Object.entries(commands)) {
      if (times[name].reduce((a, b) => a + b, 0) > REPEATS.seconds) continue;
      const terminal = onTerminal(command, { env });
      times[name].push(await terminal.press('', isShown, { from: terminal.started }).finally(terminal.close));
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

/** A key is answered when the selected row is written. Returns the sorted times. */
async function keysWhileCounting(terminal) {
  const times = [];
  let isCounting = false;
  const answers = (text) => {
    if (/\d matches/.test(text)) isCounting = false;
    return text.includes('▌');
  };
  for (let views = 0; times.length < KEYS; ) {
    // Counts are kept, so each needs a view that has not been seen. It replaces the last, and hides nothing.
    if (!isCounting)
      await terminal.press(`${views++ > 0 ? 'u' : ''}fnot message=absent${views}\r`, (text) =>
        text.includes('counting'),
      );
    isCounting = true;
    for (const key of 'kj') {
      const time = await terminal.press(key, answers);
      if (isCounting) times.push(time);
      await sleep(10);
    }
  }
  return times.sort((a, b) => a - b);
}

/** A day's events are evenly spaced, so one falls on each of these hours. */
async function jumpAround(terminal, { dir, files }) {
  const times = [];
  for (let index = 0; index < JUMPS; index++) {
    const day = /\d{4}-\d\d-\d\d/.exec(files[(index * 13) % (files.length - 1)].slice(dir.length))[0];
    const hour = String(3 + 3 * (index % 7)).padStart(2, '0');
    const isThere = (text) => new RegExp(`▌[^▌]{0,30}${day} ${hour}:00`).test(text);
    times.push(await terminal.press(`t${day}T${hour}:00\r`, isThere));
    await sleep(200);
  }
  return times;
}

async function scrollBack(terminal, { dir, files, perDay }) {
  const lastDay = /\d{4}-\d\d-\d\d/.exec(files.at(-1).slice(dir.length))[0];
  const goal = new Date(Date.parse(lastDay) + (1 - SCROLLED / perDay) * 86_400_000).toISOString().replace('T', ' ');
  const started = performance.now();
  let isThere = false;
  const hasMoved = (text) => {
    isThere ||= text.match(TIME)?.some((time) => time < goal) ?? false;
    return text.includes('▌');
  };
  // A key at the edge of what has been read changes nothing, so keys repeat, as when one is held down.
  while (!isThere) await terminal.press('b', hasMoved, { repeatMs: 5 });
  return (performance.now() - started) / 1000;
}

async function idleShare(terminal) {
  // Polls grow rarer for some seconds, and threads collect their garbage.
  await sleep(IDLE_SECONDS * 1000);
  const before = terminal.cpuSeconds();
  await sleep(IDLE_SECONDS * 1000);
  return (100 * (terminal.cpuSeconds() - before)) / IDLE_SECONDS;
}

async function againstLnav() {
  const { dir, files } = corpora.inFormat('access');
  const home = corpora.freshFolder('lnav-home');
  const [, clock] = /:(\d\d:\d\d:\d\d) /.exec(lastLine(files.at(-1)));
  const [, day] = /\[(\d\d)\//.exec(lastLine(files.at(-1)));
  const times = await raceToScreen(
    { ours: getLogs('browse', dir), ...ifInstalled('lnav', `lnav ${quote(dir)}`) },
    (text) => new RegExp(`${day}(?:/\\w+/\\d+:| )${clock}`).test(text.replace(/\x1b(?:\[[\d;]*m|\(B)/g, '')),
    { HOME: home, XDG_CONFIG_HOME: home },
  );
  return faster('The newest line of access logs on the screen', times.ours, 'lnav', times.lnav);
}
