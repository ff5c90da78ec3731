import { gzipSync } from 'node:zlib';
import { folder, START } from '../../../../test/support/files';
import { resolveSettings } from '../options/settings';
import { LogQuery, type Tuning } from '../query/log-query';

const FORMS = {
  json: (time: string) => `{"time":"${time}","msg":"${'x'.repeat(60)}"}\n{"msg":"no time"}\n`,
  text: (time: string) => `${time} INFO ${'x'.repeat(60)}\n    at more (a.js:1)\n{"level":"info","msg":"no time"}\n`,
};
const window = { since: new Date(START + 1000_000), until: new Date(START + 1060_000) };

async function ask(files: Record<string, string | Buffer>, tuning: Tuning = {}) {
  const codes: string[] = [];
  const settings = resolveSettings({ onWarning: ({ code }) => codes.push(code) });
  const count = await new LogQuery({ paths: [folder(files)] }, settings, window, tuning).count();
  return { count, codes };
}

describe.each(Object.entries(FORMS))('%s', (_, form) => {
  const log = (secondOf: (index: number) => number, length = 20_000): string =>
    Array.from({ length }, (_, index) => form(new Date(START + secondOf(index) * 1000).toISOString())).join('');
  const replayed = log((index) => (index >= 15_100 && index < 15_110 ? index - 14_100 : index));

  test('a replayed block is found in a file that overlaps the window', async () => {
    expect(await ask({ 'a.log': replayed })).toEqual({ count: 140, codes: [] });
    const files = { 'a.log': replayed, 'b.log': log((index) => index + 1e6) };
    expect(await ask(files, { largestWhole: replayed.length })).toEqual({ count: 140, codes: [] });
  });

  test('a small selection trusts neither names nor the ends of archives', async () => {
    const dayOf = (index: number): string => new Date(START + index * 864e5).toISOString().slice(0, 10);
    const files = Object.fromEntries(
      Array.from({ length: 120 }, (_, day) => [
        `a-${dayOf(day)}.log.gz`,
        gzipSync(log((index) => (day === 50 && index === 1 ? 1000 : day * 86_400 + index), 3)),
      ]),
    );
    expect((await ask(files)).count).toBe(2);
  });

  test('disorder in a file that would be bisected is reported', async () => {
    const files = { 'a.log': log((index) => (index >= 15_100 && index < 15_400 ? index - 14_100 : index)) };
    expect(await ask(files, { largestWhole: 0 })).toEqual({ count: 240, codes: ['OUT_OF_ORDER'] });
  });
});
