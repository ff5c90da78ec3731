import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { filtersOf } from '@get-logs/core/browsing';
import { browserOn } from '../../../../test/support/browser';
import { folder, numbered, range, START, seqsIn } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';
import { randomFrom, seeds } from '../../../../test/support/random';
import { widthOf } from '../output/cells';

const FORMATS = [
  (time, level, text, seq) => JSON.stringify({ time, level, msg: text, seq }),
  (time, level, text, seq) =>
    `${time} ${level.toUpperCase()} ${text} seq=${seq}${level === 'error' ? '\n    at f (a.js:1:1)' : ''}`,
  (time, level, text, seq) => `${time} stdout F ${JSON.stringify({ level, msg: text, seq })}`,
];
const TEXTS = ['paid', 'refused', '商品 🙂 paid', `long ${'x '.repeat(150)}`, 'bell \x07 \x1b]0;title\x07'];

/** Series in several formats and files, whose times are often equal. */
function randomLogs({ int, pick, chance }) {
  const files = {};
  let seq = 0;
  for (const series of ['api', 'db', 'web'].slice(0, int(1, 3))) {
    const format = pick(FORMATS);
    const gaps = pick([[0, 0, 1000], [1000], [0, 5, 60_000]]);
    let time = START;
    for (let age = int(0, 3); age >= 0; age--) {
      time += 1000;
      const text = range(1, pick([1, 20, 700]))
        .map(() => {
          time += pick(gaps);
          return `${format(new Date(time).toISOString(), pick(['debug', 'info', 'info', 'warn', 'error']), pick(TEXTS), seq++)}\n`;
        })
        .join('');
      const isArchive = age > 0 && chance(0.5);
      files[`${series}.log${age ? `.${age}` : ''}${isArchive ? '.gz' : ''}`] = [
        isArchive ? gzipSync(text) : text,
        time,
      ];
    }
  }
  return files;
}

const KEYS = [
  ...'jjkk  bbgGwnNeEux0345[]pSy=!c'.split('').map((key) => [key]),
  ...['enter', 'escape', 'left', 'right', 'wheelup', 'wheeldown'].map((key) => [key]),
  Array(25).fill(' '),
  Array(25).fill('b'),
  [...'/refused', 'enter'],
  [...'?seq.?.1', 'enter'],
  [...'fnot paid', 'enter'],
  [...'fseq>300', 'enter'],
  [...'t00:03', 'enter'],
  [...'t2026-03-10T00:00:20', 'enter'],
];

test.each(seeds(12))('any keys show an unbroken slice of the timeline, seed %i', async (seed) => {
  const random = randomFrom(seed);
  const { dir, entries } = logsOf(randomLogs(random));
  const browser = browserOn([dir]);
  const timelines = new Map();
  for (let step = 0; step < 40; step++) {
    if (random.chance(0.1)) browser.send({ kind: 'resize', width: random.int(20, 200), height: random.int(3, 60) });
    if (random.chance(0.1)) browser.send({ kind: 'click', column: random.int(0, 19), row: random.int(0, 10) });
    // Keys come while results are on their way.
    for (const key of random.pick(KEYS)) {
      browser.key(key);
      if (random.chance(0.5)) await new Promise(setImmediate);
      for (let count = random.int(0, 4); count > 0; count--) browser.deliver(random.pick);
    }
    if (random.chance(0.7)) await browser.idle();

    const { view, items, jump, isAtEdge, width, height, panel, top, warnings } = browser.state;
    const rows = browser.rows();
    expect(rows).toHaveLength(height);
    expect(Math.max(...rows.map(widthOf))).toBeLessThanOrEqual(width);
    expect(browser.screen()).not.toMatch(/[\0-\t\v-\x1f]/);
    expect(warnings.filter((text) => !/^(?:Passed over|No entry)/.test(text))).toEqual([]);
    if (jump) continue;
    const query = { level: view.isLifted ? undefined : view.level, filter: filtersOf(view) };
    const key = JSON.stringify(query);
    if (!timelines.has(key))
      timelines.set(
        key,
        seqsIn(
          (await entries(query))
            .map(({ raw }) => raw)
            .join()
            .replaceAll('\\', ''),
        ),
      );
    const timeline = timelines.get(key);
    const held = seqsIn(items.map(({ raw }) => raw).join());
    const first = Math.max(0, timeline.indexOf(held[0]));
    expect(held).toEqual(timeline.slice(first, first + held.length));
    if (isAtEdge.earlier) expect(first).toBe(0);
    if (isAtEdge.later && held.length > 0) expect(held.at(-1)).toBe(timeline.at(-1));
    if (!panel && held.length > 0 && height > 5) expect(browser.screen()).toContain('▌');
    const shown =
      panel || browser.state.wraps || browser.state.left > 0
        ? []
        : seqsIn(browser.screen().replace(/^.*…$|^ \S.*$/gm, ''));
    expect(held.slice(top, top + height).filter((seq) => shown.includes(seq))).toEqual([...new Set(shown)]);
  }
});

test('paging passes every entry once in each direction, and holds only a window', async () => {
  const browser = browserOn(
    [
      folder({
        'a.log.2.gz': gzipSync(numbered(1, 1500)),
        'a.log.1': numbered(1501, 2500),
        'a.log': numbered(2501, 3000),
      }),
    ],
    { height: 60 },
  );
  for (const key of ['b', ' ']) {
    await browser.idle();
    const seen = new Set(seqsIn(browser.screen()));
    for (let page = 0; page < 60; page++) {
      await browser.press(key);
      for (const seq of seqsIn(browser.screen())) seen.add(seq);
      expect(browser.state.items.length).toBeLessThan(1600);
    }
    expect([...seen].sort((a, b) => a - b)).toEqual(range(1, 3000));
  }
});

test('it follows at the end, and stays where it is elsewhere', async () => {
  const dir = folder();
  const browser = browserOn([dir]);
  await browser.idle();
  expect(browser.screen()).toContain('Waiting for the first line');
  writeFileSync(join(dir, 'a.log'), numbered(1, 3));
  await browser.until(() => browser.selected()?.includes('"seq":3'));
  await browser.press('k');
  appendFileSync(join(dir, 'a.log'), numbered(4, 5));
  await browser.until(() => browser.status().includes('5 entries'));
  expect(seqsIn(browser.selected())).toEqual([2]);
  expect(seqsIn(browser.screen())).toEqual(range(1, 5));
});

test('rotation, compression and deletion keep the place', async () => {
  const dir = folder({ 'a.log.1': numbered(1, 2000), 'a.log': numbered(2001, 6000) });
  const browser = browserOn([dir]);
  await browser.enter('t', '2026-03-10T01:00:00');
  expect(seqsIn(browser.selected())).toEqual([3600]);
  renameSync(join(dir, 'a.log.1'), join(dir, 'a.log.2'));
  writeFileSync(join(dir, 'a.log.1.gz'), gzipSync(readFileSync(join(dir, 'a.log'))));
  rmSync(join(dir, 'a.log'));
  writeFileSync(join(dir, 'a.log'), numbered(6001, 6010));
  await browser.press(...Array(400).fill('j'));
  expect(seqsIn(browser.selected())).toEqual([4000]);
  rmSync(join(dir, 'a.log.2'));
  await browser.press('3');
  expect(seqsIn(browser.selected())).toEqual([4000]);
  await browser.press('g');
  expect(seqsIn(browser.selected())).toEqual([2001]);
  await browser.press('G');
  expect(seqsIn(browser.selected())).toEqual([6010]);
});

test('a file without times is browsed in its own order', async () => {
  const dir = folder({
    'out.log': range(1, 3000)
      .map((seq) => `printed seq=${seq}\n`)
      .join(''),
  });
  const browser = browserOn([dir]);
  await browser.enter('?', 'seq=1500$');
  expect(browser.selected()).toBe('printed seq=1500');
  expect(seqsIn(browser.screen().replace(/^ \S.*$/gm, ''))).toEqual(range(1491, 1509));
});

test('what is written while it counts is counted once', async () => {
  const dir = folder({ 'a.log': numbered(1, 5000) });
  const browser = browserOn([dir]);
  for (let seq = 5001; seq <= 5200; seq++) {
    appendFileSync(join(dir, 'a.log'), numbered(seq, seq));
    browser.deliver();
    await new Promise(setImmediate);
  }
  await browser.until(() => browser.state.summary?.last === START + 5_200_000 && browser.state.summary.total >= 5200);
  expect(browser.status()).toContain('5,200 entries');
});

test('a window that has ended is not followed', async () => {
  const browser = browserOn([folder({ 'a.log': numbered(1, 100) }), '--until', '2026-03-10T00:00:30Z']);
  await browser.idle();
  await browser.until(() => Object.keys(browser.state.jobs).length === 0);
  expect(browser.status()).toMatch(/^ logs +29 entries $/);
  expect(seqsIn(browser.selected())).toEqual([29]);
});

test('files that are named are merged, and followed through a rotation', async () => {
  const [odd, even] = [1, 0].map((rest) =>
    range(1, 900)
      .filter((seq) => seq % 2 === rest)
      .map((seq) => numbered(seq, seq))
      .join(''),
  );
  const dir = folder({ 'a.log': odd, 'b.log': even });
  const browser = browserOn([join(dir, 'b.log'), join(dir, 'a.log')]);
  await browser.enter('t', '2026-03-10T00:05:00');
  expect(seqsIn(browser.screen())).toEqual(range(298, 316));
  expect(browser.command()).toContain('--merge');
  await browser.press('G');
  renameSync(join(dir, 'a.log'), join(dir, 'a.log.1'));
  writeFileSync(join(dir, 'a.log'), numbered(901, 902));
  await browser.until(() => browser.status().includes('902 entries') && browser.selected().includes('902'));
  expect(seqsIn(browser.screen())).toEqual(range(884, 902));
});

test('a jump finds its time anywhere in a large archive', async () => {
  const padded = (from, to) => numbered(from, to, { text: 'x'.repeat(200) });
  const browser = browserOn([folder({ 'a.log.1.gz': gzipSync(padded(1, 14_000)), 'a.log': padded(14_001, 14_010) })]);
  for (const seq of [2, 3700, 7500, 13_999]) {
    await browser.enter('t', new Date(START + seq * 1000).toISOString());
    expect(seqsIn(browser.selected())).toEqual([seq]);
  }
});

test('the newest file of a series stands for it from there on, and an older one for itself', async () => {
  const dir = folder({ 'a.log.1': numbered(1, 3), 'a.log': numbered(4, 5) });
  const older = browserOn([join(dir, 'a.log.1')]);
  await older.idle();
  expect(seqsIn(older.screen())).toEqual([1, 2, 3]);
  const browser = browserOn([join(dir, 'a.log')]);
  await browser.idle();
  appendFileSync(join(dir, 'a.log'), numbered(6, 6));
  renameSync(join(dir, 'a.log.1'), join(dir, 'a.log.2'));
  renameSync(join(dir, 'a.log'), join(dir, 'a.log.1'));
  writeFileSync(join(dir, 'a.log'), numbered(7, 7));
  await browser.until(() => browser.status().includes('4 entries') && seqsIn(browser.screen()).includes(7));
  expect(seqsIn(browser.screen())).toEqual([4, 5, 6, 7]);
  await browser.press('k', 'k', 'enter');
  expect(browser.screen()).toMatch(/file +\S+a\.log\.1\n/);
  await browser.press('escape', '3', 'g');
  expect(seqsIn(browser.screen())).toEqual([4, 5, 6, 7]);
});

test.each([[[]], [['-l', 'error']]])('a line that is half written at the start comes whole, with %j', async (flags) => {
  const line = numbered(2, 2, { level: 'error' });
  const dir = folder({ 'a.log': numbered(1, 1, { level: 'error' }) + line.slice(0, 46) });
  const browser = browserOn([dir, ...flags]);
  await browser.idle();
  appendFileSync(join(dir, 'a.log'), line.slice(46) + numbered(3, 3, { level: 'error' }));
  await browser.until(() => browser.state.summary.last === START + 3000 && browser.selected().includes('"seq":3'));
  expect(browser.state.items.map(({ raw }) => JSON.parse(raw).seq)).toEqual([1, 2, 3]);
  expect(browser.state.summary.total).toBe(3);
});

test('the count follows a deletion', async () => {
  const dir = folder({ 'a.log.1': numbered(1, 3), 'a.log': numbered(4, 5) });
  const browser = browserOn([dir]);
  await browser.until(() => browser.status().includes('5 entries'));
  rmSync(join(dir, 'a.log.1'));
  await browser.until(() => browser.status().includes('2 entries'));
  expect(seqsIn(browser.selected())).toEqual([5]);
});
