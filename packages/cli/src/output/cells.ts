// Text as cells of a terminal. It may have colour codes, but no other control characters.

import { stripColours } from '@get-logs/core/internal';

const STYLE_CODE = /(\x1b\[[\d;]*m)/;
const PLAIN_ASCII = /^[ -~]*$/;
/** Both are slow to make, and most text needs neither. */
let unicode: { segmenter: Intl.Segmenter; wide: RegExp; invisible: RegExp } | undefined;

/** What a reader takes for single characters, each with its width. */
function* charactersOf(text: string): Generator<[character: string, width: number]> {
  unicode ??= {
    segmenter: new Intl.Segmenter(),
    wide: /^[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|^\p{Extended_Pictographic}\ufe0f/u,
    invisible: /^[\p{Mark}\p{Format}]+$/u,
  };
  // Segmenting takes time that grows faster than the text.
  for (const piece of text.match(/.{1,200}[^ -~]{0,50}/gsu) ?? []) {
    for (const { segment } of unicode.segmenter.segment(piece))
      yield [segment, unicode.wide.test(segment) ? 2 : Number(!unicode.invisible.test(segment))];
  }
}

export function widthOf(text: string): number {
  const plain = stripColours(text);
  if (PLAIN_ASCII.test(plain)) return plain.length;
  let width = 0;
  for (const [, cells] of charactersOf(plain)) width += cells;
  return width;
}

/**
 * Cuts text into at most `most` rows of `width` cells, after leaving out `skipped` cells. Each row carries the colours
 * that are in force, and ends them.
 */
export function rowsOfText(text: string, width: number, most: number, skipped = 0): { rows: string[]; isCut: boolean } {
  const rows: string[] = [];
  let codes = '';
  let row = '';
  let used = -skipped;
  const endRow = (): void => {
    rows.push(codes === '' ? row : `${row}\x1b[0m`);
    [row, used] = [codes, 0];
  };
  for (const [index, piece] of text.split(STYLE_CODE).entries()) {
    if (index % 2 === 1) {
      codes += piece;
      row += piece;
    } else if (PLAIN_ASCII.test(piece)) {
      for (let at = 0; at < piece.length; ) {
        if (used === width) endRow();
        if (rows.length === most) return { rows, isCut: true };
        const length = Math.min(piece.length - at, used < 0 ? -used : width - used);
        if (used >= 0) row += piece.slice(at, at + length);
        at += length;
        used += length;
      }
    } else {
      for (const [character, cells] of charactersOf(piece)) {
        if (used + cells > width && used > 0) endRow();
        if (rows.length === most) return { rows, isCut: true };
        row += used >= 0 ? character : ' '.repeat(Math.max(0, used + cells));
        used += cells;
      }
    }
  }
  endRow();
  return { rows, isCut: false };
}

/** At most `width` cells, with a mark where text is left out. */
export function clipped(text: string, width: number, skipped = 0): string {
  if (width < 2) return '';
  const { rows, isCut } = rowsOfText(text, width, 1, skipped);
  return isCut ? `${rowsOfText(text, width - 1, 1, skipped).rows[0]}…` : rows[0];
}

/** Exactly `width` cells. */
export function fitted(text: string, width: number): string {
  const shown = widthOf(text) > width ? clipped(text, width) : text;
  return shown + ' '.repeat(Math.max(0, width - widthOf(shown)));
}
