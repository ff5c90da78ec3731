import { LogQuery, resolveSettings } from '@get-logs/core/internal';
import { collect, folder, START } from '../../../../test/support/files';
import { randomFrom, seeds } from '../../../../test/support/random';
import { storedFieldsReader } from './stored-json';

const USUAL = ['1', '-12.5', '"a b"', '"é"', 'null', 'true', '[1,"x"]', '[]', '0.000001', '1700000000000', '""'];
const ODD = [
  ...['-0', '[-0]', '1.0', '1e3', '0.0000001', '9007199254740993', '123456789012.123456', ' 1', 'NaN', '01', '{}'],
  ...['"\\u0041"', '"\\/"', '"\\ud800"', '"😀"', '"\t"', '"\x1b[31mx"', '1,"a":2', '1,"7":2', '{"b":1,"b":2}'],
];

test('fields cut out of the stored text are what JSON.stringify writes', async () => {
  let cut = 0;
  for (const seed of seeds(12)) {
    const random = randomFrom(seed);
    const value = () => random.pick(random.chance(0.9) ? USUAL : ODD);
    const other = random.pick(['z', 'a.b', '404', '__proto__', 'message', 'err']);
    const lines = random.list(2000, 2000, (index) => {
      const [level, time, message] = ['"info"', START + index, '"hi"'].map((usual) =>
        random.chance(0.9) ? usual : value(),
      );
      return `{"level":${level},"a":${value()},"time":${time},"req":{"b":${value()}},"${other}":${value()},"msg":${message}}`;
    });
    const places = { paths: [folder({ 'a.log': lines.join('\n') })], merges: true, widensFiles: false };
    const batches = await collect(new LogQuery(places, resolveSettings({ onWarning: () => {} }), {}).entries());
    const read = storedFieldsReader();
    for (const record of batches.flatMap(({ records }) => records)) {
      const text = read(record);
      if (text === undefined) continue;
      cut++;
      expect(text, `seed ${seed}: ${record.raw}`).toBe(JSON.stringify(record.fields));
    }
  }
  expect(cut).toBeGreaterThan(5000);
});
