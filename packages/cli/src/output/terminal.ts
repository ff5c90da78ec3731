import { builtinModule, NO_TIMES_ADVICE, nameAFew, statStandardStream, type Warning } from '@get-logs/core/internal';
import { withFlagNames } from '../arguments/flags';
import { chooseFormat, type FormatName } from '../arguments/output-formats';
import type { Arguments } from '../arguments/parse';
import { delivers } from '../arguments/request';
import { findPager, PagingSink } from './pager';
import { harmless } from './safe-text';
import { blockingStdout, type Sink, streamSink, writeFully } from './sinks';
import { createStyle, type Style, wantsColour } from './style';

const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const PROGRESS_WIDTH = 20;

/** After any of these warnings, something was not read. */
const LOSSES: Warning['code'][] = [
  'UNREADABLE',
  'UNSUPPORTED_COMPRESSION',
  'UNSUPPORTED_ENCODING',
  'DAMAGED_ARCHIVE',
  'LINE_TOO_LONG',
  'FILE_GONE',
];

export function say(message: string): void {
  try {
    writeFully(2, `get-logs: ${harmless(withFlagNames(message))}\n`);
  } catch {
    // There is nowhere left to report to.
  }
}

/** Standard output and standard error, as one command sees them. */
export class Terminal {
  /** Whether the entries go to a terminal. */
  readonly isTerminal: boolean;
  readonly columns: number;
  readonly style: Style;
  readonly format: FormatName;
  hasLostData = false;
  #sink: Sink;
  readonly #showsProgress = isTerminal(2) && process.env.TERM !== 'dumb';
  #progressDueAt = Date.now() + PROGRESS_AFTER_MS;
  #isProgressShown = false;
  #hasNotedPipe = false;
  /** Messages that wait for the pager to leave the screen. */
  readonly #deferred: string[] = [];
  /** There may be hundreds of these, so they wait to share a line. */
  readonly #untimed: Warning[] = [];

  /** Output that `isEndless` is never paged. A `sink` takes the place of standard output. */
  constructor(args: Arguments, isEndless: boolean, sink?: Sink) {
    this.isTerminal = !delivers(args) && isTerminal(1);
    const screen = this.isTerminal ? process.stdout : undefined;
    this.columns = screen?.columns || Number(process.env.COLUMNS) || (screen ? 80 : 100);
    this.style = createStyle(wantsColour(args.text('color'), this.isTerminal));
    this.format = chooseFormat(args.text('output'), this.isTerminal);
    // The Windows console needs Node's stream for colours and UTF-8.
    this.#sink = sink ?? (isEndless || screen ? streamSink(process.stdout) : blockingStdout);
    const pager = screen && !isEndless && args.isOn('pager') ? findPager() : undefined;
    if (pager) this.#sink = new PagingSink(pager, { rows: screen?.rows || 24, columns: this.columns }, this.#sink, say);
  }

  write(...pieces: string[]): void | Promise<void> {
    if (this.isTerminal) this.#clearProgress();
    return this.#sink.write(...pieces);
  }

  /** Undefined where output must be text, as on a screen. */
  get writeBytes(): Sink['writeBytes'] {
    return this.#sink.writeBytes;
  }

  note(message: string): void {
    this.#clearProgress();
    if (this.#isPaging) this.#deferred.push(message);
    else say(message);
  }

  readonly onWarning = (warning: Warning): void => {
    this.hasLostData ||= LOSSES.includes(warning.code);
    if (warning.code === 'NO_TIMES') this.#untimed.push(warning);
    else this.note(`warning: ${warning.message}`);
  };

  /** For a command that does not read standard input. */
  noteIgnoredPipe(): void {
    if (this.#hasNotedPipe || !statStandardStream(0)?.isFIFO()) return;
    this.#hasNotedPipe = true;
    this.note('Standard input was not read; give - as a path for that.');
  }

  noteUntimedFiles(): void {
    const warnings = this.#untimed.splice(0);
    if (warnings.length === 1) this.note(`warning: ${warnings[0].message}`);
    if (warnings.length <= 1) return;
    const files = nameAFew(warnings.map(({ file }) => file));
    this.note(`warning: No times were found in ${files}, so the window takes or leaves each whole. ${NO_TIMES_ADVICE}`);
  }

  readonly onProgress = (share: number): void => {
    if (!this.#showsProgress || this.#isPaging || Date.now() < this.#progressDueAt) return;
    this.#progressDueAt = Date.now() + PROGRESS_EVERY_MS;
    this.#isProgressShown = true;
    const bar = '━'.repeat(Math.round(share * PROGRESS_WIDTH)).padEnd(PROGRESS_WIDTH, '·');
    writeFully(2, `\rreading ${bar} ${Math.floor(share * 100)}%\x1b[K\r`);
  };

  async close(): Promise<void> {
    this.noteUntimedFiles();
    this.#clearProgress();
    try {
      await this.#sink.end();
    } finally {
      for (const message of this.#deferred) say(message);
    }
  }

  get #isPaging(): boolean {
    return this.#sink instanceof PagingSink && this.#sink.isPaging;
  }

  #clearProgress(): void {
    if (this.#isProgressShown) writeFully(2, '\r\x1b[K');
    this.#isProgressShown = false;
  }
}

// Loading node:tty takes a few milliseconds, which output to a pipe or a file can do without.
function isTerminal(fd: number): boolean {
  const mayBeOne = process.platform === 'win32' || (statStandardStream(fd)?.isCharacterDevice() ?? true);
  return mayBeOne && builtinModule('node:tty').isatty(fd);
}
