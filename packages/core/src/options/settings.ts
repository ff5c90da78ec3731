import { invalidOption } from '../errors';
import { DateFormat } from '../time/date-format';
import { Zone } from '../time/zone';
import type { Warn } from '../warnings';
import type { GetLogsOptions } from './types';

export type SettingOptions = Pick<GetLogsOptions, 'dateFormat' | 'timeZone' | 'logTimeZone'>;

/** What holds for every call on one set of logs. */
export interface Settings {
  /** What makes the same settings in another thread. */
  options: SettingOptions;
  /** Of what is typed and shown. */
  zone: Zone;
  /** Of dates in names, and of times without an offset. */
  logZone: Zone;
  dateFormat: DateFormat | undefined;
  now(): number;
  onWarning: Warn | undefined;
}

export function resolveSettings(options: Omit<GetLogsOptions, 'logsDir'>): Settings {
  const { dateFormat, timeZone, logTimeZone, now, onWarning } = options;
  const format = dateFormat === undefined ? undefined : new DateFormat(dateFormat);
  if (format && !format.isComplete) {
    throw invalidOption(
      'dateFormat',
      dateFormat,
      'dayjs tokens that name one period, year included, such as YYYY-MM-DD',
    );
  }
  const zone = new Zone(timeZone);
  return {
    options: { dateFormat, timeZone, logTimeZone },
    zone,
    logZone: logTimeZone === undefined ? zone : new Zone(logTimeZone, 'logTimeZone'),
    dateFormat: format,
    onWarning,
    now() {
      if (!now) return Date.now();
      const date = now();
      if (Number.isNaN(date?.getTime?.() ?? NaN))
        throw invalidOption('now', date, 'a function that returns a valid Date');
      return date.getTime();
    },
  };
}
