// Runs the common commands once, and stores what V8 has compiled by then. Its own output is of no interest.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';
import { inRoot } from './paths.mjs';

const { outputFiles } = await build({
  entryPoints: [inRoot('packages/cli/src/load-bundle.ts')],
  format: 'esm',
  write: false,
});
const { loadBundle, writeCache } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
const bundle = loadBundle(inRoot('dist'), createRequire(inRoot('dist/cli.cjs')));

process.env.GET_LOGS_NO_CONFIG = '1';
const dir = mkdtempSync(join(tmpdir(), 'get-logs-build-'));
for (const day of ['2026-03-10', '2026-03-11']) {
  const time = `${day}T10:00:00.000Z`;
  const records = [
    { level: 'info', message: 'a', req: { url: '/' }, n: 1, timestamp: time },
    { level: 50, time: Date.parse(time), msg: 'b', n: 2.5 },
  ];
  for (const [index, record] of records.entries())
    writeFileSync(join(dir, `json${index}-${day}.log`), `${JSON.stringify(record)}\n`.repeat(20_000));
  writeFileSync(join(dir, `text-${day}.log`), `${day} 10:00:00 INFO a n=1\n`.repeat(2000));
  const request = `10.0.0.1 - - [${day.slice(8)}/Mar/2026:10:00:00 +0000] "GET / HTTP/1.1" 200 1 "-" "a"\n`;
  writeFileSync(join(dir, `access-${day}.log`), request.repeat(1000));
}
for (const words of [
  'list',
  'tail',
  'tail -o pretty',
  'grep zz',
  'cat -c -l error',
  'cat -l fatal',
  'cat -c -w n>=2',
  'cat -c -w n>1 --since 2026-03-11T10:00Z',
  'stats --by n',
  'errors',
]) {
  await bundle.run([...words.split(' '), dir]);
}
rmSync(dir, { recursive: true });
// A long run sets this flag, and V8 rejects a cache that was made under other flags than those at its start.
setFlagsFromString('--heap-growing-percent=0');
writeCache(inRoot('dist'), bundle);
