import { harmlessLine } from '../output/safe-text';

/** On Windows the shell is taken to be cmd.exe, unless Git Bash or its like has set SHELL. */
export function quoteForShell(word: string): string {
  return process.platform === 'win32' && !process.env.SHELL ? quoteForCmd(word) : quoteForPosix(word);
}

function quoteForPosix(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word) && word[0] !== '=') return word;
  if (harmlessLine(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const escaped = [...Buffer.from(word)].map((byte) =>
    byte < 32 || byte > 126 || byte === 39 || byte === 92
      ? `\\x${byte.toString(16).padStart(2, '0')}`
      : String.fromCharCode(byte),
  );
  return `$'${escaped.join('')}'`;
}

/** Keeps to what PowerShell reads alike, where it can. Control characters have no spelling, so they are only shown. */
function quoteForCmd(word: string): string {
  if (/^[\w+:./\\-]+$/.test(word)) return word;
  const shown = harmlessLine(word);
  // %NAME% is expanded even in quotes, but %"NAME"% names no variable.
  const parts = /%.+%/.test(shown) ? shown.split('%') : [shown];
  return parts.map(inDoubleQuotes).join('%');
}

/** A program takes backslashes for escapes only before a quote. */
function inDoubleQuotes(text: string): string {
  return `"${text.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""')}"`;
}
