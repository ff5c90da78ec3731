// rotating-file-stream and log4js compress the live file itself, and then delete it. Here that happens between any two calls.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { inject, withStepsAtCalls } from './histories/injector';
import { realFs } from './histories/spies';
import { folder, numbered, range, START, seqsIn } from './support/files';
import { following } from './support/follower';
import { randomFrom, seeds } from './support/random';

vi.mock('node:fs', async () => (await import('./histories/spies')).withSpies());

const FILES = 3;
const LINES_PER_WRITE = 10;
const WRITES_PER_FILE = 2;
const ARCHIVE = '20260310-0000-01-app.log.gz';
const GZIP_HEADER_LENGTH = 10;

/** Yields after each system call. Where lines share a time, a file's first bytes do not tell it from another. */
function* writeAndRotate(dir, linesPerTime) {
  const live = join(dir, 'app.log');
  const lineOf = (seq) => {
    const time = new Date(START + Math.floor((seq - 1) / linesPerTime));
    return `${JSON.stringify({ time, level: 'info', seq, msg: 'x'.repeat(60) })}\n`;
  };
  for (let file = 1, seq = 0; ; file++) {
    yield realFs.writeFileSync(live, '');
    for (let write = 0; write < WRITES_PER_FILE; write++)
      yield realFs.appendFileSync(
        live,
        range(seq + 1, (seq += LINES_PER_WRITE))
          .map(lineOf)
          .join(''),
      );
    if (file === FILES) return;
    const archive = join(dir, `20260310-0000-0${file}-app.log.gz`);
    const packed = gzipSync(realFs.readFileSync(live));
    // The name is tried out first.
    yield realFs.writeFileSync(archive, '');
    yield realFs.rmSync(archive);
    yield realFs.writeFileSync(archive, '');
    for (const [start, end] of [[0, GZIP_HEADER_LENGTH], [GZIP_HEADER_LENGTH, -8], [-8]])
      yield realFs.appendFileSync(archive, packed.subarray(start, end));
    yield realFs.rmSync(live);
  }
}

/** What was delivered in all, once the follower has come to rest. */
async function finish({ follower, settle, warnings }, earlier) {
  const lines = [...earlier, ...(await settle())];
  follower.close();
  return { seqs: seqsIn(lines.join('\n')), warnings };
}

test.each([1, LINES_PER_WRITE])('with %i lines to a time, each is followed once and in order', async (linesPerTime) => {
  for (const seed of seeds(40)) {
    const random = randomFrom(seed);
    const dir = folder();
    const session = following(dir);
    const writer = writeAndRotate(dir, linesPerTime);
    const [share, longestBurst] = [random.pick([0.02, 0.08, 0.3]), random.pick([1, 3, 8])];
    let isDone = false;
    const injection = inject(dir, () => {
      if (random.chance(share))
        for (let steps = random.int(1, longestBurst); steps > 0; steps--) isDone = writer.next().done;
    });
    const lines = [];
    while (!isDone) lines.push(...(await session.poll(random.chance(0.5))));
    injection.restore();
    const seqs = range(1, FILES * WRITES_PER_FILE * LINES_PER_WRITE);
    expect(await finish(session, lines), `seed ${seed}`).toEqual({ seqs, warnings: [] });
  }
});

test('an archive that is listed empty, deleted and made again repeats nothing', async () => {
  const text = numbered(1, 20);
  for (let deletedAt = 0, hasMore = true; hasMore; deletedAt++) {
    hasMore = false;
    for (let madeAt = deletedAt + 1; ; madeAt++) {
      const dir = folder();
      const archive = join(dir, ARCHIVE);
      const session = following(dir);
      realFs.writeFileSync(join(dir, 'app.log'), text);
      const first = await session.settle();
      realFs.writeFileSync(archive, '');
      const { result, wasInTime } = await withStepsAtCalls(
        dir,
        [
          [deletedAt, () => realFs.rmSync(archive)],
          [madeAt, () => realFs.writeFileSync(archive, gzipSync(text))],
        ],
        session.poll,
      );
      realFs.rmSync(join(dir, 'app.log'));
      const seen = await finish(session, [...first, ...result]);
      expect(seen, `calls ${deletedAt} and ${madeAt}`).toEqual({ seqs: range(1, 20), warnings: [] });
      if (!wasInTime) break;
      hasMore = true;
    }
  }
});

test.each([0, GZIP_HEADER_LENGTH])('an archive of %i bytes is read once it has been filled', async (length) => {
  const packed = gzipSync(numbered(1, 20));
  for (let moment = 0, hasMore = true; hasMore; moment++) {
    const dir = folder();
    const archive = join(dir, ARCHIVE);
    const session = following(dir);
    const first = await session.settle();
    realFs.writeFileSync(archive, packed.subarray(0, length));
    const fill = () => realFs.appendFileSync(archive, packed.subarray(length));
    const { result, wasInTime } = await withStepsAtCalls(dir, [[moment, fill]], session.poll);
    hasMore = wasInTime;
    const seen = await finish(session, [...first, ...result]);
    expect(seen, `call ${moment}`).toEqual({ seqs: range(1, 20), warnings: [] });
  }
});
