// The entry point of every npm script. It needs only Node and npm, and fetches the rest.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isatty } from 'node:tty';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const BIOME = 'test/node_modules/@biomejs/biome/bin/biome';
const VITEST = ['test/node_modules/vitest/vitest.mjs', 'run', '--config', 'test/vitest.config.mjs'];
const DEMO = ['tail', '--name', 'error-<date>.log'];
// Set-up reports on standard error, which leaves standard output to the command.
const QUIET = ['ignore', 2, 2];

const tasks = {
  build() {
    build();
  },
  start(args) {
    build();
    const canBrowse = args.length === 0 && isatty(0) && isatty(1) && process.env.TERM !== 'dumb';
    const env = { GET_LOGS_DIR: join(root, canBrowse ? 'fixtures/incident' : 'fixtures/logs'), ...process.env };
    const words = args.length > 0 ? args : canBrowse ? ['browse'] : DEMO;
    node([join(root, 'dist/cli.cjs'), ...words], { env, cwd: process.env.INIT_CWD });
  },
  test(args) {
    lint();
    build();
    for (const name of ['core', 'cli', 'viewer'])
      node(['scripts/node_modules/typescript/bin/tsc', '-p', `packages/${name}`]);
    node([...VITEST, ...args]);
  },
  'test:quick'(args) {
    lint();
    build();
    node([...VITEST, '--mode', 'quick', ...args]);
  },
  bench(args) {
    build();
    pnpm(['install', '--frozen-lockfile', '--ignore-workspace', '--ignore-scripts', '--dir', 'bench']);
    node(['bench/run.mjs', ...args]);
  },
  format() {
    install('all');
    node([BIOME, 'check', '--write']);
  },
  pnpm,
};

function lint() {
  install('all');
  node([BIOME, 'check', '--error-on-warnings']);
  node(['scripts/check-imports.mjs']);
}

function build() {
  install('build');
  const sources = [
    'packages/core/src',
    'packages/core/kernel',
    'packages/cli/src',
    'packages/viewer/src',
    'scripts/build',
  ].flatMap(filesIn);
  whenChanged('build', ['package.json', 'pnpm-lock.yaml', ...sources], 'dist/cli.cjs', () =>
    node(['scripts/build/index.mjs'], { stdio: QUIET }),
  );
}

function install(scope) {
  const filter = scope === 'all' ? [] : ['--filter', '!@get-logs/test'];
  const proof = scope === 'all' ? BIOME : 'scripts/node_modules/esbuild';
  whenChanged(`install-${scope}`, ['pnpm-lock.yaml'], proof, () =>
    pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false', ...filter]),
  );
}

function whenChanged(step, inputs, output, action) {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(readFileSync(join(root, input)));
  const digest = hash.digest('hex');
  const stamp = join(root, 'node_modules', `.${step}-stamp`);
  if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  action();
  writeFileSync(stamp, digest);
}

function filesIn(folder) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /(?<!\.test)\.(tsx?|css|mjs)$/.test(name))
    .map((name) => join(folder, name));
}

function pnpm(args) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // Settings of an outer `npm install --global` or `npm pack --dry-run` must not reach this install.
  const outerSetting = /^npm_config_(global|location|prefix|dry_run|json|omit|production|force)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerSetting.test(name)));
  const exec = ['exec', '--yes', `--package=${packageManager}`, '--', 'pnpm', ...args];
  run('npm', exec, { env, stdio: QUIET, shell: process.platform === 'win32' });
}

function node(args, options) {
  run(process.execPath, args, options);
}

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const [task, ...args] = process.argv.slice(2);
tasks[task](args);
