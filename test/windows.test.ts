// What Windows does differently, simulated. scripts/check-windows.mjs runs the real Node for Windows.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { onTerminal, run } from './support/command';
import { fileWith, folder, numbered, range, seqsIn } from './support/files';

const preloading = (code) => ({ NODE_OPTIONS: `--require ${fileWith(code, 'preload.cjs')}` });

// Node's own spawn asks for the platform too, and would look for cmd.exe.
const AS_WINDOWS = `
  Object.defineProperty(process, 'platform', { value: 'win32' });
  process.env.comspec = '/bin/sh';`;

const FAILING_FSTAT = `
  const fs = require('node:fs');
  const { fstatSync } = fs;
  fs.fstatSync = (fd, options) => {
    if (fd <= 2) throw Object.assign(new Error('EISDIR: illegal operation on a directory, fstat'), { code: 'EISDIR' });
    return fstatSync(fd, options);
  };`;

describe('a backslash in --name', () => {
  const files = { 'api/app.log': numbered(1, 2), 'a[1].log': numbered(3, 4), 'a1.log': numbered(5, 6) };
  const onWindows = (...args) => run(args, { cwd: folder(files), env: preloading(AS_WINDOWS) });

  test.each(['api\\app.log', 'api\\*.log', '.\\api\\app.log', '**\\app.log'])('parts folders: %s', (name) => {
    expect(seqsIn(onWindows('cat', '--name', name).stdout)).toEqual([1, 2]);
  });

  test.each(['..\\app.log', '\\app.log'])('cannot leave the directory: %s', (name) => {
    expect(onWindows('cat', '--name', name).stderr).toContain('stays inside the logs directory');
  });

  test('is not needed to find the series of a file with brackets in its name', () => {
    expect(seqsIn(onWindows('cat', 'a[1].log', '--cursor-file', 'cursor').stdout)).toEqual([3, 4]);
  });

  test('is an escape elsewhere', () => {
    expect(seqsIn(run(['cat', '--name', 'a\\[1\\].log'], { cwd: folder(files) }).stdout)).toEqual([3, 4]);
  });
});

test('a pager is found by the extensions in PATHEXT', () => {
  const bin = folder({ 'viewer.EXE': '', shell: '#!/bin/sh\necho "$2 got $(wc -l)"' });
  chmodSync(join(bin, 'shell'), 0o755);
  const env = {
    ...preloading(`${AS_WINDOWS} process.env.comspec = '${bin}/shell';`),
    PATH: `${bin}:${process.env.PATH}`,
    PAGER: 'viewer',
  };
  const cwd = folder({ 'a.log': numbered(1, 100) });
  expect(onTerminal('cat', { cwd, env })).toBe('viewer got 100\n');
  expect(seqsIn(onTerminal('cat', { cwd, env: { ...env, PATHEXT: '.COM' } }))).toHaveLength(100);
});

describe('when fstat fails on the standard streams', () => {
  test.each(['', 'list', 'cat', 'tail', 'grep m', 'stats', 'patterns', 'inspect', 'cat -', 'tail -', 'stats -'])(
    'get-logs %s does as usual',
    (words) => {
      const options = { cwd: folder({ 'a.log': numbered(1, 3) }), input: numbered(4, 6) };
      const args = words.split(' ').filter(Boolean);
      const { status, stdout, stderr } = run(args, options);
      expect(run(args, { ...options, env: preloading(FAILING_FSTAT) })).toMatchObject({ status, stdout, stderr });
    },
  );

  test('a terminal is still known', () => {
    const screen = onTerminal('cat', { cwd: folder({ 'a.log': numbered(1, 3) }), env: preloading(FAILING_FSTAT) });
    expect(screen).toContain('\x1b[');
    expect(seqsIn(screen.replace(/\x1b\[[\d;]*m/g, ''))).toEqual(range(1, 3));
  });
});
