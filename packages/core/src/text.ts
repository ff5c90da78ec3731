export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

const COLOUR_CODE = /\x1b\[[\d;]*[mK]/g;

export function stripColours(text: string): string {
  return text.includes('\x1b') ? text.replace(COLOUR_CODE, '') : text;
}

export function firstLineOf(text: string): string {
  const end = text.indexOf('\n');
  return end < 0 ? text : text.slice(0, end);
}

/** A sliced string keeps its whole parent alive; this copy does not. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function hasNonAscii(text: string): boolean {
  return /[^\0-\x7f]/.test(text);
}

const NAMES_SHOWN = 3;

/** `a, b, c and 40 more`. */
export function nameAFew(names: string[]): string {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  return names.slice(0, NAMES_SHOWN).join(', ') + more;
}
