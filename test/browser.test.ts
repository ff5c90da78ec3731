import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENV, hasProgram, run, shell } from './support/command';
import { folder, ndjson, numbered, ROOT, START, until, WAIT_MS } from './support/files';
import { openTmux } from './support/tmux.mjs';

const INCIDENT = join(ROOT, 'fixtures/incident');

test('without a terminal, browse is a usage error, and get-logs alone prints a pipe', () => {
  expect(run(['browse', INCIDENT])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('needs a terminal'),
  });
  expect(shell('echo hello | get-logs')).toMatchObject({ status: 0, stdout: 'hello\n' });
});

describe.skipIf(!hasProgram('tmux'))('in tmux', () => {
  function terminalWith(command, { cwd = INCIDENT, env, ...size } = {}) {
    const terminal = openTmux({ cwd, env: { ...ENV, ...env }, ...size });
    onTestFinished(terminal.close);
    terminal.enter(command);
    const shows = (text) =>
      vi.waitFor(() => expect(terminal.screen()).toMatch(text), { timeout: WAIT_MS, interval: 20 });
    const shellPid = terminal.tmux('display', '-p', '#{pane_pid}').trim();
    return {
      ...terminal,
      shows,
      pid() {
        const pid = Number(
          readFileSync(`/proc/${shellPid}/task/${shellPid}/children`, 'utf8').trim().split(' ').at(-1),
        );
        // A signal to 0 would go to the test run's own process group.
        expect(pid, 'the command is running').toBeGreaterThan(1);
        return pid;
      },
      async isRestored() {
        const modes = '#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{wrap_flag}';
        await until(() => terminal.tmux('display', '-p', modes).trim() === '0 1 0 1');
        await shows(/^\$$/m);
        terminal.enter("stty -a | grep -ow -e '-\\?icanon' -e '-\\?echo' | xargs");
        await shows(/^icanon echo$/m);
      },
    };
  }

  test('get-logs alone opens it; it filters, copies, follows a resize, and prints its command', async () => {
    const terminal = terminalWith('get-logs');
    await terminal.shows('2,765 entries · following');
    terminal.press('f');
    terminal.enter('status=503 and series=api');
    await terminal.shows('155 matches');
    terminal.press('y');
    await until(
      () =>
        terminal.tmux('list-buffers').includes('checkout failed') || terminal.tmux('list-buffers').includes('"level'),
    );
    expect(JSON.parse(terminal.tmux('show-buffer')).reqId).toBe('2e5804');
    terminal.tmux('resize-window', '-x', 140, '-y', 45);
    await terminal.shows(/^(?=.{139}$).*155 matches · following$/m);
    terminal.press('q');
    await terminal.shows("get-logs cat -W 'status=503 and series=api'");
    await terminal.isRestored();
  });

  test('get-logs alone shows the help where there are no logs', async () => {
    await terminalWith('get-logs', { cwd: folder(), height: 60 }).shows('get-logs browse');
  });

  test('only changed rows are written, and NO_COLOR leaves out every colour', async () => {
    const written = join(folder(), 'written');
    const terminal = terminalWith('get-logs', { env: { NO_COLOR: '1' } });
    await terminal.shows('2,765 entries');
    expect(terminal.screen('-e')).not.toMatch(/\x1b\[(?:\d+;)*(?:3[0-8]|9\d)m/);
    terminal.tmux('pipe-pane', `cat > ${written}`);
    terminal.press('k');
    await until(() => readdirSync(join(written, '..')).length > 0 && readFileSync(written, 'utf8').includes('entries'));
    expect(readFileSync(written, 'utf8').match(/\d+(?=;1H)/g)).toEqual(['21', '22', '23']);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'C-c'])('%s restores the terminal', async (way) => {
    const terminal = terminalWith('get-logs');
    await terminal.shows('entries');
    if (way.startsWith('SIG')) process.kill(terminal.pid(), way);
    else terminal.press(way);
    await terminal.isRestored();
  });

  test('a crash restores the terminal, and its error can be read', async () => {
    const crash = join(
      folder({ 'crash.cjs': "process.on('SIGUSR2', () => { throw new Error('It crashed'); });" }),
      'crash.cjs',
    );
    const terminal = terminalWith(`"$NODE" -r ${crash} "$CLI"`);
    await terminal.shows('entries');
    process.kill(terminal.pid(), 'SIGUSR2');
    await terminal.shows('Error: It crashed');
    await terminal.isRestored();
  });

  test('Ctrl-Z restores the terminal, and fg brings the browser back', async () => {
    const terminal = terminalWith('get-logs');
    await terminal.shows('entries');
    terminal.press('C-z');
    await terminal.shows('Stopped');
    await terminal.isRestored();
    terminal.tmux('resize-window', '-x', 70, '-y', 16);
    terminal.enter('fg');
    await terminal.shows('2,765 entries · following');
    terminal.press('g');
    await terminal.shows('▌ 2026-03-13 12:00');
  });

  test('Esc stops a regular expression that would never end', async () => {
    const cwd = folder({ 'a.log': numbered(1, 2) + ndjson({ time: START + 3000, msg: `${'a'.repeat(60)}!` }) });
    const terminal = terminalWith('get-logs', { cwd });
    await terminal.shows('3 entries');
    terminal.enter('?(a+)+b');
    await terminal.shows('searching');
    terminal.press('Escape');
    await terminal.shows('Stopped');
    appendFileSync(join(cwd, 'a.log'), numbered(4, 4));
    await terminal.shows(/▌.*seq=4/);
  });

  test('the last line of a pipe needs no line end', async () => {
    await terminalWith("printf 'one\\ntwo' | get-logs browse -").shows(/▌ two\n.*2 entries/s);
  });

  test('a pipe is browsed as it grows, and leaves no file', async () => {
    const cwd = folder({ first: numbered(1, 500) });
    const TMPDIR = folder();
    const terminal = terminalWith('tail -n +1 -f first | get-logs browse -', { cwd, env: { TMPDIR } });
    await terminal.shows(/▌.*seq=500/);
    appendFileSync(join(cwd, 'first'), numbered(501, 501));
    await terminal.shows(/▌.*seq=501/);
    await terminal.shows('501 entries');
    terminal.press('g');
    await terminal.shows(/▌.*seq=1$/m);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });
});
