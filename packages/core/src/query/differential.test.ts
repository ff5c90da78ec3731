// Every strategy (kernel, twin, workers, seeking, either direction) against an oracle that parses everything.
// After a change to a shortcut, run it with FUZZ_ROUNDS=10.

import { gzipSync } from 'node:zlib';
import { WRAPPERS } from '../../../../test/support/deployments';
import { collect, folder, START } from '../../../../test/support/files';
import { randomFrom, seeds } from '../../../../test/support/random';
import { parseWhere } from '../filter/condition';
import { compile, expressionOf } from '../filter/expression';
import { isFoundIn } from '../filter/shown-text';
import { LONGEST_HEADER } from '../formats/fields/groups';
import { LEVELS } from '../formats/fields/levels';
import { PlainScanner } from '../kernel/plain-scanner';
import { sharedScanner } from '../kernel/shared-scanner';
import { resolveSettings } from '../options/settings';
import { RowSink } from '../scan/row-sink';
import { MOST_SAMPLE_LINES } from '../timeline/probe';
import { LogQuery } from './log-query';

const VALUES = [
  '200',
  '500',
  '"500"',
  '5e2',
  '500.0',
  '-1',
  '"api"',
  '"API"',
  '"a\\u0070i"',
  '"é"',
  'null',
  'true',
  '[500,"api"]',
  '{"status":500}',
  '9007199254740993',
  '"a \\"status\\":500"',
  '""',
];
const LEVEL_VALUES = [
  '"info"',
  '"info"',
  '"info"',
  '"debug"',
  '"error"',
  '"ERROR"',
  '"err\\u006fr"',
  '30',
  '50',
  '"50"',
  '"odd"',
  '"warn"',
  'null',
];
const KEYS = [
  '"status"',
  '"service"',
  '"req.status"',
  '"st\\u0061tus"',
  '"req"',
  '"severity"',
  '"substatus"',
  '"a\\"status"',
  '"__proto__"',
  '"level"',
];
const WORDS = ['needle', 'NEEDLE', 'need le', 'hay', 'hay', 'hay', 'hay', 'Kelvin \u212a', 'a.b', 'naïve'];
/** Strings that are shown otherwise than they are stored. */
const DISGUISED = ['"ne\\u0065dle"', '"nee\\u001b[1mdle"', '"say \\"hay\\""', '"a\\/b \\u0026 c"', '"C:\\\\hay"'];

const MESSAGES = [
  ...VALUES,
  ...DISGUISED,
  ...DISGUISED,
  '"\\u001b[31mred\\u001b[0m"',
  '"one\\ntwo"',
  '"took 12 ms"',
  `"${'long '.repeat(60)}"`,
];

function jsonLine(random, time, isAwkward) {
  const space = () => (isAwkward && random.chance(0.1) ? random.pick([' ', '\t']) : '');
  const member = (key, value) => `${space()}${key}${space()}:${space()}${value}${space()}`;
  const stamp = random.pick([
    `"${new Date(time).toISOString()}"`,
    `"${new Date(time).toISOString()}"`,
    time,
    time / 1000,
    `"${new Date(time + 3_600_000).toISOString().replace('Z', '+01:00')}"`,
  ]);
  const message = isAwkward && random.chance(0.3) ? random.pick(MESSAGES) : `"${random.pick(WORDS)}"`;
  const members = [member('"msg"', message)];
  if (!isAwkward || random.chance(0.9)) members.push(member('"time"', stamp));
  if (!isAwkward || random.chance(0.8))
    members.splice(random.int(0, 1), 0, member('"level"', random.pick(LEVEL_VALUES)));
  for (const key of random.list(0, 3, () => random.pick(isAwkward ? KEYS : KEYS.slice(0, 3)))) {
    const inner = member(random.pick(KEYS), random.pick([...VALUES, ...LEVEL_VALUES]));
    const value = key === '"req"' ? `{${inner}}` : random.pick(/level|severity/.test(key) ? LEVEL_VALUES : VALUES);
    members.splice(random.int(0, members.length), 0, member(key, value));
  }
  if (isAwkward && random.chance(0.3)) {
    const other = random.pick([
      member('"time"', stamp),
      member('"@t"', time + 1),
      `"message":"","timestamp":${time + 2}`,
      '"levelname":"ERROR"',
      '"404":1',
      '"msg":"again"',
      '"event":"other"',
      `"timestamp":${time},"message":"rival"`,
    ]);
    members.splice(random.int(0, members.length), 0, other);
  }
  const line = `{${members.join(',')}}`;
  if (!isAwkward || random.chance(0.8)) return line;
  const cut = line.slice(0, random.int(1, line.length - 1));
  return random.pick([
    cut,
    `${line}x`,
    ` ${line}`,
    `\0\0${line}`,
    '',
    'plain needle',
    line.replace('hay', 'h\tay'),
    line.replace(':500', ':0500'),
    `${line}${line}`,
  ]);
}

const AWKWARD_LEVELS = [
  'INFO ERROR',
  'Config ERROR',
  'HTTP ERROR',
  'INFO\x1b[0mS ERROR',
  '\x1b[31merror\x1b[39m:',
  'ERR\x1b[0mOR',
  '[main] FATAL',
  '[http] ERROR',
  'INFO {"level":"error"}',
  'INFOé ERROR',
  '\nINFO',
];

function textLine(random, time, isAwkward) {
  if (isAwkward && random.chance(0.6))
    return random.pick(['', `    at ${random.pick(WORDS)}`, `Caused by: ${random.pick(WORDS)}`]);
  const level = random.pick(
    isAwkward ? AWKWARD_LEVELS : ['INFO', 'INFO', '[DEBUG]', 'ERROR', 'warn', 'info:', '[main] WARN', ''],
  );
  const iso = new Date(time).toISOString();
  const stamp = isAwkward ? random.pick([iso, `[${iso}]`, `\x1b[2m${iso}\x1b[0m`, iso.replace('T', ' ')]) : iso;
  const rest = ['', ...pairsOf(random, isAwkward), random.pick(WORDS), ...pairsOf(random, isAwkward)].join(' ');
  return `${stamp} ${level}${isAwkward && random.chance(0.2) ? '' : rest}`;
}

const PAIRS = [
  'status=500',
  'status="500"',
  'status=',
  'service=api',
  'service="a status=500"',
  'service=é',
  'req.status=500',
];
const AWKWARD_PAIRS = [
  'x="open',
  'x="a\\" status=500"',
  '/a?status=500',
  'é\u00a0status=500',
  '{"status":500}',
  'ts=1773100800',
  'level=error',
  '-',
  'x="a"status=500',
  '\t',
  'nee\x1b[1m\x1b[31mdle',
  'nee#033[1mdle',
  ...DISGUISED.map((text) => `x=${text}`),
];

function pairsOf(random, isAwkward) {
  return random.list(0, 3, () => random.pick(isAwkward ? [...PAIRS, ...AWKWARD_PAIRS] : PAIRS));
}

function pairsLine(random, time, isAwkward) {
  const iso = new Date(time).toISOString();
  const stamp = isAwkward ? random.pick([iso, `"${iso}"`, iso.slice(0, -1), time, 'never']) : iso;
  const level = random.pick(['info', 'info', 'error', '"warn"', 'odd']);
  // A filter comes before the merge, so it changes the place of an entry that is out of order.
  const pairs = pairsOf(random, isAwkward).map((pair) => pair.replace(/^ts=.*/, `ts=${time}`));
  return [`time=${stamp}`, `level=${level}`, `msg="${random.pick(WORDS)}"`, ...pairs].join(' ');
}

function accessLine(random, time, isAwkward) {
  const pick = (plain, awkward) => random.pick(isAwkward && random.chance(0.3) ? awkward : plain);
  const [, day, month, year, clock] = new Date(time).toUTCString().split(' ');
  const stamp = pick(
    [`${day}/${month}/${year}:${clock} +0000`],
    [new Date(time).toISOString(), `99/${month}/${year}:${clock} +0000`],
  );
  const client = pick(['192.0.2.1', '::1', 'shop.example 10.0.0.1'], ['Error:', '{a}', ' 10.0.0.1', 'é']);
  const url = pick(['/hay', '/needle?a=1'], ['/naïve', '/a\\"b', 'status=500', 'service=api', '{service}', '/\x1b[0m']);
  const status = pick(['200', '200', '500', '-'], ['050', '5000', '5\x1b[0m00']);
  const tail = pick(['', ` "-" "${random.pick(WORDS)}"`], [' "cut', '\t', ' "-" "-" 0.125']);
  return pick(
    [`${client} - - [${stamp}] "GET ${url} HTTP/1.1" ${status} 17${tail}`],
    ['', 'Error: needle', '    at a (b.js:1:2)'],
  );
}

function railsLine(random, time, isAwkward) {
  if (isAwkward && random.chance(0.5))
    return random.pick(['', `  ${random.pick(WORDS)}`, 'I, [never #7]  INFO -- : hay']);
  const level = random.pick([' INFO', ' INFO', 'ERROR', '  ANY']);
  const message = [random.pick(WORDS), ...pairsOf(random, isAwkward)].join(' ');
  return `I, [${new Date(time).toISOString().replace('Z', '000')} #7] ${level} -- : ${message}`;
}

const painted = (text) => `\x1b[1;31m${text}\x1b[0m`;

function colouredLine(random, time, isAwkward) {
  const line = random.pick([textLine, textLine, textLine, isAwkward ? jsonLine : textLine])(random, time, isAwkward);
  return paint(random, line, isAwkward);
}

function paint(random, line, isAwkward) {
  const text = line.replace(/[^ \n]+/g, (word) => (random.chance(0.3) ? painted(word) : word));
  const at = random.int(0, text.length);
  const code = random.pick(['\x1b[K', '\x1b[2J', '\x1b', '\r\x1b[0m', '\x1b[\x1b[0mm']);
  return isAwkward && random.chance(0.3) ? text.slice(0, at) + code + text.slice(at) : text;
}

const AWKWARD_PROSE = [
  ...[
    'Error in hay',
    'Error loading hay',
    'Fatal error here',
    'npm error hay',
    'info: hay',
    'cache ERROR',
    'Uncaught Error',
  ],
  ...['job done - ERROR hay', 'job done | ERROR', 'job done  | WARN', 'job failed: ERROR', 'job 12 ERROR', 'a b'],
  ...['cannot save TypeError: needle', 'cannot save Error [E_X]: hay', 'cannot save Exception (0x1F): hay'],
  ...[
    '    at a (b.js:1:2)',
    'at new Cart (<anonymous>)',
    'created by main.run',
    'exit status 1',
    'From previous event:',
  ],
  ...['During handling of the above exception', 'The above exception was the direct cause', 'Exception ignored in hay'],
  ...['Exception in thread "main" hay', 'Fatal Python error: hay', 'it died /app/a.js:12', '    ^', '', '}', '  more'],
  ...['it died Traceback (most recent call last):', '  File "a.py", line 1, in b', 'we got {', 'we got [', 'we got ('],
  ...['app info {"level":"error","msg":"hay"}', 'app info level=error msg=hay', 'we got {"status":500}'],
  ...['we sent "GET /a HTTP/1.1" 500 1', 'job done GET /a 500'],
];

function proseLine(random, _time, isAwkward) {
  const start = random.pick(['job done', 'Server started', 'retrying after error', 'a needle']);
  if (!isAwkward || random.chance(0.4)) return [start, ...pairsOf(random, isAwkward), random.pick(WORDS)].join(' ');
  return random.pick(AWKWARD_PROSE);
}

/** As journalctl writes it: with keys in any order, and values that change in every line. */
function journalLine(random, text, time, isAwkward) {
  const pick = (plain, awkward) => (isAwkward && random.chance(0.15) ? random.pick(awkward) : plain);
  const members = Object.entries({
    __CURSOR: `s=1;i=${time}`,
    __REALTIME_TIMESTAMP: pick(`${time}${random.int(100, 999)}`, [time * 1000, String(time)]),
    PRIORITY: pick(random.pick(['6', '6', '3']), [undefined, 4]),
    SYSLOG_IDENTIFIER: pick('app', ['é', 'x'.repeat(200), undefined]),
    _PID: random.pick(['7', '7', '7', '8']),
    _LINE_BREAK: pick(undefined, ['line-max', 'eof', undefined, undefined]),
    service: pick(undefined, ['api', 'outer']),
    MESSAGE: pick(text, [`${text}\n`, `${text}\r`, `${text}\r\n`, `${text}\nmore`, [...Buffer.from(text)], null]),
  });
  members.push(...members.splice(0, random.int(0, members.length)));
  return JSON.stringify(Object.fromEntries(members));
}

function makeDirectory(random) {
  const files = {};
  for (const series of random.pick([['a'], ['a', 'b'], ['a', 'b', 'c']])) {
    const line = random.pick([jsonLine, jsonLine, textLine, pairsLine, accessLine, railsLine, colouredLine, proseLine]);
    const wrapper = random.chance(0.5) ? random.pick(Object.values(WRAPPERS)) : undefined;
    const awkwardness = random.pick([0, 0.1, 0.9]);
    let time = START;
    for (let counter = random.int(0, 2); counter >= 0; counter--) {
      // The first lines are plain, so that the format is the intended one.
      const lines = random.list(9, 150, (index) => {
        time += random.pick([0, 1, 7000, 60_000]);
        const made = line(random, time, index > 8 && random.chance(awkwardness));
        // A rival time is up to 2 ms later, and a merge mirrors itself in reverse only if each file is in order.
        if (/"@t"|"message":""/.test(made)) time += 2;
        return [{ time }, made];
      });
      const stored = lines.flatMap(([event, text]) => {
        const writer = random.int(0, (wrapper?.writers ?? 1) - 1);
        return wrapper ? text.split('\n').flatMap((part, index) => wrapper.wrap(part, event, writer, index)) : text;
      });
      const text = stored.join(random.pick(['\n', '\n', '\r\n'])) + random.pick(['\n', '']);
      const bytes = random.pick([
        Buffer.from(text),
        Buffer.from(text),
        Buffer.from(text),
        Buffer.from(text.replaceAll('\u212a', 'K'), 'latin1'),
        Buffer.from(`\ufeff${text}`, 'utf16le'),
      ]);
      files[`${series}.log${counter > 0 ? `.${counter}` : ''}`] = random.chance(0.2) ? gzipSync(bytes) : bytes;
    }
  }
  return folder(files);
}

function makeRequest(random) {
  const conditions = [
    'status>=500',
    'status=500',
    'status!=500',
    'service=api',
    'service~^a',
    'service!~i',
    'req.status=500',
    'req.status',
    'status',
    'service=é',
    'status=9007199254740993',
    'level=error',
    'level>=40',
    'message=hay',
    'status.0=500',
  ];
  const patterns = [
    /needle/,
    /needle/i,
    /need ?le/,
    /hay|needle/,
    /ne(?:ed|at) ?le|kelvin/i,
    /a\.b/,
    /kelvin k/iu,
    /naïve/,
    /^\s+at needle/m,
    /status.:5/,
    /"status":5/,
    /say "hay"/,
    /a\/b & c/,
    /C:\\hay/,
    /error: /,
  ];
  return {
    level: random.chance(0.4) ? random.pick(LEVELS) : undefined,
    where: random.list(0, random.pick([0, 1, 2]), () => random.pick(conditions)),
    grep: random.chance(0.4) ? random.pick(patterns) : undefined,
    invertsGrep: random.chance(0.15),
    since: random.chance(0.3) ? new Date(START + random.int(0, 2e6)) : undefined,
    until: random.chance(0.3) ? new Date(START + random.int(2e6, 5e6)) : undefined,
  };
}

function oracle(all, { level, where, grep, invertsGrep, since = -Infinity, until = Infinity }) {
  const matches = (record) =>
    !(record.time < since || record.time >= until) &&
    (!level || LEVELS.indexOf(record.parsed.level) >= LEVELS.indexOf(level)) &&
    (!grep || isFoundIn(record, grep) !== invertsGrep) &&
    where.every((expression) => compile(expressionOf(parseWhere(expression)))(record));
  return all.filter((record) => matches(record.whole ?? record));
}

const twin = new PlainScanner();
const REFERENCE = { scannerFor: () => undefined };
const settings = resolveSettings({ timeZone: 'UTC', onWarning: () => {} });
const ask = (dir, { tuning, ...request }) =>
  new LogQuery({ paths: [dir], merges: true, widensFiles: false }, settings, { jobs: 1, ...request }, tuning);
const recordsOf = async (batches) => (await collect(batches)).flatMap(({ records }) => records);
const brief = (records) => records.map(({ file, offset, time, raw }) => `${file.path} ${offset} ${time} ${raw}`);

async function compare(seed, strategiesFor) {
  const random = randomFrom(seed);
  const dir = makeDirectory(random);
  const all = await recordsOf(ask(dir, { tuning: REFERENCE }).entries());
  for (const request of random.list(3, 3, () => makeRequest(random))) {
    const expected = brief(oracle(all, request));
    const summary = { ...request, by: random.pick(['service', 'req.status', 'level', 'file']), field: 'status' };
    const taskSize = random.pick([300, 2000]);
    const stats = await ask(dir, { ...summary, tuning: { ...REFERENCE, taskSize } }).stats();
    const patterns = await ask(dir, { ...request, tuning: REFERENCE }).patterns();
    expect(patterns.all.count, `seed ${seed}`).toBe(expected.length);
    expect(stats.total, `seed ${seed}`).toBe(expected.length);
    for (const [name, strategy] of Object.entries(strategiesFor(random))) {
      const label = `seed ${seed}, ${name}, ${JSON.stringify({ ...request, grep: String(request.grep) })}`;
      const tuned = { ...strategy, tuning: { ...strategy.tuning, taskSize } };
      expect(brief(await recordsOf(ask(dir, { ...request, ...tuned }).entries())), label).toEqual(expected);
      expect(await ask(dir, { ...summary, ...tuned }).stats(), label).toEqual(stats);
      expect(await ask(dir, { ...request, ...tuned }).patterns(), label).toEqual(patterns);
      if (strategy.jobs) continue;
      expect(await ask(dir, { ...request, ...tuned }).count(), label).toBe(expected.length);
      expect(brief(await recordsOf(ask(dir, { ...request, ...tuned, reverse: true }).entries())).sort(), label).toEqual(
        expected.toSorted(),
      );
    }
  }
}

test('the kernel, its twin and plain parsing give the same answers', async () => {
  for (const seed of seeds(10)) {
    await compare(seed, (random) => {
      const chunkSize = random.pick([50, 700, 4000, 65_536]);
      return {
        kernel: { tuning: { scannerFor: sharedScanner, chunkSize } },
        twin: { tuning: { scannerFor: () => twin, chunkSize } },
        parsing: { tuning: { ...REFERENCE, chunkSize }, seek: false },
      };
    });
  }
});

const bare = (_, text) => text;
const inCri = (_, text, time) => WRAPPERS.cri.wrap(text, { time }, 0, 0).join('\n');
const inPm2 = (_, text, time) => WRAPPERS['pm2 --time'].wrap(text, { time }).join('\n');
const paintedAccessLine = (random, time, isAwkward) => paint(random, accessLine(random, time, isAwkward), isAwkward);
const postgresLine = (random, time, isAwkward) =>
  `${new Date(time).toISOString()} ${random.pick(isAwkward ? ['ERROR:  a', 'DETAIL:  b'] : ['LOG: c'])} status=500`;
const datedProseLine = (random, time, isAwkward) =>
  isAwkward && random.chance(0.2)
    ? random.pick([
        'Tue Mar 10 14:30:05 2026 ERROR a',
        'error Tue Mar 10 14.30.05 2026 a',
        'date time : 1773100800 a',
        'a b c [1773100800000000000] "GET /a HTTP/1.1" 500 1',
      ])
    : proseLine(random, time, isAwkward);
const mostlyAsciiLine = (random, time, isAwkward) =>
  isAwkward ? textLine(random, time, true) : textLine(random, time, false).replace(/[^ -~]/g, 'x');
const LINE_FORMAT = { lineFormat: /(?<time>\d\S+) (?<level>\S+) (?<message>.*)/ };
const GIVEN_KEYS = { timeKey: 'time', levelKey: 'service', messageKey: 'status' };

test.each([
  ['coloured text', colouredLine, bare],
  ['coloured text from pm2', colouredLine, inPm2],
  ['coloured requests', paintedAccessLine, bare],
  ['prose', proseLine, bare],
  ['prose from pm2', datedProseLine, inPm2],
  ['JSON in the journal', jsonLine, journalLine],
  ['text in the journal', textLine, journalLine],
  ['prose in the journal', proseLine, journalLine],
  ['requests in the journal', accessLine, journalLine],
  ['text with a line format', mostlyAsciiLine, bare, LINE_FORMAT],
  ['details with a line format', postgresLine, bare, LINE_FORMAT],
  ['pairs with given keys', pairsLine, bare, GIVEN_KEYS],
  ['JSON in the journal, with given keys', jsonLine, journalLine, GIVEN_KEYS],
  [
    'JSON from Kubernetes, with given keys',
    (random, time, isAwkward) => jsonLine(random, time - 5000, isAwkward),
    inCri,
    GIVEN_KEYS,
  ],
])('templates take %s, and read it as plain parsing does', async (_, line, wrap, given = {}) => {
  const addRow = vi.spyOn(RowSink.prototype, 'addRow');
  onTestFinished(() => addRow.mockRestore());
  for (const seed of seeds(2)) {
    const random = randomFrom(seed);
    const lines = random.list(1200, 1200, (index) => {
      const time = START + index * 7001;
      const isAwkward = index > MOST_SAMPLE_LINES && random.chance(0.25);
      return wrap(random, line(random, time, isAwkward), time, isAwkward);
    });
    const dir = folder({ 'a.log': lines.join(random.pick(['\n', '\r\n'])) });
    const answer = (tuning) =>
      Promise.all([
        recordsOf(ask(dir, { ...given, tuning }).entries()).then(brief),
        ask(dir, { ...given, tuning }).patterns(),
        ...['level', 'status', 'service', '_PID'].map((by) => ask(dir, { ...given, by, tuning }).stats()),
      ]);
    addRow.mockClear();
    expect(await answer({ scannerFor: sharedScanner, chunkSize: 16_000 }), `seed ${seed}`).toEqual(
      await answer(REFERENCE),
    );
    expect(addRow.mock.calls.length).toBeGreaterThan(lines.length / 2);
  }
});

test('a header gives no template the level of a record behind it', async () => {
  const lines = Array.from({ length: 100 }, (_, index) => {
    const rest = index === 0 ? '{"level":"error","msg":"lost"}' : 'up';
    return `${new Date(START + index * 1000).toISOString()} INFO ${rest}`;
  });
  const dir = folder({ 'a.log': lines.join('\n') });
  expect(await ask(dir, { level: 'error', tuning: { scannerFor: sharedScanner } }).count()).toBe(1);
});

const SEARCHED_WRAPPERS = {
  'no envelope': { wrap: (line) => [line] },
  ...WRAPPERS,
  'rsyslog with its escapes': {
    wrap: (line, ...rest) => WRAPPERS.rsyslog.wrap(line.replaceAll('\x1b', '#033'), ...rest),
  },
  'journald with bytes': {
    wrap: (line, ...rest) => WRAPPERS.journald.wrap(line.includes('\x1b') ? [...Buffer.from(line)] : line, ...rest),
  },
};

test.each(Object.keys(SEARCHED_WRAPPERS))(
  'prefilters keep a rare line that only shows the text, in %s',
  async (name) => {
    const styles = [
      (time, text) => JSON.stringify({ time, level: 'info', msg: text }).replaceAll('&', '\\u0026'),
      (time, text) => `time=${time} level=info msg=${JSON.stringify(text)}`,
      (time, text) => `${time} INFO ${text}`,
    ];
    const rare = ['an \x1b[31merror\x1b[39m: lost', 'no table "orders" here', 'this & that', 'in C:\\temp'];
    for (const style of styles) {
      const lines = Array.from({ length: 400 }, (_, index) => {
        const time = START + index * 1000;
        const line = style(new Date(time).toISOString(), index % 100 === 70 ? rare[Math.floor(index / 100)] : 'hay');
        return SEARCHED_WRAPPERS[name].wrap(line, { time }, 0, 0);
      });
      const dir = folder({ 'a.log': `${lines.flat().join('\n')}\n` });
      for (const grep of ['an error: lost', 'table "orders"', 'this & that', 'C:\\temp'])
        for (const scannerFor of [sharedScanner, () => twin])
          expect(await ask(dir, { grep, tuning: { scannerFor, chunkSize: 4000 } }).count(), `${grep} ${lines[0]}`).toBe(
            1,
          );
    }
  },
);

test('a pattern sees only the start of a long line, in the kernel too', async () => {
  const random = randomFrom(1);
  const lines = random.list(300, 300, (index) => {
    const line = accessLine(random, START + index * 1000, false).replace(/ \S+ 17.*/, ' 500 17 "-" "hay"');
    // The limit falls on each byte from the request to the end of the line.
    return index % 4 === 3 ? line.replace('GET /', `GET /${'a'.repeat(LONGEST_HEADER - 130 + (index >> 2))}`) : line;
  });
  const dir = folder({ 'a.log': lines.join('\n') });
  for (const by of ['status', 'bytes', 'userAgent']) {
    const expected = await ask(dir, { by, tuning: REFERENCE }).stats();
    expect(expected.groups.length).toBeGreaterThan(1);
    expect(await ask(dir, { by, tuning: { scannerFor: sharedScanner } }).stats()).toEqual(expected);
  }
});

test.each([jsonLine, pairsLine])(
  'a block of more lines than the kernel has room for is read to its end',
  async (line) => {
    const random = randomFrom(1);
    const some = (start) => random.list(50, 50, (index) => line(random, start + index, false)).join('\n');
    const dir = folder({ 'a.log': `${some(START)}${'\n'.repeat(230_000)}${some(START + 50)}\n` });
    const request = { by: 'a.b.c.d.e.f.g.h.i.j', field: 'status' };
    const stats = await ask(dir, { ...request, tuning: { scannerFor: sharedScanner } }).stats();
    expect(stats.total).toBe(100);
    expect(stats).toEqual(await ask(dir, { ...request, tuning: REFERENCE }).stats());
  },
);

test('copying bytes gives the text of the entries', async () => {
  let copied = 0;
  for (const seed of seeds(25)) {
    const random = randomFrom(seed);
    const dir = makeDirectory(random);
    const request = { keepsBlankLines: true, maxLineLength: random.pick([undefined, undefined, 200]) };
    const edgeLength = random.pick([100, 500]);
    const records = await recordsOf(ask(dir, { ...request, tuning: { ...REFERENCE, edgeLength } }).entries());
    const tuning = { scannerFor: sharedScanner, edgeLength, chunkSize: random.pick([50, 700, 4000, 65_536]) };
    const pieces = [];
    for await (const piece of ask(dir, { ...request, tuning }).text()) pieces.push(Buffer.from(piece));
    const expected = Buffer.from(records.map(({ raw }) => `${raw}\n`).join(''));
    expect(Buffer.concat(pieces).toString('latin1'), `seed ${seed}`).toBe(expected.toString('latin1'));
    copied += expected.length;
  }
  expect(copied).toBeGreaterThan(50_000);
});

test.each([
  ['in the middle of a file stays there', 1000, false],
  ['among the last lines of a file is merged into the next', 1990, true],
])('a time that is too late %s', async (_, strayIndex, isMoved) => {
  const linesFrom = (start) =>
    Array.from({ length: 2000 }, (_, index) => {
      const time = START + 1000 * (start + index === strayIndex ? 2500.5 : start + index);
      return `{"time":${time},"level":"info","msg":"line ${start + index}"}\n`;
    });
  const [older, newer] = [linesFrom(0), linesFrom(2000)];
  const dir = folder({ 'a.log.1': older.join(''), 'a.log': newer.join('') });
  const moved = isMoved ? older.splice(strayIndex) : [];
  const expected = [...older, ...newer.toSpliced(501, 0, ...moved)].join('');
  expect((await recordsOf(ask(dir, {}).entries())).map(({ raw }) => `${raw}\n`).join('')).toBe(expected);
  let copy = '';
  for await (const piece of ask(dir, {}).text()) copy += Buffer.from(piece);
  expect(copy).toBe(expected);
});

test('prefilters keep the neighbours of every match', async () => {
  let neighbours = 0;
  for (const seed of seeds(20)) {
    const random = randomFrom(seed);
    const line = random.pick([jsonLine, textLine]);
    const awkwardness = random.pick([0, 0.1, 0.5]);
    const files = {};
    for (const [day, name] of ['a.log.2', 'a.log.1', 'a.log', 'b.log'].entries()) {
      const start = START + (name === 'b.log' ? random.int(0, 4) : day) * 1e6;
      const lines = random.list(1, 500, (index) => {
        const made = line(random, start + index * 1000, index > 8 && random.chance(awkwardness));
        return random.chance(0.95) ? made.replace(/needle/gi, 'straw') : made;
      });
      files[name] = lines.join(random.pick(['\n', '\r\n']));
    }
    const dir = folder(files);
    const request = {
      ...random.pick([{ grep: /needle/i }, { grep: /needle/i }, { level: 'fatal' }, { where: 'service=api' }]),
      context: { before: random.int(0, 3), after: random.int(1, 3) },
    };
    const read = async (tuning) => {
      const records = await recordsOf(ask(dir, { ...request, tuning: { ...tuning, edgeLength: 700 } }).entries());
      neighbours += records.filter(({ isContext }) => isContext).length;
      return brief(records).map((text, index) => `${text} ${records[index].isContext}`);
    };
    const tuning = { scannerFor: sharedScanner, chunkSize: random.pick([700, 2500]) };
    expect(await read(tuning), `seed ${seed}`).toEqual(await read(REFERENCE));
  }
  expect(neighbours).toBeGreaterThan(500);
});

test('workers give the same answers', async () => {
  for (const seed of seeds(2))
    await compare(1000 + seed, () => ({ workers: { jobs: 3, tuning: { startsWorkersAtOnce: true } } }));
});

test('seeking loses no entry, while times are a little out of order or samples show that they are far out', async () => {
  for (const seed of seeds(4)) {
    const random = randomFrom(seed);
    const line = seed % 2 === 0 ? jsonLine : textLine;
    const timeAt = (index) => START + (seed % 4 === 3 ? index % 9000 : index) * 3000 + random.int(0, 240_000);
    const dir = folder({
      'a.log': random
        .list(30_000, 30_000, (index) => line(random, timeAt(index), index > 8 && random.chance(0.1)))
        .join('\n'),
    });
    const tuning = { largestWhole: 0 };
    const all = await recordsOf(ask(dir, { tuning: REFERENCE }).entries());
    for (let round = 0; round < 3; round++) {
      const since = new Date(START + random.int(-1e6, 9.2e7));
      const request = { where: [], since, until: new Date(since.getTime() + random.pick([1, 60_000, 3_600_000])) };
      const expected = brief(oracle(all, request));
      for (const options of [{}, { tuning }, { tuning, reverse: true }, { seek: round > 0 }]) {
        const got = brief(await recordsOf(ask(dir, { ...request, ...options }).entries()));
        expect(options.reverse ? got.reverse() : got, `seed ${seed}, round ${round}`).toEqual(expected);
      }
    }
  }
});
