// Prints the tables of docs/performance.md. Usage: npm run bench [-- PART…]
import { availableParallelism, cpus } from 'node:os';
import { following } from './sections/80-following.mjs';
import { lines, listing } from './sections/60-lines.mjs';
import { formats, handOver, memory, search, startUp } from './sections/10-queries.mjs';

const PARTS = { lines, search, formats, startUp, listing, following, memory, handOver };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!chosen.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(
  `Node ${process.version} on ${process.platform}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}.`,
);
for (const name of chosen) await PARTS[name]();
