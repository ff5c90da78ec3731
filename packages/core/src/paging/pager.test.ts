import { appendFileSync, copyFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { collect, numbered, openFilesIn, range } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';

const ALL = { since: '2000-01-01', sort: 'ASC' };
const THREE_DAYS = {
  'a-2026-03-10.log.gz': gzipSync(numbered(1, 3)),
  'a-2026-03-11.log': '',
  'a-2026-03-12.log': `\n${numbered(4, 5)}`,
};
const seqsOf = (reader) => [...reader].flatMap((page) => page.lines.map((line) => line.seq));

test('pages are never empty and never span files', async () => {
  const { logs } = logsOf(THREE_DAYS);
  const first = await logs.get({ ...ALL, lines: 2 });
  const pages = [];
  for (let page = first.read(); page; page = page.read()) {
    pages.push([basename(page.files.current), page.fileNum, page.lineNum, page.lines.map((line) => line.seq)]);
  }
  expect(pages).toEqual([
    ['a-2026-03-10.log.gz', 1, 2, [1, 2]],
    ['a-2026-03-10.log.gz', 1, 3, [3]],
    ['a-2026-03-12.log', 3, 3, [4, 5]],
  ]);
  expect([first.read(), first.read(), first.files.selected.length]).toEqual([null, null, 3]);
});

test('sort, limit, backward, for await, and no files', async () => {
  const { logs } = logsOf(THREE_DAYS);
  expect(seqsOf(await logs.get({ since: '2000-01-01' }))).toEqual([4, 5, 1, 2, 3]);
  expect(seqsOf(await logs.get({ since: '2000-01-01', backward: true }))).toEqual([5, 4, 3, 2, 1]);
  expect(seqsOf(await collect(await logs.get({ ...ALL, limit: 1 })))).toEqual([1, 2, 3]);
  expect((await logs.get({ until: '2000-01-01' })).read()).toBe(null);
});

test('the parser gets the line alone, and the line options apply', async () => {
  const { logs } = logsOf({ 'a-2026-03-10.log': '10;;11;12' });
  expect((await logs.get({ ...ALL, separator: ';', parser: Number.parseInt })).read().lines).toEqual([10, 11, 12]);
  expect((await logs.get({ ...ALL, separator: ';', keepEmptyLines: true, parser: String })).read().lines).toEqual([
    '10',
    '',
    '11',
    '12',
  ]);
});

describe('a line that does not parse', () => {
  const files = { 'a-2026-03-10.log': `${numbered(1, 2)}oops\n${numbered(3, 4)}{"seq":` };

  test('throws with its file and line, and loses no other', async () => {
    const { logs, dir, codes } = logsOf(files);
    const reader = await logs.get(ALL);
    expect(() => reader.read()).toThrow(
      expect.objectContaining({
        code: 'PARSE_FAILED',
        file: join(dir, 'a-2026-03-10.log'),
        line: 3,
        cause: expect.any(SyntaxError),
      }),
    );
    expect(openFilesIn(dir)).toEqual([]);
    expect(seqsOf(reader)).toEqual([1, 2, 3, 4]);
    expect(codes()).toEqual(['UNFINISHED_LINE']);
  });

  test('can be skipped with a warning, or handled', async () => {
    const { logs, codes } = logsOf(files);
    expect(seqsOf(await logs.get({ ...ALL, onError: 'skip' }))).toEqual([1, 2, 3, 4]);
    expect(codes()).toEqual(['PARSE_FAILED', 'UNFINISHED_LINE']);
    const lines = [];
    expect(seqsOf(await logs.get({ ...ALL, backward: true, onError: (error) => lines.push(error.line) }))).toEqual([
      4, 3, 2, 1,
    ]);
    expect(lines).toEqual([4]);
  });
});

test('at most one file is open, and none after break or close', async () => {
  const { logs, dir } = logsOf(THREE_DAYS);
  for (const _ of await logs.get({ ...ALL, lines: 1 })) expect(openFilesIn(dir).length).toBeLessThanOrEqual(1);
  for (const _ of await logs.get({ ...ALL, lines: 1 })) break;
  expect(openFilesIn(dir)).toEqual([]);
  const page = (await logs.get({ ...ALL, lines: 1 })).read();
  expect(openFilesIn(dir)).toHaveLength(1);
  page[Symbol.dispose]();
  expect([openFilesIn(dir), page.read()]).toEqual([[], null]);
});

describe('between listing and reading', () => {
  test('a compressed file is read in its new form, and a deleted one is named in a warning', async () => {
    const { logs, dir, warnings } = logsOf({
      'a-2026-03-10.log': numbered(1, 2),
      'a-2026-03-11.log': numbered(3, 4),
      'a-2026-03-12.log': numbered(5, 6),
    });
    const reader = await logs.get(ALL);
    const [first, second] = reader.files.selected;
    writeFileSync(`${first}.gz`, gzipSync(readFileSync(first)));
    rmSync(first);
    rmSync(second);
    expect(seqsOf(reader)).toEqual([1, 2, 5, 6]);
    expect(warnings).toMatchObject([{ code: 'FILE_GONE', file: join(dir, 'a-2026-03-11.log') }]);
  });

  test.each(['rename', 'copytruncate'])('a rotation by %s neither repeats nor skips', async (mode) => {
    const { logs, dir, seqs } = logsOf({
      'a.log.1': [numbered(1, 3000), '2026-03-10'],
      'a.log': [numbered(3001, 6000), '2026-03-11'],
    });
    const reader = await logs.get({ ...ALL, nameFormat: 'a.log', lines: 4000 });
    const entries = logs.entries();
    const firstSeqs = [reader.read().lines.map((line) => line.seq), [(await entries.next()).value.fields.seq]];
    writeFileSync(join(dir, 'a.log.2.gz'), gzipSync(readFileSync(join(dir, 'a.log.1'))));
    rmSync(join(dir, 'a.log.1'));
    (mode === 'rename' ? renameSync : copyFileSync)(join(dir, 'a.log'), join(dir, 'a.log.1'));
    writeFileSync(join(dir, 'a.log'), numbered(6001, 9500));
    expect([...firstSeqs[0], ...seqsOf(reader)]).toEqual(range(1, 6000));
    expect([...firstSeqs[1], ...(await collect(entries)).map((entry) => entry.fields.seq)]).toEqual(range(1, 6000));
    expect(await seqs()).toEqual(range(1, 9500));
  });
});

test('a damaged or unsupported archive is a warning, and the other files are read', async () => {
  const { logs, codes } = logsOf({
    'a-2026-03-09.log.gz': '',
    'a-2026-03-10.log.gz': gzipSync(numbered(1, 2)).subarray(0, -4),
    'a-2026-03-11.log.zip': 'PK\x03\x04...',
    'a-2026-03-12.log': numbered(3, 3),
  });
  expect(seqsOf(await logs.get(ALL))).toEqual([1, 2, 3]);
  expect(codes()).toEqual(['DAMAGED_ARCHIVE', 'UNSUPPORTED_COMPRESSION']);
});

describe('cursors', () => {
  test.each([{ sort: 'ASC' }, { sort: 'DESC' }, { sort: 'DESC', backward: true }])(
    'page by page, with %j',
    async (direction) => {
      const { logs } = logsOf(THREE_DAYS);
      const options = { ...ALL, ...direction, lines: 2 };
      const pages = [...(await logs.get(options))];
      for (const [index, page] of pages.entries()) {
        const next = (await logs.get({ ...options, after: page.cursor })).read();
        expect(next && { ...next, read: 0, close: 0 }).toEqual(
          pages[index + 1] ? { ...pages[index + 1], read: 0, close: 0 } : null,
        );
      }
    },
  );

  test('in the other direction, it goes on past the other end of its page', async () => {
    const { logs } = logsOf({ 'a-2026-03-10.log': numbered(1, 6) });
    const [, second] = await logs.get({ ...ALL, lines: 2 });
    const page = (await logs.get({ ...ALL, backward: true, after: second.cursor })).read();
    expect([page.lines.map((line) => line.seq), page.lineNum]).toEqual([[2, 1], 6]);
  });

  test('after growth and compression; and with a warning when its file is gone', async () => {
    const { logs, dir, codes } = logsOf({ 'a-2026-03-10.log': numbered(1, 2), 'a-2026-03-11.log': numbered(4, 4) });
    const { cursor: after, files } = (await logs.get(ALL)).read();
    appendFileSync(files.current, numbered(3, 3));
    writeFileSync(`${files.current}.gz`, gzipSync(readFileSync(files.current)));
    expect(seqsOf(await logs.get({ ...ALL, after }))).toEqual([3, 4]);
    rmSync(files.current);
    expect(seqsOf(await logs.get({ ...ALL, after }))).toEqual([3, 4]);
    rmSync(join(dir, 'a-2026-03-10.log.gz'));
    expect([seqsOf(await logs.get({ ...ALL, after })), codes()]).toEqual([[4], ['CURSOR_FILE_GONE']]);
  });
});
