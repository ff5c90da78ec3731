// From the patterns that users of grep write to the source of a RegExp.

import { escapeRegExp } from '../text';

const POSIX_CLASSES = new Map(
  Object.entries({
    ...{ alpha: 'A-Za-z', digit: '0-9', alnum: 'A-Za-z0-9', upper: 'A-Z', lower: 'a-z', xdigit: '0-9A-Fa-f' },
    ...{ space: '\\s', blank: ' \\t', punct: '!-/:-@[-`{-~', word: '\\w', ascii: '\\x00-\\x7f' },
    ...{ cntrl: '\\x00-\\x1f\\x7f-\\x9f', print: ' -~\\xa0-\\uffff', graph: '!-~\\xa1-\\uffff' },
  }),
);
const ESCAPE_OR_CLASS = /\\.|\[(?:\[:[a-z]+:\]|\\.|[^\]\\])*\]/gs;
const GROUP_SYNTAX = /\\([1-9]\d*)|(\\k<|\(\?<(?![=!]))([^>]+)>|\\.|\[(?:\\.|[^\]\\])*\]/gs;

/** JavaScript would silently read grep's `[[:digit:]]` as something else. Throws for a class that does not exist. */
export function withoutPosixClasses(pattern: string): string {
  return pattern.replace(ESCAPE_OR_CLASS, (token) => {
    if (/^\[:[a-z]+:\]$/.test(token) && POSIX_CLASSES.has(token.slice(2, -2)))
      throw new SyntaxError(`A class needs two pairs of brackets, as in [${token}]`);
    return token.replace(/\\.|(?!^)\[:([a-z]+):\]/gs, (whole, name?: string) => {
      const members = name === undefined ? whole : POSIX_CLASSES.get(name);
      if (members === undefined) throw new SyntaxError(`There is no class ${whole}`);
      return members;
    });
  });
}

/** As in grep, several patterns are alternatives, and `^` and `$` match at each line. Throws if one is invalid. */
export function grepPattern(texts: string[], { isLiteral = false, ignoresCase = false }): RegExp {
  const needsUnicode = !isLiteral && texts.some((text) => /\\[pPu]\{/.test(text));
  const flags = `m${ignoresCase ? 'i' : ''}${needsUnicode ? 'u' : ''}`;
  return anyOf(texts.map(isLiteral ? escapeRegExp : withoutPosixClasses), flags);
}

/** Matches what any of the sources does, each with its back-references to its own groups. Throws if one is invalid. */
function anyOf(sources: string[], flags: string): RegExp {
  let groupsBefore = 0;
  const renumbered = sources.map((source, index) => {
    const alone = new RegExp(source, flags);
    const { length, groups: names } = new RegExp(`|${alone.source}`, flags).exec('') as RegExpExecArray;
    const shift = groupsBefore;
    groupsBefore += length - 1;
    return source.replace(GROUP_SYNTAX, (whole, number?: string, opening?: string, name?: string) => {
      if (number === undefined) return name !== undefined && names && index > 0 ? `${opening}${name}$${index}>` : whole;
      if (Number(number) < length) return `\\${Number(number) + shift}`;
      if (sources.length > 1) throw new SyntaxError(`${whole} refers to no group of its own pattern`);
      return whole;
    });
  });
  return new RegExp(renumbered.join('|'), flags);
}

/** Without a repeat or a choice, a pattern has nothing to backtrack over. */
export const MAY_BACKTRACK = /[*+?{|]/;
