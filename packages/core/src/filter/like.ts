import { firstLineOf } from '../text';
export const WILDCARD = '<*>';

const normalised = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** Whether a text's first line fits a pattern, in which `<*>` is any text and white space is any run of it. */
export function likeTest(pattern: string): (text: string) => boolean {
  const pieces = normalised(pattern).split(WILDCARD);
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const middle = pieces.slice(1, -1);
  return (text) => {
    const line = normalised(firstLineOf(text));
    if (pieces.length === 1) return line === first;
    // Where `<*>` stands for nothing, the spaces around it are one, or lie beyond the line's ends.
    const padded = `${first === '' ? ' ' : ''}${line}${last === '' ? ' ' : ''}`;
    if (!padded.startsWith(first)) return false;
    let at = first.length - Number(first.endsWith(' '));
    for (const piece of middle) {
      at = padded.indexOf(piece, at);
      if (at < 0) return false;
      at += piece.length - Number(piece.endsWith(' '));
    }
    return padded.length - last.length >= at && padded.endsWith(last);
  };
}
