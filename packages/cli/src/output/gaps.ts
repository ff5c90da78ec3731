import { type LogRecord, sameValueReader } from '@get-logs/core/internal';

const WIDTH = 8;
/** A value is remembered until this many others have come, at least. */
const LEAST_REMEMBERED = 50_000;
/** Two entries that came with one match are no further apart, so a longer gap means that an id was used again. */
const LONGEST_GAP_MS = 20 * 60_000;

/** Gives a column with the time since the last entry that had the same value at a path. */
export function gapColumn(path: string): (record: LogRecord) => string {
  const read = sameValueReader(path);
  let recent = new Map<string, number>();
  let older = recent;
  return (record) => {
    const value = read(record);
    const { time } = record.parsed;
    if (value === undefined || Number.isNaN(time)) return ' '.repeat(WIDTH);
    const gap = time - (recent.get(value) ?? older.get(value) ?? NaN);
    if (recent.size >= LEAST_REMEMBERED) [older, recent] = [recent, new Map()];
    recent.set(value, time);
    return `${Math.abs(gap) <= LONGEST_GAP_MS ? formatGap(gap) : ''} `.padStart(WIDTH);
  };
}

function formatGap(gap: number): string {
  const length = Math.round(Math.abs(gap));
  const seconds = Math.round(length / 1000);
  const sign = gap < 0 ? '-' : '+';
  if (length < 1000) return `${sign}${length}ms`;
  if (seconds < 60) return `${sign}${(length / 1000).toFixed(2)}s`;
  return `${sign}${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, '0')}s`;
}
