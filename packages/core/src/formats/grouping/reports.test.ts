// Reports of runtimes that the tests cannot run, and random heaps of reports' lines, read in every way.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { WRAPPERS, WRITERS } from '../../../../../test/support/deployments';
import { collect, folder, START } from '../../../../../test/support/files';
import { logsOf } from '../../../../../test/support/library';
import { randomFrom, seeds } from '../../../../../test/support/random';
import { REPORT_PATIENCE_MS } from '../../entries/assembler';
import { Follower } from '../../follow/follower';
import { resolveSettings } from '../../options/settings';
import { LogQuery } from '../../query/log-query';
import { LONGEST_LINK } from './links';
import { readReport } from './report';

const NODE_CRASH = `/srv/shop/cart.js:12
  return order.total;
               ^

Error: Cannot find module 'cart'
Require stack:
- /srv/shop/app.js
    at total (/srv/shop/cart.js:12:17)
    at /srv/shop/app.js:3:1 {
  code: 'MODULE_NOT_FOUND'
}

Node.js v20.20.2`;

// biome-ignore format: a table, one report to a row
const REPORTS = [
  [NODE_CRASH, 'Error', "Cannot find module 'cart'", 'total (/srv/shop/cart.js:12:17)', true],
  ['<anonymous_script>:1\n{"level":30,"msg":no\n                  ^\n\nSyntaxError: no JSON\n    at JSON.parse (<anonymous>)\n\nNode.js v20.20.2', 'SyntaxError', 'no JSON', 'JSON.parse (<anonymous>)', true],
  ['Cannot save: TypeError: one\ntwo\n    at save (cart.js:9:1)', 'TypeError', 'one', 'save (cart.js:9:1)', false],
  ['NotFound: user 7\n    at find (users.js:9:1)', 'NotFound', 'user 7', 'find (users.js:9:1)', false],
  ['Traceback (most recent call last):\n  File "a.py", line 1, in load\n    x()\nKeyError: 1\n\nDuring handling of the above exception, another exception occurred:\n\nTraceback (most recent call last):\n  File "a.py", line 3, in run\n    y()\nGone: 2', 'Gone', '2', 'run (a.py:3)', false],
  ['Exception in thread "main" java.lang.IllegalStateException: no db\n\tat shop.Cart.total(Cart.java:12)\nCaused by: java.io.IOException: one\ntwo\n\t... 1 more', 'java.lang.IllegalStateException', 'no db', 'shop.Cart.total (Cart.java:12)', true],
  ['Unhandled exception. System.InvalidOperationException: no db\n   at Shop.Cart.Total(Int32 id) in /src/Cart.cs:line 12\n   at Program.Main()', 'System.InvalidOperationException', 'no db', 'Shop.Cart.Total (/src/Cart.cs:12)', true],
  ["cart.rb:12:in `total': no cart (RuntimeError)\n\tfrom app.rb:3:in `<main>'", 'RuntimeError', 'no cart', 'total (cart.rb:12)', true],
  ['PHP Fatal error:  Uncaught LogicException: no cart in /srv/a.php:3\nStack trace:\n#0 /srv/a.php(5): total()\n#1 {main}\n  thrown in /srv/a.php on line 3', 'LogicException', 'no cart in /srv/a.php:3', 'total (/srv/a.php:5)', true],
  ['panic: runtime error: index out of range\n\ngoroutine 1 [running]:\nmain.total(...)\n\t/srv/cart.go:12\nmain.main()\n\t/srv/main.go:3 +0x1d\nexit status 2', null, 'runtime error: index out of range', 'main.total (/srv/cart.go:12)', true],
];

const settings = resolveSettings({ timeZone: 'UTC', onWarning: () => {} });
const ask = (dir, request = {}, tuning = {}) =>
  new LogQuery({ paths: [dir], merges: true, widensFiles: false }, settings, { jobs: 1, ...request }, tuning);
const recordsOf = async (batches) => (await collect(batches)).flatMap(({ records }) => records);
const brief = (records) => records.map(({ offset, level, raw }) => [offset, level, raw].join('|'));
const fileOf = (lines) => [lines.map((line) => `${line}\n`).join(''), '2026-03-11'];
const event = (time, level = 'info') => ({ time, level, message: 'up', status: 200 });

describe.each(REPORTS)('%j', (text, type, message, frame, isCrash) => {
  test('is read', () => {
    const report = readReport(text);
    expect({ ...report, frames: report.frames[0].text }).toEqual({ type, message, frames: frame, isCrash });
  });

  test.each(['pino', 'text', 'untimed', 'logfmt', 'access'])('is one error among lines of %s', async (writer) => {
    const lines = Array(9).fill(WRITERS[writer](event(START))[0]);
    const { entries } = logsOf({ 'a.log': fileOf([...lines, text, ...lines]) });
    expect((await entries({ level: 'error' })).map(({ raw }) => raw)).toEqual([text]);
    expect(await entries()).toHaveLength(19);
  });
});

test('white space at the ends of its lines does not hide a crash', async () => {
  const lines = [...WRITERS.text(event(START)), ...NODE_CRASH.split('\n')].map((line) => `${line} `);
  const entries = await logsOf({ 'a.log': fileOf(lines) }).entries();
  expect(entries.map(({ level }) => level)).toEqual(['info', 'error']);
});

test('a Java trace stays with the line above it, whose level stands', async () => {
  const lines = ['2026-03-10T14:30:05Z INFO retrying', 'java.io.IOException: one', 'two', '\tat a.B.c(B.java:1)'];
  expect(await logsOf({ 'a.log': fileOf(lines) }).entries()).toMatchObject([{ level: 'info', raw: lines.join('\n') }]);
});

test('a message may have a hundred lines, and no more', async () => {
  const countWith = async (length) => {
    const lines = ['Error: boom', ...Array(length).fill('more'), '    at save (cart.js:9:1)'];
    return (await logsOf({ 'a.log': fileOf(lines) }).entries()).length;
  };
  expect(await countWith(LONGEST_LINK - 1)).toBe(1);
  expect(await countWith(LONGEST_LINK + 1)).toBe(LONGEST_LINK + 2);
});

test('a record without a level is an error if it holds a stack', async () => {
  const stack = 'TypeError: no\n    at save (cart.js:9:1)';
  const records = [{ msg: 'a', err: { stack } }, { msg: stack }, { msg: 'a', level: 'warn', stack }, { error: 'none' }];
  const { entries } = logsOf({ 'a.log': fileOf(records.map((record) => JSON.stringify(record))) });
  expect((await entries()).map(({ level }) => level)).toEqual(['error', 'error', 'warn', null]);
  expect(await entries({ level: 'error' })).toHaveLength(2);
});

test('lines that each have a syslog header are not joined, though a few of them have times', async () => {
  const texts = ['2026-03-10 14:30:05 INFO up', '2026-03-10 14:30:05 INFO up', 'Error: no', 'started', 'stopped'];
  const lines = [texts[3], texts[4], ...texts].map((text) => `Mar 10 14:30:05 web1 shop[7]: ${text}`);
  expect((await logsOf({ 'a.log': fileOf(lines) }).messages()).slice(0, 2)).toEqual(['started', 'stopped']);
});

const STRAY_LINES = ['tick', 'tick', 'needle', 'Error: alone', 'config {', '  a: 1', '}', 'Trace: here', ''];

/** Whole reports, pieces of them, and other lines, from one writer. */
function heapOfLines(random) {
  const write = WRITERS[random.pick(['pino', 'text', 'untimed', 'logfmt', 'access', 'coloured'])];
  const records = (least, most) =>
    random.list(least, most, () => write(event(START, random.pick(['info', 'info', 'warn', 'error'])))).flat();
  const report = () => random.pick(REPORTS)[0].split('\n');
  const pieces = [
    () => records(1, 30),
    () => records(1, 3),
    report,
    () => report().filter(() => random.chance(0.7)),
    () => random.list(1, 4, () => random.pick(STRAY_LINES)),
    () => random.list(1, 3, () => random.pick(report())),
    () => Array(random.chance(0.2) ? random.int(90, 110) : 1).fill('tick'),
  ];
  return [...records(9, 9), ...random.list(10, 40, () => random.pick(pieces)()).flat()];
}

function heapsInFile(random) {
  const wrapper = random.chance(0.5) ? random.pick(Object.values(WRAPPERS)) : undefined;
  if (!wrapper) return heapOfLines(random);
  const writers = random.list(1, Math.min(2, wrapper.writers), (writer) =>
    heapOfLines(random).map((line) => wrapper.wrap(line, { time: START }, writer, 0)),
  );
  const lines = [];
  while (writers.flat().length > 0) lines.push(...random.pick(writers).splice(0, random.int(1, 12)).flat());
  return lines;
}

test('every way of reading agrees on heaps of broken reports, and loses no line', async () => {
  for (const seed of seeds(40)) {
    const random = randomFrom(seed);
    const lines = heapsInFile(random);
    const dir = folder({ 'a.log': fileOf(lines) });
    const label = `seed ${seed}`;
    const kept = await recordsOf(ask(dir, { keepsBlankLines: true }).entries());
    expect(kept.flatMap(({ raw }) => raw.split('\n')).sort(), label).toEqual(lines.toSorted());

    const all = await recordsOf(ask(dir).entries());
    const [request, isWanted] = random.pick([
      [{}, () => true],
      [{ level: 'error' }, ({ level }) => level === 'error' || level === 'fatal'],
      [{ grep: /needle/ }, ({ raw, earlier = '' }) => `${earlier}${raw}`.includes('needle')],
    ]);
    const expected = brief(all.filter(isWanted));
    const tuning = { chunkSize: random.pick([50, 700, 5000]), taskSize: 900 };
    expect(brief(await recordsOf(ask(dir, request, tuning).entries())), label).toEqual(expected);
    const backward = await recordsOf(ask(dir, { ...request, reverse: true }, tuning).entries());
    expect(brief(backward).reverse(), label).toEqual(expected);
    const threads = seed % 10 === 0 ? { jobs: 2 } : {};
    const shared = ask(dir, { ...request, ...threads }, { ...tuning, startsWorkersAtOnce: true });
    expect(await shared.count(), label).toBe(expected.length);

    const resumed = [];
    const cursors = [];
    for (let page = [0]; page.length > 0; ) {
      const query = ask(dir, { ...request, after: cursors.at(-1), most: random.int(5, 40) });
      page = await recordsOf(query.entries());
      resumed.push(...page);
      cursors.push(query.cursor());
    }
    expect(brief(resumed), label).toEqual(expected);
  }
});

describe('a crash that is written a line at a time', () => {
  const follow = async (pauseMs) => {
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => vi.useRealTimers());
    const dir = folder({ 'a.log': fileOf(WRITERS.text(event(START))) });
    const follower = new Follower(ask(dir, { level: 'error' }));
    onTestFinished(() => follower.close());
    const shown = await recordsOf(follower.poll([], true));
    for (const line of NODE_CRASH.split('\n')) {
      appendFileSync(join(dir, 'a.log'), `${line}\n`);
      for (let polls = 0; polls < 3; polls++) {
        shown.push(...(await recordsOf(follower.poll([], true))));
        vi.advanceTimersByTime(pauseMs);
      }
    }
    return shown.map(({ raw }) => raw);
  };

  test('is followed as one entry', async () => {
    expect(await follow(0)).toEqual([NODE_CRASH]);
  });

  test('is still found if the writer takes too long, but in pieces', async () => {
    const pieces = await follow(REPORT_PATIENCE_MS);
    expect(pieces).toEqual(expect.arrayContaining(["Error: Cannot find module 'cart'", 'Node.js v20.20.2']));
  });
});
