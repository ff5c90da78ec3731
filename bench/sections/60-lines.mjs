import * as corpora from '../corpora.mjs';
import { job, prints, quote, race } from '../measure.mjs';
import { comparisons, faster, within } from '../report.mjs';
import { scaled } from '../settings.mjs';

const PEERS = ['node:readline', 'split2', 'byline', 'n-readlines'];
const jobsOn = (names, { dir }) => Object.fromEntries(names.map((name) => [name, job(name, dir)]));

export function run() {
  const main = corpora.main();
  const parsed = race(jobsOn(['getJson', 'parseLoop', 'entries'], main), prints(main.lines));
  const { dir } = corpora.gzipped();
  const unzipped = race({ ours: job('openLines', dir), zcat: `zcat ${quote(dir)}/* | wc -l` }, prints(main.lines));
  const length = Math.min(scaled(20), 20);
  const long = race(
    {
      short: job('openLines', corpora.longLine(length).dir),
      long: job('openLines', corpora.longLine(10 * length).dir),
    },
    prints(1),
  );
  comparisons('Lines and pages', [
    ...readers('corpus', main, ['get', 'openLines', 'readLines']),
    ...readers('UUIDs', corpora.uuids(), ['openLines', 'readLines']),
    within('`get` with `JSON.parse`', parsed.getJson, 'bare parse loop', parsed.parseLoop),
    within('`entries`, all of them', parsed.entries, 'bare parse loop', parsed.parseLoop),
    faster('`openLines`, gzipped corpus', unzipped.ours, '`zcat | wc -l`', unzipped.zcat),
    within(`One line of ${10 * length} MB`, long.long, `one of ${length} MB`, long.short),
  ]);
}

function readers(label, corpus, names) {
  const times = race(jobsOn([...names, 'splitLines', 'splitLoop', ...PEERS], corpus), prints(corpus.lines));
  const fastest = PEERS.reduce((a, b) => (times[a] <= times[b] ? a : b));
  return [
    ...names.map((name) =>
      faster(`\`${name}\` pages, ${label}`, times[name], `${fastest} (fastest peer)`, times[fastest]),
    ),
    within(`\`openLines\` pages, ${label}`, times.openLines, 'bare split loop', times.splitLoop),
    faster(`\`splitLines\`, ${label}`, times.splitLines, 'split2', times.split2),
  ];
}
