import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { ENV } from './measure.mjs';

const PATIENCE_MS = 180_000;

/** Runs a command on a pseudo-terminal, which util-linux's `script` provides. */
export function onTerminal(command, { columns = 200, rows = 50, env } = {}) {
  const started = performance.now();
  const child = spawn('script', ['-qfec', `stty cols ${columns} rows ${rows}; exec ${command}`, '/dev/null'], {
    env: { ...ENV, TERM: 'xterm-256color', NO_COLOR: '', SHELL: '/bin/sh', ...env },
  });
  const closed = once(child, 'close');
  const pid = () => readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8').trim();
  let written = '';
  let check = () => {};
  child.stdout.setEncoding('utf8').on('data', (text) => {
    written = written.slice(-200_000) + text;
    check();
  });
  return {
    started,
    /** Types keys, and resolves with the seconds until what is written after them passes `isShown`. */
    press(keys, isShown, { from = performance.now(), repeatMs } = {}) {
      if (keys !== '') written = '';
      child.stdin.write(keys);
      return new Promise((resolve, reject) => {
        const fail = () => reject(new Error(`${command}\ndid not answer "${keys}": ${written.slice(-600)}`));
        const timer = setTimeout(fail, PATIENCE_MS);
        const repeat = repeatMs && setInterval(() => child.stdin.write(keys), repeatMs);
        child.once('close', fail);
        check = () => {
          if (!isShown(written)) return;
          clearTimeout(timer);
          clearInterval(repeat);
          child.off('close', fail);
          resolve((performance.now() - from) / 1000);
        };
        check();
      });
    },
    peakMemory: () => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid()}/status`, 'utf8'))[1]),
    cpuSeconds() {
      const [user, system] = readFileSync(`/proc/${pid()}/stat`, 'utf8').split(') ')[1].split(' ').slice(11);
      return (Number(user) + Number(system)) / 100;
    },
    async close() {
      try {
        const running = pid();
        if (running) process.kill(Number(running), 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
      await closed;
    },
  };
}
