// Levels that are written as a letter or a symbol. Prose has these too, so each counts only in its usual place.
import { type Level, levelOfSymbol, levelOfValue, levelOfWord } from './levels';

export interface Mark {
  level: Level;
  /** Where the message starts. */
  end: number;
}

/** `[E]`, `<E>`, and the `[E` that Tornado puts before its time. */
const ENCLOSED = /^(?:\[([VTDIWEF])\]:?|<([VTDIWEF])>|\[([DIWEC]))$/;
/** Android's `E/Tag( 123): `, as against "I/O error". */
const BEFORE_TAG = /([VDIWEF])\/(?!O\b)(?=[\w.$-]{2,100} *(?:\( *\d+\))?:(?: |$))/y;
const TAG = / [^\s:][^:]{0,60}:(?: |$)/y;
/** What follows the pronoun "I". */
const VERB =
  / (?:am|was|have|had|do|did|will|would|can|cannot|could|should|must|may|think|thought|know|need|want|see|saw|got|found|like|hope|just|really|\w+n't|[a-z]+ed)\b/y;
const NEXT_WORD = /[\s|]+(?:\[([A-Za-z]{3,11}) *\]|([A-Z]{3,11})\b)/y;
/** signale pads a label after its symbol. */
const PADDED_LABEL = / +([a-z]{4,7})(?= {2})/y;

function matchAt(pattern: RegExp, line: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(line);
}

/** The level that `word`, which ends at `end`, stands for. `passed` are the header's words before it. */
export function readMark(
  line: string,
  word: string,
  end: number,
  passed: string[],
  followsStamp: boolean,
): Mark | undefined {
  if (word.length > 4 && word[1] !== '/') return undefined;
  // NestJS calls its ordinary level LOG, and names the class after it.
  if (word === 'LOG' && followsStamp && passed.length === 0 && line.startsWith(' [', end))
    return { level: 'info', end };
  const isFirst = passed.every((before) => before[0] === '[' || before === '›');
  const symbol = isFirst ? levelOfSymbol(word) : null;
  if (symbol) {
    const label = matchAt(PADDED_LABEL, line, end);
    const labelled = label && levelOfWord(label[1]);
    if (labelled) return { level: labelled, end: end + label[0].length };
    return precedesLevel(line, end, true) ? undefined : { level: symbol, end };
  }
  if (word[1] === '/') {
    const start = end - word.length;
    return isFirst && matchAt(BEFORE_TAG, line, start) ? markOf(word[0], start + 2) : undefined;
  }
  const enclosed = ENCLOSED.exec(word);
  if (enclosed) {
    const isInHeader = followsStamp ? passed.every((before) => !/^[A-Za-z]+$/.test(before)) : isFirst && !enclosed[3];
    return isInHeader && !precedesLevel(line, end, false) ? markOf(word[1], end) : undefined;
  }
  if (!/^[VDIWEF]:?$/.test(word)) return undefined;
  // Android's columns are a process, a thread, the letter and a tag. After one number, a letter is a unit.
  if (passed.length >= 2 && passed.every((before) => /^\d+$/.test(before)))
    return followsStamp && matchAt(TAG, line, end) ? markOf(word[0], end) : undefined;
  // Without a time there is only apt's `E:` and `W:`.
  const isLetter = followsStamp ? word[0] !== 'V' && !(word === 'I' && matchAt(VERB, line, end)) : /^[EW]:$/.test(word);
  return isFirst && isLetter && !precedesLevel(line, end, true) ? markOf(word[0], end) : undefined;
}

/** A level that is spelled out beats a mark before it. */
function precedesLevel(line: string, at: number, mayBeBare: boolean): boolean {
  const [, enclosed, bare] = matchAt(NEXT_WORD, line, at) ?? [];
  const name = enclosed ?? (mayBeBare ? bare : undefined);
  return name !== undefined && !/^(?:http|config)$/i.test(name) && levelOfWord(name) !== null;
}

function markOf(letter: string, end: number): Mark {
  // C is for critical.
  return { level: levelOfValue(letter) ?? 'fatal', end };
}
