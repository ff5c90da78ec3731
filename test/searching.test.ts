import { run } from './support/command';
import { folder, ndjson, START } from './support/files';

const TIME = new Date(START).toISOString();
const json = (msg, more) => ndjson({ time: TIME, level: 'info', msg, ...more });
const docker = (log) => ndjson({ log, stream: 'stdout', time: TIME });
const on = (content, ...args) => run([...args, 'a.log'], { cwd: folder({ 'a.log': content }) });

describe('a search finds what is shown', () => {
  const RED = '\x1b[31merror\x1b[39m: payment';

  test.each([
    ['quotes in JSON', json('relation "orders" is gone'), 'relation "orders"'],
    ['a backslash in JSON', json('cannot open C:\\temp\\new'), 'C:\\temp\\new'],
    ['a nested value', json('failed', { err: { sql: 'from "orders"' } }), 'from "orders"'],
    ["Python's escapes", '{"level":"info","msg":"Zo\\u00eb \\ud83d\\ude00"}\n', 'Zoë 😀'],
    ["PHP's slashes", '{"level":"info","msg":"GET \\/v1\\/cart"}\n', '/v1/cart'],
    ["JSON inside Docker's JSON", docker(json('relation "orders" is gone')), 'relation "orders"'],
    ['quotes in logfmt', `time=${TIME} level=info msg="relation \\"orders\\" is gone"\n`, 'relation "orders"'],
    ['quotes in CSV', `time,level,message\n${TIME},info,"relation ""orders"" is gone"\n`, 'relation "orders"'],
    ['colours in text', `${TIME} ${RED}\n`, 'error: payment'],
    ['colours in JSON', json(RED), 'error: payment'],
    ["colours inside Docker's JSON", docker(`${TIME} ${RED}\n`), 'error: payment'],
    ['the stored spelling', json('relation "orders" is gone'), 'relation \\"orders\\"'],
  ])('%s', (_, content, text) => {
    expect(on(content, 'grep', '-c', '-F', text).stdout).toBe('1\n');
    expect(on(content, 'grep', '-c', '-v', '-F', text).stdout).toBe('0\n');
    expect(on(content, 'cat', '-c', '-W', JSON.stringify(text)).stdout).toBe('1\n');
  });

  test('a backslash outside quotes is no escape', () => {
    expect(on(`${TIME} INFO saved C:\\temp\n`, 'grep', '-c', 'C:\\temp').stdout).toBe('0\n');
  });

  test('a match is marked in a value that is shown with escapes', () => {
    const content = json('failed', { sql: 'from "orders" o' });
    const { stdout } = on(content, 'grep', '-o', 'pretty', '--color', 'always', '"orders"');
    expect(stdout).toMatch(/m\\"orders\\"\x1b/);
  });
});

describe('patterns', () => {
  test.each([
    [['-e', '(a)\\1', '-e', '(b)\\1'], 'aa\nbb\n'],
    [['-e', '(?<x>a)\\k<x>', '-e', '(?<x>b)\\k<x>'], 'aa\nbb\n'],
    [['-e', '[(]x', '-e', '(b)\\1'], 'bb\n'],
    [['^[[:print:]]$'], 'b\n'],
    [['[[:alpha:]][[:digit:][:punct:]]'], 'n7\n'],
    [['[^[:lower:]]$'], 'n7\n'],
  ])('grep %j', (args, expected) => {
    expect(on('aa\nb\nbb\nn7\n', 'grep', ...args).stdout).toBe(expected);
  });

  test('a condition takes POSIX classes', () => {
    expect(on(json('n7') + json('dig]'), 'cat', '-w', 'message~[[:digit:]]').stdout).toBe(json('n7'));
  });

  test.each([
    [['[[:digits:]]'], 'no class [:digits:]'],
    [['[:digit:]'], 'as in [[:digit:]]'],
    [['-e', '(a)', '-e', 'b\\1'], 'refers to no group'],
  ])('grep %j is refused', (args, cause) => {
    expect(on('a\n', 'grep', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

test.each([
  [['--color', 'never', 'cat']],
  [['--color', 'cat', '-o', 'raw']],
  [['-l', 'info', 'cat']],
  [['-il', 'info', 'grep', 'UP']],
  [['-n', '5', 'tail']],
  [['--tz', 'UTC', '-g', 'cat|up', 'cat']],
])('flags may come before the command: %j', (args) => {
  expect(on(json('up'), ...args).stdout).toBe(json('up'));
});
