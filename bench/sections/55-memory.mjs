import * as corpora from '../corpora.mjs';
import { getLogs, job, peakMemory, prints, printsGroups, printsLines } from '../measure.mjs';
import { megabytes, table } from '../report.mjs';
import { IS_QUICK } from '../settings.mjs';

export const isQuick = true;

const everyLine = ({ lines }) => prints(lines);
const errors = ({ levels }) => printsLines(levels.error);
const byService = ({ services }) => printsGroups(services);
const total =
  ({ lines }) =>
  (stdout) =>
    JSON.parse(stdout).total === lines;

/** Each job has a label, its command for a folder, and its check for a corpus. */
const library = (name, label = `\`${name}\``) => [label, (dir) => job(name, dir), everyLine];
const command = (words, check, pipe = '') => [`\`${words}\``, (dir) => getLogs(...words.split(' '), dir) + pipe, check];

const JOBS = [
  library('get'),
  library('getJson', '`get` with `JSON.parse`'),
  library('openLines'),
  library('readLines'),
  library('splitLines'),
  command('tail', () => printsLines(10)),
  command('cat', everyLine, ' | wc -l'),
  command('cat -r', everyLine, ' | wc -l'),
  command('cat -o pretty', everyLine, " | grep -ac '^[0-9]'"),
  command('cat -l error -j1', errors),
  command('cat -l error', errors),
  command('stats --by requestId -j1 -o json', total),
  command('stats --by service --field durationMs -o json', byService),
  command('patterns', ({ messages }) => printsLines(Object.keys(messages).length)),
];

export function run() {
  const sizes = IS_QUICK ? [corpora.main()] : [corpora.main(), corpora.tenTimes()];
  const row = ([label, commandFor, check], sources) => [
    label,
    ...sizes
      .map((_, index) => sources[index])
      .map((corpus) => (corpus ? megabytes(peakMemory(commandFor(corpus.dir), check(corpus))) : '')),
  ];
  const on = (source, corpus, [label, ...rest]) => row([`${label}, ${source}`, ...rest], [corpus]);
  table(
    'Peak memory',
    ['Job', ...sizes.map(({ bytes }) => `On ${megabytes(bytes)}`)],
    [
      ...JOBS.map((each) => row(each, sizes)),
      on('20 series', corpora.interleaved(), command('cat', everyLine, ' | wc -l')),
      on('Docker', corpora.inFormat('docker'), command('stats --by service -o json', byService)),
    ],
  );
}
