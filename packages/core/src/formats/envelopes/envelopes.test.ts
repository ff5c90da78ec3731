import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { WRAPPERS, WRITERS } from '../../../../../test/support/deployments';
import { collect, folder, START } from '../../../../../test/support/files';
import { logsOf } from '../../../../../test/support/library';
import { randomFrom, seeds } from '../../../../../test/support/random';
import { REPORT_PATIENCE_MS } from '../../entries/assembler';
import { Follower } from '../../follow/follower';
import { resolveSettings } from '../../options/settings';
import { LogQuery } from '../../query/log-query';

const MESSAGES = ['up', 'cart lost', 'budget fine, no error', 'a "quoted" <b> & c', 'Zoë 🙂 paid'];
const settings = resolveSettings({ timeZone: 'UTC', onWarning: () => {} });
const ask = (dir, request = {}, tuning = {}) =>
  new LogQuery({ paths: [dir], merges: true, widensFiles: false }, settings, { jobs: 1, ...request }, tuning);
const recordsOf = async (batches) => (await collect(batches)).flatMap(({ records }) => records);
const brief = (records) =>
  records.map(({ offset, time, level, parsed, raw }) => [offset, time, level, parsed.message, raw].join('|'));
const fileOf = (lines) => [lines.map((line) => `${line}\n`).join(''), '2026-03-11'];
const read = (lines, query) => logsOf({ 'a.log': fileOf(lines) }).entries(query);

function eventsFrom(random, least, most) {
  let time = START;
  return random.list(least, most, () => ({
    time: (time += random.pick([1000, 2000, 60_000])),
    level: random.pick(['info', 'info', 'warn', 'error']),
    message: random.pick(MESSAGES),
    status: random.pick([200, 502]),
  }));
}

const stored = (write, { wrap }, event, writer) =>
  write(event).flatMap((line, index) => wrap(line, event, writer, index));

describe.each(Object.entries(WRAPPERS))('%s', (name, wrapper) => {
  test.each(Object.entries(WRITERS))('around %s gives the entries of the bare log', async (_, write) => {
    for (const seed of seeds(2)) {
      const events = eventsFrom(randomFrom(seed + name.length), 3, 30);
      const bare = await read(events.flatMap(write));
      const lines = events.map((event) => stored(write, wrapper, event, 0));
      expect(bare).toHaveLength(events.length);
      expect(await read(lines.flat())).toMatchObject(
        bare.map(({ time, level, message, fields }, index) => ({
          ...(time && { time }),
          ...{ level, message, fields, raw: lines[index].join('\n') },
        })),
      );
      const failed = events.filter(({ status }) => status >= 500);
      expect(await read(lines.flat(), { where: 'status>=500' })).toHaveLength(failed.length);
    }
  });
});

/** Several programs' lines, interleaved anywhere, also between the parts of a line. */
function interleaved(random) {
  const wrapper = random.pick(Object.values(WRAPPERS));
  const writes = random.list(wrapper.writers, wrapper.writers, () => random.pick(Object.values(WRITERS)));
  const lines = [];
  let pending = writes.map(() => []);
  for (const event of eventsFrom(random, 20, 60)) {
    pending = writes.map((write, writer) => (random.chance(0.7) ? stored(write, wrapper, event, writer) : []));
    while (pending.flat().length > 0) lines.push(...random.pick(pending).splice(0, random.int(1, 3)));
  }
  return lines;
}

test('interleaved writers lose no line, and every way of reading agrees', async () => {
  for (const seed of seeds(40)) {
    const random = randomFrom(seed);
    const lines = interleaved(random);
    const [content, modified] = fileOf(lines);
    const dir = folder({ 'a.log': [random.chance(0.2) ? gzipSync(content) : content, modified] });
    const label = `seed ${seed}`;
    const shown = (await recordsOf(ask(dir, { keepsBlankLines: true }).entries())).flatMap(({ raw }) =>
      raw.split('\n'),
    );
    expect(shown.sort(), label).toEqual(lines.toSorted());

    const request = random.pick([{}, { level: 'error' }, { grep: /cart lost/ }, { where: 'status>=500' }]);
    const expected = brief(await recordsOf(ask(dir, request).entries()));
    const tuning = { chunkSize: random.pick([50, 700]), taskSize: 500 };
    expect(brief(await recordsOf(ask(dir, request, tuning).entries())), label).toEqual(expected);
    expect(brief(await recordsOf(ask(dir, { ...request, reverse: true }, tuning).entries())).reverse(), label).toEqual(
      expected,
    );
    expect(await ask(dir, request, tuning).count(), label).toBe(expected.length);
    if (seed % 8 === 0) {
      const threaded = ask(dir, { ...request, jobs: 2 }, { ...tuning, startsWorkersAtOnce: true });
      expect(brief(await recordsOf(threaded.entries())), label).toEqual(expected);
    }

    const resumed = [];
    const cursors = [];
    for (let page = [0]; page.length > 0; ) {
      const query = ask(dir, { ...request, after: cursors.at(-1), most: random.int(1, 15) });
      page = await recordsOf(query.entries());
      resumed.push(...page);
      cursors.push(query.cursor());
    }
    expect(brief(resumed), label).toEqual(expected);
  }
});

test('following gives every line of every error once, however the writes are cut', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  for (const seed of seeds(30)) {
    const random = randomFrom(seed);
    const wrapper = random.pick(Object.values(WRAPPERS));
    const write = random.pick([WRITERS.pino, WRITERS.text, WRITERS.untimed, WRITERS.prettyPrint, WRITERS.coloured]);
    const events = eventsFrom(random, 10, 25).map((event) => ({ ...event, lines: stored(write, wrapper, event, 0) }));
    const dir = folder({ 'a.log': fileOf(events[0].lines) });
    const follower = new Follower(ask(dir, { level: 'error' }));
    const shown = [];
    const poll = async () =>
      shown.push(...(await recordsOf(follower.poll([], true))).flatMap(({ raw }) => raw.split('\n')));
    await poll();
    for (let rest = Buffer.from(fileOf(events.slice(1).flatMap(({ lines }) => lines))[0]); rest.length > 0; ) {
      const length = random.int(1, 400);
      appendFileSync(join(dir, 'a.log'), rest.subarray(0, length));
      rest = rest.subarray(length);
      for (let polls = random.int(1, 3); polls > 0; polls--) {
        vi.advanceTimersByTime(random.pick([0, 0, REPORT_PATIENCE_MS]));
        await poll();
      }
    }
    await poll();
    vi.advanceTimersByTime(REPORT_PATIENCE_MS);
    await poll();
    follower.close();
    const errors = events.slice(1).filter(({ level }) => level === 'error');
    const blank = new Set(events.flatMap((event) => wrapper.wrap('', event, 0, 1)));
    const isText = (line) => !blank.has(line);
    expect(shown.filter(isText), `seed ${seed}`).toEqual(errors.flatMap(({ lines }) => lines).filter(isText));
  }
});

const T = '2026-03-10T10:00:00.000Z';
const COMPOSE = [
  'db-1   | 2026-03-10 10:00:00 ERROR disk full',
  'api-1  | {"level":30,"time":1773136801000,"msg":"up"}',
  'db-1   |     at flush (wal.js:4:1)',
  'api-1  | {"level":"error","message":"no db","origin":"eu"}',
];

test('an interrupted stack keeps its origin and its level', async () => {
  expect((await read(COMPOSE)).map(({ level, fields }) => [fields.origin, level])).toEqual([
    ['db-1', 'error'],
    ['api-1', 'info'],
    ['db-1', 'error'],
    ['eu', 'error'],
  ]);
  expect((await read(COMPOSE, { level: 'error', where: 'origin=db-1' })).map(({ raw }) => raw)).toEqual([
    COMPOSE[0],
    COMPOSE[2],
  ]);
});

test('a service that starts after the sample is read in its own format', async () => {
  const late = [
    'job-1  | 2026-03-10 11:00:00 ERROR lost',
    'job-1  | details',
    'web-1  | plain',
    'web-1  | words',
    'web-1  | {"level":50}',
  ];
  const entries = await read([...Array(600).fill(COMPOSE[1]), ...late]);
  expect(entries.slice(600).map(({ level, message }) => [level, message])).toEqual([
    ['error', 'lost\ndetails'],
    [null, 'plain'],
    [null, 'words'],
    ['error', ''],
  ]);
});

test('a line is joined across another stream, and a part that never ends is still shown', async () => {
  const lines = [
    `${T} stdout P {"level":"error","msg":"cart `,
    `${T} stderr F note`,
    `${T} stdout F lost"}`,
    `${T} stdout P cut sh`,
    `${T} stderr F bye`,
  ];
  expect((await read(lines)).map(({ message }) => message)).toEqual(['note', 'cart lost', 'cut sh', 'bye']);
});

test('grep tries the line as its program wrote it', async () => {
  const line = `{"log":"GET /a?x=1\\u0026y=2 \\"ok\\"\\n","stream":"stdout","time":"${T}"}`;
  for (const grep of ['x=1&y=2 "ok"', /^GET/, 'u0026']) expect(await read([line], { grep })).toHaveLength(1);
});

test.each([
  ['an envelope with a zone', `2026-03-10T10:00:00.000000000Z {"time":"2026-03-10T09:00:00Z"}`, T],
  ['neither with a zone', '2026-03-10T10:00:00: 2026-03-10 09:00:00 INFO up', T],
  ['only the record with a zone', `2026-03-10T11:00:00: {"time":"${T}"}`, T],
])('the time that stands, of %s', async (_, line, time) => {
  expect((await read([line]))[0].time.toISOString()).toBe(time);
});

test("a record's level comes before its envelope's, whose own keys can still be asked for", async () => {
  const line = JSON.stringify({
    __REALTIME_TIMESTAMP: '1773136800000000',
    PRIORITY: '6',
    MESSAGE: '{"level":50,"msg":"lost"}',
  });
  expect(await read([line], { where: 'PRIORITY=6' })).toMatchObject([{ level: 'error', message: 'lost', fields: {} }]);
});

test.each([
  ['Node', ['TypeError: no cart', '    at save (cart.js:9:1) {', "  code: 'E1'", '}']],
  [
    'Python',
    ['Traceback (most recent call last):', '  File "a.py", line 1, in <module>', '    run()', 'ValueError: no cart'],
  ],
  ['Java', ['java.io.IOException: no cart', '\tat a.B.c(B.java:1)', 'Caused by: x.Y: z', '\t... 3 more']],
  ['Go', ['panic: no cart', '', 'goroutine 1 [running]:', 'main.main()', '\t/app/main.go:5 +0x1d']],
])('the stack of %s is one error, among plain lines and among JSON', async (_, stack) => {
  for (const other of ['listening', `{"level":30,"time":"${T}"}`]) {
    const entries = await read([other, ...stack, other]);
    expect(entries.map(({ raw }) => raw)).toEqual([other, stack.join('\n'), other]);
    expect(['error', 'fatal']).toContain(entries[1].level);
  }
});

test.each([
  ['columns', ['alice | 30 | x', 'bob   | 41 | y']],
  ['a level before a bar', ['INFO | up', 'ERROR | down']],
  ['threads', ['[main] INFO up', '[worker] ERROR down']],
])('%s are no labels', async (_, lines) => {
  expect((await read(lines)).map(({ fields }) => fields.origin)).toEqual([undefined, undefined]);
});

describe('lineFormat', () => {
  const lineFormat = '^(?<level>\\w)~(?<module>\\w+)~(?<time>[^~]+)~';
  const query = { lineFormat, timeFormat: 'DD.MM.YYYY HH[h]mm' };
  const lines = ['E~cart~10.03.2026 10h00~lost', 'for good', 'I~web~10.03.2026 10h01~up'];

  test.each([[(line) => line], [(line) => `api-1  | ${line}`]])('says where entries start', async (wrap) => {
    expect(await read(lines.map(wrap), query)).toMatchObject([
      { time: new Date(T), level: 'error', message: 'lost\nfor good', fields: { module: 'cart' } },
      { level: 'info', message: 'up' },
    ]);
  });

  test('needs no time, and leaves other files as they were', async () => {
    const { messages } = logsOf({ 'a.log': ['#1 x\ny\n#2 z\n', '2026-03-09'], 'b.log': `${T} INFO up\n` });
    expect(await messages({ lineFormat: /#(?<n>\d) /g })).toEqual(['x\ny', 'z', 'up']);
  });

  test('must be a regular expression', async () => {
    await expect(read(lines, { lineFormat: '(' })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });
});
