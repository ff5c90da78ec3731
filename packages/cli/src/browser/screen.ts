// The only part of the browser that touches the terminal.

import { openSync } from 'node:fs';
import type { ReadStream } from 'node:tty';
import { builtinModule } from '@get-logs/core/internal';
import { writeFully } from '../output/sinks';
import type { Frame } from './draw';
import { parseInput } from './input';
import type { BrowserEvent } from './state';

/** The other screen, no wrapping at the margin, the mouse, and marked pastes. */
const ENTER = '\x1b[?1049h\x1b[?7l\x1b[?1000h\x1b[?1006h\x1b[?2004h';
const LEAVE = '\x1b[0m\x1b[?2004l\x1b[?1006l\x1b[?1000l\x1b[?7h\x1b[?25h\x1b[?1049l';
/** After this long, an escape that nothing has followed is the key. */
const ESCAPE_MS = 20;
const ENDING_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

export class Screen {
  readonly #keyboard: ReadStream;
  readonly #onEvent: (event: BrowserEvent) => void;
  #shown: string[] = [];
  #shownCursor: number | undefined;
  #isActive = false;
  #pending: Buffer = Buffer.alloc(0);
  #escapeTimer: NodeJS.Timeout | undefined;

  /** When standard input is the log, keys come from the terminal itself. */
  constructor(onEvent: (event: BrowserEvent) => void) {
    const { isatty, ReadStream } = builtinModule('node:tty');
    this.#keyboard = isatty(0)
      ? process.stdin
      : new ReadStream(openSync(process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty', 'r+'));
    this.#onEvent = onEvent;
    this.#keyboard.on('data', (bytes: Buffer) => this.#read(bytes, false));
    for (const name of ['end', 'error']) this.#keyboard.on(name, () => process.exit(128 + ENDING_SIGNALS.SIGHUP));
    process.stdout.on('resize', () => this.#redraw());
    process.on('exit', () => this.leave());
    process.on('uncaughtExceptionMonitor', () => this.leave());
    for (const [signal, number] of Object.entries(ENDING_SIGNALS)) process.on(signal, () => process.exit(128 + number));
    if (process.platform !== 'win32') process.on('SIGTSTP', this.#stop).on('SIGCONT', () => this.#resume());
    this.#enter();
  }

  static get size(): { width: number; height: number } {
    return { width: Math.max(20, process.stdout.columns || 80), height: Math.max(3, process.stdout.rows || 24) };
  }

  /** Writes only the rows that have changed. */
  show({ rows, cursor }: Frame): void {
    if (!this.#isActive) return;
    const changed = rows
      .map((row, index) => (row === this.#shown[index] ? '' : `\x1b[${index + 1};1H\x1b[0m\x1b[2K${row}`))
      .join('');
    if (changed === '' && cursor === this.#shownCursor) return;
    [this.#shown, this.#shownCursor] = [rows, cursor];
    writeFully(1, `\x1b[?25l${changed}${cursor === undefined ? '' : `\x1b[${rows.length};${cursor + 1}H\x1b[?25h`}`);
  }

  copy(text: string): void {
    writeFully(1, `\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`);
  }

  /** The whole job stops, as it would on Ctrl-Z without raw keys. */
  suspend(): void {
    if (process.platform === 'win32') return;
    this.leave();
    process.kill(0, 'SIGTSTP');
  }

  leave(): void {
    if (!this.#isActive) return;
    this.#isActive = false;
    try {
      writeFully(1, LEAVE);
      this.#keyboard.setRawMode(false);
    } catch {
      // The terminal has gone.
    }
  }

  #enter(): void {
    this.#keyboard.setRawMode(true);
    this.#isActive = true;
    writeFully(1, ENTER);
  }

  /** Without a listener the signal stops the process, until it is continued. */
  readonly #stop = (): void => {
    this.leave();
    process.off('SIGTSTP', this.#stop);
    process.kill(process.pid, 'SIGTSTP');
    process.on('SIGTSTP', this.#stop);
    this.#resume();
  };

  #resume(): void {
    this.leave();
    this.#enter();
    this.#redraw();
    // A stopped process is not told of a resize.
    process.kill(process.pid, 'SIGWINCH');
  }

  #redraw(): void {
    this.#shown = [];
    this.#onEvent({ kind: 'resize', ...Screen.size });
  }

  #read(bytes: Buffer, isFinal: boolean): void {
    clearTimeout(this.#escapeTimer);
    const { inputs, rest } = parseInput(Buffer.concat([this.#pending, bytes]), isFinal);
    this.#pending = rest;
    if (rest.length > 0 && !isFinal) this.#escapeTimer = setTimeout(() => this.#read(Buffer.alloc(0), true), ESCAPE_MS);
    for (const input of inputs) {
      if (input.kind === 'key' && input.key === 'ctrl-l') this.#redraw();
      else this.#onEvent(input.kind === 'key' ? { ...input, now: Date.now() } : input);
    }
  }
}
