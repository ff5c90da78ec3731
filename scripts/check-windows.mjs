// Checks the build on Node for Windows: check-windows.mjs NODE_EXE. Run `npm test` or its install and build first.
// On other systems it needs `wine`, and gives it a new prefix in the temporary folder.
import { spawnSync } from 'node:child_process';
import { closeSync, cpSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { inRoot } from './build/paths.mjs';

const TIMEOUT_MS = 600_000;
const [nodeExe] = process.argv.slice(2);
if (!nodeExe || !existsSync(nodeExe)) {
  console.error('Give the path of a node.exe: node scripts/check-windows.mjs NODE_EXE');
  process.exit(2);
}

const cwd = mkdtempSync(join(tmpdir(), 'get-logs-windows-'));
process.on('exit', () => rmSync(cwd, { recursive: true, force: true, maxRetries: 5 }));
const usesWine = process.platform !== 'win32';
const { SHELL, GET_LOGS_DIR, NODE_OPTIONS, ...inherited } = process.env;
const env = { ...inherited, WINEPREFIX: join(cwd, 'wine'), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };

function run(program, args, stdio = 'ignore') {
  const { error, status } = spawnSync(program, args, { cwd, env, stdio, timeout: TIMEOUT_MS });
  if (error) console.error(`${program} failed: ${error.message}`);
  return status ?? 1;
}

cpSync(inRoot('dist'), join(cwd, 'dist'), { recursive: true });
// Each program is bundled with what it imports, so that Windows need not follow the links that pnpm has made.
await build({
  entryPoints: ['checks', 'logger'].map((name) => inRoot(`scripts/windows/${name}.mjs`)),
  nodePaths: [inRoot('test/node_modules')],
  outdir: cwd,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  logLevel: 'error',
});

// Under Wine, Node cannot make a stream of a pipe from Linux, so the report goes to a file.
const report = openSync(join(cwd, 'report'), 'a');
const stdio = ['ignore', report, report];
if (usesWine) {
  process.exitCode = run('winecfg', ['-v', 'win10']) || run('wine', [resolve(nodeExe), 'checks.cjs'], stdio);
  run('wineserver', ['--kill']);
} else {
  process.exitCode = run(resolve(nodeExe), ['checks.cjs'], stdio);
}
closeSync(report);
process.stdout.write(readFileSync(join(cwd, 'report')));
