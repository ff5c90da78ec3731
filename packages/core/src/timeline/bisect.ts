/** Offsets in a file whose times are in order, between which its entries turn from early to late. */
export interface Bracket {
  /** No late entry is known to start before this. */
  low: number;
  /** The start of a late entry, or the end of the file. */
  high: number;
}

/** The start of the last entry with a time before `position`, if that entry is late. It need not look before `low`. */
export type FindLate = (position: number, low: number) => number | undefined;

/** Halves the bracket until it is narrow enough, and returns its upper end. */
export function bisect({ low, high }: Bracket, findLate: FindLate, isNarrow: (bracket: Bracket) => boolean): number {
  while (!isNarrow({ low, high })) {
    const middle = Math.floor((low + high) / 2);
    const late = findLate(middle, low);
    if (late === undefined) low = middle;
    else high = late;
  }
  return high;
}
