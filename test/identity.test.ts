// The rule by which a file is known again, as docs/following.md states it.
import { appendFileSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { GetLogs } from '../packages/core/src/api/get-logs';
import { isTimed } from '../packages/core/src/identity/fingerprint';
import { collect, folder, numbered, START, seqsIn } from './support/files';

async function read(logsDir, query = {}) {
  const warnings = [];
  const onWarning = ({ code }) => code === 'NO_TIMES' || warnings.push(code);
  const entries = await collect(new GetLogs({ logsDir, onWarning }).entries(query));
  return { seqs: seqsIn(entries.map(({ raw }) => raw).join()), warnings, cursors: entries.map(({ cursor }) => cursor) };
}

function pack(dir, name, archive, modified = new Date()) {
  writeFileSync(join(dir, archive), gzipSync(readFileSync(join(dir, name))));
  utimesSync(join(dir, archive), modified, modified);
  rmSync(join(dir, name));
}

test.each([
  ['2026-03-10T12:00:05Z up', true],
  ['2026/03/10 12:00:05 [error]', true],
  ['10.03.2026 12:00:05 up', true],
  ['::1 - - [10/Mar/2026:12:00:05 +0000]', true],
  ['Mar  9 12:00:05 host sshd', true],
  ['1:M 10 Mar 2026 12:00:05.123 * Ready', true],
  ['I0310 12:00:05.000001 1 main.go:1]', true],
  ['{"level":30,"time":1773144005000}', true],
  ['12:00:05 begin\n12:00:06 end\n', true],
  ['03:00:00 backup ok\n', false],
  ['copied 1773144005 bytes\n', false],
  ['version 1.2.3, built 2026-03-10\n', false],
])('%j is timed: %s', (text, expected) => {
  expect(isTimed(text)).toBe(expected);
});

describe.each([
  ['at its start', numbered(1, 3).replace(/:0\d\./g, ':00.')],
  ['only after a banner', `${'='.repeat(600)}\n${numbered(1, 3)}`],
])('a log with a time %s', (_, text) => {
  test.each([1000, START, Date.UTC(2037, 0)])('is known in an archive of time %d', async (time) => {
    const dir = folder({ 'app.log': text });
    const after = (await read(dir)).cursors.at(-2);
    pack(dir, 'app.log', 'app.log.1.gz', new Date(time));
    expect(await read(dir, { after })).toMatchObject({ seqs: [3], warnings: [] });
    expect(await read(dir, { after, reverse: true })).toMatchObject({ seqs: [1], warnings: [] });
  });
});

test('in doubt, lines are delivered with a warning, in both directions', async () => {
  const dir = folder({ 'job.log.1': ['seq=1\nseq=2\n', START], 'job.log': 'seq=3\nseq=4\nseq=5\n' });
  const after = (await read(dir)).cursors[3];
  const warnings = ['LINES_REPEATED'];
  pack(dir, 'job.log.1', 'job.log.1.gz', new Date(START - 60_000));
  expect(await read(dir, { after })).toMatchObject({ seqs: [1, 2, 5], warnings });
  expect(await read(dir, { after, reverse: true })).toMatchObject({ seqs: [3, 2, 1], warnings });
});

describe.each(['app1.log.gz', 'old/app.log.1.gz'])('%s', (archive) => {
  const query = { recursive: true };

  test('stays in its series for as long as the live file is missing', async () => {
    const dir = folder({ 'app.log': numbered(1, 2), 'old/.keep': '' });
    const first = await read(dir, query);
    appendFileSync(join(dir, 'app.log'), numbered(3, 4));
    pack(dir, 'app.log', archive);
    const second = await read(dir, { ...query, after: first.cursors[1] });
    const third = await read(dir, { ...query, after: second.cursors[0] });
    writeFileSync(join(dir, 'app.log'), numbered(5, 5));
    const fourth = await read(dir, { ...query, after: third.cursors[0] });
    expect([second, third, fourth]).toMatchObject([[3, 4], [4], [5]].map((seqs) => ({ seqs, warnings: [] })));
  });

  test('is known again if it was first read without its live file', async () => {
    const plain = archive.replace('.gz', '');
    const dir = folder({ [plain]: numbered(1, 2) });
    const after = (await read(dir, query)).cursors[1];
    pack(dir, plain, archive);
    renameSync(join(dir, archive), join(dir, archive.replace('1', '2')));
    writeFileSync(join(dir, 'app.log'), numbered(3, 3));
    expect(await read(dir, { ...query, after })).toMatchObject({ seqs: [3], warnings: [] });
  });
});
