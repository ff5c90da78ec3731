import { quoteForShell } from './shell-quoting';

function onWindows(SHELL) {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.stubEnv('SHELL', SHELL);
  onTestFinished(() => {
    platform.mockRestore();
    vi.unstubAllEnvs();
  });
}

test.each([
  ['C:\\logs\\app.log', 'C:\\logs\\app.log'],
  ['', '""'],
  ['status>=500', '"status>=500"'],
  ['time,msg', '"time,msg"'],
  ["it's 100%", `"it's 100%"`],
  ['C:\\my logs\\', '"C:\\my logs\\\\"'],
  ['msg="a & b"', '"msg=""a & b"""'],
  ['a\\"b', '"a\\\\""b"'],
  ['app-%DATE%.log', '"app-"%"DATE"%".log"'],
])('for cmd.exe, %s is %s', (word, quoted) => {
  onWindows(undefined);
  expect(quoteForShell(word)).toBe(quoted);
});

test('no control character reaches a Windows console', () => {
  onWindows(undefined);
  expect(quoteForShell('a\x07\nb')).not.toMatch(/[\0-\x1f]/);
});

test('Git Bash gets POSIX quotes', () => {
  onWindows('/usr/bin/bash');
  expect(quoteForShell('C:\\logs')).toBe("'C:\\logs'");
});
