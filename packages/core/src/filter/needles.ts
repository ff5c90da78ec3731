// What a regular expression cannot match without. Whatever is not understood here just ends a run of literal text.
import { LONGEST_NEEDLE, type Needle } from '../kernel/scanner';

const MOST_NEEDLES = 8;
const SHORTEST_NEEDLE = 2;

const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[upP]\{[\w=]*\}|c[a-zA-Z]|k<[^>|()[\]\\]*>|\d+|.)`;
const CLASS = String.raw`\[(?:[^\]\\]|\\.)*\]`;
const QUANTIFIER = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})\??`;
const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|${QUANTIFIER}|.`, 'gs');
const IS_QUANTIFIER = new RegExp(`^${QUANTIFIER}$`);

/** Every match holds one of these ASCII texts. Undefined if there is no such short list. */
export function needlesFor(pattern: RegExp): Needle[] | undefined {
  // With the `v` flag, classes nest.
  if (pattern.flags.includes('v')) return undefined;
  const branches: string[][] = [[]];
  let run = '';
  let depth = 0;
  const endRun = (): void => {
    branches[branches.length - 1].push(run);
    run = '';
  };
  for (const token of pattern.source.match(TOKEN) ?? []) {
    if (token === '(') depth++;
    const literal = depth === 0 ? literalOf(token, pattern) : undefined;
    if (literal !== undefined) run += literal;
    else {
      if (depth === 0 && IS_QUANTIFIER.test(token)) run = run.slice(0, -1);
      endRun();
      if (token === '|' && depth === 0) branches.push([]);
    }
    if (token === ')') depth--;
  }
  endRun();

  const texts = branches.map((runs) => runs.reduce((a, b) => (b.length > a.length ? b : a)).slice(0, LONGEST_NEEDLE));
  if (texts.length > MOST_NEEDLES || texts.some((text) => text.length < SHORTEST_NEEDLE)) return undefined;
  return texts.map((text) => ({
    text: pattern.ignoreCase ? text.toLowerCase() : text,
    ignoresCase: pattern.ignoreCase,
  }));
}

function literalOf(token: string, pattern: RegExp): string | undefined {
  // Under Unicode case folding, K and S also match the Kelvin sign and the long s.
  if (pattern.ignoreCase && pattern.unicode && /^[ks]$/i.test(token)) return undefined;
  if (/^\\[ -/:-@[-`{-~]$/.test(token)) return token[1];
  return /^[ -~]$/.test(token) && !'^$.*+?()[]{}|\\'.includes(token) ? token : undefined;
}
