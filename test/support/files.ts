import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A directory holding these files, removed after the test. A pair is the content and its modification time. */
export function folder(files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'get-logs-test-')));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  for (const [name, value] of Object.entries(files)) {
    const [content, modified] = Array.isArray(value) ? value : [value];
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
    if (modified) utimesSync(join(dir, name), new Date(modified), new Date(modified));
  }
  return dir;
}

export function fileWith(content, name = 'a.log') {
  return join(folder({ [name]: content }), name);
}

/** The files under `path` that a process has open. */
export function openFilesIn(path, pid = 'self') {
  return readdirSync(`/proc/${pid}/fd`).flatMap((fd) => {
    try {
      const target = readlinkSync(`/proc/${pid}/fd/${fd}`);
      return target.startsWith(path) ? target : [];
    } catch {
      return [];
    }
  });
}

export const ndjson = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');

export const START = Date.UTC(2026, 2, 10);

/** JSON lines numbered `from` to `to`, a second apart. */
export function numbered(from, to, extra = {}) {
  return range(from, to)
    .map((seq) => ndjson({ time: new Date(START + seq * 1000).toISOString(), level: 'info', msg: 'm', seq, ...extra }))
    .join('');
}

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

export const seqsIn = (text) => [...text.matchAll(/seq"?[:=](\d+)/g)].map((match) => Number(match[1]));

export const WAIT_MS = Number(process.env.WAIT_MS ?? 60_000);
export const until = (condition) => vi.waitUntil(condition, { timeout: WAIT_MS, interval: 5 });

/** A zstd frame of uncompressed blocks, which needs no zstd program. */
export function zstdStored(bytes) {
  const parts = [Buffer.from('28b52ffd0058', 'hex')];
  for (let start = 0; start === 0 || start < bytes.length; start += 1000) {
    const block = bytes.subarray(start, start + 1000);
    const header = Buffer.alloc(3);
    header.writeUIntLE((block.length << 3) | Number(start + 1000 >= bytes.length), 0, 3);
    parts.push(header, block);
  }
  return Buffer.concat(parts);
}
