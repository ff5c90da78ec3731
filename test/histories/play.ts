// Plays a history against one way of reading, and compares what was read with what was written.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inject } from './injector';
import { type Change, createSeries, type Line, labelsIn, type Series, type Style } from './model';
import type { Reader, Way } from './readers';
import { realFs as fs } from './spies';

/** Some changes, then one run. Steps that neither precede nor interrupt the run are left for the next round. */
export interface Round {
  changes: Change[];
  /** How many steps precede the run. Default: all. */
  ahead?: number;
  /** From file-system call `at` of the run, `burst` steps come before every `gap`th call. */
  during?: { at: number; gap: number; burst: number };
  most?: number;
}

export interface History {
  styles: Style[];
  errorsOnly: boolean;
  rounds: Round[];
}

const MOST_FINAL_RUNS = 30;
const ADVICE = ['NO_TIMES', 'NO_LEVELS', 'NO_FIELD', 'UNRECOGNISED_LINES', 'AMBIGUOUS_DATE'];

/** Throws, with an account of every step, if a line is missing, out of order, or repeated without a warning. */
export async function play(way: Way, history: History, quirks: string[] = []) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'get-logs-test-')));
  const styles = way.isPaged ? history.styles.slice(0, 1) : history.styles;
  const errorsOnly = history.errorsOnly && !way.isPaged;
  const allSeries = createSeries(dir, styles);
  const account = styles.map((style, index) => `s${index}: ${JSON.stringify(style)}`);
  if (errorsOnly) account.push('filter: errors only');
  const warnings: string[] = [];
  const texts: string[] = [];
  const pending: Iterator<string>[] = [];
  let during: Round['during'];
  let calls = 0;
  let reader: Reader | undefined;
  /** Each series' length before and after the first run that delivered anything. */
  let first: { before: number[]; after: number[] } | undefined;

  const injector = inject(
    dir,
    () => {
      const call = calls++;
      if (during && call >= during.at && (call - during.at) % during.gap === 0)
        advance(during.burst, `  before call ${call}: `);
    },
    quirks,
  );

  function advance(count: number, prefix = ''): void {
    for (let left = count; left > 0 && pending.length > 0; ) {
      const { done, value } = pending[0].next();
      if (done) pending.shift();
      else {
        left--;
        injector.noteChange();
        account.push(prefix + value);
      }
    }
  }

  function ledgerOf(series: Series, end = Infinity) {
    const index = allSeries.indexOf(series);
    const labels = (from: number, to: number, wanted: (line: Line) => boolean) =>
      series.lines.slice(from, Math.min(to, end)).flatMap((line) => (!errorsOnly || wanted(line) ? line.label : []));
    const isLater = way.owes === 'later' && first;
    const owedEnd = way.owes === 'earlier' ? first.before[index] : Infinity;
    return {
      owed: labels(isLater ? first.after[index] : 0, owedEnd, ({ level }) => level === 'error'),
      // A banner has no level of its own, so a filter may go either way.
      allowed: labels(isLater ? first.before[index] : 0, Infinity, ({ level }) => level !== 'info'),
      read: (way.isBackward ? [...texts].reverse() : texts)
        .flatMap(labelsIn)
        .filter((label) => label.startsWith(series.name)),
    };
  }

  async function run(round: Partial<Round>, isLast = false): Promise<number> {
    const most = way.isSingle ? undefined : round.most;
    const before = allSeries.map(({ complete }) => complete);
    account.push(`RUN${most ? ` (most: ${most})` : ''}`);
    [during, calls] = [round.during, 0];
    const delivered = await reader.run(most);
    during = undefined;
    account.push(`  gave: ${delivered.flatMap(labelsIn).join(' ')}`);
    const isStart = !first && (delivered.length > 0 || isLast || way.isSingle);
    if (isStart) first = { before, after: allSeries.map(({ lines }) => lines.length) };
    if (!isStart || way.owes !== 'later') texts.push(...delivered);
    // An empty tail is right only if there was nothing to give.
    const hadLines = allSeries.some(({ lines }, i) => lines.slice(0, before[i]).some(({ level }) => level === 'error'));
    if (way.owes !== 'all' && (isStart || !first) && delivered.length === 0 && hadLines)
      throw new Error('missing: everything');
    return delivered.length;
  }

  try {
    const onWarning = ({ code, file }) => {
      if (ADVICE.includes(code)) return;
      warnings.push(code);
      account.push(`  warning: ${code} ${file.replace(dir, '.')}`);
    };
    const recursive = styles.some(({ scheme }) => scheme === 'olddir');
    reader = way.open(dir, { timeZone: 'UTC', onWarning }, { recursive, ...(errorsOnly && { level: 'error' }) });
    for (const [index, round] of history.rounds.entries()) {
      for (const change of round.changes.filter(({ kind }) => !way.without.includes(kind))) {
        const series = allSeries[change.series % allSeries.length];
        const wasRead = (count: number) => {
          const { owed, read } = ledgerOf(series, count);
          return surplus(owed, read).length === 0;
        };
        pending.push(series.apply(change, wasRead));
      }
      const isLast = index === history.rounds.length - 1;
      if (way.isSingle && !isLast) advance(Infinity);
      else {
        advance(round.ahead ?? Infinity);
        await run(round);
      }
    }
    if (!way.isSingle) {
      pending.push(...allSeries.flatMap((series) => [series.finishLine(), series.allow()]));
      advance(Infinity);
      for (let runs = 0, quiet = 0; quiet < 2; runs++) {
        if (runs === MOST_FINAL_RUNS) throw new Error('endless: reading does not come to rest');
        quiet = (await run({}, true)) > 0 || reader.isUnsettled?.() ? 0 : quiet + 1;
      }
    }

    let hasRepeats = false;
    for (const series of allSeries) {
      const { owed, allowed, read } = ledgerOf(series);
      const [missing, repeated] = [surplus(owed, read), surplus(read, allowed)];
      if (missing.length > 0) throw new Error(`missing: ${missing.join(' ')}`);
      if (repeated.length > 0 && warnings.length === 0) throw new Error(`repeated silently: ${repeated.join(' ')}`);
      hasRepeats ||= repeated.length > 0;
      if (repeated.length === 0 && series.keepsOrder && !isSubsequence(read, allowed))
        throw new Error(`out of order: ${read.join(' ')}`);
    }
    return { hasRepeats, warnings };
  } catch (cause) {
    throw new Error(`${cause.code ? cause.stack : cause.message}\n\n${account.join('\n')}\n`, { cause });
  } finally {
    reader?.close?.();
    injector.restore();
    fs.rmSync(dir, { recursive: true });
  }
}

/** What `labels` has more often than `others`. */
function surplus(labels: string[], others: string[]): string[] {
  const left = [...others];
  return labels.filter((label) => !left.includes(label) || !left.splice(left.indexOf(label), 1));
}

function isSubsequence(part: string[], whole: string[]): boolean {
  return whole.reduce((found, label) => found + Number(label === part[found]), 0) === part.length;
}
