// What a regular expression cannot match without. Whatever is not understood here just ends a run of literal text.
import { LONGEST_NEEDLE, MOST_NEEDLES, type Needle } from '../kernel/scanner';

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
  const branches = branchesOf(pattern.source.match(TOKEN) ?? []);
  const share = Math.floor(MOST_NEEDLES / branches.length);
  const texts = [...new Set(branches.flatMap((tokens) => textsIn(tokens, pattern, share)))];
  if (texts.length > MOST_NEEDLES || texts.some((text) => text.length < SHORTEST_NEEDLE)) return undefined;
  return texts.map((text) => ({
    text: pattern.ignoreCase ? text.toLowerCase() : text,
    ignoresCase: pattern.ignoreCase,
  }));
}

/** Splits at each `|` outside of groups. */
function branchesOf(tokens: string[]): string[][] {
  const branches: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === '|' && depth === 0) branches.push([]);
    else branches[branches.length - 1].push(token);
  }
  return branches;
}

/** The spellings of the branch's best run of text: the one whose shortest spelling is longest. */
function textsIn(tokens: string[], pattern: RegExp, most: number): string[] {
  const shortest = (texts: string[]): number => Math.min(...texts.map(({ length }) => length));
  let best = [''];
  let run = [''];
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    for (let depth = Number(tokens[start] === '('); depth > 0 && end < tokens.length; end++)
      depth += Number(tokens[end] === '(') - Number(tokens[end] === ')');
    let choices = spellingsOf(tokens.slice(start, end), pattern);
    if (IS_QUANTIFIER.test(tokens[end] ?? ''))
      choices = tokens[end++][0] === '?' && choices ? ['', ...choices] : undefined;
    if (!choices || run.length * choices.length > most) run = [''];
    if (!choices || (choices.length > most && choices.length > 1)) continue;
    run = run.flatMap((text) => choices.map((choice) => (text + choice).slice(0, LONGEST_NEEDLE)));
    if (shortest(run) > shortest(best)) best = run;
  }
  return best;
}

/** All that a character, or a group of literal alternatives, can match. */
function spellingsOf(atom: string[], pattern: RegExp): string[] | undefined {
  const inner = atom[0] === '(' ? atom.slice(atom[1] === '?' && atom[2] === ':' ? 3 : 1, -1) : atom;
  const branches = branchesOf(inner).map((tokens) => tokens.map((token) => literalOf(token, pattern)));
  return branches.flat().includes(undefined) ? undefined : branches.map((literals) => literals.join(''));
}

function literalOf(token: string, pattern: RegExp): string | undefined {
  // Under Unicode case folding, K and S also match the Kelvin sign and the long s.
  if (pattern.ignoreCase && pattern.unicode && /^[ks]$/i.test(token)) return undefined;
  if (/^\\[ -/:-@[-`{-~]$/.test(token)) return token[1];
  return /^[ -~]$/.test(token) && !'^$.*+?()[]{}|\\'.includes(token) ? token : undefined;
}
