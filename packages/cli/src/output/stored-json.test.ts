import { LogQuery, resolveSettings } from '@get-logs/core/internal';
import { collect, folder, START } from '../../../../test/support/files';
import { randomFrom, seeds } from '../../../../test/support/random';
import { Pretty } from './pretty';
import { entryJson } from './renderers';
import { createStyle } from './style';

const USUAL = ['1', '-12.5', '"a b"', '"a"', '"a=b"', 'null', 'true', '0.000001', '1700000000000', '""', '0', '"7"'];
const ODD = [
  ...[
    '-0',
    '[-0]',
    '1.0',
    '1e3',
    '0.0000001',
    '9007199254740993',
    '123456789012.123456',
    ' 1',
    'NaN',
    '01',
    '{}',
    '-01',
  ],
  ...['"\\u0041"', '"\\/"', '"\\ud800"', '"😀"', '"\t"', '"\x1b[31mx"', '1,"a":2', '1,"7":2', '{"b":1,"b":2}', '"é"'],
  ...['[1,"x"]', '[]', '"a\\nb"', '"\\"\\\\ud800"', '"\x7f"', '"\\u001b[31mx"', '"error"', '50', '"10:00:00"', '[{}]'],
];

async function recordsOf(seed) {
  const random = randomFrom(seed);
  const value = () => random.pick(random.chance(0.95) ? USUAL : ODD);
  const other = () => random.pick(['z', 'a.b', '404', '__proto__', 'message', 'err', 'timestamp', 'severity']);
  const nested = [
    () => `{"b":${value()}}`,
    () => `[${value()},${value()}]`,
    () => `{"b":{"c":{"d":{"e":{"f":${value()}},"g":{}}}}}`,
  ];
  const shapes = random.list(3, 3, () => [other(), random.pick(nested), random.int(0, 6), random.pick([3, 6, 6])]);
  const lines = random.list(3000, 3000, (index) => {
    const [key, inside, turn, count] = random.pick(shapes);
    const [level, time, message] = ['"info"', START + index * 700, random.pick(['"hi you"', '""'])].map((usual) =>
      index < 20 || random.chance(0.9) ? usual : value(),
    );
    const members = [`"level":${level}`, `"time":${time}`, `"msg":${message}`];
    members.splice(turn % 4, 0, ...[`"a":${value()}`, `"req":${inside()}`].slice(0, count - 3));
    if (count > 3) members.splice(turn, 0, `"${key}":${value()}`);
    return `{${members.join(',')}}`;
  });
  const places = { paths: [folder({ 'a.log': lines.join('\n') })], merges: true, widensFiles: false };
  const query = new LogQuery(places, resolveSettings({ timeZone: 'Asia/Kathmandu', onWarning: () => {} }), {});
  return { zone: query.reading.zone, records: (await collect(query.entries())).flatMap(({ records }) => records) };
}

const pretty = (hasColour) => (zone) =>
  new Pretty({
    style: createStyle(hasColour),
    zone,
    columns: 100,
    series: [],
    fields: [],
    highlight: hasColour ? [/a/g] : [],
  }).render;

test.each([
  ['JSON', entryJson],
  ['pretty output', pretty(false)],
  ['coloured output', pretty(true)],
])('%s that is cut from the stored text is what a parse gives', async (_, createRenderer) => {
  let cut = 0;
  for (const seed of seeds(10)) {
    const { zone, records } = await recordsOf(seed);
    const [quick, plain] = [createRenderer(zone), createRenderer(zone)];
    for (const record of records) {
      let isParsed = false;
      const parsed = record.parsed;
      Object.defineProperty(record, 'parsed', {
        get() {
          isParsed = true;
          return parsed;
        },
      });
      const text = quick(record);
      cut += Number(!isParsed);
      record.hasUsualTime = false;
      expect(text, `seed ${seed}: ${record.raw}`).toBe(plain(record));
    }
  }
  expect(cut).toBeGreaterThan(5000);
});
