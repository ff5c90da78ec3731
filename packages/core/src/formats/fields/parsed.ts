import type { Fields } from './json';
import type { Level } from './levels';

/** What an entry's text says. */
export interface Parsed {
  /** NaN when it has no time of its own. */
  time: number;
  /** Whether the text itself fixed the instant, rather than the configured zone. */
  hasZone?: boolean;
  /** Whether the time is a time of day alone, whose day was taken from the file. */
  lacksDay?: boolean;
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
  /** What an envelope holds that is no field of the entry, but that a filter may still ask for. */
  hidden?: Fields;
}
