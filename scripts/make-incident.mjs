// Writes fixtures/incident, the sample logs that `npm start` opens: node scripts/make-incident.mjs
// A shop's API, its proxy and a job runner, over an afternoon in which a deploy shrinks the database pool.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inRoot } from './build/paths.mjs';

const at = (clock) => Date.parse(`2026-03-13T${clock}Z`);
const [START, DEPLOY, OVERLOAD, ROLLBACK, END] = ['12:00', '14:30', '14:36', '15:04', '16:00'].map(at);
const ROUTES = [
  ['GET', '/products'],
  ['GET', '/products/:id'],
  ['GET', '/products/:id'],
  ['GET', '/cart'],
  ['POST', '/cart'],
  ['POST', '/checkout'],
];
const POOL_STACK = `TimeoutError: no free connection after 5000 ms
    at Pool.acquire (/srv/shop/db/pool.js:88:13)
    at async withTransaction (/srv/shop/db/index.js:41:18)
    at async placeOrder (/srv/shop/routes/checkout.js:27:3)`;

let seed = 1;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

const logs = { api: [], access: [], jobs: [] };
const iso = (time) => new Date(time).toISOString();
const api = (time, level, fields, msg) => logs.api.push([time, JSON.stringify({ level, time, ...fields, msg })]);
const job = (time, level, text) => logs.jobs.push([time, `${iso(time)} ${level} ${text}`]);

function request(time, isOverloaded) {
  const [method, route] = isOverloaded && below(2) === 0 ? ROUTES.at(-1) : ROUTES[below(ROUTES.length)];
  const url = route.replace(':id', 100 + below(900));
  const reqId = (0x100000 + below(0xefffff)).toString(16);
  const fails = isOverloaded && route === '/checkout' && below(4) > 0;
  const isDeclined = !fails && route === '/checkout' && below(12) === 0;
  const status = fails ? 503 : isDeclined ? 402 : url !== route && below(25) === 0 ? 404 : 200;
  const ms = fails ? 5001 + below(30) : 8 + below(isOverloaded ? 2400 : 90);
  if (isOverloaded && below(3) === 0)
    api(time - 2, 40, { reqId, waiting: 3 + below(40) }, 'waiting for a database connection');
  if (isDeclined) api(time - 1, 40, { reqId, order: 40_000 + below(9000) }, 'card declined');
  if (fails) api(time, 50, { reqId, status, ms, err: { stack: POOL_STACK } }, 'checkout failed');
  else api(time, 30, { reqId, status, ms }, `${method} ${url}`);
  const client = `203.0.113.${1 + below(60)}`;
  const stamp = `13/Mar/2026:${iso(time).slice(11, 19)} +0000`;
  const answer = `${status} ${status === 200 ? 300 + below(9000) : 57}`;
  logs.access.push([time, `${client} - - [${stamp}] "${method} ${url} HTTP/1.1" ${answer} "-" "Mozilla/5.0"`]);
}

function restart(time, version, poolSize) {
  api(time, 30, { signal: 'SIGTERM' }, 'shutting down');
  api(time + 1840, 30, { version }, 'starting');
  api(time + 1912, 30, { poolSize, source: poolSize === 2 ? 'default' : 'DB_POOL_SIZE' }, 'database pool ready');
}

for (let time = START; time < END; ) {
  // Customers try again when checkout fails.
  const isOverloaded = time > OVERLOAD && time < ROLLBACK;
  time += 500 + below(isOverloaded ? 9000 : 26_000 + 8000 * Math.round(Math.sin(time / 1.1e6)));
  request(time, isOverloaded);
}
for (let time = START + 4000; time < END; time += 300_000) {
  if (time > OVERLOAD && time < ROLLBACK) job(time, 'WARN', `receipts: the API answered 503, try ${1 + below(3)} of 5`);
  else job(time, 'INFO', `receipts: sent ${2 + below(20)} in ${200 + below(700)} ms`);
}
job(at('12:47:13'), 'ERROR', 'thumbnails: 商品-412.heic is not an image 🖼️');
restart(DEPLOY, '2.14.0', 2);
restart(ROLLBACK, '2.13.2', 20);

function write(name, series, from, to) {
  const lines = logs[series].filter(([time]) => time >= from && time < to).sort((a, b) => a[0] - b[0]);
  const text = lines.map(([, line]) => `${line}\n`).join('');
  writeFileSync(inRoot(`fixtures/incident/${name}`), name.endsWith('.gz') ? gzipSync(text) : text);
}

rmSync(inRoot('fixtures/incident'), { recursive: true, force: true });
mkdirSync(inRoot('fixtures/incident'));
write('api.log.2.gz', 'api', 0, at('14:00'));
write('api.log.1', 'api', at('14:00'), at('15:00'));
write('api.log', 'api', at('15:00'), Infinity);
write('nginx.log.1.gz', 'access', 0, at('15:00'));
write('nginx.log', 'access', at('15:00'), Infinity);
write('jobs.log', 'jobs', 0, Infinity);
