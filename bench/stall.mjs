// Prints the longest turn of the event loop in each call, just after a rotation: node stall.mjs LOG ARCHIVE DIR
import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';

const GetLogs = createRequire(import.meta.url)('../dist/index.cjs');
const [log, archive, dir] = process.argv.slice(2);
const live = join(dir, 'app.log');
const logs = new GetLogs({ logsDir: dir });

function now() {
  const { user, system } = process.cpuUsage();
  return { elapsed: performance.now(), processor: (user + system) / 1000 };
}

/** A turn counts for the lesser of its two times, so that neither other processes nor other threads lengthen it. */
async function longestTurn(call) {
  let last = now();
  let longest = 0;
  const endTurn = () => {
    const next = now();
    longest = Math.max(longest, Math.min(next.elapsed - last.elapsed, next.processor - last.processor));
    last = next;
  };
  const timer = setInterval(endTurn, 1);
  const entry = await call();
  endTurn();
  clearInterval(timer);
  if (entry.raw !== newest.raw) throw new Error(`Wrong entry: ${entry.raw}`);
  return longest;
}

async function first(entries) {
  for await (const entry of entries) return entry;
}

copyFileSync(log, live);
const [{ cursor: after }, newest] = await logs.tail(2);
copyFileSync(archive, `${live}.1${extname(archive)}`);
writeFileSync(live, '');
console.log(
  await longestTurn(async () => (await logs.tail(1))[0]),
  await longestTurn(() => first(logs.entries({ after }))),
  await longestTurn(() => first(logs.follow({ after }))),
);
