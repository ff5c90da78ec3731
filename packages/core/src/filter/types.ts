import type { Entry } from '../entries/entry';
import type { Level } from '../formats/fields/levels';
import type { Selection } from '../options/types';

export type Condition = string | ((entry: Entry) => boolean);

export interface Filters extends Selection {
  /** This level and worse. */
  level?: Level | (string & {}) | number;
  /** Conditions that must all hold, such as `status>=500`. */
  where?: Condition | Condition[];
  /** Expressions that must all hold, such as `status>=500 and (service=api or "timed out")`. */
  filter?: string | string[];
  /** Tried on the stored text, also without colours and with its escapes decoded. A string is taken literally. */
  grep?: string | RegExp;
  /** The path of a field. With each match comes every entry within ten minutes of it that has its value there. */
  same?: string;
  /** An entry with a time that several series hold word for word comes once. */
  unique?: boolean;
  /** The most threads for a large scan. Default: one for each core, up to four. */
  jobs?: number;
  signal?: AbortSignal;
}
