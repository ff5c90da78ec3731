// The speed targets. $BENCH_EARLIER_CLI is the path of an earlier build's dist/cli.cjs; without it, its rows are left out.
import * as corpora from '../corpora.mjs';
import { getLogs, ifInstalled, node, printsGroups, printsLines, quote, race } from '../measure.mjs';
import { comparisons, within } from '../report.mjs';

const EARLIER_CLI = process.env.BENCH_EARLIER_CLI;
const STATS = ['stats', '--by', 'service', '-o', 'json'];

export function run() {
  const main = corpora.main();
  const lastLines = corpora.linesOf(main.files.at(-1)).slice(-10).join('\n');
  comparisons('Targets', [
    againstEarlier('`tail`', ['tail', '-n', 10, '-o', 'raw', main.dir], (stdout) => stdout.trimEnd() === lastLines),
    againstEarlier('`stats --by service`', [...STATS, main.dir], printsGroups(main.services)),
    grepForId(main),
    errors(main),
  ]);
}

function againstEarlier(label, words, isRight) {
  if (!EARLIER_CLI) return undefined;
  const times = race({ ours: getLogs(...words), earlier: node(EARLIER_CLI, ...words) }, isRight);
  return within(label, times.ours, 'the earlier build', times.earlier);
}

function grepForId({ dir, needle }) {
  const times = race(
    {
      ours: getLogs('grep', needle, dir),
      start: getLogs('--version'),
      ...ifInstalled('rg', `rg --no-config -j1 ${quote(needle)} ${quote(dir)}`),
    },
    (stdout, name) => printsLines(1)(stdout) && (name === 'start' || stdout.includes(needle)),
  );
  return within('`grep` for one id, less start-up', times.ours - times.start, '`rg -j1`', times.rg);
}

function errors({ dir, levels, services }) {
  const countsAllErrors = (stdout) => {
    const causes = stdout.trimEnd().split('\n');
    return causes.reduce((sum, line) => sum + JSON.parse(line).count, 0) === levels.error + (levels.fatal ?? 0);
  };
  const times = race({ errors: getLogs('errors', '-o', 'json', dir), stats: getLogs(...STATS, dir) }, (stdout, name) =>
    (name === 'errors' ? countsAllErrors : printsGroups(services))(stdout),
  );
  return within('`errors`', times.errors, '`stats --by service`', times.stats);
}
