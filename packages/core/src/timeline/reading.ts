import { invalidOption, messageOf } from '../errors';
import type { LogFile } from '../files/log-file';
import type { GivenFormat } from '../formats/file-context';
import { RAW_BYTES } from '../lines/encoding';
import type { LineSettings } from '../lines/layout';
import { resolveLineSettings } from '../lines/line-engine';
import type { Settings } from '../options/settings';
import type { Selection } from '../options/types';
import { DateFormat, unknownToken } from '../time/date-format';
import type { Zone } from '../time/zone';
import { type Warn, warnOnce } from '../warnings';
import type { Surveyed } from './file-clock';

/** What the start of a file says about all of it. */
export interface Probe extends Surveyed {
  isBinary: boolean;
  /** Whether its first lines may have times that are finer than milliseconds. */
  hasMicroseconds: boolean;
}

/** The options of a reading as plain data, so that they can be sent to a worker. */
export interface ReadingSpec {
  lines: LineSettings;
  given: GivenFormat;
  timeFormat: string | undefined;
}

/** How one call reads its files, and what it has learned of them. A copy with another `warn` shares the latter. */
export interface Reading extends ReadingSpec {
  /** That of the logs, which need not be the one to show times in. */
  zone: Zone;
  warn: Warn;
  /** Null for a file that cannot be read. */
  probes: WeakMap<LogFile, Probe | null>;
  /** The time of a file's last entry, when it had that size. */
  lastTimes: WeakMap<LogFile, { size: number; time: number | undefined }>;
  warnedOfLongLine: WeakSet<LogFile>;
}

export function createReading(spec: ReadingSpec, zone: Zone, warn: Warn): Reading {
  return { ...spec, zone, warn, probes: new WeakMap(), lastTimes: new WeakMap(), warnedOfLongLine: new WeakSet() };
}

export function resolveReading(settings: Settings, options: Selection): Reading {
  const { timeKey, levelKey, messageKey, timeFormat, encoding, maxLineLength } = options;
  const lines = resolveLineSettings({ encoding, maxLineLength });
  if (lines.encoding === RAW_BYTES)
    throw invalidOption('encoding', encoding, 'an encoding of text, since entries are text');
  const unknown = timeFormat === undefined ? undefined : unknownToken(timeFormat);
  if (unknown !== undefined) {
    const expected = `in dayjs tokens, such as YYYY-MM-DD HH:mm:ss.SSS, with other text in [brackets], but ${unknown} is no such token here`;
    throw invalidOption('timeFormat', timeFormat, expected);
  }
  if (timeFormat !== undefined && !/[YDHhXx]/.test(timeFormat.replace(/\[[^\]]*\]/g, ''))) {
    throw invalidOption('timeFormat', timeFormat, 'a format in dayjs tokens, such as DD/MM/YYYY HH:mm:ss');
  }
  const format = timeFormat === undefined ? undefined : new DateFormat(timeFormat);
  if (format?.hasYear && !format.isComplete) {
    throw invalidOption('timeFormat', timeFormat, 'dayjs tokens with a whole date, such as DD/MM/YYYY HH:mm:ss');
  }
  const given = { timeKey, levelKey, messageKey, lineFormat: resolveLineFormat(options.lineFormat) };
  return createReading({ lines, given, timeFormat }, settings.logZone, warnOnce(settings.onWarning));
}

function resolveLineFormat(given: Selection['lineFormat']): GivenFormat['lineFormat'] {
  if (given === undefined) return undefined;
  let pattern: RegExp;
  try {
    pattern = new RegExp(given);
  } catch (error) {
    throw invalidOption('lineFormat', given, `a regular expression for the start of an entry (${messageOf(error)})`);
  }
  // With `g` or `y`, a RegExp would remember where its last match ended.
  return { source: pattern.source, flags: pattern.flags.replace(/[gym]/g, '') };
}
