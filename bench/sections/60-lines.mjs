import * as corpora from '../corpora.mjs';
import { faster, getLogs, heading, job, prints, printsLines, quote, RACE_COLUMNS, race, within } from '../measure.mjs';

const PEERS = ['node:readline', 'split2', 'byline', 'n-readlines'];
const jobsOn = (names, { dir }) => Object.fromEntries(names.map((name) => [name, job(name, dir)]));

export function lines() {
  heading('Lines and pages', RACE_COLUMNS);
  const main = corpora.main();
  for (const [label, corpus, faces] of [
    ['corpus', main, ['get', 'openLines', 'readLines']],
    ['UUIDs', corpora.uuids(), ['openLines', 'readLines']],
  ]) {
    const times = race(jobsOn([...faces, 'splitLines', 'splitLoop', ...PEERS], corpus), prints(corpus.lines));
    const fastest = PEERS.reduce((a, b) => (times[a] <= times[b] ? a : b));
    for (const face of faces)
      faster(`\`${face}\` pages, ${label}`, times[face], `${fastest} (fastest peer)`, times[fastest], 3);
    within(`\`openLines\` pages, ${label}`, times.openLines, 'bare split loop', times.splitLoop);
    faster(`\`splitLines\`, ${label}`, times.splitLines, 'split2', times.split2, 1);
  }

  const parsed = race(jobsOn(['getJson', 'parseLoop', 'entries'], main), prints(main.lines));
  within('`get` with `JSON.parse`', parsed.getJson, 'bare parse loop', parsed.parseLoop, 1.15);
  within('`entries`, all of them', parsed.entries, 'bare parse loop', parsed.parseLoop);

  const { dir } = corpora.gzipped();
  const unzipped = race({ ours: job('openLines', dir), zcat: `zcat ${quote(dir)}/* | wc -l` }, prints(main.lines));
  faster('`openLines`, gzipped corpus', unzipped.ours, '`zcat | wc -l`', unzipped.zcat, 1.5);

  const long = race(
    { short: job('openLines', corpora.longLine(20).dir), long: job('openLines', corpora.longLine(200).dir) },
    prints(1),
  );
  within('One line of 200 MB', long.long, 'one of 20 MB', long.short, 10);
}

export function listing() {
  heading('Listing 50,000 files', RACE_COLUMNS);
  const corpus = corpora.manyFiles(50_000);
  const commands = { ...jobsOn(['readdirAndStat', 'files', 'list'], corpus), command: getLogs('list', corpus.dir) };
  const times = race(commands, (stdout, name) => (name === 'command' ? printsLines : prints)(corpus.count)(stdout));
  for (const [name, label] of Object.entries({ command: '`get-logs list`', files: '`files()`', list: '`list()`' })) {
    within(label, times[name], 'readdir and stat', times.readdirAndStat, 3);
  }
}
