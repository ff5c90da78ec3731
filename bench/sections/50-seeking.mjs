import * as corpora from '../corpora.mjs';
import { getLogs, node, printsLines, race } from '../measure.mjs';
import { comparisons, megabytes, within } from '../report.mjs';
import { IS_QUICK } from '../settings.mjs';

export const isQuick = true;

const MINUTES_PER_DAY = 1440;

export function run() {
  const main = corpora.main();
  const start = race(
    { node: node('-e', '0'), version: getLogs('--version'), tail: getLogs('tail', main.dir) },
    (stdout, name) => printsLines({ node: 0, version: 1, tail: 10 }[name])(stdout),
  );
  const rows = [
    within('`--version`', start.version, '`node -e 0`', start.node),
    within('`tail`', start.tail, '`node -e 0`', start.node),
  ];
  for (const [label, corpus] of Object.entries({
    NDJSON: main,
    text: corpora.inFormat('text'),
    CRI: corpora.inFormat('cri'),
  })) {
    const times = raceJobs({ minute: minuteOf(corpus), tail: tailOf(corpus) });
    rows.push(within(`A one-minute window, ${label}`, times.minute, '`tail`', times.tail));
  }
  if (!IS_QUICK) {
    const large = corpora.tenTimes();
    for (const [label, jobOn] of Object.entries({ '`tail`': tailOf, 'A one-minute window': minuteOf })) {
      const times = raceJobs({ large: jobOn(large), main: jobOn(main) });
      rows.push(within(`${label}, ${megabytes(large.bytes)}`, times.large, `on ${megabytes(main.bytes)}`, times.main));
    }
  }
  comparisons('Start-up and seeking', rows);
}

const tailOf = ({ dir }) => ({ command: getLogs('tail', dir), entries: 10 });

/** The minute after noon in the middle file. A day's events are evenly spaced. */
function minuteOf({ dir, files, perDay }) {
  const day = /\d{4}-\d\d-\d\d/.exec(files[files.length >> 1].slice(dir.length))[0];
  const eventsBefore = (minute) => Math.ceil((minute * perDay) / MINUTES_PER_DAY);
  return {
    command: getLogs('cat', '--since', `${day}T12:00:00Z`, '--until', `${day}T12:01:00Z`, dir),
    entries: eventsBefore(12 * 60 + 1) - eventsBefore(12 * 60),
  };
}

/** Entries are counted by their ids, since those of text can have several lines. */
const raceJobs = (jobs) =>
  race(
    Object.fromEntries(Object.entries(jobs).map(([name, { command }]) => [name, command])),
    (stdout, name) => stdout.split('requestId').length - 1 === jobs[name].entries,
  );
