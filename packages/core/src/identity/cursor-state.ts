// What a cursor says, whichever way it is stored.

import type { Mark } from './mark';

/** Stands in for the marks of a series' older files, which had all been read. */
export interface Floor {
  /** It covers the files that come before these marks' files, or that start before `startTime`. */
  pivots: Mark[];
  startTime: number;
  /** What was added to such a file since is known by being later than this. */
  time: number;
  /** When the series' youngest plain file was created. A younger one is new, whatever its times. */
  born: number | undefined;
  /** No file that was changed before this is new. By default it is the latest of the marks. */
  modified?: number;
}

/** Where reading stands in one series. A file with no mark is unread, unless it is under the floor. */
export interface Cut {
  series: string;
  /** The newest file's comes last. */
  marks: Mark[];
  floor?: Floor;
}

export interface CursorState {
  /** Of the stored form. A state that is made from a place has none. */
  version?: number;
  /**
   * Set if the marks are not the whole account, as for a place and in version 1. A series without marks is then divided
   * at the time of `split`, and a file under a floor at the floor's time. Otherwise the one is unread, and the other read.
   */
  dividesByTime?: boolean;
  /** Whether it was made while reading backward. */
  reverse: boolean;
  /** A hash of the directory's path. Elsewhere, its files are copies with inodes and times of their own. */
  home?: number;
  cuts: Cut[];
  /** The mark of the entry or page that the cursor belongs to, and its other end, for turning round. */
  own?: { mark: Mark; otherEnd: number };
  /** A page's line number. */
  line?: number;
  /** The entry's time, for dividing files where the marks do not. `filter` is a hash of what the marks passed over. */
  split?: { time: number; series: string; filter?: number };
}
