// The level among the first words of a line of text.
import { readMark } from './level-marks';
import { type Level, levelOfCutWord, levelOfNpmWord, levelOfSelector, levelOfWord } from './levels';
import { isLoggedValue, levelOfSentence, mayOpenFailure, mayOpenSentence, opensSentence } from './sentences';

export interface Header {
  level: Level;
  /** The words before the level, such as a thread or a logger. */
  context: string;
  /** Where the message starts, which is before the words that gave the level if they are part of it. */
  end: number;
}

const MOST_HEADER_WORDS = 8;
const WORD =
  /[\s|:,-]*(\[(?:[^[\]]|\[[^[\]]{0,100}\]){0,200}\]+:?|\[[^\]]{0,200}\]+:?|\([^)]{0,200}\):?|[^\s|]{1,200})/y;
const PLAIN_LEVEL = /[ \t]+(?:([A-Za-z]{3,11})|\[([A-Za-z]{3,11})\])(?=[ \t]|$)/y;
const ORDINARY_WORD = /^(?:[A-Za-z][a-z]*|[A-Z]+)$/;
const COLUMN_END = / - | *\|/y;
/** Levels that are as likely to name a thread or a logger. */
const LIKELY_NAMES = new Set([
  ...['HTTP', 'CONFIG'],
  ...['http', 'config', 'trace', 'note', 'notice', 'success', 'fail', 'alert'].flatMap((word) => [
    word,
    word[0].toUpperCase() + word.slice(1),
  ]),
]);

/** Two ordinary words that are no columns end the search, unless the first opens a failure or is `npm`. */
const PROSE = /(?!Error |Fatal |npm )[A-Za-z][a-z]{0,30} [A-Za-z][a-z]{0,30}(?: [^\s|-]|$)/y;

/** The commonest header: nothing but a level, which leaves no doubt. */
export function plainLevelAt(text: string, at: number): Level | undefined {
  PLAIN_LEVEL.lastIndex = at;
  const match = PLAIN_LEVEL.exec(text);
  if (!match) return undefined;
  const name = match[1] ?? match[2];
  const level = levelOfWord(name);
  if (!level || LIKELY_NAMES.has(name) || mayOpenSentence(match[1])) return undefined;
  return isLevelInProse(match[1], level) ? level : undefined;
}

/**
 * Prose has words like "error" too, so a level in lower case counts only in brackets, before a colon, or directly after
 * the time; and the search ends at the second ordinary word.
 */
export function readHeader(line: string, start: number, followsStamp: boolean): Header | undefined {
  const plain = followsStamp && plainLevelAt(line, start);
  if (plain) return { level: plain, context: '', end: PLAIN_LEVEL.lastIndex };

  PROSE.lastIndex = start;
  if (!followsStamp && PROSE.test(line)) return undefined;

  const passed: string[] = [];
  let ordinaryWords = 0;
  /** It gives way to a level in capitals that comes before any ordinary word. */
  let doubtful: Header | undefined;
  WORD.lastIndex = start;
  while (passed.length < MOST_HEADER_WORDS && ordinaryWords < 2) {
    const word = WORD.exec(line)?.[1];
    // What follows a brace are the keys of a logged object.
    if (word === undefined || word === '{') break;
    const end = WORD.lastIndex;
    if (ordinaryWords === 0 && !doubtful && mayOpenFailure(word)) {
      const wordStart = end - word.length;
      if (isLoggedValue(line, wordStart)) break;
      const level = levelOfSentence(line, wordStart);
      if (level) return { level, context: passed.join(' '), end: wordStart };
    }
    const mark = doubtful || ordinaryWords > 0 ? undefined : readMark(line, word, end, passed, followsStamp);
    if (mark) return { level: mark.level, context: passed.join(' '), end: mark.end };
    const found =
      levelInWord(word, ordinaryWords === 0, followsStamp && passed.length === 0 && !opensSentence(word, line, end)) ??
      (passed.length === 0 ? namespaceLevel(word) : undefined) ??
      (passed.at(-1) === 'npm' && ordinaryWords === 1 ? npmLevel(word) : undefined) ??
      (followsStamp ? selectorLevel(word) : undefined) ??
      (ordinaryWords === 0 && !doubtful ? bracketedLevel(word) : undefined);
    if (found && !isLoggerName(word, line, end) && (!doubtful || found.name === found.name.toUpperCase())) {
      const context = [...passed, found.context].join(' ').trim();
      const header = { level: found.level, context, end: end - found.charactersAfter };
      if (!found.isDoubtful && !LIKELY_NAMES.has(found.name)) return header;
      doubtful ??= header;
    } else if (ORDINARY_WORD.test(word)) {
      COLUMN_END.lastIndex = end;
      if (doubtful) break;
      if (!COLUMN_END.test(line)) ordinaryWords++;
    }
    passed.push(word);
  }
  return doubtful;
}

const DASH_THEN_WORD = / - ([A-Z]{4,8}) - /y;

/** In Python's `debug - ERROR - message`, the first word names the logger. */
function isLoggerName(word: string, line: string, end: number): boolean {
  DASH_THEN_WORD.lastIndex = end;
  return word !== word.toUpperCase() && levelOfWord(DASH_THEN_WORD.exec(line)?.[1] ?? '') !== null;
}

/** "HTTP server started" and "Config loaded" name no level. */
function isLevelInProse(bareWord: string | undefined, level: Level): boolean {
  if (bareWord === undefined || bareWord.toLowerCase().startsWith(level)) return true;
  return bareWord === bareWord.toUpperCase() && bareWord !== 'HTTP';
}

interface FoundLevel {
  level: Level;
  /** As it is spelled. */
  name: string;
  context: string;
  /** How much of the word is message already. */
  charactersAfter: number;
  isDoubtful?: boolean;
}

const DECORATED = /^([[(<]\s*)?(?:([\w.-]*)([.:=]))??([A-Za-z]{3,13}\d?)\s*([\])>]:?|:|,|(?<=ERR)!)?$/;

function levelInWord(word: string, allowsLabel: boolean, allowsBare: boolean): FoundLevel | undefined {
  const match = DECORATED.exec(word);
  const glued = match?.[3] === ':' || !match ? gluedLevel(word) : undefined;
  if (glued || !match) return glued;
  const [, bracket, before = '', joint, name, closing] = match;
  const level = !joint && (closing || bracket) ? levelOfLabel(name) : levelOfWord(name);
  if (!level || (joint === '=' && !/^(?:level|lvl|severity)$/i.test(before))) return undefined;
  const isUpperCase = name === name.toUpperCase();
  const isMarked = joint === '.' ? isUpperCase : bracket !== undefined || joint === '=';
  const mayBeLevel = isMarked || (joint !== '.' && (isUpperCase || (closing ? allowsLabel : allowsBare && !joint)));
  if (!mayBeLevel || (!isMarked && !closing && !isLevelInProse(name, level))) return undefined;
  return { level, name, context: joint === '=' ? '' : before, charactersAfter: 0 };
}

const NAMESPACE = /^([\w@/.-]+(?::[\w.-]+)*):(trace|debug|info|warn|warning|error|fatal)$/;

/** The `debug` module has no levels, so programs end a namespace with one: `app:db:error`. */
function namespaceLevel(word: string): FoundLevel | undefined {
  if (!word.includes(':')) return undefined;
  const [, context, name] = NAMESPACE.exec(word) ?? [];
  const level = name && levelOfWord(name);
  return level ? { level, name, context, charactersAfter: 0 } : undefined;
}

/** The word after `npm` in what it prints. */
function npmLevel(name: string): FoundLevel | undefined {
  const level = levelOfNpmWord(name);
  return level ? { level, name, context: '', charactersAfter: 0 } : undefined;
}

/** syslog's `daemon.err` or `<daemon.err>`. */
function selectorLevel(word: string): FoundLevel | undefined {
  if (!word.includes('.')) return undefined;
  const selector = word.replace(/^<|>?:?$/g, '');
  const level = levelOfSelector(selector);
  return level
    ? { level, name: selector, context: selector.split('.')[0], charactersAfter: 0, isDoubtful: true }
    : undefined;
}

const MOST_BRACKETED_WORDS = 6;

/** A level in capitals among the words in a bracket, as in `[main ERROR]` or `[Server thread/WARN]`; or a cut one alone. */
function bracketedLevel(word: string): FoundLevel | undefined {
  const inside = word[0] === '[' ? /^\[(.*[A-Z]{3}.*)\]:?$/.exec(word)?.[1].trim() : undefined;
  const words = inside?.split(/[\s|:,]+|(?<=\w)\/(?=\w)/);
  if (!words || words.length > MOST_BRACKETED_WORDS) return undefined;
  for (const [index, name] of words.entries()) {
    if (name !== name.toUpperCase() || LIKELY_NAMES.has(name)) continue;
    const level = words.length === 1 ? levelOfCutWord(name) : levelOfWord(name);
    const context = words.filter((_, other) => other !== index).join(' ');
    if (level) return { level, name, context, charactersAfter: 0, isDoubtful: true };
  }
  return undefined;
}

const BETWEEN_COLONS = /(?<=^|:)[A-Z]{3,8}(?=:)/g;
const BEFORE_SLASH = /^([A-Z]{4,8})\/([\w.-]+)\]$/;

/** A level in capitals within a longer word: `root:ERROR:text`, or Celery's `ERROR/MainProcess]`. */
function gluedLevel(word: string): FoundLevel | undefined {
  const slashed = BEFORE_SLASH.exec(word);
  const slashedLevel = slashed && slashed[1] !== 'HTTP' && levelOfWord(slashed[1]);
  if (slashedLevel) return { level: slashedLevel, name: slashed[1], context: slashed[2], charactersAfter: 0 };
  if (!word.includes(':')) return undefined;
  for (const { 0: name, index } of word.matchAll(BETWEEN_COLONS)) {
    const level = levelOfLabel(name);
    const charactersAfter = word.length - index - name.length - 1;
    if (level) return { level, name, context: word.slice(0, Math.max(0, index - 1)), charactersAfter };
  }
  return undefined;
}

/** PostgreSQL calls its ordinary level LOG. */
function levelOfLabel(name: string): Level | null {
  return name === 'LOG' ? 'info' : levelOfWord(name);
}
