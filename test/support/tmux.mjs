import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A shell in a real terminal, on a tmux server of its own. In it, `get-logs` runs `$CLI` with `$NODE`. */
export function openTmux({ width = 100, height = 24, cwd, env }) {
  const home = mkdtempSync(join(tmpdir(), 'get-logs-tmux-'));
  const tmux = (...words) =>
    execFileSync('tmux', ['-u', '-S', join(home, 'socket'), '-f', '/dev/null', ...words], {
      encoding: 'utf8',
      cwd,
      env: { ...env, LC_ALL: 'C.UTF-8', PATH: `${home}:${env.PATH}`, HISTFILE: '' },
    });
  writeFileSync(join(home, 'get-logs'), '#!/bin/sh\nexec "$NODE" "$CLI" "$@"\n', { mode: 0o755 });
  const settings = 'set -g status off ; set -g set-clipboard on ;'.split(' ');
  tmux(...settings, 'new', '-d', '-x', width, '-y', height, 'env', 'PS1=$ ', 'bash', '--norc');
  return {
    tmux,
    press: (...keys) => tmux('send-keys', ...keys),
    enter: (text) => tmux('send-keys', '-l', `${text}\r`),
    screen: (...flags) => tmux('capture-pane', '-p', ...flags),
    close() {
      tmux('kill-server');
      rmSync(home, { recursive: true });
    },
  };
}
