import { execFileSync, execSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as corpora from '../corpora.mjs';
import { ENV, here, ifInstalled, quote } from '../measure.mjs';
import { megabytes, table } from '../report.mjs';

const EXTENSIONS = { gzip: 'gz', zstd: 'zst', xz: 'xz', bzip2: 'bz2' };
const DAYS = 5;

export function run() {
  const log = join(corpora.freshFolder('stalls'), 'app.log');
  const days = corpora.main().files.slice(0, DAYS);
  writeFileSync(log, Buffer.concat(days.map((file) => readFileSync(file))));
  const rows = Object.entries(EXTENSIONS).map(([program, extension]) => {
    const archive = `${log}.${extension}`;
    const [compress] = Object.values(ifInstalled(program, `${program} < ${quote(log)} > ${quote(archive)}`));
    if (!compress) return undefined;
    execSync(compress);
    const words = [here('stall.mjs'), log, archive, corpora.freshFolder('stalls-rotated')];
    const turns = execFileSync(process.execPath, words, { env: ENV, encoding: 'utf8' }).split(' ');
    return [program, ...turns.map((turn) => `${Math.round(Number(turn))} ms`)];
  });
  table(
    `Longest stall of the event loop, in an archive of ${megabytes(statSync(log).size)}`,
    ['Archive', '`tail`', '`entries` after a cursor', '`follow` after a cursor'],
    rows,
  );
}
