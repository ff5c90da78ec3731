import * as corpora from '../corpora.mjs';
import { getLogs, job, prints, printsLines, race } from '../measure.mjs';
import { comparisons, count, within } from '../report.mjs';
import { scaled } from '../settings.mjs';

const LABELS = { command: '`get-logs list`', files: '`files()`', list: '`list()`' };

export function run() {
  const { dir, count: total } = corpora.manyFiles(Math.min(scaled(50_000, 50), 50_000));
  const times = race(
    {
      bare: job('readdirAndStat', dir),
      files: job('files', dir),
      list: job('list', dir),
      command: getLogs('list', dir),
    },
    (stdout, name) => (name === 'command' ? printsLines(total) : prints(total))(stdout),
  );
  comparisons(
    `Listing ${count(total)} files`,
    Object.entries(LABELS).map(([name, label]) => within(label, times[name], 'readdir and stat', times.bare)),
  );
}
