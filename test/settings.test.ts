import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fromJSONSchema } from 'zod';
import { CLI, onTerminal, run, shell, start } from './support/command';
import { folder, ROOT, seqsIn, until } from './support/files';

const FILE = '.get-logs.json';
const STORED = join(ROOT, 'fixtures/settings/1');
const LOG = [
  { level: 'info', msg: 'health', ms: 5 },
  { level: 'error', msg: 'timeout', ms: 5000 },
  { level: 'info', msg: 'export', ms: 2000 },
]
  .map((fields, index) => `${JSON.stringify({ seq: index + 1, time: `2026-03-10T10:0${index}:00Z`, ...fields })}\n`)
  .join('');

/** The options that run a command in a subfolder of a project with these settings. */
function project(settings, ofUser) {
  const root = folder({
    [FILE]: typeof settings === 'string' ? settings : JSON.stringify({ dir: 'var/log', ...settings }),
    'var/log/app.log': LOG,
    'src/logs/other.log': '{"seq":9}\n',
    ...(ofUser && { 'home/.config/get-logs/config.json': JSON.stringify(ofUser) }),
  });
  const env = { GET_LOGS_NO_CONFIG: '', XDG_CONFIG_HOME: '', HOME: join(root, 'home') };
  return { root, cwd: join(root, 'src'), env };
}

function seqs(words, options) {
  const { stdout, stderr } = run(words.split(' '), options);
  expect(stderr).toBe('');
  return seqsIn(stdout);
}

const presets = {
  slow: { filter: 'ms>1000' },
  quiet: { grep: 'health', 'invert-match': true },
  recent: { duration: '1h' },
  here: { dir: 'src/logs' },
};

test.each([
  ['cat', [1, 2, 3]],
  ['cat logs', [9]],
  ['cat --dir logs', [9]],
  ['cat --no-config', [9]],
  ['cat --preset here', [9]],
  ['--preset slow cat', [2, 3]],
  ['cat --preset slow -l error', [2]],
  ['cat --preset slow -W ms<10', [1]],
  ['cat --preset here --preset quiet', [9]],
  ['cat --preset recent --since 2026-03-10T10:02Z', [3]],
  ['grep --preset quiet', [2, 3]],
  ['grep timeout --preset quiet', [2]],
  ['grep -e timeout --preset quiet', [2]],
  ['grep seq logs --preset quiet', [9]],
])('%s', (words, expected) => {
  expect(seqs(words, project({ presets }))).toEqual(expected);
});

test("flags win over presets, those over the project's file, and that over the user's", () => {
  const options = project({ lines: 2, presets: { all: { lines: 3 } } }, { lines: 1, reverse: true, presets });
  expect(seqs('tail', options)).toEqual([2, 3]);
  expect(seqs('tail --preset all', options)).toEqual([1, 2, 3]);
  expect(seqs('tail --preset all -n 1', options)).toEqual([3]);
  expect(seqs('cat --preset slow', options)).toEqual([3, 2]);
  expect(seqs('cat --cursor-file cursor', options)).toEqual([1, 2, 3]);
  expect(seqs('cat --no-reverse', options)).toEqual([1, 2, 3]);
});

test('only the nearest file is read', () => {
  const options = project({ reverse: true });
  shell(`echo '{"dir":"../var/log"}' > ${FILE}`, options);
  expect(seqs('cat', options)).toEqual([1, 2, 3]);
});

test("an empty list takes back the user's, and ~ is the home folder", () => {
  expect(seqs('cat', project({ dir: '~/../var/log', name: [] }, { name: 'none.log' }))).toEqual([1, 2, 3]);
});

test('GET_LOGS_DIR wins over a file, but not over a preset', () => {
  const options = project({ presets: { app: { dir: 'var/log' } } });
  options.env.GET_LOGS_DIR = 'logs';
  expect([seqs('cat', options), seqs('cat --preset app', options)]).toEqual([[9], [1, 2, 3]]);
});

test('GET_LOGS_NO_CONFIG keeps even a broken file out', () => {
  expect(seqs('cat', { ...project('{'), env: { GET_LOGS_NO_CONFIG: '1' } })).toEqual([9]);
});

test('a setting that does not apply to the command is passed over', () => {
  const options = project({ by: 'level', lines: 1, sort: 'asc', output: 'csv', hide: 'ms', presets });
  for (const command of ['list', 'cat', 'tail', 'errors', 'stats', 'patterns', 'inspect'])
    expect(run([command, '--preset', 'slow'], options), command).toMatchObject({ status: 0, stderr: '' });
});

test('inspect names the files in force', () => {
  const options = project({}, {});
  const files = [join(options.root, 'home/.config/get-logs/config.json'), join(options.root, FILE)];
  expect(JSON.parse(run(['inspect', '-o', 'json'], options).stdout).settings).toEqual(files);
  expect(run(['inspect'], options).stdout).toContain(`Settings\n  ${files.join('\n  ')}\n`);
  expect(run(['inspect', '--no-config'], options).stdout).not.toContain('Settings');
});

test.each([
  [{ hied: ['a'] }, /no setting "hied". Did you mean "hide"\?/],
  [{ timeZone: 'UTC' }, /Did you mean "tz"\?/],
  [{ 'no-pager': true }, /Did you mean "pager"\?/],
  [{ preset: 'a' }, /"preset" cannot be set/],
  [{ presets: { a: { filtre: 'a' } } }, /preset "a" of .*Did you mean "filter"\?/],
  [{ presets: { a: [] } }, /preset "a" of .*must be an object/],
  [{ output: 'jsno' }, /"output" must be one of .*Did you mean "json"\?/],
  [{ jobs: '2' }, /"jobs" must be a whole number; got "2"/],
  [{ jobs: 0 }, /"jobs" must be a whole number from 1 to 64/],
  [{ hide: [1] }, /"hide" must be a string/],
  [{ dir: 'vra/logs' }, /"dir" must be a directory.*Did you mean ".*\/var\/log"\?/],
  [{ tz: 'Mars/Base' }, /Mars\/Base.*"tz" is set in/s],
  [{ encoding: 'klingon' }, /"encoding" is set in/],
  [{ 'line-format': '(' }, /"line-format" is set in/],
  [{ hide: 'a,,b' }, /"hide" is set in/],
  ['{"dir": "a",}', /is not valid JSON/],
  ['[]', /must be an object/],
  ...['level', 'where', 'filter', 'grep', 'since', 'until', 'duration', 'same'].map((key) => [
    { [key]: 'a' },
    /only in a preset/,
  ]),
  ...['pipe-to', 'cursor-file'].flatMap((key) => [
    [{ [key]: 'a' }, /cannot be set in a file/],
    [{ presets: { a: { [key]: 'a' } } }, /cannot be set in a file/],
  ]),
])('%j is refused, with the name of the file', (settings, message) => {
  const options = project(settings);
  const { status, stdout, stderr } = run(['cat'], options);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).toContain(join(options.root, FILE));
});

test.each([
  ['filter', 'a and ('],
  ['where', 'ms>'],
  ['level', 'erorr'],
  ['since', 'noonish'],
  ['duration', 'long'],
  ['grep', '('],
])('a bad %s in a preset is traced to it', (key, value) => {
  const options = project({ presets: { a: { [key]: value } } });
  expect(run(['cat', '--preset', 'a'], options).stderr).toContain(
    `"${key}" is set in the preset "a" of ${join(options.root, FILE)}`,
  );
});

test('an unknown preset gets the nearest name', () => {
  const options = project({ presets });
  expect(run(['cat', '--preset', 'slwo'], options)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`"slwo" in ${join(options.root, FILE)}. Did you mean "slow"?`),
  });
  expect(run(['cat', '--preset', 'constructor'], options).stderr).toContain('There is no preset');
  expect(run(['cat', '--preset', 'slow', '--no-config'], options).status).toBe(2);
});

test('a byte order mark is dropped, and a broken link is reported', () => {
  const options = project('\uFEFF{"dir":"var/log"}');
  expect(seqs('cat', options)).toEqual([1, 2, 3]);
  symlinkSync('gone', join(options.cwd, FILE));
  expect(run(['cat'], options).stderr).toContain(`Cannot read ${join(options.cwd, FILE)}`);
});

test('settings hold in the worker that follows with a regular expression', async () => {
  const running = start([CLI, 'tail', '-f', '--preset', 'a'], project({ presets: { a: { grep: 'timeout|exp+' } } }));
  await until(() => running.stdout.includes('export') || running.stderr);
  expect([seqsIn(running.stdout), running.stderr]).toEqual([[2, 3], '']);
});

test('the command that the browser prints selects the same entries, wherever it is run', () => {
  const options = project({ presets: { a: { filter: 'ms>1000', 'max-count': 1 } } });
  const screen = onTerminal('browse --preset a', { ...options, input: 'q' });
  const [command] = /get-logs cat .*/.exec(screen);
  expect(seqsIn(shell(command, project({ name: 'none.log' })).stdout)).toEqual([2, 3]);
});

test('the stored settings open', () => {
  const env = { GET_LOGS_NO_CONFIG: '', XDG_CONFIG_HOME: join(STORED, 'user') };
  const { stdout } = run(['cat', '--preset', 'incident', '--preset', 'last'], { cwd: join(STORED, 'project'), env });
  const { time, fields } = JSON.parse(stdout);
  expect([time.slice(0, 15), fields.status, fields.err]).toEqual(['2026-03-13T14:3', 503, undefined]);
});

test('the docs list every key', () => {
  const { properties } = JSON.parse(readFileSync(join(ROOT, 'dist/settings.schema.json'), 'utf8'));
  const keys = Object.keys({ ...properties, ...properties.presets.additionalProperties.properties });
  const page = readFileSync(join(ROOT, 'docs/settings.md'), 'utf8');
  expect(keys.filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

test('the JSON Schema takes and refuses what the command does', () => {
  const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
  const schema = fromJSONSchema(readJson(join(ROOT, 'dist/settings.schema.json')));
  const isValid = (settings) => schema.safeParse(settings).success;
  expect(isValid(readJson(join(STORED, 'project', FILE)))).toBe(true);
  const wrong = [{ hied: 'a' }, { since: '1d' }, { output: 'xml' }, { presets: { a: { 'pipe-to': 'a' } } }];
  expect(wrong.filter(isValid)).toEqual([]);
});
