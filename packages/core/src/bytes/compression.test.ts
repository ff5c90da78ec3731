import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { run } from '../../../../test/support/command';
import { collect, fileWith, folder, openFilesIn, ROOT, range, zstdStored } from '../../../../test/support/files';
import { logsOf } from '../../../../test/support/library';
import { randomFrom, seeds } from '../../../../test/support/random';
import { openLines, readLines } from '../index';

function read(content, { name, ...reading } = {}) {
  const warnings = [];
  const path = fileWith(content, name);
  const lines = [...openLines(path, { ...reading, onWarning: (warning) => warnings.push(warning) })];
  return { lines, warnings, path };
}

const NUMBERS = range(1, 20_000).map(String);
const TEXT = `${NUMBERS.join('\n')}\n`;
const fixture = (name) => readFileSync(join(ROOT, 'fixtures/archives', name));
const REAL_ZSTD = fixture('one-to-20000.zst');
const ARCHIVES = {
  gzip: gzipSync(TEXT),
  zstd: REAL_ZSTD,
  xz: fixture('one-to-20000.xz'),
  bzip2: fixture('one-to-20000.bz2'),
};

async function readPiped(content, pieceSize) {
  const warnings = [];
  const pieces = range(0, Math.floor(content.length / pieceSize)).map((index) =>
    content.subarray(index * pieceSize, (index + 1) * pieceSize),
  );
  const lines = await collect(readLines(Readable.from(pieces), { onWarning: ({ code }) => warnings.push(code) }));
  return [lines.join('\n'), warnings];
}

test('content decides, not the name', () => {
  expect(read(gzipSync('a\n'), { name: 'a.log' }).lines).toEqual(['a']);
  expect(read('a\n', { name: 'a.log.gz' }).lines).toEqual(['a']);
  expect(read('', { name: 'a.log.gz' })).toMatchObject({ lines: [], warnings: [] });
});

test('several members and frames are read, also past zero padding', () => {
  expect(read(Buffer.concat([gzipSync('a\n'), Buffer.alloc(5000), gzipSync('b\n'), Buffer.alloc(3)]))).toMatchObject({
    lines: ['a', 'b'],
    warnings: [],
  });
  expect(read(Buffer.concat([REAL_ZSTD, zstdStored(Buffer.from('end\n'))]))).toMatchObject({
    lines: [...NUMBERS, 'end'],
    warnings: [],
  });
});

test.each([
  ['gzip', gzipSync(TEXT)],
  ['zstd', zstdStored(Buffer.from(TEXT))],
])('half a %s archive gives its first half, and a warning', (name, archive) => {
  const { lines, warnings, path } = read(archive.subarray(0, archive.length >> 1));
  expect(lines.length).toBeGreaterThan(9000);
  expect(lines.slice(0, -1)).toEqual(NUMBERS.slice(0, lines.length - 1));
  expect(warnings).toEqual([{ code: 'DAMAGED_ARCHIVE', file: path, message: expect.stringContaining(name) }]);
});

test.each([100, 65_536])('a wrong checksum or trailing rubbish loses no line, with chunks of %i', (chunkSize) => {
  const gzip = gzipSync(TEXT);
  gzip[gzip.length - 6] ^= 1;
  const zstd = Buffer.from(REAL_ZSTD);
  zstd[zstd.length - 1] ^= 1;
  for (const archive of [gzip, zstd, Buffer.concat([gzipSync(TEXT), Buffer.from('rubbish')])]) {
    const { lines, warnings } = read(archive, { chunkSize });
    expect(lines.join()).toBe(NUMBERS.join());
    expect(warnings.map(({ code }) => code)).toEqual(['DAMAGED_ARCHIVE']);
  }
});

test.each([['lz4', '\x04\x22\x4d\x18']])('%s is refused by name', (name, magic) => {
  expect(() => read(Buffer.from(`${magic}....`, 'latin1'))).toThrow(`compressed with ${name}`);
});

describe.each(Object.entries(ARCHIVES))('%s', (name, archive) => {
  const all = TEXT.trimEnd();

  test('is read in both directions, and with several streams from a pipe', async () => {
    expect(read(archive, { chunkSize: 100 })).toMatchObject({ lines: NUMBERS, warnings: [] });
    expect([...openLines(fileWith(archive), { backward: true })]).toEqual(NUMBERS.toReversed());
    for (const size of [3, 1 << 20])
      expect(await readPiped(Buffer.concat([archive, archive]), size)).toEqual([TEXT + all, []]);
  });

  test('loses no line on a pipe to junk after it, a wrong ending or a missing one', async () => {
    const changed = Buffer.from(archive);
    changed[changed.length - 2] ^= 1;
    for (const damaged of [Buffer.concat([archive, Buffer.from('junk')]), changed, archive.subarray(0, -1)]) {
      for (const size of [1000, 1 << 20]) expect(await readPiped(damaged, size)).toEqual([all, ['DAMAGED_ARCHIVE']]);
    }
  });

  test('gives what it can when it is cut short', () => {
    const { lines, warnings } = read(Buffer.concat([archive, archive.subarray(0, archive.length >> 1)]));
    expect(lines.length).toBeGreaterThanOrEqual(NUMBERS.length);
    expect((TEXT + TEXT).startsWith(lines.join('\n'))).toBe(true);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining(`${name} archive (it ends early)`),
    ]);
  });

  test('is never misread in silence when a bit is wrong', () => {
    for (const seed of seeds(40)) {
      const random = randomFrom(seed);
      const damaged = Buffer.from(archive);
      damaged[random.int(24, random.pick([100, archive.length - 1]))] ^= 1 << random.int(0, 7);
      const { lines, warnings } = read(damaged, { encoding: 'utf-8' });
      expect(lines.join('\n') === all || warnings.some(({ code }) => code === 'DAMAGED_ARCHIVE'), `seed ${seed}`).toBe(
        true,
      );
    }
  });
});

test('every kind of archive belongs to its series', async () => {
  const { gzip, zstd, xz, bzip2 } = ARCHIVES;
  const { logs } = logsOf({ 'a.log.4.bz2': bzip2, 'a.log.3.xz': xz, 'a.log.2.zst': zstd, 'a.log.1.gz': gzip });
  expect((await logs.files()).map(({ series, compressed }) => [series, compressed])).toEqual(
    Array(4).fill(['a', true]),
  );
});

test('bzip2 gives runs of any length, and every byte', () => {
  const bytes = String.fromCharCode(...range(11, 255));
  const expected = [...range(0, 599).map((length) => 'x'.repeat(length)), 'y'.repeat(3_000_000), bytes];
  const lines = [...openLines(fileWith(fixture('runs.bz2')), { encoding: 'buffer', eol: 'lf', chunkSize: 999 })];
  expect(lines.map((line) => line.toString('latin1')).join('\n') === expected.join('\n')).toBe(true);
});

test("gzip's optional header fields are passed over", () => {
  const header = Buffer.from('\x1f\x8b\x08\x1e\0\0\0\0\0\x03\x02\0\0xname\0comment\0cc', 'latin1');
  expect(read(Buffer.concat([header, gzipSync('a\n').subarray(10)]))).toMatchObject({ lines: ['a'], warnings: [] });
});

/** One line, in a frame that asks for a window of 2 ** `windowLog` bytes. */
const zstdLong = (windowLog) => Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3, 0x11, 0, 0, 0x61, 10]);

test('many archives with the window of zstd --long can be open at once', () => {
  const warnings = [];
  const path = fileWith(Buffer.concat([zstdLong(27), REAL_ZSTD]));
  const readers = range(1, 40).map(() =>
    openLines(path, { onWarning: (warning) => warnings.push(warning) })[Symbol.iterator](),
  );
  expect([readers.map((reader) => reader.next().value), warnings]).toEqual([Array(40).fill('a'), []]);
  for (const reader of readers) reader.return();
});

test('a sound archive with a setting that cannot be read is not called damaged', () => {
  const cwd = folder({ 'a.log.1.xz': fixture('sha256.xz'), 'a.log.2.zst': zstdLong(30), 'a.log': 'b\n' });
  const { stdout, stderr, status } = run(['cat'], { cwd });
  expect([stdout, status]).toEqual(['b\n', 2]);
  expect(stderr).toContain('a.log.1.xz has a SHA-256 check');
  expect(stderr).toContain('a.log.2.zst has a window of over 128 MiB');
});

describe('an archive larger than the memory kept for it is read backward', () => {
  const lines = range(1, 60_000).map((number) => `${number} ${'x'.repeat(90)}`);
  const archive = zstdStored(Buffer.from(lines.join('\n')));
  const expected = lines.toReversed().join();

  test('through a temporary file that is gone afterwards', async () => {
    const path = fileWith(archive);
    expect([...openLines(path, { backward: true })].join() === expected).toBe(true);
    expect((await collect(readLines(path, { backward: true }))).join() === expected).toBe(true);
    expect(openFilesIn(join(tmpdir(), 'get-logs-'))).toEqual([]);
  });

  test('and where there can be none', () => {
    const path = fileWith(archive);
    vi.stubEnv('TMPDIR', '/no/such/folder');
    onTestFinished(() => vi.unstubAllEnvs());
    expect([...openLines(path, { backward: true })].join() === expected).toBe(true);
  });
});
