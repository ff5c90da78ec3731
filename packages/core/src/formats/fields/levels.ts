import { stripColours } from '../../text';

export type Level = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';

/** From the mildest to the worst. */
export const LEVELS: readonly Level[] = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];

const SPELLINGS: Record<Level, string> = {
  trace: 'trace trc trac trce silly finest finer vrb',
  debug: 'debug dbg dbug debg debu verbose fine config',
  info: 'info inf information informational notice noti ntc note http success',
  warn: 'warn warning wrn warnung avertissement advertencia',
  error: 'error err eror erro errr severe schwerwiegend fail dpanic',
  fatal: 'fatal ftl fata fatl crit crt critical alert alrt emerg emer emrg emergency panic pani pnc',
};

const BY_WORD = new Map<string, Level>();
for (const level of LEVELS) {
  for (const word of SPELLINGS[level].split(' ')) BY_WORD.set(word, level).set(word.toUpperCase(), level);
}
// Serilog's Verbose is its mildest level, while winston's verbose is above debug.
BY_WORD.set('Verbose', 'trace');
const BY_LETTER: Record<string, Level> = {
  t: 'trace',
  v: 'trace',
  d: 'debug',
  i: 'info',
  w: 'warn',
  e: 'error',
  f: 'fatal',
};
const SYMBOLS: [Level, string][] = [
  ['debug', '⚙🐛🐞'],
  ['info', 'ℹⓘ✔✓√✅'],
  ['warn', '⚠‼'],
  ['error', '✖✘✗⨯×❌⛔🚨'],
  ['fatal', '💀☠'],
];
const BY_SYMBOL = new Map(
  SYMBOLS.flatMap(([level, symbols]) => [...symbols].map((symbol) => [symbol, level] as const)),
);
const FACILITY_THEN_LEVEL =
  /^(?:kern|user|mail|daemon|auth|authpriv|syslog|lpr|news|uucp|cron|ftp|local[0-7])\.(emerg|panic|alert|crit|err|error|warn|warning|notice|info|debug)$/;
const CUT_NAMES = 'TRACE VERBOSE DEBUG WARNING SEVERE FATAL CRITICAL'.split(' ');
const BY_SYSLOG_SEVERITY: Level[] = ['fatal', 'fatal', 'fatal', 'error', 'warn', 'info', 'info', 'debug'];

/** Where each level from `debug` up starts, on each logger's scale. */
const SCALES: [from: number, thresholds: number[]][] = [
  [5000, [10_000, 20_000, 30_000, 40_000, 50_000]], // log4js, Logback
  [100, [100, 200, 300, 400, 500]], // Monolog
  [8, [20, 30, 40, 50, 60]], // pino, bunyan
];

export function rankOf(level: Level | null): number {
  return level === null ? -1 : LEVELS.indexOf(level);
}

/** `debug1` is PostgreSQL's, `trace3` Apache's, and `INFO+2` slog's. */
export function levelOfWord(word: string): Level | null {
  const exact = BY_WORD.get(word);
  if (exact) return exact;
  const lowered = word.toLowerCase();
  const mayEndInDigit = word.charCodeAt(word.length - 1) <= 57;
  return BY_WORD.get(mayEndInDigit ? lowered.replace(/(?<=debug|trace)\d$|[+-]\d+$/, '') : lowered) ?? null;
}

/** The marks of consola, signale and their like, with or without the selector that makes them emoji. */
export function levelOfSymbol(word: string): Level | null {
  return word.charCodeAt(0) > 127 ? (BY_SYMBOL.get(word.replace(/[\ufe0e\ufe0f]$/, '')) ?? null) : null;
}

/** The levels of npm's output and of its debug log, some of which are cut short. */
export function levelOfNpmWord(word: string): Level | null {
  if (word === 'verb' || word === 'timing') return 'debug';
  if (word === 'sill') return 'trace';
  return /^(?:silly|verbose|info|http|notice|warn|error)$/.test(word) ? levelOfWord(word) : null;
}

/** syslog's `daemon.err`. */
export function levelOfSelector(word: string): Level | null {
  const name = FACILITY_THEN_LEVEL.exec(word)?.[1];
  return name === undefined ? null : levelOfWord(name);
}

/** `WAR` or `FAT`, which are levels only where nothing else could stand. */
export function levelOfCutWord(word: string): Level | null {
  const name = word.length >= 3 ? CUT_NAMES.find((whole) => whole.startsWith(word)) : undefined;
  return name === undefined ? null : levelOfWord(name);
}

/** The level that a record's field stands for. */
export function levelOfValue(value: unknown): Level | null {
  if (typeof value === 'number') return levelOfNumber(value);
  if (typeof value === 'object' && value !== null && 'levelStr' in value) return levelOfValue(value.levelStr);
  if (typeof value !== 'string') return null;
  const exact = BY_WORD.get(value);
  if (exact) return exact;
  const word = stripColours(value).trim();
  if (/^\d+$/.test(word)) return levelOfNumber(Number(word));
  if (word.length === 1) return BY_LETTER[word.toLowerCase()] ?? levelOfSymbol(word);
  // NestJS, PostgreSQL and consola call their ordinary level so. In text it is an everyday word.
  if (word.toLowerCase() === 'log') return 'info';
  return levelOfWord(word) ?? levelOfSelector(word) ?? levelOfCutWord(word) ?? levelOfSymbol(word);
}

function levelOfNumber(value: number): Level | null {
  const thresholds = SCALES.find(([from]) => value >= from)?.[1];
  if (!thresholds) return BY_SYSLOG_SEVERITY[value] ?? null;
  return LEVELS[thresholds.findLastIndex((threshold) => value >= threshold) + 1];
}

const PADDED_LEVEL = /^ (?:INFO|WARN|ERROR|FATAL) /;
/** Next.js sets its marks one space in, and its requests likewise. */
const NEXT_LINE = /^ (?:[\u2713\u2a2f\u26a0\u25cb]\ufe0f?|[A-Z]{3,7} \/\S* \d{3} in) /;

/** A level that is aligned to the right, one of consola's badges, or a line of Next.js. Its space is no indentation. */
export function startsWithPaddedLevel(line: string): boolean {
  return line.charCodeAt(1) > 64 && (PADDED_LEVEL.test(line) || NEXT_LINE.test(line));
}
