import { isAbsolute, posix } from 'node:path';
import { invalidOption } from '../errors';
import { escapeRegExp } from '../text';
import { DATE_MARK, type Name } from './names';

const DATE_PLACEHOLDER = /\{date\}|<date>|%DATE%/gi;
const GLOB_PIECE = /\*\*\/?|\\.|\[[!^]?\]?[^\]/]*\]|\{[^{}]*,[^{}]*\}|./gs;
/** The folders in a date such as 2026/03/10/14. */
const MOST_DATE_FOLDERS = 3;

/** A glob that also matches the rotated forms of the names that it matches. */
export class NameFormat {
  /** The glob, normalised, with DATE_MARK for the date. */
  readonly glob: string;
  readonly hasDate: boolean;
  readonly #pattern: RegExp;
  readonly #hasFolder: boolean;

  /** An error calls a wrong glob by `option`. */
  constructor(text: string, option = 'nameFormat') {
    const withSlashes = process.platform === 'win32' ? text.replaceAll('\\', '/') : text;
    this.glob = posix.normalize(withSlashes.replace(DATE_PLACEHOLDER, DATE_MARK));
    if (isAbsolute(withSlashes) || text.includes('\0') || /(?:^|[/{,])\.\.(?:$|[/},])/.test(this.glob)) {
      throw invalidOption(option, text, 'a relative glob that stays inside the logs directory');
    }
    this.hasDate = this.glob.includes(DATE_MARK);
    this.#hasFolder = this.glob.includes('/');
    // Taking the text literally as well lets `app[1].log` find the file of that name.
    const [, base, extension = ''] = /^(.*?)(\.[a-z]+)?$/is.exec(this.glob) as string[];
    const anyCase = extension
      .replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)
      .replace('.', '\\.');
    try {
      this.#pattern = new RegExp(`^(?:${translateGlob(base)}|${escapeRegExp(base)})${anyCase}$`, 's');
    } catch {
      throw invalidOption(option, text, 'a valid glob');
    }
  }

  /** How many folders deep its files can lie. `dateFolders` is unknown when the date format is. */
  depth(dateFolders: number | undefined): number {
    if (this.glob.includes('**')) return Infinity;
    const perDate = dateFolders ?? (/(?:^|\/)\0\//.test(this.glob) ? MOST_DATE_FOLDERS : 0);
    return this.glob.split('/').length - 1 + (this.glob.split(DATE_MARK).length - 1) * perDate;
  }

  /** With `inAnyFolder`, a glob that names no folder is tried on the last part of the name. */
  matches(name: Name, inAnyFolder: boolean): boolean {
    const test = (spelling: string): boolean => {
      const base = spelling.slice(spelling.lastIndexOf('/') + 1);
      if (base[0] === '.' && name.text.includes(base.slice(0, 2)) && !/(?:^|\/)\.[^/]*$/.test(this.glob)) return false;
      return this.#pattern.test(spelling) || (inAnyFolder && !this.#hasFolder && this.#pattern.test(base));
    };
    const { text, stem, marked, uncounted, dateText, live } = name;
    const compression = text.slice(stem.length);
    if (!this.hasDate) return test(text) || test(stem) || test(uncounted.replace(DATE_MARK, dateText)) || test(live);
    if (!name.readings.some(Boolean)) return false;
    const testMarked = (spelling: string): boolean => test(spelling) || test(spelling.replaceAll(dateText, DATE_MARK));
    return (
      testMarked(uncounted) ||
      testMarked(marked) ||
      testMarked(marked + compression) ||
      testMarked(uncounted + compression)
    );
  }
}

export function excludedFormats(exclude: string | string[] = []): NameFormat[] {
  return [exclude].flat().map((text) => new NameFormat(text, 'exclude'));
}

/** A glob that names no folder excludes in every folder. */
export function isExcluded(name: Name, excluded: NameFormat[]): boolean {
  return excluded.some((format) => format.matches(name, true));
}

/** With brackets, since a backslash parts folders on Windows. */
export function escapeGlob(text: string): string {
  return text.replace(/[*?[\]{}<%\\]/g, '[$&]');
}

/** The source of a regular expression. */
export function translateGlob(glob: string): string {
  return glob.replace(/\*{3,}/g, '**').replace(GLOB_PIECE, (piece) => {
    if (piece.startsWith('**')) return piece === '**' ? '.*' : '(?:.*/)?';
    if (piece === '*') return '[^/]*';
    if (piece === '?') return '[^/]';
    if (piece.length === 1 || piece[0] === '\\') return escapeRegExp(piece.slice(-1));
    if (piece[0] === '{') return `(?:${piece.slice(1, -1).split(',').map(translateGlob).join('|')})`;
    return `[${piece
      .slice(1, -1)
      .replace(/^!/, '^')
      .replace(/[\\\]]/g, '\\$&')}]`;
  });
}
