// The recipes of docs/feeding.md, so that the tests, the benchmark and the check run the very text that users copy.
import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../docs/feeding.md', import.meta.url), 'utf8');
const blocks = [...page.matchAll(/^```\w+\n(.*?)\n^```/gms)].map(([, code]) => code);

/** The one block that holds this text. */
export function recipeWith(text) {
  const found = blocks.filter((code) => code.includes(text));
  if (found.length !== 1) throw new Error(`docs/feeding.md has ${found.length} blocks with "${text}".`);
  return found[0];
}
