/** A bit for each character code. Only printable ASCII is ever in it. */
export type CharacterSet = bigint;

export const PRINTABLE: CharacterSet = (1n << 127n) - (1n << 32n);

export type PatternNode =
  /** With `text`, it matches that character and no other, printable or not. */
  | { kind: 'character'; set: CharacterSet; text?: string }
  | { kind: 'start' | 'end' }
  | { kind: 'group'; name?: string; choices: PatternNode[][] }
  | { kind: 'repeat'; body: PatternNode; least: number; most: number };

const OPENING = /\((?:\?:|\?<(\w+)>|(?!\?))/y;
const LITERAL = /\\[^\dA-Za-z]|[^\\^$.*+?()[{|]/y;
const CLASS = /\.|\\[dDsSwWt]|\[(?:[^\]\\]|\\[^c])*\]/y;
const REPEAT = /[*+?]|\{(\d{1,4})(,(\d{0,4}))?\}/y;

/** Undefined for look-around, lazy repeats, back-references and rare escapes or flags. */
export function parsePattern({ source, flags }: RegExp): PatternNode | undefined {
  if (/[^ -~]/.test(source) || /[^dimsu]/.test(flags)) return undefined;
  const sets = new Map<string, CharacterSet>();
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  }

  function readGroup(name?: string): PatternNode | undefined {
    const choices: PatternNode[][] = [[]];
    while (at < source.length && source[at] !== ')') {
      if (source[at] === '|') {
        choices.push([]);
        at++;
        continue;
      }
      const atom = readAtom();
      if (!atom) return undefined;
      const repeat = take(REPEAT);
      choices[choices.length - 1].push(repeat ? { kind: 'repeat', body: atom, ...boundsOf(repeat) } : atom);
    }
    at++;
    return { kind: 'group', name, choices };
  }

  function readAtom(): PatternNode | undefined {
    if (source[at] === '^' || source[at] === '$') return { kind: source[at++] === '^' ? 'start' : 'end' };
    const opening = take(OPENING);
    if (opening) return readGroup(opening[1]);
    const literal = take(LITERAL)?.[0];
    if (literal && !(flags.includes('i') && /[a-z]/i.test(literal))) {
      const text = literal.slice(-1);
      return { kind: 'character', set: 1n << BigInt(text.charCodeAt(0)), text };
    }
    const atom = literal ?? take(CLASS)?.[0];
    if (!atom) return undefined;
    const set = sets.get(atom) ?? setOf(new RegExp(atom, flags));
    sets.set(atom, set);
    return { kind: 'character', set };
  }

  return readGroup();
}

function boundsOf([mark, least, comma, most]: RegExpExecArray): { least: number; most: number } {
  if (!least) return { least: mark === '+' ? 1 : 0, most: mark === '?' ? 1 : Infinity };
  return { least: Number(least), most: comma ? Number(most || Infinity) : Number(least) };
}

/** RegExp itself says what a class holds. */
function setOf(atom: RegExp): CharacterSet {
  let bits = '';
  for (let code = 126; code >= 32; code--) bits += atom.test(String.fromCharCode(code)) ? '1' : '0';
  return BigInt(`0b${bits}`) << 32n;
}
