// Leaving out files and fields, and logs in another zone.
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { resolveSettings } from '../packages/core/src/options/settings';
import { LogQuery } from '../packages/core/src/query/log-query';
import { run } from './support/command';
import { folder, ndjson, numbered, range, START, seqsIn } from './support/files';
import { logsOf } from './support/library';

describe('exclude', () => {
  const FILES = {
    'app-2026-03-10.log': numbered(1, 1),
    'debug.log': numbered(4, 4),
    'debug.log.1.gz': gzipSync(numbered(3, 3)),
    'debug-2026-03-10.log': numbered(2, 2),
    'old/debug.log': numbered(5, 5),
  };

  test('leaves out files and their rotated forms, in every folder and call', async () => {
    const { logs } = logsOf(FILES);
    const exclude = 'debug.log';
    expect((await logs.files({ exclude, recursive: true })).map(({ path }) => basename(path))).toEqual([
      'app-2026-03-10.log',
    ]);
    expect((await logs.list({ exclude, since: '2026-03-10' })).map((path) => basename(path))).toEqual([
      'app-2026-03-10.log',
    ]);
    const { leftOut } = await logs.inspect({ exclude });
    expect(leftOut.filter(({ reason }) => reason === 'excluded by name')).toHaveLength(3);
    await expect(logs.files({ exclude: '../x' })).rejects.toThrow('`exclude`');
  });

  test('may be repeated, and applies to named files', () => {
    const cwd = folder(FILES);
    expect(seqsIn(run(['cat', '--exclude', '*.gz', '--exclude', 'app*'], { cwd }).stdout)).toEqual([2, 4]);
    expect(seqsIn(run(['cat', 'debug.log', 'old/debug.log', '--exclude', 'old/*'], { cwd }).stdout)).toEqual([4]);
    expect(run(['cat', 'debug.log', '--exclude', 'debug*'], { cwd }).stderr).toContain('--exclude debug*');
  });
});

describe('--hide', () => {
  const record = { time: START, level: 'info', msg: 'hi', pid: 7, req: { url: '/a', headers: { token: 'secret' } } };
  const cat = (...flags) => run(['cat', folder({ 'a.log': ndjson(record, record) }), ...flags]).stdout;

  test.each(['pretty', 'json', 'csv'])('leaves fields out of %s', (format) => {
    const text = cat('-o', format, '--hide', 'pid,*.headers');
    expect(text).toContain('url');
    expect(text).not.toMatch(/secret|pid[="]/);
  });

  test('leaves raw, --fields and ids alone', () => {
    const ids = (...flags) => cat('-o', 'json', '--with-id', ...flags).match(/"id":"\w+"/g);
    expect(cat('--hide', 'pid')).toBe(ndjson(record, record));
    expect(cat('--hide', 'pid', '-o', 'csv', '--fields', 'pid')).toBe(cat('-o', 'csv', '--fields', 'pid'));
    expect(ids('--hide', 'pid')).toEqual([...ids()]);
  });
});

describe('logTimeZone', () => {
  const FILES = { 'a-2026-03-10.log': '2026-03-10 08:00:00 INFO early\n2026-03-10 10:00:00 INFO late\n' };
  const ZONES = { timeZone: 'UTC', logTimeZone: 'Asia/Tokyo' };

  test('is that of the logs, while windows and output keep theirs', async () => {
    const flags = ['--tz', 'UTC', '--log-tz', 'Asia/Tokyo', '--since', '2026-03-10', '-o', 'pretty'];
    expect(run(['cat', folder(FILES), ...flags]).stdout).toBe('2026-03-10 01:00:00.000 INFO  late\n');
    const { logs } = logsOf(FILES, ZONES);
    expect((await logs.files())[0].date).toEqual(new Date('2026-03-09T15:00Z'));
    expect(await logs.list({ since: '2026-03-10T16:00' })).toEqual([]);
    expect(run(['cat', folder(FILES), '--log-tz', 'Mars/Olympus']).stderr).toContain('--log-tz');
  });

  test('both zones reach worker threads', async () => {
    const text = ['08', '10'].flatMap((hour) => range(1, 3000).map(() => `2026-03-10 ${hour}:00:00 INFO x\n`)).join('');
    const places = { paths: [folder({ 'a.log': text })], merges: true, widensFiles: false };
    const tuning = { startsWorkersAtOnce: true, taskSize: 8192 };
    const { buckets } = await new LogQuery(places, resolveSettings(ZONES), { interval: '1d', jobs: 2 }, tuning).stats();
    expect(buckets).toMatchObject([
      { start: new Date('2026-03-09T00:00Z'), count: 3000 },
      { start: new Date('2026-03-10T00:00Z'), count: 3000 },
    ]);
  });
});
