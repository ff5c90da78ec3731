import type { Fields } from './json';
import type { Level } from './levels';

/** What an entry's text says. */
export interface Parsed {
  /** NaN when it has no time of its own. */
  time: number;
  level: Level | null;
  message: string;
  /** Every field as stored. */
  stored: Fields;
  /** The keys of `stored` that became the time, level and message. */
  timeKey?: string;
  levelKey?: string;
  messageKey?: string;
  /** Whether the message is free text, in which `key=value` pairs may stand in for fields. */
  isText?: boolean;
}
