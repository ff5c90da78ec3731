// Prints the tables of docs/performance.md. Each file of sections/ is a section: see CONTRIBUTING.md.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import * as corpora from './corpora.mjs';
import { here } from './measure.mjs';
import { count, megabytes } from './report.mjs';
import { exitWithUsage, IS_QUICK, NAMES } from './settings.mjs';

const sections = new Map();
for (const file of readdirSync(here('sections')).sort()) {
  const name = /^\d+-(.+)\.mjs$/.exec(file)?.[1];
  if (name) sections.set(name, await import(`./sections/${file}`));
}
const all = [...sections.keys()];
const unknown = NAMES.find((name) => !sections.has(name));
if (unknown) exitWithUsage(`There is no section ${unknown}. The sections are ${all.join(', ')}.`);
const chosen = NAMES.length > 0 ? NAMES : all.filter((name) => !IS_QUICK || sections.get(name).isQuick);

const { lines, bytes } = corpora.main();
console.log(
  `Node ${process.version} on ${process.platform}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}.`,
  `The corpus has ${count(lines)} events in ${megabytes(bytes)}.`,
);
for (const name of chosen) {
  try {
    await sections.get(name).run();
  } catch (error) {
    // One wrong answer should not cost the rest of a long run.
    console.error(`The section ${name} failed:`, error);
    process.exitCode = 1;
  }
}
console.error(`The run took ${Math.round(process.uptime())} s.`);
