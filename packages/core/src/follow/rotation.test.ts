// The rotation logic on real files, polled by hand: no timers, and no watch events.
import {
  appendFileSync,
  closeSync,
  copyFileSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folder, numbered, openFilesIn, range, START, seqsIn } from '../../../../test/support/files';
import { following } from '../../../../test/support/follower';
import { randomFrom, seeds } from '../../../../test/support/random';
import { resolveSettings } from '../options/settings';
import { LogQuery } from '../query/log-query';

async function started(files, request) {
  const session = following(folder(files), request);
  return { ...session, first: await session.settle() };
}

/** The sequence numbers as runs, such as `1-7 9-12`. */
function runsIn(lines) {
  const seqs = seqsIn(lines.join('\n'));
  const starts = seqs.flatMap((seq, index) => (seq === seqs[index - 1] + 1 ? [] : index));
  return starts.map((start, run) => `${seqs[start]}-${seqs[(starts[run + 1] ?? seqs.length) - 1]}`).join(' ');
}

/** A logger and its rotator, doing one random thing at each step. */
function createWriter(dir, random) {
  const style = random.pick(['rename', 'copytruncate', 'copytruncate without append', 'dated', 'counted']);
  const lineOf = random.pick([
    (seq) => numbered(seq, seq),
    (seq) => `bare seq=${seq}\n`,
    (seq) => `${new Date(START + seq).toISOString()} INFO seq=${seq}\n`,
  ]);
  const banner = random.pick(['', '', '# the same first line\n']);
  const liveName = (generation) =>
    ({ dated: `app-2026-03-${String(10 + generation)}.log`, counted: `app.${generation + 1}.log` })[style] ?? 'app.log';
  const state = { seq: 0, generation: 0, rest: '', clock: START / 1000, position: 0, halfZipped: undefined };
  const at = (name) => join(dir, name);
  const live = () => at(liveName(state.generation));
  const touch = (path) => utimesSync(path, ++state.clock, state.clock);
  const write = (text) => {
    const fd = openSync(live(), style.endsWith('append') && existsSync(live()) ? 'r+' : 'a');
    state.position += writeSync(fd, text, style.endsWith('append') ? state.position : null);
    closeSync(fd);
    touch(live());
  };
  const finishLine = () => {
    if (state.rest !== '') write(state.rest);
    state.rest = '';
  };
  const append = () => {
    finishLine();
    write(random.list(1, 12, () => lineOf(++state.seq)).join(''));
  };
  const rotated = () =>
    readdirSync(dir)
      .filter((name) => at(name) !== live())
      .sort((a, b) => statSync(at(a)).mtimeMs - statSync(at(b)).mtimeMs);
  const finishZip = () => {
    if (!state.halfZipped) return;
    const { mtime } = statSync(state.halfZipped);
    writeFileSync(`${state.halfZipped}.gz`, gzipSync(readFileSync(state.halfZipped)));
    utimesSync(`${state.halfZipped}.gz`, mtime, mtime);
    rmSync(state.halfZipped);
    state.halfZipped = undefined;
  };
  const steps = {
    append,
    halfLine() {
      finishLine();
      const line = lineOf(++state.seq);
      const cut = random.int(1, line.length - 1);
      write(line.slice(0, cut));
      state.rest = line.slice(cut);
    },
    *rotate() {
      if (state.generation >= 20) return;
      append();
      finishZip();
      if (liveName(0) === 'app.log') {
        for (let counter = state.generation; counter >= 1; counter--) {
          for (const suffix of ['', '.gz'])
            if (existsSync(at(`app.log.${counter}${suffix}`)))
              renameSync(at(`app.log.${counter}${suffix}`), at(`app.log.${counter + 1}${suffix}`));
        }
        yield;
        if (style === 'rename') renameSync(live(), at('app.log.1'));
        else {
          copyFileSync(live(), at('app.log.1'));
          touch(at('app.log.1'));
          yield;
          truncateSync(live());
        }
        yield;
      }
      state.generation++;
      write(banner);
      yield;
      append();
    },
    startZip() {
      finishZip();
      const plain = rotated().filter((name) => !name.endsWith('.gz'));
      if (plain.length === 0) return;
      state.halfZipped = at(random.pick(plain));
      const archive = gzipSync(readFileSync(state.halfZipped));
      writeFileSync(`${state.halfZipped}.gz`, archive.subarray(0, random.int(0, archive.length)));
    },
    finishZip,
  };
  return {
    style,
    state,
    hasTimes: !lineOf(0).startsWith('bare'),
    finishLine,
    step: () => steps[random.pick(['append', 'halfLine', 'rotate', 'rotate', 'startZip', 'finishZip'])]() ?? [],
    deleteOldest() {
      finishZip();
      if (rotated().length > 3) rmSync(at(rotated()[0]));
    },
  };
}

test('through random appends, rotations, compression and deletion, every line comes once and in order', async () => {
  for (const seed of seeds(120)) {
    const random = randomFrom(seed);
    const dir = folder();
    const writer = createWriter(dir, random);
    const { poll, settle, warnings, follower } = following(dir);
    const lines = [];
    const eagerness = random.pick([0.05, 0.3, 0.9]);
    for (let steps = 0; steps < 30; steps++) {
      for (const _ of writer.step()) if (random.chance(eagerness)) lines.push(...(await poll()));
      if (random.chance(eagerness)) lines.push(...(await poll()));
      if (random.chance(0.1)) {
        lines.push(...(await settle()));
        writer.deleteOldest();
      }
    }
    writer.finishLine();
    lines.push(...(await settle()));
    expect(runsIn(lines), `seed ${seed}, ${writer.style}`).toBe(`1-${writer.state.seq}`);
    expect(warnings, `seed ${seed}, ${writer.style}`).toEqual([]);
    expect(openFilesIn(dir).length, `seed ${seed}`).toBeLessThanOrEqual(2);
    follower.close();
  }
});

test('runs that each resume from the last cursor also give every line once and in order', async () => {
  for (const seed of seeds(80)) {
    const random = randomFrom(seed);
    const dir = folder();
    const writer = createWriter(dir, random);
    const settings = resolveSettings({ timeZone: 'UTC', onWarning: () => {} });
    const lines = [];
    let after = undefined as string | undefined;
    const run = async (most) => {
      const query = new LogQuery({ paths: [dir], merges: true, widensFiles: true }, settings, {
        after,
        most,
        holdsLastLine: true,
      });
      for await (const { records } of query.entries()) lines.push(...records.map(({ raw }) => raw));
      after = query.cursor();
    };
    for (let steps = 0; steps < 30; steps++) {
      // A short file without times cannot be told from its copy, until copytruncate has emptied it.
      for (const _ of writer.step()) if (random.chance(0.15) && writer.hasTimes) await run();
      if (random.chance(0.3)) await run(random.pick([undefined, 5]));
      if (random.chance(0.1)) {
        await run();
        writer.deleteOldest();
      }
    }
    writer.finishLine();
    await run();
    expect(runsIn(lines), `seed ${seed}, ${writer.style}`).toBe(`1-${writer.state.seq}`);
  }
});

test('a renamed file is drained before its successor', async () => {
  const { at, settle } = await started({ 'a.log': 'old\n' });
  renameSync(at('a.log'), at('a.log.1'));
  appendFileSync(at('a.log.1'), 'one\n');
  writeFileSync(at('a.log'), 'two\n');
  expect(await settle()).toEqual(['one', 'two']);
});

test('a rotation between a listing and the look into its files repeats nothing', async () => {
  const { at, settle, poll, follower } = await started({ 'a.log': numbered(1, 1) });
  const look = follower.observer.look.bind(follower.observer);
  const lines = [];
  for (let seq = 2; seq <= 4; seq++) {
    appendFileSync(at(seq === 2 ? 'a.log' : `a.log.${seq - 2}`), numbered(seq, seq));
    vi.spyOn(follower.observer, 'look').mockImplementationOnce((...args) => {
      const files = look(...args);
      renameSync(at(seq === 2 ? 'a.log' : `a.log.${seq - 2}`), at(`a.log.${seq - 1}`));
      return files;
    });
    lines.push(...(await poll()));
  }
  writeFileSync(at('a.log'), numbered(5, 5));
  expect(runsIn([...lines, ...(await settle())])).toBe('2-5');
});

test('after the live file is deleted, it waits and goes on; what was written last still comes', async () => {
  const { at, settle, warnings } = await started({ 'a-2026-03-10.log': 'old\n' });
  appendFileSync(at('a-2026-03-10.log'), 'last words\nunfinished');
  rmSync(at('a-2026-03-10.log'));
  expect(await settle()).toEqual(['last words']);
  writeFileSync(at('a-2026-03-11.log'), 'next day\n');
  expect(await settle()).toEqual(['unfinished', 'next day']);
  expect(warnings).toEqual([]);
});

test('a truncation is noticed though the file is longer again, and the copy gives the remainder', async () => {
  const { at, settle, warnings } = await started({ 'a.log': numbered(1, 2) });
  appendFileSync(at('a.log'), numbered(3, 3));
  copyFileSync(at('a.log'), at('a.log.1'));
  writeFileSync(at('a.log'), numbered(4, 9));
  expect(seqsIn((await settle()).join())).toEqual(range(3, 9));
  expect(warnings).toEqual([]);
});

test('a truncation without a copy is a warning, and the line that was held still comes', async () => {
  const { at, settle, warnings } = await started({ 'a.log': 'one\nhalf' });
  writeFileSync(at('a.log'), 'something else\n');
  expect(await settle()).toEqual(['half', 'something else']);
  expect(warnings).toEqual(['LINES_GONE']);
});

test('an archive that missed the last lines of its file is not delivered again', async () => {
  const { at, settle, warnings } = await started({ 'a-2026-03-10.log': numbered(1, 20) });
  writeFileSync(at('a-2026-03-11.log'), numbered(21, 21));
  expect(runsIn(await settle())).toBe('21-21');
  writeFileSync(at('a-2026-03-10.log.gz'), gzipSync(numbered(1, 18)));
  rmSync(at('a-2026-03-10.log'));
  expect([await settle(), warnings]).toEqual([[], []]);
});

test('half a JSON line and its rest are one entry', async () => {
  const { at, settle } = await started({ 'a.log': '' });
  appendFileSync(at('a.log'), '{"msg":"he');
  expect(await settle()).toEqual([]);
  appendFileSync(at('a.log'), 'llo"}\n');
  expect(await settle()).toEqual(['{"msg":"hello"}']);
});

test('a stack trace that comes in two writes stays with its error', async () => {
  const { at, poll, settle } = await started({ 'a.log': '2026-03-10 10:00:00 INFO up\n' }, { level: 'error' });
  appendFileSync(at('a.log'), '2026-03-10 10:00:01 ERROR failed\n');
  expect(await poll()).toEqual([]);
  appendFileSync(at('a.log'), '    at main\n');
  expect(await settle()).toEqual(['2026-03-10 10:00:01 ERROR failed\n    at main']);
});

test.each([
  ['other content on the same inode', (path) => writeFileSync(path, 'header\nnew and longer\n')],
  ['another file with the same first line', (path) => [rmSync(path), writeFileSync(path, 'header\nnew and longer\n')]],
])('%s is not taken for the old file', async (_, replace) => {
  const { at, settle } = await started({ 'a.log': 'header\nold\n' });
  replace(at('a.log'));
  expect(await settle()).toEqual(['header', 'new and longer']);
});

test('identical lines in the next file are still new', async () => {
  const { at, settle } = await started({ 'a.log': 'tick\ntick\n' });
  renameSync(at('a.log'), at('a.log.1'));
  writeFileSync(at('a.log'), 'tick\n');
  expect(await settle()).toEqual(['tick']);
});

test('the last entries come from all series, and a new series is picked up', async () => {
  const { at, settle, first } = await started(
    { 'a.log.1.gz': gzipSync(numbered(1, 3)), 'a.log': numbered(5, 5), 'b.log': numbered(4, 4) },
    { last: 4 },
  );
  expect(seqsIn(first.join())).toEqual([2, 3, 4, 5]);
  writeFileSync(at('c.log'), numbered(6, 6));
  writeFileSync(at('.hidden-audit.json'), numbered(7, 7));
  expect(seqsIn((await settle()).join())).toEqual([6]);
});

test('old files that are compressed, unpacked or left out by a limit are not delivered again', async () => {
  const { at, settle } = await started(
    { 'a.log.2.gz': gzipSync(numbered(1, 2)), 'a.log.1': numbered(3, 4), 'a.log': numbered(5, 6) },
    { limit: 1 },
  );
  writeFileSync(at('a.log.2'), numbered(1, 2));
  rmSync(at('a.log.2.gz'));
  writeFileSync(at('a.log.1.gz'), gzipSync(numbered(3, 4)));
  rmSync(at('a.log.1'));
  expect(await settle()).toEqual([]);
});

test('nor is a dated file beyond the limit', async () => {
  const { at, settle } = await started(
    { 'a-2020-01-01.log': numbered(1, 2), 'a-2020-01-02.log': numbered(3, 4) },
    { limit: 1 },
  );
  writeFileSync(at('a-2020-01-01.log.gz'), gzipSync(numbered(1, 2)));
  rmSync(at('a-2020-01-01.log'));
  expect(await settle()).toEqual([]);
});

test("a follower's cursor resumes across a rotation, also if nothing was delivered before it", async () => {
  const { at, follower } = await started({ 'a.log': numbered(1, 3), 'b.log': numbered(1, 1) });
  const after = follower.cursor();
  writeFileSync(at('a.log.1.gz'), gzipSync(numbered(1, 4)));
  rmSync(at('a.log'));
  writeFileSync(at('a.log'), numbered(5, 6));
  const resumed = following(at(''), { after, last: 10 });
  expect(seqsIn((await resumed.settle()).join())).toEqual([4, 5, 6]);
  expect(resumed.warnings).toEqual([]);
});

test.each([
  ['old/app.log.1', 'old/app.log.2'],
  ['app1.log', 'app2.log'],
])('%s stays in its series while there is no live file', async (first, second) => {
  const files = { [first]: numbered(1, 10), 'app.log': numbered(11, 20) };
  const { at, settle, warnings } = await started(files, { recursive: true });
  appendFileSync(at('app.log'), numbered(21, 30));
  renameSync(at(first), at(second));
  writeFileSync(at(`${first}.gz`), gzipSync(readFileSync(at('app.log'))));
  rmSync(at('app.log'));
  expect(runsIn(await settle())).toBe('21-30');
  writeFileSync(at('app.log'), numbered(31, 40));
  expect([runsIn(await settle()), warnings]).toEqual(['31-40', []]);
});
