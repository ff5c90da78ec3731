import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, hasProgram, onTerminal, run, shell, withoutColours } from './support/command';
import { folder, ndjson, numbered, ROOT, range, START, seqsIn } from './support/files';

const FIXTURES = join(ROOT, 'fixtures/logs');
const TWO_SERIES = {
  'a.log.1.gz': gzipSync(numbered(1, 2)),
  'a.log': numbered(4, 4) + numbered(6, 6, { level: 'error' }),
  'b.log': numbered(3, 3) + numbered(5, 5),
};

describe('selection and filters', () => {
  test.each([
    ['cat', [1, 2, 3, 4, 5, 6]],
    ['cat -r -m2', [6, 5]],
    ['cat b.log a.log', [3, 5, 4, 6]],
    ['cat b.log a.log --merge', [3, 4, 5, 6]],
    ['cat --name b.log --name *.gz', [1, 2, 3, 5]],
    ['cat --limit 1', [4, 6]],
    ['cat -lerror -B1', [5, 6]],
    ['cat --since 2026-03-10T09:00:03 --until 2026-03-10T00:00:05Z --tz Asia/Tokyo', [3, 4]],
    ['cat -w seq>2 -w seq!=5', [3, 4, 6]],
    ['grep -iv SEQ.:[1-4]', [5, 6]],
    ['grep -F :1} . -A 1', [1, 2]],
    ['grep seq.:[[:digit:]]}$ b.log', [3, 5]],
    ['tail -n 3', [4, 5, 6]],
    ['tail -5 --name a.log', [1, 2, 4, 6]],
    ['tail -n0', []],
    ['-d . tail -n 1', [6]],
  ])('%s', (words, expected) => {
    const { stdout, stderr, status } = run(words.split(' '), { cwd: folder(TWO_SERIES) });
    expect([seqsIn(stdout), stderr, status]).toEqual([expected, '', 0]);
  });

  test('the directory is --dir, else GET_LOGS_DIR, else ./logs, else the current one', () => {
    const cwd = folder({ 'flag/a.log': 'flag', 'env/a.log': 'env', 'logs/a.log': 'logs', 'a.log': 'here' });
    const env = { GET_LOGS_DIR: 'env' };
    const outputs = [
      run(['cat', '-d', 'flag'], { cwd, env }),
      run(['cat'], { cwd, env }),
      run(['cat'], { cwd, input: 'unread' }),
      run(['cat'], { cwd: join(cwd, 'env') }),
    ];
    expect(outputs.map(({ stdout }) => stdout)).toEqual(['flag\n', 'env\n', 'logs\n', 'env\n']);
  });

  test('list prints paths, the newest first', () => {
    const dir = folder(TWO_SERIES);
    expect(run(['list', dir]).stdout).toBe(
      ['a.log', 'b.log', 'a.log.1.gz'].map((name) => `${join(dir, name)}\n`).join(''),
    );
    expect(JSON.parse(run(['list', dir, '--sort', 'ASC', '-o', 'json']).stdout.split('\n')[0])).toMatchObject({
      series: 'a',
      compressed: true,
    });
  });

  test('a file that is named is read whatever it holds', () => {
    const content = '\x01a\x02'.repeat(20);
    expect(run(['cat', 'core.bin'], { cwd: folder({ 'core.bin': content }) }).stdout).toBe(`${content}\n`);
  });

  test('a pattern may be "true", or start with a dash', () => {
    const cwd = folder({ 'a.log': 'true\n-x\n' });
    expect([
      run(['grep', '-i', 'true'], { cwd }).stdout,
      run(['grep', '--', '-x'], { cwd }).stdout,
      run(['cat', '-g', '-x'], { cwd }).stdout,
    ]).toEqual(['true\n', '-x\n', '-x\n']);
  });
});

describe('pipes', () => {
  test.each(['-n', '-b'])('%s numbers files and standard input as cat does', (flag) => {
    const cwd = folder({
      one: 'a\n\n\nb\n',
      two: '2026-03-10 10:00:00 ERROR x\n\n  at y\n\n',
      three: ndjson({ a: 1 }).concat('\n \n'),
    });
    const output = (program) => shell(`printf 'in\\n\\n' | ${program} ${flag} one - two three`, { cwd }).stdout;
    expect(output('get-logs cat')).toBe(output('cat'));
  });

  test('standard input may be compressed, slow or a process substitution', () => {
    const cwd = folder({ 'a.gz': gzipSync(numbered(1, 30_000)) });
    expect(seqsIn(shell('cat a.gz | get-logs tail -n 2 -', { cwd }).stdout)).toEqual([29_999, 30_000]);
    expect(shell(`get-logs cat -c -w 'seq>10' <(head -c 50 a.gz; sleep 0.1; tail -c +51 a.gz)`, { cwd }).stdout).toBe(
      '29990\n',
    );
    expect(shell('get-logs cat -r - < a.gz', { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('can only be read forward'),
    });
  });

  test('openLines reads a slow, non-blocking standard input', () => {
    const program = `process.stdin; console.log([...require(${JSON.stringify(ROOT)}).openLines(0)].join())`;
    expect(shell(`(echo a; sleep 0.3; printf b) | "$NODE" -e "$PROGRAM"`, { env: { PROGRAM: program } }).stdout).toBe(
      'a,b\n',
    );
  });

  test('a search that finds nothing says that the pipe was not read', () => {
    const { status, stderr } = shell('echo piped | get-logs grep piped', { cwd: folder(TWO_SERIES) });
    expect([status, stderr]).toEqual([1, 'get-logs: Standard input was not read; give - as a path for that.\n']);
  });

  test('a reader that leaves early ends the command, quietly', () => {
    const { stdout, stderr } = shell(
      `yes line | get-logs cat - | head -1; echo "\${PIPESTATUS[1]}"; get-logs cat . | head -1; echo "\${PIPESTATUS[0]}"`,
      { cwd: folder({ 'a.log': 'line\n'.repeat(1e6) }) },
    );
    expect([stdout, stderr]).toEqual(['line\n0\nline\n0\n', '']);
  });

  test('output redirected into the directory is not read back', () => {
    const cwd = folder({ 'a.log': 'a\n', 'all.log': 'old\n' });
    shell('get-logs cat >> all.log', { cwd });
    expect(readFileSync(join(cwd, 'all.log'), 'utf8')).toBe('old\na\n');
  });
});

describe('output', () => {
  const entry = {
    time: START,
    level: 'error',
    msg: '=cmd|"x"',
    req: { url: '/a b' },
    n: -1,
    stack: 'Error: x\n  at y',
  };
  const output = (...words) => run(['cat', ...words], { cwd: folder({ 'a.log': ndjson(entry) }) }).stdout;

  test('json has exactly the documented keys', () => {
    const { time, level, msg, ...fields } = entry;
    expect(JSON.parse(output('-o', 'json'))).toEqual({
      time: '2026-03-10T00:00:00.000Z',
      level,
      message: msg,
      fields,
      file: expect.stringMatching(/^\/.*a\.log$/),
      offset: 0,
    });
  });

  test('fields are picked for each form, and a CSV cell is no formula', () => {
    expect(output('-o', 'json', '--fields', 'req.url,nope')).toBe('{"req.url":"/a b","nope":null}\n');
    expect(output('-o', 'csv', '--fields', 'message,n')).toBe('message,n\n"\'=cmd|""x""",-1\n');
    expect(output('--fields', 'level,stack')).toBe('error\tError: x\\n  at y\n');
    expect(output('-o', 'csv')).toMatch(/^time,level,message,fields,file,offset\n2026-03-10T00:00:00.000Z,error,/);
  });

  test('pretty aligns, flattens, and puts stacks on their own lines', () => {
    expect(output('-o', 'pretty', '--tz', 'Asia/Tokyo')).toBe(
      '2026-03-10 09:00:00.000 ERROR =cmd|"x"  req.url="/a b" n=-1\n    Error: x\n      at y\n',
    );
  });

  test('colour follows the flag and the environment, and marks matches', () => {
    const pretty = (env, ...words) => run(['grep', 'timed', FIXTURES, '-m1', '-o', 'pretty', ...words], { env }).stdout;
    expect(pretty({ FORCE_COLOR: '1' })).toContain('\x1b[7mtimed\x1b[27m');
    expect(pretty({ NO_COLOR: '1' }, '--color')).toContain('\x1b[31mERROR');
    expect(pretty({ FORCE_COLOR: '1' }, '--no-color')).not.toContain('\x1b');
  });

  test('stats as JSON has the documented shape', () => {
    expect(
      JSON.parse(run(['stats', folder(TWO_SERIES), '--by', 'series', '--interval', '1h', '-o', 'json']).stdout),
    ).toEqual({
      total: 6,
      levels: { info: 5, error: 1 },
      groups: [
        { key: 'a', count: 4 },
        { key: 'b', count: 2 },
      ],
      buckets: [{ start: '2026-03-10T00:00:00.000Z', count: 6 }],
    });
  });

  test('help has examples, and completion knows commands and flags', () => {
    expect(run(['--help']).stdout).toMatch(/get-logs stats.*Examples:/s);
    expect(run(['tail', '-h']).stdout).toMatch(/-f, --follow.*Examples:/s);
    expect(run(['--version']).stdout).toBe(`${JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version}\n`);
    const complete = (...words) =>
      shell(
        `source <(get-logs completion); COMP_WORDS=(get-logs ${words.join(' ')}); COMP_CWORD=${words.length}; _get-logs_yargs_completions; echo "\${COMPREPLY[@]}"`,
        { env: { SHELL: '/bin/bash' } },
      ).stdout;
    expect([complete('ta'), complete('stats', '--inte')]).toEqual(['tail\n', '--interval\n']);
  });
});

describe.skipIf(process.platform !== 'linux' || !hasProgram('script'))('on a terminal', () => {
  test('output is pretty and coloured, names the series, and obeys NO_COLOR', () => {
    const cwd = folder(TWO_SERIES);
    expect(withoutColours(onTerminal('tail -n 1', { cwd }))).toBe('2026-03-10 00:00:06.000 ERROR a m  seq=6\n');
    expect(onTerminal('tail -n 1', { cwd })).toContain('\x1b[31mERROR');
    expect(onTerminal('list', { cwd, env: { NO_COLOR: '1' } })).toMatch(
      /^series +date +size +file\na +- +\d+ B +a\.log\n/,
    );
  });

  test.each(['pretty', 'raw', 'json', 'csv'])('control sequences in a log are harmless in %s output', (format) => {
    const cwd = folder({
      'a.log': `\x1b]0;title\x07\x1b[2J\u009b1m\n${ndjson({ msg: '\x1b[2J', '\x1b[H': '\u202e' })}`,
    });
    const screen = onTerminal(`cat -o ${format}`, { cwd, env: { NO_COLOR: '1' } });
    expect(screen).toContain('title');
    expect(screen).not.toMatch(/[\x1b\x07\x9b\u202e]/);
  });

  test.each([40, 160])('stats fills %i columns, and no more', (columns) => {
    const widths = withoutColours(onTerminal(`stats --no-pager --by service ${FIXTURES}`, { columns }))
      .split('\n')
      .map((line) => line.length);
    expect(Math.max(...widths)).toBeGreaterThan(columns - 4);
    expect(Math.max(...widths)).toBeLessThanOrEqual(columns);
  });

  test('only output longer than the screen goes to the pager', () => {
    const options = { cwd: folder({ 'a.log': numbered(1, 100) }), env: { PAGER: 'wc -l' } };
    expect(onTerminal('cat', options)).toBe('100\n');
    expect(seqsIn(onTerminal('tail', options))).toHaveLength(10);
    expect(seqsIn(onTerminal('cat --no-pager', options))).toHaveLength(100);
    expect(seqsIn(onTerminal('cat', { ...options, env: { PAGER: 'no-such-pager' } }))).toHaveLength(100);
  });
});

describe('exit codes and messages', () => {
  test.each([
    ['list --limit ten', 2, '--limit must be a whole number; got "ten"'],
    ['cat --limit 0', 2, '--limit must be'],
    ['cat --since 2023-13-01', 2, '--since must be'],
    ['cat --duration 3m', 2, '3min or 3mo'],
    ['cat -l loud', 2, '--level must be one of'],
    ['cat -w =5', 2, '--where must be'],
    ['grep (', 2, '--grep must be a regular expression'],
    ['grep', 2, 'needs a pattern'],
    ['cat -o xml', 2, '--output (-o) must be one of'],
    ['cat --tz Mars', 2, '--tz must be'],
    ['cat --since', 2, '--since needs a value'],
    ['cat --nope', 2, 'no option --nope'],
    ['cat --follow', 2, 'only for tail'],
    ['stats --interval soon', 2, '--interval must be'],
    ['dog', 2, 'no command "dog"'],
    ['cat --dir nowhere', 2, '--dir must be a directory'],
    ['cat missing.log', 2, 'missing.log: no such file'],
    ['tail --name error-<date>.log', 1, 'holds a.log, a.log.1.gz, b.log'],
    ['list --until 2001-01-01', 1, 'fall in the time window'],
    ['grep nothing', 1, ''],
    ['cat -w stauts=500', 0, 'No entry has a field "stauts"'],
    ['cat -l fatal', 0, 'No entry has level fatal or worse'],
    ['tail -l info --level-key nope', 0, 'No entry has a level'],
    ['cat --until 2001-01-01', 0, 'No entries fall in the time window'],
  ])('%s', (words, status, message) => {
    const result = run(words.split(' '), { cwd: folder(TWO_SERIES) });
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/\n\s+at /);
  });

  test('a damaged archive or a long line gives 2, after everything readable', () => {
    const cwd = folder({
      'a.log.2.gz': gzipSync(numbered(1, 2)).subarray(0, -3),
      'a.log.1.lz4': Buffer.from('04224d18', 'hex'),
      'a.log': `${numbered(3, 3)}${'x'.repeat(999)}\n${numbered(4, 4)}`,
    });
    const { stdout, stderr, status } = run(['cat', '--max-line-length', '500'], { cwd });
    expect([seqsIn(stdout), status]).toEqual([[1, 2, 3, 4], 2]);
    for (const cause of ['compressed with lz4', 'a.log.2.gz is a damaged gzip', 'a.log, line 2'])
      expect(stderr).toContain(cause);
  });

  test('half a surrogate pair becomes U+FFFD in JSON, and all else stays', () => {
    const cwd = folder({ 'a.log': String.raw`{"msg":"hi \ud83d","k\uDC00":["\\ud83d","\\\udfff","\ud83d\ude00"]}` });
    const json = (...args) => JSON.parse(run([...args, '-o', 'json'], { cwd }).stdout);
    const { message, fields } = json('cat');
    expect([message, fields['k\ufffd']]).toEqual(['hi \ufffd', ['\\ud83d', '\\\ufffd', '😀']]);
    expect(json('cat', '--fields', 'msg')).toEqual({ msg: 'hi \ufffd' });
    expect(json('stats', '--by', 'msg').groups[0].key).toBe('hi \ufffd');
    expect(run(['cat', '-o', 'csv'], { cwd }).stdout).toContain('""k\ufffd""');
  });

  test('piped gzip with junk after it loses no line', () => {
    const { stdout, stderr } = run(['cat', '-'], { input: Buffer.concat([gzipSync('a\nb\n'), Buffer.from('junk')]) });
    expect([stdout, stderr]).toEqual(['a\nb\n', expect.stringContaining('bytes that are not gzip')]);
  });

  test('an unreadable file or folder is a warning', () => {
    const cwd = folder({ 'logs/a.log': 'a\n', 'logs/b.log': 'b\n', 'logs/private/c.log': 'c\n' });
    cpSync(join(ROOT, 'dist'), join(cwd, 'dist'), { recursive: true });
    for (const [name, mode] of [
      ['.', 0o755],
      ['logs/b.log', 0],
      ['logs/private', 0],
    ])
      chmodSync(join(cwd, name), mode);
    const user = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
    const { stdout, stderr, status } = shell('"$NODE" dist/cli.cjs cat --recursive', { cwd, ...user });
    chmodSync(join(cwd, 'logs/private'), 0o755);
    expect([stdout, status, stderr.match(/permission denied/g).length]).toEqual(['a\n', 2, 2]);
  });

  test.skipIf(process.platform !== 'linux')(
    'a full disk under the output is named, and the cursor is not moved',
    () => {
      const { stdout, stderr } = shell('get-logs cat --cursor-file .cursor > /dev/full; echo $?; ls -A', {
        cwd: folder({ 'a.log': 'a\n' }),
      });
      expect([stdout, stderr]).toEqual(['2\na.log\n', 'get-logs: Cannot write the output: no space left on device.\n']);
    },
  );
});

describe('limits', () => {
  test('hundreds of series merge under a limit of 64 descriptors, in both directions', () => {
    const name = (index) =>
      `s${[...index.toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join('')}.log`;
    const text = (index) =>
      range(0, 99)
        .map((round) => numbered(round * 300 + index, round * 300 + index))
        .join('');
    const cwd = folder(
      Object.fromEntries(
        range(1, 300).map((index) => [name(index), index % 3 === 0 ? gzipSync(text(index)) : text(index)]),
      ),
    );
    const { stdout, stderr } = shell('ulimit -n 64; get-logs cat; get-logs cat -r', { cwd });
    expect(stderr).toBe('');
    expect(seqsIn(stdout).join()).toBe([...range(1, 30_000), ...range(1, 30_000).reverse()].join());
  });

  test('a small archive that expands to a gigabyte streams through a small heap', () => {
    const member = gzipSync(`${'x'.repeat(999)}\n`.repeat(10_000));
    const cwd = folder({ 'a.log.gz': Buffer.concat([...range(1, 100).map(() => member), gzipSync('needle\n')]) });
    expect(run(['grep', 'needle'], { cwd, env: { NODE_OPTIONS: '--max-old-space-size=32' } })).toMatchObject({
      stdout: 'needle\n',
      status: 0,
    });
  });

  test('without WebAssembly the answers are the same', () => {
    const cwd = folder({ 'a.log': numbered(1, 5000) });
    const words = `${CLI} stats -w 'seq>7' --by level -o json`;
    expect(shell(`"$NODE" --no-expose-wasm ${words}`, { cwd }).stdout).toBe(shell(`"$NODE" ${words}`, { cwd }).stdout);
    expect(JSON.parse(shell(`"$NODE" ${words}`, { cwd }).stdout).total).toBe(4993);
  });

  test('a reader that is dropped has its file closed by the collector', () => {
    const program = `
      const { GetLogs, openLines, readLines } = require(${JSON.stringify(ROOT)});
      const count = () => require('child_process').execSync('ls -l /proc/' + process.pid + '/fd').toString().split('.log').length - 1;
      (async () => {
        await (async () => {
          (await new GetLogs({ logsDir: '.' }).get({ since: '2020-01-01' })).read();
          openLines('a-2026-03-10.log').next();
          await readLines('a-2026-03-10.log').next();
        })();
        console.log(count());
        while (count() > 0) await new Promise((resolve) => setTimeout(resolve, 5, gc()));
      })();`;
    const cwd = folder({ 'a-2026-03-10.log': numbered(1, 5000) });
    expect(
      shell('"$NODE" --expose-gc -e "$PROGRAM"', { cwd, env: { PROGRAM: program }, timeout: 60_000 }),
    ).toMatchObject({ stdout: '3\n', status: 0 });
  });
});
