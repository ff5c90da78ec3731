import { existsSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { builtinModule, stripColours } from '@get-logs/core/internal';
import { Failure, OutputClosed } from '../failure';
import { type Sink, streamSink } from './sinks';

/** A slow search shows what it has in the pager, rather than wait for a screenful. */
const LONGEST_HOLD_MS = 1000;

/** This much output is kept, to be printed after all if the pager fails. */
const LONGEST_KEPT = 4 * 1024 * 1024;

/** The user's pager, or less; undefined if it is turned off or not installed. */
export function findPager(): string | undefined {
  const command = (process.env.PAGER ?? 'less').trim();
  const [program] = command.split(/\s/);
  // Only the shell can tell what a word with quotes or variables names.
  const mayRun = /["'=$%]/.test(program) || isInstalled(program);
  return command !== '' && command !== 'cat' && mayRun ? command : undefined;
}

function isInstalled(program: string): boolean {
  const { PATH = '', PATHEXT = '.COM;.EXE;.BAT;.CMD' } = process.env;
  const folders = basename(program) === program ? PATH.split(delimiter) : [''];
  const extensions = process.platform === 'win32' ? ['', ...PATHEXT.split(';')] : [''];
  return folders.some((folder) => extensions.some((extension) => existsSync(join(folder, program + extension))));
}

interface Pager extends Sink {
  /** Says how it failed, if it did. */
  exited: Promise<string | undefined>;
}

/** Holds output back until it is longer than the screen, and then gives it to a pager. */
export class PagingSink implements Sink {
  readonly #command: string;
  readonly #screen: { rows: number; columns: number };
  readonly #terminal: Sink;
  readonly #say: (message: string) => void;
  /** All output so far, until there is too much of it. */
  #kept: string | undefined = '';
  #timer: NodeJS.Timeout | undefined;
  #pager: Pager | undefined;
  #hasFailed = false;

  constructor(
    command: string,
    screen: { rows: number; columns: number },
    terminal: Sink,
    say: (message: string) => void,
  ) {
    this.#command = command;
    this.#screen = screen;
    this.#terminal = terminal;
    this.#say = say;
  }

  get isPaging(): boolean {
    return this.#pager !== undefined;
  }

  async write(...pieces: string[]): Promise<void> {
    if (this.#hasFailed) return this.#terminal.write(...pieces);
    let text = pieces.join('');
    if (this.#kept !== undefined) this.#kept = this.#kept.length > LONGEST_KEPT ? undefined : this.#kept + text;
    if (!this.#pager) {
      text = this.#kept as string;
      if (this.#fitsScreen(text)) {
        // If the pager fails, the next write or the end finds that out.
        this.#timer ??= setTimeout(
          () => Promise.resolve(this.#startPager().write(this.#kept as string)).catch(() => {}),
          LONGEST_HOLD_MS,
        );
        return;
      }
    }
    const pager = this.#pager ?? this.#startPager();
    try {
      await pager.write(text);
    } catch (error) {
      if (error instanceof OutputClosed) await this.#leave(pager);
      if (!this.#hasFailed) throw error;
    }
  }

  async end(): Promise<void> {
    clearTimeout(this.#timer);
    if (this.#pager) await this.#leave(this.#pager);
    else if (!this.#hasFailed) await this.#terminal.write(this.#kept as string);
  }

  #fitsScreen(text: string): boolean {
    const { rows, columns } = this.#screen;
    const lines = stripColours(text).split('\n', rows + 1);
    return lines.reduce((used, line) => used + Math.max(1, Math.ceil(line.length / columns)), 0) <= rows;
  }

  #startPager(): Pager {
    clearTimeout(this.#timer);
    const child = builtinModule('node:child_process').spawn(this.#command, {
      shell: true,
      stdio: ['pipe', 'inherit', 'inherit'],
      env: { LESS: 'FRX', ...process.env },
    });
    // Ctrl-C is the pager's to handle; leaving before it would wreck the terminal.
    let wasInterrupted = false;
    process.on('SIGINT', () => {
      wasInterrupted = true;
    });
    const exited = new Promise<string | undefined>((resolve) => {
      child.on('error', ({ message }) => resolve(message));
      child.on('close', (code, signal) =>
        resolve(code === 0 || wasInterrupted ? undefined : (signal ?? `exit code ${code}`)),
      );
    });
    this.#pager = { write: streamSink(child.stdin).write, end: () => void child.stdin.end(), exited };
    return this.#pager;
  }

  /** Waits for the pager to end. What a failed one has shown is unknown, so all of the output is printed. */
  async #leave(pager: Pager): Promise<void> {
    pager.end();
    const failure = await pager.exited;
    if (failure === undefined) return;
    this.#pager = undefined;
    this.#hasFailed = true;
    const message = `The pager "${this.#command}" failed (${failure})`;
    if (this.#kept === undefined) throw new Failure(`${message}. Set PAGER to another, or use --no-pager.`);
    this.#say(`warning: ${message}, so the output follows without it.`);
    await this.#terminal.write(this.#kept);
  }
}
