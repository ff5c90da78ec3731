import { type ErrorCode, GetLogsError, unreadable } from './errors';

/** Why reading went on with less than it should have had, or on a guess. These codes are stable. */
export type WarningCode =
  | ErrorCode
  | 'DAMAGED_ARCHIVE'
  | 'FILE_GONE'
  | 'LINES_GONE'
  | 'LINES_REPEATED'
  | 'CURSOR_FILE_GONE'
  | 'ENCODING_FALLBACK'
  | 'UNFINISHED_LINE'
  | 'NO_TIMES'
  | 'OUT_OF_ORDER'
  | 'NO_LEVELS'
  | 'NO_FIELD'
  | 'UNRECOGNISED_LINES'
  | 'AMBIGUOUS_DATE'
  | 'COLUMNS_DIFFER'
  | 'MIXED_UNITS'
  | 'MESSAGE_LEFT_OUT'
  | 'NOT_A_LOG';

export interface Warning {
  code: WarningCode;
  message: string;
  /** The file or directory that the warning is about. */
  file: string;
}

export type Warn = (warning: Warning) => void;

const MOST_REMEMBERED = 100_000;

/** These tell of an event, which is new each time, and not of the state of a file. */
const EVENTS: WarningCode[] = ['LINES_GONE', 'LINES_REPEATED'];
/** These tell of lines that were skipped in one stretch of a file. */
const SKIPS: WarningCode[] = ['DAMAGED_ARCHIVE', 'LINE_TOO_LONG', 'UNREADABLE'];

const seenBy = new WeakMap<Warn, Set<string>>();

/** Passes on each event, and each other cause once for a file. */
export function warnOnce(onWarning: Warn = emitProcessWarning): Warn {
  const seen = new Set<string>();
  const warn: Warn = (warning) => {
    // One file can leave both the order of its dates and its zone open.
    const key = warning.code === 'AMBIGUOUS_DATE' ? warning.message : `${warning.code} ${warning.file}`;
    if (seen.has(key) && !EVENTS.includes(warning.code)) return;
    if (seen.size >= MOST_REMEMBERED) seen.clear();
    seen.add(key);
    onWarning(warning);
  };
  seenBy.set(warn, seen);
  return warn;
}

/** For a reader that has got past whatever it skipped in a file, so that the next skip there is told too. */
export function forgetSkips(warn: Warn, file: string): void {
  for (const code of SKIPS) seenBy.get(warn)?.delete(`${code} ${file}`);
}

/** Turns the failure of one file into a warning, so that the other files are still read. */
export function warnUnreadable(warn: Warn, file: string, cause: unknown): void {
  const { code, message } = unreadable(file, cause);
  warn({ code, message, file });
}

/** The same, where the failure could also be a predicate's or a limit's, which must end the call. */
export function warnIfUnreadable(warn: Warn, file: string, error: unknown): void {
  if (!(error instanceof GetLogsError) || error.file === undefined) throw error;
  warnUnreadable(warn, file, error);
}

export function ignoreWarnings(): void {}

function emitProcessWarning({ code, message }: Warning): void {
  process.emitWarning(message, { type: 'GetLogsWarning', code });
}
