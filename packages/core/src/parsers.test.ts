// Seeded fuzzing of the small parsers: they give a sane result or a GetLogsError, and agree with a reference.

import dayjs from 'dayjs';
import { randomFrom, seeds } from '../../../test/support/random';
import { GetLogsError } from './errors';
import { NameFormat } from './files/name-format';
import { parseName } from './files/names';
import { parseWhere } from './filter/condition';
import { compile, expressionOf } from './filter/expression';
import { needlesFor } from './filter/needles';
import { detectFormat } from './formats/detection/detect';
import { ENVELOPES } from './formats/envelopes/table';
import { Format } from './formats/format';
import { RECORD_FORMATS } from './formats/records/table';
import { viewOf } from './kernel/value-cache';
import { TimeColumn } from './scan/columns/time-column';
import { DateFormat } from './time/date-format';
import { readIso } from './time/iso';
import { openingAt, SPELLINGS } from './time/spellings';
import { TimestampReader } from './time/timestamps';
import { resolveWindow } from './time/window';
import { Zone } from './time/zone';

const zone = new Zone('Europe/Berlin');
const hints = { latest: Date.UTC(2026, 3), day: 0 };
const times = new TimestampReader(zone, hints);
const PUNCTUATION = '0123456789-:.,/ TZ+_[](){}<>=!~*?|\\"\'amMé\t';

function fuzz(count, samples, check) {
  for (const seed of seeds(count)) {
    const random = randomFrom(seed);
    const text = random.mutate(random.pick(samples), PUNCTUATION);
    try {
      check(text, random);
    } catch (error) {
      if (!(error instanceof GetLogsError)) throw new Error(`seed ${seed}, ${JSON.stringify(text)}`, { cause: error });
    }
  }
}

const STAMPS = [
  '2026-03-29T02:30:05.123Z x',
  '2026-10-25 02:30:05,1 INFO',
  '2024-02-29T23:59:60+05:30',
  '2026-03-10 10:00:00 CET',
  '[2026-03-10T10:00:00]',
];

test('the fast routine for ISO times agrees with the table of spellings', () => {
  let read = 0;
  fuzz(20_000, STAMPS, (text) => {
    const fast = readIso(text, 0, zone);
    if (fast && ++read) expect(fast).toEqual(times.readSpelled(text, 0));
  });
  expect(read).toBeGreaterThan(500);
});

test('the fast routine for times of day agrees with the table of spellings', () => {
  const followers = [
    '',
    ']',
    ' INFO',
    ' [main]',
    ' - x',
    ' PM',
    ' p. m.',
    ' nachm.',
    ' CEST',
    ' Z',
    ' -0500',
    ' 2026-03-10',
  ];
  let read = 0;
  fuzz(
    20_000,
    followers.flatMap((rest) => [`14:05:07${rest}`, `02:05:07,12345${rest}`]),
    (text) => {
      expect(times.readAt(text, 0)).toEqual(times.readSpelled(text, 0));
      read += Number(times.readAt(text, 0) !== undefined);
    },
  );
  expect(read).toBeGreaterThan(2000);
});

test('the look at how a time opens passes whatever a spelling matches', () => {
  const samples = `2026/03/10 14:30:00|Tue, Mar 10, 2026 2:30:00 PM|Tue Mar 10 14:30:00 2026|Mar  1 14:30|10/Mar/2026:14:30:00|
    Tue, 10 Mar 2026 14:30:00|2026-Mar-10 14:30|10.03.2026 14.30|10-03-2026 14:30|3/10/2026 2:30|10.03.26 14:30|26/03/10 14:30|
    20260310T143000Z|260310 14:30:00|03-10 14:30:00.1|0310 14:30:00.1|1773153000.123|Tue 10 Mar 14:30:00 GMT 2026|10 Mar 14:30:00|
    2026. 3. 10. 오후 2:30|10. 3. 2026 14:30|3月 10 14:30|10/3月/2026:14:30|segunda-feira, 10 de março de 2026 a las 14:30|
    März 10, 2026 2:30|2026. márc. 10. 14:30|Di Mär 10 14:30:00|Di 10. Mär 14:30:00|14:30:00 2026-03-10|14:30:00 10.03.2026|2:30PM`;
  const matched = new Set();
  fuzz(30_000, samples.split(/\|\s*/), (text) => {
    for (const { pattern, openings } of SPELLINGS) {
      pattern.lastIndex = 0;
      if (!pattern.test(text)) continue;
      matched.add(pattern);
      expect(openings & openingAt(text, 0)).not.toBe(0);
    }
  });
  expect(matched.size).toBe(SPELLINGS.length);
});

test('times read from bytes agree with times read from values', () => {
  const column = new TimeColumn(times, false);
  fuzz(20_000, ['2026-03-10T10:00:05.123Z', '2026-03-10T10:00:05+01:00', '1773151200123'], (text, random) => {
    const value = random.chance(0.5) && /^[1-9]\d{0,14}$/.test(text) ? Number(text) : text.replaceAll('é', '');
    for (const sample of ['2026-03-10T10:00:59.000Z', value]) {
      const bytes = Buffer.from(JSON.stringify(sample));
      expect(column.read(bytes, viewOf(bytes), 0, bytes.length)).toBe(times.readValue(sample));
    }
  });
});

test.each(['America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu'])(
  'wall times in %s agree with Intl',
  (timeZone) => {
    const [named, intl] = [
      new Zone(timeZone),
      new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' }),
    ];
    for (let instant = Date.UTC(2026, 0); instant < Date.UTC(2027, 0); instant += 5_340_000) {
      const wall = named.toWall(instant);
      expect(Date.parse(`${intl.format(instant)}Z`)).toBe(wall);
      expect(named.toWall(named.toInstant(wall))).toBe(wall);
    }
  },
);

test.each(['YYYY-MM-DD', 'DD.MM.YY', 'D MMMM YYYY h:mm:ss A', 'YYYYMMDD[T]HHmmss', 'ddd MMM D YYYY HH'])(
  '%s reads what dayjs writes',
  (text) => {
    const format = new DateFormat(text);
    for (const seed of seeds(200)) {
      const date = dayjs.utc(randomFrom(seed).int(0, 3e9) * 1000);
      const match = new RegExp(`^${format.pattern}$`, 'i').exec(date.format(text));
      expect(format.read(match).wall).toBe(date.startOf(format.unit).valueOf());
    }
  },
);

test('windows', () => {
  fuzz(
    5000,
    ['3 days ago', '1.5h', '2026-03-10T14:30:00+01:00', '14:30', 'yesterday 10:00', '999999999999y'],
    (text) => {
      for (const options of [{ since: text }, { until: text }, { duration: text }]) {
        const { since, until } = resolveWindow(options, zone, Date.UTC(2026, 2, 10));
        expect(since).toBeLessThanOrEqual(until);
      }
    },
  );
});

test('names and name formats', () => {
  fuzz(
    10_000,
    ['app-2026-03-10.log.2.gz', '20260310-0500-01-app.log', '2026/03/10/a.1.log', '{a,b}-{date}[0-9].log'],
    (text) => {
      const name = parseName(text);
      expect(name.series).toMatch(/^[^\0]+$/);
      expect(name.date?.wall).not.toBeNaN();
      expect(new NameFormat(text).matches(name, false)).toBeTypeOf('boolean');
    },
  );
});

test('conditions', () => {
  const row = { level: 'info', stored: () => [1, 'a', null, { b: 2 }] };
  fuzz(5000, ['status>=500', 'url!~^/v1', 'level="warn"', 'a.b'], (text) =>
    expect(compile(expressionOf(parseWhere(text)))(row)).toBeTypeOf('boolean'),
  );
});

test('whatever a pattern matches holds one of its needles', () => {
  const pieces = [
    'ab',
    'bc',
    'A',
    'c',
    '\\.',
    '.',
    '?',
    '*',
    '+',
    '{0,2}',
    '{2}',
    '|',
    '(',
    '(?:',
    '(?!',
    ')',
    '[ab]',
    '[',
    ']',
    '\\x61',
    '\\1',
    '\\b',
    '\\c',
    '{',
    '\\u{61}',
  ];
  let matched = 0;
  for (const seed of seeds(20_000)) {
    const random = randomFrom(seed);
    const [source, flags] = [random.list(1, 6, () => random.pick(pieces)).join(''), random.pick(['', 'i', 'u'])];
    const pattern = (() => {
      try {
        return new RegExp(source, flags);
      } catch {
        return /./;
      }
    })();
    const needles = needlesFor(pattern);
    for (const text of needles
      ? random.list(20, 20, () =>
          random.list(0, 6, () => random.pick(['a', 'b', 'ab', 'bc', 'A', 'c', '.', '{', ']', '\\c'])).join(''),
        )
      : []) {
      if (!pattern.test(text)) continue;
      matched++;
      expect(
        needles.some((needle) => (needle.ignoresCase ? text.toLowerCase() : text).includes(needle.text)),
        `${pattern} on ${text}`,
      ).toBe(true);
    }
  }
  expect(matched).toBeGreaterThan(1000);
});

const LINES = [
  '{"time":"2026-03-10T10:00:00Z","level":30,"msg":"a","log":"x","stream":"stdout"}',
  '<11>1 2026-03-10T10:00:00Z h a 1 - [x a="b"] m',
  'Mar 10 14:30:05 web sshd[42]: ERROR hi',
  '1.2.3.4 - - [10/Mar/2026:07:30:05 -0700] "GET /a HTTP/1.1" 200 1 "-" "c"',
  '03/04/26 10:00:00 [main] WARN a - b',
  'time="2026-03-10 10:00:00" level=warn msg="a b"',
  ...ENVELOPES.flatMap(({ samples }) => samples.map(([line]) => line)),
  ...RECORD_FORMATS.flatMap(({ samples }) => samples.map(([log]) => log.split('\n').at(-1))),
];

function formatFor(line) {
  const warn = () => {};
  return new Format(detectFormat([line], { file: 'a', zone, given: {}, hints, warn }), zone, 'a', warn);
}

test('formats: the quick look at a line agrees with the full parse', () => {
  fuzz(5000, [...LINES, ...STAMPS], (text, random) => {
    const format = formatFor(random.pick([text, ...LINES]));
    const { time, message } = format.parse(text);
    const line = format.unwrap(text).head;
    expect([typeof message, line.ownTime]).toEqual(['string', line.program.parse(line.text).time]);
    if (!Number.isNaN(time)) expect(new Date(time).getTime()).toBe(time);
  });
});

test('formats: no long run of one character hangs or overflows a pattern', () => {
  for (const line of LINES) {
    for (const character of ' 1a"[\\-=:') {
      for (const at of [0, 20, line.length - 3]) {
        const text = line.slice(0, at) + character.repeat(100_000) + line.slice(at);
        expect(formatFor(text).parse(text).message).toBeTypeOf('string');
      }
    }
  }
});
