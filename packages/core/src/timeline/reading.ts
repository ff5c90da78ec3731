import { invalidOption } from '../errors';
import type { RecordKeys } from '../formats/record-keys';
import { RAW_BYTES } from '../lines/encoding';
import type { LineSettings } from '../lines/layout';
import { resolveLineSettings } from '../lines/line-engine';
import type { Settings } from '../options/settings';
import type { Selection } from '../options/types';
import { DateFormat } from '../time/date-format';
import type { Zone } from '../time/zone';
import { type Warn, warnOnce } from '../warnings';

/** How one call reads its files. */
export interface Reading {
  zone: Zone;
  lines: LineSettings;
  givenKeys: RecordKeys;
  timeFormat: string | undefined;
  warn: Warn;
}

export function resolveReading(settings: Settings, options: Selection): Reading {
  const { timeKey, levelKey, messageKey, timeFormat, encoding, maxLineLength } = options;
  const lines = resolveLineSettings({ encoding, maxLineLength });
  if (lines.encoding === RAW_BYTES)
    throw invalidOption('encoding', encoding, 'an encoding of text, since entries are text');
  if (timeFormat !== undefined && !/[YDHhXx]/.test(timeFormat.replace(/\[[^\]]*\]/g, ''))) {
    throw invalidOption('timeFormat', timeFormat, 'a format in dayjs tokens, such as DD/MM/YYYY HH:mm:ss');
  }
  const format = timeFormat === undefined ? undefined : new DateFormat(timeFormat);
  if (format?.hasYear && !format.isComplete) {
    throw invalidOption('timeFormat', timeFormat, 'dayjs tokens with a whole date, such as DD/MM/YYYY HH:mm:ss');
  }
  return {
    zone: settings.zone,
    lines,
    givenKeys: { timeKey, levelKey, messageKey },
    timeFormat,
    warn: warnOnce(settings.onWarning),
  };
}
