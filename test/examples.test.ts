// The programs in examples/.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { shell, start } from './support/command';
import { folder, numbered, ROOT, range, seqsIn, until } from './support/files';

const example = (name) => join(ROOT, 'examples', name);

test('scan.mjs counts levels', () => {
  const dir = folder({ 'a-2026-03-10.log': numbered(1, 3) + numbered(4, 4, { level: 'error' }) });
  expect(shell(`"$NODE" ${example('scan.mjs')} ${dir}`).stdout).toBe('{"info":3,"error":1}\n');
});

test('export.mjs prints each entry once', () => {
  const cwd = folder({ 'logs/a.log': numbered(1, 2) });
  const next = () => seqsIn(shell(`"$NODE" ${example('export.mjs')} logs cursor`, { cwd }).stdout);
  expect([next(), next()]).toEqual([[1, 2], []]);
  appendFileSync(join(cwd, 'logs/a.log'), numbered(3, 3));
  expect(next()).toEqual([3]);
});

test('server.mjs pages both ways, and streams events that resume', async () => {
  const dir = folder({ 'a.log.1': numbered(1, 70), 'a.log': numbered(71, 120) });
  const server = start([example('server.mjs'), dir]);
  await until(() => server.stdout.endsWith('\n'));
  const url = server.stdout.trim();
  const page = async (query) => (await fetch(`${url}/logs?${query}`)).json();
  const seqsOf = ({ entries }) => entries.map(({ fields }) => fields.seq);
  const second = await page(`after=${(await page('')).last}`);
  expect(seqsOf(second)).toEqual(range(21, 70).reverse());
  expect(seqsOf(await page(`newer&after=${second.first}`))).toEqual(range(71, 120));
  expect((await fetch(`${url}/logs?after=nonsense`)).status).toBe(400);

  const eventsUpTo = async (seq, headers) => {
    let text = '';
    for await (const chunk of (await fetch(`${url}/live`, { headers })).body) {
      text += Buffer.from(chunk);
      if (seqsIn(text).includes(seq)) return text;
    }
  };
  const first = await eventsUpTo(120);
  expect(seqsIn(first)).toEqual(range(111, 120));
  appendFileSync(join(dir, 'a.log'), numbered(121, 122));
  expect(seqsIn(await eventsUpTo(122, { 'last-event-id': first.match(/(?<=^id: ).*/gm).at(-1) }))).toEqual([121, 122]);
});
