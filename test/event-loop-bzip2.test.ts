// A block of bzip2 is too much for one turn of the event loop. Steps are counted, and no time is measured.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createBunzip2 } from '../packages/core/src/bytes/bzip2/bunzip2';
import { GetLogs } from '../packages/core/src/index';
import { TimeSlicer } from '../packages/core/src/time-slicer';
import { collect, folder, ROOT, range } from './support/files';

const linked = vi.hoisted(() => ({ inTurn: 0, inAll: 0 }));

vi.mock('../packages/core/src/bytes/bzip2/block-writer', async (original) => {
  const actual = await original();
  return {
    ...actual,
    *linkCells(cells) {
      for (const pause of actual.linkCells(cells)) {
        linked.inTurn++;
        linked.inAll++;
        yield pause;
      }
    },
  };
});

const BLOCK = readFileSync(join(ROOT, 'fixtures/archives/one-to-20000.bz2'));
const TEXT = `${range(1, 20_000).join('\n')}\n`;

test('the decoder pauses before the first byte of a block, though it has all of its input', () => {
  const decoder = createBunzip2();
  const { consumed, ...progress } = decoder.step(BLOCK, Buffer.alloc(100));
  expect(progress).toEqual({ produced: 0, isBusy: true });
  expect(consumed).toBeLessThan(BLOCK.length / 2);
});

test('no call decodes a whole block in one turn', async () => {
  const due = vi.spyOn(TimeSlicer.prototype, 'due', 'get').mockReturnValue(true);
  const dir = folder({ 'app.log': TEXT.repeat(4) });
  const logs = new GetLogs({ logsDir: dir });
  const [{ cursor: after }] = await logs.tail(2);
  writeFileSync(join(dir, 'app.log.1.bz2'), Buffer.concat(Array(4).fill(BLOCK)));
  rmSync(join(dir, 'app.log'));

  let most = 0;
  let timer = null;
  const endTurn = () => {
    most = Math.max(most, linked.inTurn);
    linked.inTurn = 0;
    timer = setImmediate(endTurn);
  };
  linked.inTurn = 0;
  endTurn();
  onTestFinished(() => {
    clearImmediate(timer);
    due.mockRestore();
  });
  const textsOf = (entries) => entries.map(({ raw }) => raw);
  expect(textsOf(await logs.tail(1))).toEqual(['20000']);
  expect(textsOf(await collect(logs.entries({ after })))).toEqual(['20000']);
  expect((await logs.stats()).total).toBe(80_000);
  expect(linked.inAll).toBeGreaterThan(20);
  expect(Math.max(most, linked.inTurn)).toBe(1);
});
