#!/usr/bin/env node
// Writes the benchmark corpus: one NDJSON file a day, in time order, ending with yesterday (UTC).
// Usage: make-corpus.mjs DIR [DAYS=30] [LINES_PER_DAY=80000] [SEED=1]
// Prints the true counts as JSON, so that a benchmark can check its answers.
import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';

const DAY_MS = 86_400_000;
const [dir, days = 30, perDay = 80_000, seed = 1] = process.argv.slice(2).map((v, i) => (i ? Number(v) : v));
if (!dir) {
  console.error('usage: make-corpus.mjs DIR [DAYS] [LINES_PER_DAY] [SEED]');
  process.exit(2);
}

let state = Math.imul(seed, 2654435761) || 1;
function random() {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) / 2 ** 32;
}
const pick = (items) => items[Math.floor(random() * items.length)];
const hex8 = () =>
  Math.floor(random() * 2 ** 32)
    .toString(16)
    .padStart(8, '0');

const MESSAGES = {
  error: ['upstream timed out', 'payment declined', 'database connection lost'],
  warn: ['slow query', 'retrying after error', 'cache nearly full'],
  info: ['request completed', 'user signed in', 'order created', 'job finished', 'cache refreshed'],
  debug: ['session loaded', 'feature flag checked'],
};
const SERVICES = ['api', 'auth', 'billing', 'search', 'worker'];
const ROUTES = ['/v1/orders', '/v1/users', '/v1/search', '/health', '/v1/invoices'];
const CITIES = ['Zürich', 'São Paulo', '東京', 'Москва'];

function record(time) {
  const roll = random();
  const level = roll < 0.01 ? 'error' : roll < 0.05 ? 'warn' : roll < 0.85 ? 'info' : 'debug';
  const entry = {
    level,
    message: pick(MESSAGES[level]),
    service: pick(SERVICES),
    requestId: hex8() + hex8(),
    req: { method: pick(['GET', 'GET', 'POST']), url: `${pick(ROUTES)}/${Math.floor(random() * 1e5)}` },
    status: level === 'error' ? pick([500, 502, 504]) : pick([200, 200, 200, 201, 404]),
    durationMs: Math.round(random() ** 4 * 20_000) / 10,
  };
  if (random() < 0.002) entry.city = pick(CITIES);
  if (level === 'error')
    entry.stack = `Error: ${entry.message}\n    at handle (app/routes.js:41:9)\n    at run (app/server.js:88:3)`;
  entry.timestamp = new Date(time).toISOString();
  return entry;
}

function tally(counts, key) {
  counts[key] = (counts[key] ?? 0) + 1;
}

mkdirSync(dir, { recursive: true });
const truth = { lines: 0, bytes: 0, levels: {}, statuses: {}, services: {}, messages: {}, needle: '' };
const today = Math.floor(Date.now() / DAY_MS) * DAY_MS;
for (let back = days; back >= 1; back--) {
  const start = today - back * DAY_MS;
  const fd = openSync(join(dir, `app-${new Date(start).toISOString().slice(0, 10)}.log`), 'w');
  let text = '';
  for (let i = 0; i < perDay; i++) {
    const entry = record(start + Math.floor((i * DAY_MS) / perDay));
    tally(truth.levels, entry.level);
    tally(truth.statuses, entry.status);
    tally(truth.services, entry.service);
    tally(truth.messages, entry.message);
    if (++truth.lines === Math.ceil((days * perDay) / 2)) truth.needle = entry.requestId;
    text += `${JSON.stringify(entry)}\n`;
    if (text.length > 1 << 20 || i === perDay - 1) {
      truth.bytes += writeSync(fd, text);
      text = '';
    }
  }
  closeSync(fd);
}
console.log(JSON.stringify(truth));
