import * as corpora from '../corpora.mjs';
import { getLogs, job, once, prints, printsLines, quote, race } from '../measure.mjs';
import { comparisons, within } from '../report.mjs';

export const isQuick = true;

export function run() {
  const { dir, lines } = corpora.main();
  const series = corpora.interleaved().dir;
  const cat = `cat ${quote(dir)}/*`;
  // A checksum would weigh on the times, so the bytes and their order are checked apart.
  for (const source of [dir, series])
    once(
      `${getLogs('cat', source)} | cksum; ${cat} | cksum`,
      (stdout) => new Set(stdout.trim().split('\n')).size === 1,
    );

  const times = race(
    {
      start: getLogs('--version'),
      cat: `${cat} | wc -l`,
      one: `${getLogs('cat', dir)} | wc -l`,
      loop: job('parseLoop', dir),
      series: `${getLogs('cat', series)} | wc -l`,
      json: `${getLogs('cat', '-o', 'json', dir)} | wc -l`,
      pretty: `${getLogs('cat', '-o', 'pretty', dir)} | grep -ac '^[0-9]'`,
    },
    (stdout, name) => (name === 'start' ? printsLines(1) : prints(lines))(stdout),
  );
  comparisons('Printing every entry', [
    within('`cat` of one series, less start-up', times.one - times.start, "the system's `cat`", times.cat),
    within('`cat` of 20 interleaved series', times.series, 'bare parse loop', times.loop),
    within('`cat -o json`', times.json, 'bare parse loop', times.loop),
    within('`cat -o pretty`', times.pretty, 'bare parse loop', times.loop),
  ]);
}
