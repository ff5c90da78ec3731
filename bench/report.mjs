export const seconds = (value) => (value < 1 ? `${Math.round(value * 1000)} ms` : `${value.toFixed(2)} s`);
export const megabytes = (bytes) => `${count(Math.round(bytes / 1e6))} MB`;
export const count = (value) => value.toLocaleString('en');

/** Prints a Markdown table under a heading. Rows that are undefined are left out. */
export function table(title, columns, rows) {
  const cells = [columns, ...rows.filter(Boolean)].map((row) => row.map((cell) => String(cell).replaceAll('|', '\\|')));
  const widths = columns.map((_, index) => Math.max(3, ...cells.map((row) => row[index].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const line = (row) => `| ${row.map((cell, index) => cell.padEnd(widths[index])).join(' | ')} |`;
  console.log(`\n### ${title}\n\n${cells.toSpliced(1, 0, rule).map(line).join('\n')}`);
}

/** A table of rows made by `faster` and `within`. */
export const comparisons = (title, rows) => table(title, ['Job', 'get-logs', 'Compared with', 'Result'], rows);

function comparison(name, ours, peer, theirs, describe) {
  if (theirs === undefined) return undefined;
  // Taking away start-up can leave nothing on a small corpus.
  if (ours <= 0) return [name, 'too short to measure', `${peer}, ${seconds(theirs)}`, ''];
  return [name, seconds(ours), `${peer}, ${seconds(theirs)}`, describe(ours / theirs)];
}

/** A row against a rival, or nothing if the rival has no time. */
export const faster = (name, ours, peer, theirs) =>
  comparison(name, ours, peer, theirs, (ratio) =>
    ratio <= 1 ? `${(1 / ratio).toFixed(1)}× faster` : `${ratio.toFixed(1)}× slower`,
  );

/** A row against a baseline, or nothing if the baseline has no time. */
export const within = (name, ours, peer, theirs) =>
  comparison(name, ours, peer, theirs, (ratio) => `${ratio.toFixed(2)}× the time`);
