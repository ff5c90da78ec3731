import { stripColours } from '../text';

export type Level = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';

/** From the mildest to the worst. */
export const LEVELS: readonly Level[] = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];

const SPELLINGS: Record<Level, string> = {
  trace: 'trace trc silly finest finer vrb',
  debug: 'debug dbg dbug debu verbose fine config',
  info: 'info inf information informational notice note http success',
  warn: 'warn warning wrn',
  error: 'error err eror erro severe fail dpanic',
  fatal: 'fatal ftl fata crit critical alert emerg emergency panic',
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
  return BY_WORD.get(word) ?? BY_WORD.get(word.toLowerCase().replace(/(?<=debug|trace)\d$|[+-]\d+$/, '')) ?? null;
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
  return word.length === 1 ? (BY_LETTER[word.toLowerCase()] ?? null) : levelOfWord(word);
}

function levelOfNumber(value: number): Level | null {
  const thresholds = SCALES.find(([from]) => value >= from)?.[1];
  if (!thresholds) return BY_SYSLOG_SEVERITY[value] ?? null;
  return LEVELS[thresholds.findLastIndex((threshold) => value >= threshold) + 1];
}
