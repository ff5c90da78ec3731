// Runs on Node for Windows, in the folder that check-windows.mjs has prepared.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { quoteForShell } from '../../packages/cli/src/browser/shell-quoting.ts';
import { findPager } from '../../packages/cli/src/output/pager.ts';

const CLI = resolve('dist/cli.cjs');
const NODE = `"${process.execPath}"`;
const LOGGED_COUNT = 500;
const WAIT_MS = 30_000;
const GetLogs = createRequire(CLI)('./index.cjs');

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const seqsIn = (text) => [...text.matchAll(/"seq":(\d+)/g)].map((match) => Number(match[1]));
const seqsOf = (entries) => entries.map(({ fields }) => fields.seq);

/** Every tenth line is an error. */
function numbered(from, to) {
  const recordOf = (seq) => ({
    time: new Date(Date.UTC(2026, 2, 10, 0, seq)),
    level: seq % 10 ? 'info' : 'error',
    msg: 'café',
    seq,
  });
  return range(from, to)
    .map((seq) => `${JSON.stringify(recordOf(seq))}\r\n`)
    .join('');
}

/** Makes a rotated series of the lines 1 to 30. */
function series(dir) {
  mkdirSync(dir, { recursive: true });
  writeFileSync(join(dir, 'app.log.2.gz'), gzipSync(numbered(1, 10)));
  writeFileSync(join(dir, 'app.log.1'), numbered(11, 20));
  writeFileSync(join(dir, 'app.log'), numbered(21, 30));
  return dir;
}

function rotate(dir, text) {
  renameSync(join(dir, 'app.log.2.gz'), join(dir, 'app.log.3.gz'));
  renameSync(join(dir, 'app.log.1'), join(dir, 'app.log.2'));
  renameSync(join(dir, 'app.log'), join(dir, 'app.log.1'));
  writeFileSync(join(dir, 'app.log'), text);
}

const run = (args, input) =>
  spawnSync(process.execPath, [CLI, ...args], { input, encoding: 'utf8', maxBuffer: 1 << 30, timeout: WAIT_MS });

function outputOf(args, input) {
  const { status, stdout, stderr } = run(args, input);
  assert.deepEqual({ args, status, stderr }, { args, status: 0, stderr: '' });
  return stdout;
}

function start(args) {
  const child = spawn(process.execPath, args);
  const running = { child, stdout: '', stderr: '', exited: once(child, 'close') };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => {
      running[name] += text;
    });
  return running;
}

async function until(condition) {
  for (const deadline = Date.now() + WAIT_MS; !condition(); await setTimeout(20))
    assert.ok(Date.now() < deadline, `Gave up waiting for ${condition}`);
}

async function followLogger(name) {
  mkdirSync(name);
  const follower = start([CLI, 'tail', '-f', name]);
  try {
    await until(() => follower.stderr.includes('Waiting'));
    const writer = start(['logger.cjs', name, name, LOGGED_COUNT]);
    assert.deepEqual([await writer.exited, writer.stderr], [[0, null], '']);
    const files = readdirSync(name).filter((file) => file.startsWith('app'));
    assert.ok(files.length > 3, 'The logger has not rotated.');
    // A logger may itself lose lines as it rotates, or leave a file beside its archive, so what it has stored is the measure.
    const textOf = (file) => String((file.endsWith('.gz') ? gunzipSync : String)(readFileSync(join(name, file))));
    const stored = [...new Set(files.flatMap((file) => seqsIn(textOf(file))))].sort((a, b) => a - b);
    assert.ok(stored.length > LOGGED_COUNT / 2, 'The logger has lost most of its lines.');
    await until(() => seqsIn(follower.stdout).includes(stored.at(-1)));
    assert.deepEqual(seqsIn(follower.stdout), stored);
    assert.doesNotMatch(follower.stderr, /warning/);
    assert.deepEqual(seqsIn(outputOf(['cat', name])), stored);
  } finally {
    follower.child.kill();
  }
}

const CHECKS = {
  'list, cat, grep, tail, stats, patterns, inspect and help'() {
    const dir = series('my logs é');
    assert.equal(outputOf(['list', dir]).match(/app\.log/g).length, 3);
    assert.deepEqual(seqsIn(outputOf(['cat', dir])), range(1, 30));
    assert.deepEqual(seqsIn(outputOf(['cat', resolve(dir), '-l', 'error'])), [10, 20, 30]);
    assert.deepEqual(seqsIn(outputOf(['grep', 'café.*:15', dir])), [15]);
    assert.deepEqual(seqsIn(outputOf(['tail', '-n', '25', dir])), range(6, 30));
    assert.equal(JSON.parse(outputOf(['stats', dir, '-o', 'json'])).total, 30);
    assert.match(outputOf(['patterns', dir]), /café/);
    assert.match(outputOf(['inspect', dir]), /seq/);
    assert.match(outputOf(['--help']), /tail/);
  },
  'standard input'() {
    assert.deepEqual(seqsIn(outputOf(['cat', '-'], numbered(1, 5))), range(1, 5));
    assert.deepEqual(seqsIn(outputOf(['tail', '-n', '2', '-'], numbered(1, 5))), [4, 5]);
  },
  'backslashes in a glob and in --name'() {
    series('nested\\api');
    assert.deepEqual(seqsIn(outputOf(['cat', 'nested\\*\\app.log'])), range(21, 30));
    assert.deepEqual(seqsIn(outputOf(['cat', 'nested', '--name', 'api\\app.log'])), range(1, 30));
  },
  'a pager named .exe is found'() {
    process.env.PATH += `;${dirname(process.execPath)}`;
    for (const pager of ['node', 'node.exe', '.\\logger.cjs']) {
      process.env.PAGER = pager;
      assert.equal(findPager(), pager);
    }
    process.env.PAGER = 'no-such-pager';
    assert.equal(findPager(), undefined);
  },
  "cmd.exe reads the browser's quoting"() {
    const words = [
      'C:\\my logs\\',
      'status>=500',
      'msg="a & b" or x',
      'a\\"b',
      "it's",
      'a^b|c',
      'a-%PATH%.log',
      '5%',
      '',
    ];
    writeFileSync('echo.cjs', 'console.log(JSON.stringify(process.argv.slice(2)))');
    const { stdout } = spawnSync(`${NODE} echo.cjs ${words.map(quoteForShell).join(' ')}`, { shell: true });
    assert.deepEqual(JSON.parse(stdout), words);
  },
  async 'the library: paging, entries, tail, stats and following'() {
    const logsDir = series('library');
    const warnings = [];
    const logs = new GetLogs({ logsDir, onWarning: (warning) => warnings.push(warning) });
    const pages = [...(await logs.get({ nameFormat: 'app.log', sort: 'ASC', lines: 7 }))];
    assert.deepEqual(
      pages.flatMap(({ lines }) => lines.map(({ seq }) => seq)),
      range(1, 30),
    );
    const backward = [];
    for await (const entry of logs.entries({ reverse: true })) backward.push(entry);
    assert.deepEqual(seqsOf(backward), range(1, 30).reverse());
    assert.deepEqual(seqsOf(await logs.tail(2, { level: 'error' })), [20, 30]);
    assert.equal((await logs.stats()).total, 30);
    const followed = [];
    for await (const entry of logs.follow({ last: 1, signal: AbortSignal.timeout(WAIT_MS) })) {
      if (followed.push(entry) === 1) rotate(logsDir, numbered(31, 35));
      if (entry.fields.seq === 35) break;
    }
    assert.deepEqual([seqsOf(followed), warnings], [range(30, 35), []]);
  },
  '--pipe-to resumes after a failure and a rotation'() {
    const dir = series('delivery');
    writeFileSync('keep.cjs', "fs = require('fs'); fs.appendFileSync('kept', fs.readFileSync(0));");
    const deliverTo = (command) => ['cat', dir, '--cursor-file', 'cursor', '--batch', '12', '--pipe-to', command];
    outputOf(deliverTo(`${NODE} keep.cjs`));
    appendFileSync(join(dir, 'app.log'), numbered(31, 35));
    assert.match(run(deliverTo('exit 3')).stderr, /status 3/);
    assert.match(run(deliverTo('exit 0')).stderr, /without reading/);
    rotate(dir, numbered(36, 40));
    outputOf(deliverTo(`${NODE} keep.cjs`));
    assert.deepEqual(seqsIn(readFileSync('kept', 'utf8')), range(1, 40));
  },
  'following winston': () => followLogger('winston'),
  'following winston-daily-rotate-file': () => followLogger('winston-daily-rotate-file'),
  'following pino-roll': () => followLogger('pino-roll'),
};

async function main() {
  assert.equal(process.platform, 'win32');
  console.log(`Node ${process.version} for Windows`);
  for (const [name, check] of Object.entries(CHECKS)) {
    try {
      await check();
      console.log(`ok      ${name}`);
    } catch (error) {
      console.log(`FAILED  ${name}\n${error.stack}`);
      process.exitCode = 1;
    }
  }
}

void main();
