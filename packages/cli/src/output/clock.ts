import type { Zone } from '@get-logs/core/internal';

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

/** `2026-03-10 14:30:00`, for a wall time. */
export function formatWall(wall: number): string {
  return new Date(wall).toISOString().slice(0, -5).replace('T', ' ');
}

/** Formats instants as `2026-03-10 14:30:00.123` in a zone, or as ISO times without one. Neighbours share a minute. */
export function createClock(zone: Zone | undefined): (instant: number) => string {
  const suffix = zone ? '' : 'Z';
  /** The instant at which the minute of `prefix` starts. */
  let minute = NaN;
  let prefix = '';
  const secondTexts = new Array<string>(60);
  const millisecondTexts = new Array<string>(1000);
  return (instant) => {
    if (!(instant >= minute && instant < minute + 60_000)) {
      const offset = zone ? zone.offsetAt(instant) : 0;
      const wall = Math.floor((instant + offset) / 60_000) * 60_000;
      minute = wall - offset;
      prefix = zone ? formatWall(wall).slice(0, -2) : new Date(wall).toISOString().slice(0, -7);
    }
    const rest = (instant - minute) | 0;
    const second = (rest / 1000) | 0;
    const millisecond = rest % 1000;
    secondTexts[second] ??= `${pad(second, 2)}.`;
    millisecondTexts[millisecond] ??= pad(millisecond, 3) + suffix;
    return prefix + secondTexts[second] + millisecondTexts[millisecond];
  };
}
