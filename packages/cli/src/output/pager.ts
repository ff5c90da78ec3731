import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripColours } from '@get-logs/core/internal';
import { type Sink, streamSink } from './sinks';

/** A slow search shows what it has in the pager, rather than wait for a screenful. */
const LONGEST_HOLD_MS = 1000;

/** The user's pager, or less; undefined if it is turned off or not installed. */
export function findPager(): string | undefined {
  const command = (process.env.PAGER ?? 'less').trim();
  const [program] = command.split(/\s/);
  const folders = program.includes('/') ? [''] : (process.env.PATH ?? '').split(delimiter);
  const isInstalled = /["'=$]/.test(program) || folders.some((folder) => existsSync(join(folder, program)));
  return command !== '' && command !== 'cat' && isInstalled ? command : undefined;
}

/** Holds output back until it is longer than the screen, and then gives it to a pager. */
export class PagingSink implements Sink {
  readonly #command: string;
  readonly #screen: { rows: number; columns: number };
  readonly #terminal: Sink;
  #held = '';
  #timer: NodeJS.Timeout | undefined;
  #pager: (Sink & { exited: Promise<unknown> }) | undefined;

  constructor(command: string, screen: { rows: number; columns: number }, terminal: Sink) {
    this.#command = command;
    this.#screen = screen;
    this.#terminal = terminal;
  }

  get isPaging(): boolean {
    return this.#pager !== undefined;
  }

  async write(...pieces: string[]): Promise<void> {
    if (this.#pager) return this.#pager.write(...pieces);
    this.#held += pieces.join('');
    const { rows, columns } = this.#screen;
    const lines = stripColours(this.#held).split('\n', rows + 1);
    if (lines.reduce((used, line) => used + Math.max(1, Math.ceil(line.length / columns)), 0) > rows)
      return this.#startPager();
    this.#timer ??= setTimeout(() => this.#startPager().catch(() => {}), LONGEST_HOLD_MS);
  }

  async end(): Promise<void> {
    clearTimeout(this.#timer);
    if (!this.#pager) return this.#terminal.write(this.#held);
    this.#pager.end();
    await this.#pager.exited;
  }

  async #startPager(): Promise<void> {
    clearTimeout(this.#timer);
    const { spawn } = process.getBuiltinModule('node:child_process');
    const child = spawn(this.#command, {
      shell: true,
      stdio: ['pipe', 'inherit', 'inherit'],
      env: { LESS: 'FRX', ...process.env },
    });
    // Ctrl-C is the pager's to handle; leaving before it would wreck the terminal.
    process.on('SIGINT', () => {});
    const exited = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
    this.#pager = { write: streamSink(child.stdin).write, end: () => void child.stdin.end(), exited };
    await this.#pager.write(this.#held);
  }
}
