// The benchmark's data. It is made once for each size, and kept in the temporary folder or in $BENCH_DATA.
import { execFileSync } from 'node:child_process';
import {
  closeSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { FORMATS } from './formats.mjs';
import { SIZE, scaled } from './settings.mjs';

export const DATA = join(process.env.BENCH_DATA ?? join(tmpdir(), 'get-logs-bench'), String(SIZE));
const MAKE_CORPUS = fileURLToPath(new URL('make-corpus.mjs', import.meta.url));
const DAYS = 30;
const SERIES = [...'abcdefghijklmnopqrst'];

/** Returns the folder, its files and what `make` says is true of them. */
function corpus(name, make) {
  const dir = join(DATA, name);
  const truthFile = `${dir}.json`;
  if (!existsSync(truthFile)) {
    console.error(`making the ${name} corpus`);
    freshFolder(name);
    writeFileSync(truthFile, JSON.stringify(make(dir)));
  }
  const files = readdirSync(dir)
    .sort()
    .map((file) => join(dir, file));
  return { dir, files, ...JSON.parse(readFileSync(truthFile, 'utf8')) };
}

function generate(dir, events) {
  const perDay = Math.ceil(events / DAYS);
  return { perDay, ...JSON.parse(execFileSync(process.execPath, [MAKE_CORPUS, dir, DAYS, perDay])) };
}

export const main = () => corpus('main', (dir) => generate(dir, SIZE));
export const tenTimes = () => corpus('ten-times', (dir) => generate(dir, 10 * SIZE));

export const linesOf = (file) => readFileSync(file, 'utf8').trimEnd().split('\n');
const writeLines = (file, lines) => writeFileSync(file, `${lines.join('\n')}\n`);

/** The same events as the main corpus: `write` is called with each of its files. */
function derived(name, write) {
  return corpus(name, (dir) => {
    const { files, dir: source, bytes, ...truth } = main();
    for (const file of files) write(file, dir, basename(file));
    return truth;
  });
}

export const inFormat = (format) =>
  derived(format, (file, dir, name) =>
    writeLines(
      join(dir, name),
      linesOf(file).map((line) => FORMATS[format](JSON.parse(line), line)),
    ),
  );

export const gzipped = () =>
  derived('gzip', (file, dir, name) => writeFileSync(join(dir, `${name}.gz`), gzipSync(readFileSync(file))));

/** A corpus as logrotate leaves it, with all but the newest file gzipped. */
export const archived = ({ dir: source, files }) =>
  corpus(`${basename(source)}-archived`, (dir) => {
    for (const file of files.slice(0, -1))
      writeFileSync(join(dir, `${basename(file)}.gz`), gzipSync(readFileSync(file), { level: 1 }));
    copyFileSync(files.at(-1), join(dir, basename(files.at(-1))));
    return {};
  });

/** Twenty series that take the events in turn, so that a merge changes series at every entry. */
export const interleaved = () =>
  derived('series', (file, dir, name) => {
    const lines = linesOf(file);
    for (const [turn, letter] of SERIES.entries())
      writeLines(
        join(dir, `svc${letter}-${name}`),
        lines.filter((_, index) => index % SERIES.length === turn),
      );
  });

export function freshFolder(name) {
  const dir = join(DATA, name);
  rmSync(dir, { recursive: true, force: true });
  mkdirSync(dir, { recursive: true });
  return dir;
}

export const uuids = () =>
  corpus('uuids', (dir) => {
    const blocks = scaled(500);
    const fd = openSync(join(dir, 'ids.log'), 'w');
    for (let block = 0; block < blocks; block++)
      writeSync(fd, Array.from({ length: 10_000 }, () => `${crypto.randomUUID()}\n`).join(''));
    closeSync(fd);
    return { lines: blocks * 10_000 };
  });

export const longLine = (megabytes) =>
  corpus(`line-of-${megabytes}`, (dir) => {
    writeFileSync(join(dir, 'long.log'), Buffer.alloc(megabytes * 1e6, 'x'));
    return { lines: 1 };
  });

/** One file a day for each of 50 series. */
export const manyFiles = (count) =>
  corpus(`files-${count}`, (dir) => {
    for (let index = 0; index < count; index++) {
      const time = new Date(Date.UTC(2023, 0, 1 + Math.floor(index / 50))).toISOString();
      const series = `service-${String.fromCharCode(97 + (index % 25))}${index % 50 < 25 ? 'a' : 'b'}`;
      writeFileSync(
        join(dir, `${series}-${time.slice(0, 10)}.log`),
        `{"time":"${time}","level":"info","msg":"started"}\n`,
      );
    }
    return { count };
  });
