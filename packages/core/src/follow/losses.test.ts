import { appendFileSync, writeFileSync } from 'node:fs';
import { folder, numbered } from '../../../../test/support/files';
import { following } from '../../../../test/support/follower';

test('each truncation of a file is a warning', async () => {
  const { at, settle, warnings } = following(folder({ 'a.log': numbered(1, 2) }));
  await settle();
  for (const seq of [10, 20, 30]) {
    writeFileSync(at('a.log'), numbered(seq, seq + 1));
    await settle();
  }
  expect(warnings).toEqual(['LINES_GONE', 'LINES_GONE', 'LINES_GONE']);
});

test('a line that is too long is a warning, also after an earlier one', async () => {
  const { at, settle, warnings } = following(folder({ 'a.log': numbered(1, 2) }), { maxLineLength: 1000 });
  await settle();
  for (const seq of [3, 4]) {
    appendFileSync(at('a.log'), `${'x'.repeat(2000)}\n${numbered(seq, seq)}`);
    expect(await settle()).toHaveLength(1);
  }
  expect(warnings).toEqual(['LINE_TOO_LONG', 'LINE_TOO_LONG']);
});
