import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { constants, deflateRawSync, gunzipSync, gzipSync } from 'node:zlib';
import { answersTo } from '../../../../test/support/browsing';
import { fileWith, folder, ndjson, openFilesIn, range, START } from '../../../../test/support/files';
import { randomFrom, seeds } from '../../../../test/support/random';
import { WHOLE_VIEW } from '../browsing/index';
import { openLines } from '../index';
import { AccessPoints, SPAN } from './access-points';
import { openContent } from './content';
import { RawInflater } from './raw-inflater';
import { SharedCache } from './shared-cache';
import { blocking, memorySource, readRange } from './source';
import { createCacheMemory, useCacheMemory } from './thread-caches';

function logOf(seed, count = 60_000) {
  const random = randomFrom(seed);
  const words = range(1, 500).map((number) => (number * 2654435761).toString(36));
  const entryOf = (seq) => ({
    time: START + seq * 1000,
    seq,
    msg: range(1, 7)
      .map(() => random.pick(words))
      .join(' '),
  });
  return Buffer.from(
    range(1, count)
      .map((seq) => ndjson(entryOf(seq)))
      .join(''),
  );
}

const inMembers = (bytes, length, optionsOf = () => ({})) =>
  Buffer.concat(
    range(0, Math.floor(bytes.length / length)).flatMap((index) => [
      gzipSync(bytes.subarray(index * length, (index + 1) * length), optionsOf(index)),
    ]),
  );

const PACKINGS = {
  'one member': (bytes) => gzipSync(bytes),
  'short blocks': (bytes) => gzipSync(bytes, { memLevel: 2 }),
  'stored blocks': (bytes) => gzipSync(bytes, { level: 0 }),
  'fixed codes': (bytes) => gzipSync(bytes, { strategy: constants.Z_FIXED }),
  'small members': (bytes) => inMembers(bytes, 60_000),
  'members of every kind': (bytes) => inMembers(bytes, SPAN + 70_000, (index) => ({ level: [0, 6, 1][index % 3] })),
};

function open(archive, points, rewinds) {
  const stored = memorySource(archive);
  const seen = { bytes: 0, warnings: [] };
  const read = (target, position) => {
    const count = stored.read(target, position);
    seen.bytes += count;
    return count;
  };
  const warn = ({ code }) => seen.warnings.push(code);
  return { ...blocking(openContent({ ...stored, read }, 'a.gz', warn, rewinds, false, () => points)), seen };
}

const pointsIn = (size) => new AccessPoints(new SharedCache(new ArrayBuffer(size)), 'a.gz');

function expectJumpsToAgree(source, plain, random) {
  for (const _ of range(1, 25)) {
    const start = random.pick(range(0, 1000)) * Math.ceil(plain.length / 990);
    expect(blocking(readRange(source, start, start + 300_000)).equals(plain.subarray(start, start + 300_000))).toBe(
      true,
    );
  }
  expect(source.size()).toBe(plain.length);
}

describe.each(seeds(1))('access points (seed %i)', (seed) => {
  const plain = logOf(seed);

  test.each(Object.keys(PACKINGS))('give the bytes of plain decompression: %s', (packing) => {
    const archive = PACKINGS[packing](plain);
    const points = pointsIn(SPAN);
    open(archive, points, false).source.size();
    for (const rewinds of [false, true]) {
      const { source, seen } = open(archive, points, rewinds);
      expect(source.size()).toBe(plain.length);
      expect(seen.bytes).toBeLessThan(archive.length / 3);
      expectJumpsToAgree(source, gunzipSync(archive), randomFrom(seed));
      expect(seen.warnings).toEqual([]);
      source.close();
    }
  });

  test('may be dropped', () => {
    const points = pointsIn(SPAN / 8);
    for (const rewinds of [false, true]) {
      const { source } = open(gzipSync(plain), points, rewinds);
      expectJumpsToAgree(source, plain, randomFrom(seed));
      source.close();
    }
  });

  test('do not hide a wrong checksum', () => {
    const archive = gzipSync(plain);
    archive[archive.length - 6] ^= 1;
    const points = pointsIn(SPAN);
    for (const _ of range(1, 2)) {
      const { source, seen } = open(archive, points, false);
      expect(source.size()).toBe(plain.length);
      expect(seen.warnings).toEqual(['DAMAGED_ARCHIVE']);
    }
  });

  test('spare a backward read its temporary file', () => {
    const lines = [];
    for (const line of openLines(fileWith(gzipSync(plain)), { backward: true }))
      if (lines.push(line) % 10_000 === 0) expect(openFilesIn(join(tmpdir(), `get-logs-${process.pid}-`))).toEqual([]);
    expect(`${lines.reverse().join('\n')}\n` === plain.toString()).toBe(true);
  });

  test('take a jump to its entry, also once the archive has been written anew', async () => {
    const dir = folder();
    useCacheMemory(createCacheMemory());
    onTestFinished(() => useCacheMemory(undefined));
    for (const content of [plain, logOf(seed + 1)]) {
      writeFileSync(join(dir, 'app.log.1.gz'), gzipSync(content, { level: 1 }));
      const lines = content.toString().split('\n');
      for (const seq of [30_000, 59_990, 2, 45_678, 11_111]) {
        const job = { kind: 'open', at: { time: START + seq * 1000 }, count: 1, view: WHOLE_VIEW };
        const raws = (await answersTo(dir, job)).flatMap(({ entries = [] }) => entries.map(({ raw }) => raw));
        expect(raws).toEqual([lines[seq - 1], lines[seq - 2]]);
      }
    }
  });
});

test.each(range(0, 7))('inflation can start %i bits before a byte', (bits) => {
  const text = Buffer.from('one line, and one line more');
  const data = deflateRawSync(text, { dictionary: text });
  const number = BigInt(`0x${Buffer.from(data).reverse().toString('hex')}`) << BigInt(8 - bits);
  const shifted = Buffer.from(number.toString(16).padStart(2 * data.length + 2, '0'), 'hex').reverse();
  const inflater = new RawInflater({ window: text, bits, lastByte: shifted[0] });
  const output = Buffer.alloc(100);
  expect(output.subarray(0, inflater.inflate(shifted.subarray(1), output).produced)).toEqual(text);
  inflater.close();
});
