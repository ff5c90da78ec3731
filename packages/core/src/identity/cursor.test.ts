import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { run } from '../../../../test/support/command';
import { folder, ndjson, numbered, ROOT, range, START } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';
import { randomFrom, seeds } from '../../../../test/support/random';

test("from any entry's cursor, either direction gives exactly the rest, and turning again comes back", async () => {
  for (const seed of seeds(12)) {
    const random = randomFrom(seed);
    const files = {};
    let seq = 0;
    for (const series of random.pick([['a'], ['a', 'b', 'c']])) {
      let time = START;
      for (let counter = random.int(0, 6); counter >= 0; counter--) {
        const text = ndjson(
          ...random.list(1, 4, (index) => ({ time: (time += index === 0 ? 1 : random.int(0, 2)), seq: ++seq })),
        );
        files[`${series}.log.${counter}`] = random.chance(0.3) ? gzipSync(text) : text;
      }
    }
    const { entries, seqs, warnings } = logsOf(files);
    const where = random.pick([[], ['seq!~[0-3]$']]);
    const all = await seqs({ where });
    for (const reverse of [false, true]) {
      for (const { cursor: after, fields } of (await entries({ where, reverse })).filter(() => random.chance(0.4))) {
        const index = all.indexOf(fields.seq);
        const label = `seed ${seed}, from ${fields.seq}, made ${reverse ? 'backward' : 'forward'}`;
        const later = await entries({ where, after });
        const earlier = await entries({ where, after, reverse: true });
        expect(
          later.map((entry) => entry.fields.seq),
          label,
        ).toEqual(all.slice(index + 1));
        expect(earlier.map((entry) => entry.fields.seq).reverse(), label).toEqual(all.slice(0, index));
        if (later.length > 1)
          expect(await seqs({ where, after: later[1].cursor }), label).toEqual(all.slice(index + 3));
        if (later.length > 1)
          expect((await seqs({ where, after: later[1].cursor, reverse: true })).reverse(), label).toEqual(
            all.slice(0, index + 2),
          );
        if (earlier.length > 1)
          expect(await seqs({ where, after: earlier[1].cursor }), label).toEqual(all.slice(index - 1));
      }
    }
    expect(warnings).toEqual([]);
  }
});

async function cursorAfter(files, seq) {
  const logs = logsOf(files);
  const { cursor } = (await logs.entries()).find(({ fields }) => fields.seq === seq);
  return { ...logs, after: cursor, at: (name) => join(logs.dir, name) };
}

test('it is URL-safe, and survives renaming, compression and a copy of the directory', async () => {
  const { seqs, after, at, dir, warnings } = await cursorAfter({ 'a.log': numbered(1, 4) }, 2);
  expect(after).toMatch(/^v2_[\w-]+$/);
  renameSync(at('a.log'), at('a.log.1'));
  writeFileSync(at('a.log'), numbered(5, 6));
  expect(await seqs({ after })).toEqual([3, 4, 5, 6]);
  writeFileSync(at('a.log.1.gz'), gzipSync(numbered(1, 4)));
  expect(await seqs({ after })).toEqual([3, 4, 5, 6]);
  rmSync(at('a.log.1'));
  const copy = folder();
  cpSync(dir, copy, { recursive: true });
  expect([await logsOf(copy).seqs({ after }), await seqs({ after }), warnings]).toEqual([
    [3, 4, 5, 6],
    [3, 4, 5, 6],
    [],
  ]);
});

test('it finds its file in an olddir before the next live file has been made', async () => {
  const { dir, entries, warnings } = logsOf({ 'old/a.log.2.gz': gzipSync(numbered(1, 2)), 'a.log': numbered(3, 4) });
  let after = (await entries({ recursive: true })).at(-1).cursor;
  const readOn = async () => {
    const read = await entries({ recursive: true, after });
    after = read.at(-1).cursor;
    return read.map(({ fields }) => fields.seq);
  };
  writeFileSync(join(dir, 'old/a.log.1.gz'), gzipSync(numbered(3, 6)));
  rmSync(join(dir, 'a.log'));
  expect(await readOn()).toEqual([5, 6]);
  writeFileSync(join(dir, 'a.log'), numbered(7, 8));
  expect([await readOn(), warnings]).toEqual([[7, 8], []]);
});

test('when its file is gone, it goes on at the oldest later data, with a warning', async () => {
  const { seqs, after, at, codes } = await cursorAfter(
    { 'a.log.3': numbered(1, 2), 'a.log.2': numbered(3, 4), 'a.log': numbered(5, 6) },
    3,
  );
  rmSync(at('a.log.2'));
  expect([await seqs({ after }), codes()]).toEqual([[5, 6], ['CURSOR_FILE_GONE']]);
});

test('late lines of another series, and lines added to an old file, are not skipped', async () => {
  const old = Object.fromEntries(
    range(1, 6).map((number) => [`a.${number}.log`, [numbered(number, number), START + number * 1e7]]),
  );
  const { seqs, after, at } = await cursorAfter({ ...old, 'b.log': numbered(0, 0) }, 6);
  appendFileSync(at('b.log'), numbered(3, 3));
  appendFileSync(at('a.1.log'), numbered(7, 7));
  expect(await seqs({ after })).toEqual([3, 7]);
});

describe('run after run', () => {
  const line = (time, text) => `2026-10-25 ${time} INFO ${text}\n`;
  function job(files, query) {
    const dir = folder(files);
    const cursorFile = join(folder(), 'cursor');
    const next = () => {
      const { stdout, stderr } = run([
        'cat',
        dir,
        '--cursor-file',
        cursorFile,
        '--fields',
        'message',
        ...(query ?? []),
      ]);
      return (stdout + stderr).split('\n').slice(0, -1);
    };
    return { next, at: (name) => join(dir, name) };
  }
  const earlier = (nameOf) =>
    Object.fromEntries(
      range(1, 6).map((index) => [nameOf(index), [line(`02:${index + 40}:00`, index), START + index]]),
    );

  test.each([
    ['rename', (index) => (index === 6 ? 'a.log' : `a.log.${7 - index}`), 'a.log', renameSync],
    ['copytruncate', (index) => (index === 6 ? 'a.log' : `a.log.${7 - index}`), 'a.log', cpSync],
    ['a counter', (index) => `a-2026-10-25.${index}.log`, 'a-2026-10-25.7.log', undefined],
  ])('a file begun after the clock went back is read whole, after %s', (_, nameOf, live, rotate) => {
    const { next, at } = job(earlier(nameOf));
    expect(next()).toHaveLength(6);
    rotate?.(at('a.log'), at('a.log.1'));
    writeFileSync(at(live), line('02:10:00', 'seven'));
    expect(next()).toEqual(['seven']);
    appendFileSync(at(live), line('02:20:00', 'eight'));
    expect([next(), next()]).toEqual([['eight'], []]);
  });

  test('an old file that is compressed later is not read again', () => {
    const { next, at } = job(earlier((index) => `a.log.${7 - index}`));
    next();
    writeFileSync(at('a.log.6.gz'), gzipSync(readFileSync(at('a.log.6'))));
    rmSync(at('a.log.6'));
    expect([next(), next()]).toEqual([[], []]);
  });

  test('files that all start at one time are each read once', () => {
    const [one, two] = ['one', 'two'].map((text) => line('10:00:00', text));
    const { next, at } = job({ 'b.log.2': [one, START], 'b.log.1': ['', START + 1], 'b.log': [two, START + 2] });
    expect(next()).toEqual(['one', 'two']);
    execFileSync('gzip', [at('b.log.2')]);
    for (const [from, to] of [
      ['.2.gz', '.3.gz'],
      ['.1', '.2'],
      ['', '.1'],
    ])
      renameSync(at(`b.log${from}`), at(`b.log${to}`));
    writeFileSync(at('b.log'), line('10:00:00', 'three'));
    expect(next()).toEqual(['three']);
    writeFileSync(at('a.log'), line('10:00:00', 'other'));
    expect([next(), next()]).toEqual([['other'], []]);
  });

  test.each([['-l error'], ['-g failed'], ['-l error -A 0']])(
    'with %s, the rest of an entry goes where its start went',
    (flags) => {
      const { next, at } = job({ 'a.log': '2026-10-25 10:00:00 ERROR failed\n  at x\n' }, flags.split(' '));
      next();
      appendFileSync(at('a.log'), `  at y\n${line('10:00:01', 'fine')}`);
      expect(next()).toEqual(['  at y']);
      appendFileSync(at('a.log'), 'ERROR in a continuation line\n');
      expect(next()).toEqual([]);
    },
  );
});

test('a line that was half written is given again, whole', async () => {
  const { entries, messages, dir } = logsOf({ 'a.log': 'one\ntw' });
  const [, { cursor: after }] = await entries();
  appendFileSync(join(dir, 'a.log'), 'o\n');
  expect(await messages({ after })).toEqual(['two']);
});

test("tail's cursors go on in every series", async () => {
  const { logs, seqs } = logsOf({ 'a.log': numbered(1, 3), 'b.log': numbered(4, 5), 'c.log': numbered(6, 7) });
  const [{ cursor: after }] = await logs.tail(3);
  expect([await seqs({ after }), await seqs({ after, reverse: true })]).toEqual([
    [6, 7],
    [4, 3, 2, 1],
  ]);
});

test('it cannot reach a file outside the selection', async () => {
  const { seqs, after } = await cursorAfter({ 'secret.log': numbered(1, 3), 'a.log': numbered(8, 9) }, 1);
  expect(await seqs({ after, nameFormat: 'a.log' })).toEqual([8, 9]);
});

test('any change to it is an error, and a later format says so', async () => {
  const { entries, after } = await cursorAfter({ 'a.log': numbered(1, 3) }, 1);
  for (const seed of seeds(200)) {
    const changed = randomFrom(seed).mutate(after, 'Aa0_-=/ ');
    if (changed !== after) await expect(entries({ after: changed })).rejects.toMatchObject({ code: 'INVALID_CURSOR' });
  }
  await expect(entries({ after: after.replace('v2', 'v3') })).rejects.toThrow('later release');
});

test('a job that says the same each night is read each night, though the old file is gone', () => {
  const dir = folder({ 'job.log': ['backup ok\n', '2026-03-09'] });
  const cursorFile = join(folder(), 'cursor');
  const next = () => run(['cat', dir, '--cursor-file', cursorFile]);
  expect([next().stdout, next().stdout]).toEqual(['backup ok\n', '']);
  writeFileSync(join(dir, 'job.log'), 'backup ok\n');
  expect(next()).toMatchObject({ stdout: 'backup ok\n', stderr: expect.stringContaining('come again'), status: 0 });
  rmSync(join(dir, 'job.log'));
  writeFileSync(join(dir, 'job.log.1.gz'), gzipSync('backup ok\n'));
  utimesSync(join(dir, 'job.log.1.gz'), Date.now() / 1000 - 1, Date.now() / 1000 - 1);
  expect(next().stdout).toBe('backup ok\n');
});

test.each([
  ['times', (day) => numbered(day * 86_400, day * 86_400 + 1)],
  ['no times', (day) => `seq=${day * 86_400}\nseq=${day * 86_400 + 1}\n`],
])('a long series with %s needs few marks, in either direction', async (_, linesOf) => {
  const nameOf = (day) => `a-${new Date(START + day * 86_400_000).toISOString().slice(0, 10)}.log`;
  const { entries, dir, warnings } = logsOf(
    Object.fromEntries(range(0, 149).map((day) => [nameOf(day), linesOf(day)])),
  );
  const raws = async (query) => (await entries(query)).map(({ raw }) => raw);
  const all = await raws();
  for (const reverse of [false, true]) {
    const { cursor: after } = (await entries({ reverse })).find(({ raw }) => raw === all[201]);
    expect(after.length).toBeLessThan(400);
    expect([await raws({ after }), await raws({ after, reverse: true })]).toEqual([
      all.slice(202),
      all.slice(0, 201).reverse(),
    ]);
  }
  const after = (await entries()).at(-1).cursor;
  writeFileSync(join(dir, `${nameOf(7)}.gz`), gzipSync(linesOf(7)));
  rmSync(join(dir, nameOf(7)));
  writeFileSync(join(dir, nameOf(150)), linesOf(150));
  expect([await raws({ after }), warnings]).toEqual([linesOf(150).trimEnd().split('\n'), []]);
});

test('the cursor of a filtered tail shows what surrounds its entry, in every series', async () => {
  const { logs, seqs } = logsOf({
    'a.log': numbered(2, 2, { level: 'error' }),
    'b.log': numbered(1, 1) + numbered(3, 3),
  });
  const [{ cursor: after }] = await logs.tail(1, { level: 'error' });
  expect([await seqs({ after }), await seqs({ after, reverse: true })]).toEqual([[3], [1]]);
});

test.each([
  ['entry', {}, [5, 6, 7, 8, 9]],
  ['reverse-entry', { reverse: true }, [5, 4, 3, 2, 1]],
])('the stored %s cursor of format 2', async (name, query, expected) => {
  const { seqs, warnings } = logsOf({
    'a-2026-03-10.log.gz': gzipSync(numbered(1, 3)),
    'a-2026-03-11.log': numbered(6, 9),
    'b.log': numbered(4, 5),
  });
  const after = readFileSync(join(ROOT, 'fixtures/cursors/v2', name), 'utf8').trim();
  expect([await seqs({ ...query, after }), warnings]).toEqual([expected, []]);
});

// These files are never rewritten: every release must resume from them.
describe('stored cursors of format 1', () => {
  const stored = (name) => readFileSync(join(ROOT, 'fixtures/cursors/v1', name), 'utf8').trim();
  const files = {
    'a-2026-03-10.log.gz': gzipSync(numbered(1, 3)),
    'a-2026-03-11.log': numbered(6, 9),
    'b.log': numbered(4, 5),
  };

  test.each([
    ['entry', {}, [5, 6, 7, 8, 9]],
    ['reverse-entry', { reverse: true }, [5, 4, 3, 2, 1]],
    ['cursor-file', {}, [8, 9]],
  ])('%s', async (name, query, expected) => {
    const { seqs, warnings } = logsOf(files);
    expect([await seqs({ ...query, after: stored(name) }), warnings]).toEqual([expected, []]);
  });

  const lines = (...seqs) => seqs.map((seq) => numbered(seq, seq)).join('');
  const pm2 = {
    'app-out__2026-03-10_00-00-02.log': lines(1, 2),
    'app-out__2026-03-10_00-00-04.log': lines(3, 4),
    'app-out__2026-03-10_00-00-07.log': lines(5, 6, 7),
    'app-out.log': lines(8),
  };
  const cluster = {
    'app-out-2__2026-03-10_00-00-03.log': lines(1, 3),
    'app-out-3__2026-03-10_00-00-04.log': lines(2, 4),
    'app-out-2__2026-03-10_00-00-09.log': lines(5, 7, 9),
    'app-out-2.log': lines(11),
    'app-out-3.log': lines(6, 8, 10),
  };

  test.each([
    ['pm2-rotated', pm2, {}, [4, 5, 6, 7, 8]],
    ['pm2-reverse', pm2, { reverse: true }, [3, 2, 1]],
    ['pm2-cursor-file', pm2, {}, [7, 8]],
    ['pm2-cluster', cluster, {}, [9, 10, 11]],
  ])('%s, whose series had names such as app-out_', async (name, directory, query, expected) => {
    const { seqs, entries, warnings } = logsOf(directory);
    const rest = await entries({ ...query, after: stored(name) });
    expect(rest.map(({ fields }) => fields.seq)).toEqual(expected);
    expect([await seqs({ ...query, after: rest[0].cursor }), warnings]).toEqual([expected.slice(1), []]);
  });

  test('page', async () => {
    const page = (await logsOf(files).logs.get({ since: '2026-01-01', sort: 'ASC', after: stored('page') })).read();
    expect([page.lines.map(({ seq }) => seq), page.lineNum]).toEqual([[3], 3]);
  });
});
