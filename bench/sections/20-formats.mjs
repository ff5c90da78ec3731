import { isDeepStrictEqual } from 'node:util';
import * as corpora from '../corpora.mjs';
import { getLogs, ifInstalled, printsGroups, printsLines, quote, race } from '../measure.mjs';
import { comparisons, faster, seconds, table } from '../report.mjs';

export const isQuick = true;

const LABELS = {
  text: 'Text, with stack traces',
  logfmt: 'logfmt',
  access: 'Access log',
  pm2: 'pm2',
  cri: 'Kubernetes (CRI)',
  docker: 'Docker json-file',
  colour: 'Coloured text',
  console: 'Console output, without times',
  journald: "journald's JSON",
  lineFormat: 'Access log, with `--line-format`',
  givenKeys: 'logfmt, with given keys',
};
const ACCESS_LINE = String.raw`(?<client>\S+) \S+ \S+ \[(?<time>[^\]]+)\] "(?<message>[^"]*)" (?<status>\d+) (?<bytes>\d+)`;
/** The rows that read another row's corpus, with flags. */
const GIVEN = {
  lineFormat: { corpus: 'access', flags: ['--line-format', ACCESS_LINE] },
  givenKeys: { corpus: 'logfmt', flags: ['--time-key', 'time', '--level-key', 'level', '--message-key', 'msg'] },
};
const corpusOf = (name) => GIVEN[name]?.corpus ?? name;
/** An error in the text corpus is followed by the three lines of its stack. */
const TEXT_ERROR_LINES = 4;
/** In console output, the stack starts in the error's own line. */
const ERROR_LINES = { text: TEXT_ERROR_LINES, colour: TEXT_ERROR_LINES, console: TEXT_ERROR_LINES - 1 };

export function run() {
  const main = corpora.main();
  const formats = Object.keys(LABELS);
  const dirs = {
    ndjson: main.dir,
    ...Object.fromEntries(formats.map((name) => [name, corpora.inFormat(corpusOf(name)).dir])),
  };
  const raceFormats = (words, isRight) =>
    race(
      Object.fromEntries(
        Object.entries(dirs).map(([name, dir]) => [name, getLogs(...words, ...(GIVEN[name]?.flags ?? []), dir)]),
      ),
      isRight,
    );
  // The errors are the events with a status of 500 or more.
  const printsErrors = (stdout, name) => printsLines(main.levels.error * (ERROR_LINES[name] ?? 1))(stdout);

  const results = [
    // An access log has no levels, so there the scan finds nothing.
    raceFormats(['cat', '-l', 'error'], (stdout, name) =>
      corpusOf(name) === 'access' ? stdout === '' : printsErrors(stdout, name),
    ),
    raceFormats(['cat', '-w', 'status>=500'], printsErrors),
    raceFormats(['stats', '--by', 'status', '-o', 'json'], printsGroups(main.statuses)),
  ];
  const statsOnNdjson = results[2].ndjson;
  const against = (name) =>
    results.map((times) => `${seconds(times[name])}, ${(times[name] / statsOnNdjson).toFixed(2)}×`);
  table(
    'Other formats, against `stats` on NDJSON',
    ['Format', '`cat -l error`', "`cat -w 'status>=500'`", '`stats --by status`'],
    [['NDJSON', ...against('ndjson')], ...formats.map((name) => [LABELS[name], ...against(name)])],
  );
  comparisons('Access logs and text, against lnav and awk', [...accessLog(), textLog()]);
}

function accessLog() {
  const { dir, statuses } = corpora.inFormat('access');
  const files = `${quote(dir)}/*`;
  // lnav reads its settings from the home folder, and saves sessions there.
  const home = quote(corpora.freshFolder('lnav-home'));
  const sql = ';select sc_status, count(*) from access_log group by 1';
  const times = race(
    {
      ours: getLogs('stats', '--by', 'status', '-o', 'json', dir),
      ...ifInstalled(
        'lnav',
        `HOME=${home} XDG_CONFIG_HOME=${home} lnav -n -c ${quote(sql)} -c ':write-csv-to -' ${files}`,
      ),
      ...ifInstalled('awk', `awk '{ n[$9]++ } END { for (status in n) print status "," n[status] }' ${files}`),
    },
    (stdout, name) =>
      name === 'ours' ? printsGroups(statuses)(stdout) : isDeepStrictEqual(csvCounts(stdout), statuses),
  );
  const label = '`stats --by status`, access log';
  return [faster(label, times.ours, "lnav's SQL", times.lnav), faster(label, times.ours, 'awk', times.awk)];
}

const csvCounts = (csv) =>
  Object.fromEntries([...csv.matchAll(/^(\d+),(\d+)$/gm)].map(([, key, value]) => [key, Number(value)]));

function textLog() {
  const { dir, levels } = corpora.inFormat('text');
  const times = race(
    {
      ours: getLogs('cat', '-l', 'error', dir),
      ...ifInstalled('awk', `awk '/^\\[/ { keep = $2 == "[ERROR]" } keep' ${quote(dir)}/*`),
    },
    printsLines(TEXT_ERROR_LINES * levels.error),
  );
  return faster('`cat -l error`, text', times.ours, 'awk', times.awk);
}
