import * as corpora from '../corpora.mjs';
import { getLogs, ifInstalled, printsGroups, printsLines, quote, race } from '../measure.mjs';
import { comparisons, within } from '../report.mjs';

export const isQuick = true;

const PHRASES = 'timed? ?out|declined';

export function run() {
  const main = corpora.main();
  const phraseMatches = main.messages['upstream timed out'] + main.messages['payment declined'];
  comparisons('Searching and summarising', [
    againstRipgrep('`grep` for one id', main, [main.needle], 1),
    againstRipgrep('`grep` for one id, text', corpora.inFormat('text'), [main.needle], 1),
    againstRipgrep(`\`grep -i '${PHRASES}'\``, main, ['-i', PHRASES], phraseMatches),
    context('one id', main, main.needle),
    context('a phrase', main, 'payment declined'),
    patterns(main),
  ]);
}

function againstRipgrep(label, { dir }, words, matches) {
  const times = race(
    {
      ours: getLogs('grep', ...words, dir),
      start: getLogs('--version'),
      ...ifInstalled('rg', `rg --no-config -j1 ${[...words, dir].map(quote).join(' ')}`),
    },
    (stdout, name) => printsLines(name === 'start' ? 1 : matches)(stdout),
  );
  return within(`${label}, less start-up`, times.ours - times.start, '`rg -j1`', times.rg);
}

function context(label, { dir, files }, text) {
  const isMatch = files.flatMap((file) => corpora.linesOf(file).map((line) => line.includes(text)));
  const isNearMatch = (_, index) => [-2, -1, 0, 1, 2].some((step) => isMatch[index + step]);
  const expected = { plain: isMatch.filter(Boolean).length, context: isMatch.filter(isNearMatch).length };
  const times = race(
    { plain: getLogs('grep', text, dir), context: getLogs('grep', '-C', 2, text, dir) },
    (stdout, name) => (stdout.match(/^\{/gm) ?? []).length === expected[name],
  );
  return within(`\`grep -C 2\` for ${label}`, times.context, 'without `-C`', times.plain);
}

function patterns({ dir, messages, services }) {
  const printsMessages = (stdout) => {
    const found = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    return (
      found.length === Object.keys(messages).length && found.every((kind) => messages[kind.pattern] === kind.count)
    );
  };
  const times = race(
    { patterns: getLogs('patterns', '-o', 'json', dir), stats: getLogs('stats', '--by', 'service', '-o', 'json', dir) },
    (stdout, name) => (name === 'patterns' ? printsMessages : printsGroups(services))(stdout),
  );
  return within('`patterns`', times.patterns, '`stats --by service`', times.stats);
}
