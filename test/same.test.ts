import { MOST_VALUES } from '../packages/core/src/query/same-value';
import { onTerminal, run, withoutColours } from './support/command';
import { folder, ndjson, range, START, seqsIn } from './support/files';
import { logsOf } from './support/library';

const MINUTE = 60_000;
const at = (ms, seq, reqId, level = 'info') => ({ time: START + ms, level, msg: 'step', seq, reqId });
const seqsOf = (entries) => entries.map(({ fields }) => fields.seq);
const FILES = {
  'api.log': ndjson(
    at(-10 * MINUTE - 1, 1, 'req-a'),
    at(-10 * MINUTE, 2, 'req-a'),
    at(-5, 3, 'req-b'),
    at(0, 5, 'req-a', 'error'),
    at(12, 6, 'req-a', 'error'),
    at(20, 7, undefined, 'error'),
    at(30, 8, undefined),
    at(10 * MINUTE + 12, 9, 'req-a'),
    at(10 * MINUTE + 13, 10, 'req-a'),
    at(60 * MINUTE, 11, 'req-c'),
    at(60 * MINUTE + 1500, 12, 'req-c', 'error'),
  ),
  'db.log': '2026-03-09T23:59:59.998Z INFO query seq=4 reqId=req-a\n',
};
const story = (...flags) => seqsIn(run([...flags, folder(FILES), '-l', 'error', '--same', 'reqId']).stdout);

test('each match brings the entries of its value within ten minutes, once and in order, from every series', async () => {
  const expected = [2, 4, 5, 6, 7, 9, 11, 12];
  expect(story('cat')).toEqual(expected);
  expect(story('cat', '-r')).toEqual(expected.toReversed());
  const { logs } = logsOf(FILES);
  expect((await logs.stats({ level: 'error', same: 'reqId' })).total).toBe(expected.length);
  expect(run(['cat', '-c', folder(FILES), '-l', 'error', '--same', 'reqId']).stdout).toBe('8\n');
});

test('what comes along may lie outside the window, and counts are of matches', () => {
  expect(story('cat', '--since', '2026-03-10T00:00Z', '--until', '2026-03-10T00:01Z')).toEqual([2, 4, 5, 6, 7, 9]);
  expect(story('cat', '-m', '1')).toEqual([2, 4, 5, 6]);
  expect(story('tail', '-n', '2')).toEqual([7, 11, 12]);
});

test.each([
  ['JSON', (record) => ndjson(record)],
  [
    'text',
    ({ time, level, seq, reqId }) =>
      `${new Date(time).toISOString()} ${level.toUpperCase()} step seq=${seq} reqId=${reqId}\n`,
  ],
])('the prefilters lose nothing in %s, with few values or many', async (_, write) => {
  const records = range(0, 5999).map((seq) => at(seq * 1000, seq, `req-${seq % 400}`, seq % 97 ? 'info' : 'error'));
  const { entries } = logsOf({ 'a.log': records.map(write).join('') });
  for (const most of [300, 6000]) {
    const matches = records.filter(({ level, seq }) => level === 'error' && seq < most);
    const expected = records.filter(({ reqId, time }) =>
      matches.some((match) => match.reqId === reqId && Math.abs(match.time - time) <= 10 * MINUTE),
    );
    const found = await entries({ level: 'error', where: `seq<${most}`, same: 'reqId' });
    expect(seqsIn(found.map(({ raw }) => raw).join('\n'))).toEqual(expected.map(({ seq }) => seq));
  }
});

test('past the limit, matches still come, with a warning', async () => {
  const errors = range(1, MOST_VALUES + 1).map((seq) => ndjson(at(seq, seq, seq, 'error')));
  const last = ndjson(at(MOST_VALUES + 2, -1, 1), at(MOST_VALUES + 2, -2, MOST_VALUES + 1));
  const { entries, warnings } = logsOf({ 'a.log': errors.join('') + last });
  expect(seqsOf(await entries({ level: 'error', same: 'reqId' })).slice(MOST_VALUES)).toEqual([MOST_VALUES + 1, -1]);
  expect(warnings).toMatchObject([{ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('1 later matches') }]);
});

test("a terminal shows the time since the request's previous entry, even if its id is hidden", () => {
  const shown = withoutColours(onTerminal(`cat ${folder(FILES)} -l error --same reqId --hide reqId`));
  expect(shown).toMatch(/ \+2ms step {2}seq=5\n.* \+12ms step {2}seq=6\n/);
  expect(shown).toMatch(/api {9}step {2}seq=11\n.* \+1\.50s step {2}seq=12\n/);
});

test('a wrong path gets the nearest right one', () => {
  expect(run(['cat', folder(FILES), '-l', 'error', '--same', 'reqid']).stderr).toContain('Did you mean "reqId"?');
});

test.each([
  [['tail', '-f'], /cannot be used with --follow/],
  [['tail', '-F'], /when following/],
  [['cat', '--cursor-file', 'c'], /cannot be used with --cursor-file/],
  [['cat', '-C', '1'], /context/],
  [['cat', '-'], /needs files/],
])('%j is refused', (words, reason) => {
  const { status, stderr } = run([...words, '--same', 'reqId'], { cwd: folder(FILES), input: '' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
});

test('the library refuses it when following', async () => {
  await expect(logsOf(FILES).logs.follow({ same: 'reqId' }).next()).rejects.toThrow('when following');
});
